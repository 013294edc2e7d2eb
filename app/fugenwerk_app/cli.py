"""The `fugenwerk` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from fugenwerk import __version__
from fugenwerk.text import LANGUAGES, TextError
from fugenwerk_app import commands
from fugenwerk_app.wording import system_language

_EXIT_CODES = "Exit status: 0 all checks hold; 1 a check fails; 2 invalid input or file."


def _parser() -> tuple[argparse.ArgumentParser, list[str]]:
    parser = argparse.ArgumentParser(
        prog="fugenwerk",
        usage="fugenwerk [FILE]\n       fugenwerk COMMAND ...",
        description="Joints and connections in reinforced concrete to Eurocode 2. Without a command, opens the window.",
        epilog=_EXIT_CODES,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"Fugenwerk {__version__}")
    subparsers = parser.add_subparsers(dest="command", title="commands", metavar="COMMAND", prog="fugenwerk")

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        sub = subparsers.add_parser(name, help=summary, description=summary, epilog=_EXIT_CODES, allow_abbrev=False)
        sub.add_argument("--lang", choices=list(LANGUAGES), help="language; the system's unless given")
        return sub

    calc = command("calc", "check every position of a project")
    calc.add_argument("file", type=Path, metavar="FILE")
    calc.add_argument("--json", action="store_true", help="print all values, checks and steps as JSON")
    report = command("report", "write a project's calculation sheets as a PDF")
    report.add_argument("file", type=Path, metavar="FILE")
    report.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.pdf")
    return parser, list(subparsers.choices)


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a console may lack Greek letters
    parser, names = _parser()
    language = system_language()
    try:
        if not arguments or (len(arguments) == 1 and arguments[0] not in names and not arguments[0].startswith("-")):
            from fugenwerk_app.gui.launch import launch

            return launch(Path(arguments[0]) if arguments else None)
        options = parser.parse_args(arguments)
        language = getattr(options, "lang", None) or language
        if options.command == "calc":
            return commands.calc(options.file, options.json, language)
        if options.command == "report":
            return commands.report(options.file, options.output, language)
        parser.error("name a file or a command")
    except TextError as error:
        print(error.text.plain(language), file=sys.stderr)
        return commands.INVALID
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Python flushes once more as it exits
        return commands.INVALID
