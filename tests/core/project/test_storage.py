import contextlib
import os
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest

from fugenwerk.project import FileError, Project, file, paths, read_project, storage, write_project
from fugenwerk.project.file_kinds import FileKind

SAVING = """
import os, sys
from pathlib import Path
from fugenwerk.project import FileError, Project, write_project
{fault}
try:
    write_project(Path(sys.argv[1]), Project("new" * 10_000))
except FileError as error:
    print(error)
"""
KILL_AT_CALL = """
import itertools
calls = itertools.count(1)
def kill_in_time(frame, event, argument):
    if event == "line" and frame.f_code.co_name == "write_bytes" and next(calls) == {number}:
        os.kill(os.getpid(), 9)
    return kill_in_time if frame.f_code.co_name == "write_bytes" else None
sys.settrace(kill_in_time)
"""
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX limits and permissions")


def save(path, fault):
    return subprocess.run(
        [sys.executable, "-X", "utf8", "-c", SAVING.format(fault=fault), path], capture_output=True, encoding="utf-8"
    )


def test_killed_at_any_line_of_saving_the_file_is_the_old_or_the_new(tmp_path):
    path, found = tmp_path / "a.fwk", []
    for number in range(1, 100, 2):
        write_project(path, Project("old"))
        run = save(path, KILL_AT_CALL.format(number=number))
        found.append(read_project(path).name[:3])
        if run.returncode == 0:
            break
        assert abs(run.returncode) == getattr(signal, "SIGKILL", 9), run.stderr
    assert found.count("old") > 10
    assert found[-1] == "new"


@posix
def test_a_disk_that_fills_while_saving_leaves_the_old_file_whole(tmp_path):
    write_project(tmp_path / "a.fwk", Project("old"))
    run = save(tmp_path / "a.fwk", "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000))")
    assert "The disk is full" in run.stdout
    assert [read_project(each).name for each in tmp_path.iterdir()] == ["old"]


@posix
def test_a_read_only_folder_gets_a_clear_message():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o555)
        run = save(Path(folder, "a.fwk"), "if os.getuid() == 0: os.setuid(65534)")
    assert "Access is denied" in run.stdout, run.stderr


def test_a_file_that_a_viewer_holds_open_gets_a_clear_message(tmp_path, monkeypatch):
    def as_on_windows(_source, _target):
        raise PermissionError(13, "The process cannot access the file")

    (tmp_path / "a.pdf").write_bytes(b"old")
    monkeypatch.setattr(Path, "replace", as_on_windows)
    with pytest.raises(FileError, match="open in another program"):
        storage.write_bytes(tmp_path / "a.pdf", b"new", FileKind.PDF)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old"]


def test_a_save_that_is_refused_leaves_the_backup_too(tmp_path, monkeypatch):
    rename = Path.replace

    def held_open(path, target):
        if target.name == "a.fwk":
            raise PermissionError(13, "in use")
        return rename(path, target)

    for name in ("first", "second"):
        write_project(tmp_path / "a.fwk", Project(name))
    monkeypatch.setattr(Path, "replace", held_open)
    monkeypatch.setattr(time, "sleep", lambda _seconds: None)
    with pytest.raises(FileError, match="open in another program"):
        write_project(tmp_path / "a.fwk", Project("third"))
    assert {each.name: read_project(each).name for each in tmp_path.iterdir()} == {
        "a.fwk": "second",
        "a.fwk.bak": "first",
    }


@pytest.mark.parametrize(
    ("path", "extended"),
    [
        (r"C:\Statik Müller\alt\..\a.fwk", r"\\?\C:\Statik Müller\a.fwk"),
        ("C:/Statik/a.fwk", r"\\?\C:\Statik\a.fwk"),
        (r"\\server\share\a.fwk", r"\\?\UNC\server\share\a.fwk"),
        (r"\\?\C:\a.fwk", r"\\?\C:\a.fwk"),
    ],
)
def test_the_spelling_of_long_paths_on_windows(path, extended):
    assert paths.extended_length(path) == extended


def test_a_project_is_saved_beyond_260_characters(tmp_path):
    folder = tmp_path.joinpath(*["Bauvorhaben Müllerstraße, Ausführungsplanung"] * 7)
    paths.system_path(folder).mkdir(parents=True)
    for name in ("first", "second"):
        write_project(folder / "a.fwk", Project(name))
    assert [read_project(folder / name).name for name in ("a.fwk", "a.fwk.bak")] == ["second", "first"]


def test_a_project_is_saved_where_the_system_cannot_follow_links(tmp_path, monkeypatch):
    def unable(_path):
        raise OSError(22, "More data available")

    with monkeypatch.context() as patch:
        patch.setattr(os.path, "realpath", unable)
        write_project(tmp_path / "a.fwk", Project("new"))
    assert read_project(tmp_path / "a.fwk").name == "new"


@pytest.mark.parametrize(
    ("name", "cause"), [("Pos 1:2.pdf", "none of these signs"), ("a?.pdf", "none of these"), ("n" * 256, "too long")]
)
def test_a_name_that_windows_does_not_take_gets_its_cause(name, cause, tmp_path, monkeypatch):
    monkeypatch.setattr(paths, "_ON_WINDOWS", True)
    with pytest.raises(FileError, match=cause):
        storage.write_bytes(tmp_path / name, b"new", FileKind.PDF)
    assert not list(tmp_path.iterdir())


def test_the_last_save_is_kept_as_a_backup(tmp_path):
    for name in ("first", "second", "third"):
        write_project(tmp_path / "a.fwk", Project(name))
    assert {each.name: read_project(each).name for each in tmp_path.iterdir()} == {
        "a.fwk": "third",
        "a.fwk.bak": "second",
    }


def test_a_file_beyond_the_limit_is_refused(tmp_path):
    with (tmp_path / "a.fwk").open("wb") as file:
        file.truncate(storage.LARGEST_FILE + 1)
    with pytest.raises(FileError, match="larger than 100 MB"):
        read_project(tmp_path / "a.fwk")


@pytest.mark.parametrize(("refusals", "content"), [(3, b"new"), (99, b"old")])
def test_a_rename_that_is_refused_for_a_moment_is_tried_again(tmp_path, monkeypatch, refusals, content):
    target, rename, tries = tmp_path / "a.pdf", Path.replace, []
    target.write_bytes(b"old")

    def scanned(path, other):
        tries.append(path)
        if len(tries) <= refusals:
            raise PermissionError(13, "in use")
        return rename(path, other)

    monkeypatch.setattr(Path, "replace", scanned)
    monkeypatch.setattr(time, "sleep", lambda _seconds: None)
    with contextlib.nullcontext() if content == b"new" else pytest.raises(FileError, match="open in another program"):
        storage.write_bytes(target, b"new", FileKind.PDF)
    assert (target.read_bytes(), list(tmp_path.iterdir())) == (content, [target])


def test_what_could_not_be_opened_again_is_not_written(tmp_path, monkeypatch):
    monkeypatch.setattr(file, "LARGEST_FILE", 1000)
    with pytest.raises(FileError, match="too large to be opened again"):
        file.write_project(tmp_path / "a.fwk", Project("x" * 1000))
    assert not list(tmp_path.iterdir())
