"""Writes the example project in each language: every example of every module, and a beam with actions."""

from dataclasses import replace
from pathlib import Path

from fugenwerk import modules
from fugenwerk.project import Position, Project
from fugenwerk.project.file import to_bytes
from fugenwerk.project.model import Printing, next_id
from fugenwerk.project.new_positions import example_position
from fugenwerk.text import Language

FOLDER = Path(__file__).resolve().parents[1] / "resources" / "fugenwerk_resources" / "examples"
NAMES: dict[Language, str] = {"de": "Beispiele", "en": "Examples"}
_WITH_ACTIONS: dict[Language, str] = {"de": "Balken mit Einwirkungen", "en": "Beam with actions"}


def _beam_with_actions(before: Position, language: Language) -> Position:
    beam = example_position(next_id(before.id), "shear", language)
    actions = (
        {"name": "G", "kind": "permanent", "V_k_kN": 110},
        {"name": "Q", "kind": "B", "V_k_kN": 50},
        {"name": "S", "kind": "snow", "V_k_kN": 15},
    )
    entries = {key: entry for key, entry in beam.input.items() if key != "V_Ed_kN"}
    return replace(beam, input=entries, actions=actions, title=_WITH_ACTIONS[language], chapter=before.chapter)


def example_project(language: Language) -> Project:
    positions = [
        replace(
            example_position(f"{chapter}.{variant + 1}", name, language, variant),
            chapter=modules.module_named(name).title.plain(language),
        )
        for chapter, name in enumerate(modules.NAMES, 1)
        for variant in range(len(modules.module_named(name).examples))
    ]
    last_beam = max(row for row, each in enumerate(positions) if each.module == "shear")
    positions.insert(last_beam + 1, _beam_with_actions(positions[last_beam], language))
    return Project(
        NAMES[language], positions=tuple(positions), printing=Printing(cover=True, contents=True, summary=True)
    )


if __name__ == "__main__":
    for each in NAMES:
        (FOLDER / f"example-{each}.fwk").write_bytes(to_bytes(example_project(each)))
