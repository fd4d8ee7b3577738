"""Sections 8.B.4 and 8.B.5.4: inner bottom plating and sea chests."""

from typing import Annotated

from shiprules.bki.quantities import Draught, MaterialFactor, Spacing, Span
from shiprules.bki.s03_design_principles.general.corrosion import (
    CorrosionLocation,
    corrosion_allowance,
    hull_corrosion_addition,
)
from shiprules.bki.s08_bottom.quantities import CargoPressure, DoubleBottomHeight
from shiprules.core import Choice, Number, Result, at_least, calculation, greatest, outputs, reading, sqrt, step

OverflowHead = Annotated[
    float,
    Number(
        "h",
        "m",
        "Top of the overflow above the inner bottom",
        least=0,
        most=80,
        usual=(0, 25),
        example=8.8,
        help="0 where the inner bottom is not a tank boundary.",
    ),
]
InnerBottomArea = Annotated[
    str,
    Choice(
        "Area",
        {
            "ceiled_hold": "Hold with a ceiling",
            "unceiled_hold": "Hold without a ceiling",
            "engine_seating": "Between the engine's foundation girders",
            "other": "Elsewhere, with no addition",
        },
        help="The addition for having no ceiling is required of general and multi-purpose dry cargo ships.",
    ),
]
BlowOutPressure = Annotated[
    float, Number("p", "bar", "Blow-out pressure at the safety valve", least=0, most=40, usual=(1, 6), example=2.5)
]
CoatedArea = Annotated[
    float, Number("A_p", "m2", "Area of coated plating", least=0, most=2000, usual=(2, 60), example=14)
]
CoolingArea = Annotated[
    float, Number("A_c", "m2", "Cooling area of the box cooler", least=0, most=5000, usual=(2, 150), example=25)
]


@calculation("8.B.4.1", "8.B.4.2", "8.C.2.4")
def inner_bottom_plating(
    *,
    spacing: Spacing,
    draught: Draught,
    double_bottom_height: DoubleBottomHeight,
    overflow_head: OverflowHead,
    cargo_pressure: CargoPressure,
    material_factor: MaterialFactor,
    area: InnerBottomArea,
    location: CorrosionLocation = "general",
) -> Result:
    """Thickness of the inner bottom plating.

    Without a ceiling, 2 mm goes on the thickness for the greater of p_1 and p_2, and the thickness for the cargo stands
    if it is greater still. Between the engine's girders, 2 mm goes on the whole. The net thickness is that for
    the greatest pressure. A tank top must also meet Section 12.
    """
    k = material_factor
    p_1 = step("flooding_pressure", "p_1", at_least(10 * (draught - double_bottom_height), 0), "kN/m2")
    p_2 = step("tank_pressure", "p_2", 10 * overflow_head, "kN/m2")
    p = step("design_pressure", "p", greatest(p_1, p_2, cargo_pressure), "kN/m2")
    net = step("net_thickness", "t′", 1.1 * spacing * sqrt(p * k), "mm")
    t_k = corrosion_allowance(net, k, location)
    t = step("basic_thickness", "t_0", net + t_k, "mm")
    clause = "8.B.4.1"
    if area == "engine_seating":
        t, clause = t + 2.0, "8.C.2.4"
    elif area == "unceiled_hold":
        clause = "8.B.4.2"
        if cargo_pressure > greatest(p_1, p_2):
            reading("bki.unceiled_inner_bottom_addition")
            wet = step(
                "liquid_net_thickness",
                "t′_12",
                1.1 * spacing * sqrt(greatest(p_1, p_2) * k),
                "mm",
                label="Net thickness for p_1 or p_2",
                clause=clause,
            )
            addition = hull_corrosion_addition(net_thickness=wet, material_factor=k, location=location)
            t = greatest(t, wet + addition.corrosion_addition + 2.0)
        else:
            t = t + 2.0
    t = step("thickness", "t", t, "mm", clause=clause)
    return outputs(thickness=t, design_pressure=p, net_thickness=net)


def _blow_out_pressure(pressure: float) -> float:
    return step("design_pressure", "p′", at_least(pressure, 2), "bar", clause="8.B.5.4.1")


@calculation("8.B.5.4.1", example={"spacing": 0.6})
def sea_chest_plating(
    *,
    spacing: Spacing,
    blow_out_pressure: BlowOutPressure,
    material_factor: MaterialFactor,
    location: CorrosionLocation = "general",
) -> Result:
    """Plate thickness of a sea chest."""
    p = _blow_out_pressure(blow_out_pressure)
    net = step("net_thickness", "t′", 12 * spacing * sqrt(p * material_factor), "mm")
    t_k = hull_corrosion_addition(net_thickness=net, material_factor=material_factor, location=location)
    return outputs(thickness=step("thickness", "t", net + t_k.corrosion_addition, "mm"), net_thickness=net)


@calculation("8.B.5.4.2", example={"spacing": 0.6, "span": 1.2})
def sea_chest_stiffener(
    *, spacing: Spacing, span: Span, blow_out_pressure: BlowOutPressure, material_factor: MaterialFactor
) -> Result:
    """Section modulus of a sea chest's stiffeners."""
    p = _blow_out_pressure(blow_out_pressure)
    return outputs(section_modulus=step("section_modulus", "W", 56 * spacing * p * span**2 * material_factor, "cm3"))


@calculation("8.B.5.4.4", "8.B.5")
def sea_chest_protection_current(*, coated_area: CoatedArea, cooling_area: CoolingArea) -> Result:
    """Current that the anodes must supply in a sea chest with a box cooler."""
    reading("bki.sea_chest_current_unit")
    return outputs(
        current=step("current", "I", 30 * coated_area + 180 * cooling_area, "mA", label="Protective current")
    )
