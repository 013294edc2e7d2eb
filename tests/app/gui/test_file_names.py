"""The names that the window suggests for files."""

from dataclasses import replace

from fugenwerk.project import Project
from fugenwerk_app.gui.widgets import file_chooser


def test_a_suggested_name_has_no_sign_that_windows_refuses(user, monkeypatch):
    suggested = []
    position = replace(user.document.project.positions[0], id="B1/2: A\\B?")
    user.document.reset(Project('Halle "Nord"', positions=(position,)), None)
    monkeypatch.setattr(
        file_chooser, "choose_file", lambda _parent, _title, _kind, start, _suffix: suggested.append(start)
    )
    user.command("export")
    assert [each.name for each in suggested] == ["Halle -Nord- B1-2- A-B-.pdf"]
