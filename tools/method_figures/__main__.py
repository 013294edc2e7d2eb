import argparse
import inspect
import runpy
from pathlib import Path

from fugenwerk.modules import NAMES, folder_of

FOLDERS = {"tie": Path(__file__).parents[2] / "examples" / "tie"} | {name: folder_of(name) for name in NAMES}


def draw_figures(manual: Path) -> None:
    """Each public function of `figures.py` draws the picture that has its name."""
    for name, draw in runpy.run_path(str(manual / "figures.py"), run_name="figures").items():
        if inspect.isfunction(draw) and draw.__module__ == "figures" and not name.startswith("_"):
            draw().save(manual / f"{name}.png")


parser = argparse.ArgumentParser(prog="python -m tools.method_figures")
parser.add_argument("module", nargs="?", choices=FOLDERS, help="draw only this module's figures")
chosen = parser.parse_args().module
for each in [chosen] if chosen else FOLDERS:
    draw_figures(FOLDERS[each] / "manual")
