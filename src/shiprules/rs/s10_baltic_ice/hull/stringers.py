"""Sections 10.5.5 and 10.5.6: ice stringers and web frames."""

from typing import Annotated

from shiprules.core import (
    Flag,
    LineTable,
    Number,
    Result,
    at_least,
    calculation,
    not_above,
    not_below,
    note,
    outputs,
    reading,
    require,
    sqrt,
    step,
    together,
    verdict,
)

from .draughts import load_height
from .frames import flag_other_ends, required_modulus
from .ice_load import design_pressure, load_length
from .quantities import (
    BoundaryFactor,
    Breadth,
    Displacement,
    IceClass,
    OpenWaterModulus,
    Power,
    Region,
    Span,
    YieldStrength,
)

VeryLongHatch = Annotated[bool, Flag("Deck strip beside a very long hatch", help="We take that as longer than B/2.")]
HatchLength = Annotated[
    float, Number("l_h", "m", "Length of the hatch opening", above=0, most=200, usual=(5, 40), example=19)
]
DistanceToBelt = Annotated[
    float,
    Number("h_s", "m", "Distance from the stringer to the ice belt", least=0, most=20, usual=(0, 1.5), example=0.6),
]
StringerDistance = Annotated[
    float, Number("l_s", "m", "Distance to the adjacent ice stringer", above=0, most=30, usual=(1.5, 5), example=2.8)
]
WebFrameSpacing = Annotated[float, Number("S", "m", "Web frame spacing", above=0, most=20, usual=(1.5, 5), example=2.8)]
IceLoad = Annotated[
    float,
    Number(
        "F", "MN", "Ice load on the web frame", above=0, most=100, usual=(0.5, 3), example=1.5, help="From 10.5.6.1."
    ),
]
ShearForce = Annotated[
    float,
    Number(
        "Q",
        "MN",
        "Greatest shear force under the ice load",
        above=0,
        most=100,
        usual=(0.2, 1.5),
        example=1.1,
        help="From a beam calculation. Left out, it is the whole of F, which is on the safe side.",
    ),
]
FlangeArea = Annotated[
    float, Number("A_f", "cm2", "Fitted area of the free flange", least=0, most=5000, usual=(20, 120), example=60)
]
WebArea = Annotated[
    float, Number("A_w", "cm2", "Fitted effective area of the web", above=0, most=5000, usual=(80, 300), example=140)
]

WEB_FACTORS = LineTable("rs/s10_baltic_ice/hull/table_10.5.6.2.csv", "Table 10.5.6.2")


def _line_load_floor(very_long_hatch: bool) -> float:
    return 0.10 if very_long_hatch else 0.15


def _line_load(p: float, ice_class: str, very_long_hatch: bool) -> float:
    if very_long_hatch:
        reading("rs.baltic_very_long_hatch")
    return step("line_load", "ph", at_least(p * load_height(ice_class), _line_load_floor(very_long_hatch)), "MN/m")


def _outside_share(distance_to_belt: float, stringer_distance: float) -> float:
    require(distance_to_belt < stringer_distance, "distance_to_belt", "must be less than that to the adjacent stringer")
    return step("outside_share", "c_s", 1 - distance_to_belt / stringer_distance)


@calculation("10.5.5.1", "10.5.5.3", "10.5.2.2")
def baltic_ice_stringer(
    *,
    ice_class: IceClass,
    region: Region,
    displacement: Displacement,
    power: Power,
    span: Span,
    yield_strength: YieldStrength,
    boundary_factor: BoundaryFactor,
    very_long_hatch: VeryLongHatch = False,
    open_water_modulus: OpenWaterModulus | None = None,
) -> Result:
    """Stringer within the Baltic ice belt.

    The line load p·h is at least 0.15 MN/m, or 0.10 for a deck strip beside a very long hatch.
    """
    flag_other_ends(boundary_factor)
    p = design_pressure(ice_class, region, displacement, power, load_length("stringer", "", span, span))
    ph = _line_load(p, ice_class, very_long_hatch)
    f_6 = step("distribution_factor", "f_6", 0.9)
    f_7 = step("safety_factor", "f_7", 1.8)
    f_8 = step("shear_factor", "f_8", 1.2)
    z = required_modulus(f_6 * f_7 * ph * span**2 / (boundary_factor * yield_strength) * 1e6, open_water_modulus)
    area = step("shear_area", "A", sqrt(3) * f_6 * f_7 * f_8 * ph * span / (2 * yield_strength) * 1e4, "cm2")
    return outputs(section_modulus=z, shear_area=area, pressure=p, line_load=ph)


@calculation("10.5.5.2", "10.5.5.3", "10.5.2.2")
def baltic_outer_ice_stringer(
    *,
    ice_class: IceClass,
    region: Region,
    displacement: Displacement,
    power: Power,
    span: Span,
    yield_strength: YieldStrength,
    boundary_factor: BoundaryFactor,
    distance_to_belt: DistanceToBelt,
    stringer_distance: StringerDistance,
    very_long_hatch: VeryLongHatch = False,
    open_water_modulus: OpenWaterModulus | None = None,
) -> Result:
    """Stringer outside the Baltic ice belt that supports ice frames.

    The line load is p·h with its floor, before the reduction for distance.
    """
    flag_other_ends(boundary_factor)
    p = design_pressure(ice_class, region, displacement, power, load_length("stringer", "", span, span))
    ph = _line_load(p, ice_class, very_long_hatch)
    share = _outside_share(distance_to_belt, stringer_distance)
    f_9 = step("distribution_factor", "f_9", 0.8)
    f_10 = step("safety_factor", "f_10", 1.8)
    f_11 = step("shear_factor", "f_11", 1.2)
    z = required_modulus(
        f_9 * f_10 * ph * span**2 / (boundary_factor * yield_strength) * share * 1e6, open_water_modulus
    )
    area = step("shear_area", "A", sqrt(3) * f_9 * f_10 * f_11 * ph * span / (2 * yield_strength) * share * 1e4, "cm2")
    return outputs(section_modulus=z, shear_area=area, pressure=p, line_load=ph)


@calculation("10.5.5.3")
def baltic_deck_strip(*, hatch_length: HatchLength, breadth: Breadth) -> Result:
    """Least line load on a deck strip that serves as a Baltic ice stringer.

    A hatch is very long if it exceeds half the breadth. Its covers must then allow for the sides deflecting.
    """
    very_long = step("very_long_hatch", "", hatch_length > breadth / 2)
    if very_long:
        reading("rs.baltic_very_long_hatch")
    return outputs(
        minimum_line_load=step("minimum_line_load", "ph_min", _line_load_floor(very_long), "MN/m"),
        very_long_hatch=very_long,
    )


@calculation("10.5.6.1", "10.5.2.2")
def baltic_web_frame_load(
    *,
    ice_class: IceClass,
    region: Region,
    displacement: Displacement,
    power: Power,
    web_frame_spacing: WebFrameSpacing,
    distance_to_belt: DistanceToBelt | None = None,
    stringer_distance: StringerDistance | None = None,
) -> Result:
    """Ice load on a web frame of a Baltic ice class.

    Give the two distances only if the stringer that it supports is outside the ice belt.
    """
    together(distance_to_belt=distance_to_belt, stringer_distance=stringer_distance)
    p = design_pressure(
        ice_class, region, displacement, power, load_length("web_frame", "", web_frame_spacing, web_frame_spacing)
    )
    ph = _line_load(p, ice_class, very_long_hatch=False)
    force = step("safety_factor", "f_12", 1.8) * ph * web_frame_spacing
    if distance_to_belt is not None and stringer_distance is not None:
        force = force * _outside_share(distance_to_belt, stringer_distance)
    return outputs(ice_load=step("ice_load", "F", force, "MN"), pressure=p, line_load=ph)


@calculation("10.5.6.2", "Table 10.5.6.2", example={"span": 4.5})
def baltic_web_frame(
    *,
    ice_load: IceLoad,
    span: Span,
    yield_strength: YieldStrength,
    flange_area: FlangeArea,
    web_area: WebArea,
    shear_force: ShearForce | None = None,
    open_water_modulus: OpenWaterModulus | None = None,
) -> Result:
    """Web frame for a Baltic ice class.

    Both requirements depend on the fitted section. Table 10.5.6.2 is interpolated, and ends at A_f/A_w = 2.
    """
    reading("rs.baltic_web_frame_shear_area")
    if shear_force is None:
        note("No shear force given: the whole load is taken")
        shear_force = ice_load
    require(shear_force <= ice_load, "shear_force", "must not exceed the ice load that causes it")
    q = step("design_shear_force", "Q", shear_force, "MN")
    require(
        not_above(flange_area, 2 * web_area), "flange_area", "must not exceed twice the web area, where the table ends"
    )
    reading("rs.baltic_web_factors_interpolated")
    ratio = step("area_ratio", "A_f/A_w", flange_area / web_area)
    alpha = step("shear_shape_factor", "α", WEB_FACTORS.at(ratio, "alpha"), clause="Table 10.5.6.2")
    gamma = step("interaction_factor", "γ", WEB_FACTORS.at(ratio, "gamma"), clause="Table 10.5.6.2")
    f_13 = step("shear_factor", "f_13", 1.1)
    area = step("shear_area", "A", sqrt(3) * alpha * f_13 * q / yield_strength * 1e4, "cm2")
    fitted = step("fitted_area", "A_a", flange_area + web_area, "cm2")
    require(gamma * area < fitted, "web_area", "is too small: shear leaves the section no strength in bending")
    moment = step("bending_moment", "M", 0.193 * ice_load * span, "MNm")
    z = required_modulus(
        moment / yield_strength * sqrt(1 / (1 - (gamma * area / fitted) ** 2)) * 1e6, open_water_modulus
    )
    return outputs(
        section_modulus=z,
        shear_area=area,
        bending_moment=moment,
        web_passes=verdict("web_passes", not_below(web_area, area)),
    )
