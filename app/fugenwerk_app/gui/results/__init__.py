"""The current position's sketch, verdict and sheet."""
