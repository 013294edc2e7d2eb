import json
import os
import subprocess
import sys

import pytest

import fugenwerk
from fugenwerk.project import Position, Project, write_project
from fugenwerk_app.cli import main
from fugenwerk_app.gui.launch import advice
from tests.support.pdf import page_texts


def project_file(folder, *changes):
    positions = [
        Position(f"B{n}", "interface", fugenwerk.example("interface") | each) for n, each in enumerate(changes, 1)
    ]
    write_project(folder / "a.fwk", Project(positions=tuple(positions)))
    return str(folder / "a.fwk")


@pytest.mark.parametrize(("changes", "code"), [({}, 0), ({"V_Ed_kN": 900}, 1), ({"h_mm": -1}, 2)])
def test_exit_codes(tmp_path, changes, code):
    file = project_file(tmp_path, {}, changes)
    assert main(["calc", file]) == code
    assert main(["report", file, "-o", str(tmp_path / "a.pdf")]) == code
    assert (tmp_path / "a.pdf").exists() == (code != 2)


def test_json_lists_all_positions_in_order(tmp_path, capsys):
    assert main(["calc", project_file(tmp_path, {"h_mm": "x"}, {}, {"surface": "very_smooth"}), "--json"]) == 2
    positions = json.loads(capsys.readouterr().out)["positions"]
    assert [(each["id"], each["status"]) for each in positions] == [("B1", "invalid"), ("B2", "ok"), ("B3", "fails")]
    assert "h_mm" in positions[0]["messages"][0]


@pytest.mark.parametrize(("language", "words"), [("de", "Nachweis erfüllt"), ("en", "Satisfied")])
def test_report_in_either_language(tmp_path, language, words):
    main(["report", project_file(tmp_path, {}), "-o", str(tmp_path / "a.pdf"), "--lang", language])
    assert words in page_texts((tmp_path / "a.pdf").read_bytes())[0]


def test_file_errors_are_messages(tmp_path, capsys):
    file = project_file(tmp_path, {})
    assert main(["calc", str(tmp_path / "none.fwk")]) == 2
    assert main(["report", file, "-o", str(tmp_path / "none" / "a.pdf")]) == 2
    assert main(["report", file, "-o", file]) == 2
    opened, written, replaced = capsys.readouterr().err.splitlines()
    assert ("cannot be opened" in opened, "cannot be written" in written, "would replace" in replaced) == (
        True,
        True,
        True,
    )


@pytest.mark.parametrize(("flag", "words"), [("--version", fugenwerk.__version__), ("--help", "report")])
def test_version_and_help(flag, words, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([flag])
    assert words in capsys.readouterr().out


def test_calc_and_report_never_import_qt(tmp_path):
    file = project_file(tmp_path, {})
    script = (
        "import sys; from fugenwerk_app.cli import main\n"
        f"main(['calc', {file!r}]); main(['report', {file!r}, '-o', {file + '.pdf'!r}])\n"
        "print({'PySide6', 'matplotlib'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).stdout.split()[-1] == b"set()"


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
@pytest.mark.parametrize("setting", [{}, {"QT_QPA_PLATFORM": "missing"}])
def test_without_a_display_there_is_advice_and_no_abort(setting):
    environment = {
        key: value for key, value in os.environ.items() if key not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    }
    run = subprocess.run(
        [sys.executable, "-m", "fugenwerk_app"], env=environment | setting, capture_output=True, text=True
    )
    assert run.returncode == 2
    assert "work without a window" in run.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="is for Linux")
@pytest.mark.parametrize(
    ("missing", "words"),
    [
        ("libxcb-icccm.so.4 libxkbcommon-x11.so.0", "apt install libxcb-icccm4 libxkbcommon-x11-0\n"),
        ("libEGL.so.1 libglib-2.0.so.0", "apt install libegl1 libglib2.0-0\n"),
        ("libxcb-cursor.so.0", "apt install libxcb-cursor0\n"),
        ("", "Could not load"),
    ],
)
def test_only_the_libraries_that_are_missing_are_named(missing, words, tmp_path, monkeypatch):
    (tmp_path / "ldd").write_text(f'#!/bin/sh\nfor each in {missing}; do echo "$each => not found"; done\n')
    (tmp_path / "ldd").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    hint = "From 6.5.0, xcb-cursor0 or libxcb-cursor0 is needed to load the Qt xcb platform plugin."
    text = advice([hint, 'Could not load the Qt platform plugin "xcb" in "" even though it was found.']).plain("en")
    assert words in text
    assert ("cursor" in text) == ("cursor" in missing)
