"""Sections 6.F and 6.G: the shell near the propeller, and openings in it."""

from typing import Annotated

from shiprules.bki.quantities import Blades, Length, PropellerDiameter
from shiprules.core import (
    BandTable,
    Number,
    Result,
    at_least,
    calculation,
    not_above,
    not_below,
    outputs,
    require,
    step,
)

EnginePower = Annotated[
    float, Number("P", "kW", "Nominal main engine output", above=0, most=200_000, usual=(500, 40000), example=4000)
]
DesignDisplacement = Annotated[
    float, Number("Δ", "t", "Design displacement", above=0, most=1e6, usual=(500, 100000), example=10200)
]
TipDistance = Annotated[
    float,
    Number(
        "r",
        "m",
        "Distance from the blade tip at 12 o'clock",
        above=0,
        most=100,
        usual=(0.5, 12),
        example=3,
        help="To the plate field or stiffener.",
    ),
]
ShaftSpeed = Annotated[
    float, Number("n", "rpm", "Greatest propeller shaft speed", above=0, most=3000, usual=(70, 400), example=150)
]
OpeningWidth = Annotated[
    float, Number("b", "mm", "Width of the opening", above=0, most=20_000, usual=(200, 1200), example=600)
]

FREQUENCY_FACTORS = BandTable("bki/s06_shell/table_6.1.csv", "Table 6.1", includes="upper")


@calculation("Table 6.1", "6.F.1.1", "6.F.1.3")
def propeller_area_frequency(
    *,
    engine_power: EnginePower,
    displacement: DesignDisplacement,
    tip_distance: TipDistance,
    propeller_diameter: PropellerDiameter,
    shaft_speed: ShaftSpeed,
    blades: Blades,
) -> Result:
    """Natural frequency that shell panels and stiffeners near a single propeller should exceed.

    A recommendation, for the lowest frequency with outfit and added water, up to three diameters from the blade tip.
    """
    require(
        not_above(tip_distance, 3 * propeller_diameter),
        "tip_distance",
        "must be within three propeller diameters: the table sets no criterion beyond",
    )
    f_blade = step("blade_frequency", "f_blade", shaft_speed * blades / 60, "Hz")
    d_r = step("distance_ratio", "d_r", at_least(tip_distance / propeller_diameter, 1.0))
    alpha = step("power_ratio", "α", engine_power / displacement, "kW/t")
    column = "high_power" if not_below(alpha, 0.3) else "low_power"
    factor = step("frequency_factor", "c", FREQUENCY_FACTORS.row(d_r)[column])
    frequency = step("least_frequency", "f", factor * f_blade, "Hz")
    carlings = step("carlings_required", "", shaft_speed > 300, clause="6.F.1.3")
    return outputs(least_frequency=frequency, blade_frequency=f_blade, carlings_required=carlings)


@calculation("6.G.1.1", "6.G")
def shell_opening_reinforcement(*, length: Length, opening_width: OpeningWidth) -> Result:
    """Whether a shell opening needs framing, a thicker plate or a doubling around it."""
    limit = step("width_limit", "b_max", 500.0 if length <= 70 else 700.0, "mm", label="Widest plain opening")
    return outputs(reinforcement_required=step("reinforcement_required", "", opening_width > limit), width_limit=limit)
