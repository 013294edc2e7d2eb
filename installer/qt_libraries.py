"""Provides the system libraries that Qt needs on Linux."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from xml.sax.saxutils import escape

from installer import debian

_LIST = Path(__file__).resolve().with_name("debian-packages.txt")
PACKAGES = _LIST.read_text(encoding="utf-8").split()
_OPEN_GL = ("libegl1", "libgl1", "libglx0", "libglvnd0")
"""Qt links to them, but we draw without. Their drivers would add hundreds of megabytes."""
_USED = ("lib/libQt6Widgets.so.6", "lib/libQt6PrintSupport.so.6", "lib/libQt6Svg.so.6", "plugins/platforms/libqxcb.so")


def variables(system: Path) -> dict[str, str]:
    """The environment in which what was unpacked into `system` is found."""
    found = dict(os.environ)
    if folders := [str(each) for pattern in ("usr/lib/*-linux-*", "lib/*-linux-*") for each in system.glob(pattern)]:
        found["LD_LIBRARY_PATH"] = os.pathsep.join(filter(None, [found.get("LD_LIBRARY_PATH"), *folders]))
    places = {
        "FONTCONFIG_FILE": "fonts.conf",
        "XKB_CONFIG_ROOT": "usr/share/X11/xkb",
        "XLOCALEDIR": "usr/share/X11/locale",
    }
    return {key: str(system / place) for key, place in places.items() if (system / place).exists()} | found


def missing(environment: Path, system: Path) -> list[str]:
    files = [str(each) for name in _USED for each in environment.glob(f"lib/python*/site-packages/PySide6/Qt/{name}")]
    if sys.platform != "linux" or not files or not shutil.which("ldd"):
        return []
    listed = subprocess.run(["ldd", *files], capture_output=True, text=True, env=variables(system) | {"LC_ALL": "C"})
    return sorted(set(re.findall(r"(\S+) => not found", listed.stdout)))


def provide(environment: Path, system: Path) -> str | None:
    """Gives advice where it cannot."""
    if not (lacking := missing(environment, system)):
        return None
    print(
        f"Qt lacks {', '.join(lacking)}.\nUnpacking them into {system}; the system stays as it is.",
        file=sys.stderr,
        flush=True,
    )
    if debian.unpack(system, [each for each in PACKAGES if each not in _OPEN_GL], _OPEN_GL):
        _point_to_the_fonts(system)
        lacking = missing(environment, system)
    advice = (
        f"Qt still lacks {', '.join(lacking)}. On Debian and Ubuntu this provides them:\n"
        f"  sudo apt update && sudo apt install {' '.join(PACKAGES)}"
    )
    return advice if lacking else None


def _point_to_the_fonts(system: Path) -> None:
    """Where the system had no Fontconfig, the unpacked one would look for its files there in vain."""
    if (system / "etc/fonts").exists():
        folders = "".join(
            f"<dir>{escape(str(each))}</dir>" for each in (system / "usr/share/fonts", "/usr/share/fonts")
        )
        usual = "".join(
            f"<alias><family>{kind}</family><prefer><family>DejaVu {name}</family></prefer></alias>"
            for kind, name in (("sans-serif", "Sans"), ("Sans Serif", "Sans"), ("monospace", "Sans Mono"))
        )
        cache = f"<cachedir>{escape(str(system / 'font-cache'))}</cachedir>"
        (system / "fonts.conf").write_text(f"<fontconfig>{folders}{cache}{usual}</fontconfig>", encoding="utf-8")
