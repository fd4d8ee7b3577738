"""Section 6.H.6: what the securing and supporting devices of a bow door must hold."""

from typing import Annotated

from shiprules.core import Choice, Number, Result, at_least, calculation, greatest, note, outputs, sqrt, step

from .bow_doors import AreaX, DoorMass, ForceX, ForceZ, LeverA

ForceY = Annotated[
    float,
    Number(
        "F_y",
        "kN",
        "Transverse design force",
        least=0,
        most=1e6,
        usual=(500, 10000),
        example=1800,
        help="From 6.H.3.1.2.",
    ),
]
LeverD = Annotated[
    float,
    Number(
        "d",
        "m",
        "Vertical distance from the hinge axis to the centre of gravity",
        least=0,
        most=50,
        usual=(1, 8),
        example=3,
    ),
]
DistanceE = Annotated[
    float,
    Number(
        "e",
        "m",
        "Distance e of Fig. 6.4",
        least=0,
        most=50,
        usual=(1, 10),
        example=5,
        help="Only that figure defines it, and our copy has lost it. Measure it as the published rules show.",
    ),
]
ExistingClosingMoment = Annotated[
    float,
    Number(
        "M_y",
        "kNm",
        "Closing moment of an existing ship's visor",
        least=-1e7,
        most=1e7,
        usual=(-8000, 8000),
        example=-3000,
        help="From 6.H.3.1.3, negative if it opens. Only for a ro-ro passenger ship built before 30 June 1996.",
    ),
]
BowDoorType = Annotated[str, Choice("Type of door", {"visor": "Visor", "side_opening": "Side-opening"})]
BowDoorCase = Annotated[
    str, Choice("Load case", {"symmetric": "Case 1, sea from ahead", "oblique": "Case 2, sea on one bow"})
]


@calculation("6.H.6.2.2", "6.H.6.2.3", "6.H.6", example={"load_case": "oblique"})
def bow_door_load_case(
    *, door_type: BowDoorType, load_case: BowDoorCase, force_x: ForceX, force_y: ForceY, force_z: ForceZ
) -> Result:
    """Forces that act together, with the door's weight, on the devices of a bow door.

    Each acts at the centroid of its projected area. In case 1 the transverse force acts on both leaves of a
    side-opening door; in case 2 on one side or leaf at a time.
    """
    clause = "6.H.6.2.2" if door_type == "visor" else "6.H.6.2.3"
    if load_case == "oblique":
        x, y, z = 0.7 * force_x, 0.7 * force_y, 0.7 * force_z
    else:
        x, y, z = force_x, 0.0 if door_type == "visor" else force_y, force_z
    return outputs(
        longitudinal_force=step("longitudinal_force", "F_x′", x, "kN", clause=clause),
        transverse_force=step("transverse_force", "F_y′", y, "kN", clause=clause),
        vertical_force=step("vertical_force", "F_z′", z, "kN", clause=clause),
    )


@calculation("6.H.6.2.7")
def visor_opening_moment(
    *,
    force_x: ForceX,
    force_z: ForceZ,
    door_mass: DoorMass,
    area_x: AreaX,
    lever_a: LeverA,
    lever_d: LeverD,
    distance_e: DistanceE,
    existing_closing_moment: ExistingClosingMoment | None = None,
) -> Result:
    """Opening moment that each of a visor's two lower securing devices must balance alone."""
    f_h = step("horizontal_force", "F_H", 10 * door_mass, "kN")
    m_01 = step("mass_moment", "M_01", f_h * lever_d + 5 * area_x * lever_a, "kNm")
    lever = step("lever", "Δ_x", 0.25 * distance_e, "m")
    m_02 = step("sea_moment", "M_02", lever * sqrt(force_x**2 + force_z**2), "kNm")
    m_0 = greatest(m_01, m_02)
    if existing_closing_moment is not None and existing_closing_moment < 0:
        note("An existing visor that is not self-closing (6.H.9.1)")
        m_0 = at_least(m_0, abs(existing_closing_moment))
    return outputs(opening_moment=step("opening_moment", "M_0", m_0, "kNm"), mass_moment=m_01, sea_moment=m_02)


@calculation("6.H.6.2.8")
def visor_vertical_force(*, force_z: ForceZ, door_mass: DoorMass) -> Result:
    """Upward design force on a visor's securing and supporting devices, hinges excluded.

    It is negative if the visor's weight exceeds the sea's lift.
    """
    return outputs(vertical_force=step("vertical_force", "F_v", force_z - 10 * door_mass, "kN"))
