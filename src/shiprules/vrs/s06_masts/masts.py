"""Section 6: masts that carry lights, shapes and aerials, but no cargo gear."""

from typing import Annotated

from shiprules.core import (
    PI,
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    cos_rad,
    not_above,
    not_below,
    outputs,
    refuse,
    require,
    sin_rad,
    sqrt,
    step,
    verdict,
)
from shiprules.vrs.quantities import Length, NavigationArea, TensileStrength, YieldStrength
from shiprules.vrs.s01_general.stresses import design_yield_strength

HandleForce = Annotated[
    float, Number("F_h", "N", "Greatest force on the handle", above=0, most=5000, usual=(50, 300), example=140)
]
StayedLength = Annotated[
    float, Number("l", "m", "Length from the heel to the shroud eye plates", above=0, most=60, usual=(3, 20), example=9)
]
TopLength = Annotated[
    float,
    Number("l_t", "m", "Length from the shroud eye plates to the top", least=0, most=30, usual=(0, 7), example=2.5),
]
ShroudHeight = Annotated[
    float,
    Number("h", "m", "Height of the mast's eye plate above the deck's", above=0, most=60, usual=(3, 20), example=9),
]
ShroudLead = Annotated[
    float,
    Number("a", "m", "Fore-and-aft distance between the two eye plates", least=0, most=60, usual=(0.5, 5), example=1.8),
]
ShroudSpread = Annotated[
    float,
    Number("b", "m", "Athwartship distance between the two eye plates", least=0, most=60, usual=(1, 10), example=3.5),
]
MastLength = Annotated[float, Number("l", "m", "Length from heel to top", above=0, most=60, usual=(2, 20), example=11)]
HeelElevation = Annotated[
    float,
    Number(
        "a", "m", "Height of the heel above the ship's centre of gravity", least=-10, most=80, usual=(0, 25), example=9
    ),
]
PartMass = Annotated[
    float, Number("m_i", "kg", "Mass of the part", least=0, most=100_000, usual=(10, 2000), example=250)
]
PartElevation = Annotated[
    float,
    Number(
        "z_i", "m", "Height of its centre of gravity above the ship's", least=0, most=120, usual=(3, 40), example=18
    ),
]
PartArea = Annotated[
    float, Number("A_i", "m2", "Projected area of the part", least=0, most=200, usual=(0.1, 10), example=1.5)
]
RollPeriod = Annotated[float, Number("T_r", "s", "Period of roll", above=0, most=60, usual=(5, 25), example=13)]
PitchPeriod = Annotated[float, Number("T_p", "s", "Period of pitch", above=0, most=60, usual=(3, 14), example=7)]
StayTension = Annotated[
    float,
    Number(
        "F",
        "kN",
        "Greatest tension in the rope under the loads of 6.4.2",
        above=0,
        most=5000,
        usual=(5, 150),
        example=30,
    ),
]
PlasticStress = Annotated[
    float,
    Number(
        "σ_p",
        "N/mm2",
        "Allowable short-term stress of the plastic",
        above=0,
        most=1000,
        usual=(20, 200),
        example=60,
        help="From Table 3 of Appendix 3 to Part XVI, for the kind of loading.",
    ),
]
SelfBraking = Annotated[bool, Flag("The machinery is self-braking", example=True)]
MastMaterial = Annotated[
    str, Choice("Material", {"metal": "Metal", "wood": "Wood", "plastic": "Fibre-reinforced plastic"})
]

COLLAPSIBLE_AREAS = (
    "R2-S",
    "R2-RS",
    "A-R2-S",
    "A-R2-RS",
    "B-R3-S",
    "B-R3-RS",
    "C-R3-S",
    "C-R3-RS",
    "R3",
    "R3-IN",
    "D-R3-S",
    "D-R3-RS",
)


def require_ordinary_steel(yield_strength: float) -> None:
    allowed = "must be from 215 to 255 MPa: any other material needs the direct calculation of 6.4"
    require(all_of(yield_strength >= 215, yield_strength <= 255), "yield_strength", allowed)


@calculation("6.1.3", "6.1", example={"navigation_area": "R2-RS"})
def collapsible_mast_drive(
    *, navigation_area: NavigationArea, handle_force: HandleForce, self_braking: SelfBraking
) -> Result:
    """Whether a collapsible mast may be lowered and raised by hand."""
    allowed = "must be one that the clause lists; it says nothing of A, R1, A-R1, R2, A-R2, R3-S or R3-RS"
    require(navigation_area in COLLAPSIBLE_AREAS, "navigation_area", allowed)
    return outputs(
        hand_drive_allowed=verdict("hand_drive_allowed", not_above(handle_force, 160) if self_braking else False)
    )


@calculation("6.2.1", "6.2.2")
def stayed_mast_scantlings(*, stayed_length: StayedLength, yield_strength: YieldStrength) -> Result:
    """Least sizes of a steel mast with two shrouds a side, and of its rigging.

    The diameter is outside, at the heel; the upper diameter is at the shroud eye plates. Loose gear is rated from the
    shrouds' least breaking load. A mast with heavy equipment needs 6.4.
    """
    require_ordinary_steel(yield_strength)
    d = step("diameter", "d", 22 * stayed_length, "mm")
    t = step("thickness", "t", 0.2 * stayed_length + 3, "mm")
    upper = step("upper_diameter", "d_u", 0.75 * d, "mm")
    f = step("shroud_breaking_load", "F", 0.49 * (stayed_length**2 + 10 * stayed_length + 25), "kN", clause="6.2.2")
    return outputs(
        diameter=d,
        thickness=t,
        upper_diameter=upper,
        shroud_breaking_load=f,
        loose_gear_working_load=step("loose_gear_working_load", "SWL", 0.25 * f, "kN", clause="6.2.2"),
    )


@calculation("6.2.1")
def stayed_mast_geometry(
    *,
    stayed_length: StayedLength,
    top_length: TopLength,
    shroud_height: ShroudHeight,
    shroud_lead: ShroudLead,
    shroud_spread: ShroudSpread,
) -> Result:
    """Check that a mast is stayed as the simple formulas assume.

    The lead must also not exceed the spread. A mast that fails needs the direct calculation of 6.4.
    """
    top = step("greatest_top_length", "", stayed_length / 3, "m")
    lead = step("least_lead", "a_min", 0.15 * shroud_height, "m")
    spread = step("least_spread", "b_min", 0.3 * shroud_height, "m")
    met = all_of(
        not_above(top_length, top),
        not_below(shroud_lead, lead),
        not_below(shroud_spread, spread),
        not_above(shroud_lead, shroud_spread),
    )
    return outputs(least_lead=lead, least_spread=spread, greatest_top_length=top, passes=verdict("passes", met))


@calculation("6.3.1")
def unstayed_mast_scantlings(
    *, mast_length: MastLength, heel_elevation: HeelElevation, yield_strength: YieldStrength
) -> Result:
    """Least outside diameter and wall at the heel of an unstayed steel mast.

    It may taper to the upper diameter at three quarters of its length. A mast with heavy equipment needs 6.4.
    """
    require_ordinary_steel(yield_strength)
    k = step("lever_term", "k", 0.674 * mast_length + heel_elevation + 13, "m")
    d = step("diameter", "d", 3 * mast_length**2 * k * (1 + sqrt(1 + 51.5e4 / (mast_length**2 * k**2))) * 1e-2, "mm")
    return outputs(
        diameter=d,
        thickness=step("thickness", "t", at_least(d / 70, 4), "mm"),
        upper_diameter=step("upper_diameter", "d_u", 0.5 * d, "mm"),
    )


@calculation("6.4.2")
def mast_part_force(
    *,
    length: Length,
    part_mass: PartMass,
    part_elevation: PartElevation,
    part_area: PartArea,
    roll_period: RollPeriod,
    pitch_period: PitchPeriod,
) -> Result:
    """Horizontal forces on one part of a mast, in roll and in pitch.

    They are separate load cases, each of inertia, weight and wind. The same area is used for both.
    """
    r = step("wave_half_height", "r", length / 40, "m")
    forces = {}
    for motion, degrees, period in (("roll", 40, roll_period), ("pitch", 5, pitch_period)):
        mark = motion[0]
        theta = step(f"{motion}_amplitude", f"θ_{mark}", degrees * PI / 180, "rad")
        inertia = part_mass * 4 * PI**2 / period**2 * (theta * part_elevation + r * sin_rad(theta))
        inertia = step(f"{motion}_inertia", f"I_{mark}", inertia, "N")
        weight = step(f"{motion}_weight", f"G_{mark}", part_mass * 9.81 * sin_rad(theta), "N")
        wind = step(f"{motion}_wind", f"W_{mark}", 1960 * part_area * cos_rad(theta), "N")
        forces[f"{motion}_force"] = step(f"{motion}_force", f"F_{mark}", (inertia + weight + wind) * 1e-3, "kN")
    return outputs(**forces)


@calculation("6.4.3", example={"yield_strength": 235, "tensile_strength": 440})
def mast_allowable_stress(
    *,
    material: MastMaterial,
    yield_strength: YieldStrength | None = None,
    tensile_strength: TensileStrength | None = None,
    plastic_stress: PlasticStress | None = None,
) -> Result:
    """Allowable stress in a mast under the loads of 6.4.2.

    A metal needs both its strengths, since the yield strength counts only up to 0.7 of the tensile strength (1.5.2).
    """
    if material == "wood":
        stress = 12.0
    elif material == "plastic":
        if plastic_stress is None:
            refuse("plastic_stress", "must be given for a mast of fibre-reinforced plastic")
        stress = plastic_stress
    elif yield_strength is None:
        refuse("yield_strength", "must be given for a metal mast")
    elif tensile_strength is None:
        refuse("tensile_strength", "must be given for a metal mast, since it caps the yield strength (1.5.2)")
    else:
        counted = design_yield_strength(yield_strength=yield_strength, tensile_strength=tensile_strength)
        stress = 0.7 * counted.design_yield_strength
    return outputs(allowable_stress=step("allowable_stress", "σ", stress, "N/mm2"))


@calculation("6.4.3")
def mast_rigging_strength(*, stay_tension: StayTension) -> Result:
    """Least breaking load of the standing rigging of a directly calculated mast."""
    return outputs(breaking_load=step("breaking_load", "F_b", 3 * stay_tension, "kN"))
