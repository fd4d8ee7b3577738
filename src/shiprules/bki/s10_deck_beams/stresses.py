"""Sections 10.A.2, 10.B.5, 10.D and 10.E: permissible stresses for directly calculated deck structure."""

from typing import Annotated

from shiprules.bki.quantities import Length, MaterialFactor
from shiprules.core import Choice, Number, Result, all_of, calculation, not_above, outputs, step, verdict
from shiprules.mechanics.stresses import biaxial_von_mises, von_mises

SIGNED = "Tension is positive and compression negative."
BendingStress = Annotated[
    float, Number("σ_b", "N/mm2", "Bending stress, as a magnitude", least=0, most=2000, usual=(0, 250), example=120)
]
ShearStress = Annotated[
    float, Number("τ", "N/mm2", "Shear stress, as a magnitude", least=0, most=2000, usual=(0, 150), example=60)
]
LocalStress = Annotated[
    float,
    Number(
        "σ_ℓ",
        "N/mm2",
        "Local bending stress along the ship",
        least=-2000,
        most=2000,
        usual=(-200, 200),
        example=60,
        help=SIGNED,
    ),
]
GirderStress = Annotated[
    float,
    Number(
        "σ_ℓ",
        "N/mm2",
        "Local bending stress in the girder",
        least=-2000,
        most=2000,
        usual=(-200, 200),
        example=60,
        help=SIGNED,
    ),
]
TransverseStress = Annotated[
    float,
    Number(
        "σ_t", "N/mm2", "Stress across the ship", least=-2000, most=2000, usual=(-200, 200), example=-30, help=SIGNED
    ),
]
HullStress = Annotated[
    float,
    Number(
        "σ_L",
        "N/mm2",
        "Hull girder bending stress",
        least=-2000,
        most=2000,
        usual=(-250, 250),
        example=125,
        help=f"From 5.D.1. {SIGNED}",
    ),
]
BreakingLoad = Annotated[
    float,
    Number(
        "F_br", "kN", "Rated breaking load of the chain cable", above=0, most=50_000, usual=(100, 9000), example=1270
    ),
]
ChainFitting = Annotated[
    str,
    Choice(
        "Fitting",
        {
            "chain_stopper": "Chain stopper",
            "windlass_without_stopper": "Windlass, no stopper fitted",
            "windlass_with_stopper": "Windlass, stopper fitted",
        },
    ),
]
Cantilevers = Annotated[
    str,
    Choice("Cantilevers", {"single": "Single, far apart", "several": "Several, close together (as at every frame)"}),
]
HatchwayGirderPart = Annotated[
    str,
    Choice(
        "Place",
        {
            "strength_deck_flange": "Strength deck's longitudinal coaming or girder: upper or lower flange",
            "strength_deck_level": "Strength deck's longitudinal coaming or girder: at deck level",
            "other": "Any other hatchway girder",
        },
    ),
]


def _beam_check(sigma_b: float, tau: float, k: float, bending: float, shear: float, equivalent: float | None) -> Result:
    """Hold a beam's stresses against limits that are given for k = 1."""
    sigma_p = step("permissible_bending_stress", "σ_b,perm", bending / k, "N/mm2")
    tau_p = step("permissible_shear_stress", "τ_perm", shear / k, "N/mm2")
    sigma_v = step("equivalent_stress", "σ_v", von_mises(sigma_b, tau), "N/mm2")
    conditions = [not_above(sigma_b, sigma_p), not_above(tau, tau_p)]
    if equivalent is not None:
        conditions.append(
            not_above(sigma_v, step("permissible_equivalent_stress", "σ_v,perm", equivalent / k, "N/mm2"))
        )
    passes = verdict("passes", all_of(*conditions))
    return outputs(
        equivalent_stress=sigma_v, passes=passes, permissible_bending_stress=sigma_p, permissible_shear_stress=tau_p
    )


@calculation("10.A.2")
def deck_structure_stress_check(
    *, bending_stress: BendingStress, shear_stress: ShearStress, material_factor: MaterialFactor
) -> Result:
    """Stresses in a directly calculated beam, transverse or girder.

    For members that take no part in hull bending. Bending, shear and equivalent stress must all pass.
    """
    return _beam_check(bending_stress, shear_stress, material_factor, 150, 100, 180)


@calculation("10.B.5.2", "10.B.5")
def windlass_deck_force(*, breaking_load: BreakingLoad, fitting: ChainFitting) -> Result:
    """Chain pull for the deck structure under a windlass or chain stopper."""
    share = step(
        "load_share", "", 0.45 if fitting == "windlass_with_stopper" else 0.8, label="Share of the breaking load"
    )
    return outputs(force=step("force", "F", share * breaking_load, "kN", label="Design force"))


@calculation("10.B.5.1", "10.B.5")
def windlass_deck_stress_check(
    *, bending_stress: BendingStress, shear_stress: ShearStress, material_factor: MaterialFactor
) -> Result:
    """Stresses in the deck structure under a windlass or chain stopper.

    Bending, shear and equivalent stress must all pass.
    """
    return _beam_check(bending_stress, shear_stress, material_factor, 200, 120, 220)


@calculation("10.D.2.1", "10.D")
def deck_cantilever_stress_check(
    *,
    cantilevers: Cantilevers,
    bending_stress: BendingStress,
    shear_stress: ShearStress,
    material_factor: MaterialFactor,
) -> Result:
    """Stresses in a cantilever, or in the web frame that holds it.

    The equivalent stress is always shown, but is limited only for closely spaced cantilevers.
    """
    if cantilevers == "single":
        return _beam_check(bending_stress, shear_stress, material_factor, 125, 80, None)
    return _beam_check(bending_stress, shear_stress, material_factor, 150, 100, 180)


@calculation("Table 10.1", "10.E.2")
def hatchway_girder_stress_check(
    *, place: HatchwayGirderPart, local_stress: GirderStress, material_factor: MaterialFactor
) -> Result:
    """Local bending stress in a hatchway girder."""
    limit = 70 / material_factor if place == "strength_deck_level" else 150 / material_factor
    limit = step("permissible_stress", "σ_ℓ,perm", limit, "N/mm2")
    return outputs(permissible_stress=limit, passes=verdict("passes", not_above(abs(local_stress), limit)))


@calculation("10.E.3")
def continuous_coaming_stress_check(
    *, hull_girder_stress: HullStress, local_stress: LocalStress, material_factor: MaterialFactor
) -> Result:
    """Combined stress in a continuous longitudinal coaming.

    The signed sum is limited in magnitude. Check hogging and sagging, and give both stresses at the same point.
    """
    combined = step("combined_stress", "σ", hull_girder_stress + local_stress, "N/mm2")
    limit = step("permissible_stress", "σ_perm", 200 / material_factor, "N/mm2")
    passes = verdict("passes", not_above(abs(combined), limit))
    return outputs(combined_stress=combined, passes=passes, permissible_stress=limit)


@calculation("10.E.4")
def longitudinal_deck_girder_stress_check(
    *,
    length: Length,
    hull_girder_stress: HullStress,
    local_stress: LocalStress,
    transverse_stress: TransverseStress,
    shear_stress: ShearStress,
    material_factor: MaterialFactor,
) -> Result:
    """Stresses in a hatchway girder, or a girder that shares in hull bending.

    The local, transverse, shear and equivalent stresses must all pass.
    """
    k = material_factor
    normal = step("permissible_normal_stress", "σ_perm", 150 / k, "N/mm2")
    shear = step("permissible_shear_stress", "τ_perm", 90 / k, "N/mm2")
    sigma_x = step("longitudinal_component", "σ_x", hull_girder_stress + local_stress, "N/mm2")
    sigma_y = step("transverse_component", "σ_y", transverse_stress, "N/mm2")
    sigma_v = step("equivalent_stress", "σ_v", biaxial_von_mises(sigma_x, sigma_y, shear_stress), "N/mm2")
    limit = (0.8 + length / 450) * 230 / k if length < 90 else 230 / k
    limit = step("permissible_equivalent_stress", "σ_v,perm", limit, "N/mm2")
    passes = verdict(
        "passes",
        all_of(
            not_above(abs(local_stress), normal),
            not_above(abs(transverse_stress), normal),
            not_above(shear_stress, shear),
            not_above(sigma_v, limit),
        ),
    )
    return outputs(
        equivalent_stress=sigma_v,
        passes=passes,
        permissible_equivalent_stress=limit,
        permissible_normal_stress=normal,
        permissible_shear_stress=shear,
    )
