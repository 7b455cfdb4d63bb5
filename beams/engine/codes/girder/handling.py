"""Lifting and hauling, held to LRFD's stress limits and the criteria's factors of safety."""

from dataclasses import dataclass

import numpy as np

from beams.engine.codes.girder import fibre_stresses as fibres
from beams.engine.codes.girder.bars import Bars
from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.camber import Camber
from beams.engine.codes.girder.construction_stresses import Release, stress_after
from beams.engine.codes.girder.dead_loads import DeadLoads
from beams.engine.codes.girder.fibre_stresses import TEMPORARY_TENSION, Fibres
from beams.engine.codes.girder.losses import Losses
from beams.engine.codes.girder.materials import Materials, modulus, modulus_of_rupture
from beams.engine.codes.girder.sections import Section, Sections
from beams.engine.codes.girder.strands import StrandGroups
from beams.engine.codes.handling import hauling, lifting, supports
from beams.engine.codes.handling.supports import PRACTICE, Supported, Tilted
from beams.engine.document.handling import Supported as Rig
from beams.engine.mechanics.statics import Loading, Strip
from beams.engine.sheet import Check, Diagram, Topic, equation
from beams.engine.sheet.entries import Stage
from beams.engine.sheet.symbols import Inertia, Length, Real, SectionModulus
from beams.engine.units import kinds

CHAPTER = "Lifting and hauling"
STABILITY = "5.5.4.3"


@equation("S_y")
def lateral_modulus(I_y: Inertia, b: Length) -> SectionModulus:
    """Lateral section modulus."""
    return 2 * I_y / b


@dataclass(frozen=True)
class _Girder:
    calc: Calculation
    dead: DeadLoads
    h: Real

    I_y: Real
    S_yt: Real
    S_yb: Real

    def on(
        self,
        id: str,
        rig: Rig,
        section: Section,
        prestress: Fibres,
        E: Real,
        f_r: Real,
        camber: Real,
    ) -> Supported:
        calc, sheet, member = self.calc, self.calc.sheet, self.calc.member
        L, (start, end) = calc.span.overall_length, member.ends
        left, right = rig.overhangs(self.h, L)
        left = sheet.put(
            f"{id}.left_overhang", "Left support from the end", "a_l", kinds.SPAN, left
        )
        right = sheet.put(
            f"{id}.right_overhang", "Right support from the end", "a_r", kinds.SPAN, right
        )
        weight = self.dead.at_release
        if rig.bracket_load:
            weight += Loading(strips=(Strip(start, end, rig.bracket_load, rig.bracket_load),))
        W = sheet.put(f"{id}.weight", "Weight", "W", kinds.FORCE, weight.total)
        M_g = weight.effects(sheet.stations.x, start + left, end - right)[0]
        M_g = sheet.put(
            f"{id}.moment",
            "Moment from the girder's weight",
            "M_g",
            kinds.MOMENT,
            M_g,
            "By statics, on these supports.",
        )
        rise = sheet.put(
            f"{id}.camber", "Camber", "Delta", kinds.LENGTH, np.maximum(camber[calc.midspan], 0)
        )
        return Supported(
            member.from_left_end,
            L,
            (left, right),
            self.h,
            member.usual.centroid,
            W,
            self.I_y,
            section.area,
            section.S_t,
            section.S_b,
            self.S_yt,
            self.S_yb,
            E,
            f_r,
            M_g,
            *prestress,
            rise,
        )


def _begin_case(calc: Calculation, id: str, title: str, stage: Stage) -> Topic:
    curves = (f"{id}.tip.compression", f"{id}.tip.tension")
    diagram = Diagram(title, curves, (f"limit.{id}.compression", f"limit.{id}.tension"))
    table = (f"{id}.top", f"{id}.bottom", f"{id}.lateral_moment", *curves, f"{id}.fs_cracking")
    return calc.sheet.begin(id, CHAPTER, title, stage, table=table, diagram=diagram)


def _check_case(
    calc: Calculation,
    id: str,
    stage: str,
    case: Tilted,
    k_c: float,
    f_c: Real,
    tension: Real,
    factors: tuple[Real, Real],
) -> None:
    sheet, name, article = (
        calc.sheet,
        stage.capitalize(),
        "5.9.2.3.1a" if stage == "lifting" else "5.9.2.3.2a",
    )
    limit = sheet.calc(f"limit.{id}.compression", fibres.compression_limit, k_c, f_c)
    sheet.check(
        f"{stage}.compression",
        f"{name}: compression at a flange tip",
        article,
        case.tip_compression,
        limit,
    )
    least = sheet.calc(f"{id}.tip.tension", fibres.most_tension, *case.tips)
    sheet.check(
        f"{stage}.tension",
        f"{name}: tension at a flange tip",
        TEMPORARY_TENSION,
        least,
        tension,
        fibres.stressed(calc, least),
        tension=True,
    )
    sheet.check(
        f"{stage}.cracking", f"{name}: safety against cracking", PRACTICE, factors[0], case.cracking
    )
    sheet.check(
        f"{stage}.failure", f"{name}: safety against failure", PRACTICE, factors[1], case.failure
    )
    if case.rollover is not None:
        sheet.check(
            f"{stage}.rollover",
            f"{name}: safety against rollover",
            PRACTICE,
            factors[1],
            case.rollover,
        )


def _keep_governing(calc: Calculation, cases: list[Topic]) -> None:
    """Of each check keep its worst case, and of the cases those that govern something."""

    def severity(check: Check) -> tuple[bool, bool, float]:
        return check.status == "fail", check.status == "not checked", check.ratio or 0.0

    worst = [
        max(alike, key=severity) for alike in zip(*(case.checks for case in cases), strict=True)
    ]
    for case in cases:
        case.checks = [check for check in case.checks if check in worst]
        if not case.checks:
            calc.sheet.topics.remove(case)


def _impacts(impact: float) -> list[tuple[str, str, float]]:
    both = [("_up", ", impact up", 1 - impact), ("_down", ", impact down", 1 + impact)]
    return both if impact else []


def _lift(
    girder: _Girder,
    m: Materials,
    s: Sections,
    release: Release,
    camber: Camber,
    bars: Bars,
    factors: tuple[Real, Real],
) -> None:
    calc, sheet, rules, rig = (
        girder.calc,
        girder.calc.sheet,
        girder.calc.rules,
        girder.calc.document.handling.lifting,
    )
    sheet.begin("lifting", CHAPTER, "Lifting from the bed", "lifting")
    f_r = sheet.calc("lifting.fr", modulus_of_rupture, m.k_r, m.lam, m.f_ci)
    g = girder.on(
        "lifting", rig, s.release, release.prestress.stresses, m.E_ci, f_r, camber.release
    )
    base = supports.swept(sheet, "lifting", g, rig.sweep * g.L, rig)
    y_r = lifting.roll_axis(sheet, "lifting", g, base, rig)
    winds = [
        ("_wind_with", ", wind with the sweep", 1.0),
        ("_wind_against", ", wind against the sweep", -1.0),
    ]
    cases = []
    for up, impact, IM in [("", "", 1.0), *_impacts(rig.impact)]:
        for blowing, wind, side in winds if rig.wind_speed else [("", "", 1.0)]:
            id = f"lifting.hanging{up}{blowing}"
            cases.append(_begin_case(calc, id, f"Stresses when lifted{impact}{wind}", "lifting"))
            case = lifting.hanging(sheet, id, g, base, y_r, rig, IM, side)
            plumb = sheet.calc(
                f"{id}.compression",
                fibres.most_compression,
                *case.plumb,
                label="Greatest compression, plumb",
            )
            sheet.check(
                "lifting.plumb",
                "Lifting: compression, plumb",
                "5.9.2.3.1a",
                plumb,
                release.compression_limit,
            )
            tension = fibres.temporary_tension_limit(
                calc,
                id,
                Fibres(case.tips[0], case.plumb[1]),
                bars,
                m.lam,
                m.f_ci,
                soffit_tip=case.tips[1],
            )
            _check_case(
                calc, id, "lifting", case, rules.lifting_compression, m.f_ci, tension, factors
            )
    _keep_governing(calc, cases)


def _haul(
    girder: _Girder,
    m: Materials,
    s: Sections,
    strands: StrandGroups,
    lost: Losses,
    camber: Camber,
    bars: Bars,
    factors: tuple[Real, Real],
) -> None:
    calc, sheet, rules, rig = (
        girder.calc,
        girder.calc.sheet,
        girder.calc.rules,
        girder.calc.document.handling.hauling,
    )
    sheet.begin("hauling", CHAPTER, "Hauling to the site", "hauling")
    f_c, E = m.f_c, m.E_c
    if rig.strength:
        f_c = sheet.put("hauling.fc", "Strength when hauled", "f_ch", kinds.STRESS, rig.strength)
        E = modulus(
            calc,
            "hauling.modulus",
            "E_ch",
            "Modulus when hauled",
            calc.document.girder.concrete,
            f_c,
            None,
        )
    f_r = sheet.calc("hauling.fr", modulus_of_rupture, m.k_r, m.lam, f_c)
    stress = stress_after(calc, "hauling", lost, lost.long_term.to_hauling, all_strands=True)
    prestress = fibres.prestress_on(
        sheet, "hauling", "h", s.girder, strands.active_at_release, stress
    )
    # With no prediction for erection, twice the release camber is on the safe side.
    g = girder.on(
        "hauling",
        rig,
        s.girder,
        prestress.stresses,
        E,
        f_r,
        2 * camber.release if camber.erection is None else camber.erection,
    )
    base = supports.swept(sheet, "hauling", g, rig.sweep * g.L + rig.extra_sweep, rig)
    y_r = hauling.roll_axis(sheet, "hauling", g, base, rig)
    sheet.note(
        "Impact acts on the normal crown only. Wind, sweep and slope all act toward one side, "
        "which is the worse."
    )
    cases = []
    for up, impact, IM in _impacts(rig.impact) or [("", "", 1.0)]:
        id = f"hauling.crown{up}"
        cases.append(_begin_case(calc, id, f"Stresses when hauled on the crown{impact}", "hauling"))
        case = hauling.seated(sheet, id, g, base, y_r, rig, IM, rig.crown, turning=False)
        tension = fibres.temporary_tension_limit(
            calc,
            id,
            Fibres(case.tips[0], case.plumb[1]),
            bars,
            m.lam,
            f_c,
            capped=False,
            soffit_tip=case.tips[1],
        )
        _check_case(calc, id, "hauling", case, rules.total_compression, f_c, tension, factors)
    id = "hauling.superelevation"
    cases.append(_begin_case(calc, id, "Stresses when hauled on the superelevation", "hauling"))
    case = hauling.seated(sheet, id, g, base, y_r, rig, 1.0, rig.superelevation, turning=True)
    tension = sheet.calc(f"limit.{id}.tension", fibres.tension_limit, m.k_r, m.lam, f_c)
    _check_case(calc, id, "hauling", case, rules.total_compression, f_c, tension, factors)
    _keep_governing(calc, cases)


def handling(
    calc: Calculation,
    m: Materials,
    s: Sections,
    strands: StrandGroups,
    dead: DeadLoads,
    lost: Losses,
    release: Release,
    camber: Camber,
    bars: tuple[Bars, Bars],
) -> None:
    """`bars` are as developed at release, and later."""
    sheet, rules, geometry = calc.sheet, calc.rules, calc.member.geometry
    sheet.begin("handling", CHAPTER, "The girder about its weak axis", "lifting")
    if not rules.check_handling:
        title = "Lifting and hauling"
        if calc.edition.stability_required:
            sheet.rule(
                "handling.stability",
                title,
                STABILITY,
                "not checked",
                "This edition requires it, but the criteria leave it out.",
            )
        else:
            sheet.rule(
                "handling.stability",
                title,
                PRACTICE,
                "not applicable",
                "This edition does not require it, and the criteria leave it out.",
            )
        return

    I_y = sheet.put(
        "handling.lateral_inertia",
        "Lateral moment of inertia",
        "I_y",
        kinds.INERTIA,
        geometry.lateral_inertia,
        "From the outline.",
    )
    top = 2 * max(x for x, y in geometry.rings[0] if y >= 0.75 * s.h)
    S_yt = sheet.calc(
        "handling.s_top",
        lateral_modulus,
        I_y,
        top,
        symbol="S_yt",
        label="Lateral modulus, top flange",
    )
    S_yb = sheet.calc(
        "handling.s_bottom",
        lateral_modulus,
        I_y,
        geometry.bottom_width,
        symbol="S_yb",
        label="Lateral modulus, bottom flange",
    )
    factors = (
        sheet.put(
            "limit.handling.cracking",
            "Least safety against cracking",
            "FS_cr_req",
            kinds.FACTOR,
            rules.safety_cracking,
        ),
        sheet.put(
            "limit.handling.failure",
            "Least safety against failure or rollover",
            "FS_f_req",
            kinds.FACTOR,
            rules.safety_failure,
        ),
    )
    girder = _Girder(calc, dead, s.h, I_y, S_yt, S_yb)
    _lift(girder, m, s, release, camber, bars[0], factors)
    _haul(girder, m, s, strands, lost, camber, bars[1], factors)
