"""The whole check of one simple span by service stresses and load factors, top to bottom."""

from dataclasses import dataclass

import numpy as np

from beams.engine.codes.girder import fibre_stresses as fibres
from beams.engine.codes.girder import stations
from beams.engine.codes.girder.advice import ADVICE
from beams.engine.codes.girder.bars import Bars, longitudinal_bars
from beams.engine.codes.girder.calculation import CHAPTERS
from beams.engine.codes.girder.camber import camber
from beams.engine.codes.girder.construction_stresses import erection, release
from beams.engine.codes.girder.dead_loads import DeadLoads, dead_loads
from beams.engine.codes.girder.debonding import debonding
from beams.engine.codes.girder.deflection import begin_deflection, limit_deflection
from beams.engine.codes.girder.development import development_length
from beams.engine.codes.girder.envelope import eccentricity_envelope
from beams.engine.codes.girder.handling import handling
from beams.engine.codes.girder.haunch import haunch
from beams.engine.codes.girder.losses import Losses
from beams.engine.codes.girder.materials import Materials, materials
from beams.engine.codes.girder.reactions import dead_reactions
from beams.engine.codes.girder.sections import Sections, gross_section, sections
from beams.engine.codes.girder.service_stresses import (
    CHAPTER,
    COMPRESSION,
    Service,
    service_stresses,
)
from beams.engine.codes.girder.strands import StrandGroups, detailing, strand_groups
from beams.engine.codes.girder.transverse import transverse_ties
from beams.engine.codes.standard.combinations import Shears, factored_moments, factored_shears
from beams.engine.codes.standard.editions import SEVENTEENTH
from beams.engine.codes.standard.end_zone import anchorage_zone
from beams.engine.codes.standard.flexure import Flexure, approximate_flexure
from beams.engine.codes.standard.flexure_checks import flexural_strength, minimum_reinforcement
from beams.engine.codes.standard.interface import horizontal_shear
from beams.engine.codes.standard.losses import losses
from beams.engine.codes.standard.provisions import Calculation, Provisions, Traffic
from beams.engine.codes.standard.shear import (
    Web,
    concrete_strength,
    critical_offset,
    shear_strength,
)
from beams.engine.document import BeamDocument
from beams.engine.document.placement import place_strands
from beams.engine.document.span import Span
from beams.engine.mechanics.member import Member
from beams.engine.sheet import Sheet, Stations, equation
from beams.engine.sheet.entries import value_at
from beams.engine.sheet.symbols import Moment, Real, SectionModulus, Stress

_ADVICE = ADVICE | {
    "flexure.strength": (
        f"{ADVICE['flexure.strength']} If it is over-reinforced, strengthen the compression flange."
    ),
    "shear.strength": (
        "Close up the stirrups in that zone, or use a larger bar. If they already add the most "
        "that they may, raise f′c or choose a wider web."
    ),
    "end.splitting": "Use larger or closer splitting bars, within d/4 of the end.",
    "end.confinement": "Enter confinement bars over the length needed.",
}


@equation("f_t_H", COMPRESSION)
def half_permanent(f_t_D: Stress, M_LL: Moment, S_tc: SectionModulus) -> Stress:
    """Top, live load and half the permanent stress."""
    return 0.5 * f_t_D + M_LL / S_tc


@dataclass(frozen=True, eq=False)
class _Analysis:
    """As much as it takes to find the stations that depend on the answer."""

    calc: Calculation
    materials: Materials
    sections: Sections
    strands: StrandGroups
    bars: tuple[Bars, Bars]  # as developed at release, and later
    dead: DeadLoads
    traffic: Traffic
    shears: Shears
    losses: Losses
    service: Service
    flexure: Flexure
    M_u: Real
    web: Web


def _half_permanent(calc: Calculation, s: Sections, service: Service, M_LL: Real) -> None:
    sheet, title = calc.sheet, "Compression, live and half of permanent"
    sheet.begin("fatigue", CHAPTER, title, "service", table=("stress.fatigue.top",))
    top = sheet.calc("stress.fatigue.top", half_permanent, service.permanent.top, M_LL, s.final.S_t)
    k_c = calc.rules.half_permanent_compression
    limit = sheet.calc("limit.fatigue.compression", fibres.compression_limit, k_c, service.f_c)
    sheet.check("fatigue.compression", title, COMPRESSION, top, limit)


def _analyse(document: BeamDocument, span: Span, at: Stations, code: Provisions) -> _Analysis:
    member = Member(document, span, at, code.transfer_length(document.strand.diameter))
    calc = Calculation(document, span, document.rules, code, member, Sheet(at, code.cite, _ADVICE))
    m = materials(calc)
    h, gross = gross_section(calc)
    strands = strand_groups(calc, gross.centroid)
    s = sections(calc, m, h, gross, strands)
    bars = longitudinal_bars(calc, m, at_release=True), longitudinal_bars(calc, m, at_release=False)
    dead = dead_loads(calc)
    traffic = code.traffic(calc, dead)
    moments = factored_moments(calc, dead, traffic)
    shears = factored_shears(calc, dead, traffic)
    lost = losses(calc, m, s, strands, dead)
    service = service_stresses(calc, m, s, strands, dead, lost, moments.live)
    if code.half_permanent:
        _half_permanent(calc, s, service, moments.live)
    flexure = approximate_flexure(calc, m, s, lost.f_pe)
    web = concrete_strength(
        calc, m, s, dead, lost.f_pe, service.prestress, flexure, moments, shears
    )
    shear_strength(calc, s, web)
    return _Analysis(
        calc,
        m,
        s,
        strands,
        bars,
        dead,
        traffic,
        shears,
        lost,
        service,
        flexure,
        moments.factored,
        web,
    )


def _stations(document: BeamDocument, span: Span, divisions: int, code: Provisions) -> Stations:
    d_b = document.strand.diameter
    at = stations.layout(document, span, code.transfer_length(d_b), divisions)
    trial = _analyse(document, span, at.stations(), code)
    beyond_face = trial.sections.h_c / 2 + critical_offset(trial.calc) - span.bearing_length / 2
    reach = np.full_like(trial.calc.sheet.stations.x, max(beyond_face, 0))
    l_d = {
        row.debond: development_length(kappa, trial.flexure.f_ps, trial.losses.f_pe, d_b)
        for row, kappa in zip(span.strands, trial.flexure.kappa[:, 0], strict=True)
    }
    stations.locate(at, trial.calc, reach, l_d, stations.bar_ends(trial.bars))
    # This ratio can peak at a corner that no input marks.
    for check in (check for topic in trial.calc.sheet.topics for check in topic.checks):
        if check.id == "shear.strength" and check.ratios is not None:
            stations.refine(at, trial.calc, check.ratios, 2)
    return at.stations()


def check_span(
    document: BeamDocument,
    span: Span,
    divisions: int = stations.DIVISIONS,
    code: Provisions = SEVENTEENTH,
) -> Sheet:
    a = _analyse(document, span, _stations(document, span, divisions, code), code)
    calc, m, s, strands, dead, lost = a.calc, a.materials, a.sections, a.strands, a.dead, a.losses
    early_bars, bars = a.bars
    offsets = place_strands(document.girder.section, span.strands)

    dead_reactions(calc, dead)
    a.traffic.reactions(calc)
    detailing(calc, m, strands, offsets)
    debonding(calc, offsets, a.flexure.f_ps, lost.f_pe)
    released = release(calc, m, s, strands, dead, lost, early_bars)
    erection(calc, m, s, strands, dead, lost, bars)
    eccentricity_envelope(calc, s, strands.e, released, a.service)
    M_r = flexural_strength(calc, m, s, lost.f_pe, bars, a.flexure, a.M_u)
    minimum_reinforcement(calc, m, s, dead, a.service.prestress.stresses.bottom, a.M_u, M_r)
    horizontal_shear(calc, a.traffic, a.shears, a.web)
    anchorage_zone(calc, lost.elastic.f_pbt, a.web.d[0])
    cambers = camber(calc, m, s, strands, dead, lost)
    haunch(calc, cambers.after_deck)
    begin_deflection(calc)
    sag = a.traffic.deflection(calc, m.E_c, value_at(s.composite.inertia, calc.midspan))
    limit_deflection(calc, sag, dead.pedestrians)
    handling(calc, m, s, strands, dead, lost, released, cambers, a.bars)
    transverse_ties(calc, relied_on=False)
    calc.sheet.topics.sort(key=lambda topic: CHAPTERS.index(topic.chapter))
    return calc.sheet
