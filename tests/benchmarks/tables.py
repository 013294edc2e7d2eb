"""Reading tables, against one pass of openpyxl and against a tenth of the rows."""

import io
import random

import openpyxl

from fugenwerk.project import Project
from fugenwerk.project.new_positions import example_position
from tests.benchmarks.figures import Figure, in_turns, seconds
from tests.support.tables import positions_of, reading_of, xlsx


def _export(nodes):
    rng = random.Random(1)
    rows = [["Node", "LC", "PX [kN]", "PY [kN]", "PZ [kN]", "MX [kNm]", "MY [kNm]", "MZ [kNm]"]]
    return xlsx(
        rows
        + [
            [node, f"CO{case}", *(rng.uniform(300, 1000) for _ in range(6))]
            for node in range(nodes)
            for case in range(10)
        ]
    )


def _one_pass(content):
    for _row in openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True).active.iter_rows(
        values_only=True
    ):
        pass


def measure():
    content = _export(2000)
    ours, theirs = in_turns(lambda: reading_of(content), lambda: _one_pass(content), 5)
    yield Figure("reading a sheet of 20,000 rows", ours / theirs, 1, "×", f"one pass of openpyxl, {theirs:.2f} s")
    for what, name in (("", "S{}"), (", all ids equal", "S1")):
        few, many = (
            "id;V_Ed\n" + "".join(f"{name.format(row)};{row % 900}\n" for row in range(count))
            for count in (3000, 30_000)
        )
        long, short = in_turns(
            *(lambda text=text: Project().with_free_ids(positions_of(text)) for text in (many, few)), 5
        )
        yield Figure(f"30,000 rows to positions{what}", long / short, 12, "×", f"3,000 rows, {1000 * short:.0f} ms")
    content, like = _export(330), example_position("", "punching", "en")
    checked = seconds(lambda: [each.verdict for each in positions_of(content, like=like)])
    yield Figure("330 columns with 10 cases each, read and checked", checked, 5, "s")
