# PyInstaller's recipe. installer/build.py runs it.
import sys
from pathlib import Path

ROOT = Path(SPECPATH).parent
SOURCES = [ROOT / name for name in ("core", "app", "resources")]
sys.path[:0] = map(str, [ROOT, *SOURCES])

from PyInstaller.utils.hooks import collect_data_files, collect_submodules

from installer.notices import NOT_BUNDLED, write_notices

analysis = Analysis(
    [str(ROOT / "app" / "fugenwerk_app" / "__main__.py")],
    pathex=list(map(str, SOURCES)),
    datas=[
        *collect_data_files("fugenwerk"),
        *collect_data_files("fugenwerk", include_py_files=True, includes=["modules/*/card.py"]),  # read as files
        *collect_data_files("fugenwerk_resources"),
        *collect_data_files("qtawesome", includes=["fonts/codicon*"]),
        (str(ROOT / "docs"), "fugenwerk_resources/docs"),
    ],
    hiddenimports=[*collect_submodules("fugenwerk"), *collect_submodules("fugenwerk_app")],  # imported by name
    hooksconfig={"matplotlib": {"backends": ["QtAgg"]}},
    # The libraries look for these, and find them in a developer's environment.
    excludes=["tkinter", "readline", "scipy", "pandas", "mypy", "pytest", "hypothesis", "setuptools", "rich", "IPython", "PySide6.QtNetwork", *NOT_BUNDLED],
)
if sys.platform == "linux":
    # Any desktop has Qt's larger libraries, in versions that suit its drivers and fonts. These small ones it may lack.
    SMALL = ("libxcb-", "libxkbcommon", "libssl", "libcrypto", "libffi", "libbz2", "liblzma", "libpython")
    OF_THE_DRIVERS = ("libxcb-dri", "libxcb-glx", "libxcb-present")
    UNUSED = ("libqgtk3", "libqvnc", "libqeglfs", "libqlinuxfb", "libqminimalegl", "libqvkkhrdisplay")
    analysis.binaries = [
        (name, source, kind)
        for name, source, kind in analysis.binaries
        if not Path(name).name.startswith(UNUSED + OF_THE_DRIVERS)
        and (Path(name).name.startswith(SMALL) or not source.startswith(("/lib", "/usr/lib/x86_64", "/usr/lib/aarch64")))
    ]

archive = PYZ(analysis.pure)
windows = sys.platform == "win32"
entries = [
    EXE(
        archive,
        analysis.scripts,
        exclude_binaries=True,
        name=name,
        console=name == "fugenwerk",
        icon=str(ROOT / "build" / "fugenwerk.ico") if windows else None,
        upx=False,
    )
    for name in ["fugenwerk", *["fugenwerk-window"] * windows]
]
COLLECT(*entries, analysis.binaries, analysis.datas, name="fugenwerk", upx=False)
write_notices(
    (source for _name, source, _kind in (*analysis.pure, *analysis.binaries, *analysis.datas)),
    Path(DISTPATH, "fugenwerk", "licences"),
)
