"""Sections 17.B.5.5 to 17.B.5.7: supports, cleats and stoppers."""

from typing import Annotated

from shiprules.bki.quantities import Length, YieldStrength
from shiprules.bki.s17_hatchways.covers.scantlings import CleatSpacing, LinePressure, line_pressure_and_spacing
from shiprules.bki.s17_hatchways.quantities import (
    BulkCarrier,
    FirstHatch,
    Forecastle,
    HorizontalPressure,
    TensileStrength,
    design_yield_strength,
)
from shiprules.core import (
    PI,
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    any_of,
    at_least,
    at_most,
    calculation,
    clamp,
    not_above,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)

SupportMaterial = Annotated[
    str,
    Choice(
        "Support material",
        {
            "hull_steel": "Hull structural steel",
            "hardened_steel": "Hardened steel",
            "low_friction": "Low-friction material",
        },
    ),
]
ForceDirection = Annotated[str, Choice("Force", {"vertical": "Vertical", "horizontal": "Horizontal, on a stopper"})]
PartialLoading = Annotated[bool, Flag("Partial container loading, by 17.B.2.3.4")]
NoSliding = Annotated[bool, Flag("Metal surfaces that do not slide on each other")]
SupportForce = Annotated[
    float, Number("P_v", "kN", "Vertical force on the support", least=0, most=1e5, usual=(50, 2000), example=450)
]
FrictionPair = Annotated[
    str, Choice("Surfaces", {"steel": "Steel on steel", "low_friction": "Non-metallic, low-friction material on steel"})
]
Abrasion = Annotated[
    float,
    Number(
        "w",
        "mm",
        "Wear in a year's service",
        least=0,
        most=50,
        usual=(0, 0.6),
        example=0.2,
        help="From a test with 15,000 m of sliding for the year.",
    ),
]
HatchArea = Annotated[
    float, Number("A_h", "m2", "Area of the hatchway", above=0, most=5000, usual=(2, 400), example=240)
]
CleatStress = Annotated[
    float, Number("σ_v", "N/mm2", "Equivalent stress in the device", least=0, most=2000, usual=(50, 250), example=130)
]
CarriesCargo = Annotated[bool, Flag("Cargo is carried on the cover")]
SideArea = Annotated[
    float,
    Number(
        "A_y",
        "m2",
        "Area of the cover's side",
        above=0,
        most=500,
        usual=(3, 30),
        example=15,
        help="Projected, as seen from abeam.",
    ),
]
EndArea = Annotated[
    float,
    Number(
        "A_x",
        "m2",
        "Area of the cover's forward end",
        above=0,
        most=500,
        usual=(3, 30),
        example=10,
        help="Projected, as seen from ahead.",
    ),
]

SURFACE_PRESSURES = KeyTable("bki/s17_hatchways/coamings/table_17.5.csv", "Table 17.5")


def _support_factor(length: float, partial_loading: bool) -> float:
    d = clamp(3.75 - 0.015 * length, 2.0 if partial_loading else 1.0, 3.0)
    return step("support_factor", "d", d, clause="17.B.5.5.1")


def _cleat_material_factor(yield_strength: float, tensile_strength: float) -> float:
    require(tensile_strength >= yield_strength, "tensile_strength", "must not be below the yield strength")
    r_eh = at_most(design_yield_strength(yield_strength), 0.7 * tensile_strength)
    r_eh = step("design_yield_strength", "R_eH′", r_eh, "N/mm2", clause="17.B.5.6.4")
    e = step("exponent", "e", 0.75 if r_eh > 235 else 1.0, clause="17.B.5.6.4")
    return step("cleat_material_factor", "k_ℓ", (235 / r_eh) ** e, clause="17.B.5.6.4")


@calculation("17.B.5.5.1", "Table 17.5")
def hatch_support_pressure(
    *,
    length: Length,
    material: SupportMaterial,
    direction: ForceDirection,
    partial_loading: PartialLoading = False,
    no_sliding: NoSliding = False,
) -> Result:
    """Permissible nominal surface pressure on a cover's support or stopper."""
    if material == "low_friction":
        require(direction == "vertical", "direction", "must be vertical: Table 17.5 has no low-friction stoppers")
    p_n = step("nominal_pressure", "p_n", SURFACE_PRESSURES.row(material)[direction], "N/mm2", clause="Table 17.5")
    if no_sliding:
        require(material != "low_friction", "no_sliding", "applies to metal surfaces only")
        p_max = 3 * p_n
    else:
        p_max = _support_factor(length, partial_loading) * p_n
    return outputs(permissible_pressure=step("permissible_pressure", "p_n,max", p_max, "N/mm2"), nominal_pressure=p_n)


@calculation("17.B.5.5.3")
def hatch_support_abrasion_check(*, abrasion: Abrasion) -> Result:
    """Wear of a support's surface in a sliding test."""
    return outputs(passes=verdict("passes", not_above(abrasion, 0.3), label="Wear"))


@calculation("17.B.5.5.5")
def hatch_support_friction_force(
    *, length: Length, vertical_force: SupportForce, surfaces: FrictionPair, partial_loading: PartialLoading = False
) -> Result:
    """Horizontal force that a support must carry, lengthwise and athwartships, whatever stoppers there are."""
    mu = step("friction_coefficient", "μ", 0.5 if surfaces == "steel" else 0.35)
    d = _support_factor(length, partial_loading)
    return outputs(
        horizontal_force=step("horizontal_force", "P_h", mu * (vertical_force / sqrt(d)), "kN"), support_factor=d
    )


@calculation("17.B.5.6.4")
def hatch_securing_device_area(
    *,
    line_pressure: LinePressure,
    cleat_spacing: CleatSpacing,
    yield_strength: YieldStrength,
    tensile_strength: TensileStrength,
    hatch_area: HatchArea,
) -> Result:
    """Net area of a cleat, and the net diameter if it is a rod or bolt.

    The diameter is that of the required area, and at least 19 mm on a hatchway over 5 m². The area is not raised to
    match.
    """
    q, s = line_pressure_and_spacing(line_pressure, cleat_spacing)
    k = _cleat_material_factor(yield_strength, tensile_strength)
    area = step("net_area", "A", 0.28 * q * s * k, "cm2")
    diameter = 10 * sqrt(4 * area / PI)
    if hatch_area > 5:
        diameter = at_least(diameter, 19)
    return outputs(net_area=area, net_diameter=step("net_diameter", "d", diameter, "mm"), cleat_material_factor=k)


@calculation("17.B.5.6.5")
def hatch_securing_device_stress_check(
    *, equivalent_stress: CleatStress, yield_strength: YieldStrength, tensile_strength: TensileStrength
) -> Result:
    """Stress in a securing device that holds a cover down against lifting.

    Also for a special cleat in bending or shear, loaded by the line pressure times the spacing.
    """
    k = _cleat_material_factor(yield_strength, tensile_strength)
    limit = step("permissible_stress", "σ_v,perm", 150 / k, "N/mm2")
    return outputs(
        permissible_stress=limit, passes=verdict("passes", not_above(equivalent_stress, limit), label="Stress")
    )


@calculation("17.B.5.7.1", "17.B.5.7")
def hatch_stoppers_required(
    *, pressure: HorizontalPressure, carries_cargo: CarriesCargo, bulk_carrier: BulkCarrier
) -> Result:
    """Whether a cover needs stoppers.

    The pressure is that on its edge girders.
    """
    return outputs(stoppers_required=step("stoppers_required", "", any_of(carries_cargo, pressure > 175, bulk_carrier)))


@calculation("17.B.5.7.2", "17.B.5.7")
def bulk_carrier_stopper_loads(
    *,
    first_hatch: FirstHatch,
    forecastle: Forecastle,
    side_area: SideArea,
    end_area: EndArea,
    yield_strength: YieldStrength,
) -> Result:
    """Sea forces on the stoppers of a bulk carrier's cover, and their permissible stress.

    Each force is the total for the cover. The stress holds for the stoppers, their supports and their weld throats.
    """
    p_y = step("transverse_pressure", "p_y", 175.0, "kN/m2")
    p_x = step("longitudinal_pressure", "p_x", 230.0 if first_hatch and not forecastle else 175.0, "kN/m2")
    return outputs(
        longitudinal_force=step("longitudinal_force", "F_x", p_x * end_area, "kN"),
        transverse_force=step("transverse_force", "F_y", p_y * side_area, "kN"),
        longitudinal_pressure=p_x,
        transverse_pressure=p_y,
        permissible_stress=step("permissible_stress", "σ_v,perm", 0.8 * design_yield_strength(yield_strength), "N/mm2"),
    )
