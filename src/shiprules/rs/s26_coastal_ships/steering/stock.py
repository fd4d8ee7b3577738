"""Section 26.2.2.1.3: the rudder stock and its coupling."""

from typing import Annotated

from shiprules.core import (
    PI,
    Choice,
    Count,
    Flag,
    KeyTable,
    LineTable,
    Number,
    Result,
    at_least,
    calculation,
    cbrt,
    least,
    not_below,
    notice,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)
from shiprules.rs.s26_coastal_ships.quantities import YieldStrength

from .quantities import BearingDistance, InPropellerJet, RudderHeight, SelfPropelled, Speed, StockDiameter

RudderType = Annotated[
    str,
    Choice(
        "Rudder",
        {
            "suspended": "Suspended (spade)",
            "heel_supported": "Supported on the stern frame heel",
            "hinged": "On pintles in the stern frame",
        },
    ),
]
RudderArea = Annotated[float, Number("A", "m2", "Area of the blade", above=0, most=100, usual=(2, 8), example=4.2)]
BalanceArea = Annotated[
    float, Number("A_1", "m2", "Area forward of the axis", least=0, most=50, usual=(0, 1.5), example=1.0)
]
LeadingEdgeDistance = Annotated[
    float,
    Number(
        "a",
        "m",
        "Leading edge to the axis",
        least=0,
        most=5,
        usual=(0, 0.6),
        example=0.42,
        help="At the height of the blade's centroid.",
    ),
]
SpeedInKilometres = Annotated[
    float,
    Number(
        "v",
        "km/h",
        "Full speed ahead, loaded",
        least=0,
        most=150,
        usual=(8, 30),
        example=19,
        help="In km/h: one knot is 1.852 km/h.",
    ),
]
WallRatio = Annotated[
    float,
    Number("δ/d_outer", "", "Wall thickness over outer diameter", above=0, most=0.5, usual=(0.08, 0.5), example=0.2),
]
TensileStrength = Annotated[
    float, Number("R_m", "MPa", "Tensile strength", above=0, most=2000, usual=(400, 650), example=440)
]
BoltDiameter = Annotated[
    float, Number("d_b", "mm", "Diameter of the coupling bolts", above=0, most=300, usual=(20, 90), example=60)
]
HeadDiameter = Annotated[
    float, Number("d_h", "mm", "Diameter of the stock's head", above=0, most=1500, usual=(50, 300), example=170)
]
BoltCount = Annotated[int, Count("n", "", "Number of coupling bolts", least=2, most=40, usual=(4, 10), example=6)]
BrokenIce = Annotated[bool, Flag("Navigates in broken ice")]
CastStock = Annotated[bool, Flag("Cast part of a stock")]

HOLLOW_STOCK = LineTable("rs/s26_coastal_ships/steering/table_26.2.2.1.3.4.csv", "Table 26.2.2.1.3.4")
STRESSES = KeyTable("rs/s26_coastal_ships/steering/table_26.2.2.1.3.5.csv", "Table 26.2.2.1.3.5")


@calculation("26.2.2.1.3.2", example={"self_propelled": True})
def coastal_rudder_design_speeds(*, speed: Speed, self_propelled: SelfPropelled) -> Result:
    """Design speed ahead, and least design speed astern, for the rudder stock."""
    ahead = step("ahead_speed", "V_ahead", at_least(speed, 3.5 if self_propelled else 3.0), "m/s")
    return outputs(ahead_speed=ahead, astern_speed=step("astern_speed", "V_astern", 0.6 * ahead, "m/s"))


@calculation(
    "26.2.2.1.3.3",
    "26.2.2.1.3.2",
    "26.2.2.1.3.7",
    "26.2.2.1.3",
    example={"self_propelled": True, "in_propeller_jet": True, "yield_strength": 295},
)
def coastal_rudder_stock_diameter(
    *,
    rudder_type: RudderType,
    rudder_area: RudderArea,
    rudder_height: RudderHeight,
    balance_area: BalanceArea,
    leading_edge_distance: LeadingEdgeDistance,
    bearing_distance: BearingDistance,
    speed: SpeedInKilometres,
    self_propelled: SelfPropelled,
    in_propeller_jet: InPropellerJet,
    yield_strength: YieldStrength,
    broken_ice: BrokenIce,
    cast: CastStock = False,
) -> Result:
    """Diameter of a solid rudder stock at the lower bearing, without hydrodynamic calculations.

    For running ahead, at no less than the minimum design speed. The blade's width is its area over its height.
    The torque is negative if the load acts forward of the axis; the diameter uses its magnitude.
    """
    require(balance_area < rudder_area, "balance_area", "must be less than the area of the blade")
    area, l_10 = rudder_area, rudder_height
    v = step(
        "design_speed", "v_d", at_least(speed, 3.6 * (3.5 if self_propelled else 3.0)), "km/h", clause="26.2.2.1.3.2"
    )
    b = step("rudder_width", "b", area / l_10, "m")
    require(leading_edge_distance < b, "leading_edge_distance", "must be less than the width of the blade")
    aspect = step("aspect_ratio", "λ", l_10**2 / area)
    c = step("force_coefficient", "c", sqrt(13.87 + 22.025 * aspect))
    xi = step("jet_factor", "ξ", 1.0 if in_propeller_jet else 0.9)
    force = step("rudder_force", "R", 9.81e-3 * c * xi * area * v**2, "kN")
    r = step("lever", "r", b * (0.33 + 1.5 * (balance_area / area) ** 2) - leading_edge_distance, "m")
    if r <= 0:
        notice("The load acts on or forward of the axis. Check the blade's balance, and the torque going astern.")
    torque = step("rudder_torque", "M_torque", force * r, "kNm")
    if rudder_type == "suspended":
        bending = step(
            "bending_moment",
            "M_b",
            force * (0.5 * l_10 + bearing_distance),
            "kNm",
            label="Bending moment at the lower bearing",
        )
        moment = sqrt(torque**2 + bending**2)
    elif rudder_type == "heel_supported":
        moment = force * sqrt(r**2 + 0.029 * l_10**2)
    else:
        moment = abs(torque)
    moment = step("equivalent_moment", "M_e", moment, "kNm")
    k_2 = step("safety_factor", "k_2", 2.5)
    diameter = step("basic_diameter", "d_0", 46.2 * cbrt(k_2 * moment / (9.81e-3 * yield_strength)), "mm")
    if broken_ice:
        diameter = step("ice_diameter", "d_ice", 1.15 * diameter, "mm", clause="26.2.2.1.3.7")
    if cast:
        diameter = step("cast_diameter", "d_cast", 1.15 * diameter, "mm", clause="26.2.2.1.3.8")
    return outputs(diameter=step("diameter", "d", diameter, "mm"), rudder_force=force, rudder_torque=torque)


@calculation("26.2.2.1.3.4", "Table 26.2.2.1.3.4")
def coastal_hollow_stock(*, stock_diameter: StockDiameter, wall_ratio: WallRatio) -> Result:
    """Outer diameter and wall of a hollow rudder stock.

    The factor is interpolated between the tabulated ratios.
    """
    alpha = step("hollow_factor", "α", HOLLOW_STOCK.at(wall_ratio, "factor"), clause="Table 26.2.2.1.3.4")
    outer = step("outer_diameter", "d_outer", alpha * stock_diameter, "mm")
    return outputs(outer_diameter=outer, wall_thickness=step("wall_thickness", "δ", wall_ratio * outer, "mm"))


@calculation(
    "Table 26.2.2.1.3.5", "26.2.2.1.3.5", "26.2.2.1.3.6", "26.2.2.1.3.23", "26.2.2.1.3", example={"yield_strength": 295}
)
def coastal_steering_stresses(*, yield_strength: YieldStrength, tensile_strength: TensileStrength) -> Result:
    """Permissible stresses in the steering gear, a jammed stock and the rudder trunk.

    A jammed stock must keep within both its limits, on yield and on tensile strength.
    """
    require(not_below(tensile_strength, yield_strength), "tensile_strength", "must be at least the yield strength")
    r_eh = yield_strength
    return outputs(
        bending_stress=step(
            "bending_stress",
            "σ_b",
            STRESSES.row("bending")["share"] * r_eh,
            "MPa",
            label="Bending, with or without torsion",
        ),
        shear_stress=step("shear_stress", "τ", STRESSES.row("shear")["share"] * r_eh, "MPa", label="Torsion and shear"),
        direct_stress=step(
            "direct_stress",
            "σ_d",
            STRESSES.row("direct")["share"] * r_eh,
            "MPa",
            label="Tension, compression and bearing",
        ),
        seizure_stress=step(
            "seizure_stress", "σ_s", least(0.8 * r_eh, 0.67 * tensile_strength), "MPa", clause="26.2.2.1.3.6"
        ),
        trunk_stress=step("trunk_stress", "σ_t", 0.35 * r_eh, "MPa", clause="26.2.2.1.3.23"),
    )


@calculation("26.2.2.1.3.12", "26.2.2.1.3.14", "26.2.2.1.3.15", "26.2.2.1.3.16", "26.2.2.1.3")
def coastal_rudder_flange(
    *, stock_diameter: StockDiameter, bolt_count: BoltCount, bolt_diameter: BoltDiameter
) -> Result:
    """Bolts and least dimensions of a flange coupling.

    Flange thickness and edge distance follow the bolts fitted. The edge distance runs from the edge of the hole.
    """
    area = step("bolt_area", "F_Σ", 0.3 * stock_diameter**2, "mm2", label="Least area of all bolts together")
    fitted = step("fitted_bolt_area", "F", bolt_count * PI * bolt_diameter**2 / 4, "mm2")
    return outputs(
        bolt_area=area,
        passes=verdict("passes", not_below(fitted, area)),
        edge_distance=step("edge_distance", "e", 0.65 * bolt_diameter, "mm", clause="26.2.2.1.3.14"),
        flange_thickness=step("flange_thickness", "t_f", bolt_diameter, "mm", clause="26.2.2.1.3.15"),
        fillet_radius=step("fillet_radius", "r_f", 0.12 * stock_diameter, "mm", clause="26.2.2.1.3.16"),
    )


@calculation("26.2.2.1.3", "26.2.2.1.3.24", "26.2.2.1.3.26")
def coastal_stock_fittings(*, stock_diameter: StockDiameter, head_diameter: HeadDiameter) -> Result:
    """Least sizes of a cone coupling, main piece and tiller hub.

    The hub is that of a loose quadrant or auxiliary tiller. The axial play is the lift of the stock that the
    drive must take without damage.
    """
    upper = step("upper_main_piece_area", "A_top", PI * stock_diameter**2 / 4, "mm2", clause="26.2.2.1.3.9")
    return outputs(
        cone_length=step("cone_length", "l_c", 1.5 * stock_diameter, "mm", clause="26.2.2.1.3.17"),
        upper_main_piece_area=upper,
        lower_main_piece_area=step("lower_main_piece_area", "A_low", 0.5 * upper, "mm2", clause="26.2.2.1.3.9"),
        hub_height=step("hub_height", "h_hub", 0.8 * head_diameter, "mm", clause="26.2.2.1.3.24"),
        hub_diameter=step("hub_diameter", "d_hub", 1.6 * head_diameter, "mm", clause="26.2.2.1.3.24"),
        axial_play=step("axial_play", "Δ", 0.1 * stock_diameter, "mm", clause="26.2.2.1.3.26"),
    )
