"""Sets Fugenwerk up in a checkout, and builds the self-contained program."""
