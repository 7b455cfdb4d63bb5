"""What a search for a design needs from this code: its checks on many patterns, and its rules."""

from beams.engine.codes.girder.bars import longitudinal_bars
from beams.engine.codes.girder.construction_stresses import erection, release
from beams.engine.codes.girder.dead_loads import dead_loads
from beams.engine.codes.girder.materials import materials
from beams.engine.codes.girder.pattern_rules import PatternRules, rules_of
from beams.engine.codes.girder.sections import gross_section, sections
from beams.engine.codes.girder.service_stresses import service_stresses
from beams.engine.codes.girder.strands import strand_groups
from beams.engine.codes.lrfd.calculation import Calculation
from beams.engine.codes.lrfd.combinations import factored_moments, service_3_factor
from beams.engine.codes.lrfd.distribution import distribution
from beams.engine.codes.lrfd.editions import EDITIONS
from beams.engine.codes.lrfd.flexure import approximate_flexure
from beams.engine.codes.lrfd.flexure_checks import flexural_resistance, minimum_reinforcement
from beams.engine.codes.lrfd.live_loads import live_moments
from beams.engine.codes.lrfd.losses import losses
from beams.engine.document import BeamDocument
from beams.engine.mechanics.trials import Trials
from beams.engine.sheet import Sheet


def pattern_rules(document: BeamDocument) -> PatternRules:
    return rules_of(EDITIONS[document.rules.specification], document)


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
    service = service_stresses(
        calc, m, s, strands, dead, lost, live.design, lambda: service_3_factor(calc)
    )
    flexure = approximate_flexure(calc, m, s, lost.f_pe, bars)
    M_r = flexural_resistance(calc, m, s, lost.f_pe, bars, flexure, M_u, False)[1]
    minimum_reinforcement(calc, m, s, dead, service.prestress.stresses.bottom, M_u, M_r)
    return calc.sheet
