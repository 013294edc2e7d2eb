"""Other words for titles and choices: the trade's, those of analysis programs, and the labels of earlier releases."""

import json
import re
from functools import cache
from typing import Any

from fugenwerk_resources import ROOT


@cache
def trade_words() -> dict[str, Any]:
    """`titles` by key or by module:key, `choices` by value, titles that are `passed_over`, and ids of `summaries`."""
    return dict(json.loads((ROOT / "tables" / "trade_words.json").read_text(encoding="utf-8")))


def folded(text: object) -> str:
    """Returns the text without case, spaces, hyphens and underscores, so that `c 25/30` compares equal to `C25/30`."""
    return re.sub(r"[\s_-]", "", str(text)).casefold()
