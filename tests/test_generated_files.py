import re
from pathlib import Path

import pytest

from fugenwerk.project.file import to_bytes
from tools import generate_docs, generate_examples

ROOT = Path(__file__).parents[1]


@pytest.mark.parametrize("name", generate_docs.PAGES)
def test_reference_pages_are_current(name):
    assert (generate_docs.DOCS / name).read_text(encoding="utf-8") == generate_docs.PAGES[name](), (
        "run tools/generate_docs.py"
    )


@pytest.mark.parametrize("language", generate_examples.NAMES)
def test_example_projects_are_current(language):
    shipped = (generate_examples.FOLDER / f"example-{language}.fwk").read_bytes()
    assert shipped == to_bytes(generate_examples.example_project(language)), "run tools/generate_examples.py"


def test_links_in_the_docs_lead_somewhere():
    pages = [ROOT / "README.md", *ROOT.glob("docs/**/*.md"), *ROOT.glob("core/**/*.md")]
    links = [
        (page, link)
        for page in pages
        for link in re.findall(r"\]\(([^)#:]+\.\w+)[)#]", page.read_text(encoding="utf-8"))
    ]
    assert links
    assert not [(page.name, link) for page, link in links if not (page.parent / link).exists()]
