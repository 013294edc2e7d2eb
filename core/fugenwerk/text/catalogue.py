"""The translations. English is the source language; each other language is one JSON file in a folder `translations`.

Each module has such a folder of its own. All other texts share the one among the resources.
"""

import json
from functools import cache
from pathlib import Path
from typing import Literal

from fugenwerk_resources import ROOT

Language = Literal["de", "en"]
LANGUAGES: dict[Language, str] = {"de": "Deutsch", "en": "English"}

# Words in subscripts that German engineers write differently.
SUBSCRIPTS: dict[Language, dict[str, str]] = {
    "de": {"req": "erf", "prov": "vorh", "new": "neu", "old": "alt", "hang": "auf", "tot": "ges"},
    "en": {},
}


SHARED_FOLDER = ROOT / "translations"

Translations = tuple[tuple[Language, str], ...]
"""The translations of one template, each with its language."""


def folder_for(source_file: Path) -> Path:
    """Returns the nearest folder of translations in the packages around a source file, or else the shared one."""
    for package in source_file.parents:
        if (package / "translations").is_dir():
            return package / "translations"
        if package.name in ("modules", "fugenwerk", "fugenwerk_app"):
            break
    return SHARED_FOLDER


@cache
def catalogue(folder: Path) -> dict[str, Translations]:
    """Returns a folder's translations by their English template."""
    found: dict[str, Translations] = {}
    for language in LANGUAGES:
        if (file := folder / f"{language}.json").is_file():
            for english, translated in json.loads(file.read_text(encoding="utf-8")).items():
                found[english] = (*found.get(english, ()), (language, translated))
    return found
