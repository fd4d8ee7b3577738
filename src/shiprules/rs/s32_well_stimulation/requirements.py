"""Sections 32.1 and 32.3: spaces, tanks, hoses and power of a well stimulation vessel."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    at_least,
    calculation,
    not_below,
    outputs,
    require,
    step,
    verdict,
)

SideArea = Annotated[
    float,
    Number("A_s", "m2", "Total area of the sides of the space", above=0, most=10_000, usual=(40, 500), example=180),
]
OpeningArea = Annotated[
    float,
    Number(
        "A_o",
        "m2",
        "Permanent openings in the sides or above",
        least=0,
        most=10_000,
        usual=(0, 40),
        example=20,
        help="Spread so that they ventilate the whole length.",
    ),
]
OpenEnds = Annotated[int, Count("n", "", "Open ends", least=0, most=2, usual=(0, 2), example=1)]
SideDistance = Annotated[
    float,
    Number(
        "d_s",
        "mm",
        "Tank inboard of the side",
        least=0,
        most=30_000,
        usual=(400, 3000),
        example=1200,
        help="Square to the centreline, at the summer load waterline.",
    ),
]
StructureGap = Annotated[
    float,
    Number(
        "d_g",
        "mm",
        "Least gap between the tank and adjacent structure",
        least=0,
        most=30_000,
        usual=(300, 1200),
        example=650,
    ),
]
AcidOrNitrogen = Annotated[bool, Flag("Tank holds acid or liquid nitrogen")]
WorkingPressure = Annotated[
    float,
    Number(
        "p",
        "MPa",
        "Greatest pressure of the hose in service",
        above=0,
        most=200,
        usual=(0.5, 105),
        example=69,
        help="Gauge. The specified maximum working pressure, which must cover every transfer.",
    ),
]
BurstPressure = Annotated[
    float,
    Number(
        "p_b",
        "MPa",
        "Proven bursting pressure",
        above=0,
        most=2000,
        usual=(5, 700),
        example=360,
        help="Leave it out to work with the least that is allowed.",
    ),
]
VentHeight = Annotated[float, Number("h", "m", "Outlet above the deck", least=0, most=40, usual=(2, 8), example=4.5)]
VentDistance = Annotated[
    float,
    Number(
        "d",
        "m",
        "Horizontal distance to the nearest opening",
        least=0,
        most=200,
        usual=(2, 20),
        example=9,
        help="Of an accommodation or service space.",
    ),
]
SpaceVolume = Annotated[
    float, Number("V", "m3", "Volume of the space", above=0, most=20_000, usual=(30, 900), example=240)
]
Contents = Annotated[
    str,
    Choice(
        "Space holds",
        {
            "uninhibited_acid": "Uninhibited acid",
            "inhibited_acid": "Inhibited acid",
            "liquid_nitrogen": "Liquid nitrogen",
            "additives": "Additives",
        },
    ),
]
LiningHeight = Annotated[
    float,
    Number(
        "h_l",
        "mm",
        "Acid-proof lining up the bulkheads or coamings",
        least=0,
        most=10_000,
        usual=(200, 1000),
        example=500,
        help="Under tanks, pumps and pipes for uninhibited acid.",
    ),
]
HatchCoaming = Annotated[
    float,
    Number(
        "h_h",
        "mm",
        "Lowest lined hatch coaming",
        least=0,
        most=5000,
        usual=(200, 1000),
        example=600,
        help="Leave it out if there is no hatch, or its height has been waived as impracticable.",
    ),
]
SpillCoaming = Annotated[
    float, Number("h_s", "mm", "Deck spill coaming", least=0, most=3000, usual=(50, 400), example=150)
]
Load = Annotated[
    float,
    Number(
        "P", "kW", "Load of the emergency control and shutdown system", above=0, most=1000, usual=(0.5, 20), example=4
    ),
]
CargoTemperature = Annotated[
    float, Number("t", "degC", "Lowest cargo temperature", least=-273, most=200, usual=(-200, 20), example=-196)
]


@calculation("32.1.2")
def stimulation_semi_enclosed_space(*, open_ends: OpenEnds, side_area: SideArea, opening_area: OpeningArea) -> Result:
    """Whether a space is open enough to count as semi-enclosed."""
    needed = step("least_opening_area", "A_min", 0.1 * side_area, "m2", label="Openings needed with one open end")
    met = any_of(not_below(open_ends, 2), all_of(not_below(open_ends, 1), not_below(opening_area, needed)))
    return outputs(semi_enclosed=step("semi_enclosed", "", met), least_opening_area=needed)


@calculation("32.3.4.1", "32.3.4.3", "32.3")
def stimulation_tank_clearances(
    *, side_distance: SideDistance, structure_gap: StructureGap, acid_or_nitrogen: AcidOrNitrogen = True
) -> Result:
    """Position of a cargo tank on a well stimulation vessel."""
    met = [not_below(structure_gap, 600)]
    if acid_or_nitrogen:
        met.append(not_below(side_distance, 760))
    return outputs(passes=verdict("passes", all_of(*met)))


@calculation("32.3.7.1.5", "32.3.7.2.10")
def stimulation_hose_pressures(
    *, working_pressure: WorkingPressure, burst_pressure: BurstPressure | None = None
) -> Result:
    """Rating and test pressures of a nitrogen or acid hose.

    The prototype takes 200 cycles from zero to the cycle pressure and is then burst. Each new length is tested
    between the least and greatest test pressures. A proven bursting pressure that is too low is refused.
    """
    rated = step("rated_pressure", "p_w", at_least(working_pressure, 1), "MPa")
    burst = step("least_burst_pressure", "p_b,min", 5 * rated, "MPa")
    if burst_pressure is not None:
        require(not_below(burst_pressure, burst), "burst_pressure", "must be at least five times the rated pressure")
    proven = burst if burst_pressure is None else burst_pressure
    return outputs(
        least_burst_pressure=burst,
        rated_pressure=rated,
        cycle_pressure=step("cycle_pressure", "p_c", 2 * rated, "MPa"),
        least_test_pressure=step("least_test_pressure", "p_t,min", 1.5 * rated, "MPa"),
        greatest_test_pressure=step("greatest_test_pressure", "p_t,max", 2 * proven / 5, "MPa"),
    )


@calculation("32.3.8.2", "32.3")
def stimulation_acid_vent(*, vent_height: VentHeight, opening_distance: VentDistance) -> Result:
    """Position of an acid tank's vent outlet."""
    return outputs(passes=verdict("passes", all_of(not_below(vent_height, 4), not_below(opening_distance, 5))))


@calculation("32.3.9.2.2", "32.3.9.3", "32.3")
def stimulation_space_ventilation(*, contents: Contents, space_volume: SpaceVolume) -> Result:
    """Independent mechanical ventilation of an acid or nitrogen space."""
    require(
        contents != "additives",
        "contents",
        "must be acid or nitrogen: additives are judged case by case",
        clause="32.3.9.4",
    )
    clause = "32.3.9.3" if contents == "liquid_nitrogen" else "32.3.9.2.2"
    changes = step("air_changes", "n", 30 if contents == "uninhibited_acid" else 20, "1/h", clause=clause)
    return outputs(air_flow=step("air_flow", "Q", changes * space_volume, "m3/h", clause=clause), air_changes=changes)


@calculation("32.3.9.5.1", "32.3", example={"hatch_coaming": 600})
def stimulation_acid_spill_protection(
    *, lining_height: LiningHeight, spill_coaming: SpillCoaming, hatch_coaming: HatchCoaming | None = None
) -> Result:
    """Heights of the linings and coamings that hold an acid spill."""
    met = [not_below(lining_height, 500), not_below(spill_coaming, 150)]
    if hatch_coaming is not None:
        met.append(not_below(hatch_coaming, 500))
    return outputs(passes=verdict("passes", all_of(*met)))


@calculation("32.3.12.2", "32.3")
def stimulation_backup_power(*, load: Load) -> Result:
    """Energy that the shutdown system's uninterruptible supply must deliver.

    For a steady load, with nothing added for losses or ageing.
    """
    duration = step("duration", "t", 30, "min")
    return outputs(energy=step("energy", "E", load * duration / 60, "kWh"), duration=duration)


@calculation("32.3.14.2.1", "32.3")
def stimulation_water_curtain(*, cargo_temperature: CargoTemperature) -> Result:
    """Whether the hull below the shore connections needs a water curtain."""
    return outputs(curtain_required=step("curtain_required", "", cargo_temperature < -110))
