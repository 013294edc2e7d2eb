"""The module's national values, typed a second time: DIN, OENORM, EN, EN2023."""

NATIONAL = {
    "restraint_self_stresses_of_en": (None, True),
    "restraint_self_stresses": (True,),
    "restraint_late_strength": (True, True),
    "restraint_early_strength": (True, True),
    "restraint_early_in_mass_concrete": (True, True),
    "restraint_steel_stress": (True, True),
    "restraint_effective_zone": (True,),
    "restraint_thick_members": (True,),
    "restraint_1988_strength": (True,),
    "restraint_1988_table": (True,),
}
