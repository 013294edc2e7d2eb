"""Writes the example project in each language: every example of every module."""

from dataclasses import replace
from pathlib import Path

from fugenwerk import modules
from fugenwerk.project import Project
from fugenwerk.project.file import to_bytes
from fugenwerk.project.model import Printing
from fugenwerk.project.new_positions import example_position
from fugenwerk.text import Language

FOLDER = Path(__file__).resolve().parents[1] / "resources" / "fugenwerk_resources" / "examples"
NAMES: dict[Language, str] = {"de": "Beispiele", "en": "Examples"}


def example_project(language: Language) -> Project:
    positions = [
        replace(
            example_position(f"{chapter}.{variant + 1}", name, language, variant),
            chapter=modules.module_named(name).title.plain(language),
        )
        for chapter, name in enumerate(modules.NAMES, 1)
        for variant in range(len(modules.module_named(name).examples))
    ]
    return Project(
        NAMES[language], positions=tuple(positions), printing=Printing(cover=True, contents=True, summary=True)
    )


if __name__ == "__main__":
    for each in NAMES:
        (FOLDER / f"example-{each}.fwk").write_bytes(to_bytes(example_project(each)))
