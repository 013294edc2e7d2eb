import os
import sys
from pathlib import Path

from fugenwerk_app.cli import main

if getattr(sys, "frozen", False):
    # PyInstaller has named a new temporary folder, in which matplotlib would index all fonts at every start.
    _cache = os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
    os.environ["MPLCONFIGDIR"] = str(Path(_cache, "fugenwerk", "matplotlib"))
    if sys.stderr is None:  # a program without a console has no streams on Windows
        sys.stdout = sys.stderr = Path(os.devnull).open("w", encoding="utf-8")  # noqa: SIM115

raise SystemExit(main())
