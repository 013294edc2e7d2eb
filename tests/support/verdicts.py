"""Reads a Result's checks and conditions."""

import re


def failures(result):
    assert result.status != "invalid", result.messages
    return [each["name"] for each in result.checks if not each["holds"]]


def ratio(result, name):
    (found,) = [each["utilisation"] for each in result.checks if each["name"] == name]
    return found


def says(result, words):
    """Whether a condition has these words."""
    return any(words in each.replace("\u00a0", " ") for each in result.conditions)


def stated_numbers(result, words):
    """The numbers with a unit in the one condition that has these words. Lengths are converted to mm."""
    (text,) = (each for each in result.conditions if words in each)
    found = re.findall(r"([\d.]+)\u00a0([^\s,;]+?)\.?(?:[\s,;]|$)", text)
    return [float(number) * {"cm": 10, "m": 1000}.get(unit, 1) for number, unit in found]
