"""Engineering rules that more than one module needs. Modules share these, and never import each other."""
