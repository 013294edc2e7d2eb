"""Lists the changes to formulas, factors and comparisons that no test notices: python -m tests.mutation [FILE ...]

A FILE is a source file, or the saved output of an earlier run, whose survivors are tried again.

It forks for each mutant, and runs only the tests that reach its line. So it needs Linux or macOS. The usual mutation
testers leave module-level data and decorated functions alone, or start Python anew for each of thousands of mutants.
"""

import gc
import os
import pickle
import re
import signal
import sys
import time
from pathlib import Path

import pytest
from _pytest.runner import runtestprotocol

from fugenwerk import modules
from tests.mutation.mutants import CORE, apply, live_functions, mutants_of

NO_CHECKS = ("__init__", "sketch", "pictures", "planks", "input", "listing", "parameter", "parts", "description")
TESTS = [f"tests/core/{name}" for name in ("test_cases.py", "test_materials.py", "modules", "rules", "codes")]
SLOWEST_TEST = 4
"""Seconds, while traced."""


def _passes(item):
    return all(not report.failed for report in runtestprotocol(item, log=False))


def _forked(work):
    """The process id, and a pipe from which the result can be unpickled."""
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            with os.fdopen(writing, "wb") as pipe:
                pickle.dump(work(), pipe)
        finally:
            os._exit(0)
    os.close(writing)
    return child, os.fdopen(reading, "rb")


def _reach(items):
    """For each test: its seconds, and the lines that it runs."""
    found = []

    def trace(frame, _event, _argument):
        if "fugenwerk/formula" in frame.f_code.co_filename or "core/fugenwerk" not in frame.f_code.co_filename:
            return None
        lines.add((frame.f_code.co_filename, frame.f_lineno))
        return trace

    for item in items:
        lines, start = set(), time.perf_counter()
        sys.settrace(trace)
        passes = _passes(item)
        sys.settrace(None)
        found.append((time.perf_counter() - start if passes else None, lines))
    return found


def _mentions():
    """The lines in which each constant is used."""
    found = {}
    for path in CORE.rglob("*.py"):
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            for name in re.findall(r"\b_?[A-Z][A-Z_0-9]*\b", line):
                found.setdefault(name, set()).add((str(path), number))
    return found


class Mutation:
    def __init__(self, mutants):
        self.mutants = mutants

    def pytest_runtestloop(self, session):
        for name in modules.NAMES:
            modules.module_named(name)
        self.functions, self.items = live_functions(), session.items
        self.reach = pickle.load(_forked(lambda: _reach(self.items))[1])
        os.wait()
        failing = [item.nodeid for item, (seconds, _) in zip(self.items, self.reach, strict=True) if seconds is None]
        print("Left out, since they fail as it is:", failing) if failing else None
        self.mentions = _mentions()
        gc.freeze()  # or else each child copies the parent's memory
        survivors, running, waiting = [], {}, self.mutants[::-1]
        while waiting or running:
            while waiting and len(running) < os.cpu_count():
                mutant = waiting.pop()
                child, pipe = _forked(lambda mutant=mutant: self._survives(mutant))
                running[child] = mutant, pipe
            mutant, pipe = running.pop(os.wait()[0])
            with pipe:
                if (answer := pipe.read()) and pickle.loads(answer):
                    survivors.append(mutant)
        for each in sorted(survivors):
            print(each)
        print(f"{len(self.mutants) - len(survivors)} of {len(self.mutants)} mutants are noticed.")
        return True

    def _survives(self, mutant):
        places = {(str(mutant.path), mutant.line)}.union(*(self.mentions.get(name, ()) for name in mutant.constants))
        usable = [(each[0], index, each[1]) for index, each in enumerate(self.reach) if (each[0] or 99) < SLOWEST_TEST]
        tests = [
            each for each in usable if not places.isdisjoint(each[2]) or "core/codes" in self.items[each[1]].nodeid
        ]
        signal.alarm(30)  # an endless loop is noticed too
        apply(mutant, self.functions)
        return all(_passes(self.items[index]) for _seconds, index, _lines in sorted(tests))


every_check = [
    each
    for folder in ("codes", "rules", "modules")
    for each in sorted((CORE / folder).rglob("*.py"))
    if each.stem not in NO_CHECKS
]
options = [
    "-qq",
    "-s",
    "--tb=no",
    "-p",
    "no:pytest-qt",
    "-p",
    "no:faulthandler",
    "-p",
    "no:cacheprovider",
    "-W",
    "ignore",
]
files = [Path(each).resolve() for each in sys.argv[1:]]
earlier = {line for each in files if each.suffix != ".py" for line in each.read_text(encoding="utf-8").splitlines()}
chosen = [
    each for path in every_check for each in mutants_of(path) if not files or path in files or str(each) in earlier
]
pytest.main([*options, *TESTS, "--ignore-glob", "*/test_every_*.py"], [Mutation(chosen)])
