"""Small wrong changes to the checks and parameter sets, and how one is put into the running program."""

import ast
import copy
import gc
import sys
import types
from pathlib import Path
from typing import NamedTuple

CORE = Path(__file__).parents[2] / "core" / "fugenwerk"
_OPERATORS = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Div,
    ast.Div: ast.Mult,
    ast.And: ast.Or,
    ast.Or: ast.And,
}
_COMPARISONS = {
    ast.Lt: ast.Gt,
    ast.Gt: ast.Lt,
    ast.LtE: ast.GtE,
    ast.GtE: ast.LtE,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
}
_FUNCTIONS = {"min": "max", "max": "min", "minimum": "maximum", "maximum": "minimum", "ceil": "floor", "floor": "ceil"}
_TEXT = {"_", "neutral", "joined", "column_title", "declare", "size_field", "lru_cache", "Table", "Chart", "summarise"}


class Mutant(NamedTuple):
    path: Path
    statement: int
    """The index of the top-level statement, and of the node within it."""
    node: int
    line: int
    change: str
    constants: tuple[str, ...]
    """The names that the statement assigns."""

    def __str__(self):
        return f"{self.path.relative_to(CORE)}:{self.line}: {self.change}"


def _nodes(node):
    """Without wording, drawing, declarations of fields, and indices."""
    if isinstance(node, ast.FunctionDef) and any(each.arg == "view" for each in node.args.args):
        return
    called = getattr(node, "func", None)
    if getattr(called, "id", getattr(called, "attr", "")) in _TEXT or isinstance(node, ast.JoinedStr | ast.Assert):
        return
    yield node
    for child in ast.iter_child_nodes(node):
        if not (isinstance(node, ast.Subscript) and child is node.slice):
            yield from _nodes(child)


def _change(node, in_data):
    """Changes the node, and says whether it could."""
    if isinstance(node, ast.BinOp | ast.AugAssign | ast.BoolOp) and type(node.op) in _OPERATORS:
        node.op = _OPERATORS[type(node.op)]()
    elif isinstance(node, ast.Compare) and type(node.ops[0]) in _COMPARISONS:
        node.ops[0] = _COMPARISONS[type(node.ops[0])]()
    elif isinstance(node, ast.Name) and node.id in _FUNCTIONS:
        node.id = _FUNCTIONS[node.id]
    elif isinstance(node, ast.Constant) and type(node.value) is bool and in_data:
        node.value = not node.value
    elif isinstance(node, ast.Constant) and type(node.value) is int:
        node.value += max(node.value // 10, 1)
    elif isinstance(node, ast.Constant) and type(node.value) is float and node.value > 1e-6:
        node.value = round(1.1 * node.value, 12)
    else:
        return False
    return True


def mutants_of(path):
    for index, statement in enumerate(ast.parse(path.read_text(encoding="utf-8")).body):
        target = getattr(statement, "targets", [getattr(statement, "target", None)])[0]
        constants = tuple(each.id for each in ast.walk(target) if isinstance(each, ast.Name)) if target else ()
        for number, node in enumerate(_nodes(statement)):
            changed = copy.deepcopy(node) if isinstance(node, ast.expr | ast.AugAssign) else None
            if changed and _change(changed, path.parent.name == "codes"):
                yield Mutant(
                    path,
                    index,
                    number,
                    node.lineno,
                    f"{ast.unparse(node)[:70]} → {ast.unparse(changed)[:70]}",
                    constants,
                )


def _code_objects(code):
    for each in code.co_consts:
        if isinstance(each, types.CodeType):
            yield each
            yield from _code_objects(each)


def live_functions():
    found = {}
    for each in gc.get_objects():
        if type(each) is types.FunctionType:
            found.setdefault(each.__code__.co_filename, []).append(each)
    return found


def apply(mutant, functions):
    """A function gets other code. A constant is assigned anew, wherever it has been imported to."""
    tree = ast.parse(mutant.path.read_text(encoding="utf-8"))
    statement = tree.body[mutant.statement]
    _change(list(_nodes(statement))[mutant.node], mutant.path.parent.name == "codes")
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        codes = {
            (each.co_qualname, each.co_firstlineno): each for each in _code_objects(compile(tree, mutant.path, "exec"))
        }
        for function in functions.get(str(mutant.path), ()):
            function.__code__ = codes.get(
                (function.__code__.co_qualname, function.__code__.co_firstlineno), function.__code__
            )
        return
    spaces = [vars(module) for name, module in sys.modules.items() if name.startswith("fugenwerk.")]
    home = next(space for space in spaces if space.get("__file__") == str(mutant.path))
    before = dict(home)
    exec(compile(ast.Module([statement], []), mutant.path, "exec"), home)
    for name, old in before.items():
        for space in spaces if home[name] is not old else ():
            if space.get(name) is old:
                space[name] = home[name]
