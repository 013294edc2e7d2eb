"""The whole member: its shear line, its zones, and its bar list."""
