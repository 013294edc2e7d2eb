"""The language of the operating system, which applies until the user chooses one."""

import locale
import os

from fugenwerk.text import Language


def system_language() -> Language:
    names = [os.environ.get(key) for key in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")]
    try:
        names.append(locale.getlocale()[0])
    except ValueError:
        names.append(None)
    return "de" if next(filter(None, names), "").lower().startswith(("de", "german")) else "en"
