"""The current position's input."""
