"""Sections 9.2 and 9.3: where the fuel tanks stand, their pressures and their vents."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    greatest,
    least,
    not_above,
    not_below,
    outputs,
    reading,
    refuse,
    require,
    step,
    verdict,
)

ShipType = Annotated[str, Choice("Ship", {"cargo": "Cargo ship", "passenger": "Passenger ship"})]
Breadth = Annotated[
    float,
    Number(
        "B",
        "m",
        "Greatest moulded breadth",
        above=0,
        most=100,
        usual=(10, 60),
        example=28,
        help="At the summer load line draught.",
    ),
]
Length = Annotated[float, Number("L", "m", "Load line length", above=0, most=500, usual=(50, 350), example=170)]
TankVolume = Annotated[
    float,
    Number(
        "V_c",
        "m3",
        "Gross volume of one tank",
        above=0,
        most=100000,
        usual=(50, 35000),
        example=2400,
        help="All of its design volume at 20 °C, with domes and appendages. No effect on a passenger ship.",
    ),
]
ShellInboard = Annotated[
    bool,
    Flag(
        "Shell here lies inboard of the side distance",
        help="Passenger ships only: inboard of the lesser of B/5 and 11.5 m.",
    ),
]
CollisionBulkhead = Annotated[
    float,
    Number(
        "x_cb",
        "m",
        "Collision bulkhead abaft the forward perpendicular",
        above=0,
        most=100,
        usual=(3, 25),
        example=10,
        help="Needed for a cargo ship only.",
    ),
]
DoorSpacing = Annotated[
    float, Number("s", "m", "Distance between the doors", above=0, most=20, usual=(1, 3), example=1.8)
]
DeckArea = Annotated[float, Number("A", "m2", "Deck area of the airlock", above=0, most=100, usual=(1, 5), example=2)]
Coaming = Annotated[float, Number("h", "mm", "Door coaming height", least=0, most=2000, usual=(150, 600), example=300)]
LoadLineCoaming = Annotated[
    float,
    Number(
        "h_LL",
        "mm",
        "Coaming height under the Load Line Convention",
        least=0,
        most=2000,
        usual=(100, 600),
        example=380,
        help="Only for a door that the Convention governs; it replaces the 300 mm.",
    ),
]
ReliefSetting = Annotated[
    float,
    Number("MARVS", "MPa", "Maximum allowable relief valve setting", above=0, most=10, usual=(0.02, 1.2), example=0.8),
]
WorkingPressure = Annotated[
    float, Number("MAWP", "MPa", "Maximum allowable working pressure", above=0, most=10, usual=(0.02, 1.2), example=0.7)
]
Tensile = Annotated[
    float,
    Number(
        "R_m", "MPa", "Least tensile strength at room temperature", above=0, most=2000, usual=(450, 750), example=520
    ),
]
Yield = Annotated[
    float,
    Number("R_e", "MPa", "Least yield strength at room temperature", above=0, most=2000, usual=(170, 440), example=210),
]
WorkingLevel = Annotated[
    float,
    Number(
        "h_w",
        "m",
        "Working area or gangway above the weather deck",
        least=0,
        most=50,
        usual=(0, 8),
        example=2.5,
        help="The highest one by the outlet.",
    ),
]


@calculation("9.2.2.3")
def gas_fuel_tank_clearances(
    *, ship_type: ShipType, breadth: Breadth, tank_volume: TankVolume, shell_inboard: ShellInboard = False
) -> Result:
    """Least distances from a gas fuel tank to the side, shell and bottom.

    Three separate minima: from the side at the summer waterline, from any shell plating or the aft terminal, and
    above the moulded bottom on the centreline. Tank valves count as tank.
    The alternative of IGF Code 5.3.4 is not computed.
    """
    side = step("side_distance", "b", least(breadth / 5, 11.5), "m", clause="9.2.2.3.1")
    if ship_type == "passenger":
        shell = breadth / 10
        if shell_inboard:
            if breadth < 12:
                reading("rs.gas_tank_passenger_floor")
            shell = least(shell, breadth / 15, 2.0)
        shell = at_least(shell, 0.8)
    elif tank_volume <= 1000:
        shell = 0.8
    elif tank_volume < 5000:
        shell = 0.75 + tank_volume * 0.2 / 4000
    elif tank_volume < 30000:
        shell = 0.8 + tank_volume / 25000
    else:
        shell = 2.0
    shell = step("shell_distance", "d", shell, "m", clause="9.2.2.3.4")
    bottom = step("bottom_distance", "h", least(breadth / 15, 2.0), "m", clause="9.2.2.3.5")
    lowest = step(
        "governing_bottom_distance",
        "h_min",
        greatest(bottom, shell),
        "m",
        label="Height above a flat bottom, meeting both d and h",
    )
    return outputs(side_distance=side, shell_distance=shell, bottom_distance=bottom, governing_bottom_distance=lowest)


@calculation("9.2.2.3.7", example={"collision_bulkhead": 10})
def gas_fuel_tank_forward_limit(
    *, ship_type: ShipType, length: Length, collision_bulkhead: CollisionBulkhead | None = None
) -> Result:
    """Plane abaft which the gas fuel tanks must lie.

    Measured aft from the forward perpendicular.
    """
    if ship_type == "passenger":
        distance = 0.08 * length
    elif collision_bulkhead is None:
        refuse("collision_bulkhead", "must be given for a cargo ship")
    else:
        require(collision_bulkhead < length, "collision_bulkhead", "must lie within the ship's length")
        distance = collision_bulkhead
    return outputs(bow_distance=step("bow_distance", "x_min", distance, "m"))


@calculation("9.2.7.1", "9.2.7.4")
def gas_airlock_dimensions(
    *,
    door_spacing: DoorSpacing,
    deck_area: DeckArea,
    coaming_height: Coaming,
    load_line_coaming: LoadLineCoaming | None = None,
) -> Result:
    """Whether an airlock has the required size."""
    doors = verdict("spacing_passes", all_of(not_below(door_spacing, 1.5), not_above(door_spacing, 2.5)))
    area = verdict("area_passes", not_below(deck_area, 1.5), clause="9.2.7.4")
    minimum = step("minimum_coaming", "h_min", 300.0 if load_line_coaming is None else load_line_coaming, "mm")
    coaming = verdict("coaming_passes", not_below(coaming_height, minimum))
    return outputs(
        passes=verdict("passes", all_of(doors, area, coaming)),
        spacing_passes=doors,
        area_passes=area,
        coaming_passes=coaming,
    )


@calculation("9.3.1.2", "9.3.1.1")
def lng_fuel_tank_pressures(*, relief_setting: ReliefSetting, working_pressure: WorkingPressure) -> Result:
    """Whether the relief setting and working pressure of an LNG fuel tank are allowed."""
    limit = step("maximum_working_pressure", "p_max", 0.9 * relief_setting, "MPa")
    setting = verdict("setting_passes", not_above(relief_setting, 1.0), clause="9.3.1.1")
    passes = verdict("passes", all_of(setting, not_above(working_pressure, limit)))
    return outputs(maximum_working_pressure=limit, setting_passes=setting, passes=passes)


@calculation("9.3.1.6")
def gas_tank_branch_pipe_stress(*, tensile_strength: Tensile, yield_strength: Yield) -> Result:
    """Permissible stress in the pipe between a fuel tank and its isolation valve."""
    require(yield_strength <= tensile_strength, "yield_strength", "must not exceed the tensile strength")
    return outputs(
        permissible_stress=step("permissible_stress", "σ", least(tensile_strength / 2.5, yield_strength / 1.2), "MPa")
    )


@calculation("9.3.2.3", "9.3.2.4")
def gas_relief_outlet_position(*, breadth: Breadth, working_level: WorkingLevel = 0.0) -> Result:
    """Least height of a fuel tank's relief outlet above the weather deck.

    For LNG and CNG tanks. The distance is to air inlets and openings of gas-safe spaces, and to machinery outlets.
    """
    deck = step("height_from_breadth", "h_B", greatest(breadth / 3, 6), "m")
    height = step("outlet_height", "h", greatest(deck, working_level + 6), "m")
    return outputs(outlet_height=height, opening_distance=step("opening_distance", "d", 10.0, "m", clause="9.3.2.4"))
