import ast
import json
from pathlib import Path
from string import Formatter

from fugenwerk.text.catalogue import catalogue
from fugenwerk_resources import ROOT

REPOSITORY = Path(__file__).parents[2]


def templates():
    found = set()
    for path in [*REPOSITORY.glob("core/**/*.py"), *REPOSITORY.glob("app/**/*.py")]:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "_":
                assert isinstance(node.args[0], ast.Constant), f"{path}:{node.lineno} translates no literal"
                assert arguments(node.args[0].value).keys() == {each.arg for each in node.keywords}, (
                    f"{path}:{node.lineno}"
                )
                found.add(node.args[0].value)
    return found


def arguments(template):
    return {name: form for _, name, form, _ in Formatter().parse(template) if name}


def test_every_text_has_a_german_translation_and_none_is_left_over():
    assert templates() == set(catalogue("de"))


def test_translations_keep_their_arguments():
    assert not [
        english for english, german in catalogue("de").items() if not german or arguments(english) != arguments(german)
    ]


def test_no_text_is_translated_twice():
    files = (ROOT / "translations" / "de").glob("*.json")
    assert sum(len(json.loads(path.read_text(encoding="utf-8"))) for path in files) == len(catalogue("de"))
