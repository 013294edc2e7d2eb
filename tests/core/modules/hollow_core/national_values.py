"""The module's national values, typed a second time: DIN, OENORM, EN, EN2023."""

NATIONAL = {"hollow_core_rebent_bars": (True,)}
