"""What a field starts with when another way of entering is chosen."""

from collections.abc import Callable

from fugenwerk.inputs import Values
from fugenwerk.rules.bars import area_of
from fugenwerk.rules.materials import CONCRETE_CLASSES, f_ck_of


def converted(axis: str, to_ratio: bool) -> Callable[[Values], float | None]:
    """The bending bars of one direction, from whichever way they were entered."""

    def start(values: Values) -> float | None:
        keys = "d_mm", f"rho_{axis}_percent", f"a_s{axis}_cm2_m", f"bar_{axis}_mm", f"spacing_{axis}_mm"
        d, ratio, area, size, spacing = (each if isinstance(each := values[key], int | float) else None for key in keys)
        if ratio is not None and d:
            area = ratio * d / 10
        elif size and spacing:
            area = 10 * area_of(size) / spacing
        if area is None or (to_ratio and not d):
            return None
        return float(f"{10 * area / d if to_ratio and d else area:.4g}")

    return start


def strength_of_class(values: Values) -> int | None:
    return f_ck_of(values["concrete"]) if values["concrete"] in CONCRETE_CLASSES else None


def class_of_strength(values: Values) -> str | None:
    return next((name for name in CONCRETE_CLASSES if f_ck_of(name) == values["f_ck_MPa"]), None)
