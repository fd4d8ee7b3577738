"""Sections 17.2 and 17.7: the mark, and the sensors that earn it."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    calculation,
    not_below,
    outputs,
    reading,
    require,
    step,
)

Monitored = Annotated[
    str,
    Choice("The system monitors", {"strength": "Strength", "stability": "Stability", "both": "Strength and stability"}),
]
ShipType = Annotated[
    str,
    Choice(
        "Descriptive notation",
        {
            "container_or_timber": "Container ship or timber carrier",
            "none": "No descriptive notation",
            "bulk_or_ore": "Bulk carrier or ore carrier",
            "tanker": "Tanker of any kind, gas or combination carrier, oil recovery or bilge water ship, FPSO, FSO",
            "ro_ro": "Ro-ro ship",
            "ro_ro_passenger": "Ro-ro passenger ship",
            "fishing": "Fishing vessel",
            "other": "Another notation",
        },
    ),
]
Length = Annotated[
    float,
    Number("L", "m", "Length", above=0, most=500, usual=(50, 400), example=230, help="As defined in Part II, Hull."),
]
LargeOpening = Annotated[bool, Flag("Large deck opening", example=True)]
MultiHull = Annotated[bool, Flag("Multi-hull ship")]
DoubleActing = Annotated[bool, Flag("Has the mark DAS")]
Icebreaker = Annotated[bool, Flag("Ice class Icebreaker6 to Icebreaker9")]
IceDraught = Annotated[
    float, Number("d_ice", "m", "Draught at the ice load line", above=0, most=35, usual=(7, 16), example=11.5)
]
BallastDraught = Annotated[
    float, Number("d_b", "m", "Draught at the ballast waterline", above=0, most=35, usual=(2, 7), example=6.5)
]

MARKS = {"strength": "HMS(STR)", "stability": "HMS(STAB)", "both": "HMS(STR-STAB)"}


@calculation("17.2", "17.2.1", "17.2.2", "Table 17.7.6")
def hull_monitoring_mark(
    *,
    monitored: Monitored,
    ballast_systems: Annotated[bool, Flag("Linked to the ballast, heel and trim systems (BS)")] = False,
    loading_computer: Annotated[bool, Flag("Linked to the strength and stability software (C)")] = False,
    data_to_shore: Annotated[bool, Flag("One-way data link to the shore (DD)")] = False,
    control_from_shore: Annotated[bool, Flag("Two-way link, with control from the shore (DM)")] = False,
    navigation: Annotated[bool, Flag("Linked to GPS/GLONASS, log and echo sounder (N)")] = False,
    shaft_speed: Annotated[bool, Flag("Linked to the shaft speed sensor (RPM)")] = False,
    ice_radar: Annotated[bool, Flag("Linked to the radar ice display (SI)")] = False,
    sea_state: Annotated[bool, Flag("Linked to a weather station for sea state (SW)")] = False,
    shaft_torque: Annotated[bool, Flag("Linked to the shaft torque sensor (TS)")] = False,
    shaft_thrust: Annotated[bool, Flag("Linked to the shaft thrust record (ThS)")] = False,
    shaft_vibration: Annotated[bool, Flag("Linked to the shaft vibration sensor (TVS)")] = False,
    wind_and_sea_state: Annotated[bool, Flag("Linked to a weather station for wind and sea state (W)")] = False,
) -> Result:
    """The mark HMS for a system's purpose and connections.

    Each symbol follows a plus sign, in the order of the clause: HMS(STR)+C+N.
    """
    features = {
        "BS": ballast_systems,
        "C": loading_computer,
        "DD": data_to_shore,
        "DM": control_from_shore,
        "N": navigation,
        "RPM": shaft_speed,
        "SI": ice_radar,
        "SW": sea_state,
        "TS": shaft_torque,
        "ThS": shaft_thrust,
        "TVS": shaft_vibration,
        "W": wind_and_sea_state,
    }
    symbols = [symbol for symbol, fitted in features.items() if fitted]
    return outputs(mark=step("mark", "", "+".join([MARKS[monitored], *symbols])))


@calculation("Table 17.7.2", "17.7.2")
def hull_monitoring_sensors(
    *, ship_type: ShipType, length: Length, large_deck_opening: LargeOpening, multi_hull: MultiHull = False
) -> Result:
    """Sensors that strength monitoring needs on this ship.

    Every ship has a vertical impact accelerometer at the forward perpendicular, and long-base strain gauges port and
    starboard amidships. The outputs say which further sensors are required.
    """
    reading("rs.monitoring_sensor_table")
    box = any_of(ship_type == "container_or_timber", ship_type == "none")
    bottom = step(
        "bottom_gauge", "", all_of(box, not_below(length, 200)), label="Longitudinal gauge on the bottom amidships"
    )
    if ship_type == "other" or (ship_type == "none" and multi_hull):
        quarter = False
    else:
        reading("rs.monitoring_quarter_length_gauges")
        quarter = not_below(
            length, 100 if ship_type == "fishing" else 200 if ship_type in ("ro_ro", "ro_ro_passenger") else 300
        )
    quarter = step(
        "quarter_length_gauges", "", quarter, label="Longitudinal deck gauges L/4 forward and aft of midships"
    )
    bow = step(
        "bow_transverse_gauge",
        "",
        all_of(ship_type == "bulk_or_ore", large_deck_opening, not_below(length, 150)),
        label="Transverse deck gauge at the forward perpendicular",
    )
    cargo = step(
        "cargo_area_transverse_gauge",
        "",
        all_of(ship_type == "tanker", not_below(length, 150)),
        label="Transverse deck gauge at the fore end of the cargo area",
    )
    midship = step(
        "midship_transverse_gauges",
        "",
        all_of(box, large_deck_opening, not_below(length, 200)),
        label="Transverse deck gauges amidships",
    )
    if ship_type == "ro_ro":
        linear = True
    elif ship_type == "ro_ro_passenger":
        linear = not_below(length, 100)
    else:
        linear = all_of(box, not_below(length, 200))
    linear = step(
        "bow_linear_accelerometer", "", linear, label="Vertical linear accelerometer at the forward perpendicular"
    )
    cross = step(
        "cross_structure_accelerometers",
        "",
        multi_hull,
        label="Three-axis accelerometers at both ends of the cross-structure",
    )
    reach = step(
        "bow_sensor_distance", "", 0.01 * length, "m", label="Greatest distance of a bow sensor from the perpendicular"
    )
    return outputs(
        bow_sensor_distance=reach,
        bottom_gauge=bottom,
        quarter_length_gauges=quarter,
        bow_transverse_gauge=bow,
        cargo_area_transverse_gauge=cargo,
        midship_transverse_gauges=midship,
        bow_linear_accelerometer=linear,
        cross_structure_accelerometers=cross,
    )


@calculation("Table 17.7.3", "17.7.3", "17.3")
def hull_monitoring_ice_sensors(
    *,
    length: Length,
    ice_draught: IceDraught,
    ballast_draught: BallastDraught,
    double_acting: DoubleActing,
    icebreaker: Icebreaker,
) -> Result:
    """Further sensors for strength monitoring on a ship with an ice class.

    Frames are instrumented at the ice, intermediate and ballast waterlines. The checklist has the sensors that
    every such ship carries. The drawings of the control points are lost from our copy.
    """
    require(ballast_draught <= ice_draught, "ballast_draught", "must not exceed the draught at the ice load line")
    middle = step("intermediate_draught", "d_i", (ice_draught + ballast_draught) / 2, "m", clause="17.3")
    reading("rs.monitoring_midbody_frames")
    frames = step(
        "midbody_frames", "", 3 if not_below(length, 200) else 1, label="Midbody frames with strain gauges, each side"
    )
    stern = step(
        "stern_sensors", "", double_acting, label="Strain gauges and impact accelerometers in the stern region"
    )
    bow = step(
        "icebreaker_accelerometer",
        "",
        icebreaker,
        label="Icebreaker's vertical impact accelerometer at the forward perpendicular",
    )
    return outputs(
        intermediate_draught=middle, midbody_frames=frames, stern_sensors=stern, icebreaker_accelerometer=bow
    )
