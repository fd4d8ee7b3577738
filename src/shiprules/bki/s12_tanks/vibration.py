"""Section 12.A.8: recommended natural frequencies of tank structure, for ships with one propeller."""

from typing import Annotated

from shiprules.bki.quantities import Blades, Displacement, PropellerDiameter
from shiprules.core import (
    BandTable,
    Choice,
    Count,
    Number,
    Result,
    all_of,
    any_of,
    calculation,
    least,
    not_above,
    not_below,
    outputs,
    step,
    verdict,
)


def _frequency(symbol: str, label: str, example: float, help: str) -> Number:
    return Number(symbol, "Hz", label, above=0, most=2000, usual=(5, 100), example=example, help=help)


WET = "The lowest natural frequency, with outfit and the added mass of liquid."
PlateFrequency = Annotated[float, _frequency("f_plate", "Natural frequency of the plate field", 48, WET)]
StiffenerFrequency = Annotated[float, _frequency("f_stiff", "Natural frequency of the stiffener", 55, WET)]
IgnitionFrequency = Annotated[
    float, _frequency("f_ignition", "Ignition frequency", 37.5, "From 12.A.8.2, or from the maker of a V engine.")
]
EnginePower = Annotated[
    float, Number("P", "kW", "Nominal output of the main engines", above=0, most=2e5, usual=(300, 40_000), example=3600)
]
TipDistance = Annotated[
    float, Number("r", "m", "Distance from the blade tip at 12 o'clock", above=0, most=500, usual=(1, 25), example=6)
]
ShaftSpeed = Annotated[
    float, Number("n", "rpm", "Greatest speed of the propeller shaft", above=0, most=3000, usual=(70, 400), example=150)
]
EngineSpeed = Annotated[
    float, Number("n_e", "rpm", "Greatest speed of the engine", above=0, most=5000, usual=(70, 1200), example=750)
]
Cylinders = Annotated[int, Count("n_c", "", "Number of cylinders", least=1, most=24, usual=(4, 12), example=6)]
Cycle = Annotated[
    str, Choice("Engine", {"two_stroke": "Two-stroke", "four_stroke": "Four-stroke, in line"}, example="four_stroke")
]
Installation = Annotated[
    str,
    Choice(
        "Engine and mounting",
        {
            "slow_rigid": "Slow speed, rigid",
            "medium_rigid": "Medium speed, rigid or semi-resilient",
            "medium_resilient": "Medium speed, resilient",
        },
        example="medium_rigid",
    ),
]

BLADE_MULTIPLES = BandTable("bki/s12_tanks/table_12.1.csv", "Table 12.1", includes="upper")


@calculation("Table 12.1", "12.A.8.2")
def propeller_area_tank_frequency(
    *,
    engine_power: EnginePower,
    displacement: Displacement,
    propeller_diameter: PropellerDiameter,
    tip_distance: TipDistance,
    shaft_speed: ShaftSpeed,
    blades: Blades,
    plate_frequency: PlateFrequency,
    stiffener_frequency: StiffenerFrequency,
) -> Result:
    """Frequency that tank plating and stiffeners near the propeller should exceed.

    For a ship with one propeller. Beyond six diameters, or four in a ship of low power, there is no criterion and the
    frequency is given as 0.
    """
    blade = step("blade_frequency", "f_blade", shaft_speed * blades / 60, "Hz", clause="12.A.8.2")
    alpha = step("power_ratio", "α", engine_power / displacement, "kW/t", clause="12.A.8.2")
    d_r = step("distance_ratio", "d_r", tip_distance / propeller_diameter, clause="12.A.8.2")
    column, reach = ("high_power", 6) if not_below(alpha, 0.3) else ("low_power", 4)
    multiple = step("blade_multiple", "c", BLADE_MULTIPLES.row(d_r)[column] if not_above(d_r, reach) else 0.0)
    f = step("required_frequency", "f_min", multiple * blade, "Hz")
    low = step("too_low", "", not_above(least(plate_frequency, stiffener_frequency), f), label="A frequency is too low")
    return outputs(required_frequency=f, blade_frequency=blade, passes=verdict("passes", not low))


@calculation("12.A.8.2")
def engine_ignition_frequency(*, cycle: Cycle, cylinders: Cylinders, engine_speed: EngineSpeed) -> Result:
    """Ignition frequency of the main engine.

    That of a V engine depends on the angle of its banks, and comes from the maker.
    """
    k = step("stroke_factor", "k_stroke", 1.0 if cycle == "two_stroke" else 0.5)
    return outputs(ignition_frequency=step("ignition_frequency", "f_ignition", k * cylinders * engine_speed / 60, "Hz"))


def _within(ratio: float, low: float, high: float) -> bool:
    return all_of(not_below(ratio, low), not_above(ratio, high))


@calculation("Table 12.2")
def engine_room_tank_frequency(
    *,
    installation: Installation,
    ignition_frequency: IgnitionFrequency,
    plate_frequency: PlateFrequency,
    stiffener_frequency: StiffenerFrequency,
) -> Result:
    """Whether tank structure in the engine room keeps clear of the ignition frequency.

    For a ship with one propeller. Check every filling. With a resilient mounting only plating is judged, in tanks
    alongside the engine and up to the first platform. A frequency on the edge of a barred band fails.
    """
    plate = step("plate_ratio", "r_plate", plate_frequency / ignition_frequency)
    stiffener = step("stiffener_ratio", "r_stiff", stiffener_frequency / ignition_frequency)
    if installation == "slow_rigid":
        plate_barred = any_of(not_above(plate, 1.2), _within(plate, 1.8, 2.2))
        stiffener_barred = not_above(stiffener, 1.2)
    elif installation == "medium_rigid":
        plate_barred, stiffener_barred = _within(plate, 0.8, 1.2), _within(stiffener, 0.8, 1.2)
    else:
        plate_barred, stiffener_barred = _within(plate, 0.9, 1.1), False
    plate_barred = step("plate_barred", "", plate_barred, label="Plate in a barred band")
    stiffener_barred = step("stiffener_barred", "", stiffener_barred, label="Stiffener in a barred band")
    passes = verdict("passes", not any_of(plate_barred, stiffener_barred))
    return outputs(
        passes=passes,
        plate_barred=plate_barred,
        stiffener_barred=stiffener_barred,
        plate_ratio=plate,
        stiffener_ratio=stiffener,
    )
