"""Sections 26.2.2.1.3.18 and 26.2.2.1.3.19: the bearings of a rudder."""

from typing import Annotated

from shiprules.core import Choice, KeyTable, Number, Result, at_least, calculation, outputs, refuse, step

from .quantities import BearingDistance, BearingSpan, RudderForce, RudderHeight

TwoBearingRudder = Annotated[
    str, Choice("Rudder", {"suspended": "Suspended (spade)", "heel_supported": "Supported on the stern frame heel"})
]
BearingReaction = Annotated[
    float,
    Number(
        "B_H",
        "kN",
        "Reaction of the bearing",
        above=0,
        most=100_000,
        usual=(20, 600),
        example=197,
        help="From 26.2.2.1.3.19, or from paragraph 7 of Appendix 1.",
    ),
]
JournalDiameter = Annotated[
    float,
    Number(
        "d_1",
        "mm",
        "Diameter of the stock in the bearing, with any liner",
        above=0,
        most=2000,
        usual=(60, 400),
        example=255,
    ),
]
JustifiedPressure = Annotated[
    float,
    Number(
        "p_j",
        "MPa",
        "Permissible pressure on a synthetic or rubber bearing",
        above=0,
        most=50,
        usual=(2, 10),
        example=5,
        help="The table gives none: take it from the justification agreed with the Register.",
    ),
]
BearingMaterial = Annotated[
    str,
    Choice(
        "Bearing",
        {
            "bronze": "Steel on bronze, in water",
            "babbitt": "Steel on babbitt, in oil",
            "lignum_vitae": "Steel or bronze on lignum vitae, in water",
            "synthetic": "Steel or bronze on synthetic material or rubber",
        },
    ),
]
BEARINGS = KeyTable("rs/s26_coastal_ships/steering/table_26.2.2.1.3.18.csv", "Table 26.2.2.1.3.18")


@calculation("26.2.2.1.3.19")
def coastal_rudder_bearing_reaction(
    *,
    rudder_type: TwoBearingRudder,
    rudder_force: RudderForce,
    rudder_height: RudderHeight,
    bearing_distance: BearingDistance,
    bearing_span: BearingSpan,
) -> Result:
    """Least design reaction at the stock's lower bearing."""
    if rudder_type == "suspended":
        reaction = rudder_force * (0.5 * rudder_height + bearing_distance + bearing_span) / bearing_span
    else:
        reaction = 0.549 * rudder_force
    return outputs(bearing_reaction=step("bearing_reaction", "B_H", reaction, "kN"))


@calculation("26.2.2.1.3.18", "Table 26.2.2.1.3.18")
def coastal_rudder_bearing_height(
    *,
    bearing_reaction: BearingReaction,
    journal_diameter: JournalDiameter,
    bearing_material: BearingMaterial,
    justified_pressure: JustifiedPressure | None = None,
) -> Result:
    """Least height of a plain bearing's sleeve.

    A justified pressure is needed for a synthetic or rubber bearing, and ignored for any other.
    """
    if bearing_material != "synthetic":
        p = BEARINGS.row(bearing_material)["pressure"]
    elif justified_pressure is None:
        refuse("justified_pressure", "must be given for a synthetic or rubber bearing")
    else:
        p = justified_pressure
    p = step("permissible_pressure", "p", p, "MPa", clause="Table 26.2.2.1.3.18")
    height = at_least(1000 * bearing_reaction / (p * journal_diameter), 0.8 * journal_diameter)
    return outputs(sleeve_height=step("sleeve_height", "h_bush", height, "mm"), permissible_pressure=p)
