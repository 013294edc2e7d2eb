"""What a command does when its file must not or cannot be written, and how it ends."""

import io
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import pytest

import fugenwerk
from fugenwerk.project import Position, Project, read_project, write_project
from fugenwerk_app import __main__, commands, console, verification
from fugenwerk_app.cli import main
from tests.support.enclosures import foreign_pdf, picture

linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's devices and permissions")
COMMANDS = {
    "report": (["report", "source.fwk"], ".pdf"),
    "verify": (["verify"], ".pdf"),
    "word": (["report", "source.fwk"], ".docx"),
    "sketches": (["export", "source.fwk"], ".dxf"),
    "lists": (["export", "source.fwk"], ".xlsx"),
    "workbook": (["template", "--module", "shear"], ".xlsx"),
    "table": (["template", "--module", "shear"], ".csv"),
    "import": (["import", "source.csv", "--module", "shear"], ".fwk"),
}


def archive(name):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as written:
        written.writestr(name, "<a/>")
    return file.getvalue()


FILES = {
    ".fwk": '{"format": "fugenwerk", "version": 1, "positions": []}'.encode("utf-16"),
    ".pdf": foreign_pdf(1),
    ".docx": archive("word/document.xml"),
    ".xlsx": archive("xl/workbook.xml"),
    ".dxf": b"  0\r\nSECTION\r\n  2\r\nHEADER\r\n",
    ".ods": archive("content.xml"),
    ".png": picture(),
}


@pytest.fixture(autouse=True)
def sources(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(verification, "recompute", list)
    beam = fugenwerk.example("interface")
    positions = (Position("B1", "interface", beam, "梁 γ"), Position("B2", "interface", beam | {"V_Ed_kN": 900}))
    write_project(Path("source.fwk"), Project(positions=positions[:1]))
    write_project(Path("both.fwk"), Project(positions=positions))
    main(["template", "--module", "shear", "-o", "source.csv"])


def program(*arguments, before="", encoding="utf-8", **streams):
    script = f"import os, sys\nfrom fugenwerk_app.__main__ import run\n{before}\nsys.exit(run())"
    return subprocess.run(
        [sys.executable, "-c", script, *arguments],
        env=os.environ | {"PYTHONIOENCODING": encoding, "PYTHONUNBUFFERED": ""},
        encoding=encoding,
        **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams},
    )


@pytest.mark.parametrize(("command", "suffix"), COMMANDS.values(), ids=COMMANDS)
def test_no_file_of_another_kind_is_replaced_whatever_its_name(command, suffix, capsys):
    for kind, content in FILES.items():
        if kind != suffix:
            Path(f"a{suffix}").write_bytes(content)
            assert main([*command, "-o", f"a{suffix}"]) == 2
            assert Path(f"a{suffix}").read_bytes() == content
            assert "must not replace" in capsys.readouterr().err


@pytest.mark.parametrize(("command", "suffix"), COMMANDS.values(), ids=COMMANDS)
def test_a_file_of_the_same_kind_is_replaced(command, suffix):
    path = Path(f"a{suffix}")
    for old in (b"", b"damaged", FILES.get(suffix, b"a;b")):
        path.write_bytes(old)
        assert main([*command, "-o", path.name]) == 0
        assert path.read_bytes() != old
    assert main([*command, "-o", path.name]) == 0


@pytest.mark.parametrize("name", ["report", "verify", "table", "import"])
def test_a_name_without_a_known_suffix_serves_again_but_notes_are_kept(name):
    command, _suffix = COMMANDS[name]
    assert [main([*command, "-o", "Item 1.2"]) for _run in range(2)] == [0, 0]
    for other, text in (("notes.txt", "Use 700 kN."), ("settings.json", '{"a": 1}')):
        Path(other).write_text(text)
        assert (main([*command, "-o", other]), Path(other).read_text()) == (2, text)


@pytest.mark.parametrize(
    ("name", "output"), [("report", "a.FWK"), ("verify", "a.docx"), ("table", "a.ods"), ("import", "a.pdf")]
)
def test_a_new_file_gets_no_suffix_of_another_kind(name, output, capsys):
    command, suffix = COMMANDS[name]
    assert (main([*command, "-o", output]), Path(output).exists()) == (2, False)
    assert f"ends in {suffix}" in capsys.readouterr().err


def test_a_backup_is_a_project_too():
    write_project(Path("source.fwk"), Project("new"))
    assert main(["verify", "-o", "source.fwk.bak"]) == 2
    assert read_project(Path("source.fwk.bak")).positions[0].id == "B1"


@linux
@pytest.mark.parametrize(("command", "suffix"), COMMANDS.values(), ids=COMMANDS)
def test_a_place_that_takes_no_file_gets_a_message(command, suffix, capsys):
    Path(f"folder{suffix}").mkdir()
    Path(f"full{suffix}").symlink_to("/dev/full")
    causes = {"folder": "is a folder", "full": "disk is full", "n" * 300: "too long", "source.fwk/a": "does not exist"}
    for name, cause in causes.items():
        assert main([*command, "-o", name + suffix]) == 2
        assert cause in capsys.readouterr().err
    for name in (".", "", "..", "/"):
        assert main([*command, "-o", name]) == 2
        assert len(capsys.readouterr().err.splitlines()) == 1
    assert main([*command, "-o", "梁" * 80 + suffix]) == 0


@linux
def test_a_closed_folder_gets_a_message():
    as_a_user = (
        "from fugenwerk_app.cli import main; main(['report', 'source.fwk', '-o', 'a.pdf'])\n"
        "if os.getuid() == 0: os.setuid(65534)"
    )
    Path().chmod(0o755)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0)
        run = program("report", "source.fwk", "-o", f"{folder}/a.pdf", before=as_a_user)
    assert (run.returncode, "cannot be written. Access is denied" in run.stderr) == (2, True), run.stderr


@linux
@pytest.mark.parametrize("arguments", [["calc", "source.fwk"], ["calc", "both.fwk", "--json"], ["--version"]])
def test_output_that_nobody_takes_is_no_verdict(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "w") as pipe, Path("/dev/full").open("w") as full:
        closed, filled = program(*arguments, stdout=pipe), program(*arguments, stdout=full)
        assert program(*arguments, stdout=full, stderr=full).returncode == 2
    assert (closed.returncode, closed.stderr) == (2, "")
    assert (filled.returncode, filled.stderr) == (2, "The command cannot be completed. The disk is full.\n")


@pytest.mark.parametrize("error", [ZeroDivisionError, MemoryError])
def test_an_error_of_the_program_is_no_verdict(error, monkeypatch, capsys):
    def fail(*_arguments):
        raise error

    monkeypatch.setattr(commands, "calc", fail)
    monkeypatch.setattr(sys, "argv", ["fugenwerk", "calc", "source.fwk"])
    assert __main__.run() == 3
    assert error.__name__ in capsys.readouterr().err


def test_a_broken_installation_is_no_verdict():
    assert program("calc", "source.fwk", before="sys.modules['fugenwerk'] = None").returncode == 3


@pytest.mark.parametrize(
    ("encoding", "language", "failure"),
    [("cp1252", "de", "[NICHT OK]"), ("cp850", "en", "[NOT OK]"), ("ascii", "de", "[NICHT OK]")],
)
def test_marks_become_words_where_the_encoding_lacks_them(encoding, language, failure):
    printed = program("calc", "both.fwk", "--lang", language, encoding=encoding).stdout
    assert printed.startswith("[OK] B1 [U+6881] gamma: ")
    assert f"\n{failure} B2" in printed
    assert ("?" in printed, printed.count("[U+")) == (False, 1)


def test_signs_keep_their_meaning_in_ascii(monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(file := io.BytesIO(), "ascii"))
    console.spell_out_lacking_signs("de")
    print("Δσ ≤ −2 · 10⁻³ N/mm², λ ≥ 1½, Stütze", end="", flush=True)
    assert file.getvalue() == b"Deltasigma <= -2 * 10^-3 N/mm^2, lambda >= 1[U+00BD], Stuetze"
