"""Sections 26.2.5, 26.2.7 and 26.2.10: fuel, machinery spaces, petrol engines and electrical power."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    calculation,
    clamp,
    not_above,
    not_below,
    note,
    outputs,
    reading,
    step,
    verdict,
)
from shiprules.rs.s26_coastal_ships.quantities import Length, PassengerShip

from .quantities import GrossTonnage

FuelUse = Annotated[
    str,
    Choice(
        "The fuel is for",
        {"engine_or_boiler": "Main or auxiliary engine, or boiler", "emergency_generator": "Emergency generator"},
    ),
]
FlashPoint = Annotated[
    float, Number("t_f", "degC", "Closed-cup flashpoint", least=-60, most=400, usual=(35, 90), example=62)
]
SpaceTemperature = Annotated[
    float,
    Number(
        "t_s",
        "degC",
        "Highest temperature where the fuel is stored or used",
        least=-50,
        most=100,
        usual=(10, 55),
        example=35,
        help="Only for a ship restricted to a climate that keeps to it, with the temperature monitored.",
    ),
]
FastCraft = Annotated[bool, Flag("Hydrofoil or hovercraft")]
AutomationMark = Annotated[bool, Flag("Automation mark in the class notation")]
EscapeSpace = Annotated[
    str,
    Choice(
        "Space",
        {
            "machinery_space": "Machinery space",
            "shaft_tunnel": "Shaft tunnel",
            "switchboard_room": "Space with a main switchboard",
            "cargo_pump_room": "Cargo pump room of an oil tanker",
            "enclosed_auxiliary": "Auxiliary space of no fire risk, inside a machinery space with two escapes",
            "control_room": "Enclosed control station without a main switchboard",
        },
    ),
]
FloorArea = Annotated[float, Number("A", "m2", "Area of the space", above=0, most=5000, usual=(5, 200), example=70)]
OilFired = Annotated[bool, Flag("It holds an oil-fired engine or an incinerator", example=True)]
ThroughAdjacent = Annotated[bool, Flag("The one escape leads into a machinery or accommodation space")]
PetrolUse = Annotated[
    str,
    Choice(
        "The engine is",
        {
            "main_or_auxiliary": "A main or auxiliary engine of the ship",
            "rescue_boat": "The main engine of a rescue boat",
            "portable_pump": "The drive of a portable fire or bilge pump",
        },
    ),
]
HazardousCargo = Annotated[bool, Flag("Oil tanker, or carries dangerous or flammable cargo")]
TanksProtected = Annotated[bool, Flag("The rescue boat's tanks are protected against fire and explosion")]
Enclosure = Annotated[
    str, Choice("The engine stands", {"housing": "Under a removable housing", "enclosed_space": "In an enclosed space"})
]
IntakeHeight = Annotated[
    float,
    Number(
        "h",
        "mm",
        "Height of the suction pipe's inlet",
        least=0,
        most=10_000,
        usual=(100, 1000),
        example=550,
        help="Above the housing, or in an enclosed space above the cylinder heads.",
    ),
]
PowerBefore = Annotated[
    float,
    Number("P", "kW", "Engine output before the change of fuel", above=0, most=1e5, usual=(100, 4000), example=1000),
]
PowerDuring = Annotated[
    float, Number("P_c", "kW", "Lowest output during the change", least=0, most=1e5, usual=(100, 4000), example=850)
]
VapourPressure = Annotated[
    float,
    Number(
        "p_s", "kPa", "Saturated vapour pressure of the fuel at 40 °C", least=0, most=10_000, usual=(0, 100), example=35
    ),
]
LowPower = Annotated[bool, Flag("Low-power electrical installation", help="As defined in Part XI.")]


@calculation("26.2.5.2", "26.2.5")
def coastal_fuel_flash_point(
    *, fuel_use: FuelUse, flash_point: FlashPoint, space_temperature: SpaceTemperature | None = None
) -> Result:
    """Lowest flashpoint of a sea coastal ship's fuel, petrol apart."""
    if fuel_use == "emergency_generator":
        reading("rs.coastal_emergency_fuel_temperature")
        lowest = 40.0
    elif space_temperature is not None:
        lowest = clamp(space_temperature + 10, 40, 60)
    else:
        lowest = 60.0
    lowest = step("minimum_flash_point", "t_min", lowest, "degC", label="Minimum flashpoint")
    return outputs(minimum_flash_point=lowest, passes=verdict("passes", not_below(flash_point, lowest)))


@calculation("26.2.5.3")
def coastal_engine_telegraph(*, length: Length, automation_mark: AutomationMark) -> Result:
    """Whether a sea coastal ship needs an engine-room telegraph."""
    return outputs(
        telegraph_required=step("telegraph_required", "", not_below(length, 25) if automation_mark else True)
    )


@calculation("26.2.5.4", "26.2.5")
def coastal_machinery_passage(*, length: Length, hydrofoil_or_hovercraft: FastCraft = False) -> Result:
    """Least width of passages in a sea coastal ship's machinery spaces.

    The local width is that allowed at a narrowing. A hydrofoil or hovercraft takes the narrow width at any length.
    """
    if hydrofoil_or_hovercraft and length >= 25:
        reading("rs.coastal_fast_craft_passage")
    narrow = length < 25 or hydrofoil_or_hovercraft
    return outputs(
        passage_width=step("passage_width", "b", 400 if narrow else 600, "mm"),
        local_width=step("local_width", "b_l", 400 if narrow else 500, "mm"),
    )


@calculation("26.2.5.4", "26.2.5")
def coastal_machinery_escapes(
    *,
    space: EscapeSpace,
    length: Length,
    floor_area: FloorArea,
    oil_fired: OilFired = True,
    through_adjacent_space: ThroughAdjacent = True,
) -> Result:
    """Number of escapes from a machinery space of a sea coastal ship."""
    if space in ("cargo_pump_room", "enclosed_auxiliary", "control_room") or length < 25:
        escapes = 1
    elif space == "machinery_space" and floor_area <= 25 and not through_adjacent_space:
        note("A small space with an escape of its own.")
        escapes = 1
    elif not oil_fired:
        if space != "machinery_space":
            reading("rs.coastal_escape_without_engines")
        escapes = 1
    else:
        escapes = 2
    return outputs(escapes=step("escapes", "n", escapes))


@calculation("26.2.7.1.4.1", "26.2.7", example={"length": 18})
def coastal_petrol_engine(
    *, engine_use: PetrolUse, length: Length, hazardous_cargo: HazardousCargo, tanks_protected: TanksProtected = False
) -> Result:
    """Whether a petrol engine is allowed on a sea coastal ship."""
    if engine_use == "rescue_boat":
        if hazardous_cargo:
            reading("rs.coastal_petrol_rescue_boat")
        allowed = tanks_protected
    elif hazardous_cargo:
        allowed = False
    else:
        allowed = not_above(length, 20) if engine_use == "main_or_auxiliary" else True
    return outputs(allowed=verdict("allowed", allowed))


@calculation("26.2.7.1.4.5", "26.2.7.1.4.6", "26.2.7")
def coastal_carburettor_intake(*, enclosure: Enclosure, intake_height: IntakeHeight) -> Result:
    """Height of a carburettor's suction pipe on a sea coastal ship."""
    height, clause = (500, "26.2.7.1.4.5") if enclosure == "housing" else (300, "26.2.7.1.4.6")
    required = step("required_height", "h_min", height, "mm", clause=clause)
    return outputs(
        required_height=required, passes=verdict("passes", not_below(intake_height, required), clause=clause)
    )


@calculation("26.2.7.1.5.3", "26.2.7.1.5.5", "26.2.7")
def coastal_fuel_changeover(
    *, power_before: PowerBefore, power_during: PowerDuring, vapour_pressure: VapourPressure
) -> Result:
    """Output and crankcase sensors of a sea coastal ship's engine that burns more than one fuel.

    The verdict is on the output kept while it changes back to its specified fuel.
    """
    lowest = step("minimum_power", "P_min", 0.8 * power_before, "kW")
    sensors = step("vapour_sensors_required", "", vapour_pressure > 25, clause="26.2.7.1.5.5")
    return outputs(
        minimum_power=lowest, passes=verdict("passes", not_below(power_during, lowest)), vapour_sensors_required=sensors
    )


@calculation("26.2.10.5", "26.2.10.2", "26.2.10.10", "26.2.10")
def coastal_electrical_sources(
    *, gross_tonnage: GrossTonnage, passenger_ship: PassengerShip, low_power: LowPower = False
) -> Result:
    """Emergency supply time of a sea coastal ship, and whether one main source will do.

    The single source is one independently driven generator, or batteries.
    """
    clause = "26.2.10.10" if passenger_ship else "26.2.10.5"
    hours = step("emergency_duration", "t", 12 if passenger_ship or gross_tonnage >= 300 else 3, "h", clause=clause)
    relaxed = False if passenger_ship else low_power
    source = step("single_source_allowed", "", relaxed, clause="26.2.10.2")
    transformer = step("single_transformer_allowed", "", gross_tonnage < 300 if relaxed else False, clause="26.2.10.2")
    return outputs(emergency_duration=hours, single_source_allowed=source, single_transformer_allowed=transformer)
