"""A pocket calculator for printed lines. It shares no code with the engine."""

import math

_FUNCTIONS = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "ln": math.log,
    "exp": math.exp,
    "ceil": math.ceil,
    "floor": math.floor,
    "pi": math.pi,
    **{name: lambda x, name=name: getattr(math, name)(x * math.pi / 180) for name in ("sin", "cos", "tan")},
    **{name: lambda x, name=name: getattr(math, name)(x) * 180 / math.pi for name in ("asin", "atan")},
}


def calculate(arithmetic):
    return eval(arithmetic, {"__builtins__": {}}, _FUNCTIONS)


def wrong_lines(steps):
    """The lines that miss their printed result by more than its last digit."""
    wrong = []
    for step in steps:
        if step["arithmetic"]:
            shown, last_digit = float(step["shown"]), 10.0 ** -len(step["shown"].partition(".")[2])
            if abs(calculate(step["arithmetic"]) - shown) > max(1.001 * last_digit, 1e-11 * abs(shown)):
                wrong.append(step)
    return wrong
