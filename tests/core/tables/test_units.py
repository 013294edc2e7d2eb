"""Whatever could be the unit of a column is understood, or the table is refused."""

import csv
import io
import random

import pytest

from fugenwerk.tables.mapping import Column, ColumnMap
from fugenwerk.tables.units import factor_between
from fugenwerk.text import TextError
from tests.support.tables import ods, positions_of, xls, xlsb, xlsx

NEWTONS = {
    "N": 1,
    "daN": 10,
    "kN": 1e3,
    "KN": 1e3,
    "MN": 1e6,
    "Meganewton": 1e6,
    "kgf": 9.80665,
    "kp": 9.80665,
    "t": 9806.65,
    "tf": 9806.65,
    "tonf": 9806.65,
    "Tonnen": 9806.65,
    "Mp": 9806.65,
    "lbf": 4.448222,
    "kip": 4448.222,
    "kips": 4448.222,
}
"""From NIST Special Publication 811, appendix B."""
NEVER_CONVERTED = ["ton", "tons", "klbf", "кН", "MN/m", "×1000 kN", "10³ kN", "kN x 1000"]
IN_TITLE = ["{} [{}]", "{} ({})", "{} in {}", "{} {}", "{}/{}", "{}_{}", "{}, {}", "{}\n[{}]", "{} [{}] max"]
ALONE = ["{}", "[{}]", "({})", "in {}"]
IN_TEXT = [
    *("Lasten [{}]", "Lasten ({})", "Alle Kräfte in {}", "Kräfte in {}, Maße in cm", "Einheit: {}", "Units: {}, m"),
    *("# forces in {}", "Lasten in {} je Stütze", "Reactions {}", "[{}]"),
]
IN_FORMAT = [
    '0.00" {}"',
    "0.00 [${}]",
    "[${}-407] 0.00",
    '"{} "0.00',
    '0.00;-0.00" {}"',
    '[<0]0;0.00" {}"',
    '0.00" [{}]"',
]
PLACES = ["title", "beneath", "above", "caption", "footnote", "between", "cell", "format", "beside", "sheet"]
COLUMNS = ColumnMap({0: Column("id"), 2: Column("V_Ed_kN")})


def table(rng, place, unit, numbers):
    """Returns a file that says in this place, and nowhere else, which unit the numbers of its third column have."""
    titles = list(rng.choice([("Pos", "Titel", "V_Ed"), ("Nr.", "Name", "Fz"), ("Joint", "Story", "F3")]))
    rows = [[f"S{index}", "EG", number] for index, number in enumerate(numbers)]
    write = rng.choice([xlsx, xls, xlsb] if place == "format" else [xlsx, ods, as_text, as_text, as_text])
    alone, words = rng.choice(ALONE).format(unit), rng.choice(IN_TEXT).format(unit)
    before, after = [], []
    if place == "title":
        titles[2] = rng.choice(IN_TITLE).format(titles[2], unit)
    elif place in ("beneath", "above"):
        units = [*rng.choice([(None, None), ("[-]", "[-]"), ("Text", "Text"), ("Einheit", None)]), alone]
        (after if place == "beneath" else before).append([*units, *rng.choice([[], ["MN-m"], ["furlong"]])])
    elif place == "caption":
        before = [rng.choice([[words], [None, None, None, words], ["Projekt", 2417, None, None, words]])]
        before += rng.choice([[], [[]], [["Erdgeschoß"]]])
    elif place in ("footnote", "between"):
        rows.insert(len(rows) if place == "footnote" else 1, rng.choice([[f"# {words}"], [None, None, None, words]]))
    elif place == "sheet":
        return xlsx({f"Lasten in {unit}".replace("/", " per ") if "/" not in unit else "tons": [titles, *rows]})
    else:
        pattern, gap = rng.choice(IN_FORMAT).format(unit), rng.choice(["", " "] if unit[0] != "1" else [" × "])
        for row in rows:
            cells = {"cell": [f"{row[2]}{gap}{unit}"], "format": [(row[2], pattern)], "beside": [row[2], alone]}
            row[2:] = cells[place]
    return write([*before, titles, *after, *rows])


def as_text(rows):
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(rows)
    return text.getvalue()


def loads(content, mapping=COLUMNS):
    return [each.input["V_Ed_kN"] for each in positions_of(content, mapping=mapping)]


@pytest.mark.parametrize("place", PLACES)
def test_any_unit_in_any_place_gives_the_same_newtons_or_a_refusal(place):
    rng, understood = random.Random(place), 0
    for _table in range(120):
        unit = rng.choice([*NEWTONS, *NEVER_CONVERTED])
        numbers = [rng.randrange(1, 9999) / 100 for _row in range(3)]
        content = table(rng, place, unit, numbers)
        try:
            found = loads(content)
        except TextError:
            continue
        assert unit in NEWTONS, (unit, content)
        assert [1000 * each for each in found] == pytest.approx([each * NEWTONS[unit] for each in numbers]), content
        understood += 1
    assert understood > (2 if place in ("footnote", "between", "beside") else 30)


@pytest.mark.parametrize(
    ("given", "own", "factor"),
    [
        ("MN-m", "kNm", 1000),
        ("kN·cm", "kNm", 0.01),
        ("tm", "kNm", 9.80665),
        ("kip-ft", "kNm", 1.355818),
        ("t/m", "kN/m", 9.80665),
        ("kip/ft", "kN/m", 14.59390),
        ("ksi", "N/mm²", 6.894757),
        ("kPa", "kN/m²", 1),
        ("in", "mm", 25.4),
        ("mm²/m", "cm²/m", 0.01),
        ("kNm/m", "kN", None),
        ("cm²/m", "mm", None),
    ],
)
def test_composed_units(given, own, factor):
    assert factor_between(given, own) == (factor and pytest.approx(factor, rel=1e-6))


@pytest.mark.parametrize(
    "caption",
    [
        "Stützen in Achse A (EG)",
        "Decke über KG",
        "Decke t = 28 cm",
        "Decke h = 28 cm, Nutzlast 5 kN/m²",
        "Level 1 to 3",
        "Maße in cm",
        "Raster 600 x 1000",
    ],
)
def test_a_caption_without_a_unit_of_force_changes_nothing(caption):
    assert loads(f"{caption}\nPos;Titel;V_Ed\nS1;a;5") == [5]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Pos;Titel;V_Ed [kN]\n;;MN\nS1;a;5", "in kN or in MN"),
        ("Lasten [Sthene]\nPos;Titel;V_Ed\nS1;a;5", "“Sthene” could be the unit"),
        ("Point;Story;F3\n;;Sthene\nS1;a;5", "“Sthene” could be the unit"),
        ("Pos;Titel;V_Ed\nEinheit;MN\nS1;a;5", "“MN” could be the unit"),
        ("Pos;Fx [MN];Fz\nS1;1;5", "“MN” could be the unit"),
        ("Werte in Tausend\nPos;Titel;V_Ed [kN]\nS1;a;5", "“Tausend” could be the unit"),
        ("Pos;Titel;V_Ed [kN]\nS1;a;5\n# ab hier in MN\nS2;b;1", "Row 3, column C.*“MN” could be the unit"),
        ("Joint;Story;Kraft N\nS1;a;5", "“N” could be the unit"),
    ],
)
def test_a_doubtful_unit_is_refused_until_the_user_gives_one(text, words):
    with pytest.raises(TextError, match=words):
        loads(text)
    assert loads(text, COLUMNS.with_column(2, Column("V_Ed_kN", "MN")))[0] == 5000


def test_a_moment_is_not_assumed_in_knm_where_forces_are_in_mn():
    with pytest.raises(TextError, match=r"column C.*“MN” could be the unit"):
        positions_of("Einheiten: MN, m\nPos;V_Ed;M_Ed\nS1;0,5;0,2", "interface")


def test_the_symbol_of_an_axial_force_is_no_newton():
    mapping = ColumnMap({0: Column("id"), 1: Column("N_Ed_kN")})
    assert positions_of("Pos;Normalkraft N\nS1;120", "shear", mapping=mapping)[0].input["N_Ed_kN"] == 120


def test_each_section_of_a_format_has_its_own_unit_and_scale():
    pattern = '[>=1000]0.00," MN";0" kN"'
    rows = [
        ["Pos", "Titel", "V_Ed"],
        ["a", "", (1250, pattern)],
        ["b", "", (800, pattern)],
        ["c", "", ("0,5", '@" MN"')],
    ]
    assert loads(xlsx(rows)) == [1250, 800, 500]
