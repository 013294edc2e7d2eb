"""The module's national values, typed a second time: DIN, OENORM, EN, EN2023."""

NATIONAL = {
    "flange_cot_theta_compression": (1.2, 1 / 0.6, 2),
    "flange_cot_theta_tension": (1, 1.25, 1.25),
    "flange_without_bars": (0.4, 0.4, 0.4),
}
