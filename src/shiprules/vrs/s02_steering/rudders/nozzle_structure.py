"""Section 2.4.2: the structure of a steering nozzle and its stabiliser."""

from typing import Annotated

from shiprules.core import (
    Number,
    Result,
    at_least,
    calculation,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    round_up,
    sqrt,
    step,
    verdict,
)
from shiprules.vrs.quantities import Draught, Length, TensileStrength, YieldStrength
from shiprules.vrs.s01_general.stresses import NormalStress, ShearStress, equivalent_stress

from .blade import minimum_rudder_plating
from .general import usable_yield
from .quantities import (
    NozzleBore,
    NozzleForce,
    NozzleLength,
    PropellerThrust,
    StabiliserArea,
    StabiliserForce,
    StabiliserHeight,
    StabiliserLength,
)

SMALL_SHIP = {"length": 50, "draught": 4.2, "propeller_thrust": 160}

RingSpacing = Annotated[
    float,
    Number(
        "l_1",
        "m",
        "Distance between transverse (ring) webs",
        above=0,
        most=5,
        usual=(0.25, 0.6),
        example=0.5,
        help="Or from a web to the nozzle's edge. At most 0.6 m.",
    ),
]
GirthSpacing = Annotated[
    float,
    Number(
        "u_1",
        "m",
        "Distance between longitudinal webs",
        above=0,
        most=5,
        usual=(0.6, 1),
        example=0.9,
        help="Round the outside plating. At most 1 m.",
    ),
]
BeltSpacing = Annotated[
    float,
    Number(
        "l_2", "m", "Distance between ring webs at the middle belt", above=0, most=5, usual=(0.25, 0.6), example=0.45
    ),
]
TipBreadth = Annotated[
    float,
    Number(
        "b_t",
        "m",
        "Fore-and-aft extent of the blade tips",
        least=0,
        most=5,
        usual=(0, 0.6),
        example=0.2,
        help="0 for a pointed tip.",
    ),
]
BladeProjection = Annotated[
    float,
    Number(
        "b_p",
        "m",
        "Greatest breadth of a propeller blade in side view",
        above=0,
        most=8,
        usual=(0.2, 1.2),
        example=0.45,
    ),
]
Girth = Annotated[float, Number("u", "m", "Girth of the outside plating", above=0, most=70, usual=(3, 20), example=9.6)]
WebHeight = Annotated[
    float,
    Number(
        "h_w", "m", "Height of the web between inner and outer plating", above=0, most=3, usual=(0.1, 0.6), example=0.28
    ),
]
WebThickness = Annotated[
    float, Number("s_w", "mm", "Fitted thickness of the web", above=0, most=150, usual=(6, 30), example=12)
]
VerticalWebSpacing = Annotated[
    float,
    Number(
        "l_1",
        "m",
        "Distance between vertical webs",
        above=0,
        most=5,
        usual=(0.25, 0.6),
        example=0.4,
        help="Or from a web to the stabiliser's fore or aft edge.",
    ),
]
HorizontalWebSpacing = Annotated[
    float, Number("u_1", "m", "Distance between horizontal webs", above=0, most=5, usual=(0.5, 1), example=0.6)
]
ConnectionAxis = Annotated[
    float,
    Number(
        "x_c",
        "m",
        "From the stabiliser's leading edge aft to the axis of its connection",
        least=-5,
        most=15,
        usual=(0, 1),
        example=0.1,
    ),
]


def _panel_factor(l_1: float, u_1: float) -> float:
    # Past this ratio k_14 l_1 falls as l_1 grows: a larger panel would get a thinner plate.
    require(
        not_above(l_1 / u_1, 1.088),
        "spacing",
        "must not exceed 1.088 times the span, beyond which the formula thins the plate as the panel grows",
    )
    if l_1 > u_1:
        reading("vrs.nozzle_panel_proportions")
    return step("panel_factor", "k_14", 7.885 - 2.221 * (l_1 / u_1) ** 2)


@calculation("2.4.2.1", "2.4.2.2", "2.4.2.3", "2.4.2.5", "2.4.2.6", example=SMALL_SHIP)
def steering_nozzle_plating(
    *,
    length: Length,
    draught: Draught,
    nozzle_bore: NozzleBore,
    nozzle_length: NozzleLength,
    nozzle_force: NozzleForce,
    propeller_thrust: PropellerThrust,
    spacing: RingSpacing,
    span: GirthSpacing,
    belt_spacing: BeltSpacing,
    yield_strength: YieldStrength,
    tensile_strength: TensileStrength,
) -> Result:
    """Plating and webs of a steering nozzle.

    The outer, inner and belt plating include the minimum for the ship's length. Ordinary webs match the outer plating.
    Webs at the middle belt take formula 2.4.2.2-1, without that minimum.
    """
    require(not_above(spacing, 0.6), "spacing", "must not exceed 0.6 m")
    require(not_above(belt_spacing, 0.6), "belt_spacing", "must not exceed 0.6 m, like any spacing of ring webs")
    require(not_above(span, 1), "span", "must not exceed 1 m")
    r_eh = usable_yield(yield_strength, tensile_strength)
    s_min = minimum_rudder_plating(length=length).minimum_thickness
    k_14 = _panel_factor(spacing, span)
    area = nozzle_bore * nozzle_length
    s_o = k_14 * spacing * sqrt((98 * area * draught + 20 * nozzle_force) / (area * r_eh)) + 2
    s_o = step("outer_thickness", "s_o", at_least(s_o, s_min), "mm")
    inner = 6.39 * spacing / nozzle_bore * sqrt(propeller_thrust)
    s_in = step("inner_thickness", "s_in", at_least(inner, s_min), "mm", clause="2.4.2.2")
    s_m = 7.34 * belt_spacing / nozzle_bore * sqrt(propeller_thrust) + 0.51 * propeller_thrust / nozzle_bore**2
    s_m = step("belt_thickness", "s_m", at_least(s_m, s_min), "mm", clause="2.4.2.2")
    return outputs(
        outer_thickness=s_o,
        inner_thickness=s_in,
        belt_thickness=s_m,
        web_thickness=step("web_thickness", "s_w", s_o, "mm", clause="2.4.2.5"),
        belt_web_thickness=step("belt_web_thickness", "s_wm", inner, "mm", clause="2.4.2.6"),
        minimum_thickness=s_min,
    )


@calculation("2.4.2.4", "2.4.2")
def steering_nozzle_belt(
    *, nozzle_bore: NozzleBore, tip_breadth: TipBreadth, blade_projection: BladeProjection
) -> Result:
    """Least extent of the thick middle belt, forward and aft of the blade tips, and its least breadth."""
    require(tip_breadth <= blade_projection, "tip_breadth", "must not exceed the blade's greatest breadth in side view")
    forward = step("forward_extent", "b_f", 0.05 * nozzle_bore, "m")
    aft = step("aft_extent", "b_a", 0.1 * nozzle_bore, "m")
    breadth = step("belt_breadth", "b_m", at_least(forward + tip_breadth + aft, blade_projection), "m")
    return outputs(belt_breadth=breadth, forward_extent=forward, aft_extent=aft)


@calculation("2.4.2.5", "2.4.2.6", "2.4.2")
def steering_nozzle_webs(*, outer_girth: Girth, web_height: WebHeight, web_thickness: WebThickness) -> Result:
    """Least numbers of a nozzle's webs, and the details of their openings and welds.

    The longitudinal webs are evenly spaced, at most 1 m apart. The clearance is from a drain opening to either skin.
    """
    count = step("longitudinal_web_count", "n_l", at_least(round_up(outer_girth), 4))
    return outputs(
        longitudinal_web_count=count,
        belt_ring_count=step("belt_ring_count", "n_m", 2, clause="2.4.2.6"),
        opening_clearance=step("opening_clearance", "c", 0.25 * web_height, "m"),
        edge_preparation_required=step("edge_preparation_required", "", not_below(web_thickness, 10)),
    )


@calculation("2.4.2.8", "2.4.2.9", "2.4.2.10", "2.4.2", example={"draught": 4.2})
def nozzle_stabiliser_scantlings(
    *,
    draught: Draught,
    stabiliser_area: StabiliserArea,
    stabiliser_height: StabiliserHeight,
    stabiliser_force: StabiliserForce,
    spacing: VerticalWebSpacing,
    span: HorizontalWebSpacing,
    yield_strength: YieldStrength,
    tensile_strength: TensileStrength,
) -> Result:
    """Plating, end plates and main webs of a nozzle's stabiliser.

    Its webs are at least as thick as its plating. The modulus includes a flange of that plating. The text sets no
    minimum by ship length here.
    """
    r_eh = usable_yield(yield_strength, tensile_strength)
    k_14 = _panel_factor(spacing, span)
    s_st = (
        k_14 * spacing * sqrt((98 * stabiliser_area * draught + 20 * stabiliser_force) / (stabiliser_area * r_eh)) + 2
    )
    s_st = step("thickness", "s_st", s_st, "mm")
    return outputs(
        thickness=s_st,
        end_plate_thickness=step("end_plate_thickness", "s_e", 1.5 * s_st, "mm", clause="2.4.2.9"),
        section_modulus=step(
            "section_modulus", "W_st", 1390 * stabiliser_force * stabiliser_height / r_eh, "cm3", clause="2.4.2.10"
        ),
        flange_width=step("flange_width", "b_e", stabiliser_height / 5, "m", clause="2.4.2.10"),
    )


@calculation("2.4.2.11", "2.4.2")
def nozzle_stabiliser_connection(
    *,
    stabiliser_force: StabiliserForce,
    stabiliser_height: StabiliserHeight,
    stabiliser_length: StabiliserLength,
    connection_axis: ConnectionAxis,
    normal_stress: NormalStress,
    shear_stress: ShearStress,
    yield_strength: YieldStrength,
    tensile_strength: TensileStrength,
) -> Result:
    """Loads on the connection of stabiliser to nozzle, and a check of the stresses that you find from them.

    The torque is positive when the force acts abaft the connection's axis.
    """
    reading("vrs.stabiliser_force_point")
    load = step("line_load", "q", stabiliser_force / stabiliser_height, "kN/m")
    torque = step("torque", "M", stabiliser_force * (0.25 * stabiliser_length - connection_axis), "kNm")
    stress = equivalent_stress(normal_stress=normal_stress, shear_stress=shear_stress).equivalent_stress
    allowed = step("allowable_stress", "σ_a", 0.4 * usable_yield(yield_strength, tensile_strength), "N/mm2")
    return outputs(
        allowable_stress=allowed,
        equivalent_stress=stress,
        line_load=load,
        torque=torque,
        passes=verdict("passes", not_above(stress, allowed)),
    )
