"""Sections 7.2 and 7.4 to 7.11: design temperatures, and what follows from them."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Number,
    Result,
    all_of,
    any_of,
    at_most,
    calculation,
    least,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    require,
    step,
    verdict,
)

Ambient = Annotated[
    float,
    Number(
        "DAT",
        "degC",
        "Design ambient temperature",
        least=-90,
        most=0,
        usual=(-50, -30),
        example=-40,
        help="Set by the owner, and shown in brackets in the mark.",
    ),
]
IceLimit = Annotated[
    float,
    Number(
        "T_ice",
        "degC",
        "Warmest temperature allowed for the ice class",
        least=-90,
        most=20,
        usual=(-50, -10),
        example=-30,
        help="From Part II, 1.2.3.3, which this handbook does not hold.",
    ),
]
DailyMean = Annotated[
    float,
    Number(
        "T_A,0",
        "degC",
        "Lowest mean daily air temperature of the service area",
        least=-90,
        most=20,
        usual=(-45, -10),
        example=-25,
        help="From Part II, 1.2.3.2. Leave it out to get the warmest value allowed.",
    ),
]
Location = Annotated[
    str,
    Choice(
        "Position of the equipment",
        {
            "open": "Open deck or open space",
            "unheated": "Unheated enclosed space with no heated neighbour",
            "beside_heated": "Unheated space next to a heated one",
        },
    ),
]
LightTemperature = Annotated[
    float,
    Number(
        "T_III",
        "degC",
        "Lowest working temperature of signal lights",
        least=-90,
        most=20,
        usual=(-45, -20),
        example=-30,
        help="From the Equipment Rules, Part III, 3.1.3.3.",
    ),
]
Recovery = Annotated[
    float,
    Number(
        "t",
        "min",
        "Time to restore propulsion from a dead ship",
        least=0,
        most=1440,
        usual=(10, 45),
        example=25,
        help="With the ship at the design ambient temperature.",
    ),
]
Soak = Annotated[float, Number("t", "h", "Time in the cold chamber", least=0, most=1000, usual=(2, 12), example=6)]
Chamber = Annotated[
    float, Number("T", "degC", "Temperature of the chamber", least=-200, most=30, usual=(-55, -25), example=-40)
]
Cycles = Annotated[
    int,
    Count("n", "", "Cycles of closing and opening straight afterwards", least=0, most=10000, usual=(5, 20), example=10),
]
Thickness = Annotated[
    float, Number("t", "mm", "Thickness of the rolled steel", above=0, most=300, usual=(10, 80), example=32)
]
Structure = Annotated[
    float,
    Number(
        "T_D",
        "degC",
        "Design temperature of the hull structure",
        least=-90,
        most=20,
        usual=(-65, -10),
        example=-27,
        help="From Part II, 1.2.3.",
    ),
]
Category = Annotated[int, Count("", "", "Category of the chain cable", least=1, most=3, usual=(1, 3), example=3)]
Impact = Annotated[
    float, Number("T", "degC", "Temperature of the impact test", least=-200, most=30, usual=(-60, 20), example=-20)
]


def _caution_if_not_standard(ambient: float) -> None:
    if ambient != -30 and ambient != -40 and ambient != -50:
        notice("The standard values are −30, −40 and −50 °C. Agree any other with the Register.", clause="7.2.2")


@calculation("7.2.3", "7.2.4", "7.2.2")
def winterization_hull_temperature(
    *,
    design_ambient_temperature: Ambient,
    ice_class_temperature: IceLimit | None = None,
    daily_mean_temperature: DailyMean | None = None,
) -> Result:
    """Air temperature T_A from which Part II finds the design temperature of the hull.

    A design ambient temperature warmer than the ice class allows is refused.
    """
    _caution_if_not_standard(design_ambient_temperature)
    if ice_class_temperature is not None:
        require(
            not_above(design_ambient_temperature, ice_class_temperature),
            "design_ambient_temperature",
            "must not be warmer than the temperature of the ice class",
        )
    cap = step("warmest_air_temperature", "T_A,max", design_ambient_temperature + 13, "degC", clause="7.2.4")
    air = cap if daily_mean_temperature is None else at_most(daily_mean_temperature, cap)
    return outputs(
        air_temperature=step("air_temperature", "T_A", air, "degC", clause="7.2.4"), warmest_air_temperature=cap
    )


@calculation("7.2.5", "7.2.2")
def winterization_equipment_temperature(*, design_ambient_temperature: Ambient, location: Location) -> Result:
    """Design temperature of equipment and machinery outside heated spaces."""
    _caution_if_not_standard(design_ambient_temperature)
    temperature = design_ambient_temperature
    if location == "beside_heated":
        reading("rs.winterization_beside_heated_space")
        temperature = design_ambient_temperature + 20
    return outputs(design_temperature=step("design_temperature", "T_D", temperature, "degC"))


@calculation("7.4.6.1", "7.4.6.2")
def winterization_stop_light(
    *, design_ambient_temperature: Ambient, signal_light_temperature: LightTemperature
) -> Result:
    """Working temperature and range of the red stop light of a ship in ice escort."""
    temperature = step(
        "working_temperature",
        "T",
        least(design_ambient_temperature, signal_light_temperature),
        "degC",
        clause="7.4.6.2",
    )
    return outputs(working_temperature=temperature, least_range=step("least_range", "", 2.0, "nmi"))


@calculation("7.4.4.2", "7.8.1.3")
def winterization_mark_extras(*, design_ambient_temperature: Ambient) -> Result:
    """What the two colder marks add.

    Double glass in the accommodation's side scuttles, and a W mark on life-saving appliances. The text settles
    this for the three standard temperatures only, so others are refused.
    """
    dat = design_ambient_temperature
    require(
        dat == -30 or dat == -40 or dat == -50,
        "design_ambient_temperature",
        "must be −30, −40 or −50 °C; agree other values with the Register",
        clause="7.2.2",
    )
    return outputs(
        double_glass_required=step("double_glass_required", "", not_above(dat, -40)),
        w_mark_required=step("w_mark_required", "", not_above(dat, -40), label="W mark required", clause="7.8.1.3"),
    )


@calculation("7.5.1", "7.5.4")
def winterization_machinery(*, design_ambient_temperature: Ambient, recovery_time: Recovery) -> Result:
    """Recovery from a blackout in the cold, and whether two auxiliary boilers are recommended."""
    passes = verdict("passes", not_above(recovery_time, 30), label="Propulsion restored in time")
    boilers = step("two_boilers_recommended", "", design_ambient_temperature < -40, clause="7.5.4")
    return outputs(passes=passes, two_boilers_recommended=boilers)


@calculation("7.6.1.1")
def winterization_valve_test(
    *, design_ambient_temperature: Ambient, chamber_temperature: Chamber, soak_time: Soak, cycles: Cycles
) -> Result:
    """Cold trial of an assembled valve, in place of type tests of its seals.

    A colder or longer trial also passes. A hydraulic test at working pressure and normal temperature follows.
    """
    cold = verdict("cold_enough", not_above(chamber_temperature, design_ambient_temperature))
    return outputs(passes=verdict("passes", all_of(cold, not_below(soak_time, 6), not_below(cycles, 10))))


@calculation("7.11.2")
def winterization_arc_steel(*, thickness: Thickness, structure_temperature: Structure) -> Result:
    """Whether hull steel with the index Arc is recommended."""
    return outputs(
        arc_steel_recommended=step("arc_steel_recommended", "", any_of(thickness > 50, structure_temperature < -60))
    )


@calculation("7.11.7")
def winterization_chain_material(*, chain_category: Category, impact_test_temperature: Impact) -> Result:
    """Category and impact test temperature of anchor and mooring chain."""
    return outputs(
        passes=verdict("passes", all_of(not_below(chain_category, 2), not_above(impact_test_temperature, -20)))
    )
