"""The `strandline` command."""

import argparse
import io
import json
import sys
from datetime import date
from pathlib import Path

from beams import formats, verification
from beams.engine import BeamDocument, InvalidDocument, check, design
from beams.formats.listing import checks_listing, design_listing

BAD_INPUT = 2
EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="strandline", description="Check pretensioned concrete bridge girders."
    )
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("serve", help="run the web application and its worker")
    checking = commands.add_parser(
        "check",
        help="check a beam file",
        epilog="Exits 0 if every check passes, 1 if one fails, 2 on bad input, "
        "and 3 if none fails but one could not be checked.",
    )
    report = commands.add_parser("report", help="write a beam file's calculation set")
    designing = commands.add_parser(
        "design",
        help="design the girder of a beam file",
        epilog="Exits 0 with a design, 1 if there is no solution, and 2 on bad input.",
    )
    designing.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.toml")
    for command in (checking, report, designing):
        command.add_argument("file", type=Path, metavar="FILE", help="a beam file, TOML or JSON")
        command.add_argument("--units", choices=("us", "si"), default="us", help="to print in")
    report.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.pdf")
    report.add_argument("--project", default="", help="for the title block")
    report.add_argument("--designer", default="", help="for the title block")
    verify = commands.add_parser("verify", help="compare the engine with the reference cases")
    for command in (checking, designing, verify):
        command.add_argument("--json", action="store_true", help="print JSON, in US units")
    commands.add_parser("manage", help="run a management command on the data folder")
    return parser


def _check(document: BeamDocument, options: argparse.Namespace) -> int:
    result = check(document)
    print(json.dumps(result.to_dict()) if options.json else checks_listing(result, options.units))
    return EXIT_CODES[result.verdict]


def _write(path: Path, content: bytes, options: argparse.Namespace) -> int:
    try:
        if path.exists() and path.samefile(options.file):
            print(f"{path}: That is the beam file. Name another output.", file=sys.stderr)
            return BAD_INPUT
        path.write_bytes(content)
    except OSError as error:
        print(f"{path}: It cannot be written: {error.strerror}.", file=sys.stderr)
        return BAD_INPUT
    print(f"Wrote {path}", file=sys.stderr)
    return 0


def _report(document: BeamDocument, options: argparse.Namespace) -> int:
    from reports import calcset

    calculation_set = calcset.CalculationSet(
        project=options.project,
        title="Girder calculations",
        designer=options.designer,
        date=date.today(),
        beams=(calcset.SetBeam(options.file.stem, None, check(document)),),
        units=options.units,
    )
    return _write(options.output, calcset.render_pdf(calculation_set), options)


def _design(document: BeamDocument, options: argparse.Namespace) -> int:
    found, output = design(document), options.output
    print(json.dumps(found.to_dict()) if options.json else design_listing(found, options.units))
    if not found.alternatives:
        return 1
    own, *others = found.alternatives[0].girders
    files = [(output, own), *((output.with_stem(f"{output.stem}-{g.position}"), g) for g in others)]
    return max(
        _write(path, formats.to_toml(girder.document).encode(), options) for path, girder in files
    )


def _verify(options: argparse.Namespace) -> int:
    cases = verification.run_all()
    if options.json:
        print(json.dumps([row.to_dict() for case in cases for row in case.rows]))
    else:
        print(verification.listing(cases))
    return 0 if all(row.agrees for case in cases for row in case.rows) else 1


def main(arguments: list[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a terminal may have no ′ or ²
    # Everything after "manage" is Django's to read.
    options = _parser().parse_args(arguments[:1] if arguments[:1] == ["manage"] else arguments)
    if options.command in ("serve", "manage"):
        from config import serve

        return serve.serve() if options.command == "serve" else serve.manage(arguments[1:])
    if options.command == "verify":
        return _verify(options)
    try:
        document = formats.load(options.file, to_design=options.command == "design")
    except InvalidDocument as invalid:
        for problem in invalid.problems:
            print(f"{options.file}: {problem}", file=sys.stderr)
        if getattr(options, "json", False):
            print(json.dumps({"errors": [vars(problem) for problem in invalid.problems]}))
        return BAD_INPUT
    return {"check": _check, "report": _report, "design": _design}[options.command](
        document, options
    )
