"""7.10.6.47 to 7.10.6.51: securing devices, supports and stoppers."""

from typing import Annotated

from shiprules.core import (
    PI,
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    at_least,
    at_most,
    calculation,
    clamp,
    greatest,
    not_above,
    outputs,
    reading,
    require,
    sqrt,
    step,
    verdict,
)
from shiprules.vrs.quantities import Length, TensileStrength
from shiprules.vrs.s07_openings.hatchways.quantities import DeviceSpacing, MinimumYield, PackingPressure, stress

SURFACE_PRESSURE = KeyTable("vrs/s07_openings/hatchways/coamings/table_7.10.6.50.csv", "Table 7.10.6.50")

HatchArea = Annotated[
    float, Number("A_h", "m2", "Area of the hatchway", above=0, most=5000, usual=(2, 500), example=375)
]
DeviceStress = Annotated[float, stress("σ", "Equivalent stress in the device under the lifting forces", 120)]
CoverMass = Annotated[float, Number("m_h", "t", "Mass of the cover", above=0, most=2000, usual=(5, 120), example=35)]
CargoMass = Annotated[
    float, Number("m_c", "t", "Mass of the cargo lashed on it", least=0, most=20_000, usual=(0, 1200), example=290)
]
WeatherForce = Annotated[
    float,
    Number(
        "F_A",
        "kN",
        "Horizontal weather force on the cover",
        least=0,
        most=1e5,
        usual=(0, 3000),
        example=900,
        help="The load of 7.10.6.8 times the exposed area of the skirt, in the direction considered.",
    ),
]
Direction = Annotated[str, Choice("Direction", {"transverse": "Transverse", "longitudinal": "Longitudinal"})]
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
PartialLoading = Annotated[bool, Flag("A partial loading case of 7.10.6.12")]
Sliding = Annotated[
    bool, Flag("The surfaces move against each other", help="Only metallic surfaces gain from not moving.")
]
SupportForce = Annotated[
    float, Number("P_v", "kN", "Vertical force on the support", least=0, most=1e5, usual=(50, 2000), example=450)
]
Friction = Annotated[
    float,
    Number(
        "μ",
        "",
        "Friction coefficient",
        above=0,
        most=1.5,
        usual=(0.35, 0.5),
        example=0.5,
        help="Under 0.5 only for a non-metallic low-friction material on steel; never taken under 0.35.",
    ),
]


def device_yield(yield_strength: float, tensile_strength: float) -> tuple[float, float]:
    """The yield strength that a securing device may count on, and its exponent. 7.13.13 has the same."""
    require(yield_strength <= tensile_strength, "yield_strength", "must not exceed the tensile strength")
    used = step("design_yield", "σ_d", at_most(yield_strength, 0.7 * tensile_strength), "N/mm2")
    return used, step("exponent", "e", 0.75 if used > 235 else 1.0)


def _material_factor(yield_strength: float, tensile_strength: float) -> float:
    used, e = device_yield(yield_strength, tensile_strength)
    return step("material_factor", "k_l", (235 / used) ** e, clause="7.10.6.47")


def rod_diameter(area: float, hatch_area: float) -> float:
    diameter = sqrt(400 * area / PI)
    return step(
        "diameter",
        "d",
        at_least(diameter, 19) if hatch_area > 5 else diameter,
        "mm",
        label="Least diameter of a rod or bolt",
    )


@calculation("7.10.6.47")
def hatch_securing_device(
    *,
    packing_pressure: PackingPressure,
    device_spacing: DeviceSpacing,
    yield_strength: MinimumYield,
    tensile_strength: TensileStrength,
    hatch_area: HatchArea,
) -> Result:
    """Gross area and diameter of a hatch cover's securing device.

    The area is the formula's alone; the diameter includes the 19 mm minimum. The design load is for a device of
    special design, checked by 7.10.6.48, and uses the same least pressure and spacing.
    """
    k_l = _material_factor(yield_strength, tensile_strength)
    q = step("design_packing_pressure", "q_d", at_least(packing_pressure, 5), "N/mm")
    s = step("design_spacing", "s_d", at_least(device_spacing, 2), "m")
    area = step("area", "A", 0.28 * q * s * k_l, "cm2")
    return outputs(
        area=area, diameter=rod_diameter(area, hatch_area), design_load=step("design_load", "F", q * s, "kN")
    )


@calculation("7.10.6.48")
def hatch_anti_lifting_check(
    *, equivalent_stress: DeviceStress, yield_strength: MinimumYield, tensile_strength: TensileStrength
) -> Result:
    """Permissible stress in the anti-lifting devices of a cover with lashed cargo."""
    limit = step("permissible_stress", "σ_V", 150 / _material_factor(yield_strength, tensile_strength), "N/mm2")
    return outputs(permissible_stress=limit, passes=verdict("passes", not_above(equivalent_stress, limit)))


@calculation("7.10.6.49", "7.10.6.51")
def hatch_cover_horizontal_force(
    *, cover_mass: CoverMass, cargo_mass: CargoMass, direction: Direction, weather_force: WeatherForce
) -> Result:
    """Horizontal mass force on a hatch cover's supports, and the force on its stoppers.

    Totals for the cover. The two directions do not act together.
    """
    if direction == "transverse":
        reading("vrs.cover_transverse_acceleration")
    share = step("acceleration_share", "a/g", 0.5 if direction == "transverse" else 0.2)
    f_h = step("mass_force", "F_h", (cover_mass + cargo_mass) * share * 9.81, "kN")
    return outputs(
        mass_force=f_h, stopper_force=step("stopper_force", "F", greatest(f_h, weather_force), "kN", clause="7.10.6.51")
    )


def _length_factor(length: float, partial_loading: bool) -> float:
    return step("length_factor", "d", clamp(3.75 - 0.015 * length, 2 if partial_loading else 1, 3))


@calculation("7.10.6.50", "Table 7.10.6.50")
def hatch_support_pressure(
    *,
    length: Length,
    material: SupportMaterial,
    force_direction: ForceDirection,
    partial_loading: PartialLoading = False,
    sliding: Sliding = True,
) -> Result:
    """Permissible nominal surface pressure on a hatch cover's support or stopper."""
    if material == "low_friction":
        require(force_direction == "vertical", "material", "must be steel for a stopper", clause="Table 7.10.6.50")
    p_n = step(
        "nominal_pressure", "p_n", SURFACE_PRESSURE.row(material)[force_direction], "N/mm2", clause="Table 7.10.6.50"
    )
    factor = _length_factor(length, partial_loading) if sliding or material == "low_friction" else 3
    return outputs(
        permissible_pressure=step("permissible_pressure", "p_nmax", factor * p_n, "N/mm2"), nominal_pressure=p_n
    )


@calculation("7.10.6.50")
def hatch_support_friction_force(
    *,
    length: Length,
    vertical_force: SupportForce,
    material: SupportMaterial,
    friction_coefficient: Friction = 0.5,
    partial_loading: PartialLoading = False,
) -> Result:
    """Horizontal force that a hatch cover's support must carry, whatever the stoppers."""
    mu = step("design_friction", "μ_d", at_least(friction_coefficient, 0.35 if material == "low_friction" else 0.5))
    d = _length_factor(length, partial_loading)
    return outputs(horizontal_force=step("horizontal_force", "P_h", mu * vertical_force / sqrt(d), "kN"))
