"""The band within which the strands' centroid keeps the stresses within their limits."""

import numpy as np

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.construction_stresses import Release
from beams.engine.codes.girder.sections import Sections
from beams.engine.codes.girder.service_stresses import CHAPTER, Service
from beams.engine.sheet import Diagram, equation
from beams.engine.sheet.functions import least
from beams.engine.sheet.symbols import Force, Length, Real, SectionModulus, Stress


@equation("e_max")
def greatest_eccentricity(
    e: Length,
    f_t: Stress,
    f_lim_t: Stress,
    S_t: SectionModulus,
    f_lim_c: Stress,
    f_b: Stress,
    S_b: SectionModulus,
    P_i: Force,
) -> Length:
    """Greatest eccentricity, for release."""
    return e + least((f_t - f_lim_t) * S_t, (f_lim_c - f_b) * S_b) / P_i


@equation("e_min")
def least_eccentricity(
    e: Length, f_b_III: Stress, f_lim_t: Stress, S_b: SectionModulus, P_e: Force
) -> Length:
    """Least eccentricity."""
    return e - (f_b_III - f_lim_t) * S_b / P_e


def eccentricity_envelope(
    calc: Calculation, s: Sections, e: Real, release: Release, service: Service
) -> None:
    sheet, limits = calc.sheet, ("envelope.greatest", "envelope.least")
    diagram = Diagram("Eccentricity envelope", ("strand.eccentricity",), limits)
    sheet.begin(
        "envelope",
        CHAPTER,
        "Eccentricity envelope",
        "service",
        table=("strand.eccentricity", *limits),
        diagram=diagram,
    )
    sheet.note("For the present forces. Within the transfer length there is no band.")
    e = np.where(calc.member.between("transfer"), e, np.nan)
    top, bottom = release.stresses
    terms = (
        top,
        release.tension_limit,
        s.release.S_t,
        release.compression_limit,
        bottom,
        s.release.S_b,
    )
    sheet.calc(limits[0], greatest_eccentricity, e, *terms, release.prestress.force)
    sheet.calc(
        limits[1],
        least_eccentricity,
        e,
        service.service_3,
        service.tension_limit,
        s.girder.S_b,
        service.prestress.force,
        label=f"Least eccentricity, for {calc.edition.service_states[1]}",
    )
