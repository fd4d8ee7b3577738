"""Sections 7.4.1 and 7.4.2: what holds for every shell door, and bow doors."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    greatest,
    not_above,
    not_below,
    outputs,
    reading,
    sin,
    sqrt,
    step,
    tan,
    verdict,
)
from shiprules.mechanics.stresses import von_mises
from shiprules.vrs.quantities import Length, NavigationArea, Speed

REDUCED_BY_A_FIFTH = ("R2-S", "R2-RS", "R3-S", "R3-RS", "B-R3-S", "B-R3-RS", "C-R3-S")
REDUCED_BY_TWO_FIFTHS = ("R3", "R3-IN", "D-R3-S", "D-R3-RS")

DoorSteel = Annotated[
    int, Choice("Upper yield strength of the steel", {235: "235 MPa", 315: "315 MPa", 355: "355 MPa"})
]
NormalStress = Annotated[
    float,
    Number(
        "σ",
        "MPa",
        "Normal stress",
        least=0,
        most=2000,
        usual=(20, 160),
        example=100,
        help="Its magnitude under the design load.",
    ),
]
ShearStress = Annotated[
    float,
    Number(
        "τ",
        "MPa",
        "Shear stress",
        least=0,
        most=2000,
        usual=(10, 110),
        example=55,
        help="Its magnitude at the same point.",
    ),
]
DoorArea = Annotated[float, Number("A", "m2", "Clear area of the door", above=0, most=1000, usual=(2, 80), example=30)]
DoorMass = Annotated[float, Number("Q", "t", "Mass of the door", least=0, most=1000, usual=(1, 60), example=12)]
PackingLength = Annotated[
    float, Number("l_p", "m", "Length of the packing", least=0, most=500, usual=(5, 40), example=22)
]
PackingPressure = Annotated[
    float,
    Number(
        "p_p",
        "kN/m",
        "Line pressure of the fully compressed packing",
        least=0,
        most=100,
        usual=(5, 12),
        example=5,
        help="Taken as at least 5 kN/m.",
    ),
]
Opens = Annotated[str, Choice("The door opens", {"outwards": "Outwards", "inwards": "Inwards"})]
FlareAngle = Annotated[
    float,
    Number(
        "α",
        "deg",
        "Angle α",
        least=0,
        below=90,
        usual=(10, 55),
        example=35,
        help="From Fig. 7.4.2.3, which our copy lacks. The like formula of BKI 6.H.3 uses the flare from the vertical.",
    ),
]
EntryAngle = Annotated[
    float,
    Number(
        "β",
        "deg",
        "Angle β",
        least=0,
        most=90,
        usual=(10, 50),
        example=25,
        help="From Fig. 7.4.2.3. The like formula of BKI 6.H.3 uses the waterline's angle of entry to the centreline.",
    ),
]
HullPressure = Annotated[
    float,
    Number(
        "P_min",
        "kPa",
        "Least pressure from Part II",
        least=0,
        most=2000,
        usual=(10, 150),
        example=45,
        help="The greater of the values of Part II, 1.3.2.2 and 2.8.3.3.",
    ),
]
ExternalPressure = Annotated[
    float,
    Number(
        "P_e", "kPa", "Design external pressure", above=0, most=5000, usual=(30, 200), example=70, help="From 7.4.2.3."
    ),
]
InternalPressure = Annotated[
    float,
    Number(
        "P_i", "kPa", "Design internal pressure", least=25, most=500, usual=(25, 60), example=28, help="From 7.4.2.4."
    ),
]
BelowDeck = Annotated[
    float,
    Number(
        "z",
        "m",
        "From the centroid of the door's area up to the deck above",
        least=0,
        most=30,
        usual=(1, 5),
        example=2.8,
    ),
]
FrontArea = Annotated[
    float,
    Number("A_x", "m2", "Area of the transverse vertical projection", above=0, most=1000, usual=(15, 80), example=40),
]
ProfileArea = Annotated[
    float,
    Number("A_y", "m2", "Area of the longitudinal vertical projection", above=0, most=1000, usual=(8, 50), example=20),
]
PlanArea = Annotated[
    float, Number("A_z", "m2", "Area of the horizontal projection", above=0, most=1000, usual=(10, 60), example=28)
]
FrontLever = Annotated[
    float,
    Number(
        "a", "m", "Vertical distance from the pivot to the centroid of A_x", least=0, most=30, usual=(1, 5), example=3
    ),
]
PlanLever = Annotated[
    float,
    Number(
        "b",
        "m",
        "Horizontal distance from the pivot to the centroid of A_z",
        least=0,
        most=30,
        usual=(1, 5),
        example=2.5,
    ),
]
MassLever = Annotated[
    float,
    Number(
        "c",
        "m",
        "Horizontal distance from the pivot to the centre of gravity",
        least=0,
        most=30,
        usual=(1, 5),
        example=2.2,
    ),
]
LockLever = Annotated[
    float,
    Number(
        "d",
        "m",
        "Vertical distance from the pivot to the bottom of the door",
        above=0,
        most=30,
        usual=(4, 10),
        example=6.5,
    ),
]
VisorVolume = Annotated[
    float, Number("V", "m3", "Inner volume of the door", least=0, most=10000, usual=(30, 300), example=90)
]


@calculation("7.4.1.5", "7.4")
def shell_door_securing_gear(*, door_area: DoorArea) -> Result:
    """Whether a shell door must be secured by power, or by hand gear worked from an accessible place."""
    return outputs(gear_required=step("gear_required", "", not_below(door_area, 12)))


@calculation("7.4.1.10")
def shell_door_stresses(*, yield_strength: DoorSteel, normal_stress: NormalStress, shear_stress: ShearStress) -> Result:
    """Check of the stresses in a shell door's primary members and its securing, locking and supporting devices."""
    if yield_strength == 355:
        reading("vrs.shell_door_steel_355")
    k = step("material_factor", "k", {235: 1.0, 315: 0.78, 355: 0.72}[yield_strength])
    normal = step("allowable_normal_stress", "σ_a", 120 / k, "MPa")
    shear = step("allowable_shear_stress", "τ_a", 80 / k, "MPa")
    combined = step("allowable_equivalent_stress", "σ_eq,a", 150 / k, "MPa")
    equivalent = step("equivalent_stress", "σ_eq", von_mises(normal_stress, shear_stress), "MPa")
    passes = verdict(
        "passes",
        all_of(not_above(normal_stress, normal), not_above(shear_stress, shear), not_above(equivalent, combined)),
    )
    return outputs(
        passes=passes,
        equivalent_stress=equivalent,
        allowable_normal_stress=normal,
        allowable_shear_stress=shear,
        allowable_equivalent_stress=combined,
    )


@calculation("7.4.2.3")
def bow_door_pressure(
    *,
    length: Length,
    speed: Speed,
    flare_angle: FlareAngle,
    entry_angle: EntryAngle,
    navigation_area: NavigationArea,
    hull_pressure: HullPressure,
) -> Result:
    """Design external pressure on a bow door.

    The speed is the contract speed ahead.
    """
    c_h = step("length_coefficient", "C_H", 0.0125 * length if length < 80 else 1.0)
    impact = step(
        "unrestricted_pressure",
        "P_e,0",
        c_h * (0.6 + 0.41 * tan(flare_angle)) * (0.4 * speed * sin(entry_angle) + 0.6 * sqrt(length)) ** 2,
        "kPa",
    )
    if navigation_area == "C-R3-RS":
        reading("vrs.bow_door_area_list")
    share = 0.8 if navigation_area in REDUCED_BY_A_FIFTH else 0.6 if navigation_area in REDUCED_BY_TWO_FIFTHS else 1.0
    factor = step("area_factor", "f", share)
    return outputs(external_pressure=step("external_pressure", "P_e", at_least(factor * impact, hull_pressure), "kPa"))


@calculation("7.4.2.4")
def inner_bow_door_pressure(*, below_deck: BelowDeck) -> Result:
    """Design internal pressure on an inner or bow door."""
    return outputs(internal_pressure=step("internal_pressure", "P_i", at_least(10 * below_deck, 25), "kPa"))


def packing_force(pressure: float, length: float) -> float:
    p_p = step("design_packing_pressure", "p_p,d", at_least(pressure, 5), "kN/m", clause="7.4.2.6")
    return p_p * length


@calculation("7.4.2.6")
def bow_door_securing_force(
    *,
    opens: Opens,
    door_area: DoorArea,
    external_pressure: ExternalPressure,
    internal_pressure: InternalPressure,
    door_mass: DoorMass,
    packing_length: PackingLength,
    packing_pressure: PackingPressure = 5.0,
) -> Result:
    """Total force on the securing and locking devices of a bow door."""
    packing = packing_force(packing_pressure, packing_length)
    if opens == "inwards":
        force = step("securing_force", "F_e", door_area * external_pressure + packing, "kN")
    else:
        force = step("securing_force", "F_i", door_area * internal_pressure + 10 * door_mass + packing, "kN")
    return outputs(securing_force=force)


@calculation("7.4.2.7")
def visor_door_forces(
    *,
    external_pressure: ExternalPressure,
    internal_pressure: InternalPressure,
    door_mass: DoorMass,
    front_area: FrontArea,
    profile_area: ProfileArea,
    plan_area: PlanArea,
    front_lever: FrontLever,
    plan_lever: PlanLever,
    mass_lever: MassLever,
    lock_lever: LockLever,
    inner_volume: VisorVolume,
) -> Result:
    """Forces on the locks and supports of a visor door.

    The longitudinal forces keep their sign: positive holds the visor shut, negative tries to open it.
    The vertical force is positive upwards.
    """
    p_xe = step("external_thrust", "P_xe", external_pressure * front_area, "kN")
    p_z = step("external_lift", "P_z", external_pressure * plan_area, "kN")
    p_xi = step("internal_thrust", "P_xi", internal_pressure * front_area, "kN")
    f_xf = step(
        "bow_force", "F_xf", (10 * door_mass * mass_lever + p_xe * front_lever - p_z * plan_lever) / lock_lever, "kN"
    )
    f_xa = step("stern_force", "F_xa", (10 * door_mass * mass_lever - p_xi * front_lever) / lock_lever, "kN")
    f_y = step("transverse_force", "F_y", external_pressure * profile_area, "kN")
    f_z = step("vertical_force", "F_z", greatest(p_z - 10 * door_mass, 10 * (inner_volume - door_mass)), "kN")
    return outputs(vertical_force=f_z, bow_force=f_xf, stern_force=f_xa, transverse_force=f_y)
