import pytest

import fugenwerk
from fugenwerk.project import Position
from fugenwerk.tables.grid import grid_of
from fugenwerk.tables.series import likeliest_module, positions_from, titles_of
from fugenwerk.text import TextError

ENTRIES = {"concrete": "C30/37", "h_mm": 280, "d_mm": 242.5, "c1_mm": 350, "V_Ed_kN": 1050.5}


def read(text, base=None):
    return positions_from(grid_of(text, titles_of("punching")), "punching", base)


@pytest.mark.parametrize(
    "text",
    [
        "id,concrete,h_mm,d_mm,c1_mm,V_Ed_kN\nS1,C30/37,280,242.5,350,1050.5",
        "Stützen EG\r\n\r\nPos;Beton;h [cm];d [cm];C1 (m);V_Ed [kN]\r\n\r\nS1;c 30/37;28;24,25;0,35;1.050,5\r\n;;;\r\n",
        "ID\tCONCRETE\th\td\tc1\tV_Ed\n\t\tcm\tcm\tmm\tMN\nS1\tC30/37\t28\t24,25\t350\t1,0505",
        'id,concrete,h_mm,d_mm,c1_mm,V_Ed_kN,# note\nS1,C30/37,28 cm,"242,5",350,1050.5 kN,checked',
    ],
)
def test_a_table_is_read_as_people_write_it(text):
    assert [(each.id, each.input) for each in read(text)] == [("S1", ENTRIES)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id;V_Ed_kN\nS1;900\nS2;1.250", r"Row 3, column B \(V_Ed_kN\).*ambiguous"),
        ("id;h\nS1;28", "Row 1, column B.*Millimetres or centimetres"),
        ("id;h [kN]\nS1;28", "column B.*does not suit"),
        ("id;h_mm;h [cm]\nS1;280;28", "column C.*twice"),
        ("id;V_Edd_kN\nS1;9", "column B.*nearest is “V_Ed_kN”"),
        ("id;concrete\nS1;C31/37", "Row 2, column B"),
        ("id,h_mm\nS1,280,5", "Row 2, column C.*no title"),
        ("id;h_mm", "no rows"),
        ("a;b1\n1;2", "No row"),
    ],
)
def test_what_is_ambiguous_is_named_by_row_and_column(text, words):
    with pytest.raises(TextError, match=words):
        read(text)


def test_a_base_fills_what_the_table_leaves_out():
    first, second = read(
        "id;V_Ed_kN;h_mm\nS1;900;\nS2;800;300", Position("", "punching", fugenwerk.example("punching"))
    )
    assert [(each.input["V_Ed_kN"], each.input["h_mm"], each.verdict.status) for each in (first, second)] == [
        (900, 280, "ok"),
        (800, 300, "ok"),
    ]


def test_the_titles_tell_the_module():
    assert likeliest_module([["id", "c1_mm", "rho_x_percent", "V_Ed_kN"]], "interface") == "punching"
    assert likeliest_module([["id", "V_Ed_kN"]], "shear") == "shear"
