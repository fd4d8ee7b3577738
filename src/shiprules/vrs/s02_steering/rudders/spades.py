"""Sections 2.2.5 to 2.2.7: the multi-pintle rudder, the spade rudder and the hanging nozzle."""

from typing import Annotated

from shiprules.core import Number, Result, calculation, outputs, reading, require, step

from .quantities import FlowForce, PropellerForce
from .three_supports import AboveLowerEdge
from .tiller import (
    BearingSpan,
    TillerDistance,
    TillerForce,
    TillerPosition,
    place_tiller,
    tiller_moment,
    upper_bearing_moment,
    upper_bearing_reaction,
)

PintlePitch = Annotated[
    float,
    Number(
        "h_i",
        "m",
        "Greatest distance between neighbouring pintles",
        above=0,
        most=30,
        usual=(0.8, 4),
        example=1.8,
        help="Dimension h_i of Fig. 2.2.4.1.",
    ),
]
BladeHeight = Annotated[
    float,
    Number(
        "h_r",
        "m",
        "Height of the blade",
        above=0,
        most=30,
        usual=(1.5, 10),
        example=5.4,
        help="Dimension h_r of Fig. 2.2.4.1.",
    ),
]
BladeForce = Annotated[
    float,
    Number(
        "F",
        "kN",
        "Rudder force",
        above=0,
        most=100_000,
        usual=(30, 3000),
        example=810,
        help="F of 2.2.2.1 and 2.2.2.2 ahead, or F_as astern.",
    ),
]
FlowLever = Annotated[
    float,
    Number(
        "c_1",
        "m",
        "From the lower bearing down to the centroid of the blade",
        above=0,
        most=30,
        usual=(1, 7),
        example=3.3,
    ),
]
RaceLever = Annotated[
    float,
    Number(
        "c_2",
        "m",
        "From the lower bearing down to the centroid of the area in the race",
        above=0,
        most=30,
        usual=(1, 7),
        example=3.9,
        help="It has no effect if F_2 is 0.",
    ),
]
CouplingDistance = Annotated[
    float,
    Number("e", "m", "From the lower bearing down to the coupling", least=0, most=15, usual=(0, 1.5), example=0.7),
]
RaceHeight = Annotated[
    float,
    Number(
        "h_1",
        "m",
        "Height of blade in the race",
        above=0,
        most=30,
        usual=(1, 8),
        example=4.1,
        help="Measured up from the lower edge. It has no effect if F_2 is 0.",
    ),
]
TotalForce = Annotated[
    float,
    Number(
        "F",
        "kN",
        "Force on nozzle and stabiliser",
        above=0,
        most=100_000,
        usual=(30, 2000),
        example=370,
        help="From 2.2.3.1.",
    ),
]
NozzleLever = Annotated[
    float,
    Number("c_1", "m", "From the lower bearing down to the nozzle's axis", above=0, most=30, usual=(1, 5), example=2),
]


@calculation("2.2.5.3", "2.2.5.2", "2.2.5.4", "2.2.5.5", "2.2.4.6")
def multi_pintle_rudder_moments(
    *,
    rudder_force: BladeForce,
    pintle_spacing: PintlePitch,
    rudder_height: BladeHeight,
    tiller_force: TillerForce,
    tiller_position: TillerPosition,
    tiller_distance: TillerDistance,
) -> Result:
    """Bending moments and reactions of a rudder on many pintles (type XIII).

    The rule takes the moment at the coupling and the reaction of the upper bearing as zero, and with it M_s.
    """
    require(pintle_spacing <= rudder_height, "pintle_spacing", "must not exceed the height of the blade")
    m_1 = upper_bearing_moment(place_tiller(tiller_force, tiller_position, tiller_distance))
    m_r = step("blade_moment", "M_r", 0.1 * rudder_force * pintle_spacing**2 / rudder_height, "kNm")
    r_2 = step("pintle_reaction", "R_2", rudder_force * pintle_spacing / rudder_height, "kN", clause="2.2.5.5")
    return outputs(
        blade_moment=m_r,
        pintle_reaction=r_2,
        upper_bearing_moment=m_1,
        coupling_moment=step("coupling_moment", "", 0.0, "kNm", clause="2.2.5.2"),
        upper_bearing_reaction=step("upper_bearing_reaction", "R_1", 0.0, "kN", clause="2.2.5.4"),
    )


@calculation("2.2.6.2", "2.2.6.3", "2.2.6.5", "2.2.6.6", "2.2.4.6", "2.2.4.16")
def spade_rudder_moments(
    *,
    flow_force: FlowForce,
    propeller_force: PropellerForce,
    flow_lever: FlowLever,
    race_lever: RaceLever,
    coupling_distance: CouplingDistance,
    bearing_span: BearingSpan,
    tiller_force: TillerForce,
    tiller_position: TillerPosition,
    tiller_distance: TillerDistance,
) -> Result:
    """Bending moments and reactions of a spade rudder (type XIV).

    R_1 is positive in the direction of the rudder force, and R_2 positive against it.
    """
    require(
        coupling_distance < flow_lever, "coupling_distance", "must put the coupling above the centroid of the blade"
    )
    if propeller_force > 0:
        require(coupling_distance < race_lever, "race_lever", "must put the centroid of the race below the coupling")
    tiller = place_tiller(tiller_force, tiller_position, tiller_distance, bearing_span)
    f_1, f_2, c_1, c_2, l_1 = flow_force, propeller_force, flow_lever, race_lever, bearing_span
    m_1 = upper_bearing_moment(tiller)
    m_2 = step("lower_bearing_moment", "M_2", f_1 * c_1 + f_2 * c_2, "kNm")
    m_3 = step(
        "coupling_moment",
        "M_3",
        f_1 * (c_1 - coupling_distance) + f_2 * (c_2 - coupling_distance),
        "kNm",
        clause="2.2.6.3",
    )
    r_1 = upper_bearing_reaction(m_2, tiller, l_1, "2.2.6.5")
    r_2 = (
        f_1 * (1 + c_1 / l_1)
        + f_2 * (1 + c_2 / l_1)
        - tiller.above * tiller.lever / l_1
        + tiller.below * tiller.lever / l_1
    )
    r_2 = step("lower_bearing_reaction", "R_2", r_2, "kN", clause="2.2.6.6")
    return outputs(
        lower_bearing_moment=m_2,
        upper_bearing_moment=m_1,
        coupling_moment=m_3,
        tiller_moment=tiller_moment(r_1, tiller_position, tiller_distance),
        upper_bearing_reaction=r_1,
        lower_bearing_reaction=r_2,
    )


@calculation("2.2.6.4")
def spade_blade_moment(
    *,
    flow_force: FlowForce,
    propeller_force: PropellerForce,
    rudder_height: BladeHeight,
    race_height: RaceHeight,
    section_height: AboveLowerEdge,
) -> Result:
    """Bending moment at one height in the blade of a spade rudder."""
    require(race_height <= rudder_height, "race_height", "must not exceed the height of the blade")
    require(section_height <= rudder_height, "section_height", "must lie within the height of the blade")
    reading("vrs.rudder_figure_dimensions")
    y = section_height
    if y < race_height:
        m_r = (flow_force / rudder_height + propeller_force / race_height) * y**2 / 2
    else:
        m_r = flow_force / rudder_height * y**2 / 2 + propeller_force * (y - race_height / 2)
    return outputs(blade_moment=step("blade_moment", "M_r", m_r, "kNm"))


@calculation(
    "2.2.7.2",
    "2.2.7.3",
    "2.2.7.4",
    "2.2.7.5",
    "2.2.4.6",
    "2.2.4.16",
    example={"coupling_distance": 0.4, "bearing_span": 1.8, "tiller_force": 150},
)
def hanging_nozzle_moments(
    *,
    total_force: TotalForce,
    force_lever: NozzleLever,
    coupling_distance: CouplingDistance,
    bearing_span: BearingSpan,
    tiller_force: TillerForce,
    tiller_position: TillerPosition,
    tiller_distance: TillerDistance,
) -> Result:
    """Bending moments and reactions of a steering nozzle without a heel pintle (type XV).

    R_1 is positive in the direction of the nozzle's force, and R_2 positive against it.
    """
    require(coupling_distance < force_lever, "coupling_distance", "must put the coupling above the nozzle's axis")
    tiller = place_tiller(tiller_force, tiller_position, tiller_distance, bearing_span)
    l_1 = bearing_span
    m_1 = upper_bearing_moment(tiller)
    m_2 = step("lower_bearing_moment", "M_2", total_force * force_lever, "kNm")
    m_3 = step("coupling_moment", "M_3", total_force * (force_lever - coupling_distance), "kNm", clause="2.2.7.3")
    r_1 = upper_bearing_reaction(m_2, tiller, l_1, "2.2.7.4")
    r_2 = total_force * (1 + force_lever / l_1) - tiller.above * tiller.lever / l_1 + tiller.below * tiller.lever / l_1
    r_2 = step("lower_bearing_reaction", "R_2", r_2, "kN", clause="2.2.7.5")
    return outputs(
        lower_bearing_moment=m_2,
        upper_bearing_moment=m_1,
        coupling_moment=m_3,
        tiller_moment=tiller_moment(r_1, tiller_position, tiller_distance),
        upper_bearing_reaction=r_1,
        lower_bearing_reaction=r_2,
    )
