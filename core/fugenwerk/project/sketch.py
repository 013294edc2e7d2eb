"""The sketch of a position whose loads are still missing."""

from fugenwerk import modules
from fugenwerk.calculation.run import calculate
from fugenwerk.drawing import Drawing, View
from fugenwerk.drawing.view import Arrow
from fugenwerk.inputs import Number
from fugenwerk.project.links import unlinked
from fugenwerk.project.position import Position


def sketch_without_loads(position: Position) -> Drawing:
    """Returns the first view with its dimensions, but without forces, labels, or anything that measures a load.

    A sketch needs a valid calculation, so each missing load is replaced by a small stand-in.
    """
    if not position.is_readable:
        return []
    position = unlinked(position)
    module, stand_ins = modules.module_named(position.module), dict[str, float]()
    calculation = calculate(module, position.input)
    while missing := {
        key: max(declared.low, min(declared.high, 1))
        for key in module.load_keys
        if isinstance(declared := position.fields[key], Number)
        and key not in stand_ins
        and not position.input.get(key)
        and any(path == (key,) for path, _reason in calculation.problems)
    }:
        stand_ins |= missing
        calculation = calculate(module, {**position.input, **stand_ins})
    views = [each for each in calculation.drawing() if isinstance(each, View)][:1]
    return [
        View(
            view.title,
            to_scale=view.to_scale,
            shapes=[each for each in view.shapes if not isinstance(each, Arrow)],
            chains={
                side: [chain for chain in chains if not any(span.key in stand_ins for span in chain)]
                for side, chains in view.chains.items()
            },
        )
        for view in views
    ]
