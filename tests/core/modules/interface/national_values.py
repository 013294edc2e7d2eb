"""The module's national values, typed a second time: DIN, OENORM, EN, EN2023."""

NATIONAL = {
    "joint_c_may_be_raised": (False, True, True),
    "joint_has_minimum": (False, True, False, False),
    "joint_minimum_factor_beam": (None, 0.2),
    "joint_minimum_factor_slab": (None, 0.12),
    "joint_minimum_ratio_beam": (None, 0.001),
    "joint_minimum_ratio_slab": (None, 0.0005),
    "joint_tooth_height": (10, 5, 5, 5),
    "joint_tooth_base": (False, True, False, False),
    "joint_slab_spacing": (True, True, True, True),
    "joint_end_support": (6,),
    "joint_second_generation": (None, None, None, True),
    "k_tc": (None, None, None, 0.85),
    "web_gamma_c": (None, None, None, 1.5),
    "web_gamma_c_accidental": (None, None, None, 1.2),
    "joint_girders_in_shear": (True, True, True),
    "joint_flat_diagonals": (True,),
}

FACTORS_2023 = ("c_v1", "mu_v", "c_v2", "k_v", "k_dowel")
SURFACES_2023 = {
    "very_smooth": (0.01, 0.5, 0, 0, 1.5),
    "smooth": (0.08, 0.6, 0, 0.5, 1.1),
    "rough": (0.15, 0.7, 0.08, 0.5, 0.9),
    "very_rough": (0.19, 0.9, 0.15, 0.5, 0.9),
    "indented": (0.37, 0.9),
}
for surface, row in SURFACES_2023.items():
    for factor, value in zip(FACTORS_2023, row, strict=False):
        NATIONAL[f"joint_{factor}_{surface}"] = (None, None, None, value)
