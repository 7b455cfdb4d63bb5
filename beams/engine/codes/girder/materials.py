"""Concrete and strand properties: LRFD 5.4."""

from dataclasses import dataclass

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.document.materials import Concrete
from beams.engine.sheet import equation
from beams.engine.sheet.functions import greatest, least, sqrt
from beams.engine.sheet.symbols import Factor, Modulus, Real, Stated, SteelStress, Stress
from beams.engine.units import kinds


@equation("E_c", "5.4.2.4-1", "ksi and kcf")
def elastic_modulus(K_1: Factor, w_c: Stated, f_c: Stress) -> Modulus:
    """Modulus of elasticity."""
    return 120_000 * K_1 * w_c**2 * f_c**0.33


@equation("E_c", "5.4.2.4-1", "ksi and kcf")
def elastic_modulus_to_2014(K_1: Factor, w_c: Stated, f_c: Stress) -> Modulus:
    """Modulus of elasticity."""
    return 33_000 * K_1 * w_c**1.5 * sqrt(f_c)


@equation("lam", "5.4.2.8", "kcf")
def density_factor(w_c: Stated) -> Factor:
    """Concrete density factor."""
    return least(greatest(7.5 * w_c, 0.75), 1.0)


@equation("lam", "5.4.2.8", "ksi")
def density_factor_by_test(f_ct: Stress, f_c: Stress) -> Factor:
    """Concrete density factor."""
    return least(4.7 * f_ct / sqrt(f_c), 1.0)


@equation("f_r", "5.4.2.6", "ksi")
def modulus_of_rupture(k_r: Factor, lam: Factor, f_c: Stress) -> Stress:
    """Modulus of rupture."""
    return k_r * lam * sqrt(f_c)


@equation("f_py", "5.4.4.1")
def yield_strength(k_y: Factor, f_pu: SteelStress) -> SteelStress:
    """Strand yield strength."""
    return k_y * f_pu


@equation("f_pj")
def jacking_stress(k_j: Factor, f_pu: SteelStress) -> SteelStress:
    """Jacking stress, after seating."""
    return k_j * f_pu


# Before the density factor: the coefficient of fr, and the factor on √f'c in shear.
_CLASSES = {"sand-lightweight": (0.20, 0.85), "all-lightweight": (0.17, 0.75)}


@dataclass(frozen=True)
class Materials:
    f_ci: Real
    f_c: Real
    E_ci: Real
    E_c: Real
    lam: Real  # in stress limits and the modulus of rupture
    lam_shear: Real
    k_r: float
    f_r: Real
    f_cd: Real  # the deck's; the girder's own where there is no deck
    E_cd: Real
    f_pu: Real
    f_py: Real
    f_pj: Real
    E_p: Real


def modulus(
    calc: Calculation,
    id: str,
    symbol: str,
    label: str,
    mix: Concrete,
    f_c: Real,
    given: float | None,
) -> Real:
    formula = calc.rules.modulus_formula
    older = (calc.edition.modulus if formula == "edition" else formula) == "33000 w^1.5"
    form = elastic_modulus_to_2014 if older else elastic_modulus
    if given:
        return calc.sheet.instead(id, form, given, symbol, label)
    w_c = mix.density / kinds.KCF
    if w_c > 0.1551 and symbol in ("E_c", "E_cd"):
        calc.sheet.warn(
            f"{label}: the formula is used at {w_c:.3f} kcf, past its range, which ends at 0.155 "
            "kcf."
        )
    return calc.sheet.calc(id, form, mix.aggregate_factor, w_c, f_c, symbol=symbol, label=label)


def _density(calc: Calculation, f_c: Real) -> tuple[Real, Real, float]:
    sheet, mix = calc.sheet, calc.document.girder.concrete
    if not mix.lightweight or calc.edition.lightweight == "ignored":
        return 1.0, 1.0, calc.edition.rupture
    if calc.edition.lightweight == "classes":
        k_r, share = _CLASSES[mix.lightweight_class]
        label = f"Factor on √f′c in shear, {mix.lightweight_class}"
        return (
            1.0,
            sheet.put("concrete.lambda", label, "lam", kinds.FACTOR, share, article="5.8.2.2"),
            k_r,
        )
    if mix.splitting_strength:
        lam = sheet.calc("concrete.lambda", density_factor_by_test, mix.splitting_strength, f_c)
    else:
        lam = sheet.calc("concrete.lambda", density_factor, mix.density / kinds.KCF)
    return lam, lam, calc.edition.rupture


def materials(calc: Calculation) -> Materials:
    sheet, deck, strand = calc.sheet, calc.document.deck, calc.document.strand
    mix = calc.document.girder.concrete
    sheet.begin("materials", "Materials and sections", "Materials")
    f_ci = sheet.put("concrete.fci", "Girder strength at release", "f_ci", kinds.STRESS, mix.fci)
    f_c = sheet.put("concrete.fc", "Girder strength", "f_c", kinds.STRESS, mix.fc)
    label = "Girder modulus at release"
    E_ci = modulus(calc, "modulus.release", "E_ci", label, mix, f_ci, mix.release_modulus)
    E_c = modulus(calc, "modulus.girder", "E_c", "Girder modulus", mix, f_c, mix.modulus)
    lam, lam_shear, k_r = _density(calc, f_c)
    f_r = sheet.calc("concrete.fr", modulus_of_rupture, k_r, lam, f_c)
    f_cd, E_cd = f_c, E_c
    if deck.kind != "none":
        slab = deck.concrete
        f_cd = sheet.put("concrete.deck_fc", "Deck strength", "f_cd", kinds.STRESS, slab.fc)
        E_cd = modulus(calc, "modulus.deck", "E_cd", "Deck modulus", slab, f_cd, slab.modulus)
    f_pu = sheet.put("strand.fpu", "Strand strength", "f_pu", kinds.STEEL_STRESS, strand.fpu)
    f_py = sheet.calc("strand.fpy", yield_strength, 0.90 if strand.low_relaxation else 0.85, f_pu)
    f_pj = sheet.calc("strand.jacking", jacking_stress, strand.jacking, f_pu)
    E_p = sheet.put("modulus.strand", "Strand modulus", "E_p", kinds.MODULUS, strand.modulus)
    return Materials(
        f_ci, f_c, E_ci, E_c, lam, lam_shear, k_r, f_r, f_cd, E_cd, f_pu, f_py, f_pj, E_p
    )
