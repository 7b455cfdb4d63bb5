"""What a search for a design needs from this code: its checks on many patterns, and its rules."""

from beams.engine.codes.girder.bars import longitudinal_bars
from beams.engine.codes.girder.construction_stresses import erection, release
from beams.engine.codes.girder.dead_loads import dead_loads
from beams.engine.codes.girder.materials import materials
from beams.engine.codes.girder.pattern_rules import PatternRules, rules_of
from beams.engine.codes.girder.sections import gross_section, sections
from beams.engine.codes.girder.service_stresses import service_stresses
from beams.engine.codes.girder.strands import strand_groups
from beams.engine.codes.standard.combinations import factored_moments
from beams.engine.codes.standard.editions import SEVENTEENTH
from beams.engine.codes.standard.flexure import approximate_flexure
from beams.engine.codes.standard.flexure_checks import flexural_strength
from beams.engine.codes.standard.losses import losses
from beams.engine.codes.standard.provisions import Calculation, Provisions
from beams.engine.document import BeamDocument
from beams.engine.mechanics.trials import Trials
from beams.engine.sheet import Sheet


def pattern_rules(document: BeamDocument) -> PatternRules:
    return rules_of(SEVENTEENTH, document)


def screen(trials: Trials, code: Provisions = SEVENTEENTH) -> Sheet:
    """The checks of stress and flexure, by the very functions that check one girder."""
    document = trials.document
    calc = Calculation(document, trials.span, document.rules, code, trials, Sheet(trials.stations))
    m = materials(calc)
    h, gross = gross_section(calc)
    strands = strand_groups(calc, gross.centroid)
    s = sections(calc, m, h, gross, strands)
    early_bars, bars = (longitudinal_bars(calc, m, at_release=early) for early in (True, False))
    dead = dead_loads(calc)
    moments = factored_moments(calc, dead, code.traffic(calc, dead))
    lost = losses(calc, m, s, strands, dead)
    release(calc, m, s, strands, dead, lost, early_bars)
    erection(calc, m, s, strands, dead, lost, bars)
    service_stresses(calc, m, s, strands, dead, lost, moments.live)
    flexure = approximate_flexure(calc, m, s, lost.f_pe)
    flexural_strength(calc, m, s, lost.f_pe, bars, flexure, moments.factored, both=False)
    return calc.sheet
