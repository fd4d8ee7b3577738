"""Section 24.B: girders, transverses and cross ties in the cargo area."""

from typing import Annotated

from shiprules.bki.quantities import MaterialFactor, Pressure
from shiprules.core import Number, Result, all_of, calculation, not_above, not_below, outputs, sqrt, step, verdict
from shiprules.mechanics.stresses import von_mises

from .quantities import NormalStress, ShearStress

LocalStress = Annotated[
    float,
    Number(
        "σ_l",
        "N/mm2",
        "Stress from local bending of the girder",
        least=-2000,
        most=2000,
        usual=(-150, 150),
        example=70,
        help="Tension positive.",
    ),
]
GlobalStress = Annotated[
    float,
    Number(
        "σ_L",
        "N/mm2",
        "Stress from hull girder bending",
        least=-2000,
        most=2000,
        usual=(-200, 200),
        example=140,
        help="At the same point; tension positive.",
    ),
]
TieSpan = Annotated[
    float, Number("ℓ", "cm", "Unsupported span of the tie", above=0, most=5000, usual=(200, 1500), example=600)
]
TieArea = Annotated[
    float, Number("A_f", "cm2", "Sectional area of the proposed tie", above=0, most=5000, usual=(60, 500), example=220)
]
TieInertia = Annotated[
    float,
    Number(
        "I",
        "cm4",
        "Smallest moment of inertia of the proposed tie",
        above=0,
        most=1e8,
        usual=(2000, 100_000),
        example=16_000,
    ),
]
SupportedArea = Annotated[
    float, Number("A", "m2", "Area supported by one tie", above=0, most=500, usual=(5, 50), example=16)
]
TieLoad = Annotated[
    float,
    Number(
        "P_c",
        "kN",
        "Compressive load from the transverse strength calculation",
        above=0,
        most=1e5,
        usual=(200, 5000),
        example=1400,
        help="If given, it replaces A·p.",
    ),
]


@calculation("24.B.2.3.1")
def tanker_transverse_stress_check(
    *, normal_stress: NormalStress, shear_stress: ShearStress, material_factor: MaterialFactor
) -> Result:
    """Check of the stresses in a transverse or bulkhead girder under the loads of 24.B.2.

    Under the pressure p_2 the limits of 12.B.3.2 apply instead.
    """
    sigma_v = step("equivalent_stress", "σ_v", von_mises(normal_stress, shear_stress), "N/mm2")
    normal = step("permissible_normal_stress", "σ_perm", 150 / material_factor, "N/mm2")
    shear = step("permissible_shear_stress", "τ_perm", 100 / material_factor, "N/mm2")
    equivalent = step("permissible_equivalent_stress", "σ_v,perm", 180 / material_factor, "N/mm2")
    met = all_of(not_above(abs(normal_stress), normal), not_above(shear_stress, shear), not_above(sigma_v, equivalent))
    return outputs(
        passes=verdict("passes", met),
        equivalent_stress=sigma_v,
        permissible_normal_stress=normal,
        permissible_shear_stress=shear,
        permissible_equivalent_stress=equivalent,
    )


@calculation("24.B.2.3.2")
def tanker_longitudinal_girder_check(
    *, local_stress: LocalStress, hull_girder_stress: GlobalStress, material_factor: MaterialFactor
) -> Result:
    """Check of the magnitude of the combined stress in a deck or bottom girder."""
    combined = step("combined_stress", "σ", abs(local_stress + hull_girder_stress), "N/mm2")
    limit = step("permissible_stress", "σ_perm", 230 / material_factor, "N/mm2")
    return outputs(
        passes=verdict("passes", not_above(combined, limit)), combined_stress=combined, permissible_stress=limit
    )


@calculation("24.B.2.5")
def tanker_cross_tie(
    *,
    span: TieSpan,
    area: TieArea,
    moment_of_inertia: TieInertia,
    supported_area: SupportedArea,
    pressure: Pressure,
    load: TieLoad | None = None,
) -> Result:
    """Least sectional area of a cross tie in compression.

    The slenderness is that of the proposed section. The pressure is p_1 or p_d of 4.D.
    """
    force = step("design_load", "P", supported_area * pressure if load is None else load, "kN")
    i = step("radius_of_gyration", "i", sqrt(moment_of_inertia / area), "cm")
    slenderness = step("slenderness", "λ", span / i)
    needed = force / (9.5 - 4.5e-4 * slenderness**2) if slenderness <= 100 else force * slenderness**2 / 5e4
    needed = step("required_area", "A_k", needed, "cm2")
    return outputs(
        required_area=needed,
        slenderness=slenderness,
        design_load=force,
        passes=verdict("passes", not_below(area, needed)),
    )
