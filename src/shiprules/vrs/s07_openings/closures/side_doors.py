"""Section 7.4.3: side and stern doors."""

from typing import Annotated

from shiprules.core import (
    Count,
    Flag,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    greatest,
    not_above,
    outputs,
    refuse,
    step,
    verdict,
)

from .shell_doors import DoorArea, DoorMass, Opens, PackingLength, PackingPressure, packing_force

SidePressure = Annotated[
    float,
    Number(
        "P_II",
        "kPa",
        "Sea pressure on the door",
        least=0,
        most=2000,
        usual=(10, 80),
        example=20,
        help="From Part II, 1.3.2, before the 25 kPa minimum.",
    ),
]
CargoForce = Annotated[
    float,
    Number(
        "F_c,0",
        "kN",
        "Force from loose cargo, if assessed",
        least=0,
        most=1e5,
        usual=(50, 800),
        example=350,
        help="Raised to the rule's minimum, except for a small door.",
    ),
]
SmallDoor = Annotated[
    bool, Flag("Small door with a justified lower cargo force", help="Such as a bunker or pilot door. Give the force.")
]
InnerDoor = Annotated[bool, Flag("An inner door keeps loose cargo off this one")]
DeviceSpacing = Annotated[
    float, Number("s", "m", "Greatest distance between securing devices", above=0, most=50, usual=(1, 3), example=2.2)
]
EdgeDevices = Annotated[
    int, Count("n", "", "Fewest securing devices on any edge", least=0, most=100, usual=(1, 8), example=3)
]


@calculation("7.4.3.3", "7.4")
def side_door_securing_layout(*, devices_per_edge: EdgeDevices, device_spacing: DeviceSpacing) -> Result:
    """Check of the number and spacing of securing devices on a side or stern door.

    One stands near each corner.
    """
    return outputs(passes=verdict("passes", all_of(devices_per_edge >= 2, not_above(device_spacing, 2.5))))


@calculation("7.4.3.5", "7.4.3.4", "7.4")
def side_door_forces(
    *,
    opens: Opens,
    door_area: DoorArea,
    pressure: SidePressure,
    door_mass: DoorMass,
    packing_length: PackingLength,
    packing_pressure: PackingPressure = 5.0,
    inner_door: InnerDoor = False,
    small_door: SmallDoor = False,
    cargo_force: CargoForce | None = None,
) -> Result:
    """Total forces on the securing devices and the supports of a side or stern door."""
    p = step("design_pressure", "P", at_least(pressure, 25), "kPa", clause="7.4.3.4")
    if opens == "inwards":
        support, symbol = step("support_force", "F_3", door_area * p, "kN"), "F_1"
    else:
        if inner_door:
            loose = 0.0
        elif small_door:
            if cargo_force is None:
                refuse("cargo_force", "must be given for a small door")
            loose = cargo_force
        else:
            loose = greatest(300, 5 * door_area)
            loose = loose if cargo_force is None else at_least(cargo_force, loose)
        f_c = step("design_cargo_force", "F_c", loose, "kN")
        support, symbol = step("support_force", "F_4", f_c + 10 * door_mass, "kN"), "F_2"
    securing = step("securing_force", symbol, support + packing_force(packing_pressure, packing_length), "kN")
    return outputs(securing_force=securing, support_force=support, design_pressure=p)
