"""The window. It derives everything from a module's declaration and knows no engineering."""
