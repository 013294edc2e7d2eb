"""A table from outside, shown as a grid with what each column means."""
