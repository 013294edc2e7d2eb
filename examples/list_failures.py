"""Checks a project file and lists the positions that fail, are invalid or are provisional.

Usage: python list_failures.py PROJECT.fwk
"""

import io
import sys

import fugenwerk

if isinstance(sys.stdout, io.TextIOWrapper):  # on Windows, a pipe or a file lacks signs such as η
    sys.stdout.reconfigure(errors="backslashreplace")
if len(sys.argv) != 2:
    raise SystemExit(__doc__)
try:
    results = fugenwerk.check_file(sys.argv[1])
except fugenwerk.FileError as error:
    raise SystemExit(str(error)) from None

# A provisional position has the status "ok", but rests on values that nobody has chosen.
unfinished = [result for result in results if result.status != "ok" or result.provisional]
for result in unfinished:
    print(f"{result.id}: {'provisional' if result.status == 'ok' else result.status}")
    for message in result.messages:
        print(f"    {message}")
print(f"{len(unfinished)} of {len(results)} positions need attention.")
sys.exit(1 if unfinished else 0)
