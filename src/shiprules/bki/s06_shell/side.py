"""Section 6.C: side plating, sheer strake and tug pushing areas."""

from typing import Annotated

from shiprules.bki.quantities import Displacement, Draught, Framing, Length, MaterialFactor, ServiceRange, Spacing, Span
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation, corrosion_allowance
from shiprules.bki.s04_design_loads.basic_loads import wave_coefficient
from shiprules.core import (
    Number,
    Result,
    at_most,
    calculation,
    clamp,
    greatest,
    note,
    notice,
    outputs,
    require,
    sqrt,
    step,
)

from .plating import (
    CurvatureRadius,
    DeckThickness,
    HullGirderShearStress,
    HullGirderStress,
    PanelLength,
    PlateThickness,
    ShellRegion,
    SideThickness,
    StrengthProved,
    approximate_bottom_stress,
    finish_shell_plate,
    framing_factor,
    is_simple_method,
    panel_factors,
    permissible_shell_stress,
    plate_stress_reserve,
    reduced,
    strake_width,
)

SidePressure = Annotated[
    float,
    Number(
        "p_s",
        "kN/m2",
        "Side load in head seas",
        above=0,
        most=5000,
        usual=(15, 250),
        example=74.7,
        help="From 4.B.2.1, for plating.",
    ),
]
BeamSeaPressure = Annotated[
    float,
    Number(
        "p_s1",
        "kN/m2",
        "Side load in beam seas",
        least=0,
        most=5000,
        usual=(15, 250),
        example=90.3,
        help="From 4.B.2.1. Not used in the simple method for ships under 90 m.",
    ),
]
EndPressure = Annotated[
    float,
    Number(
        "p_e",
        "kN/m2",
        "Bow or stern load",
        above=0,
        most=5000,
        usual=(30, 400),
        example=120,
        help="From 4.B.2.2 or 4.B.2.3, where one applies. It replaces a smaller p_s in t_S2 only.",
    ),
]
BallastWaterline = Annotated[
    float, Number("T_b", "m", "Ballast draught at the pushing area", above=0, most=40, usual=(1, 10), example=3.5)
]


@calculation("6.C.1.2", "6.C.1.1", "6.C.2", "6.B.3", "6.A.1.1")
def side_plating_thickness(
    *,
    length: Length,
    region: ShellRegion,
    framing: Framing,
    spacing: Spacing,
    pressure: SidePressure,
    beam_sea_pressure: BeamSeaPressure,
    material_factor: MaterialFactor,
    end_pressure: EndPressure | None = None,
    hull_girder_stress: HullGirderStress | None = None,
    hull_girder_shear_stress: HullGirderShearStress | None = None,
    longitudinal_strength_proved: StrengthProved = False,
    location: CorrosionLocation = "general",
    panel_length: PanelLength | None = None,
    curvature_radius: CurvatureRadius | None = None,
) -> Result:
    """Thickness of the side shell plating.

    Unrounded, with the corrosion addition and the full minimum. The net thickness is the governing formula's, before
    either. The hull girder stress, if given, is σ_LS itself. Longitudinal framing gets no reduction from 3.A.3.
    """
    k = material_factor
    factors = []
    if panel_length is not None or curvature_radius is not None:
        if framing == "transverse":
            factors = panel_factors(spacing, panel_length, curvature_radius)
        else:
            notice("A longitudinally framed side gets no reduction for the panel's shape or curvature.", clause="3.A.3")

    def local_thickness() -> float:
        p = pressure if end_pressure is None else step("local_pressure", "p", greatest(pressure, end_pressure), "kN/m2")
        t_s2 = reduced(1.21 * spacing * sqrt(p * k), factors)
        return step("local_thickness", "t_S2′", t_s2, "mm", label="Net thickness for the pressure alone")

    if is_simple_method(length, longitudinal_strength_proved, hull_girder_stress, hull_girder_shear_stress):
        clause = "6.C.1.1"
        if region == "midship":
            require(end_pressure is None, "end_pressure", "must be left out amidships", clause=clause)
            net = reduced(1.9 * framing_factor(framing) * spacing * sqrt(pressure * k), factors)
        else:
            net = local_thickness()
    else:
        clause = "6.C.1.2"
        basis = permissible_shell_stress(length=length, framing=framing, material_factor=k)
        n_f = basis.framing_factor
        sigma = 0.76 * approximate_bottom_stress(length, k) if hull_girder_stress is None else abs(hull_girder_stress)
        sigma = step("side_bending_stress", "σ_LS", sigma, "N/mm2")
        if hull_girder_shear_stress is None:
            note("First approximation")
        tau = step(
            "shear_stress",
            "τ_L",
            55 / k if hull_girder_shear_stress is None else abs(hull_girder_shear_stress),
            "N/mm2",
        )
        reserve = plate_stress_reserve(basis.permissible_stress, sigma, tau)
        sigma_pl = step("plate_stress", "σ_pl", reserve, "N/mm2", label="Stress left for plate bending")
        sigma_max = step("beam_sea_plate_stress", "σ_plmax", plate_stress_reserve(230 / k, sigma, tau), "N/mm2")
        t_s1 = reduced(18.3 * n_f * spacing * sqrt(pressure / sigma_pl), factors)
        t_s1 = step("combined_thickness", "t_S1′", t_s1, "mm", label="Net thickness in head seas")
        t_s2 = local_thickness()
        t_s3 = reduced(18.3 * n_f * spacing * sqrt(beam_sea_pressure / sigma_max), factors)
        t_s3 = step("beam_sea_thickness", "t_S3′", t_s3, "mm", label="Net thickness in beam seas")
        net = greatest(t_s1, t_s2, t_s3)
    return finish_shell_plate(step("net_thickness", "t′", net, "mm", clause=clause), length, k, location, clause)


@calculation("6.C.2")
def side_minimum_relief_level(*, length: Length, draught: Draught, service_range: ServiceRange) -> Result:
    """Level of relief from the side shell's minimum.

    Plating higher than this above base may be accepted thinner, if the stresses allow.
    """
    c_0 = wave_coefficient(length=length, service_range=service_range).wave_coefficient
    return outputs(relief_level=step("relief_level", "z", draught + c_0 / 2, "m"))


def sheer_strake_width(length: float) -> float:
    return step(
        "width", "b", at_most(strake_width(length), 1800), "mm", label="Width of the sheer strake", clause="6.C.3.1"
    )


@calculation("6.C.3.2", "6.C.3.1")
def sheer_strake_scantlings(*, length: Length, deck_thickness: DeckThickness, side_thickness: SideThickness) -> Result:
    """Thickness and width of the sheer strake.

    Give the required thicknesses of the deck and side, corrosion additions included.
    """
    b = sheer_strake_width(length)
    t = step("thickness", "t", greatest(0.5 * (deck_thickness + side_thickness), side_thickness), "mm")
    return outputs(thickness=t, width=b)


@calculation("6.C.3.3", "6.C")
def rounded_gunwale_radius(*, thickness: PlateThickness) -> Result:
    """Least radius of a rounded connection between deck stringer and sheer strake."""
    return outputs(radius=step("radius", "r", 15 * thickness, "mm"))


@calculation("6.C.5.1", "6.C")
def tug_area_extent(*, draught: Draught, ballast_draught: BallastWaterline) -> Result:
    """Extent of a side area strengthened for tugs.

    The edges are heights above base. The rule gives all three figures as approximate.
    """
    require(ballast_draught <= draught, "ballast_draught", f"must not exceed the scantling draught T = {draught:g} m")
    lower = step("lower_edge", "z_l", ballast_draught + 0.5, "m")
    upper = step("upper_edge", "z_u", draught + 4.0, "m")
    return outputs(lower_edge=lower, upper_edge=upper, least_length=step("least_length", "", 5.0, "m"))


def _tug_force(displacement: float) -> float:
    return step("impact_force", "P_fl", clamp(displacement / 100, 200, 1000), "kN", clause="6.C.5.2")


@calculation("6.C.5.2")
def tug_area_plating_thickness(
    *, displacement: Displacement, material_factor: MaterialFactor, location: CorrosionLocation = "general"
) -> Result:
    """Thickness of the side plating where tugs push.

    With the corrosion addition, and the same in every service range. The side plating of 6.C.1 may be thicker.
    """
    force = _tug_force(displacement)
    net = step("net_thickness", "t′", 0.65 * sqrt(force * material_factor), "mm")
    t_k = corrosion_allowance(net, material_factor, location)
    t = step("thickness", "t", net + t_k, "mm")
    return outputs(thickness=t, net_thickness=net, corrosion_addition=t_k, impact_force=force)


@calculation("6.C.5.3")
def tug_area_longitudinal_modulus(*, displacement: Displacement, span: Span, material_factor: MaterialFactor) -> Result:
    """Section modulus of the side longitudinals where tugs push."""
    force = _tug_force(displacement)
    w = step("section_modulus", "W", 0.35 * force * span * material_factor, "cm3")
    return outputs(section_modulus=w, impact_force=force)
