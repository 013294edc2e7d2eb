"""The module's national values, typed a second time: DIN, OENORM, EN, EN2023."""

NATIONAL = {
    "bond_good_zone": (300, 250, 250),
    "bond_good_in_deep_members": (False, True, True),
    "bond_good_when_vibrated": (True, False, False),
    "anchorage_in_compression": (0.6, 0.6, 0.6),
    "anchorage_thick_bars": (True,),
    "anchorage_transverse_tension": (True,),
    "anchorage_strong_concrete": (True,),
}
