"""What a tick means, in every module."""

import random
from dataclasses import replace

import pytest

from fugenwerk import modules
from fugenwerk.calculation import Offer
from fugenwerk.calculation.content import Utilisation
from fugenwerk.inputs.model import entry_at
from fugenwerk.project import Position
from fugenwerk.project.changes import with_changes
from fugenwerk.project.editing import edited
from fugenwerk.studies.variants import variants_of
from fugenwerk.studies.variation import current_value
from fugenwerk.tables.load_cases import load_columns
from tests.support.sampling import run, valid_samples

pytestmark = pytest.mark.parametrize("name", modules.NAMES)

LOADS = ("V_Ed_kN", "F_Ed_kN", "load_factor", "hung_load_kN_m", "sigma_sd_MPa", "warming_K", "cycles")
SIZES = ("b_mm", "A_sl_cm2", "rho_x_percent", "rho_y_percent")
CONCRETES = ("concrete", "concrete_old", "concrete_new")


def adopted(name, entries, calculation):
    return edited(modules.module_named(name), entries, calculation.proposal or {}, {})


def verdict(calculation):
    record = calculation.record
    return calculation.status, calculation.utilisation, record.reinforcement and record.reinforcement.plain("de")


def test_adopting_changes_neither_verdict_nor_utilisation(name):
    for entries, calculation in valid_samples(name):
        entered = run(name, adopted(name, entries, calculation))
        assert (verdict(entered), entered.proposal) == (verdict(calculation), None), entries


def test_a_proposal_serves_every_load_case(name):
    rng = random.Random(1)
    for entries, _calculation in valid_samples(name)[: 4 if modules.module_named(name).is_slow else 40]:
        position = Position("1", name, entries)
        loads = {key: value for key in load_columns(position) if (value := current_value(position, key))}
        cases = [{key: round(value * rng.uniform(0.5, 1.2), 2) for key, value in loads.items()} for _ in range(4)]
        position = replace(position, load_cases=tuple(cases))
        together = position.calculate()
        entered = with_changes(position, together.proposal or {})
        assert verdict(entered.calculate()) == verdict(together), (entries, cases)
        for case in cases * (together.status == "ok"):
            assert with_changes(replace(entered, load_cases=()), case).verdict.status == "ok", (entries, case)


def test_a_variant_is_what_choosing_it_gives(name):
    for entries, calculation in valid_samples(name)[: 2 if modules.module_named(name).is_slow else 12]:
        position = Position("1", name, entries)
        table = variants_of(position, calculation)
        for offer, _mark, used, _bars in table.rows if table else ():
            if isinstance(offer, Offer):
                chosen = with_changes(position, offer.changes).verdict
                assert (chosen.status, Utilisation(chosen.utilisation)) == ("ok", used), entries


def harder(calculation):
    """Changes that add load, or take from the member."""
    values = calculation.checked.entries
    is_least = calculation.errors()[0].plain("en").startswith("Minimum bars")  # they grow with width and strength
    # A weaker or narrower topping takes less of the chord's force.
    may_shrink = not is_least and values.get("M_Ed_kNm") is None
    for keys, factors in ((LOADS, (1.1, 1.6)), (SIZES * may_shrink, (0.9,))):
        for key in keys:
            if isinstance(value := entry_at(values, key), int | float) and value:
                yield from ({key: round(value * factor, 3)} for factor in factors)
    # A weaker wall has a wider strut with a shorter lever.
    for key in CONCRETES * (may_shrink and "t_sh_mm" not in values):
        if values.get(key) not in (None, "C12/15", "C16/20", "C20/25"):
            yield {key: "C20/25"}


def test_more_load_or_less_member_never_cures(name):
    """With the reinforcement fixed."""
    module = modules.module_named(name)
    for entries, calculation in valid_samples(name)[: 8 if module.is_slow else 150]:
        if calculation.status == "fails":
            fixed = adopted(name, entries, calculation)
            for change in harder(calculation):
                other = run(name, edited(module, fixed, change, {}))
                assert other.status != "ok" or other.proposal, (fixed, change, calculation.errors()[0].plain("en"))


def test_no_ratio_above_one_stands_beneath_a_tick(name):
    for entries, calculation in valid_samples(name):
        if calculation.status == "ok":
            record = calculation.record
            tables = [each for each in (*record.body, *record.details) if hasattr(each, "rows")]
            cells = [cell for table in tables if not table.window_only for row in table.rows for cell in row]
            ratios = [
                *(check.utilisation for check in record.checks),
                *(cell.number for cell in cells if isinstance(cell, Utilisation)),
                *(value for key, value in record.values.items() if key in ("eta_bending", "eta_minimum_moment")),
            ]
            assert max(ratios, default=0) <= 1 + 1e-9, entries
