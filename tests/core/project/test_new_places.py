"""Where a new position goes, and the order of the parts list."""

from fugenwerk.project import Project
from fugenwerk.project.floor.belonging import place_after
from fugenwerk.project.new_positions import example_position
from fugenwerk.project.parts import parts_list
from tests.support.floors import column, designed, plan_of


def test_a_new_position_follows_the_current_one_in_its_chapter():
    positions = tuple(example_position(name, "shear", "en").with_metadata(chapter="Hall") for name in ("B1", "B2"))
    assert place_after(Project(positions=positions), 0) == (1, "B1", "Hall")
    assert place_after(Project(), -1) == (0, None, "")


def test_a_new_position_does_not_go_among_a_floors_supports():
    project = designed(plan_of(column(0, 0), column(6000, 0)))
    assert {place_after(project, row) for row in range(3)} == {(3, "", "")}
    assert place_after(project.spliced(0, 0, example_position("B7", "shear", "en")), 2) == (4, "B7", "")


def test_the_parts_list_has_thin_bars_before_thick_ones():
    totals = parts_list([example_position("1", "half_joint", "en")], "en").totals
    assert list(dict.fromkeys(each.part.plain("en").split()[0] for each in totals)) == ["Ø8", "Ø10", "Ø12"]


def test_the_parts_list_names_a_position_whose_bars_it_does_not_count():
    section, corbel = example_position("B1", "interface", "en"), example_position("K1", "corbel", "en")
    found = parts_list([section, corbel], "en")
    assert (found.without_parts, found.left_out) == (["B1"], [])
