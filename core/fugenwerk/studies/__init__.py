"""What would happen if a position were otherwise."""
