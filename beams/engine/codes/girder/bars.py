"""Longitudinal mild steel and its development: LRFD 5.10.8.2.1."""

from dataclasses import dataclass

import numpy as np

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.materials import Materials
from beams.engine.library import BARS
from beams.engine.sheet import equation
from beams.engine.sheet.functions import greatest, sqrt
from beams.engine.sheet.symbols import Array, Factor, Length, Real, SteelArea, SteelStress, Stress

END_COVER = 2.0


@equation("l_d", "5.10.8.2.1", "ksi and in")
def development_10th(d_b: Length, f_y: SteelStress, lam: Factor, f_c: Stress, k: Factor) -> Length:
    """Development length."""
    return greatest(0.17 * d_b * (f_y / (1.97 * lam * f_c**0.25)) ** 2 * k, 12)


@equation("l_d", "5.10.8.2.1", "ksi and in")
def development_2015(d_b: Length, f_y: SteelStress, lam: Factor, f_c: Stress, k: Factor) -> Length:
    """Development length."""
    return greatest(2.4 * d_b * f_y * k / (lam * sqrt(f_c)), 12)


@equation("l_d", "5.10.8.2.1", "ksi and in")
def development_to_2014(
    A_b: SteelArea, d_b: Length, f_y: SteelStress, lam: Factor, f_c: Stress, k: Factor
) -> Length:
    """Development length."""
    return greatest(greatest(1.25 * A_b * f_y / sqrt(f_c), 0.4 * d_b * f_y) * k / lam, 12)


@dataclass(frozen=True, eq=False)
class Bars:
    """Arrays have a line for each row of bars."""

    area: Array
    height: Array
    start: Array  # from the girder's end; far outside it for anchored bars
    stop: Array
    development: Array

    def __bool__(self) -> bool:
        return bool(self.area.size)

    def developed(self, from_end: Real) -> Array:
        """The share of each row's yield force that is developed at these distances from the end."""
        share: Array = np.clip(
            np.minimum(from_end - self.start, self.stop - from_end) / self.development, 0, 1
        )
        return share


def longitudinal_bars(calc: Calculation, m: Materials, at_release: bool) -> Bars:
    sheet, rebar, form, rows = calc.sheet, calc.document.rebar, calc.edition.bar_development, []
    f_c, when = (m.f_ci, "release") if at_release else (m.f_c, "service")
    if calc.span.bars:
        title = "Development of bars at release" if at_release else "Development of bars"
        sheet.begin(f"bars.{when}", "Materials and sections", title)
        sheet.note(
            "k allows for top bars and coating. No credit is taken for confinement or excess steel."
        )
    for number, row in enumerate(calc.span.bars, 1):
        size, top = BARS[row.bar], row.height > 12
        location = (
            (1.4 if top else 1.0)
            if form == "area"
            else 1.3
            if top or (form == "root" and f_c > 10)
            else 1.0
        )
        terms = (
            size.diameter,
            rebar.fy,
            m.lam_shear,
            f_c,
            min(location * (1.5 if rebar.epoxy_coated else 1), 1.7),
        )
        id, names = (
            f"bars.{when}.development.{number}",
            {"label": f"Row {number}, {row.count} {row.bar}"},
        )
        if form == "area":
            l_d = sheet.calc(id, development_to_2014, size.area, *terms, **names)
        else:
            l_d = sheet.calc(
                id, development_2015 if form == "root" else development_10th, *terms, **names
            )
        through = row.length is None or row.length >= calc.span.overall_length / 2
        start = -1e6 if row.anchored else END_COVER
        rows.append((row.count * size.area, row.height, start, 1e6 if through else row.length, l_d))
    return Bars(*np.array(rows, float).reshape(-1, 5).T[:, :, None])
