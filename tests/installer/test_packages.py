import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from installer import build, notices

ROOT = Path(__file__).parents[2]


def test_the_wheel_works_outside_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path)
    script = (
        "from fugenwerk_resources import DOCS, ROOT; from fugenwerk_app.cli import main\n"
        "assert main(['report', str(ROOT / 'examples/example-de.fwk'), '-o', 'a.pdf']) == main(['verify']) == 0\n"
        "assert (ROOT / 'icons/fugenwerk.svg').exists() and (DOCS / 'de/guide.md').exists()\n"
        "from fugenwerk.modules import folder_of; assert (folder_of('shear') / 'manual/method.de.md').exists()\n"
        "print(DOCS)"
    )
    run = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", script], cwd=tmp_path, capture_output=True, encoding="utf-8"
    )
    assert run.stdout.splitlines()[-1:] == [str(tmp_path / "fugenwerk_resources" / "docs")], run.stderr


@pytest.mark.skipif(not shutil.which("makensis"), reason="needs NSIS")
def test_the_windows_set_up_compiles(tmp_path):
    from installer.icon import write_icon

    write_icon(tmp_path / "program" / "a.ico")
    set_up = build.windows_set_up(tmp_path / "program", tmp_path / "program" / "a.ico", tmp_path / "a-setup.exe")
    assert set_up.read_bytes().startswith(b"MZ")


@pytest.mark.skipif(sys.platform != "linux", reason="is for Linux")
def test_the_linux_script_installs_and_removes(tmp_path):
    folder, home = shutil.copytree(ROOT / "installer" / "linux", tmp_path / "unpacked"), tmp_path / "my home"
    for name in ("fugenwerk", "fugenwerk.svg"):
        (folder / name).write_text(name)
    environment = {"HOME": str(home), "PATH": os.environ["PATH"]}
    subprocess.run([folder / "install.sh"], env=environment, check=True)
    entry = (home / ".local/share/applications/fugenwerk.desktop").read_text(encoding="utf-8")
    assert f'Exec="{home}/.local/lib/fugenwerk/fugenwerk" %f' in entry
    assert (home / ".local/bin/fugenwerk").read_text() == "fugenwerk"
    subprocess.run([home / ".local/lib/fugenwerk/install.sh", "--remove"], env=environment, check=True)
    assert not list(home.rglob("*fugenwerk*"))


@pytest.mark.parametrize("name", ["LICENSE.txt", "LICENSE_PYTHON.txt", "Lib/LICENSE.txt", "LICENSE"])
def test_pythons_licence_is_found_under_its_usual_names(name, tmp_path, monkeypatch):
    (tmp_path / "Lib").mkdir()
    monkeypatch.setattr(sys, "base_prefix", str(tmp_path))
    monkeypatch.setattr(notices.sysconfig, "get_path", lambda _name: str(tmp_path / "Lib"))
    with pytest.raises(SystemExit, match="no LICENSE file is in"):
        notices.python_licences()
    (tmp_path / name).touch()
    assert notices.python_licences() == [tmp_path / name]


def test_a_program_that_holds_ifcopenshell_is_not_built(tmp_path):
    with pytest.raises(SystemExit, match="ifcopenshell must not go into"):
        notices.write_notices([str(tmp_path / "ifcopenshell" / "file.py")], tmp_path / "licences")
