"""The method pages: their worked examples are right, and the German pages say what the English ones say."""

import re
from typing import NamedTuple

import pytest

import fugenwerk
from fugenwerk.modules import folder_of
from fugenwerk_app.verification import cases_of
from tests.support.calculator import calculate

FILES = {"en": "method.md", "de": "method.de.md"}
HEADINGS = {
    "en": ["Purpose and sources", "Figure and symbols", "Method", "Worked example", "Limits and conditions", "Results"],
    "de": [
        "Zweck und Quellen",
        "Skizze und Bezeichnungen",
        "Verfahren",
        "Rechenbeispiel",
        "Grenzen und Voraussetzungen",
        "Ergebnisse",
    ],
}
IN_N_AND_MM = {"kN": 1e3, "kNm": 1e6, "cm²": 100, "cm²/m": 0.1, "mm²/m": 1e-3, "‰": 1e-3}
AS_PYTHON = str.maketrans({"·": "*", "−": "-", "^": "**", ";": ",", "√": "sqrt", "π": "pi", "⌈": "ceil(", "⌉": ")"})
EXPONENTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
RESULTS_WITHOUT_A_LINE = {"n_D": "dowel_count"}

every_module = pytest.mark.parametrize("module", fugenwerk.module_names())
both_languages = pytest.mark.parametrize("language", FILES)


class Row(NamedTuple):
    symbol: str
    numbers: str
    result: float
    unit: str


class Example(NamedTuple):
    case: dict
    introduction: str
    rows: list[Row]


def page_of(module, file):
    return (folder_of(module) / "manual" / file).read_text(encoding="utf-8")


def with_plain_numbers(text):
    """With a decimal point, and without spaces between thousands."""
    return re.sub(r"(?<=\d),(?=\d)", ".", text).replace("\u00a0", "")


def example_of(module, language):
    section = page_of(module, FILES[language]).split(f"\n## {HEADINGS[language][3]}\n")[1].split("\n## ")[0]
    name, text = re.search(r"<!-- verification case: (.+?) -->(.+)", section, re.DOTALL).groups()
    (case,) = (each for each in cases_of(module) if each["name"]["en"] == name)
    introduction, table = with_plain_numbers(text).split("|---|---|---|---|")
    rows = [
        Row(symbol.replace("\\", ""), numbers, float(result), unit)
        for symbol, numbers, result, unit in re.findall(r"\| ([^|]+?) = .+ \| (.+) \| ([\d.]+) ?(\S*) \|", table)
    ]
    assert 5 <= len(rows) == table.count("\n|") <= 10
    return Example(case, introduction, rows)


def leaves(entry):
    if isinstance(entry, dict):
        return leaves(list(entry.values()))
    return [leaf for each in entry for leaf in leaves(each)] if isinstance(entry, list) else [entry]


@every_module
@both_languages
def test_a_pocket_calculator_gives_each_result_of_the_example(module, language):
    for row in example_of(module, language).rows:
        arithmetic = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda power: "**" + power[0].translate(EXPONENTS), row.numbers)
        found = calculate(arithmetic.translate(AS_PYTHON)) / IN_N_AND_MM.get(row.unit, 1)
        assert found == pytest.approx(row.result, rel=0.003), row


@every_module
@both_languages
def test_the_example_prints_the_inputs_and_results_of_its_case(module, language):
    case, introduction, rows = example_of(module, language)
    printed = {float(each) for each in re.findall(r"\d+(?:\.\d+)?", introduction)}
    entries = leaves(case["input"])
    assert {each for each in entries if not isinstance(each, str)} - {0} <= printed
    assert all(each in introduction for each in entries if re.fullmatch(r"C\d+/\d+|CRET.+", str(each)))
    for key, expected in case["expect"].items():
        assert expected == 0 or pytest.approx(expected, rel=case["tolerance"]) in [row.result for row in rows], key


@every_module
@both_languages
def test_the_program_agrees_with_each_step_of_the_example(module, language):
    case, _introduction, rows = example_of(module, language)
    result = fugenwerk.check(module, **case["input"])
    lines = [(step["symbol"], float(step["shown"]), step["unit"]) for step in result.steps]
    lines += [(symbol, result.values.get(key), "") for symbol, key in RESULTS_WITHOUT_A_LINE.items()]
    assert result.status == "ok"
    for row in rows:
        assert (row.symbol, pytest.approx(row.result, rel=0.005), row.unit) in lines


@every_module
@both_languages
def test_a_page_has_the_common_headings_and_a_small_figure(module, language):
    page = page_of(module, FILES[language])
    assert re.findall(r"^## (.+)$", page, re.MULTILINE) == HEADINGS[language]
    (figure,) = re.findall(r"^!\[.+\]\((.+)\)$", page, re.MULTILINE)
    assert (folder_of(module) / "manual" / figure).stat().st_size < 40_000


@every_module
def test_both_languages_have_the_same_evidence_keys_and_numbers(module):
    def facts(file):
        text = with_plain_numbers(page_of(module, file))
        return re.findall(r"\[(?:[SPUO]|EN)\]|`\w+`", text), set(re.findall(r"\d+(?:\.\d+)?", text))

    for german in (folder_of(module) / "manual").glob("*.de.md"):
        assert facts(german.name) == facts(german.name.replace(".de.", "."))


@every_module
def test_a_page_has_only_the_known_evidence_marks(module):
    for page in (folder_of(module) / "manual").glob("*.md"):
        assert set(re.findall(r"\[([A-Z]{1,2})\]", page_of(module, page.name))) <= {"S", "P", "U", "O", "EN"}
