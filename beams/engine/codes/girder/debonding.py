"""Limits on debonded strands: LRFD 5.9.4.3.3."""

from collections import Counter
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.code import Code
from beams.engine.codes.girder.development import development_length
from beams.engine.codes.girder.strands import CHAPTER
from beams.engine.document import polygons
from beams.engine.document.placement import PITCH
from beams.engine.sheet import equation
from beams.engine.sheet.functions import greatest, least
from beams.engine.sheet.symbols import Count, Length, Percent, Real, Span
from beams.engine.units import kinds

ARTICLE = "5.9.4.3.3"
ONE_SECTION = 12.0  # debonding that ends closer together than this ends at one section


@equation("r", ARTICLE)
def share(N_d: Count, N: Count) -> Percent:
    """Share debonded."""
    return N_d / N


@equation("N_max", ARTICLE)
def most_at_a_section(N_d: Count) -> Count:
    """Most that may end at one section."""
    return greatest(4, 0.4 * N_d)


@equation("s_min", ARTICLE)
def least_stagger(d_b: Length) -> Length:
    """Least distance between those sections."""
    return 60 * d_b


@equation("l_max", ARTICLE)
def longest_debonding(L: Span, l_d: Length) -> Span:
    """Longest debonded length."""
    return least(0.20 * L, L / 2 - l_d)


def most_ending_together(edition: Code, debonded: int, d_b: float) -> float:
    if edition.debonding != "items A to K":
        return float(most_at_a_section(debonded))
    return 4 if debonded <= 10 or d_b > 0.65 else 6


class _Strand(NamedTuple):
    x: float  # on the right half; its twin is on the left
    y: float
    debond: float


def _rule(calc: Calculation, id: str, title: str, broken: list[_Strand], reason: str) -> None:
    if broken:
        reason += (
            f" The strand {broken[0].x:g} in from the centreline at a height of {broken[0].y:g} "
            "in breaks this."
        )
    calc.sheet.rule(f"debonding.{id}", title, ARTICLE, "fail" if broken else "pass", reason)


def _counts(calc: Calculation, f_ps: Real, f_pe: Real) -> None:
    sheet, rules, rows, d_b = (
        calc.sheet,
        calc.rules,
        calc.span.strands,
        calc.document.strand.diameter,
    )
    in_row, debonded_in_row, ending = Counter[float](), Counter[float](), Counter[float]()
    for row in rows:
        if not (row.harped or row.temporary):
            in_row[row.height] += row.count
            debonded_in_row[row.height] += row.count * bool(row.debond)
            ending[row.debond] += row.count
    del ending[0.0]
    debonded, total = ending.total(), sum(row.count for row in rows if not row.temporary)
    worst = max(in_row, key=lambda y: debonded_in_row[y] / in_row[y])
    for id, words, counts, most in (
        ("total", "all strands", (debonded, total), rules.debonded_total_limit),
        ("row", "one row", (debonded_in_row[worst], in_row[worst]), rules.debonded_row_limit),
    ):
        found = sheet.calc(
            f"debonding.{id}", share, *counts, symbol=f"r_{id}", label=f"Share debonded, of {words}"
        )
        if most < 1:
            limit = sheet.put(
                f"limit.debonding.{id}",
                "Its limit",
                f"r_{id}_max",
                kinds.PERCENT,
                most,
                article=ARTICLE,
            )
            sheet.check(
                f"debonding.{id}",
                f"Debonded share of {words}",
                ARTICLE,
                found,
                limit,
                detailing=True,
            )
    together = max(
        sum(n for other, n in ending.items() if 0 <= other - end < ONE_SECTION - 1e-6)
        for end in ending
    )
    at_once = sheet.put(
        "debonding.at_section", "Most that end at one section", "N_s", kinds.COUNT, together
    )
    if calc.edition.debonding != "items A to K":
        limit = sheet.calc("limit.debonding.at_section", most_at_a_section, debonded)
    else:
        most = most_ending_together(calc.edition, debonded, d_b)
        limit = sheet.put(
            "limit.debonding.at_section",
            most_at_a_section.label,
            "N_max",
            kinds.COUNT,
            most,
            "Item B.",
            article=ARTICLE,
        )
    if calc.edition.debonding == "shares alone":
        if at_once > limit:
            sheet.warn(
                f"Debonding ends on {at_once:g} strands at one section. Good practice is at most "
                f"{int(limit)}, though this specification sets no limit."
            )
        return
    sheet.check(
        "debonding.at_section",
        "Debonding ended at one section",
        ARTICLE,
        at_once,
        limit,
        detailing=True,
    )
    if calc.edition.debonding != "items A to K":
        return
    if len(ending) > 1:
        closest = min(b - a for a, b in pairwise(sorted(ending)))
        closest = sheet.put(
            "debonding.stagger",
            "Distance between the closest of those sections",
            "s",
            kinds.LENGTH,
            closest,
            "Item C.",
        )
        sheet.check(
            "debonding.stagger",
            "Stagger of debonding",
            ARTICLE,
            sheet.calc("limit.debonding.stagger", least_stagger, d_b),
            closest,
            detailing=True,
        )
    l_d = development_length(2.0, f_ps[calc.midspan], (f_pe + 0 * f_ps)[calc.midspan], d_b)
    limit = sheet.calc("limit.debonding.length", longest_debonding, calc.span.length, l_d)
    longest = sheet.put(
        "debonding.length", "Longest debonding", "l_db", kinds.SPAN, max(ending), "Item G."
    )
    if rules.limit_debond_length:
        sheet.check("debonding.length", "Debonded length", ARTICLE, longest, limit, detailing=True)
    elif longest > limit:
        sheet.warn(
            "The debonding is longer than item G advises. The criteria treat that item as advice."
        )


def _positions(calc: Calculation, strands: list[_Strand], share_debonded: float) -> None:
    section, geometry = calc.document.girder.section, calc.member.geometry
    edges, debonded = section.edges, [s for s in strands if s.debond]
    newer = calc.edition.debonding == "items A to K"

    def at_edge(strand: _Strand) -> bool:
        left, right = next(c for c in polygons.chords(edges, strand.y) if c[0] < strand.x < c[1])
        across = [s.x for s in strands if s.y == strand.y and left < s.x < right]
        # Above the full-width part of a flange, item I frees the outermost strand.
        tapered = newer and section.single_web and 2 * right < 0.98 * geometry.bottom_width
        stem = section.shape in ("double tee", "channel")
        return not tapered and (strand.x == max(across) or (stem and strand.x == min(across)))

    _rule(
        calc,
        "outer",
        "Outer strands bonded",
        [s for s in debonded if at_edge(s)],
        "The outermost strands of a row must be bonded.",
    )
    if not newer:
        return
    reach = 1.25 * PITCH

    def touches(strand: _Strand) -> bool:
        beside = [
            o
            for o in debonded
            if o is not strand and np.hypot(o.x - strand.x, o.y - strand.y) < reach
        ]
        return bool(beside) or 0 < 2 * strand.x < reach

    _rule(
        calc,
        "adjacent",
        "Debonded strands apart",
        [s for s in debonded if touches(s)],
        "No two may be adjacent, across or up (item E).",
    )
    webs = polygons.chords(edges, geometry.depth / 2)
    in_web = [
        s for s in debonded if any(left - 1e-6 <= s.x <= right + 1e-6 for left, right in webs)
    ]
    if section.single_web and (
        share_debonded > 0.25 or geometry.bottom_width > 4 * section.web_width
    ):
        _rule(
            calc,
            "web",
            "Strands under the web bonded",
            in_web,
            "Strands within the web's width must be bonded (item I).",
        )
    elif section.shape in ("box", "U", "voided slab"):
        _rule(
            calc,
            "web",
            "Strands under the webs bonded",
            in_web,
            "Strands within the webs' widths must be bonded (item J).",
        )
    calc.sheet.note(
        "Items I to K also ask that debonding be spread evenly, from the outside in. Judge that "
        "from the drawing."
    )


def debonding(
    calc: Calculation, offsets: tuple[tuple[float, ...], ...], f_ps: Real, f_pe: Real
) -> None:
    rows = [
        (row, placed)
        for row, placed in zip(calc.span.strands, offsets, strict=True)
        if not row.temporary
    ]
    if not any(row.debond for row, _ in rows):
        return
    calc.sheet.begin("debonding", CHAPTER, "Debonding", "release")
    calc.sheet.note(
        "Strands are entered in symmetric pairs, so the debonding is symmetric. Temporary strands "
        "are left out."
    )
    _counts(calc, f_ps, f_pe)
    strands = [
        _Strand(x, row.height, row.debond) for row, placed in rows if not row.harped for x in placed
    ]
    _positions(
        calc,
        strands,
        sum(row.count for row, _ in rows if row.debond) / sum(row.count for row, _ in rows),
    )
