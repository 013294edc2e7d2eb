"""Reads a Result's checks by name."""


def failures(result):
    assert result.status != "invalid", result.messages
    return [each["name"] for each in result.checks if not each["holds"]]


def ratio(result, name):
    (found,) = [each["utilisation"] for each in result.checks if each["name"] == name]
    return found


def says(result, words):
    """Whether a condition has these words."""
    return any(words in each.replace("\u00a0", " ") for each in result.conditions)
