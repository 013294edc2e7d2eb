"""A section in one-way shear (EN 1992-1-1, 6.2.2 and 6.2.3), with or without shear reinforcement.

A check describes its `Section`, and then goes through the files in this order: `concrete`, `strut`, `chord`,
`reinforcement` and `spacing`. Each step prints its lines and returns what the later ones need.
"""
