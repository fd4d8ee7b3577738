"""Sections 2.2.1 and 2.3: towing gear and trials."""

from typing import Annotated

from shiprules.core import (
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
    round_down,
    step,
    verdict,
)

Pull = Annotated[
    float,
    Number(
        "F_t",
        "kN",
        "Maximum towing pull",
        above=0,
        most=10_000,
        usual=(300, 2000),
        example=1000,
        help="The tension in the line, not only its steering component.",
    ),
]
LineStrength = Annotated[
    float,
    Number(
        "F_line",
        "kN",
        "Breaking strength of the fitted towline",
        above=0,
        most=50_000,
        usual=(800, 5000),
        example=2400,
        help="Left out, the line is just as strong as required.",
    ),
]
SeriesNumber = Annotated[
    int,
    Count(
        "n",
        "",
        "Place in the series",
        least=1,
        most=1000,
        usual=(1, 16),
        example=6,
        help="1 for the first ship, or for one built alone.",
    ),
]
SeaState = Annotated[int, Count("", "", "Sea state", least=0, most=9, usual=(0, 5), example=2)]
IdenticalPlant = Annotated[bool, Flag("Propulsion plant is identical through the series")]
ApprovedProcedure = Annotated[bool, Flag("Escort characteristics come from an approved procedure")]
TestSpeed = Annotated[
    float, Number("V", "kn", "Speed of the assisted ship", above=0, most=30, usual=(6, 12), example=10)
]
Wind = Annotated[float, Number("v_w", "m/s", "Wind speed", least=0, most=60, usual=(0, 15), example=7)]
Stores = Annotated[float, Number("", "%", "Stores aboard the tug", least=0, most=100, usual=(0, 100), example=40)]
LineAngle = Annotated[
    float,
    Number(
        "α",
        "deg",
        "Greatest towline angle from the assisted ship's centreline",
        least=0,
        most=90,
        usual=(20, 80),
        example=50,
    ),
]


@calculation("2.2.1.3", "2.2.1.2", "2.2")
def escort_towline(*, towing_pull: Pull, line_strength: LineStrength | None = None) -> Result:
    """Strength of an escort towline, and the pull above which the winch must pay out."""
    required = step("required_strength", "F_min", 2.2 * towing_pull, "kN")
    fitted = required if line_strength is None else line_strength
    pay_out = step("pay_out_load", "F_w", 0.5 * fitted, "kN", clause="2.2.1.2")
    return outputs(
        required_strength=required, pay_out_load=pay_out, passes=verdict("passes", not_below(fitted, required))
    )


@calculation("2.3.3.1", "2.3.1", "2.3", example={"identical_plant": True})
def escort_trial_required(
    *, series_number: SeriesNumber, identical_plant: IdenticalPlant, approved_procedure: ApprovedProcedure = False
) -> Result:
    """Whether an escort tug needs full scale trials.

    Of identical sisters, the first, sixth, eleventh and so on are tried.
    """
    if approved_procedure:
        needed = False
    elif identical_plant:
        needed = not_above(series_number - 1, round_down(series_number - 1, 5))
    else:
        needed = True
    return outputs(trial_required=step("trial_required", "", needed))


@calculation("2.3", "2.3.2.2", "2.3.3.2", "2.3.3.4")
def escort_trial_conditions(
    *, test_speed: TestSpeed, wind_speed: Wind, sea_state: SeaState, stores: Stores, towline_angle: LineAngle
) -> Result:
    """Conditions of an escort trial.

    The nominal speed is 8 or 10 kn, stores are 10 to 50 %, and the towline angle is at most 60°.
    The weather limits are only recommended, so they are reported apart from the overall verdict.
    """
    at_8 = all_of(not_below(test_speed, 8), not_above(test_speed, 8))
    at_10 = all_of(not_below(test_speed, 10), not_above(test_speed, 10))
    speed = verdict("speed_passes", any_of(at_8, at_10), clause="2.3.2.2")
    reading("rs.escort_trial_stores")
    load = verdict("stores_pass", all_of(not_below(stores, 10), not_above(stores, 50)), clause="2.3.3.2")
    angle = verdict("angle_passes", not_above(towline_angle, 60), clause="2.3.3.4")
    weather = step(
        "weather_as_recommended", "", all_of(not_above(wind_speed, 10), not_above(sea_state, 2)), clause="2.3.3.2"
    )
    return outputs(
        passes=verdict("passes", all_of(speed, load, angle)),
        speed_passes=speed,
        stores_pass=load,
        angle_passes=angle,
        weather_as_recommended=weather,
    )
