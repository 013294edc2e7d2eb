"""The dialogs that the menus open."""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from fugenwerk_app.gui.dialogs import (
        code_comparison,
        confirmed_rules,
        manual,
        national_parameters,
        project_details,
        table_import,
        variation,
        verification,
    )

    __all__ = [
        "code_comparison",
        "confirmed_rules",
        "manual",
        "national_parameters",
        "project_details",
        "table_import",
        "variation",
        "verification",
    ]


def __getattr__(name: str) -> ModuleType:
    """Each is loaded when it is first opened, so that the window starts sooner."""
    if name.startswith("_"):
        raise AttributeError(name)
    return import_module(f"{__name__}.{name}")
