import pytest

from fugenwerk.project import Position, Project
from fugenwerk.project.file import from_bytes, to_bytes
from fugenwerk.project.order import in_chapter, moved, new_ids, sorted_by, stepped
from fugenwerk.text import TextError


def project(text):
    """`A:1,2 B:3` has two chapters."""
    parts = (part.split(":") for part in text.split())
    return Project(
        positions=tuple(
            Position(name, "shear", {}, chapter=title) for title, names in parts for name in names.split(",")
        )
    )


@pytest.mark.parametrize(
    ("work", "arguments", "after", "rows"),
    [
        (stepped, ([0, 1], 1), "A:3,1,2 B:4,5", [1, 2]),
        (stepped, ([2], 1), "A:1,2 B:3,4,5", [2]),
        (stepped, ([3], -1), "A:1,2,3,4 B:5", [3]),
        (stepped, ([2], -1), "A:1,3,2 B:4,5", [1]),
        (stepped, ([0], -1), "A:1,2,3 B:4,5", [0]),
        (stepped, ([4], 1), "A:1,2,3 B:4,5", [4]),
        (moved, ([0, 2], 4, "B"), "A:2 B:4,1,3,5", [2, 3]),
        (in_chapter, ([1], "B"), "A:1,3 B:4,5,2", [4]),
        (in_chapter, ([1], "C"), "A:1,3 C:2 B:4,5", [2]),
        (in_chapter, ([0, 1, 2], "C"), "C:1,2,3 B:4,5", [0, 1, 2]),
    ],
)
def test_positions_move_within_and_between_chapters(work, arguments, after, rows):
    assert work(project("A:1,2,3 B:4,5"), *arguments) == (project(after), rows)


def test_sorting_is_natural_and_keeps_the_chapters():
    assert sorted_by(project("A:S10,s2,B1 B:2,1"), range(5), "id", [0]) == (project("A:B1,s2,S10 B:1,2"), [2])


def test_new_numbers():
    before = project("A:x,y B:S10")
    assert new_ids(before, range(3), "S09") == {0: "S09", 1: "S10", 2: "S11"}
    assert new_ids(before, range(3), "1", by_chapter=True) == {0: "1.1", 1: "1.2", 2: "2.1"}
    with pytest.raises(TextError, match="S10 belongs to another"):
        new_ids(before, [0, 1], "S9")


def test_links_follow_even_where_numbers_are_swapped():
    positions = (
        Position("1", "joint_opening", {}),
        Position("2", "joint_opening", {}),
        Position("3", "dowel_beam", {"opening_from": "1"}),
    )
    after = Project(positions=positions).with_ids({0: "2", 1: "1"})
    assert after.positions[2].sources == (after.positions[0],)


def test_chapters_are_saved():
    assert from_bytes(to_bytes(project("A:1 B:2"))) == project("A:1 B:2")


def test_a_whole_chapter_moves_as_one():
    assert stepped(project("A:1 B:2,3"), [0], 1) == (project("B:2,3 A:1"), [2])
