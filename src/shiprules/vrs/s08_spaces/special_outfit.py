"""Sections 8.7, 8.8, 8.10 and 8.11: barge lifting gear, pilot ladders, standby and anchor handling ships."""

from typing import Annotated

from shiprules.core import (
    Count,
    Number,
    Result,
    all_of,
    calculation,
    not_above,
    not_below,
    outputs,
    reading,
    round_up,
    step,
    verdict,
)
from shiprules.mechanics.constants import GRAVITY
from shiprules.vrs.quantities import YieldStrength

Climb = Annotated[
    float,
    Number(
        "h",
        "m",
        "Climb from the water to the point of access",
        above=0,
        most=60,
        usual=(1.5, 16),
        example=6.5,
        help="The greatest, at any trim or list of the ship.",
    ),
]
Survivors = Annotated[
    int, Count("n", "", "Rescued persons to be carried", least=1, most=5000, usual=(20, 400), example=140)
]
NetHeight = Annotated[
    float,
    Number(
        "h",
        "m",
        "Height of the net's fixing above the water",
        above=0,
        most=30,
        usual=(1, 6),
        example=2.4,
        help="At the least operating draught.",
    ),
]
ZoneLength = Annotated[
    float,
    Number(
        "ℓ",
        "m",
        "Length of the shorter rescue zone",
        least=0,
        most=100,
        usual=(3, 12),
        example=6,
        help="There is one on each side.",
    ),
]
NetWidth = Annotated[
    float, Number("b", "m", "Width of the scrambling net", least=0, most=100, usual=(3, 10), example=5)
]
NetLength = Annotated[
    float, Number("ℓ_n", "m", "Hanging length of the scrambling net", least=0, most=50, usual=(2, 8), example=3.5)
]
LineStrength = Annotated[
    float,
    Number(
        "MBL",
        "t",
        "Least breaking strength of the towline",
        above=0,
        most=3000,
        usual=(50, 600),
        example=240,
        help="From Table 5.4.2.2, by the bollard pull.",
    ),
]


@calculation("8.7", "8.7.1")
def barge_lifting_gear_stress(*, yield_strength: YieldStrength) -> Result:
    """Permissible stress in the lifting fittings of a shipborne barge.

    The barge is evenly loaded with her specified cargo, and hangs from two diagonally opposite points.
    """
    return outputs(permissible_stress=step("permissible_stress", "σ_p", 0.7 * yield_strength, "N/mm2"))


@calculation("8.8.1")
def pilot_ladder_climb_check(*, climb: Climb) -> Result:
    """Whether a pilot ladder alone will do, without an accommodation ladder."""
    return outputs(single_ladder_suffices=verdict("single_ladder_suffices", not_above(climb, 9)))


@calculation("8.10", "8.10.3.2", "8.10.3.3")
def standby_vessel_survivor_spaces(*, survivors: Survivors) -> Result:
    """Room and toilets for the rescued on a standby vessel.

    The area includes seats, beds and loose furniture, but no other fixed furniture, toilets or baths.
    A toilet, with shower and basin, is counted for every 50 persons or part of 50.
    """
    area = step("area", "A", 0.75 * survivors, "m2", clause="8.10.3.2")
    return outputs(area=area, toilets=step("toilets", "", round_up(survivors / 50), clause="8.10.3.3"))


@calculation("8.10.1", "8.10.7")
def standby_vessel_rescue_zone_check(
    *, zone_length: ZoneLength, net_height: NetHeight, net_width: NetWidth, net_length: NetLength
) -> Result:
    """Rescue zone and scrambling net of a standby vessel."""
    zone = verdict("zone_passes", not_below(zone_length, 5))
    reading("vrs.scrambling_net_length")
    needed = step("least_net_length", "ℓ_min", net_height + 1, "m", clause="8.10.7")
    net = verdict("net_passes", all_of(not_below(net_width, 5), not_below(net_length, needed)), clause="8.10.7")
    return outputs(
        passes=verdict("passes", all_of(zone, net)), least_net_length=needed, zone_passes=zone, net_passes=net
    )


@calculation("8.11", "8.11.1", example={"yield_strength": 355})
def anchor_handling_gear_design(*, tow_line_strength: LineStrength, yield_strength: YieldStrength) -> Result:
    """Design load and permissible stress of the chain stoppers, towing pins and stern rollers of an anchor handler."""
    load = step("design_load", "F", GRAVITY * tow_line_strength, "kN")
    return outputs(
        design_load=load, permissible_stress=step("permissible_stress", "σ_p", 0.8 * yield_strength, "N/mm2")
    )
