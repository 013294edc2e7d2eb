"""Actions and their combinations. The expected values follow EN 1990 by hand."""

import itertools
import random

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation.run import Context
from fugenwerk.project import Position, Project
from fugenwerk.project.changes import with_changes
from fugenwerk.project.file import from_bytes, to_bytes
from tests.support.calculator import wrong_lines

COLUMN = {"concrete": "C30/37", "h_mm": 280, "d_mm": 240, "rho_x_percent": 1.1, "rho_y_percent": 1.1}
COLUMN |= {"c1_mm": 350, "c2_mm": 350}
G, Q = {"name": "G", "kind": "permanent", "V_k_kN": 455}, {"name": "Q", "kind": "B", "V_k_kN": 195}
PSI = {"B": (0.7, 0.5, 0.3), "C": (0.7, 0.7, 0.6), "E": (1, 0.9, 0.8), "snow": (0.5, 0.2, 0), "wind": (0.6, 0.2, 0)}
WITH_ACTIONS = [name for name in modules.NAMES if modules.module_named(name).action_keys]


def shown(result, symbol):
    return [float(each["shown"]) for each in result.steps if each["symbol"] == symbol]


def test_permanent_and_imposed_load_act_together():
    result = fugenwerk.check("punching", **COLUMN, actions=[G, Q])
    assert (result.status, result.case) == ("fails", "1.35\u00a0G + 1.5\u00a0Q")
    assert shown(result, "V_Ed") == [pytest.approx(1.35 * 455 + 1.5 * 195, abs=0.06)]
    assert not wrong_lines(result.steps)


def test_an_accident_is_combined_without_partial_factors_whatever_the_form_says():
    impact = {"name": "A", "kind": "accidental", "V_k_kN": 900}
    result = fugenwerk.check("punching", **COLUMN, situation="characteristic", actions=[G, Q, impact])
    assert shown(result, "V_Ed") == [pytest.approx(455 + 900 + 0.5 * 195, abs=0.6)]
    assert shown(result, "f_cd") == [pytest.approx(0.85 * 30 / 1.3, abs=0.05)]
    assert not any("no design" in each for each in result.messages)


def test_design_loads_beside_actions_are_further_cases():
    light = [{**G, "V_k_kN": 100}]
    assert fugenwerk.check("punching", **COLUMN, actions=light).status == "ok"
    assert fugenwerk.check("punching", **COLUMN, actions=light, V_Ed_kN=900).status == "fails"
    assert fugenwerk.check("punching", **COLUMN, actions=light, load_cases=[{"name": "X", "V_Ed_kN": 900}]).case == "X"


def test_a_load_case_does_not_borrow_a_missing_load_from_the_actions():
    result = fugenwerk.check("punching", **COLUMN, actions=[G], load_cases=[{"name": "X", "beta": 1.2}])
    assert result.messages == ["Load case X (row 1), Column force: A value is required."]


def test_soil_pressure_relieves_from_permanent_actions_alone():
    actions = [{**G, "soil_kN_m2": 40}, {**Q, "soil_kN_m2": 25}]
    result = fugenwerk.check("punching", **COLUMN, member="raft", actions=actions)
    assert shown(result, "σ_gd") == [40]


def test_point_loads_along_a_span_belong_to_their_actions():
    beam = dict(modules.module_named("interface").examples[4].entries, q_Ed_kN_m=None, point_loads=None)
    actions = [
        {"name": "G", "kind": "permanent", "q_k_kN_m": 30, "point_loads": [{"x_m": 1.8, "F_k_kN": 40}]},
        {
            "name": "Q",
            "kind": "B",
            "q_k_kN_m": 10,
            "point_loads": [{"x_m": 1.8, "F_k_kN": 20}, {"x_m": 3.6, "F_k_kN": 30}],
        },
    ]
    result = fugenwerk.check("interface", **beam, actions=actions)
    # (1.35 · 30 + 1.5 · 10) · 3.6 + (1.35 · 40 + 1.5 · 20) · 0.75 + 1.5 · 30 · 0.5
    assert (result.status, result.values["V_Ed_max_kN"]) == ("ok", pytest.approx(199.8 + 63 + 22.5))
    assert not wrong_lines(result.steps)


def test_a_combination_beyond_a_range_fails_by_its_name():
    beam = dict(fugenwerk.example("interface"), V_Ed_kN=None, q_Ed_kN_m=None)
    actions = [{**G, "V_k_kN": 60, "q_k_kN_m": 10}, {"name": "W", "kind": "wind", "V_k_kN": -20, "q_k_kN_m": -8}]
    result = fugenwerk.check("interface", **beam, actions=actions)
    assert result.status == "fails"
    assert result.messages[0].startswith(
        "Combination 1.0\u00a0G + 1.5\u00a0W: Uniform load from above: Must lie within"
    )


@pytest.mark.parametrize(
    ("action", "cell", "reason"),
    [
        ({**Q, "kind": "heavy"}, "kind", "is none of"),
        ({"V_k_kN": 5}, "kind", "required"),
        ({**G, "group": "a"}, "group", "cannot exclude"),
        ({**G, "reversible": True}, "reversible", "one sign"),
        ({**Q, "V_k_kN": "much"}, "V_k_kN", "number"),
        ({**Q, "V_Ed_kN": 5}, "V_Ed_kN", "V_k_kN"),
        ({**Q, "beta": 1.2}, "beta", "cannot be combined"),
        ({**Q, "soil_kN_m2": 20}, "soil_kN_m2", "Does not go with"),
    ],
)
def test_bad_input_is_named_at_its_cell(action, cell, reason):
    ((path, text),) = modules.run("punching", COLUMN, Context(actions=[G, action])).problems
    assert path == ("actions", 1, cell)
    assert reason in text.plain("en")


def test_too_many_combinations_are_refused_until_they_are_grouped():
    fields = [{"kind": "B", "V_k_kN": 2**power / 1000} for power in range(16)]
    assert "into a group" in fugenwerk.check("punching", **COLUMN, actions=[G, *fields]).messages[0]
    grouped = [{**each, "group": "fields"} for each in fields]
    assert fugenwerk.check("punching", **COLUMN, actions=[G, *grouped]).status == "ok"


def test_an_office_can_override_a_factor():
    position = Position("1", "punching", COLUMN, actions=(G, Q))
    (changed,) = Project(positions=(position,), overrides={"DIN": {"gamma_Q": 1.6}}).positions
    assert changed.calculate().input.V_Ed_kN.number == pytest.approx(1.35 * 455 + 1.6 * 195)


def test_a_position_with_actions_is_edited_and_saved_without_design_loads():
    beam = dict(modules.module_named("interface").examples[1].entries, V_Ed_kN=None, M_Ed_kNm=None)
    position = Position("1", "interface", beam, actions=({**G, "V_k_kN": 200, "M_k_kNm": 150},))
    (reopened,) = from_bytes(to_bytes(Project(positions=(with_changes(position, {"h_mm": 620}),)))).positions
    assert (reopened.verdict.status, reopened.actions) == ("ok", position.actions)
    assert (reopened.input.get("V_Ed_kN"), reopened.input.get("M_Ed_kNm")) == (None, None)


def factors_of(actions):
    """Yields the situation and one factor for each action, straight from (6.10) and (6.11b)."""

    def family(action):
        return "imposed" if len(action["kind"]) == 1 else action["kind"]

    def options(action, leading, accident):
        signs = (1, -1) if action.get("reversible") else (1,)
        if action["kind"] == "permanent":
            return (1,) if accident else (1.35, 1)
        if action["kind"] == "accidental":
            return signs if action is accident else (0,)
        psi_0, psi_1, psi_2 = PSI[action["kind"]]
        if family(action) == leading:
            return (0, *(sign * (psi_1 if accident else 1.5) for sign in signs))
        return (0, *(sign * (psi_2 if accident else 1.5 * psi_0) for sign in signs))

    for accident in (None, *(each for each in actions if each["kind"] == "accidental")):
        for leading in {family(each) for each in actions if each["kind"] in PSI}:
            for factors in itertools.product(*(options(each, leading, accident) for each in actions)):
                groups = [
                    each["group"] for each, factor in zip(actions, factors, strict=True) if factor and "group" in each
                ]
                if len(groups) == len(set(groups)):
                    yield "accidental" if accident else "persistent", factors


def random_actions(rng, loads):
    actions = [{"kind": "permanent"}, {"kind": rng.choice("BCE")}]
    actions += rng.sample(
        [{"kind": "snow"}, {"kind": "wind", "reversible": True}, {"kind": "accidental"}, {"kind": "permanent"}], 2
    )
    if rng.random() < 0.4:
        actions[1]["group"] = "fields"
        actions.append({"kind": "B", "group": "fields"})
    shares = [0.45, 0.15, *(rng.uniform(0.03, 0.09) for _ in actions[2:])]
    return [
        action
        | {key.replace("_Ed", "_k"): round(share * value * rng.uniform(0.8, 1.2), 2) for key, value in loads.items()}
        for action, share in zip(actions, shares, strict=True)
    ]


@pytest.mark.parametrize("name", WITH_ACTIONS)
def test_actions_give_the_result_of_all_their_combinations(name):
    module, rng, compared = modules.module_named(name), random.Random(7), 0
    has_situations = len(module.fields["situation"].options) > 1
    for example in module.examples:
        entries = dict(example.entries)
        keys = [key for key in module.action_keys if key not in ("soil_kN_m2", "sigma_n_MPa", "point_loads")]
        loads = {key: entries.pop(key) for key in keys if entries.get(key)}
        if not loads:
            continue
        actions = random_actions(rng, loads)
        cases = [
            {"situation": situation if has_situations else "persistent"}
            | {
                key: round(sum(f * each[key.replace("_Ed", "_k")] for f, each in zip(factors, actions, strict=True)), 9)
                for key in loads
            }
            for situation, factors in factors_of(actions)
        ]
        rows = cases if has_situations else [{key: case[key] for key in loads} for case in cases]
        spelt_out = fugenwerk.check(name, **(entries | cases[0]), load_cases=rows[1:])
        combined = fugenwerk.check(name, **entries, actions=actions)
        assert combined.status == spelt_out.status != "invalid", (example.title, combined.messages, spelt_out.messages)
        assert combined.utilisation == pytest.approx(spelt_out.utilisation)
        assert (combined.reinforcement, combined.layout) == (spelt_out.reinforcement, spelt_out.layout)
        assert combined.values == pytest.approx(spelt_out.values)
        assert set(spelt_out.conditions) < set(combined.conditions)
        assert not wrong_lines(combined.steps)
        compared += 1
    assert compared


@pytest.mark.parametrize("code", [[None], "BS"])
def test_an_unknown_code_is_refused_before_actions_are_combined_under_it(code):
    result = fugenwerk.check("punching", **(COLUMN | {"code": code}), actions=[G, Q])
    assert (result.status, "code" in result.messages[0]) == ("invalid", True)


def test_the_verdict_explains_a_utilisation_that_a_lighter_combination_sets():
    # 1.35 · 520 = 702 kN just hold without studs, since V_Rd,c/β = 780.3/1.1 = 709 kN.
    calculation = modules.run(
        "punching", COLUMN | {"reinforcement": "studs"}, Context(actions=[G | {"V_k_kN": 520}, Q])
    )
    assert calculation.utilisation == pytest.approx(702 / 709.4, abs=0.001)
    assert "lighter case" in calculation.record.summary[1].plain("en")
    assert calculation.record.governing.description.plain("en").startswith("In a lighter case: Punching without")


def test_design_point_loads_that_do_not_act_with_the_actions_are_warned_of():
    beam = dict(modules.module_named("interface").examples[4].entries, q_Ed_kN_m=None)
    actions = [{"kind": "permanent", "q_k_kN_m": 30}, {"kind": "B", "point_loads": [{"x_m": 6, "F_k_kN": 1}]}]
    assert "a load case of their own" in " ".join(fugenwerk.check("interface", **beam, actions=actions).messages)
    assert "of their own" not in " ".join(fugenwerk.check("interface", **beam, actions=actions[:1]).messages)


def test_dowels_that_wind_can_lift_need_bars_at_both_faces():
    slab = {
        "concrete": "C25/30",
        "dowel": "CRET-124",
        "opening_mm": 20,
        "h_mm": 280,
        "cover_mm": 25,
        "rho_percent": 0.6,
    }
    actions = [{"kind": "permanent", "v_k_kN_m": 10}, {"kind": "wind", "v_k_kN_m": -50}]
    result = fugenwerk.check("dowel_slab", **slab, length_m=8, actions=actions)
    assert "The shear acts both ways, so both faces have the tension bars." in result.conditions
