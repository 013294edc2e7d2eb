"""Writes the example project in each language: every example of every module."""

from pathlib import Path

from fugenwerk import modules
from fugenwerk.project import Project, write_project
from fugenwerk.project.model import new_position
from fugenwerk.text import Language

FOLDER = Path(__file__).resolve().parents[1] / "resources" / "fugenwerk_resources" / "examples"
NAMES: dict[Language, str] = {"de": "Beispiele", "en": "Examples"}


def example_project(language: Language) -> Project:
    positions = [
        new_position(f"{chapter}.{variant + 1}", name, language, variant)
        for chapter, name in enumerate(modules.NAMES, 1)
        for variant in range(len(modules.module_named(name).examples))
    ]
    return Project(NAMES[language], positions=tuple(positions))


if __name__ == "__main__":
    for each in NAMES:
        write_project(FOLDER / f"example-{each}.fwk", example_project(each))
