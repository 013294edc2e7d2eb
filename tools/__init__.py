"""Tools for developers. Run each as `python -m tools.<name>` from the root of the checkout."""
