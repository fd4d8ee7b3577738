"""Sub-chapters 10.1 to 10.3: accommodation, side decks and access."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    calculation,
    not_above,
    not_below,
    outputs,
    reading,
    step,
    verdict,
)
from shiprules.prs.quantities import Breadth

Headroom = Annotated[float, Number("h", "m", "Headroom", above=0, most=10, usual=(1.8, 2.5), example=2.05)]
FloorDepth = Annotated[
    float,
    Number(
        "d",
        "m",
        "Floor below the plane of maximum draught",
        least=-20,
        most=10,
        usual=(-1, 2),
        example=0.9,
        help="Negative if the floor is above that plane.",
    ),
]
Forward = Annotated[bool, Flag("In the forward part of the vessel", example=True)]
SideDeckPlace = Annotated[
    str,
    Choice(
        "Place",
        {
            "general": "Along the side deck",
            "fitting": "At a fitting needed to work the vessel, such as a deck-wash valve",
            "bollard": "At a bollard or cleat",
        },
    ),
]
LowerWidth = Annotated[
    float,
    Number("b_1", "m", "Clear width up to 0.9 m above the side deck", least=0, most=10, usual=(0.35, 1), example=0.62),
]
UpperWidth = Annotated[
    float,
    Number(
        "b_2",
        "m",
        "Clear width from 0.9 m to 2 m above the side deck",
        least=0,
        most=10,
        usual=(0.35, 1),
        example=0.7,
        help="From the outer edge of the hull to the inner edge of the hold.",
    ),
]
ServedSpace = Annotated[
    str,
    Choice(
        "Way into",
        {
            "general": "Any other space or passage",
            "manned_work_space": "A continuously manned work space",
            "accommodation": "Crew accommodation with no access at deck level",
            "emergency_exit": "An emergency exit",
        },
    ),
]
LevelDifference = Annotated[
    float, Number("Δh", "m", "Difference in floor level", least=0, most=20, usual=(0, 2.5), example=0.8)
]
AccessCount = Annotated[
    int, Count("n_f", "", "Ends of the hold with a permanent means of access", least=0, most=2, usual=(0, 2), example=1)
]
LadderCount = Annotated[int, Count("n_m", "", "Movable ladders", least=0, most=50, usual=(0, 4), example=2)]
RungCount = Annotated[
    int,
    Count(
        "n_r",
        "",
        "Rungs above the hatch coaming",
        least=0,
        most=50,
        usual=(0, 6),
        example=3,
        help="On the shortest of the ladders counted, inclined at 60°.",
    ),
]


@calculation("10.1.1", "10.1.2", "10.1")
def crew_space_levels(*, headroom: Headroom, floor_depth: FloorDepth, forward: Forward) -> Result:
    """Whether crew accommodation has enough headroom and a high enough floor."""
    floor = verdict("floor_passes", not_above(floor_depth, 1.2) if forward else True)
    height = verdict("headroom_passes", not_below(headroom, 2), clause="10.1.2")
    return outputs(passes=verdict("passes", all_of(floor, height)), floor_passes=floor, headroom_passes=height)


@calculation("10.2.2", "10.2.3", "10.2.4", "10.2")
def side_deck_width(*, place: SideDeckPlace, lower_width: LowerWidth, upper_width: UpperWidth) -> Result:
    """Clear width of a side deck.

    The required width is that of the lowest 0.9 m, after the relief of 10.2.3. The verdict covers the full 2 m.
    """
    basic = step("basic_width", "b_0", {"general": 0.6, "fitting": 0.5, "bollard": 0.4}[place], "m")
    if place == "general" and not_below(upper_width, 0.65):
        reading("prs.side_deck_relief_temporary")
        required = step("required_width", "b", 0.5, "m", clause="10.2.3")
    else:
        required = step("required_width", "b", basic, "m")
    passes = verdict("passes", all_of(not_below(lower_width, required), not_below(upper_width, basic)))
    return outputs(required_width=required, passes=passes)


@calculation("10.3.1", "10.3.2", "10.3")
def level_change_access(*, space: ServedSpace, level_difference: LevelDifference) -> Result:
    """What a change of floor level calls for.

    `aid_required` means stairs, a ladder or steps. `stairs_required` means that only stairs will do.
    An emergency exit never needs stairs, but keeps the general rule.
    """
    if space == "accommodation":
        stairs = step("stairs_required", "", level_difference > 0.3, clause="10.3.2")
    elif space == "manned_work_space":
        stairs = step("stairs_required", "", level_difference > 1)
    else:
        stairs = step("stairs_required", "", False)
    if space == "emergency_exit":
        reading("prs.emergency_exit_level_change")
    return outputs(
        aid_required=step("aid_required", "", any_of(level_difference > 0.5, stairs)), stairs_required=stairs
    )


@calculation("10.3.3", "10.3")
def crew_passageway_size(*, breadth: Breadth) -> Result:
    """Least clear width and height of a passageway.

    The height includes the sill.
    """
    width = step("clear_width", "b", 0.5 if breadth <= 8 else 0.6, "m")
    return outputs(clear_width=width, clear_height=step("clear_height", "h", 1.9, "m"))


@calculation("10.3.4", "10.3")
def hold_access_ladders(
    *, ends_with_access: AccessCount, movable_ladder_count: LadderCount, rungs_above_coaming: RungCount
) -> Result:
    """Whether a hold has enough means of access."""
    movable = all_of(movable_ladder_count >= 2, rungs_above_coaming >= 3)
    return outputs(passes=verdict("passes", any_of(ends_with_access >= 2, movable)))
