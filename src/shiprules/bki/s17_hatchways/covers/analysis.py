"""Sections 17.B.3 and 17.B.4.1 to 17.B.4.4: the direct analysis of a cover, and its limits."""

from typing import Annotated

from shiprules.bki.quantities import Spacing, YieldStrength
from shiprules.bki.s17_hatchways.quantities import (
    CorrosionAddition,
    cover_stress,
    design_yield_strength,
    metres,
    millimetres,
)
from shiprules.core import (
    Choice,
    Number,
    Result,
    all_of,
    calculation,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    sqrt,
    step,
    verdict,
)
from shiprules.mechanics.stresses import von_mises

BendingStress = Annotated[float, cover_stress("σ_b", "Bending stress, tension positive", 150)]
AxialStress = Annotated[float, cover_stress("σ_n", "Axial stress, tension positive", 0)]
StressX = Annotated[float, cover_stress("σ_x", "Normal stress along x, tension positive", 150)]
StressY = Annotated[float, cover_stress("σ_y", "Normal stress along y, tension positive", 40)]
Shear = Annotated[float, cover_stress("τ", "Shear stress", 45)]
StressLoadCase = Annotated[
    str,
    Choice("Load case", {"weather": "A: weather", "other": "B to E: cargo, containers, liquid or hull deformation"}),
]
LongestSpan = Annotated[float, metres("ℓ_g", "Greatest span of the girders", (5, 25), 12.6)]
Deflection = Annotated[
    float, Number("f", "m", "Deflection under p_H", least=0, most=5, usual=(0.01, 0.15), example=0.04)
]
GrossThickness = Annotated[float, millimetres("t", "Thickness as built", (6, 25), 10)]
ElementLength = Annotated[float, metres("ℓ_e", "Length of the element", (0.1, 1.5), 0.7)]
ElementWidth = Annotated[float, metres("b_e", "Width of the element", (0.1, 1), 0.35, "Its shorter side.")]
WebElementHeight = Annotated[float, metres("h_e", "Height of an element in a girder web", (0.05, 0.5), 0.2)]
WebHeight = Annotated[float, metres("h_w", "Height of the girder web", (0.3, 1.5), 0.75)]
GirderDepth = Annotated[float, millimetres("h", "Depth of the girder", (300, 1500), 750)]
FlangeBreadth = Annotated[float, millimetres("b_f", "Breadth of the flange", (100, 700), 320)]
FreeSpan = Annotated[
    float,
    metres("ℓ_u", "Laterally unsupported span", (1, 8), 3.5, "Tripping brackets on the flange count as supports."),
]
PlateArea = Annotated[
    float,
    Number(
        "A_p",
        "cm2",
        "Effective area of the attached plating",
        above=0,
        most=1e4,
        usual=(30, 400),
        example=190,
        help="Net, over the effective breadth of 3.E or the effective width of 3.F.5.2.3.5.",
    ),
]
FaceArea = Annotated[
    float, Number("A_f", "cm2", "Net area of the face plate", above=0, most=1e4, usual=(10, 200), example=64)
]


def _stress_outputs(sigma_v: float, share: float, yield_strength: float) -> Result:
    limit = step("permissible_stress", "σ_v,perm", share * design_yield_strength(yield_strength), "N/mm2")
    passes = verdict("passes", not_above(sigma_v, limit), label="Equivalent stress")
    return outputs(equivalent_stress=sigma_v, permissible_stress=limit, passes=passes)


@calculation("17.B.3.1")
def hatch_cover_grillage_stress(
    *,
    bending_stress: BendingStress,
    axial_stress: AxialStress,
    shear_stress: Shear,
    yield_strength: YieldStrength,
    load_case: StressLoadCase,
) -> Result:
    """Equivalent stress in a steel cover's girder, from a grillage analysis.

    For symmetrical girders of single skin covers. Double skins, box girders and U-type stiffeners need finite elements.
    """
    if load_case == "other":
        reading("bki.hatch_grillage_stress_limit")
    sigma = step("normal_stress", "σ", bending_stress + axial_stress, "N/mm2")
    sigma_v = step("equivalent_stress", "σ_v", von_mises(sigma, shear_stress), "N/mm2")
    return _stress_outputs(sigma_v, 0.8, yield_strength)


@calculation("17.B.3.1")
def hatch_cover_element_stress(
    *,
    stress_x: StressX,
    stress_y: StressY,
    shear_stress: Shear,
    yield_strength: YieldStrength,
    load_case: StressLoadCase,
) -> Result:
    """Equivalent stress in a steel cover, from finite elements.

    Read the stresses at the centre and mid-plane of the element.
    """
    sigma_v = sqrt(stress_x**2 - stress_x * stress_y + stress_y**2 + 3 * shear_stress**2)
    sigma_v = step("equivalent_stress", "σ_v", sigma_v, "N/mm2")
    return _stress_outputs(sigma_v, 0.8 if load_case == "weather" else 0.9, yield_strength)


@calculation("17.B.3.1")
def hatch_cover_deflection_check(*, girder_span: LongestSpan, deflection: Deflection) -> Result:
    """Deflection of a weather deck hatch cover, of steel or aluminium, under the weather load."""
    limit = step("permissible_deflection", "f_perm", 0.0056 * girder_span, "m")
    return outputs(
        permissible_deflection=limit, passes=verdict("passes", not_above(deflection, limit), label="Deflection")
    )


@calculation("17.B.4.1.1")
def hatch_cover_net_thickness(*, thickness: GrossThickness, corrosion_addition: CorrosionAddition) -> Result:
    """Net thickness to use in a cover's strength and buckling calculations."""
    require(thickness > corrosion_addition, "thickness", "must exceed the corrosion addition")
    return outputs(net_thickness=step("net_thickness", "t_net", thickness - corrosion_addition, "mm"))


@calculation("17.B.4.4", "17.B.4")
def hatch_cover_mesh_check(
    *,
    element_length: ElementLength,
    element_width: ElementWidth,
    spacing: Spacing,
    web_element_height: WebElementHeight,
    web_height: WebHeight,
) -> Result:
    """Coarsest finite element mesh allowed for a cover."""
    require(element_length >= element_width, "element_length", "must not be less than the width")
    width = verdict("width_passes", not_above(element_width, spacing), label="Element width")
    shape = verdict("shape_passes", not_above(element_length / element_width, 3), label="Element proportions")
    web = verdict("web_passes", not_above(web_element_height, web_height / 3), label="Elements in the web")
    passes = verdict("passes", all_of(width, shape, web), label="Mesh")
    return outputs(passes=passes, width_passes=width, shape_passes=shape, web_passes=web)


@calculation("17.B.4.5.2", "17.B.4.3", "17.B.4")
def hatch_cover_girder_flange_check(
    *,
    girder_depth: GirderDepth,
    flange_breadth: FlangeBreadth,
    unsupported_span: FreeSpan,
    plate_area: PlateArea,
    face_area: FaceArea,
) -> Result:
    """Flange breadth and effective plating of a cover's girder.

    The least breadth is 0 up to a span of 3 m. The slenderness limits of 3.F.2 apply as well. The test of areas belongs
    to a grillage analysis.
    """
    minimum = step(
        "minimum_flange_breadth", "b_f,min", 0.0 if not_above(unsupported_span, 3) else 0.4 * girder_depth, "mm"
    )
    flange = verdict("flange_passes", not_below(flange_breadth, minimum), label="Flange breadth")
    plating = verdict("plating_passes", not_below(plate_area, face_area), label="Effective plating", clause="17.B.4.3")
    passes = verdict("passes", all_of(flange, plating), label="Girder proportions")
    return outputs(passes=passes, minimum_flange_breadth=minimum, flange_passes=flange, plating_passes=plating)
