"""Synonyms for titles and choices, as the trade, analysis programs and earlier releases of Fugenwerk use them."""

import json
import re
from functools import cache
from typing import Any

from fugenwerk_resources import ROOT


@cache
def trade_words() -> dict[str, Any]:
    """Returns four lists of words.

    `titles` holds the synonyms by key or by module:key, and `choices` those by value. `passed_over` are the titles of
    columns that no module needs, and `summaries` the ids of rows with sums or extremes.
    """
    return dict(json.loads((ROOT / "tables" / "trade_words.json").read_text(encoding="utf-8")))


def folded(text: object) -> str:
    """Returns the text without case, spaces, hyphens and underscores, so that `c 25/30` compares equal to `C25/30`."""
    return re.sub(r"[\s_-]", "", str(text)).casefold()
