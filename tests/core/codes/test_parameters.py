"""Every national value and rule, typed a second time. None means that the code has no entry.

The shared ones stand here. A module's own stand in the file national_values.py among its tests.
"""

import runpy
from pathlib import Path

import pytest

from fugenwerk.modules import NAMES
from fugenwerk.modules.parameters import all_parameters, own_parameters

CODES = ("DIN", "OENORM", "EN", "EN2023")

# A row that ends early has no entry for the remaining codes.
NATIONAL = {
    "gamma_G": (1.35,) * 4,
    "gamma_G_inf": (1,) * 4,
    "gamma_Q": (1.5,) * 4,
    "alpha_cc": (0.85, 1, 1),
    "alpha_ct": (0.85, 1, 1),
    "gamma_c": (1.5, 1.5, 1.5, 1.5),
    "gamma_c_accidental": (1.3, 1.2, 1.2, 1.15),
    "gamma_s": (1.15, 1.15, 1.15, 1.15),
    "gamma_s_accidental": (1, 1, 1, 1),
    "b550_permitted": (False, True, True, True),
    "b550_usual": (False, True, False, False),
    # Corbels, nibs and nodes
    "node_without_a_tie": (None, 1, 1),
    "node_with_a_tie": (0.75, 0.85, 0.85),
    "node_with_two_ties": (0.75, 0.75, 0.75),
    "nodes_by_nu_2": (True, False, False),
    "hollow_core_corbel": (True,),
    "corbel_least_restraint": (True, True, True),
    "corbel_horizontal_links": (0.25, 0.25, 0.25),
    "corbel_horizontal_links_under_high_load": (0.5,),
    "corbel_upright_links": (0.7, 0.5, 0.5),
    "hook_under_pressure": (True,),
    "mandrel_by_cover": (True,),
    # The joint between two pours
    "joint_c_very_smooth": (0, 0.025, 0.025),
    "joint_c_smooth": (0.2, 0.2, 0.2),
    "joint_c_rough": (0.4, 0.4, 0.4),
    "joint_c_indented": (0.5, 0.5, 0.5),
    "joint_mu_very_smooth": (0.5, 0.5, 0.5),
    "joint_mu_smooth": (0.6, 0.6, 0.6),
    "joint_mu_rough": (0.7, 0.7, 0.7),
    "joint_mu_indented": (0.9, 0.9, 0.9),
    "joint_nu_smooth": (0.2,),
    "joint_nu_rough": (0.5,),
    "joint_nu_indented": (0.7,),
    "joint_nu_by_surface": (True, False, False),
    "joint_nu_times_nu_2": (True,),
    "joint_k": (1.2, 1, 1),
    "joint_teeth_keep_c": (True, False, False),
    "joint_c_dynamic": (0, 0.5, 0.5),
    "joint_thinnest_topping": (50, 40, 40, 40),
    # Shear
    "lever_arm_limit": (True, False, False),
    "shear_c": (0.15, 0.18, 0.18),
    "shear_k_1": (0.12, 0.15, 0.15),
    "shear_v_min": (None, 0.035, 0.035),
    "shear_v_min_thin": (0.0525,),
    "shear_v_min_thick": (0.0375,),
    "shear_nu_1": (0.75,),
    "shear_nu_1_is_nu": (False, True, True, True),
    "shear_cot_theta_max": (3, 1 / 0.6, 2.5),
    "shear_cot_theta_by_load": (True, False, False),
    "shear_minimum": (0.16, 0.15, 0.08),
    "shear_minimum_by_f_ctm": (True, True, False),
    "shear_minimum_by_f_yd": (False, True, False),
    "shear_spacing_by_load": (True, False, False, False),
    "shear_spacing_cap": (300, 250),
    "shear_minimum_in_slabs": (0.6, 0.6, 1),
    "shear_low_beams": (True,),
    "shear_across_by_load": (True,),
    "shear_across_cap": (None, 800, 600, 600),
    "shear_slab_spacing": (True, True, True),
    "shear_thinnest_slab": (200, 200, 200),
    # Anchorage and laps
    "bond_alpha_ct": (1, 1, 1),
    "anchorage_full_strength": (True, True, True),
    "anchorage_cover_counts": (False, True, True),
    "anchorage_hook_lowers_minimum": (True, False, False),
    "anchorage_shortest": (None, 100, 100),
    "anchorage_direct_support": (True, False, False),
    "lap_by_table": (True, False, False),
    # Punching
    "punching_c": (0.18, 0.18, 0.18),
    "punching_ratio_limit": (0.5, 0.4),
    # Shear dowels
    "dowel_model_factor": (0.9 / 1.1,),
    "dowel_table": (True, True, True),
}

PSI = {
    ("A", "B", "G"): (0.7, 0.5, 0.3),
    ("C", "D", "F"): (0.7, 0.7, 0.6),
    ("E",): (1, 0.9, 0.8),
    ("H",): (0, 0, 0),
    ("snow",): (0.5, 0.2, 0),
    ("snow_high",): (0.7, 0.5, 0.2),
    ("wind",): (0.6, 0.2, 0),
    ("temperature",): (0.6, 0.5, 0),
    ("other",): (0.8, 0.7, 0.5),
}


def by_code(table):
    return {
        (key, code): value
        for key, row in table.items()
        for code, value in zip(CODES, row, strict=False)
        if value is not None
    }


def declared(parameters):
    return {(each.key, code): entry.value for each in parameters for code, entry in each.entries.items()}


def typed_for(name):
    file = Path(__file__).parents[1] / "modules" / name / "national_values.py"
    return by_code(runpy.run_path(str(file))["NATIONAL"]) if file.exists() else {}


def test_every_parameter_has_its_value_under_every_code():
    expected = by_code(NATIONAL)
    for kinds, row in PSI.items():
        expected |= {(f"psi_{n}_{kind}", code): psi for kind in kinds for n, psi in enumerate(row) for code in CODES}
    for name in NAMES:
        expected |= typed_for(name)
    assert declared(all_parameters().values()) == expected


@pytest.mark.parametrize("name", [name for name in NAMES if own_parameters(name)])
def test_a_modules_own_values_are_typed_a_second_time(name):
    assert declared(own_parameters(name)).items() <= typed_for(name).items(), (
        f"see tests/core/modules/{name}/national_values.py"
    )
