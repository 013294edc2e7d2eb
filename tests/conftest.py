import gc
import os

import pytest
from hypothesis import HealthCheck, settings

from fugenwerk import modules

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def english_system(monkeypatch):
    monkeypatch.setenv("LANGUAGE", "en")


def pytest_addoption(parser):
    parser.addoption("--module", help="run only the tests of this module: its own, and its part of the common suites")


def pytest_collection_finish(session):
    """The tests and their samples stay in memory. Looking for garbage among them would take a tenth of the run."""
    gc.freeze()
    gc.set_threshold(50_000, 20, 20)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    for item in items:
        # A module's samples take long to calculate, so all tests that read them run in one process.
        if "valid_samples" in vars(item.module) and (names := set(_parameters_of(item)) & set(modules.NAMES)):
            item.add_marker(pytest.mark.xdist_group(min(names)))
    if name := config.getoption("--module"):
        items[:] = [item for item in items if item.path.parent.name == name or name in _parameters_of(item)]


def _parameters_of(item):
    values = item.callspec.params.values() if hasattr(item, "callspec") else ()
    return [each for each in values if isinstance(each, str)]
