"""Unpacks packages of Debian or Ubuntu into a folder. That needs no rights, and changes nothing outside it."""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path


def unpack(folder: Path, packages: Sequence[str], alone: Sequence[str] = ()) -> bool:
    """`packages` with whatever they need that the system lacks, and those in `alone` without."""
    if not (shutil.which("apt-get") and shutil.which("dpkg-deb")):
        return False
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder) as name:
        work = Path(name)
        for part in ("lists/partial", "archives/partial"):
            (work / part).mkdir(parents=True)
        options = {"Dir::State::Lists": work / "lists", "Dir::Cache": work, "Dir::Cache::Archives": work / "archives"}
        apt = ["apt-get", "-qq", "-o", "Debug::NoLocking=1", "-o", "Acquire::Languages=none"]
        apt += [word for key, path in options.items() for word in ("-o", f"{key}={path}")]
        # The system's hooks would work on the system's own lists.
        hooks = work / "without-hooks"
        hooks.write_text(
            "".join(f"#clear APT::Update::{each};\n" for each in ("Pre-Invoke", "Post-Invoke", "Post-Invoke-Success"))
        )
        apt += ["-c", str(hooks)]

        def run(*command: str) -> subprocess.CompletedProcess[str]:
            return subprocess.run(command, cwd=work / "archives", capture_output=True, text=True, errors="replace")

        update = run(*apt, "update")  # one source that fails need not be ours
        steps = [["install", "--yes", "--download-only", "--no-install-recommends", *packages]] * bool(packages)
        for step in (*steps, *[["download", *alone]] * bool(alone)):
            if (done := run(*apt, *step)).returncode:
                print(update.stderr + done.stderr, end="", file=sys.stderr)
                return False
        return not any(
            run("dpkg-deb", "--extract", str(each), str(folder)).returncode for each in work.glob("archives/*.deb")
        )
