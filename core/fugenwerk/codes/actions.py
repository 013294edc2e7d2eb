"""Actions and their combinations"""

from fugenwerk.codes.parameter import Entry, Parameter, in_group, public, unconfirmed
from fugenwerk.formula.units import ONE
from fugenwerk.text import Text, _

_FACTORS, _PSI = "EN 1990, Tab. A1.2 (B)", "EN 1990, Tab. A1.1"


def _partial_factor(key: str, symbol: str, description: Text, value: float) -> Parameter:
    entry = public(value, _FACTORS)
    factor = Parameter(key, symbol, description, _FACTORS, DIN=entry, OENORM=entry, EN=entry, EN2023=entry)
    return in_group(_("Partial factors on actions"), factor)


GAMMA_G = _partial_factor("gamma_G", "γ_G", _("Partial factor, unfavourable permanent action"), 1.35)
GAMMA_G_INF = _partial_factor("gamma_G_inf", "γ_G,inf", _("Partial factor, favourable permanent action"), 1)
GAMMA_Q = _partial_factor("gamma_Q", "γ_Q", _("Partial factor, variable action"), 1.5)

# For each kind of variable action: its name, its letter in a symbol, the family that leads together, and ψ_0 to ψ_2.
_VARIABLE: dict[str, tuple[Text, str, str, tuple[float, float, float]]] = {
    "A": (_("imposed load A, dwellings"), "A", "imposed", (0.7, 0.5, 0.3)),
    "B": (_("imposed load B, offices"), "B", "imposed", (0.7, 0.5, 0.3)),
    "C": (_("imposed load C, assembly"), "C", "imposed", (0.7, 0.7, 0.6)),
    "D": (_("imposed load D, shops"), "D", "imposed", (0.7, 0.7, 0.6)),
    "E": (_("imposed load E, storage"), "E", "imposed", (1, 0.9, 0.8)),
    "F": (_("imposed load F, vehicles up to 30 kN"), "F", "imposed", (0.7, 0.7, 0.6)),
    "G": (_("imposed load G, vehicles up to 160 kN"), "G", "imposed", (0.7, 0.5, 0.3)),
    "H": (_("imposed load H, roofs"), "H", "imposed", (0, 0, 0)),
    "snow": (_("snow, up to 1000 m"), "S", "snow", (0.5, 0.2, 0)),
    "snow_high": (_("snow, above 1000 m"), "S,h", "snow", (0.7, 0.5, 0.2)),
    "wind": (_("wind"), "W", "wind", (0.6, 0.2, 0)),
    "temperature": (_("temperature"), "T", "temperature", (0.6, 0.5, 0)),
    "other": (_("other variable action"), "X", "other", (0.8, 0.7, 0.5)),
}
KINDS: dict[str, Text] = {
    "permanent": _("permanent"),
    **{kind: name for kind, (name, _letter, _family, _psi) in _VARIABLE.items()},
    "accidental": _("accidental"),
}
FAMILIES = {kind: family for kind, (_name, _letter, family, _psi) in _VARIABLE.items()}


def _psi_entries(kind: str, value: float) -> dict[str, Entry]:
    """The annexes are said to keep the recommended values. Only the German one has values for other actions."""
    national = unconfirmed(value, _PSI)
    recommended = national if kind == "other" else public(value, _PSI)
    return {"DIN": national, "OENORM": national, "EN": recommended, "EN2023": recommended}


def _combination_factor(index: int, kind: str) -> Parameter:
    name, letter, _family, values = _VARIABLE[kind]
    description, entries = _("Combination factor, {kind}", kind=name), _psi_entries(kind, values[index])
    factor = Parameter(f"psi_{index}_{kind}", f"ψ_{index},{letter}", description, _PSI, ONE, **entries)
    return in_group(_("Combination factors ψ"), factor)


PSI = {(index, kind): _combination_factor(index, kind) for kind in _VARIABLE for index in range(3)}
