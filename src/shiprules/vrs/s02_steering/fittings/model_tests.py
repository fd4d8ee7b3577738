"""Section 2.10.3.7: steering efficiency shown by model tests."""

from typing import Annotated

from shiprules.core import Number, Result, all_of, calculation, greatest, not_above, not_below, outputs, step, verdict
from shiprules.vrs.quantities import Length

ModelLength = Annotated[
    float, Number("l_m", "m", "Length of the self-propelled model", above=0, most=20, usual=(1, 8), example=4)
]
TurnStarboard = Annotated[
    float,
    Number(
        "D_ts",
        "m",
        "Steady turning diameter, 35° to starboard",
        above=0,
        most=10_000,
        usual=(50, 1400),
        example=380,
        help="At full scale.",
    ),
]
TurnPort = Annotated[
    float,
    Number(
        "D_tp",
        "m",
        "Steady turning diameter, 35° to port",
        above=0,
        most=10_000,
        usual=(50, 1400),
        example=400,
        help="At full scale.",
    ),
]
DriftStarboard = Annotated[
    float,
    Number(
        "D_ss",
        "m",
        "Spontaneous turning diameter to starboard, helm amidships",
        above=0,
        most=1e6,
        usual=(500, 12_000),
        example=3000,
        help="At full scale.",
    ),
]
DriftPort = Annotated[
    float,
    Number(
        "D_sp",
        "m",
        "Spontaneous turning diameter to port, helm amidships",
        above=0,
        most=1e6,
        usual=(500, 12_000),
        example=3200,
        help="At full scale.",
    ),
]


@calculation("2.10.3.7")
def steering_model_test(
    *,
    length: Length,
    model_length: ModelLength,
    starboard_turn: TurnStarboard,
    port_turn: TurnPort,
    starboard_spontaneous_turn: DriftStarboard,
    port_spontaneous_turn: DriftPort,
) -> Result:
    """Check of turning diameters from a self-propelled model."""
    widest = step("greatest_turning_diameter", "D_t,max", 4 * length, "m")
    d_s = step("spontaneous_diameter", "D_s", (starboard_spontaneous_turn + port_spontaneous_turn) / 2, "m")
    needed = step("least_spontaneous_diameter", "D_s,min", 3.35 * (starboard_turn + port_turn), "m")
    met = all_of(
        not_below(model_length, 2), not_above(greatest(starboard_turn, port_turn), widest), not_below(d_s, needed)
    )
    return outputs(
        greatest_turning_diameter=widest,
        spontaneous_diameter=d_s,
        least_spontaneous_diameter=needed,
        passes=verdict("passes", met),
    )
