"""What a search for a design needs from this code: its checks on many patterns, and its rules."""

from collections.abc import Callable
from typing import NamedTuple

from beams.engine.codes.lrfd import debonding
from beams.engine.codes.lrfd.bars import longitudinal_bars
from beams.engine.codes.lrfd.calculation import Calculation
from beams.engine.codes.lrfd.combinations import factored_moments
from beams.engine.codes.lrfd.construction_stresses import erection, release
from beams.engine.codes.lrfd.dead_loads import dead_loads
from beams.engine.codes.lrfd.distribution import distribution
from beams.engine.codes.lrfd.editions import EDITIONS
from beams.engine.codes.lrfd.flexure import approximate_flexure
from beams.engine.codes.lrfd.flexure_checks import flexural_resistance, minimum_reinforcement
from beams.engine.codes.lrfd.live_loads import live_moments
from beams.engine.codes.lrfd.losses import losses
from beams.engine.codes.lrfd.materials import materials
from beams.engine.codes.lrfd.sections import gross_section, sections
from beams.engine.codes.lrfd.service_stresses import service_stresses
from beams.engine.codes.lrfd.strands import strand_groups, transfer_length
from beams.engine.document import BeamDocument
from beams.engine.mechanics.trials import Trials
from beams.engine.sheet import Sheet


class PatternRules(NamedTuple):
    """For proposing patterns. Whether one complies is still for the check to say."""

    transfer_length: float
    total_share: float  # that may be debonded
    row_share: float
    ending_together: Callable[[int], float]  # by the number debonded in all
    stagger: float
    longest: float
    scattered: bool  # debonded strands are kept apart, and out of the webs


def pattern_rules(document: BeamDocument) -> PatternRules:
    rules, d_b = document.rules, document.strand.diameter
    edition = EDITIONS[rules.specification]
    newer, L = edition.debonding != "percentages", document.spans[0].length
    return PatternRules(
        transfer_length=transfer_length(d_b),
        total_share=rules.debonded_total_limit,
        row_share=rules.debonded_row_limit,
        ending_together=lambda debonded: debonding.most_ending_together(edition, debonded, d_b),
        stagger=debonding.least_stagger(d_b) if newer else debonding.ONE_SECTION,
        longest=debonding.longest_debonding(L, 0.0)
        if newer and rules.limit_debond_length
        else L / 3,
        scattered=newer,
    )


def screen(trials: Trials) -> Sheet:
    """The checks of stress and flexure, by the very functions that check one girder."""
    document = trials.document
    edition = EDITIONS[document.rules.specification]
    calc = Calculation(
        document, trials.span, document.rules, edition, trials, Sheet(trials.stations)
    )
    m = materials(calc)
    h, gross = gross_section(calc)
    strands = strand_groups(calc, gross.centroid)
    s = sections(calc, m, h, gross, strands)
    early_bars, bars = (longitudinal_bars(calc, m, at_release=early) for early in (True, False))
    dead = dead_loads(calc)
    live = live_moments(calc, distribution(calc, m), dead.transient)
    M_u = factored_moments(calc, dead, live)
    lost = losses(calc, m, s, strands, dead)
    release(calc, m, s, strands, dead, lost, early_bars)
    erection(calc, m, s, strands, dead, lost, bars)
    service = service_stresses(calc, m, s, strands, dead, lost, live.design)
    flexure = approximate_flexure(calc, m, s, lost.f_pe, bars)
    M_r = flexural_resistance(calc, m, s, lost.f_pe, bars, flexure, M_u, False)[1]
    minimum_reinforcement(calc, m, s, dead, service.prestress.stresses.bottom, M_u, M_r)
    return calc.sheet
