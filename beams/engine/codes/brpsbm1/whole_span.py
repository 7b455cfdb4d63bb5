"""The whole check of one simple span, top to bottom."""

from beams.engine.codes.brpsbm1 import stations, stresses
from beams.engine.codes.brpsbm1.basis import CODE
from beams.engine.codes.brpsbm1.deflections import deflections
from beams.engine.codes.brpsbm1.end_zone import end_zone
from beams.engine.codes.brpsbm1.flexure import flexure, flexure_checks
from beams.engine.codes.brpsbm1.girder import girder
from beams.engine.codes.brpsbm1.oversights import oversights
from beams.engine.codes.brpsbm1.prestress import prestress
from beams.engine.codes.brpsbm1.shear import shear
from beams.engine.codes.girder.advice import ADVICE
from beams.engine.codes.girder.calculation import CHAPTERS, Calculation
from beams.engine.document import BeamDocument
from beams.engine.document.span import Span
from beams.engine.mechanics.member import Member
from beams.engine.sheet import Sheet, Stations

_END_TENSION = "Harp or debond more strands, or add top strands."
_ADVICE = ADVICE | {
    "release.tension": _END_TENSION,
    "service.end": _END_TENSION,
    "flexure.minimum": "Add strands low in the section.",
    "interface.strength": "Close up the stirrups, or add interface legs.",
    "end.splitting": "Use larger or closer splitting bars, within d/4 of the end.",
}


def calculation(document: BeamDocument, span: Span, at: Stations) -> Calculation:
    member = Member(document, span, at, CODE.transfer_length(document.strand.diameter))
    return Calculation(document, span, document.rules, CODE, member, Sheet(at, CODE.cite, _ADVICE))


def _stations(document: BeamDocument, span: Span) -> Stations:
    trial = calculation(document, span, stations.twentieth_points(span))
    g = girder(trial)
    p = prestress(trial, g)
    return stations.every_station(span, p.transfers, flexure(trial, g, p, 0.0).l_d)


def check_span(document: BeamDocument, span: Span) -> Sheet:
    calc = calculation(document, span, _stations(document, span))
    g = girder(calc)
    p = prestress(calc, g)
    s = stresses.stresses(calc, g, p)
    stresses.end_stress(calc, p, s)
    stresses.envelope(calc, g, p, s)
    stresses.strand_range(calc, g, p, s)
    f = flexure(calc, g, p, s.final_prestress.bottom)
    flexure_checks(calc, g, f)
    v = shear(calc, g, p, f.force)
    end_zone(calc, g, p)
    deflections(calc, g, p)
    oversights(calc, g, p, s, f, v)
    calc.sheet.topics.sort(key=lambda topic: CHAPTERS.index(topic.chapter))
    return calc.sheet
