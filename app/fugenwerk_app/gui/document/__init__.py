"""The open project: its changes, its file, and what is made of it."""
