"""A lifting and hauling example that gives one section's prestress, not a strand pattern.

It cannot be a beam file, so it goes through the functions that the engine itself calls.
"""

from dataclasses import replace
from typing import Any

from beams.engine.codes.girder import fibre_stresses as fibres
from beams.engine.codes.girder.dead_loads import girder_weight
from beams.engine.codes.girder.handling import lateral_modulus
from beams.engine.codes.girder.materials import (
    elastic_modulus,
    elastic_modulus_to_2014,
    modulus_of_rupture,
)
from beams.engine.codes.girder.sections import Section, bottom_modulus, top_modulus
from beams.engine.codes.girder.strands import Steel
from beams.engine.codes.handling import hauling, lifting, supports
from beams.engine.document.handling import Hauling, Lifting
from beams.engine.mechanics.statics import Loading, Strip
from beams.engine.sheet import Landmark, Sheet, SpanResult, Stations
from beams.engine.units import kinds


def _supported(sheet: Sheet, given: dict[str, Any], brackets: float) -> supports.Supported:
    L, a, h, y_b, area, inertia, I_y, f_c = (
        given[key]
        for key in (
            "length",
            "overhang",
            "depth",
            "centroid",
            "area",
            "inertia",
            "lateral_inertia",
            "fc",
        )
    )
    w = sheet.calc("weight_per_length", girder_weight, given["unit_weight"] * kinds.KCF, area)
    weight = Loading(strips=(Strip(0, L, w + brackets, w + brackets),))
    W = sheet.put("weight", "Weight", "W", kinds.FORCE, weight.total)
    M_g = sheet.put(
        "moment", "Moment", "M_g", kinds.MOMENT, weight.effects(sheet.stations.x, a, L - a)[0]
    )
    section = Section(
        area, y_b, inertia, bottom_modulus(inertia, y_b), top_modulus(inertia, h, y_b)
    )
    prestress = fibres.prestress_on(
        sheet, "given", "", section, Steel(1.0, given["strand_height"], 0.0), given["force"]
    )
    formula = elastic_modulus if "plain_unit_weight" in given else elastic_modulus_to_2014
    E = sheet.calc(
        "modulus", formula, 1.0, given.get("plain_unit_weight", given["unit_weight"]), f_c
    )
    f_r = sheet.calc("fr", modulus_of_rupture, given["rupture"], 1.0, f_c)
    S_yt, S_yb = (lateral_modulus(I_y, given[key]) for key in ("top_width", "bottom_width"))
    return supports.Supported(
        sheet.stations.x,
        L,
        (a, a),
        h,
        y_b,
        W,
        I_y,
        area,
        section.S_t,
        section.S_b,
        S_yt,
        S_yb,
        E,
        f_r,
        M_g,
        *prestress.stresses,
        given.get("camber", 0.0),
    )


def stability_example(given: dict[str, Any]) -> SpanResult:
    """`given` is in kip and inch, with unit weights in kcf; its `truck` or `loops` as in a file."""
    L, IM = given["length"], given.get("impact_factor", 1.0)
    sheet = Sheet(
        Stations.at(
            L, [Landmark(given["harp_point"], "harp", "harp"), Landmark(L / 2, "0.5L", "0.5L")], ()
        )
    )
    sheet.begin("example", "", "Example")
    rig = (
        Hauling.model_validate(given["truck"])
        if "truck" in given
        else Lifting.model_validate(given["loops"])
    )
    girder = _supported(sheet, given, rig.bracket_load)
    if isinstance(rig, Hauling):
        base = supports.swept(sheet, "base", girder, rig.sweep * L + rig.extra_sweep, rig)
        if "camber_allowance" in given:
            rise = given["camber_allowance"] * (girder.y_b + rig.soffit_height)
            girder = replace(girder, camber=rise / base.F_o)
        y_r = hauling.roll_axis(sheet, "base", girder, base, rig)
        compression = hauling.seated(
            sheet, "case", girder, base, y_r, rig, IM, rig.superelevation, True
        ).tip_compression
    else:
        base = supports.swept(sheet, "base", girder, rig.sweep * L, rig)
        y_r = lifting.roll_axis(sheet, "base", girder, base, rig)
        compression = lifting.hanging(
            sheet, "case", girder, base, y_r, rig, IM, given.get("wind_side", 1.0)
        ).plumb[1]
    sheet.calc(
        "required_strength", fibres.strength_required, compression, given["compression_limit"]
    )
    return SpanResult(sheet)
