"""Sections 9.4 to 9.6: tank pressure control, fuel piping and engines."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    all_of,
    calculation,
    greatest,
    least,
    not_above,
    not_below,
    note,
    outputs,
    reading,
    require,
    step,
    verdict,
)

HoldingTime = Annotated[
    float,
    Number(
        "t",
        "days",
        "Time for the tank to reach its relief setting",
        above=0,
        most=1000,
        usual=(5, 40),
        example=18,
        help="Full tank at service pressure, with domestic load only, and also after the safety system has tripped.",
    ),
]
Sea = Annotated[
    float, Number("T_sea", "degC", "Upper design temperature of the sea", least=-2, most=60, usual=(20, 40), example=32)
]
Air = Annotated[
    float,
    Number("T_air", "degC", "Upper design temperature of the air", least=-20, most=80, usual=(25, 55), example=45),
]
Capacity = Annotated[
    float, Number("P", "kW", "Capacity of the heat exchanger", above=0, most=100000, usual=(20, 500), example=130)
]
Duty = Annotated[
    float,
    Number(
        "P_req",
        "kW",
        "Largest capacity needed for pressure control",
        above=0,
        most=100000,
        usual=(20, 500),
        example=100,
    ),
]
Repairable = Annotated[bool, Flag("Repairable on board without outside help")]
Ullage = Annotated[
    float, Number("U", "m3", "Ullage volume at the signal level", above=0, most=5000, usual=(0.2, 50), example=12)
]
Rate = Annotated[
    float, Number("BR", "m3/h", "Greatest agreed bunkering rate", above=0, most=50000, usual=(50, 2000), example=600)
]
Inner = Annotated[
    float,
    Number("p_0", "MPa", "Maximum working pressure of the fuel pipe", above=0, most=100, usual=(0.3, 35), example=30),
]
PipeDesign = Annotated[
    float, Number("p_d", "MPa", "Design pressure of the supply line", above=0, most=100, usual=(0.5, 2), example=1)
]
BuiltUp = Annotated[
    float,
    Number(
        "p_b",
        "MPa",
        "Static pressure built up in the annulus at a rupture",
        above=0,
        most=100,
        usual=(0.5, 25),
        example=9,
        help="From a flow calculation. Without it the duct is designed for the full working pressure.",
    ),
]
Tested = Annotated[
    float,
    Number(
        "p_t",
        "MPa",
        "Peak pressure found by test",
        above=0,
        most=100,
        usual=(0.5, 25),
        example=12,
        help="Replaces the formula's peak.",
    ),
]
HeatRatio = Annotated[
    float,
    Number(
        "k", "", "Ratio of specific heats", above=1, most=1.7, usual=(1.1, 1.45), example=1.31, help="1.31 for methane."
    ),
]
Tensile = Annotated[
    float, Number("R_m", "MPa", "Tensile strength of the duct", above=0, most=2000, usual=(350, 750), example=520)
]
Engine = Annotated[
    str,
    Choice(
        "Engine",
        {
            "gas_spark": "Gas only, spark ignition",
            "gas_pilot": "Gas only, pilot ignition",
            "dual_fuel": "Dual fuel",
            "multi_fuel": "Multi-fuel",
        },
    ),
]

ENGINES = KeyTable("rs/s09_gas_fuelled_ships/table_9.6.4.2.csv", "Table 9.6.4.2")


@calculation("9.4.1", "9.4.3")
def gas_tank_holding_time(*, holding_time: HoldingTime, sea_temperature: Sea, air_temperature: Air) -> Result:
    """Whether a tank's holding time, and the climate assumed for it, suit worldwide service.

    Not for a tank built to stand the full vapour pressure. Other temperatures may be agreed for hot or cold zones.
    """
    time = verdict("time_passes", not_below(holding_time, 15))
    climate = verdict(
        "temperatures_pass", all_of(not_below(sea_temperature, 32), not_below(air_temperature, 45)), clause="9.4.3"
    )
    return outputs(passes=verdict("passes", all_of(time, climate)), time_passes=time, temperatures_pass=climate)


@calculation("9.4.8")
def gas_heat_exchanger_redundancy(*, capacity: Capacity, required_capacity: Duty, repairable: Repairable) -> Result:
    """Whether a heat exchanger for tank pressure control may go without a standby."""
    reading("rs.gas_heat_exchanger_margin")
    threshold = step("threshold_capacity", "P_1", 1.25 * required_capacity, "kW")
    single = step("single_exchanger_allowed", "", all_of(not_below(capacity, threshold), repairable))
    return outputs(single_exchanger_allowed=single, threshold_capacity=threshold)


@calculation("9.5.2.15")
def gas_bunkering_valve_closing_time(*, ullage_volume: Ullage, bunkering_rate: Rate) -> Result:
    """Longest time from the alarm to full closure of the bunkering valve.

    A calculation of surge pressure may justify longer.
    """
    filling = step("time_to_fill", "t_U", 3600 * ullage_volume / bunkering_rate, "s")
    return outputs(closing_time=step("closing_time", "t", least(filling, 5), "s"), time_to_fill=filling)


@calculation("9.5.6", example={"working_pressure": 0.6})
def esd_space_gas_supply_pressure(*, working_pressure: Inner, design_pressure: PipeDesign) -> Result:
    """Whether a gas supply line may serve an ESD-protected machinery space.

    Not for a gas turbine's enclosure, where 9.6.6.2 accepts more than 1 MPa.
    """
    return outputs(passes=verdict("passes", all_of(not_above(working_pressure, 1), not_below(design_pressure, 1))))


@calculation("9.5.7.2", "9.5.7.1", "9.5.7.4", example={"built_up_pressure": 9})
def gas_duct_design_pressure(
    *,
    working_pressure: Inner,
    tensile_strength: Tensile,
    built_up_pressure: BuiltUp | None = None,
    specific_heat_ratio: HeatRatio = 1.31,
    tested_peak_pressure: Tested | None = None,
) -> Result:
    """Design pressure of the outer pipe or duct round a gas fuel pipe.

    Up to 1 MPa, or if no built-up pressure is given, it is the working pressure of the fuel pipe. Above 1 MPa it is
    never less than the peak. The peak pressure and the permissible hoop stress belong to high-pressure piping only.
    """
    k = specific_heat_ratio
    if tested_peak_pressure is None:
        peak = step("peak_pressure", "p", working_pressure * (2 / (k + 1)) ** (k / (k - 1)), "MPa")
    else:
        peak = step("peak_pressure", "p", tested_peak_pressure, "MPa")
    if working_pressure <= 1:
        design = step("design_pressure", "p_d", working_pressure, "MPa", clause="9.5.7.4")
    elif built_up_pressure is None:
        note("Without the built-up pressure, the lower alternative cannot be claimed.")
        design = step("design_pressure", "p_d", greatest(working_pressure, peak), "MPa", clause="9.5.7.1")
    else:
        require(built_up_pressure <= working_pressure, "built_up_pressure", "must not exceed the working pressure")
        design = step("design_pressure", "p_d", greatest(built_up_pressure, peak), "MPa")
    stress = step("permissible_stress", "σ", tensile_strength / 1.5, "MPa")
    return outputs(design_pressure=design, peak_pressure=peak, permissible_stress=stress)


@calculation("Table 9.6.4.2")
def gas_engine_fuels(*, engine: Engine) -> Result:
    """Ignition medium and main fuel of each kind of gas engine."""
    row = ENGINES.row(engine)
    return outputs(
        ignition_medium=step("ignition_medium", "", row["ignition_medium"]),
        main_fuel=step("main_fuel", "", row["main_fuel"]),
    )
