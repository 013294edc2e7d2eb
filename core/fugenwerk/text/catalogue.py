"""The translations. English is the source language; each other language is a folder of JSON files."""

import json
from functools import cache
from typing import Literal

from fugenwerk_resources import ROOT

Language = Literal["de", "en"]
LANGUAGES: dict[Language, str] = {"de": "Deutsch", "en": "English"}

# Words in subscripts that German engineers write differently.
SUBSCRIPTS: dict[Language, dict[str, str]] = {
    "de": {"req": "erf", "prov": "vorh", "new": "neu", "old": "alt", "hang": "auf", "tot": "ges"},
    "en": {},
}


@cache
def catalogue(language: Language) -> dict[str, str]:
    entries: dict[str, str] = {}
    for path in (ROOT / "translations" / language).glob("*.json"):
        entries.update(json.loads(path.read_text(encoding="utf-8")))
    return entries
