"""Section 27.3: the washing system and the shape of the tank."""

from typing import Annotated

from shiprules.core import (
    Flag,
    Number,
    Result,
    all_of,
    calculation,
    not_above,
    not_below,
    outputs,
    require,
    step,
    verdict,
)

Surface = Annotated[
    float, Number("A", "m2", "Inner surface of the cargo tank", above=0, most=100_000, usual=(400, 4000), example=1100)
]
Shadow = Annotated[
    float,
    Number(
        "A_s",
        "m2",
        "Shadow area of the fixed machines",
        least=0,
        most=100_000,
        usual=(0, 100),
        example=36,
        help="From the shadow diagram, with the shadows of pipes and pumps, but not of coils, ladders, "
        "gratings or handrails.",
    ),
]
Temperature = Annotated[
    float,
    Number(
        "t",
        "degC",
        "Temperature that the heater keeps up",
        least=0,
        most=150,
        usual=(60, 95),
        example=85,
        help="With sea water at 0 °C, at the flow for washing the largest tank.",
    ),
]
Jet = Annotated[
    float,
    Number(
        "l",
        "m",
        "Jet length at normal operating pressure",
        above=0,
        most=100,
        usual=(8, 40),
        example=20,
        help="From the maker of the machine.",
    ),
]
Distance = Annotated[
    float,
    Number(
        "r",
        "m",
        "Distance from the machine to the surface, along the jet",
        above=0,
        most=100,
        usual=(2, 25),
        example=12,
    ),
]
Incidence = Annotated[
    float, Number("α", "deg", "Angle between the jet and the surface", least=0, most=90, usual=(2, 90), example=35)
]
Obstructed = Annotated[bool, Flag("Structure, a pipe or a pump stands in the way")]
Corrugation = Annotated[
    float,
    Number(
        "φ",
        "deg",
        "Angle of a horizontal corrugation to the vertical plane",
        least=0,
        most=90,
        usual=(30, 85),
        example=60,
    ),
]


@calculation("27.3", "27.3.1")
def effective_tank_washing(*, tank_surface: Surface, shadow_area: Shadow, temperature: Temperature) -> Result:
    """Coverage and water temperature for the ETW mark, for one tank."""
    require(shadow_area <= tank_surface, "shadow_area", "must not exceed the surface of the tank")
    allowed = step("permissible_shadow_area", "A_s,max", 0.04 * tank_surface, "m2", clause="27.3.1.2")
    coverage = step("coverage", "c", 100 * (1 - shadow_area / tank_surface), "%", clause="27.3.1.2")
    passes = verdict("passes", all_of(not_above(shadow_area, allowed), not_below(temperature, 85)))
    return outputs(coverage=coverage, permissible_shadow_area=allowed, passes=passes)


@calculation("27.3.1.2")
def tank_washing_jet_reach(
    *, jet_length: Jet, distance: Distance, impact_angle: Incidence, obstructed: Obstructed = False
) -> Result:
    """Whether one fixed machine washes a point of the tank."""
    reach = step("effective_jet_length", "l_e", 0.7 * jet_length, "m")
    washed = False if obstructed else all_of(not_above(distance, reach), not_below(impact_angle, 10))
    return outputs(effective_jet_length=reach, washed=verdict("washed", washed))


@calculation("27.3.2.3")
def tank_washing_corrugation(*, corrugation_angle: Corrugation) -> Result:
    """Slope of a horizontal corrugation in a tank with effective washing."""
    return outputs(passes=verdict("passes", not_above(corrugation_angle, 65)))
