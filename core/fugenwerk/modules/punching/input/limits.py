"""How much reinforcement a position may have."""

MOST_ROWS = 150
"""The greatest number of rows of stirrups or plates, and of studs on a rail."""
MOST_IN_A_ROW = 1000
MOST_RAILS = 200
STUD_SIZES = (10, 12, 14, 16, 20, 25)
