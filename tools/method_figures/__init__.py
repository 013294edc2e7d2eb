"""Draws the figures of the method pages. Run `python -m tools.method_figures` from the root of the checkout.

A figure shows symbols only, so that it serves both languages. Its legend stands in the page's text.
"""
