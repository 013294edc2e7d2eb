"""The module's national values, typed a second time: DIN, OENORM, EN, EN2023."""

NATIONAL = {
    "bearing_lengths": (True, True, True),
    "bearing_dry_strength": (0.3, 0.3, 0.3),
    "bearing_alpha_cc_plain": (0.7, 0.8, 0.8),
}
