"""Sub-chapters 16.3 to 16.6: heights and sizes of openings. The three tanker types share most of them."""

from typing import Annotated

from shiprules.core import (
    PI,
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    calculation,
    least,
    not_below,
    notice,
    outputs,
    reading,
    step,
    verdict,
)
from shiprules.prs.quantities import OpeningShape

TankerType = Annotated[
    str, Choice("Tanker", {"G": "Type G", "C": "Type C", "N": "Type N, not open", "open_N": "Open type N"})
]
PipeHeight = Annotated[
    float,
    Number("h", "m", "Open end of the air pipe above the open deck", least=0, most=20, usual=(0.2, 1), example=0.55),
]
TankDepth = Annotated[
    float, Number("h_db", "m", "Depth of the double bottom", above=0, most=5, usual=(0.4, 1), example=0.65)
]
SillPlace = Annotated[
    str,
    Choice(
        "Opening",
        {
            "outside_cargo_area": "Side door or access hatch outside the cargo area",
            "engine_room": "Engine room door or access hatch",
            "cargo_area": "Side door, hatch or ventilation opening in the cargo area",
            "double_hull": "Access to the double hull or double bottom in the cargo area",
        },
    ),
]
WallHeight = Annotated[
    float,
    Number(
        "h_w",
        "m",
        "Height of a side-to-side wall between the opening and the cargo area",
        least=0,
        most=20,
        usual=(0, 3),
        example=0,
        help="0 if the wall facing the cargo area does not run the whole breadth.",
    ),
]
WallSill = Annotated[
    float,
    Number(
        "h_ws",
        "m",
        "Lowest door sill in that wall",
        least=0,
        most=20,
        usual=(0.2, 0.8),
        example=0.5,
        help="Leave it at 0.5 if the wall has no doors.",
    ),
]
OpeningArea = Annotated[
    float, Number("A", "m2", "Cross-section of the opening", above=0, most=50, usual=(0.02, 0.8), example=0.4)
]
SafetyDevice = Annotated[bool, Flag("Opening of a device against overpressure")]
OutletHeight = Annotated[
    float, Number("h", "m", "Outlet above the deck", least=0, most=30, usual=(0.5, 4), example=2.2)
]
OutletDistance = Annotated[
    float,
    Number(
        "l",
        "m",
        "Distance from accommodation and service spaces outside the cargo area",
        least=0,
        most=300,
        usual=(3, 20),
        example=8,
    ),
]
ClearZone = Annotated[bool, Flag("No equipment or workstation within 1 m, and the area is signed")]
ExitHeight = Annotated[
    float,
    Number(
        "h",
        "m",
        "Emergency exit above the damage waterline",
        least=-10,
        most=20,
        usual=(-0.2, 1),
        example=0.3,
        help="Negative if it is below.",
    ),
]
Peak = Annotated[bool, Flag("The space is the forepeak or afterpeak")]
InspectedSpace = Annotated[
    str,
    Choice(
        "Space",
        {
            "cargo_tank": "Cargo tank",
            "double_bottom": "Double bottom that adjoins a cargo tank",
            "other": "Hold or other accessible space",
            "remote_double_hull": "Double hull or double bottom with no wall adjoining a cargo tank",
        },
    ),
]
AccessWidth = Annotated[
    float,
    Number(
        "b",
        "m",
        "Clear width of the opening",
        above=0,
        most=10,
        usual=(0.4, 1),
        example=0.6,
        help="The diameter, if the opening is round.",
    ),
]
AccessLength = Annotated[
    float,
    Number(
        "l",
        "m",
        "Clear length of the opening",
        above=0,
        most=10,
        usual=(0.4, 1.2),
        example=0.65,
        help="Not used if the opening is round.",
    ),
]
ReinforcementGap = Annotated[
    float,
    Number("s", "m", "Distance between reinforcements in the space", above=0, most=20, usual=(0.35, 0.8), example=0.5),
]

SUB_CHAPTERS = {"G": "16.4", "C": "16.5", "N": "16.6", "open_N": "16.6"}


@calculation("16.3.3", "16.3")
def dangerous_goods_fuel_tank_depth(*, double_bottom_depth: TankDepth) -> Result:
    """Whether a double bottom under holds for dangerous goods is deep enough to carry fuel."""
    return outputs(passes=verdict("passes", not_below(double_bottom_depth, 0.6)))


@calculation("16.3.3", "16.4.8", "16.5.8", "16.6.8", "16.3")
def dangerous_goods_air_pipe(*, air_pipe_height: PipeHeight) -> Result:
    """Whether a fuel tank's air pipe is high enough, on a dry cargo vessel or any type of tanker."""
    return outputs(passes=verdict("passes", not_below(air_pipe_height, 0.5)))


@calculation("16.4.3.2", "16.5.3.2", "16.6.3.2", "16.6.3.4", "16.4", "16.5", "16.6", example={"tanker_type": "C"})
def tanker_sill_height(
    *, tanker_type: TankerType, opening: SillPlace, wall_height: WallHeight, wall_sill_height: WallSill
) -> Result:
    """Least height above the deck of a tanker's sill or coaming, against the entry of gas.

    0 m where this chapter sets none. The sills of 9.3.8 and Part IV apply as well.
    """
    clause = "16.6.3.4" if tanker_type == "open_N" else f"{SUB_CHAPTERS[tanker_type]}.3.2"
    if tanker_type == "open_N" or opening == "double_hull":
        height = 0.0
    elif opening == "outside_cargo_area" and not_below(wall_height, 2) and not_below(wall_sill_height, 0.5):
        height = 0.1
    else:
        height = 0.5
    return outputs(sill_height=step("sill_height", "h", height, "m", clause=clause))


@calculation("16.4.4.1", "16.5.4.2", "16.6.4.2", "16.4", "16.5", "16.6", example={"tanker_type": "C"})
def cargo_tank_opening_height(
    *, tanker_type: TankerType, opening_area: OpeningArea, safety_device: SafetyDevice
) -> Result:
    """Least height of a cargo tank opening above the deck.

    0 m where the clause sets none. On type G only the size counts here: its relief valves follow 16.4.4.3.
    """
    if safety_device and tanker_type == "G":
        notice("The outlet of a type G relief valve has its own, greater, height.", clause="16.4.4.3")
    if opening_area > 0.1 or (safety_device and tanker_type != "G"):
        reading("prs.tank_opening_above_deck")
        height = 0.5
    else:
        height = 0.0
    clause = "16.4.4.1" if tanker_type == "G" else f"{SUB_CHAPTERS[tanker_type]}.4.2"
    return outputs(opening_height=step("opening_height", "h", height, "m", clause=clause))


@calculation("16.4.4.3", "16.4")
def gas_tanker_relief_outlet(
    *, outlet_height: OutletHeight, outlet_distance: OutletDistance, clear_zone: ClearZone
) -> Result:
    """Whether the outlet of a type G tanker's relief valve is well placed.

    A clear, signed zone waives the height, but never the distance.
    """
    if clear_zone and outlet_height < 2:
        notice("The rule allows a lower outlet here, but does not say how low.")
    height = verdict("height_passes", any_of(not_below(outlet_height, 2), clear_zone))
    distance = verdict("distance_passes", not_below(outlet_distance, 6))
    return outputs(passes=verdict("passes", all_of(height, distance)), height_passes=height, distance_passes=distance)


@calculation("16.4.6", "16.5.6", "16.6.6", "16.4", "16.5", "16.6")
def tanker_emergency_exit(*, exit_height: ExitHeight, peak: Peak = False) -> Result:
    """Whether the emergency exit is high enough, for a space whose entrance may be immersed after damage."""
    return outputs(passes=verdict("passes", any_of(not_below(exit_height, 0.1), peak)))


@calculation("16.4.7", "16.5.7", "16.6.7", "16.4", "16.5", "16.6")
def tanker_inspection_opening(
    *,
    space: InspectedSpace,
    opening_shape: OpeningShape,
    opening_width: AccessWidth,
    opening_length: AccessLength,
    reinforcement_gap: ReinforcementGap,
) -> Result:
    """Whether a space in a tanker's cargo area can be entered with breathing apparatus.

    A round opening in a cargo tank is judged by its diameter, and any other by its area and least dimension.
    Neither limit applies to a double hull or bottom that does not adjoin a cargo tank.
    """
    if space == "remote_double_hull":
        reading("prs.remote_double_hull_exempt")
        size = gap = True
    else:
        if opening_shape == "rectangular":
            area = step("clear_area", "A", opening_width * opening_length, "m2")
            size = all_of(not_below(area, 0.36), not_below(least(opening_width, opening_length), 0.5))
        elif space == "cargo_tank":
            size = not_below(opening_width, 0.68)
        else:
            notice("The rule names round openings for cargo tanks only. This one is judged by its area.")
            size = not_below(step("clear_area", "A", PI * opening_width**2 / 4, "m2"), 0.36)
        gap = not_below(reinforcement_gap, 0.45 if space == "double_bottom" else 0.5)
    size, gap = verdict("opening_passes", size), verdict("gap_passes", gap)
    return outputs(passes=verdict("passes", all_of(size, gap)), opening_passes=size, gap_passes=gap)
