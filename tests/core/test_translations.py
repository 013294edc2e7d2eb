import ast
from pathlib import Path
from string import Formatter

import pytest

from fugenwerk import modules
from fugenwerk.text import translator
from fugenwerk.text.catalogue import SHARED_FOLDER, catalogue, folder_for

REPOSITORY = Path(__file__).parents[2]
SOURCES = [*REPOSITORY.glob("core/**/*.py"), *REPOSITORY.glob("app/**/*.py")]
FOLDERS = {"shared": SHARED_FOLDER} | {name: modules.folder_of(name) / "translations" for name in modules.NAMES}


def templates_in(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "_":
            place = f"{path}:{node.lineno}"
            assert isinstance(node.args[0], ast.Constant), f"{place} translates no literal"
            assert arguments(node.args[0].value).keys() == {each.arg for each in node.keywords}, place
            yield node.args[0].value


def arguments(template):
    return {name: form for _, name, form, _ in Formatter().parse(template) if name}


@pytest.mark.parametrize("scope", FOLDERS)
def test_every_text_has_a_german_translation_and_none_is_left_over(scope):
    sources = [path for path in SOURCES if folder_for(path) == FOLDERS[scope]]
    used, translated = {each for path in sources for each in templates_in(path)}, set(catalogue(FOLDERS[scope]))
    assert used - translated == set(), f"add these to {FOLDERS[scope] / 'de.json'}"
    assert translated - used == set(), f"remove these from {FOLDERS[scope] / 'de.json'}"


@pytest.mark.parametrize("scope", FOLDERS)
def test_translations_keep_their_arguments(scope):
    for english, translations in catalogue(FOLDERS[scope]).items():
        for _language, translated in translations:
            assert translated
            assert arguments(translated) == arguments(english)


@pytest.mark.parametrize("name", modules.NAMES)
def test_a_module_uses_its_own_translator(name):
    for path in modules.folder_of(name).rglob("*.py"):
        assert not any(templates_in(path)) or "\n_ = translator(__file__)\n" in path.read_text(encoding="utf-8"), path


def test_a_word_of_one_module_does_not_reach_another(tmp_path):
    (tmp_path / "translations").mkdir()
    (tmp_path / "translations" / "de.json").write_text('{"Force": "Zugkraft"}')
    own, other = translator(str(tmp_path / "input.py")), translator(str(modules.folder_of("hollow_core") / "input.py"))
    assert (own("Force").plain("de"), other("Force").plain("de")) == ("Zugkraft", "Anschlusskraft")
    assert own("Concrete").plain("de") == "Concrete"
