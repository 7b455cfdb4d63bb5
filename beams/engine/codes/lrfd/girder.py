"""The whole check of one simple span, top to bottom."""

from dataclasses import dataclass

import numpy as np

from beams.engine.codes.girder import stations
from beams.engine.codes.girder.advice import ADVICE
from beams.engine.codes.girder.bars import Bars, longitudinal_bars
from beams.engine.codes.girder.calculation import CHAPTERS
from beams.engine.codes.girder.camber import camber
from beams.engine.codes.girder.construction_stresses import erection, release
from beams.engine.codes.girder.dead_loads import DeadLoads, dead_loads
from beams.engine.codes.girder.debonding import debonding
from beams.engine.codes.girder.development import development_length
from beams.engine.codes.girder.envelope import eccentricity_envelope
from beams.engine.codes.girder.handling import handling
from beams.engine.codes.girder.haunch import haunch
from beams.engine.codes.girder.losses import Losses
from beams.engine.codes.girder.materials import Materials, materials
from beams.engine.codes.girder.sections import Sections, gross_section, sections
from beams.engine.codes.girder.service_stresses import Service, service_stresses
from beams.engine.codes.girder.strands import (
    StrandGroups,
    detailing,
    strand_groups,
    transfer_length,
)
from beams.engine.codes.girder.transverse import transverse_ties
from beams.engine.codes.lrfd import end_zone, tie
from beams.engine.codes.lrfd.calculation import Calculation
from beams.engine.codes.lrfd.combinations import (
    Shears,
    factored_moments,
    factored_shears,
    service_3_factor,
)
from beams.engine.codes.lrfd.deflection import live_load_deflection
from beams.engine.codes.lrfd.distribution import Distribution, distribution
from beams.engine.codes.lrfd.editions import EDITIONS
from beams.engine.codes.lrfd.fatigue import fatigue
from beams.engine.codes.lrfd.flexure import Flexure, approximate_flexure
from beams.engine.codes.lrfd.flexure_checks import flexural_resistance, minimum_reinforcement
from beams.engine.codes.lrfd.interface import interface_shear
from beams.engine.codes.lrfd.live_loads import LiveEffects, live_moments
from beams.engine.codes.lrfd.losses import losses
from beams.engine.codes.lrfd.principal_tension import principal_tension
from beams.engine.codes.lrfd.reactions import reactions
from beams.engine.codes.lrfd.shear import shear_resistance
from beams.engine.codes.lrfd.shear_model import ShearModel, shear_model
from beams.engine.document import BeamDocument
from beams.engine.document.placement import place_strands
from beams.engine.document.span import Span
from beams.engine.mechanics.member import Member
from beams.engine.sheet import Sheet, Stations
from beams.engine.sheet.functions import cot
from beams.engine.sheet.symbols import Real


@dataclass(frozen=True, eq=False)
class _Analysis:
    """As much as it takes to find the stations that depend on the answer."""

    calc: Calculation
    materials: Materials
    sections: Sections
    strands: StrandGroups
    bars: tuple[Bars, Bars]  # as developed at release, and later
    dead: DeadLoads
    distribution: Distribution
    live: LiveEffects

    shears: Shears
    losses: Losses
    flexure: Flexure
    shear: ShearModel
    service: Service
    V_s: Real
    minimum_gap: Real


def _analyse(document: BeamDocument, span: Span, at: Stations, final: bool) -> _Analysis:
    edition = EDITIONS[document.rules.specification]
    member = Member(document, span, at, transfer_length(document.strand.diameter))
    calc = Calculation(
        document, span, document.rules, edition, member, Sheet(at, edition.cite, ADVICE)
    )
    m = materials(calc)
    h, gross = gross_section(calc)
    strands = strand_groups(calc, gross.centroid)
    s = sections(calc, m, h, gross, strands)
    bars = longitudinal_bars(calc, m, at_release=True), longitudinal_bars(calc, m, at_release=False)
    dead = dead_loads(calc)
    g = distribution(calc, m)
    live = live_moments(calc, g, dead.transient)
    M_u = factored_moments(calc, dead, live)
    shears = factored_shears(calc, dead, g, final and any(row.harped for row in span.strands))
    lost = losses(calc, m, s, strands, dead)
    flexure = approximate_flexure(calc, m, s, lost.f_pe, bars[1])
    shear = shear_model(calc, m, s, lost.f_pe, bars[1], flexure, M_u, shears)
    service = service_stresses(
        calc, m, s, strands, dead, lost, live.design, lambda: service_3_factor(calc)
    )
    phi_f, M_r = flexural_resistance(calc, m, s, lost.f_pe, bars[1], flexure, M_u, final)
    gap = minimum_reinforcement(calc, m, s, dead, service.prestress.stresses.bottom, M_u, M_r)
    V_s = shear_resistance(calc, m, shear)
    if final or edition.shear == "tables":  # whose steps make the trial look for its peaks
        tie.along_span(calc, s.h_c, bars[1], flexure, shear, V_s, M_u, phi_f)
    return _Analysis(
        calc, m, s, strands, bars, dead, g, live, shears, lost, flexure, shear, service, V_s, gap
    )


def _stations(document: BeamDocument, span: Span, divisions: int) -> Stations:
    tables = EDITIONS[document.rules.specification].shear == "tables"
    d_b = document.strand.diameter
    at = stations.layout(document, span, transfer_length(d_b), divisions)
    trial = _analyse(
        document, span, at.stations(stations.critical_trials(document, span, tables)), False
    )
    reach = trial.shear.d_v * (np.maximum(0.5 * cot(trial.shear.theta), 1) if tables else 1)
    f_ps = (
        trial.flexure.f_ps
        if document.rules.flexure == "approximate"
        else trial.materials.f_pu + 0 * reach
    )
    l_d = {
        row.debond: development_length(kappa, f_ps, trial.losses.f_pe, d_b)
        for row, kappa in zip(span.strands, trial.flexure.kappa[:, 0], strict=True)
    }
    stations.locate(at, trial.calc, reach, l_d, stations.bar_ends(trial.bars))
    stations.crossings(at, trial.calc, trial.minimum_gap)
    # These ratios can peak at a corner or a step that no input marks.
    uneven = ("shear.strength", "tie.span") if tables else ("shear.strength",)
    for check in (check for topic in trial.calc.sheet.topics for check in topic.checks):
        if check.id in uneven and check.ratios is not None:
            stations.refine(at, trial.calc, check.ratios, 4 if tables else 2)
    return at.stations()


def check_span(document: BeamDocument, span: Span, divisions: int = stations.DIVISIONS) -> Sheet:
    a = _analyse(document, span, _stations(document, span, divisions), True)
    calc, m, s, strands, dead, lost = a.calc, a.materials, a.sections, a.strands, a.dead, a.losses
    early_bars, bars = a.bars
    offsets = place_strands(document.girder.section, span.strands)

    reactions(calc, dead, a.distribution)
    detailing(calc, m, strands, offsets)
    debonding(calc, offsets, a.flexure.f_ps, lost.f_pe)
    released = release(calc, m, s, strands, dead, lost, early_bars)
    erection(calc, m, s, strands, dead, lost, bars)
    fatigue(calc, m, s, a.service, a.live)
    principal_tension(calc, m, s, a.service, a.shears, a.shear.local_V_p, a.live.design)
    eccentricity_envelope(calc, s, strands.e, released, a.service)
    tie.at_bearings(calc, s.h_c, lost.f_pe, bars, a.flexure, a.shear, a.V_s, a.shears.V_u)
    interface_shear(calc, m, s, a.shears, a.shear)
    end_zone.splitting(calc, lost.elastic.f_pbt)
    end_zone.confinement(calc)
    end_zone.flange_tie(calc, offsets, a.shears.V_u)
    cambers = camber(calc, m, s, strands, dead, lost)
    haunch(calc, cambers.after_deck)
    live_load_deflection(calc, m.E_c, s.composite.inertia, a.distribution, dead.pedestrians)
    handling(calc, m, s, strands, dead, lost, released, cambers, a.bars)
    transverse_ties(calc, document.cross_section == "g" and document.bridge.joints == "unit")
    calc.sheet.topics.sort(key=lambda topic: CHAPTERS.index(topic.chapter))
    return calc.sheet
