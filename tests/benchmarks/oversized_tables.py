"""A table beyond the limits is refused quickly, and within 2 GB of memory."""

import subprocess
import sys
import time
from pathlib import Path

from tests.benchmarks.figures import Figure
from tests.support.tables import ods_of_xml, xlsx_of_xml

IMPORT = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9, 2 * 10**9))
from fugenwerk_app.cli import main
sys.exit(main(["import", sys.argv[1], "--module", "punching", "-o", sys.argv[1] + ".fwk", "--lang", "en"]))
"""
ODS_CELL = '<table:table-cell office:value-type="float" office:value="1"><text:p>1</text:p></table:table-cell>'


def _tables():
    yield ods_of_xml(f"<table:table-row>{ODS_CELL * 10}</table:table-row>" * 100_200)
    yield ods_of_xml(f"<table:table-row>{ODS_CELL * 2_000_000}</table:table-row>")
    yield ods_of_xml(f"<table:table-row>{'<table:table-cell/>' * 1000}</table:table-row>" * 10_000)
    yield xlsx_of_xml(b"<row>%s</row>" % (b"<c><v>1</v></c>" * 10) * 100_200)
    yield xlsx_of_xml(b"<row>%s</row>" % (b"<c><v>1</v></c>" * 4_000_000))
    yield xlsx_of_xml(b"<row>%s</row>" % (b"<c/>" * 1000) * 60_000)
    yield xlsx_of_xml(b"<row/>" * 40_000_000)
    yield b"id;V_Ed\n" + b"1;" * 45_000_000
    yield b"id;V_Ed\n" + b";" * 15_000_000
    yield b"id;V_Ed\n" + b";;;;;;;;;\n" * 1_000_000


def measure(folder):
    times, path = [], Path(folder, "oversized")
    for content in _tables():
        path.write_bytes(content)
        start = time.perf_counter()
        done = subprocess.run([sys.executable, "-c", IMPORT, path], capture_output=True, text=True, check=False)
        times.append(time.perf_counter() - start)
        assert done.returncode == 2 and "The table " in done.stderr, done.stderr
    yield Figure("Have an oversized table refused within 2 GB of memory: the slowest", 5, "s", max(times))
