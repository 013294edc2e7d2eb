"""The bar list of each example."""

from fugenwerk import modules


def test_every_bar_of_a_hollow_core_connection_has_its_length():
    for example in modules.module_named("hollow_core").examples:
        calculation = modules.run("hollow_core", example.entries)
        inp, (table,) = calculation.input, (each for each in calculation.record.details if hasattr(each, "rows"))
        bars = sum(each.number for each in (inp.bars, inp.tie) if each) * (1 + (inp.detail == "core"))
        assert sum(row[1].number for row in table.rows[:-1]) == bars
        if inp.detail == "pocket":
            assert table.rows[1][4].number == 2 * (28 + 18) + 2 * 7
