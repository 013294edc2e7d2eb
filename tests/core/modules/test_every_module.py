"""What every registered module must do. No module is named here."""

import itertools
import json
import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fugenwerk
from fugenwerk import modules
from fugenwerk.api import result_of
from fugenwerk.drawing import Chart
from fugenwerk.drawing.geometry import Box
from fugenwerk.drawing.layout import arrange
from fugenwerk.inputs import Choice
from fugenwerk.inputs.loads_from import LOADS_FROM
from fugenwerk.inputs.model import leaves_of
from fugenwerk.inputs.resolve import resolve
from fugenwerk.project import Position, Project
from fugenwerk.project.editing import edited
from fugenwerk.project.file import from_bytes, to_bytes
from tests.support.calculator import wrong_lines
from tests.support.sampling import applying, changed, run, samples, valid_samples

pytestmark = pytest.mark.parametrize("name", modules.NAMES)

ANYTHING = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers(-(10**30), 10**30) | st.text(max_size=6),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=4), inner, max_size=2),
    max_leaves=4,
)


def test_examples_hold_without_warnings(name):
    for example in modules.module_named(name).examples:
        result = fugenwerk.check(name, **example.entries)
        assert (result.status, [each for each in result.messages if "withdrawn" not in each]) == ("ok", [])


def test_every_printed_line_recomputes(name):
    for entries, calculation in valid_samples(name):
        steps = result_of(calculation, "", name, "en").steps
        assert calculation.status == "fails" or any(step["arithmetic"] for step in steps)
        assert not wrong_lines(steps), entries


def test_a_refusal_names_its_field(name):
    for entries, calculation in [*samples(name), *samples(name, wild=0.7, seed=2)]:
        assert all(problem.path for problem in calculation.problems), (entries, calculation.errors()[0].plain("en"))


@settings(max_examples=80)
@given(data=st.data())
def test_any_input_gives_a_result_or_a_message(name, data):
    module = modules.module_named(name)
    keys = st.sampled_from([*module.input.model_fields, "unheard_of"])
    entries = {
        **data.draw(st.sampled_from(module.examples)).entries,
        **data.draw(st.dictionaries(keys, ANYTHING, max_size=3)),
    }
    result = fugenwerk.check(name, **entries)
    assert result.status == "ok" or result.messages


def test_verdict_and_utilisation_agree(name):
    for entries, calculation in valid_samples(name):
        assert (calculation.status == "fails") == ((calculation.utilisation or 0) > 1), entries
        assert all(check.cure.plain("de") for check in calculation.record.checks)
        json.dumps(vars(result_of(calculation, "", name, "de")), allow_nan=False)


def outcome(calculation):
    result = result_of(calculation, "", "", "en")
    computed = [step for step in result.steps if step["arithmetic"]]
    drawn = repr(calculation.drawing()), repr(calculation.record.details), repr(calculation.record.parts)
    return result.values, result.checks, result.conditions, result.reinforcement, computed, drawn


def test_every_input_can_change_the_result_or_the_sketch(name):
    module, rng = modules.module_named(name), random.Random(3)
    idle = {
        key
        for key, field in leaves_of(module.input).items()
        if not (isinstance(field, Choice) and (field.selects_fields or len(field.options) == 1))
    }
    near = [
        changed(module, each.entries, key, rng)
        for each in module.examples
        for key in 3 * applying(module, each.entries)
    ]
    codes = [{"code": each.value} for each in getattr(leaves_of(module.input).get("code"), "options", ())]
    near += [
        edited(module, module.examples[0].entries, code | {key: option.value}, {})
        for code in codes
        for key, field in leaves_of(module.input).items()
        if isinstance(field, Choice) and len(field.options) < 6
        for option in field.options
    ]
    seen = set()
    adopted = [entries | (calculation.proposal or {}) for entries, calculation in valid_samples(name)]
    for entries in [*(entries for entries, _ in valid_samples(name)), *adopted, *near, *near]:
        seen.update(applying(module, entries))
        for key in [key for key in applying(module, entries) if key in idle]:
            one, other = run(name, entries), run(name, changed(module, entries, key, rng))
            if not one.problems and not other.problems and outcome(other) != outcome(one):
                idle.remove(key)
    # An object that modules share may have fields that never apply in one of them.
    assert not {key for key in idle if key in seen or "." not in key} - {LOADS_FROM}  # a link needs a project


@pytest.mark.parametrize(("width", "height", "em"), [(690, 390, 11.5), (490, 210, 7)])
def test_no_text_of_a_sketch_overlaps_or_is_cut_off(name, width, height, em):
    for entries, calculation in [*valid_samples(name)[:30], *valid_samples(name, wild=0.7, seed=2)[:30]]:
        charts = [[each] for each in (*calculation.record.body, *calculation.record.details) if isinstance(each, Chart)]
        for drawing in (calculation.drawing(), *charts):
            paper = arrange(drawing, width, height, em, "de")
            boxes = [caption.box.grown(-0.01) for caption in paper.captions]
            assert boxes
            assert paper.height <= height, entries
            assert all(
                box.left >= 0 and box.right <= width and box.bottom >= 0 and box.top <= paper.height for box in boxes
            ), entries
            page = Box(0, 0, width, paper.height).grown(0.6 * em)
            assert all(page.contains(point) for stroke in paper.strokes for line in stroke.lines for point in line), (
                entries
            )
            assert not any(a.overlaps(b) for a, b in itertools.combinations(boxes, 2)), entries


def test_dimensions_lead_to_fields(name):
    module = modules.module_named(name)
    known = {key.rpartition(".")[2] for key in leaves_of(module.input)}
    for example in module.examples:
        paper = arrange(run(name, example.entries).drawing(), 900, 600, 10, "en")
        assert {caption.field for caption in paper.captions} <= known | {""}


def test_a_saved_project_reopens_equal(name):
    project = Project(
        positions=tuple(Position(str(n), name, entries) for n, (entries, _) in enumerate(samples(name)[:12]))
    )
    reopened = from_bytes(to_bytes(project))
    assert to_bytes(reopened) == to_bytes(project)
    assert from_bytes(to_bytes(reopened)) == reopened
    for before, after in zip(project.positions, reopened.positions, strict=True):
        assert result_of(after.calculate(), "", name, "en") == result_of(before.calculate(), "", name, "en")


def test_the_sheet_says_what_it_does_not_cover(name):
    assert all(calculation.record.not_covered for _, calculation in valid_samples(name))


def test_the_method_page_names_every_result(name):
    page = (modules.folder_of(name) / "manual" / "method.md").read_text(encoding="utf-8")
    results = {key for _, calculation in valid_samples(name) for key in calculation.record.values}
    assert {re.sub(r"(?<=row_)\d+|(?<=^[xV]_)\d+(?=_(m|kN)$)", "1", key) for key in results} <= set(
        re.findall(r"`(\w+)`", page)
    )


def test_an_edit_that_changes_nothing_keeps_every_value(name):
    module = modules.module_named(name)
    for entries, calculation in valid_samples(name):
        assert resolve(module.input, edited(module, entries, {}, {})).entries == calculation.resolved.entries
