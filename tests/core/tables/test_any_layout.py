"""Random tables in many layouts give back their positions, or a refusal that names the cell."""

import csv
import io
import random
import re

import pytest

from fugenwerk.tables.cells import column_letters
from fugenwerk.text import TextError
from tests.support.tables import ods, positions_of, xls, xlsx

COLUMNS = {
    "id": (["Pos", "Nr.", "id", "Knoten"], {"": 1}),
    "V_Ed_kN": (["V_Ed", "VEd", "Stützenkraft", "Pz"], {"kN": 1, "MN": 1000}),
    "h_mm": (["h", "Dicke"], {"cm": 10, "mm": 1, "m": 1000}),
    "c1_mm": (["c1", "cx"], {"cm": 10, "mm": 1}),
    "position": (["Lage", "position"], {"": 1}),
}
WORDS = {"interior": ["Innen", "interior"], "edge": ["Rand", "am Rand"], "corner": ["Ecke", "CORNER"]}


def written(number, style):
    places, decimal, group = style
    digits = f"{number:,.{places}f}" if places else f"{number:,.10g}"
    return digits.translate({ord(","): group, ord("."): decimal})


def random_table(rng):
    """Its rows, the positions that it holds, and the places of its loads."""
    keys = rng.sample(list(COLUMNS), len(COLUMNS))
    titles, place = [rng.choice(COLUMNS[key][0]) for key in keys], rng.choice(["in", "beneath", "above", "cell"])
    decimal = rng.choice(".,")
    style = rng.choice(
        [None, (rng.choice([0, 3]), decimal, rng.choice(["", " ", "\u00a0", ".,".replace(decimal, "")]))]
    )
    rows, wanted, loads = [], [], []
    for block in range(rng.randint(1, 3)):
        units = [rng.choice(list(COLUMNS[key][1])) for key in keys]
        rows += [[]] * rng.randint(0, 2) + [[f"Geschoß {block}"]] * rng.randint(0, 1)
        if place == "above":
            rows.append([f"Werte [{unit}]" if unit else "Stützenn" for unit in units])
        rows += [
            [
                f"{title} [{unit}]" if unit and place == "in" else title
                for title, unit in zip(titles, units, strict=True)
            ]
        ]
        if place == "beneath":
            rows.append([f"[{unit or '-'}]" for unit in units])
        for _row in range(rng.randint(1, 4)):
            entries = {
                "id": f"S{len(wanted)}",
                "V_Ed_kN": rng.randrange(-3000, 3000),
                "h_mm": rng.randrange(200, 1500, 5),
                "c1_mm": rng.randrange(200, 1500, 5),
                "position": rng.choice(list(WORDS)),
            }
            cells = []
            for key, unit in zip(keys, units, strict=True):
                value = (
                    entries[key] / COLUMNS[key][1][unit]
                    if unit
                    else rng.choice(WORDS.get(entries[key], [entries[key]]))
                )
                if unit and (style or place == "cell"):
                    value = written(value, style or (0, ".", "")) + (f" {unit}" if place == "cell" else "")
                cells.append(value)
            loads.append((len(rows), keys.index("V_Ed_kN")))
            rows.append(cells)
            rows += [extra for extra in ([], ["# geprüft"]) if rng.random() < 0.1]
            wanted.append(entries)
    return rows, wanted, loads


def saved(rows, rng):
    if write := rng.choice([xlsx, xls, ods, None, None, None]):
        return write(rows)
    text = io.StringIO()
    csv.writer(text, delimiter=rng.choice("\t;,|"), lineterminator=rng.choice(["\n", "\r\n"])).writerows(rows)
    return text.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))


@pytest.mark.parametrize("seed", range(4))
def test_the_same_positions_come_back_or_a_cell_is_named(seed):
    rng, refused = random.Random(seed), 0
    for _table in range(100):
        rows, wanted, _loads = random_table(rng)
        try:
            assert [{"id": each.id, **each.input} for each in positions_of(saved(rows, rng))] == wanted, rows
        except TextError as error:
            assert re.search(r"Row \d+, column [A-E].*ambiguous", str(error)), rows
            refused += 1
    assert refused < 25


def test_a_spoilt_load_is_always_refused_by_its_place():
    rng = random.Random(9)
    for _table in range(150):
        rows, _wanted, loads = random_table(rng)
        row, column = rng.choice(loads)
        rows[row][column] = rng.choice([None, "#REF!", "#WERT!", "n.a.", "12 cm", "1.2.3"])
        with pytest.raises(TextError, match=f"Row {row + 1}, column {column_letters(column)}"):
            positions_of(saved(rows, rng))
