"""Cases about the flexural strength of one cross-section.

For the approximate methods it is put in a girder, long enough to develop its strands, that goes
through the ordinary check. Strain compatibility takes prestrains that no girder could be given, so
it calls the check's own solver.
"""

from typing import Any

import numpy as np

from beams.engine import BeamDocument, check, parse_document
from beams.engine.codes.standard.flexure_checks import stress_block
from beams.engine.mechanics import strain_compatibility as planes
from beams.engine.mechanics.geometry import geometry_of
from beams.engine.sheet import Landmark, Sheet, SpanResult, Stations
from beams.engine.units import kinds


def _girder(given: dict[str, Any]) -> BeamDocument:
    strengths = {"fci": f"{given['fc']} ksi", "fc": f"{given['fc']} ksi"}
    rows = [{"count": count, "height": f"{height} in"} for count, height in given["strands"]]
    return parse_document(
        {
            "profile": given.get("profile", "standard-17"),
            "bridge": {"girders": 7, "spacing": given["section"]["dimensions"]["top_width"]},
            "deck": {"kind": "none"},
            "girder": {"section": given["section"], "concrete": strengths},
            "strand": {"diameter": given["diameter"]},
            "spans": [{"length": "100 ft", "strands": rows, "stirrups": [{"spacing": "12 in"}]}],
            "criteria": given.get("criteria", {}),
        }
    )


def _by_strains(given: dict[str, Any], document: BeamDocument) -> SpanResult:
    section, strand, rebar = document.girder.section, document.strand, document.rebar
    thickness, width, f_cd = given.get("topping", (0.0, 0.0, given["fc"]))
    block = stress_block(geometry_of(section.rings).widths, given["fc"], [(thickness, width)], f_cd)

    def layers(
        rows: list[list[float]], area: float, stress: float, is_strand: bool
    ) -> planes.Steel:
        count, height = np.array(rows, float).T[:, :, None]
        E, most = (strand.modulus, strand.fpu) if is_strand else (rebar.modulus, rebar.fy)
        law = (
            planes.power_formula(E, 0.9 * most, most)
            if is_strand
            else planes.elastic_plastic(E, most)
        )
        return planes.Steel(count * area, section.depth + thickness - height, stress / E, law, most)

    area = strand.standard_area or 0.0
    steels = {"strands": layers(given["strands"], area, given["effective_stress"], True)}
    for name, other in given.get("other_steel", {}).items():
        steels[name] = layers(other["rows"], other["area"], other["stress"], other["strand"])
    found = planes.strain_compatibility(block, list(steels.values()))

    sheet = Sheet(Stations.at(1.0, [Landmark(0.5, "0.5L", "0.5L")], ()))
    sheet.begin("strains", "Flexure", "Strain compatibility")
    values = [
        ("c", kinds.LENGTH, found.neutral_axis),
        ("a", kinds.LENGTH, block.depth_for(found.force)),
        ("beta_1", kinds.FACTOR, block.depth_factor(found.force)),
        ("nominal", kinds.MOMENT, found.moment),
    ]
    for name, steel in steels.items():
        strain = steel.prestrain + (steel.depth - found.neutral_axis) / found.radius
        values += [
            (f"{name}.strain", kinds.STRAIN, np.average(strain, 0, steel.area)),
            (f"{name}.stress", kinds.STEEL_STRESS, np.average(steel.stress(strain), 0, steel.area)),
        ]
    for id, kind, value in values:
        sheet.put(id, id, id, kind, value)
    return SpanResult(sheet)


def cross_section_example(given: dict[str, Any]) -> SpanResult:
    document = _girder(given)
    return check(document).spans[0] if "profile" in given else _by_strains(given, document)
