"""Section 16.E.3: load cases of an elastically mounted deckhouse."""

from typing import Annotated

from shiprules.core import Number, Result, at_least, calculation, outputs, step
from shiprules.mechanics.constants import GRAVITY

from .mounting_loads import HouseMass, WaterDensity

HorizontalComponent = Annotated[
    float,
    Number(
        "a_β(h)",
        "",
        "Horizontal component of a_β in this plane",
        least=0,
        most=5,
        usual=(0.1, 1),
        example=0.55,
        help="From the ellipse of 4.E.2, for k = 1 and f = 1. A share of g, gravity included.",
    ),
]
VerticalComponent = Annotated[
    float,
    Number(
        "a_β(z)",
        "",
        "Vertical component of a_β in this plane",
        least=0,
        most=5,
        usual=(0.5, 2),
        example=1.2,
        help="From the ellipse of 4.E.2, for k = 1 and f = 1. A share of g, gravity included.",
    ),
]
WindForce = Annotated[
    float,
    Number(
        "P_wi",
        "kN",
        "Wind force on the wall facing this way",
        least=0,
        most=5000,
        usual=(20, 400),
        example=110,
        help="From 16.E.2.2.2.",
    ),
]
WaterForce = Annotated[
    float,
    Number(
        "P_wa",
        "kN",
        "Water force on the front wall",
        least=0,
        most=1e6,
        usual=(200, 4000),
        example=1330,
        help="From 16.E.2.2.1.",
    ),
]
BottomArea = Annotated[
    float, Number("A_b", "m2", "Plan area of the deckhouse bottom", above=0, most=5000, usual=(30, 400), example=140)
]
BottomHeight = Annotated[
    float,
    Number("h_b", "m", "Deckhouse bottom above the freeboard deck", least=0, most=60, usual=(0.6, 4), example=0.7),
]
CalculatedUplift = Annotated[
    float,
    Number(
        "P_up",
        "kN",
        "Greatest uplift from the service load cases",
        least=0,
        most=1e6,
        usual=(0, 2000),
        example=0,
        help="On all the securing devices together.",
    ),
]


@calculation("16.E.3.2.1")
def mounted_deckhouse_transverse_case(
    *,
    mass: HouseMass,
    horizontal_component: HorizontalComponent,
    vertical_component: VerticalComponent,
    wind_force: WindForce,
) -> Result:
    """Transverse service load case of an elastically mounted deckhouse."""
    return outputs(
        transverse_force=step("transverse_force", "P_y1", mass * horizontal_component * GRAVITY + wind_force, "kN"),
        vertical_force=step("vertical_force", "P_z1", mass * vertical_component * GRAVITY, "kN"),
    )


@calculation("16.E.3.2.2", example={"horizontal_component": 0.2})
def mounted_deckhouse_longitudinal_case(
    *,
    mass: HouseMass,
    horizontal_component: HorizontalComponent,
    vertical_component: VerticalComponent,
    water_force: WaterForce,
    wind_force: WindForce,
) -> Result:
    """Longitudinal service load case of an elastically mounted deckhouse."""
    p_x1 = mass * horizontal_component * GRAVITY + water_force + wind_force
    return outputs(
        longitudinal_force=step("longitudinal_force", "P_x1", p_x1, "kN"),
        vertical_force=step("vertical_force", "P_z1", mass * vertical_component * GRAVITY, "kN"),
    )


@calculation("16.E.3.3.1", "16.E.3.3.2", "16.E.3.3.3")
def mounted_deckhouse_extraordinary_cases(*, mass: HouseMass) -> Result:
    """Forces of a collision and of a 45° heel on an elastically mounted deckhouse.

    Two separate cases. The mountings must hold the transverse force of the heel even after a fire.
    """
    heel = 0.71 * GRAVITY * mass
    return outputs(
        collision_force=step("collision_force", "P_x2", 0.5 * GRAVITY * mass, "kN"),
        heel_transverse_force=step("heel_transverse_force", "P_y2", heel, "kN", clause="16.E.3.3.2"),
        heel_vertical_force=step("heel_vertical_force", "P_z2", heel, "kN", clause="16.E.3.3.2"),
    )


@calculation("16.E.3.2.3", "16.E.3.3.4")
def mounted_deckhouse_uplift(
    *,
    mass: HouseMass,
    bottom_area: BottomArea,
    bottom_height: BottomHeight,
    calculated_uplift: CalculatedUplift = 0.0,
    water_density: WaterDensity = 1.025,
) -> Result:
    """Uplift on the securing devices of an elastically mounted deckhouse.

    The service uplift and the buoyancy are separate cases, each with its own permissible stresses. The buoyancy is that
    of a wall-sided house, and its weight is not deducted.
    """
    minimum = step("minimum_uplift", "P_z,min", 0.5 * GRAVITY * mass, "kN")
    service = step("service_uplift", "P_z", at_least(calculated_uplift, minimum), "kN")
    immersion = step("immersion", "d", at_least(2.0 - bottom_height, 0), "m", clause="16.E.3.3.4")
    buoyancy = step("buoyancy", "P_b", water_density * GRAVITY * bottom_area * immersion, "kN", clause="16.E.3.3.4")
    return outputs(service_uplift=service, buoyancy=buoyancy, minimum_uplift=minimum)
