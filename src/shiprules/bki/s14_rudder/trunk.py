"""Section 14.C.4: a rudder trunk that reaches below the hull and carries the neck bearing."""

from typing import Annotated

from shiprules.bki.quantities import MaterialFactor, YieldStrength
from shiprules.core import (
    Choice,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    not_above,
    not_below,
    notice,
    outputs,
    refuse,
    require,
    step,
    verdict,
)
from shiprules.mechanics.stresses import von_mises

from .quantities import StockDiameter, positive

NeckForce = Annotated[float, positive("B_2", "N", "Force on the neck bearing", 480_000, "From 14.C.3.")]
TrunkSpan = Annotated[
    float, positive("ℓ", "m", "Middle of the neck bearing to the trunk's clamping in shell or skeg", 1.7)
]
TrunkModulus = Annotated[float, positive("W", "cm3", "Section modulus of the trunk at the clamping", 12_000)]
TrunkShearArea = Annotated[
    float, positive("A_s", "cm2", "Effective shear area of the trunk", 470, "About half the section of a round tube.")
]
TrunkStress = Annotated[
    float, Number("σ", "N/mm2", "Bending stress in the trunk", least=0, most=1000, usual=(10, 110), example=68)
]
TrunkWall = Annotated[float, positive("t_w", "mm", "Wall thickness of the trunk at the connection", 55)]
Connection = Annotated[
    str, Choice("Connection", {"direct": "Welded straight into shell or skeg", "weld_flange": "With a weld flange"})
]
EdgeCategory = Annotated[
    float,
    Number(
        "Δσ_R,E",
        "N/mm2",
        "Detail category of the flange's radius",
        above=0,
        most=200,
        usual=(100, 160),
        example=125,
        help="Case E2 or E3 of Table 20.3, whichever describes its finish. For a weld flange only.",
    ),
]


@calculation("14.C.4.1")
def rudder_trunk_stress(
    *,
    neck_bearing_force: NeckForce,
    trunk_span: TrunkSpan,
    section_modulus: TrunkModulus,
    shear_area: TrunkShearArea,
    material_factor: MaterialFactor,
    yield_strength: YieldStrength,
) -> Result:
    """Stresses in a rudder trunk, as a cantilever loaded by the neck bearing."""
    sigma = step("bending_stress", "σ_b", neck_bearing_force * trunk_span / section_modulus, "N/mm2")
    tau = step("shear_stress", "τ", neck_bearing_force / (100 * shear_area), "N/mm2")
    sigma_v = step("equivalent_stress", "σ_v", von_mises(sigma, tau), "N/mm2")
    limit = step("permissible_bending_stress", "σ_b,perm", 80 / at_least(material_factor, 0.7), "N/mm2")
    limit_v = step("permissible_equivalent_stress", "σ_v,perm", 0.35 * yield_strength, "N/mm2")
    passes = verdict("passes", all_of(not_above(sigma, limit), not_above(sigma_v, limit_v)))
    return outputs(
        bending_stress=sigma,
        equivalent_stress=sigma_v,
        permissible_bending_stress=limit,
        permissible_equivalent_stress=limit_v,
        passes=passes,
    )


@calculation("14.C.4.3", example={"stock_diameter": 340})
def rudder_trunk_connection(
    *,
    stock_diameter: StockDiameter,
    bending_stress: TrunkStress,
    material_factor: MaterialFactor,
    wall_thickness: TrunkWall,
) -> Result:
    """Fillet shoulder radius of a rudder trunk, and least thickness of the shell or skeg that holds it.

    The material factor is the trunk's, used as entered.
    """
    minimum = step("minimum_radius", "r_min", 60.0 if not_below(bending_stress, 40 / material_factor) else 30.0, "mm")
    radius = step("fillet_radius", "r", at_least(0.1 * stock_diameter / material_factor, minimum), "mm")
    return outputs(fillet_radius=radius, shell_thickness=step("shell_thickness", "t", 0.4 * wall_thickness, "mm"))


@calculation("14.C.4.4")
def rudder_trunk_fatigue_class(*, connection: Connection, flange_category: EdgeCategory | None = None) -> Result:
    """Detail category for the alternative fatigue check of a rudder trunk's connection."""
    if connection == "direct":
        require(flange_category is None, "flange_category", "applies only to a weld flange")
        category = 100.0
    elif flange_category is None:
        refuse("flange_category", "must be given for a weld flange: case E2 or E3 of Table 20.3")
    else:
        notice("Take the stress within the radius, and check the weld's own fatigue strength as well.")
        category = flange_category
    return outputs(detail_category=step("detail_category", "Δσ_R", category, "N/mm2"))
