"""What our own search for a design needs from this method: its checks on many patterns."""

from beams.engine.codes.brpsbm1.basis import CODE
from beams.engine.codes.brpsbm1.flexure import flexure, flexure_checks
from beams.engine.codes.brpsbm1.girder import girder
from beams.engine.codes.brpsbm1.prestress import prestress
from beams.engine.codes.brpsbm1.stresses import stresses
from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.pattern_rules import PatternRules, rules_of
from beams.engine.document import BeamDocument
from beams.engine.mechanics.trials import Trials
from beams.engine.sheet import Sheet
from beams.engine.units import kinds


def pattern_rules(document: BeamDocument) -> PatternRules:
    return rules_of(CODE, document)


def screen(trials: Trials) -> Sheet:
    """The checks of stress and flexure, by the very functions that check one girder."""
    document = trials.document
    calc = Calculation(document, trials.span, document.rules, CODE, trials, Sheet(trials.stations))
    g = girder(calc)
    p = prestress(calc, g)
    s = stresses(calc, g, p)
    # Top bars earn no higher limit here, so the limit without them is the only one.
    calc.sheet.put("limit.release.tension_plain", "", "", kinds.STRESS, s.initial_limits.top)
    flexure_checks(calc, g, flexure(calc, g, p, s.final_prestress.bottom))
    return calc.sheet
