"""The project's positions, as a list and as a table."""
