import pytest

from fugenwerk.project import Project
from fugenwerk.project.new_positions import example_position
from fugenwerk.tables.mapping import Column, ColumnMap
from fugenwerk.tables.module_titles import series_titles
from fugenwerk.text import TextError
from tests.support.tables import positions_of, reading_of, source_of

LIKE = example_position("L", "punching", "en")
ENTRIES = {"concrete": "C30/37", "h_mm": 280, "d_mm": 242.5, "c1_mm": 350, "V_Ed_kN": 1050.5}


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
    assert [(each.id, each.input) for each in positions_of(text)] == [("S1", ENTRIES)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id;V_Ed_kN\nS1;900\nS2;1.250", r"Row 3, column B \(V_Ed_kN\).*ambiguous"),
        ("id;h\nS1;28", "Row 1, column B.*Millimetres or centimetres"),
        ("id;h [kN]\nS1;28", "column B.*does not suit"),
        ("id;h_mm;h [cm]\nS1;280;28", "column C.*already gives Thickness"),
        ("id;V_Edd_kN\nS1;9", "column B.*nearest is Column force"),
        ("id;concrete\nS1;C31/37", "Row 2, column B"),
        ("id,h_mm\nS1,280,5", "column C.*no title"),
        ("id;h_mm", "no rows"),
        *(
            (f"id;V_Ed_kN\nS1;5\n{error};900", "Row 3, column A.*error")
            for error in ("#BEZUG!", "#NV", "#¡REF!", "#ДЕЛ/0!", "#N/A", "Err:502", "####")
        ),
        ("id;V_Ed_kN\nS1;5\nS2;", "Row 3, column B.*load is missing"),
        ("id;V_Ed_kN\nS1;n.a.\nS2;5", "Row 2, column B.*not a number"),
        ("Nr.;Name;V_Ed\n11;Max;1\n;Min;2", "Row 3, column A.*id is missing"),
        ("id;LF;h_mm;V_Ed\nS1;a;280;1\nS1;b;300;2", "Row 3, column C.*differs"),
        ("POS;H [CM];D [CM]\nS1;28;20", "column C.*may mean"),
        ("id;V_Ed;h_mm\nS1;5;280\n\nid;h_mm;V_Ed\nS2;280;5", "Row 4, column B.*another title"),
        ("id;V_Ed [ton]\nS1;5", "column B.*no unit that Fugenwerk knows"),
        ("id;V_Ed\nS1;(120)", "Row 2, column B.*not a number"),
        ("id;Lage\nS1;oben", "none of: interior, at an edge"),
        ("a;b1\n1;2", "No row"),
    ],
)
def test_what_is_ambiguous_is_named_by_row_and_column(text, words):
    with pytest.raises(TextError, match=words):
        positions_of(text)


@pytest.mark.parametrize(
    ("text", "loads"),
    [
        ("ID\tV_Ed\n[-]\t[kN]\nS.1\t-85.250\nS.2\t-412.340", [-85.25, -412.34]),
        ("id;V_Ed\na;1.250\nb;900,5", [1250, 900.5]),
        ("id;V_Ed\na;1,250\nb;1,100.5", [1250, 1100.5]),
        ("id;V_Ed\na;1\u00a0250,5\nb;1 100", [1250.5, 1100]),
        ("Knoten;Kräfte [MN]\nNr.;V_Ed\n1;0,41", [410]),
        ("Alle Lasten in MN\n\nNr.;Beton;V_Ed\n1;C30/37;0,41", [410]),
        ("EG\nid;V_Ed [kN]\na;5\n\nOG\nid;V_Ed [MN]\nb;0,5", [5, 500]),
        ("id;V_Ed\n-;kN\na;5\nid;V_Ed\n-;MN\nb;0,5", [5, 500]),
        ("#;V_Ed\n1;5\n# old;7\n#2;6\nSumme;11", [5, 6]),
        ("sep=;\nid;V_Ed\na;5", [5]),
        ("Projekt;2417\nid;V_Ed\na;5", [5]),
        ("V_Ed\n100,5\n200,5", [100.5, 200.5]),
        ("id   V_Ed\na    5\nb    6", [5, 6]),
        ("ID\tx\ty\tz\tFx'\tFz'\nS.1\t0\t0\t3\t1\t-5", [-5]),
    ],
)
def test_units_number_formats_and_blocks(text, loads):
    found = positions_of(text)
    assert [each.input["V_Ed_kN"] for each in found] == loads
    assert not any("z_mm" in each.input for each in found)


def test_the_trades_words_and_a_block_with_a_further_column():
    found = positions_of("Pos;cx [cm];VEd\nS1;35;1\n\nRandstützen\nPos;cx [cm];VEd;Lage\nR1;30;2;Rand\nR2;30;3;Ecke")
    assert [(each.id, each.input["c1_mm"], each.input.get("position")) for each in found] == [
        ("S1", 350, None),
        ("R1", 300, "edge"),
        ("R2", 300, "corner"),
    ]


def test_labels_of_the_first_release_are_still_read():
    (found,) = positions_of("Pos;Lage der Stütze;Querschnitt in x;Stützenkraft\nS1;am Rand;20;5")
    assert found.input == {"position": "edge", "a_sx_cm2_m": 20, "V_Ed_kN": 5}


def test_n_is_an_axial_force_whose_sign_is_asked_and_never_a_number_of_legs():
    with pytest.raises(TextError, match=r"column B.*which sign"):
        positions_of("Nr.;N;V_Ed\n201;12;310", "shear")
    assert "B (N)" in next(reading_of("Nr.;N;V_Ed\n201;12;310", "interface").describe_omissions()).plain("en")
    assert positions_of("Nr.;n;V_Ed\n201;4;310", "shear")[0].input["legs"] == 4


def test_an_export_without_titles_gives_each_node_its_cases_and_names_the_rest():
    text = "3,Px,-210.5,BC7\n3,Pz,95.2,BC14\nExtremes,,95.2\n3\n9,Pz,-612.1,BC4\n,Totals\n3,Pz,-455.7,BC4"
    mapping = ColumnMap({0: Column("id"), 2: Column("V_Ed_kN", "kN", -1), 3: Column("case")})
    three, nine = positions_of(text, like=LIKE, mapping=mapping)
    assert [case["V_Ed_kN"] for case in three.load_cases] == [210.5, -95.2, 455.7]
    assert (three.input["V_Ed_kN"], three.verdict.status, nine.id) == (455.7, "ok", "9")
    assert [each.plain("en") for each in reading_of(text, mapping=mapping).describe_omissions()] == [
        "Columns left out: B.",
        "Rows left out (sums and extremes): 3.",
        "Rows left out (nothing in the columns that are read): 4, 6.",
    ]


def test_a_position_lends_its_sizes_but_no_loads():
    like = example_position("L", "interface", "en")
    first, second = positions_of("id;V_Ed_kN;h_mm\nS1;200;\nS2;100;700", "interface", like)
    assert [(each.input["V_Ed_kN"], each.input["d_mm"], each.input.get("q_Ed_kN_m")) for each in (first, second)] == [
        (200, 550, None),
        (100, 650, None),
    ]
    assert positions_of("id;h_mm\nS1;700", "interface", like)[0].verdict.is_incomplete


def test_a_rows_own_entry_is_never_dropped():
    (found,) = positions_of("id;D [cm];c1 [cm];V_Ed\nS1;30;20;480", like=LIKE)
    assert (found.input["c1_mm"], found.input["diameter_mm"], found.verdict.status) == (200, 300, "invalid")


def test_an_accidental_row_relaxes_no_other():
    (found,) = positions_of("id;LF;Situation;V_Ed\nS1;a;ständig;500\n;b;außergewöhnlich;800", like=LIKE)
    assert (found.input["situation"], found.input["V_Ed_kN"]) == ("persistent", 500)


def test_a_new_id_is_never_that_of_another_newcomer():
    numbered = Project().with_free_ids(positions_of("id;V_Ed\nB2;1\nB2;2\nB3;3"))
    assert [each.id for each in numbered] == ["B2", "B4", "B3"]


@pytest.mark.parametrize("title", ["Node/Case", "Knoten/Lastfall", "Węzeł/Przypadek"])
def test_node_and_case_in_one_cell_are_taken_apart(title):
    text = f"{title};FZ (kN)\n 1/ 5 (C);412,3\n 1/ 6 (C);655,8\n 2/ 5 (C);380,1"
    found = positions_of(text, mapping=ColumnMap({0: Column("id"), 1: Column("V_Ed_kN")}))
    assert [(each.id, [tuple(case.values()) for case in each.load_cases]) for each in found] == [
        ("1", [("5 (C)", 412.3), ("6 (C)", 655.8)]),
        ("2", [("5 (C)", 380.1)]),
    ]


def test_a_slash_alone_does_not_split_an_id():
    assert [each.id for each in positions_of("Pos;V_Ed\n1/2;5\nB/3;6")] == ["1/2", "B/3"]
    assert [each.id for each in positions_of("Node/Case;V_Ed\n1/2;5\n1/3;6")] == ["1"]


def test_the_side_of_a_wall_is_its_thickness():
    text = "Pos;Lage;cx [cm];cy [cm];V_Ed\nS1;innen;35;40;500\nW1;Wandende;25;;200\n"
    text += "W2;Wandecke;20;20;200\nW3;Wandende;150;25;200"
    column, end, corner, unclear = positions_of(text, like=LIKE)
    assert (column.input["c1_mm"], end.input["wall_mm"], corner.input["wall_mm"]) == (350, 250, 200)
    assert [each.verdict.status == "invalid" for each in (column, end, corner, unclear)] == [False, False, False, True]


@pytest.mark.parametrize("text", ["Pos;Titel;V_Ed\nS1;#WC;5", "Titel;Pos;V_Ed\n#WC;S1;5"])
def test_a_title_with_a_hash_is_no_error(text):
    assert [(each.id, each.title) for each in positions_of(text)] == [("S1", "#WC")]


def test_more_positions_than_a_project_takes_are_refused_first():
    with pytest.raises(TextError, match="50001 positions"):
        positions_of("id;V_Ed\n" + "a;1\n" * 50_001)


@pytest.mark.parametrize(
    ("text", "module"),
    [("id;c1_mm;rho_x_percent;V_Ed_kN", "punching"), ("id;V_Ed_kN", "shear"), ("No.;PZ'", "punching")],
)
def test_the_titles_tell_the_module(text, module):
    assert (
        source_of(text).best_match([series_titles(each) for each in ("shear", "interface", "punching")])[1].module
        == module
    )


def test_a_load_that_the_model_takes_changes_none_of_its_choices():
    span = example_position("", "interface", "en", 4)
    (position,) = positions_of("id;q_Ed_kN_m\na;50", "interface", span)
    assert (position.verdict.status, position.resolved.applies("point_loads")) == ("ok", True)
