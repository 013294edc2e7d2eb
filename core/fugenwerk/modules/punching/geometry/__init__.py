"""What the rules count of a support's perimeters, and how the sheet shows it."""
