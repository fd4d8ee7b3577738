"""Section 16.E.2: loads on an elastically mounted deckhouse."""

from typing import Annotated

from shiprules.core import (
    Items,
    Number,
    Result,
    at_least,
    calculation,
    cos,
    greatest,
    least,
    outputs,
    reading,
    require,
    sin,
    step,
)
from shiprules.mechanics.constants import GRAVITY

HouseMass = Annotated[
    float, Number("G", "t", "Mass of the fully equipped deckhouse", above=0, most=20_000, usual=(20, 600), example=180)
]
ResultantAcceleration = Annotated[
    float,
    Number(
        "a_β",
        "",
        "Resultant acceleration",
        least=0,
        most=5,
        usual=(0.8, 2),
        example=1.3,
        help="From the ellipse of 4.E.2, for k = 1 and f = 1. A share of g, gravity included.",
    ),
]
LongitudinalAcceleration = Annotated[
    float,
    Number(
        "a_x",
        "",
        "Longitudinal acceleration",
        least=0,
        most=5,
        usual=(0.1, 0.6),
        example=0.25,
        help="From 4.E.1, for k = 1 and f = 1.",
    ),
]
TransverseAcceleration = Annotated[
    float,
    Number(
        "a_y",
        "",
        "Transverse acceleration",
        least=0,
        most=5,
        usual=(0.3, 1),
        example=0.65,
        help="From 4.E.1, for k = 1 and f = 1.",
    ),
]
VerticalAcceleration = Annotated[
    float,
    Number(
        "a_z",
        "",
        "Vertical acceleration",
        least=0,
        most=5,
        usual=(0.2, 1),
        example=0.6,
        help="From 4.E.1, for k = 1 and f = 1. It excludes gravity.",
    ),
]
RailDistance = Annotated[
    float, Number("s", "m", "Distance between the two rows of supports", above=0, most=100, usual=(4, 25), example=10)
]
GravityHeight = Annotated[
    float, Number("h", "m", "Centre of gravity above the supports", least=0, most=50, usual=(1, 10), example=4.5)
]
GravityOffset = Annotated[
    float, Number("e", "m", "Centre of gravity off the middle of the rows", least=0, most=50, usual=(0, 1.5), example=0)
]
FrontPressure = Annotated[
    float,
    Number(
        "p_A",
        "kN/m2",
        "Design load on the front wall",
        least=0,
        most=1000,
        usual=(12, 150),
        example=70,
        help="From 16.C.2, with its minimum.",
    ),
]
LoadedArea = Annotated[
    float, Number("A_f", "m2", "Loaded part of the front wall", least=0, most=5000, usual=(5, 100), example=38)
]
LoadHeight = Annotated[
    float,
    Number(
        "h",
        "m",
        "Centre of that part above the wall's lower edge",
        least=0,
        most=60,
        usual=(0, 4),
        example=1.35,
        help="0 gives the pressure at the lower edge.",
    ),
]
TierHeight = Annotated[
    float,
    Number(
        "h_1", "m", "First tier's level above the deckhouse bottom", above=0, most=10, usual=(2.2, 3.5), example=2.7
    ),
]
WallArea = Annotated[
    float, Number("A_D", "m2", "Area of the wall facing the wind", least=0, most=5000, usual=(20, 400), example=110)
]
Clearance = Annotated[
    float,
    Number(
        "h_u", "m", "Clear height between deck and deckhouse bottom", above=0, most=10, usual=(0.4, 1.5), example=0.7
    ),
]
DeckPressure = Annotated[
    float,
    Number(
        "p_D",
        "kN/m2",
        "Weather deck load beside the deckhouse",
        least=0,
        most=1000,
        usual=(10, 60),
        example=25,
        help="From 4.B.1.",
    ),
]
WaterDensity = Annotated[
    float, Number("ρ", "t/m3", "Density of the water", least=0.99, most=1.1, usual=(1, 1.03), example=1.025)
]
Angles = Annotated[
    list[float],
    Items(
        Number(
            "β", "deg", "Angle of the resultant from the ship's vertical", least=0, most=90, usual=(0, 45), example=20
        ),
        group="directions",
        example=[0, 15, 30, 38],
    ),
]
Accelerations = Annotated[
    list[float],
    Items(
        Number(
            "a_β",
            "",
            "Resultant acceleration at that angle",
            least=0,
            most=5,
            usual=(0.8, 2),
            example=1.3,
            help="From the ellipse of 4.E.2, for k = 1 and f = 1. A share of g, gravity included.",
        ),
        group="directions",
        example=[1.6, 1.53, 1.29, 0.9],
    ),
]


@calculation("16.E.2.1.1")
def mounted_deckhouse_weight_loads(
    *,
    mass: HouseMass,
    resultant_acceleration: ResultantAcceleration,
    longitudinal_acceleration: LongitudinalAcceleration,
    transverse_acceleration: TransverseAcceleration,
    vertical_acceleration: VerticalAcceleration,
) -> Result:
    """Weight-induced loads of an elastically mounted deckhouse.

    All act at its centre of gravity. The resultant lies in the transverse plane. The vertical force is the dynamic part
    alone, without the weight at rest.
    """
    return outputs(
        resultant_force=step("resultant_force", "P", mass * resultant_acceleration * GRAVITY, "kN"),
        longitudinal_force=step("longitudinal_force", "P_x", mass * longitudinal_acceleration * GRAVITY, "kN"),
        transverse_force=step("transverse_force", "P_y", mass * transverse_acceleration * GRAVITY, "kN"),
        vertical_force=step("vertical_force", "P_z", mass * vertical_acceleration * GRAVITY, "kN"),
    )


@calculation("16.E.2.1.2")
def mounted_deckhouse_support_forces(
    *,
    mass: HouseMass,
    angles: Angles,
    accelerations: Accelerations,
    rail_distance: RailDistance,
    gravity_height: GravityHeight,
    gravity_offset: GravityOffset = 0.0,
) -> Result:
    """Extreme support forces over the directions of the acceleration.

    By statics, for a rigid house on two fore-and-aft rows of supports, with each angle taken to port and to starboard.
    Vertical forces are for one row, positive in compression. The horizontal force is for both rows together. Wind is
    not included.
    """
    require(gravity_offset < rail_distance / 2, "gravity_offset", "must keep the centre of gravity between the rows")
    reading("bki.deckhouse_support_geometry")
    weight = step("weight", "G·g", mass * GRAVITY, "kN")
    near = step("near_share", "r", 0.5 + gravity_offset / rail_distance, label="Share of the nearer row")
    lever = step("tipping_ratio", "h/s", gravity_height / rail_distance)
    cases = list(zip(angles, accelerations, strict=True))
    most = weight * greatest(*(a * (near * cos(beta) + lever * sin(beta)) for beta, a in cases))
    lightest = weight * least(*(a * ((1 - near) * cos(beta) - lever * sin(beta)) for beta, a in cases))
    across = weight * greatest(*(a * sin(beta) for beta, a in cases))
    return outputs(
        greatest_vertical_force=step("greatest_vertical_force", "V_max", most, "kN"),
        least_vertical_force=step("least_vertical_force", "V_min", lightest, "kN"),
        greatest_horizontal_force=step("greatest_horizontal_force", "H_max", across, "kN"),
    )


@calculation("16.E.2.2.1")
def mounted_deckhouse_water_load(
    *, pressure: FrontPressure, loaded_area: LoadedArea, load_height: LoadHeight, tier_height: TierHeight
) -> Result:
    """Water load on the front of an elastically mounted deckhouse.

    The minimum falls in a straight line from 25 kN/m² at the lower edge to nothing at the first tier above. The force
    is the pressure at the given height times the area: where the minimum governs part of a wall, sum it in strips.
    """
    minimum = step("minimum_pressure", "p_wa,min", at_least(25 * (1 - load_height / tier_height), 0), "kN/m2")
    if load_height > 0 and pressure < 50:
        reading("bki.deckhouse_water_minimum")
    p_wa = step("water_pressure", "p_wa", at_least(0.5 * pressure, minimum), "kN/m2")
    return outputs(water_force=step("water_force", "P_wa", p_wa * loaded_area, "kN"), water_pressure=p_wa)


@calculation("16.E.2.2.2")
def mounted_deckhouse_wind_load(*, wall_area: WallArea) -> Result:
    """Wind load on the front or side of an elastically mounted deckhouse."""
    p_wi = step("wind_pressure", "p_wi", 1.0, "kN/m2")
    return outputs(wind_force=step("wind_force", "P_wi", wall_area * p_wi, "kN"))


@calculation("16.E.2.4")
def mounted_deckhouse_deck_loads(
    *, clearance: Clearance, deck_pressure: DeckPressure, water_density: WaterDensity = 1.025
) -> Result:
    """Pressures on the beams and girders that carry an elastically mounted deckhouse.

    Below the house the load is ρ g times the clear height. The bearing forces of 16.E.2.1 and 2.2 act as well.
    """
    return outputs(
        pressure_below=step("pressure_below", "p_u", water_density * GRAVITY * clearance, "kN/m2"),
        pressure_outside=step("pressure_outside", "p", deck_pressure, "kN/m2"),
    )
