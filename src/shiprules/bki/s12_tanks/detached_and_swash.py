"""Sections 12.E and 12.G: detached tanks and swash bulkheads."""

from typing import Annotated

from shiprules.bki.quantities import Density, EndFixity, Length, MaterialFactor, Pressure, Spacing, Span
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation, corrosion_allowance
from shiprules.bki.s09_framing.end_supports import EndSupportLength
from shiprules.bki.s09_framing.quantities import ProfileFactor
from shiprules.bki.s12_tanks.plating import TankType, minimum_tank_thickness, service_thickness
from shiprules.bki.s12_tanks.stiffeners import TankGirder, member_factors, service_modulus
from shiprules.core import Number, Result, at_least, calculation, outputs, step

Head = Annotated[
    float, Number("h_1", "m", "Tank top above the load centre", least=0, most=60, usual=(0, 6), example=1.5)
]
Overflow = Annotated[
    float, Number("h_o", "m", "Top of the overflow above the tank top", least=0, most=60, usual=(0, 8), example=2)
]
BulkheadArea = Annotated[
    float, Number("A", "m2", "Area of the bulkhead, holes included", above=0, most=5000, usual=(5, 200), example=35)
]
SloshingPressure = Annotated[
    float,
    Number(
        "p_d",
        "kN/m2",
        "Sloshing pressure",
        least=0,
        most=5000,
        usual=(5, 150),
        example=33,
        help="From 4.D.2, without the valve pressure p_v.",
    ),
]

SMALL_TANK = {"tank_type": "fuel_oil", "spacing": 0.5, "pressure": 39.2}


@calculation("12.E.2.2")
def detached_tank_pressure(*, head: Head, overflow_height: Overflow, density: Density) -> Result:
    """Design pressure in a detached tank."""
    h_p = step("least_height", "h_p", 2.5 * at_least(density, 1), "m", label="Least head above the tank top")
    h = step("design_head", "h", head + at_least(overflow_height, h_p), "m")
    return outputs(pressure=step("pressure", "p", 9.81 * h, "kN/m2"), design_head=h)


@calculation("12.E.2.1", "12.E.2.3", example=SMALL_TANK)
def detached_tank_plating(
    *,
    length: Length,
    tank_type: TankType,
    spacing: Spacing,
    pressure: Pressure,
    material_factor: MaterialFactor,
    location: CorrosionLocation = "general",
) -> Result:
    """Thickness of the plating of a detached tank, under the pressure of 12.E.2.2."""
    net = service_thickness(spacing, pressure, material_factor)
    t_k = corrosion_allowance(net, material_factor, location)
    t_min = minimum_tank_thickness(length=length, tank_type=tank_type).minimum_thickness
    return outputs(
        thickness=step("thickness", "t", at_least(net + t_k, t_min), "mm"),
        service_thickness=net,
        minimum_thickness=t_min,
    )


@calculation("12.E.2.2", example={"spacing": 0.5, "span": 2, "pressure": 39.2})
def detached_tank_stiffener(
    *,
    spacing: Spacing,
    span: Span,
    pressure: Pressure,
    end_fixity: EndFixity,
    material_factor: MaterialFactor,
    profile_factor: ProfileFactor = 1.0,
) -> Result:
    """Modulus of a stiffener of a detached tank."""
    c = step("fixity_factor", "c", 0.36 if end_fixity == "both_constrained" else 0.54)
    w = c * spacing * span**2 * pressure * material_factor * profile_factor
    return outputs(section_modulus=step("section_modulus", "W", w, "cm3"))


@calculation("12.G")
def swash_bulkhead_scantlings(
    *,
    length: Length,
    tank_type: TankType,
    bulkhead_area: BulkheadArea,
    spacing: Spacing,
    span: Span,
    pressure: SloshingPressure,
    end_fixity: EndFixity,
    material_factor: MaterialFactor,
    end_support_length: EndSupportLength = 0.0,
    supports_longitudinals: TankGirder = False,
    profile_factor: ProfileFactor = 1.0,
) -> Result:
    """Stiffeners, plating and perforation of a swash bulkhead.

    The area of the holes is a figure to aim near. Parts that carry other loads may need thicker plate.
    """
    holes = step("perforation_area", "A_p", 0.2 * bulkhead_area, "m2", clause="12.G.1")
    t_min = minimum_tank_thickness(length=length, tank_type=tank_type).minimum_thickness
    t = step("thickness", "t", t_min, "mm", clause="12.G.2")
    m, _ = member_factors(spacing, span, end_support_length, supports_longitudinals)
    w_1 = service_modulus(m, spacing, span, pressure, material_factor, end_fixity)
    return outputs(
        section_modulus=step("section_modulus", "W", w_1 * profile_factor, "cm3", clause="12.G.3"),
        thickness=t,
        perforation_area=holes,
    )
