"""Sections 13.2 and 13.3: design temperatures, tank protection and bridge windows."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Number,
    Result,
    all_of,
    calculation,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    refuse,
    require,
    step,
    verdict,
)

AmbientTemperature = Annotated[
    float,
    Number(
        "DAT",
        "degC",
        "Design ambient temperature",
        least=-80,
        most=10,
        usual=(-50, -30),
        example=-40,
        help="Set by the owner. The standard values are −30, −40 and −50 °C.",
    ),
]
IceClassTemperature = Annotated[
    float,
    Number(
        "T_II",
        "degC",
        "Highest design temperature for the ice class",
        least=-80,
        most=10,
        usual=(-40, -10),
        example=-30,
        help="From Part II, 1.2.3.3. Leave it out for a ship without an ice class.",
    ),
]
EquipmentPlace = Annotated[
    str,
    Choice(
        "Where the equipment stands",
        {
            "open": "Open deck or open space",
            "unheated": "Unheated outer space, next to unheated spaces",
            "beside_heated": "Unheated outer space, next to heated spaces",
        },
    ),
]
Tank = Annotated[
    str,
    Choice(
        "Tank",
        {
            "fuel": "Fuel",
            "residue": "Sludge, oily bilge water or operating fluids",
            "oil_cargo": "Oil cargo, in a ship that is not a tanker",
            "chemical_cargo": "Cargo of a type 3 chemical tanker or a carrier of harmful liquids",
            "small_tanker_cargo": "Cargo or slops, in a tanker under 5000 t deadweight",
        },
    ),
]
TankCapacity = Annotated[
    float, Number("V", "m3", "Capacity of this tank", above=0, most=1e5, usual=(5, 200), example=60)
]
FuelCapacity = Annotated[
    float,
    Number(
        "V_f",
        "m3",
        "Capacity of all the fuel tanks",
        above=0,
        most=1e5,
        usual=(200, 1000),
        example=450,
        help="Needed for a fuel tank.",
    ),
]
MarpolDistance = Annotated[
    float,
    Number(
        "w",
        "m",
        "Distance required by MARPOL Annex I",
        above=0,
        most=10,
        usual=(0.76, 2),
        example=1,
        help="Regulation 19.6.1 from the bottom, or 19.6.2 from the side. Needed for a tanker under 5000 t deadweight.",
    ),
]
WindowRake = Annotated[
    float,
    Number("α", "deg", "Outward tilt of the window from the vertical", least=-90, most=90, usual=(0, 30), example=15),
]


@calculation("13.2.5", "13.2.2", "13.2.3", "13.2")
def winterization_design_temperature(
    *,
    ambient_temperature: AmbientTemperature,
    place: EquipmentPlace,
    ice_class_temperature: IceClassTemperature | None = None,
) -> Result:
    """Design temperature for the materials of equipment and machinery.

    Hull structure follows Part II, 1.2.3.4.
    """
    if ice_class_temperature is not None:
        require(
            ambient_temperature <= ice_class_temperature,
            "ambient_temperature",
            "must not be above the temperature for the ice class",
            clause="13.2.3",
        )
    if ambient_temperature not in (-30, -40, -50):
        notice("This is not a standard design ambient temperature: agree it with the Register.", clause="13.2.2")
    temperature = ambient_temperature + 20 if place == "beside_heated" else ambient_temperature
    return outputs(structural_temperature=step("structural_temperature", "T_s", temperature, "degC"))


@calculation("13.3.1", "13.3.2", "13.3.3", "13.3", example={"total_fuel_capacity": 450})
def winterization_tank_clearance(
    *,
    tank: Tank,
    tank_capacity: TankCapacity,
    total_fuel_capacity: FuelCapacity | None = None,
    marpol_distance: MarpolDistance | None = None,
) -> Result:
    """Least distance of a tank from the shell plating.

    Zero means that this section sets none.
    """
    distance, clause = 0.76, "13.3.1"
    if tank == "small_tanker_cargo":
        if marpol_distance is None:
            refuse("marpol_distance", "must be given for a tanker's cargo or slop tank")
        distance = marpol_distance
    elif tank == "fuel":
        clause = "13.3.2"
        if total_fuel_capacity is None:
            refuse("total_fuel_capacity", "must be given for a fuel tank", clause=clause)
        require(tank_capacity <= total_fuel_capacity, "tank_capacity", "must not exceed the total fuel capacity")
        if total_fuel_capacity >= 600:
            notice("The clause covers fuel capacities under 600 m³ only. Check MARPOL Annex I.", clause=clause)
            distance = 0.0
        elif tank_capacity <= 30:
            distance = 0.0
    elif tank == "residue":
        clause = "13.3.3"
        if tank_capacity <= 30:
            reading("vrs.small_residue_tanks")
            distance = 0.0
    return outputs(least_distance=step("least_distance", "w_min", distance, "m", clause=clause))


@calculation("13.3.5", "13.3")
def winterization_bridge_window(*, window_rake: WindowRake) -> Result:
    """Check of the tilt of a front, side or rear bridge window.

    Glass in doors is exempt.
    """
    return outputs(passes=verdict("passes", all_of(not_below(window_rake, 10), not_above(window_rake, 25))))
