"""The members, and their checks."""
