"""The module's national values, typed a second time: DIN, OENORM, EN, EN2023."""

NATIONAL = {"partial_area_without_bars": (0.6,)}
