"""Positions and load cases from spreadsheets."""
