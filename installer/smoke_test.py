"""Runs a built program with no Python on its path, through to a PDF: python installer/smoke_test.py FOLDER

On Linux the window is worked under Xvfb with xdotool. On Windows it must appear with the project's name.
"""

import ctypes
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

_TITLE = "Beispiele – a.fwk – Fugenwerk"
_PATIENCE = 90
_OF_WINDOWS = ("SYSTEMROOT", "WINDIR", "TEMP", "USERPROFILE", "APPDATA", "LOCALAPPDATA")


def _wait_for(what: str, condition: Callable[[], object]) -> None:
    end = time.monotonic() + _PATIENCE
    while not condition():
        if time.monotonic() > end:
            sys.exit(f"Smoke test: no {what}.")
        time.sleep(0.3)


@contextmanager
def _running(process: "subprocess.Popen[str]") -> Iterator["subprocess.Popen[str]"]:
    with process:
        try:
            yield process
        finally:
            process.terminate()


class Trial:
    def __init__(self, program: Path, folder: Path) -> None:
        self.program, self.folder = program, folder
        kept = {key: os.environ[key] for key in _OF_WINDOWS if key in os.environ}
        self.environment = {**kept, "PATH": str(folder), "HOME": str(folder), "LANGUAGE": "de", "LANG": "C.UTF-8"}
        shutil.copy(program / "_internal" / "fugenwerk_resources" / "examples" / "example-de.fwk", folder / "a.fwk")

    def command(self, line: str) -> None:
        run = subprocess.run(
            [self.program / "fugenwerk", *line.split()], cwd=self.folder, env=self.environment, capture_output=True
        )
        if run.returncode or run.stderr:
            sys.exit(f"Smoke test: “fugenwerk {line}” gave {run.returncode}.\n{run.stderr.decode(errors='replace')}")

    def console(self) -> None:
        for line in (
            "calc a.fwk",
            "report a.fwk -o a.pdf",
            "calc a.pdf",
            "report a.fwk -o a.docx --chapter Verbundfuge",
            "export a.fwk -o a.dxf",
            "template --module punching -o a.xlsx",
            "import a.xlsx --module punching -o b.fwk",
            "verify -o record.pdf",
        ):
            self.command(line)

    def window_on_windows(self) -> None:
        find = vars(ctypes)["windll"].user32.FindWindowW
        with _running(
            subprocess.Popen(
                [self.program / "fugenwerk-window", "a.fwk"], cwd=self.folder, env=self.environment, text=True
            )
        ):
            _wait_for("window", lambda: find(None, _TITLE))

    def window_on_linux(self) -> None:
        if not (shutil.which("Xvfb") and shutil.which("xdotool")):
            sys.exit("The smoke test needs Xvfb and xdotool: sudo apt install xvfb xdotool")
        server = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1366x768x24"]
        with _running(subprocess.Popen(server, stdout=subprocess.PIPE, text=True)) as screen:
            assert screen.stdout is not None
            self.environment["DISPLAY"] = f":{screen.stdout.readline().strip()}"
            program = subprocess.Popen(
                [self.program / "fugenwerk", "a.fwk"],
                cwd=self.folder,
                env=self.environment,
                stderr=subprocess.PIPE,
                text=True,
            )
            with _running(program):
                self._keys("a.fwk", "F1")
                self._keys("^Hilfe", "Escape")
                self._keys("a.fwk", "ctrl+r")  # this dialog draws with matplotlib
                self._keys("^Eingabe variieren", "Escape")
                self._keys("a.fwk", "F7", "ctrl+e")
                self._keys("^Exportieren", "ctrl+a", "w", "Return")
                _wait_for("PDF from the window", (self.folder / "w.pdf").exists)
                self._keys("a.fwk", "ctrl+q")
                errors = program.communicate(timeout=_PATIENCE)[1]
                if program.returncode or "Traceback" in errors:
                    sys.exit(f"Smoke test: the window gave {program.returncode}.\n{errors}")
        self.command("calc w.pdf")
        if not list(self.folder.glob(".cache/fugenwerk/matplotlib/fontlist*")):
            sys.exit("Smoke test: the index of fonts was not kept for the next start.")

    def _keys(self, title: str, *keys: str) -> None:
        environment = {**os.environ, "DISPLAY": self.environment["DISPLAY"]}
        focus = ["xdotool", "search", "--onlyvisible", "--name", title, "windowfocus", "--sync"]
        _wait_for(f"window “{title}”", lambda: not subprocess.run(focus, env=environment).returncode)
        subprocess.run(["xdotool", "sleep", "1", "key", "--delay", "200", *keys], env=environment, check=True)


def main(program: Path) -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        trial = Trial(program.resolve(), Path(folder))
        trial.console()
        (trial.window_on_windows if os.name == "nt" else trial.window_on_linux)()
    print("Smoke test passed.")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
