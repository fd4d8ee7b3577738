"""Section 3.D: brackets, sniped ends and the supports of corrugations."""

from typing import Annotated

from shiprules.bki.quantities import MaterialFactor, Pressure, Spacing, Span, YieldStrength
from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    at_least,
    at_most,
    calculation,
    cbrt,
    clamp,
    not_below,
    outputs,
    reading,
    require,
    sqrt,
    step,
)

from .corrosion import CorrosionLocation, corrosion_allowance
from .quantities import WebThickness

SmallerModulus = Annotated[
    float,
    Number(
        "W",
        "cm3",
        "Section modulus of the smaller section",
        above=0,
        most=1e6,
        usual=(20, 3000),
        example=220,
        help="The modulus that the rules require of it.",
    ),
]
Flanged = Annotated[bool, Flag("The bracket is flanged")]
BracketMaterialFactor = Annotated[
    float,
    Number(
        "k_2",
        "",
        "Material factor of the bracket",
        least=0.3,
        most=6,
        usual=(0.62, 1),
        example=1,
        help="From Section 2: 1 for normal strength steel. The other material factor is the section's, k_1.",
    ),
]
FittedThickness = Annotated[
    float,
    Number(
        "t_a",
        "mm",
        "Thickness of the bracket as built",
        above=0,
        most=100,
        usual=(7, 25),
        example=10,
        help="Leave it out for a bracket of just the required thickness.",
    ),
]
SnipedPlating = Annotated[
    str,
    Choice(
        "Plating and load",
        {
            "other": "Any other plating or load",
            "watertight_bulkhead": "Watertight bulkhead",
            "tank_bulkhead_static": "Tank bulkhead under the static pressure p₂ of 4.D.1.2",
        },
    ),
]
CorrugationThickness = Annotated[
    float, Number("t", "cm", "Plate thickness", above=0, most=10, usual=(0.6, 2.5), example=1, help="In cm, not mm.")
]
CorrugationFace = Annotated[
    float, Number("b", "cm", "Breadth of the face plate", above=0, most=300, usual=(20, 120), example=50)
]
CorrugationDepth = Annotated[
    float, Number("d", "cm", "Distance between the face plates", above=0, most=300, usual=(15, 120), example=40)
]


@calculation("3.D.2.2", "3.K")
def stiffener_bracket_thickness(
    *,
    section_modulus: SmallerModulus,
    web_thickness: WebThickness,
    material_factor: MaterialFactor,
    flanged: Flanged,
    bracket_material_factor: BracketMaterialFactor = 1.0,
    location: CorrosionLocation = "general",
) -> Result:
    """Thickness of an end bracket.

    The modulus, web thickness and material factor are those of the smaller section. The bracket need be no thicker
    than that web, but never goes below its minimum. Its corrosion addition uses its own material factor. Tanks and
    bulk cargo holds have further minima (12.A.7, 23.B.5.3, 24.A.12).
    """
    c = step("bracket_coefficient", "c", 0.95 if flanged else 1.2)
    net = step("net_thickness", "t′", c * cbrt(section_modulus / material_factor), "mm")
    t_k = corrosion_allowance(net, bracket_material_factor, location)
    minimum = step("minimum_thickness", "t_min", 5.0 + t_k, "mm")
    if web_thickness < minimum:
        reading("bki.bracket_minimum_over_maximum")
    t = step("thickness", "t", at_least(at_most(net + t_k, web_thickness), minimum), "mm")
    return outputs(thickness=t, net_thickness=net, corrosion_addition=t_k, minimum_thickness=minimum)


@calculation("3.D.2.3", "3.D.2.2")
def stiffener_bracket_arm_length(
    *,
    section_modulus: SmallerModulus,
    web_thickness: WebThickness,
    material_factor: MaterialFactor,
    flanged: Flanged,
    fitted_thickness: FittedThickness | None = None,
    bracket_material_factor: BracketMaterialFactor = 1.0,
    location: CorrosionLocation = "general",
) -> Result:
    """Arm length of an end bracket.

    The length of the welded connection. The modulus, web thickness and material factor are those of the smaller
    section. A bracket thinner than 3.D.2.2 requires is refused.
    """
    t = stiffener_bracket_thickness(
        section_modulus=section_modulus,
        web_thickness=web_thickness,
        material_factor=material_factor,
        flanged=flanged,
        bracket_material_factor=bracket_material_factor,
        location=location,
    ).thickness
    if fitted_thickness is not None:
        require(not_below(fitted_thickness, t), "fitted_thickness", f"must be at least the required {t:.2f} mm")
    c_t = step("thickness_factor", "c_t", 1.0 if fitted_thickness is None else sqrt(t / fitted_thickness))
    arm = 46.2 * cbrt(section_modulus / material_factor) * sqrt(bracket_material_factor) * c_t
    return outputs(arm_length=step("arm_length", "ℓ", at_least(arm, 100), "mm"), thickness=t, thickness_factor=c_t)


@calculation("3.D.2.5", example={"section_modulus": 750})
def stiffener_bracket_flange_width(*, section_modulus: SmallerModulus) -> Result:
    """Flange width of a flanged end bracket."""
    return outputs(flange_width=step("flange_width", "b", clamp(40 + section_modulus / 30, 50, 90), "mm"))


@calculation("3.D.3", example={"pressure": 30})
def sniped_end_plate_thickness(
    *, pressure: Pressure, spacing: Spacing, span: Span, yield_strength: YieldStrength, plating: SnipedPlating = "other"
) -> Result:
    """Least plate thickness under a stiffener with sniped ends.

    The yield strength is the plating's. No corrosion addition is made to this thickness.
    """
    require(span > 0.5 * spacing, "span", "must exceed half the spacing")
    c = step("sniping_coefficient", "c", 19.6 if plating == "other" else 15.8)
    t = c * sqrt(pressure * spacing * (span - 0.5 * spacing) / yield_strength)
    return outputs(thickness=step("thickness", "t", t, "mm"))


@calculation("3.D.4")
def corrugation_modulus_without_carlings(
    *, thickness: CorrugationThickness, face_breadth: CorrugationFace, corrugation_depth: CorrugationDepth
) -> Result:
    """Section modulus of a corrugation at a support where nothing lines up with its webs.

    For one element, as drawn in 11.B.4.3, whose formula this replaces at such a support. Dimensions are in cm.
    """
    w = thickness * face_breadth * (corrugation_depth + thickness)
    return outputs(section_modulus=step("section_modulus", "W", w, "cm3"))
