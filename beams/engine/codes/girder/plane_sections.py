"""Nominal flexural resistance by strain compatibility."""

from beams.engine.codes.girder.bars import Bars
from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.materials import Materials
from beams.engine.codes.girder.sections import Sections
from beams.engine.mechanics import strain_compatibility as planes
from beams.engine.sheet import equation
from beams.engine.sheet.symbols import Array, Force, Length, Moment, Real
from beams.engine.units import kinds

CHAPTER = "Flexure"


@equation("M_n", "5.6.3.2.2")
def nominal_moment(T: Force, d_e: Length, d_c: Length) -> Moment:
    """Nominal resistance."""
    return T * (d_e - d_c)


def by_strains(
    calc: Calculation,
    m: Materials,
    s: Sections,
    f_pe: Real,
    bars: Bars,
    block: planes.StressBlock,
    by_bond: Array,
) -> tuple[Real, Real, Real]:
    """The moment, and the depths of the axis and the steel. `by_bond` caps each row's stress."""
    sheet, strands, rebar, id = (
        calc.sheet,
        calc.member.strands,
        calc.document.rebar,
        "flexure.strains",
    )
    table = (f"{id}.c", f"{id}.force", f"{id}.nominal", "flexure.approximate")
    sheet.begin(
        "strain_compatibility",
        CHAPTER,
        "Resistance by strain compatibility",
        "strength",
        table=table,
    )
    sheet.note(
        "Plane sections on the true outline, each concrete at its own strength, and every strand "
        "and bar at its own strain. "
        "Strands follow the power formula of the PCI manual, 8.2.2.5, up to the stress that bond "
        "allows."
    )
    steels = [
        planes.Steel(
            area=strands.area * (strands.bonded & strands.permanent),
            depth=s.h_c - strands.height,
            prestrain=f_pe * strands.transferred / m.E_p,
            stress=planes.power_formula(m.E_p, m.f_py, m.f_pu),
            greatest_stress=by_bond,
            strain_limit=planes.STRAND_STRAIN_LIMIT,
        )
    ]
    if bars:
        area = bars.area * bars.developed(calc.member.from_end)
        steels.append(
            planes.Steel(
                area,
                s.h_c - bars.height,
                0.0,
                planes.elastic_plastic(rebar.modulus, rebar.fy),
                rebar.fy,
            )
        )
    found = planes.strain_compatibility(block, steels)
    if found.at_strain_limit[calc.midspan].any():
        sheet.note(
            "At midspan the lowest strands reach their strain limit of 0.035 before the concrete "
            "crushes, and the curvature is held to that."
        )
    c = sheet.put(
        f"{id}.c",
        "Neutral axis depth",
        "c",
        kinds.LENGTH,
        found.neutral_axis,
        "Solved for equilibrium.",
        article="5.6.3.2.5",
    )
    T = sheet.put(
        f"{id}.force",
        "Net force in the steel",
        "T",
        kinds.FORCE,
        found.force,
        "Equal to that in the concrete.",
    )
    d_e = sheet.put(f"{id}.de", "Depth to that force", "d_e", kinds.LENGTH, found.steel_depth)
    d_c = sheet.put(
        f"{id}.block_centroid",
        "Depth to the concrete's resultant",
        "d_c",
        kinds.LENGTH,
        found.concrete_depth,
    )
    return sheet.calc(f"{id}.nominal", nominal_moment, T, d_e, d_c, symbol="M_n_sc"), c, d_e
