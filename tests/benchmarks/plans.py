"""How many studs the proposed layouts have, and how long the slowest plans take."""

import random
import statistics
from functools import partial

import fugenwerk
from tests.benchmarks.figures import Figure, seconds
from tests.support.places import random_place

_PLACES = 200
_KINDS = ("studs", "stirrups", "l_plates", "z_plates")


def ordinary_place(rng):
    """A column or wall of a flat slab, flush with its edges or set back by up to half a metre, without openings."""
    d = rng.choice([160, 180, 200, 220, 240, 260, 300])
    position = rng.choice(["interior", "interior", "interior", "edge", "edge", "corner", "wall_end", "wall_corner"])
    ratio = rng.choice([0.8, 1, 1.2, 1.5])
    entries = {"concrete": "C30/37", "h_mm": d + 40, "d_mm": d, "rho_x_percent": ratio, "rho_y_percent": ratio}
    if position.startswith("wall"):
        entries["wall_mm"] = rng.choice([200, 240, 300])
    elif rng.random() < 0.25:
        entries["diameter_mm"] = rng.choice([300, 350, 400, 500])
    else:
        entries |= {key: rng.choice([250, 300, 350, 400, 500]) for key in ("c1_mm", "c2_mm")}
    for key in {"edge": ["edge_x_mm"], "corner": ["edge_x_mm", "edge_y_mm"]}.get(position, ()):
        entries[key] = rng.choice([0, 0, 100, 250, 500])
    return entries | {"position": position}


def loaded(entries, used):
    """Adds the load at which the concrete alone has the utilisation `used`."""
    at_100_kN = fugenwerk.check("punching", **entries, V_Ed_kN=100).values.get("eta_concrete", 1)
    return entries | {"V_Ed_kN": round(100 * used / at_100_kN, 1)}


def _studs_over_the_least_number():
    rng, ratios = random.Random(1), []
    while len(ratios) < _PLACES:
        result = fugenwerk.check(
            "punching", **loaded(ordinary_place(rng), rng.uniform(1.05, 1.85)), reinforcement="studs"
        )
        if "rail_count" in result.values:
            assert all(each["holds"] for each in result.checks if each["clause"].startswith("TR 060"))
            ratios.append(len(result.layout) / (result.values["rail_count"] * result.values["row_count"]))
    action = "Have studs proposed, against the least number"
    yield Figure(f"{action}: mean of {_PLACES} ordinary columns and walls", 1.15, "×", statistics.mean(ratios))
    yield Figure(f"{action}: the worst of them", 1.5, "×", max(ratios))


def _hard_places():
    """100 random places with edges and openings, and a slab of 1.6 m with 20 openings."""
    rng = random.Random(2)
    for _ in range(100):
        place = {key: entry for key, entry in random_place(rng).items() if key != "V_Ed_kN"}
        yield loaded(place, rng.uniform(1.05, 1.9))
    ring = (3500 * 1j ** (index / 5) * (1 + index % 3 / 2) for index in range(20))
    openings = [{"x_mm": round(each.real), "y_mm": round(each.imag), "diameter_mm": 200} for each in ring]
    thick = {"concrete": "C30/37", "h_mm": 1600, "d_mm": 1500, "rho_x_percent": 1, "rho_y_percent": 1}
    yield loaded(thick | {"c1_mm": 1500, "c2_mm": 1500, "openings": openings}, 1.5)


def measure():
    times = [
        seconds(partial(fugenwerk.check, "punching", **entries, reinforcement=kind))
        for entries in _hard_places()
        for kind in _KINDS
    ]
    yield Figure("Have punching reinforcement laid out beside edges and openings: the slowest", 2, "s", max(times))
    yield from _studs_over_the_least_number()
