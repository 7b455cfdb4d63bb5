"""Where the 2000 edition of AREMA's chapter 8 departs from the Standard Specifications.

Its limits and factors are criteria: see library/profiles.toml.
"""

from dataclasses import replace

from beams.engine.codes import standard
from beams.engine.codes.arema.live_loads import railroad_traffic
from beams.engine.codes.girder.stations import DIVISIONS
from beams.engine.codes.standard.editions import ARTICLES, SEVENTEENTH
from beams.engine.document import BeamDocument
from beams.engine.document.span import Span
from beams.engine.mechanics.trials import Trials
from beams.engine.sheet import Sheet, equation
from beams.engine.sheet.functions import least
from beams.engine.sheet.symbols import (
    Force,
    Length,
    Moment,
    Ratio,
    SteelArea,
    SteelStress,
    Stress,
)


@equation("f_su", "AREMA Eq. 17-2")
def strand_stress(f_pu: SteelStress, rho: Ratio, f_c: Stress) -> SteelStress:
    """Strand stress at nominal strength."""
    return f_pu * (1 - 0.5 * rho * f_pu / f_c)


@equation("M_n_r", "AREMA Eq. 17-4")
def rectangular_moment(A_ps: SteelArea, f_su: SteelStress, d: Length, a: Length) -> Moment:
    """Nominal strength of a rectangular section."""
    return A_ps * f_su * (d - a / 2)


@equation("V_c_s", "AREMA Eq. 17-9", "ksi and in")
def simplified_shear(v_0: Stress, V_u: Force, d: Length, M_u: Moment, b_w: Length) -> Force:
    """The simplified strength, for comparison."""
    return least(0.6 * v_0 + 0.700 * least(V_u * d / M_u, 1), 5 * v_0) * b_w * d


# What is not here is borrowed from the Standard Specifications, and is cited as theirs.
_OWN = {
    "5.4.2.4-1": "AREMA 2.23.4", "4.6.2.2.1": "AREMA 2.2.3", "5.9.2.2": "AREMA 17.6.5",
    "5.9.2.3.1a": "AREMA 17.6.4", "5.9.2.3.1b": "AREMA 17.6.4", "5.9.2.3.2a": "AREMA 17.6.4",
    "5.9.2.3.2b": "AREMA 17.6.4", "5.9.3.2.3a": "AREMA Eq. 17-16", "creep loss": "AREMA Eq. 17-18",
    "shrinkage loss": "AREMA part 17", "relaxation loss": "AREMA Eq. 17-21",
    "2.5.2.6.2": "AREMA 17.6.7a", "Standard 3.22.1": "AREMA 2.2.4", "Standard 9.14": "AREMA 17.5.2",
    "Standard 9.17.1": "AREMA 17.5.4", "Standard 9.17.2": "AREMA 17.5.4",
    "Standard 9.18.1": "AREMA 17.5.4", "Standard 9.18.2": "AREMA part 17",
    "Standard 9.20.1.3": "AREMA Eq. 17-8", "Standard 9.20.1.4": "AREMA 17.5.9b",
    "Standard 9.20.2.1": "AREMA 17.5.9c", "Standard 9.20.2.2": "AREMA Eq. 17-10",
    "Standard 9.20.2.3": "AREMA Eq. 17-11", "Standard 9.20.2.4": "AREMA 17.5.9c",
    "Standard 9.20.3.1": "AREMA 17.5.9d", "Standard 9.20.3.2": "AREMA 17.5.9d",
}  # fmt: skip

EDITION_2000 = replace(
    SEVENTEENTH,
    title="AREMA Manual for Railway Engineering (2000), chapter 8, parts 2 and 17",
    articles=ARTICLES | _OWN,
    service_tension=(0.0, 0.0),
    traffic=railroad_traffic,
    half_permanent=False,
    strand_stress=strand_stress,
    rectangular_moment=rectangular_moment,
    index_limit=0.30,
    minimum_waived=False,
    simplified_shear=simplified_shear,
)


def check_span(document: BeamDocument, span: Span, divisions: int = DIVISIONS) -> Sheet:
    return standard.check_span(document, span, divisions, EDITION_2000)


def screen(trials: Trials) -> Sheet:
    return standard.screen(trials, EDITION_2000)
