"""The reinforcement as data: elements with their places. This package lays them out, measures them, and lists them.

Laying out and measuring are separate. A check trusts the measurement alone, so a poor layout fails and is never ticked.
"""
