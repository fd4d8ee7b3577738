"""Section 8.B.8: loads and permissible stresses for a direct calculation of the bottom."""

from typing import Annotated

from shiprules.bki.quantities import BlockCoefficient, Draught, FromAftEnd, Length, MaterialFactor, ServiceRange
from shiprules.bki.s04_design_loads.basic_loads import (
    USUAL_PROBABILITY_FACTOR,
    ProbabilityFactor,
    basic_dynamic_load,
    shell_distribution_factor,
)
from shiprules.bki.s10_deck_beams.stresses import SIGNED, HullStress, ShearStress
from shiprules.core import Choice, Number, Result, all_of, calculation, not_above, notice, outputs, step, verdict
from shiprules.mechanics.stresses import biaxial_von_mises

Condition = Annotated[str, Choice("Condition", {"hogging": "Hogging", "sagging": "Sagging"})]
Hold = Annotated[str, Choice("Hold", {"loaded": "Loaded", "empty": "Empty"})]
HoldPressure = Annotated[
    float,
    Number(
        "p_i",
        "kN/m2",
        "Load on the inner bottom",
        least=0,
        most=5000,
        usual=(0, 300),
        example=70,
        help="From 4.C.2, or 4.C.1 where that applies. Ignored for an empty hold.",
    ),
]
GrillagePart = Annotated[
    str,
    Choice(
        "Part",
        {
            "plating": "Plating, in general",
            "grillage_plating": "Plating, with stresses from a grillage program",
            "longitudinal_web": "Web of a longitudinal girder",
            "transverse_web": "Web of a floor",
        },
    ),
]
GirderStress = Annotated[
    float,
    Number(
        "σ_ℓ",
        "N/mm2",
        "Local bending stress in the longitudinal girders",
        least=-2000,
        most=2000,
        usual=(-200, 200),
        example=-55,
        help=SIGNED,
    ),
]
FloorStress = Annotated[
    float,
    Number(
        "σ_q",
        "N/mm2",
        "Local bending stress in the floors",
        least=-2000,
        most=2000,
        usual=(-200, 200),
        example=-90,
        help=SIGNED,
    ),
]


@calculation("8.B.8.2.1", "8.B.8.1.1")
def bottom_grillage_load(
    *,
    length: Length,
    draught: Draught,
    block_coefficient: BlockCoefficient,
    service_range: ServiceRange,
    x: FromAftEnd,
    condition: Condition,
    hold: Hold,
    cargo_pressure: HoldPressure,
    probability_factor: ProbabilityFactor = USUAL_PROBABILITY_FACTOR,
) -> Result:
    """Sea pressure and net load on the bottom grillage.

    The net load is positive downwards for a loaded hold and positive upwards for an empty one, as the clause writes it.
    The wave pressure p_0 is that for girders.
    """
    p_0 = basic_dynamic_load(
        length=length,
        block_coefficient=block_coefficient,
        service_range=service_range,
        member="girder",
        probability_factor=probability_factor,
    ).basic_dynamic_load
    c_f = shell_distribution_factor(length=length, block_coefficient=block_coefficient, x=x).shell_distribution_factor
    p_a = 10 * draught + p_0 * c_f if condition == "hogging" else 10 * draught - p_0 * c_f
    p_a = step("sea_pressure", "p_a′", p_a, "kN/m2", clause="8.B.8.1.1")
    if p_a < 0:
        notice("The formula gives a negative sea pressure: the bottom is clear of the water in this trough.")
    p = step("net_pressure", "p", cargo_pressure - p_a if hold == "loaded" else p_a, "kN/m2")
    return outputs(net_pressure=p, sea_pressure=p_a)


@calculation("8.B.8.2.2.1", "8.B.8.2.2.2", example={"hull_girder_stress": -110, "shear_stress": 35})
def bottom_grillage_stress_check(
    *,
    part: GrillagePart,
    hull_girder_stress: HullStress,
    local_stress: GirderStress,
    floor_stress: FloorStress,
    shear_stress: ShearStress,
    material_factor: MaterialFactor,
) -> Result:
    """Stresses in the bottom grillage.

    The equivalent stress, both local bending stresses and the shear stress must all pass, whichever part is chosen.
    """
    along = hull_girder_stress + local_stress
    if part == "grillage_plating":
        sigma_x, sigma_y = along + 0.3 * floor_stress, floor_stress + 0.3 * along
    else:
        sigma_x = 0.0 if part == "transverse_web" else along
        sigma_y = 0.0 if part == "longitudinal_web" else floor_stress
    sigma_x = step("longitudinal_component", "σ_x", sigma_x, "N/mm2")
    sigma_y = step("transverse_component", "σ_y", sigma_y, "N/mm2")
    sigma_v = step("equivalent_stress", "σ_v", biaxial_von_mises(sigma_x, sigma_y, shear_stress), "N/mm2")
    limit = step("permissible_equivalent_stress", "σ_v,perm", 230 / material_factor, "N/mm2")
    bending = step("permissible_bending_stress", "σ_perm", 150 / material_factor, "N/mm2", clause="8.B.8.2.2.2")
    shear = step("permissible_shear_stress", "τ_perm", 100 / material_factor, "N/mm2", clause="8.B.8.2.2.2")
    passes = verdict(
        "passes",
        all_of(
            not_above(sigma_v, limit),
            not_above(abs(local_stress), bending),
            not_above(abs(floor_stress), bending),
            not_above(shear_stress, shear),
        ),
    )
    return outputs(
        equivalent_stress=sigma_v,
        passes=passes,
        permissible_equivalent_stress=limit,
        permissible_bending_stress=bending,
        permissible_shear_stress=shear,
    )
