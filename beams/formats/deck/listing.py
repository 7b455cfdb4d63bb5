"""A result under BRPSBM1's row labels and in its order, to lay beside an old printout."""

import math
from collections.abc import Iterator
from textwrap import wrap

from beams.engine import Result
from beams.engine.codes.brpsbm1.pattern import Debonded, Draped, Pattern
from beams.engine.codes.brpsbm1.stations import TWENTIETHS
from beams.engine.sheet import SpanResult
from beams.engine.units import format_ratio
from beams.formats.deck.echo import echo
from beams.formats.deck.writing import cards_of
from beams.formats.listing import columns
from beams.formats.text import refusal

WIDTH, LABEL, CELL = 132, 32, 9
POINTS = ("BRNG", *(f"{i / 20:.2f} L" for i in range(1, 11)))
FT, PER_FT, PERCENT = 12.0, 1 / 12, 0.01
PLOT_INCHES, PLOT_STEPS = 24, 4

Row = tuple[str, str, float]  # label, quantity, and the size of the unit that it is printed in

_LOADS = (
    ("UNIFORM D.L. BEAM", "beam"),
    ("UNIFORM D.L. NON-C.", "noncomposite"),
    ("CONCENTRATED P-LOADS", "points"),
    ("UNIFORM D.L. COMP.", "composite"),
    ("SIDEWALK LIVE LOAD", "sidewalk"),
    ("LIVE LOAD + IMPACT", "live"),
    ("TOTAL D.L. + L.L.", "total"),
)
_DEFLECTIONS = {
    "BEAM": "beam", "WDLNC": "noncomposite", "P-LOADS": "points", "WDLC": "composite",
    "INITIAL": "initial", "FINAL": "final", "SIDEWALK": "sidewalk", "TRUCK": "truck",
    "LANE": "lane", "MILITARY": "military", "RAILROAD": "railroad", "PRESTR.": "prestress",
    "CAMBER": "camber",
}  # fmt: skip


def _number(value: float, decimals: int = 3) -> str:
    return f"{value:z.{decimals}f}" if math.isfinite(value) else "N/A"


def _fibres(label: str, name: str) -> list[Row]:
    return [
        (f"{label:22}TOP", f"stress.{name}.top", 1),
        (f"{'':22}BOT", f"stress.{name}.bottom", 1),
    ]


class _Listing:
    def __init__(self, result: Result) -> None:
        self.result, self.document = result, result.document
        self.span: SpanResult = result.spans[0]
        self.pattern = Pattern.of(result.document)

    def value(self, id: str, at: str = "0.5L") -> float:
        """Zero for a load that the beam does not have."""
        return self.span.value(id, at) if id in self.span.quantities else 0.0

    def along(self, id: str) -> list[float]:
        return [self.value(id, at) for at in TWENTIETHS]

    def table(self, title: str, corner: str, rows: list[Row]) -> Iterator[str]:
        yield from ("", title.center(WIDTH), "")
        yield corner.ljust(LABEL) + "".join(point.rjust(CELL) for point in POINTS)
        for label, id, size in rows:
            cells = [f" {_number(value / size)}".rjust(CELL) for value in self.along(id)]
            if label.startswith("STRP."):
                cells[:2] = f"{cells[0]}*", cells[1][1:]
            yield label.ljust(LABEL) + "".join(cells)

    def block(self, title: str, cells: list[tuple[str, str]]) -> Iterator[str]:
        yield from ("", title.center(WIDTH), "")
        yield from columns(list(zip(*cells, strict=True)), ">" * len(cells))

    def inputs(self) -> Iterator[str]:
        yield from ("", "INPUT DATA".center(WIDTH), "")
        cards, refusals = cards_of(self.result)
        for group in echo(cards):
            # No-break spaces keep each field on one line.
            items = (f"{item.key}= {item.value}".replace(" ", "\xa0") for item in group.items)
            first, rest = group.title.ljust(LABEL), " " * LABEL
            for line in wrap(
                "   ".join(items),
                WIDTH,
                initial_indent=first,
                subsequent_indent=rest,
                break_on_hyphens=False,
            ):
                yield line.replace("\xa0", " ").upper()
        if refusals:
            yield "THE BEAM ALSO HAS INPUTS THAT THE CARDS CANNOT HOLD: SEE ITS CALCULATION SET."

    def loads(self) -> Iterator[str]:
        loads = [row for row in _LOADS if row[1] != "sidewalk" or self.value("load.all.sidewalk")]
        moments = [(label, f"moment.{name}", FT) for label, name in loads]
        yield from self.table("MOMENTS AT SPAN TWENTIETH POINTS - KIP-FEET", "LOADS", moments)
        stresses = [
            *_fibres("UNIFORM D.L. BEAM", "beam"),
            *_fibres("TOTAL NONCOMP. D.L.", "noncomposite"),
            *_fibres("TOTAL COMP. D.L.+L.L.", "composite"),
            *_fibres("TOTAL COMP.+NONCOMP.", "all_loads"),
        ]
        yield from self.table(
            "STRESSES AT SPAN TWENTIETH POINTS - KIPS PER SQ.IN.", "LOADS", stresses
        )
        shears = [(label, f"shear.{name}", 1.0) for label, name in loads]
        yield from self.table("SHEARS AT SPAN TWENTIETH POINTS - KIPS", "LOADS", shears)

    def properties(self) -> Iterator[str]:
        names = (
            ("I", "inertia", 1),
            ("YT", "y_top", 3),
            ("YB", "centroid", 3),
            ("ST", "s_top", 1),
            ("SB", "s_bottom", 1),
            ("A", "area", 2),
        )
        part = "composite" if self.document.deck.composite else "girder"
        alone, both = (
            [
                (name, _number(self.value(f"section.{of}.{id}"), digits))
                for name, id, digits in names
            ]
            for of in ("girder", part)
        )
        alone.append(("W", _number(self.value("load.girder") / PER_FT)))
        both.append(("QS", _number(self.value("section.composite.q_slab"), 2)))
        left, right = (columns(list(zip(*cells, strict=True)), ">" * 7) for cells in (alone, both))
        yield from ("", "BEAM PROPERTIES".center(WIDTH), "")
        for one, other in zip(
            ("NON-COMPOSITE BEAM PROPERTIES", *left),
            ("COMPOSITE BEAM PROPERTIES", *right),
            strict=True,
        ):
            yield one.ljust(WIDTH // 2) + other
        cells = [
            (label, _number(self.value(id) / size, digits) + "%" * (size == PERCENT))
            for label, id, size, digits in (
                ("MAX # STRDS", "strand.range.greatest", 1, 0),
                ("ACT # STRDS", "strand.count", 1, 0),
                ("MIN # STRDS", "strand.range.least", 1, 0),
                ("E @ C.L.", "strand.midspan_eccentricity", 1, 3),
                ("E @ END", "strand.end_eccentricity", 1, 3),
                ("PS", "strand.steel_share", PERCENT, 2),
                ("ASE", "splitting.required", 1, 2),
                ("NS (EACT-EEND)", "strand.shift", 1, 3),
                ("BPI", "prestress.bottom.initial.force", 1, 3),
                ("BPF", "prestress.bottom.final.force", 1, 3),
                ("TPI", "prestress.top.initial.force", 1, 3),
                ("TPF", "prestress.top.final.force", 1, 3),
            )
        ]
        yield from self.block("STRAND AND MISC. DATA", cells)

    def strength(self) -> Iterator[str]:
        composite, bar = self.document.deck.composite, self.document.spans[0].stirrups[0].bar
        rows: list[Row] = [
            ("ULT. MOMENT REQD.", "moment.factored", FT),
            ("ULT. MOMENT FURN.", "flexure.nominal", FT),
            ("1.2*CRACKING MOMENT", "flexure.least", FT),
            ("DIST. TO N.A. (IN.)", "flexure.block_depth", 1),
            ("MAX STEEL RATIO", "flexure.index", 1),
            ("ULT. COMP. SHEAR", "shear.factored_composite", 1),
            ("ULT. TOTAL SHEAR", "shear.factored", 1),
            ("BEAM SHEAR CAPACITY", "shear.concrete", 1),
            ("MIN. STIRRUP AREA", "shear.av_required", PER_FT),
            (
                f"STRP. ({bar}) SPAC. (IN.)",
                "stirrups.spacing" if composite else "shear.spacing_required",
                1,
            ),
            *_fibres("PRESTRESS STRESS", "prestress"),
            *_fibres("INITIAL STRESSES", "release"),
            *_fibres("FINAL STRESSES", "service"),
            ("FINAL # TOP STRANDS", "strand.final.top", 1),
            ("FINAL # BOT STRANDS", "strand.final.bottom", 1),
            ("DEVELOP. # TOP STRDS", "strand.developed.top", 1),
            ("DEVELOP. # BOT STRDS", "strand.developed.bottom", 1),
        ]
        title = (
            "MOMENTS (K-FT.) AND SHEARS (KIPS), STIRRUP SPACING, STRESSES (KSI) AT SPAN "
            "TWENTIETH POINTS"
        )
        yield from self.table(title, "LOADS", rows)
        yield from (
            "",
            f'* - "ASE" GOES WITHIN {_number(self.value("splitting.zone"))}" (D/4) OF THE END OF '
            'BEAM, THE FIRST SET AT 2":',
        )
        for size, joint in ((5, " OR"), (6, "")):
            sets, spacing = (
                self.value(f"splitting.no{size}.{name}") for name in ("sets", "spacing")
            )
            apart = f' AT A MAXIMUM SPACING OF {_number(spacing)}"' if sets > 1 else ""
            yield f"    {sets:.0f} LOCATIONS OF 2-#{size} STIRRUPS{apart}{joint}"
        cells = [
            (label, _number(self.value(f"deflection.{id}"))) for label, id in _DEFLECTIONS.items()
        ]
        yield from self.block("DEFLECTIONS (INCHES) AT CENTER LINE OF SPAN", cells)

    def eccentricities(self) -> Iterator[str]:
        def limit(stage: str, sense: str) -> str:
            return f"{1000 * self.value(f'limit.{stage}.{sense}'):z5.0f}"

        rows: list[Row] = [
            (f"MAX ECC, SIT={limit('release', 'tension')}", "envelope.initial.top", 1),
            (f"MAX ECC, SIB={limit('release', 'compression')}", "envelope.initial.bottom", 1),
            ("INITIAL ECCENTRICITY", "strand.initial.eccentricity", 1),
            ("FINAL ECCENTRICITY", "strand.final.eccentricity", 1),
            (f"MIN ECC, SFT={limit('service', 'compression')}", "envelope.final.top", 1),
            (f"MIN ECC, SFB={limit('service', 'tension')}", "envelope.final.bottom", 1),
        ]
        title = "MAXIMUM, ACTUAL AND MINIMUM ECCENTRICITIES (INCHES) AT SPAN TWENTIETH POINTS"
        yield from self.table(title, "ITEM", rows)
        yield from ("", "ECCENTRICITY PLOT (INCHES)".center(WIDTH), "")
        yield "SPAN POINTS " + "...".join(str(inch % 10) for inch in range(PLOT_INCHES + 1))
        for point, values in zip(
            POINTS, zip(*(self.along(id) for _, id, _ in rows), strict=True), strict=True
        ):
            line = [" "] * (PLOT_INCHES * PLOT_STEPS + 1)
            for mark, e in zip(
                "**++", (min(values[:2]), max(values[4:]), *values[2:4]), strict=True
            ):
                if 0 <= e <= PLOT_INCHES:
                    line[round(PLOT_STEPS * e)] = mark
            yield f"{point:12}{''.join(line)}"
        yield (
            "* = MAX. AND MIN. ECCENTRICITY, + = ACTUAL ECCENTRICITY, HOLD-DOWN POINT IS "
            f"{self.value('strand.hold_down_from_midspan') / FT:.2f} FEET FROM CENTER LINE OF SPAN"
        )

    def arrangement(self) -> Iterator[str]:
        levels = self.pattern.levels
        yield from (
            "",
            f"STRAND ARRANGEMENT (TOP STRANDS NOT SHOWN)= {self.pattern.top_strands}".center(WIDTH),
            "",
        )
        for level in reversed(levels):
            debonded, draped = (
                sum(group[0] for group in groups) for groups in (level.debonded, level.draped)
            )
            marks = (
                "+" * (level.plain // 2),
                "D" * (debonded // 2),
                "R" * draped,
                "D" * (debonded - debonded // 2),
                "+" * (level.plain - level.plain // 2),
            )
            yield " ".join("".join(marks)).center(WIDTH)
        yield from ("", "FINAL STRAND ARRANGEMENT AT END".center(WIDTH), "")
        table: list[tuple[str, ...]] = [
            (
                "ROW",
                "TOTAL #STRDS",
                "VER DIST-STRAIGHT STRDS",
                "#RAISED STRDS",
                "VER DIST-RAISED STRDS",
                "#DEB 1",
                "DEB LENGTH 1",
                "#DEB 2",
                "DEB LENGTH 2",
            )
        ]
        named = [(str(n), level) for n, level in enumerate(levels, 1)] + [
            ("TOP", level) for level in self.pattern.top
        ]
        for name, level in named:
            # A row with more groups than the cards allow runs on to further lines.
            for i in range(max(1, len(level.draped), math.ceil(len(level.debonded) / 2))):
                raised = (*level.draped[i:], Draped())[0]
                groups = (*level.debonded[2 * i :], Debonded(), Debonded())[:2]
                start = ("", "", "") if i else (name, str(level.strands), _number(level.height))
                rest = [
                    str(raised.strands),
                    _number(raised.end_height),
                    *(text for n, share in groups for text in (str(n), f"{share:.2f}L")),
                ]
                table.append((*start, *(rest if name != "TOP" or level.debonded else [""] * 6)))
        yield from columns(table, ">" * 9)

    def lengths_and_losses(self) -> Iterator[str]:
        yield ""
        for label, id in (
            ("INITIAL TRANSFER", "initial.transfer"),
            ("FINAL TRANSFER", "final.transfer"),
            ("DEVELOPMENT", "development"),
        ):
            yield f"{label} LENGTH = {_number(self.value(f'strand.{id}_length') / FT)} FT"
        yield from ("", "LOSSES (KSI)".center(WIDTH), "")
        for label, name in (("TOP", "top"), ("BOT", "bottom")):
            yield "    ".join(
                f"{label} STRANDS {when.upper()} LOSSES= "
                f"{_number(self.value(f'loss.{name}.{when}'))}"
                for when in ("initial", "additional", "final")
            )
        yield f"TOTAL LOSSES FOR ALL STRANDS= {_number(self.value('loss.total'))}"

    def messages(self) -> Iterator[str]:
        yield from ("", f"STRANDLINE'S VERDICT: {self.result.verdict.upper()}")
        for each in self.result.checks:
            if each.status in ("fail", "not checked"):
                at = (
                    ""
                    if each.station is None
                    else f" at {self.span.stations.describe(each.station)}"
                )
                ratio = f", ratio {format_ratio(each.ratio)}" if each.ratio else ""
                yield f"{each.status.upper()}: {each.title}{at}{ratio}. {each.reason}"
        for warning in self.result.warnings:
            yield from wrap(f"WARNING: {warning.message}", WIDTH, subsequent_indent=" " * 9)


def listing(result: Result) -> str:
    """Raises InvalidDocument for a beam that was checked by another method."""
    document = result.document
    if document.family != "brpsbm1":
        raise refusal("The listing is for a beam under the profile gdot-brpsbm1.")
    parts = _Listing(result)
    lines = [
        f"PRESTRESSED BEAM DESIGN - OUTPUT DATA FOR PROBLEM NO. {document.brpsbm1.problem}  "
        f"{document.title}",
        f"STRANDLINE, ENGINE {result.engine_version}, BY THE METHOD OF BRPSBM1",
        *parts.inputs(),
        *parts.loads(),
        *parts.properties(),
        *parts.strength(),
        *parts.eccentricities(),
        *parts.arrangement(),
        *parts.lengths_and_losses(),
        *parts.messages(),
    ]
    return "".join(f"{line.rstrip()}\n" for line in lines)
