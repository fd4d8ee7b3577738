"""Section 2.4.1: plating and details of the rudder blade."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    at_least,
    at_most,
    calculation,
    greatest,
    least,
    outputs,
    reading,
    refuse,
    sqrt,
    step,
)
from shiprules.vrs.quantities import Draught, Length, TensileStrength, YieldStrength

from .general import usable_yield
from .quantities import FlowForce, PropellerForce, RudderArea, WakeArea
from .rudder_forces import race_pressure
from .spades import BladeHeight

WebSpacing = Annotated[
    float,
    Number(
        "a",
        "m",
        "Lesser distance between webs",
        above=0,
        most=5,
        usual=(0.3, 0.9),
        example=0.6,
        help="Horizontal or vertical. If it exceeds the span, the two are exchanged.",
    ),
]
WebSpan = Annotated[
    float, Number("b", "m", "Greater distance between webs", above=0, most=10, usual=(0.5, 1.5), example=0.8)
]
PlateZone = Annotated[str, Choice("Part of the chord", {"leading": "The forward 35 %", "trailing": "The after 65 %"})]
InWake = Annotated[bool, Flag("The plate is in the propeller race", help="With the rudder amidships.")]
IceBelt = Annotated[
    float,
    Number(
        "s_ice",
        "mm",
        "Ice belt thickness of the after shell",
        above=0,
        most=150,
        usual=(10, 40),
        example=18,
        help="For a plate in the ice belt of an ice class ship: from Part II, 3.10.4.1, with the spacing of the "
        "vertical webs as frame spacing.",
    ),
]
IcePressure = Annotated[
    float,
    Number(
        "p_a",
        "kN/m2",
        "Ice pressure in region CI",
        above=0,
        most=50_000,
        usual=(1000, 10_000),
        example=3500,
        help="From Part II, 3.10.3.5.2.",
    ),
]
Construction = Annotated[
    str, Choice("Construction", {"welded": "Streamlined, welded", "cast": "Single plate, solid cast"})
]
IceSpacing = Annotated[
    float,
    Number(
        "a",
        "m",
        "Lesser distance between webs, or distance between cast arms",
        above=0,
        most=5,
        usual=(0.4, 1.5),
        example=0.6,
    ),
]
SideThickness = Annotated[
    float, Number("s", "mm", "Side plating at the place considered", above=0, most=200, usual=(8, 35), example=17)
]
GreatestThickness = Annotated[
    float,
    Number("s_max", "mm", "Greatest side plating thickness by 2.4.1.1", above=0, most=200, usual=(8, 35), example=16.8),
]
FlankingWebs = Annotated[
    float,
    Number(
        "b_w",
        "m",
        "Distance between the webs on either side of the main web",
        above=0,
        most=20,
        usual=(0.6, 2.5),
        example=1.2,
        help="From one neighbour across to the other.",
    ),
]


@calculation("2.4.1.2")
def minimum_rudder_plating(*, length: Length) -> Result:
    """Least thickness of the plating of a rudder or steering nozzle."""
    if length < 80:
        s_min = 21.5 * (length + 51) / (length + 240)
    else:
        s_min = 24 * (length + 37) / (length + 240)
    return outputs(minimum_thickness=step("minimum_thickness", "s_min", s_min, "mm"))


@calculation("2.4.1.1", "2.4.1.2", "2.4.1.3", "2.1.6", "1.5.2", example={"in_propeller_wake": True})
def rudder_plate_thickness(
    *,
    length: Length,
    draught: Draught,
    rudder_area: RudderArea,
    wake_area: WakeArea,
    flow_force: FlowForce,
    propeller_force: PropellerForce,
    spacing: WebSpacing,
    span: WebSpan,
    plate_zone: PlateZone,
    in_propeller_wake: InWake,
    yield_strength: YieldStrength,
    tensile_strength: TensileStrength,
    ice_belt_thickness: IceBelt | None = None,
) -> Result:
    """Side plating of a streamlined rudder.

    The thickness includes the minimum for the ship's length, and the ice belt's if that is given. The formula
    thickness is that of 2.4.1.1 alone. An icebreaker must also meet its own formula.
    """
    race = race_pressure(propeller_force, wake_area, rudder_area)
    r_eh = usable_yield(yield_strength, tensile_strength)
    a = step("short_side", "a_d", least(spacing, span), "m")
    k_11 = step("panel_factor", "k_11", 10.85 - 2.516 * (a / greatest(spacing, span)) ** 2)
    k_12 = step("chord_factor", "k_12", 18.6 if plate_zone == "leading" else 8.0)
    k_13 = step("race_factor", "k_13", 1 if in_propeller_wake else 0)
    s = a * k_11 * sqrt((98 * draught + k_12 * (flow_force / rudder_area + k_13 * race)) / r_eh) + 1.5
    s = step("formula_thickness", "s_0", s, "mm")
    s_min = minimum_rudder_plating(length=length).minimum_thickness
    required = at_least(s, s_min)
    if ice_belt_thickness is not None:
        required = at_least(required, ice_belt_thickness)
    return outputs(thickness=step("thickness", "s", required, "mm"), minimum_thickness=s_min, formula_thickness=s)


@calculation("2.4.1.3", example={"span": 0.8, "yield_strength": 315})
def icebreaker_rudder_plating(
    *,
    construction: Construction,
    spacing: IceSpacing,
    ice_pressure: IcePressure,
    yield_strength: YieldStrength,
    tensile_strength: TensileStrength,
    span: WebSpan | None = None,
) -> Result:
    """Side plating of an icebreaker's rudder, for ice pressure.

    A welded rudder needs the span. The spacing counts as at least 0.6 m, in k_16 too, where a/b is held to 1.
    """
    r_eh = usable_yield(yield_strength, tensile_strength)
    if construction == "cast":
        a = step("design_spacing", "a_d", at_least(spacing, 0.6), "m")
        k_16 = 1.0
    elif span is None:
        refuse("span", "must be given for a welded rudder")
    else:
        if least(spacing, span) < 0.6:
            reading("vrs.icebreaker_least_spacing")
        a = step("design_spacing", "a_d", at_least(least(spacing, span), 0.6), "m")
        k_16 = 1 - 0.38 * at_most(a / greatest(spacing, span), 1) ** 2
    k_16 = step("panel_factor", "k_16", k_16)
    return outputs(thickness=step("thickness", "s", 9.2 * k_16 * a * sqrt(ice_pressure / r_eh) + 6, "mm"))


@calculation("2.4.1", "2.4.1.4", "2.4.1.5", "2.4.1.6", "2.4.1.7")
def rudder_blade_details(
    *,
    thickness: SideThickness,
    greatest_thickness: GreatestThickness,
    rudder_height: BladeHeight,
    flanking_web_distance: FlankingWebs,
) -> Result:
    """Webs, end plates, corners and effective flanges of a streamlined rudder.

    The corner radius is for the pintle openings of a semi-spade. The flange is as thick as the side plating.
    """
    return outputs(
        web_thickness=step("web_thickness", "s_w", thickness, "mm", clause="2.4.1.4"),
        end_plate_thickness=step("end_plate_thickness", "s_e", 1.2 * greatest_thickness, "mm", clause="2.4.1.5"),
        corner_radius=step("corner_radius", "r", 2 * thickness, "mm", clause="2.4.1.6"),
        flange_width=step(
            "flange_width", "b_e", least(rudder_height / 6, flanking_web_distance / 2), "m", clause="2.4.1.7"
        ),
    )
