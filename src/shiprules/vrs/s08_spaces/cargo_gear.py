"""Sections 8.4.8 and 8.4.9: container cell guides, and stowed movable decks and ramps."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    not_above,
    outputs,
    reading,
    step,
    verdict,
)
from shiprules.mechanics.constants import GRAVITY
from shiprules.vrs.quantities import YieldStrength

ContainerMass = Annotated[
    float,
    Number(
        "m", "kg", "Greatest gross mass of a container", above=0, most=100_000, usual=(10_000, 36_000), example=30_480
    ),
]
SectionMass = Annotated[
    float,
    Number("m", "kg", "Mass of the deck or ramp section", above=0, most=2e6, usual=(5000, 150_000), example=42_000),
]
_FROM = "From 1.7, at the centre of gravity, as a share of g."
AccelerationX = Annotated[
    float, Number("a_x", "", "Longitudinal acceleration", least=0, most=5, usual=(0.05, 0.5), example=0.18, help=_FROM)
]
AccelerationY = Annotated[
    float, Number("a_y", "", "Transverse acceleration", least=0, most=5, usual=(0.3, 1), example=0.62, help=_FROM)
]
AccelerationZ = Annotated[
    float,
    Number(
        "a_z",
        "",
        "Vertical acceleration",
        least=0,
        most=5,
        usual=(0.1, 1),
        example=0.45,
        help=f"{_FROM} Gravity is not included.",
    ),
]
_ADJOINING = "Containers of one tier that bear on the same pair of uprights in this direction."
ContainersAlong = Annotated[
    int, Count("n_x", "", "Adjoining containers lengthwise", least=1, most=10, usual=(1, 2), example=1, help=_ADJOINING)
]
ContainersAcross = Annotated[
    int,
    Count("n_y", "", "Adjoining containers breadthwise", least=1, most=30, usual=(1, 5), example=1, help=_ADJOINING),
]
Stress = Annotated[
    float, Number("σ", "N/mm2", "Greatest stress in the member", least=0, most=2000, usual=(50, 300), example=165)
]
DeflectionAcross = Annotated[
    float,
    Number("δ_y", "mm", "Displacement of a resting point, breadthwise", least=0, most=500, usual=(0, 40), example=12),
]
DeflectionAlong = Annotated[
    float,
    Number("δ_x", "mm", "Displacement of a resting point, lengthwise", least=0, most=500, usual=(0, 50), example=8),
]
ClearanceAcross = Annotated[
    float,
    Number(
        "c_y",
        "mm",
        "Total clearance, breadthwise",
        least=0,
        most=500,
        usual=(10, 40),
        example=22,
        help="Between container and guides, both sides added.",
    ),
]
ClearanceAlong = Annotated[
    float,
    Number(
        "c_x",
        "mm",
        "Total clearance, lengthwise",
        least=0,
        most=500,
        usual=(10, 50),
        example=36,
        help="Between container and guides, both ends added.",
    ),
]
Deviation = Annotated[
    float, Number("e", "mm", "Deviation of an upright from straight", least=0, most=200, usual=(0, 8), example=3)
]
StrengthThickness = Annotated[
    float, Number("t_0", "mm", "Thickness needed for strength", above=0, most=100, usual=(4, 20), example=9)
]
BarSpan = Annotated[
    float, Number("ℓ", "m", "Span of the shore or upright", above=0, most=40, usual=(1, 8), example=2.6)
]
Joint = Annotated[
    str,
    Choice(
        "End joints",
        {"welded": "Welded", "bolted": "Bolted"},
        help="Other fixings need a procedure approved by the Register.",
    ),
]
Gyration = Annotated[
    float, Number("i", "mm", "Least radius of gyration", above=0, most=1000, usual=(10, 100), example=29)
]
CriticalStress = Annotated[
    float,
    Number(
        "σ_cr",
        "N/mm2",
        "Critical buckling stress",
        above=0,
        most=2000,
        usual=(30, 300),
        example=205,
        help="By a procedure approved by the Register.",
    ),
]
ElementForce = Annotated[
    float,
    Number(
        "P",
        "kN",
        "Force in the securing element",
        least=0,
        most=50_000,
        usual=(10, 600),
        example=150,
        help="The worst from the three loads of 8.4.9.5, each applied alone and without friction.",
    ),
]
Element = Annotated[
    str,
    Choice(
        "Element",
        {
            "wire_rope": "Wire rope: breaking strength",
            "chain": "Chain: proof load",
            "strut": "Member in compression: buckling load",
        },
        example="chain",
    ),
]


@calculation("8.4.8.4", "8.4.8.5")
def cell_guide_forces(
    *,
    container_mass: ContainerMass,
    longitudinal_acceleration: AccelerationX,
    transverse_acceleration: AccelerationY,
    containers_along: ContainersAlong = 1,
    containers_across: ContainersAcross = 1,
) -> Result:
    """Forces of containers on cell guides.

    The forces in N are those of one container. The fitting forces in kN are the sum for the adjoining containers,
    shared by the four corner fittings of the wall that bears on the uprights. Friction is ignored.
    """
    f_x = step("longitudinal_force", "F_x", container_mass * GRAVITY * longitudinal_acceleration, "N")
    f_y = step("transverse_force", "F_y", container_mass * GRAVITY * transverse_acceleration, "N")
    along = step("longitudinal_fitting_force", "R_x", containers_along * f_x / 4 / 1000, "kN")
    across = step("transverse_fitting_force", "R_y", containers_across * f_y / 4 / 1000, "kN")
    passes = verdict("passes", all_of(not_above(along, 75), not_above(across, 150)), clause="8.4.8.5")
    return outputs(
        transverse_force=f_y,
        longitudinal_force=f_x,
        transverse_fitting_force=across,
        longitudinal_fitting_force=along,
        passes=passes,
    )


@calculation("8.4.8.6", "8.4.8.7")
def cell_guide_strength_check(
    *,
    yield_strength: YieldStrength,
    stress: Stress,
    transverse_deflection: DeflectionAcross,
    longitudinal_deflection: DeflectionAlong,
) -> Result:
    """Stress and displacement of cell guides, from a frame analysis."""
    allowed = step("permissible_stress", "σ_p", 0.8 * yield_strength, "N/mm2")
    strong = verdict("stress_passes", not_above(stress, allowed))
    reading("vrs.cell_guide_lengthwise_displacement")
    stiff = verdict(
        "deflection_passes",
        all_of(not_above(transverse_deflection, 25), not_above(longitudinal_deflection, 40)),
        clause="8.4.8.7",
    )
    return outputs(
        passes=verdict("passes", all_of(strong, stiff)),
        permissible_stress=allowed,
        stress_passes=strong,
        deflection_passes=stiff,
    )


@calculation("8.4.8.8")
def cell_guide_wear_thickness(*, strength_thickness: StrengthThickness) -> Result:
    """Thickness of the parts of an upright that are especially subject to wear."""
    return outputs(thickness=step("thickness", "t", at_least(strength_thickness + 5, 12), "mm"))


@calculation("8.4.8.12")
def cell_guide_fit_check(
    *, transverse_clearance: ClearanceAcross, longitudinal_clearance: ClearanceAlong, deviation: Deviation
) -> Result:
    """Clearance and straightness of cell guides as fitted."""
    fits = all_of(not_above(transverse_clearance, 25), not_above(longitudinal_clearance, 40), not_above(deviation, 5))
    return outputs(passes=verdict("passes", fits))


@calculation("8.4.8.14")
def cell_guide_buckling_limits(
    *, span: BarSpan, joint: Joint, radius_of_gyration: Gyration, critical_stress: CriticalStress
) -> Result:
    """Slenderness and permissible compressive stress of a cell guide's shore or upright."""
    free = step("free_length", "ℓ_f", 0.7 * span if joint == "welded" else span, "m")
    ratio = step("slenderness", "λ", 1000 * free / radius_of_gyration)
    passes = verdict("slenderness_passes", not_above(ratio, 250))
    allowed = step("permissible_stress", "σ_p", critical_stress / 2, "N/mm2", label="Permissible buckling stress")
    return outputs(slenderness=ratio, free_length=free, slenderness_passes=passes, permissible_stress=allowed)


@calculation("8.4.9.5")
def stowed_ramp_loads(
    *,
    section_mass: SectionMass,
    longitudinal_acceleration: AccelerationX,
    transverse_acceleration: AccelerationY,
    vertical_acceleration: AccelerationZ,
) -> Result:
    """Loads on a movable deck, platform or ramp secured in its stowed position.

    Each acts alone at the centre of gravity: the horizontal ones either way, the vertical one downwards with
    the weight included.
    """
    p_x = step("longitudinal_load", "P_x", section_mass * GRAVITY * longitudinal_acceleration, "N")
    p_y = step("transverse_load", "P_y", section_mass * GRAVITY * transverse_acceleration, "N")
    p_z = step("vertical_load", "P_z", section_mass * GRAVITY * (1 + vertical_acceleration), "N")
    return outputs(vertical_load=p_z, longitudinal_load=p_x, transverse_load=p_y)


@calculation("8.4.9.7")
def stowed_ramp_securing_strength(*, force: ElementForce, element: Element, yield_strength: YieldStrength) -> Result:
    """Strength needed in the securing of a stowed deck or ramp.

    The required strength is a rope's breaking strength, a chain's proof load or a strut's buckling load.
    The permissible stress is for the structural parts and their supports.
    """
    factor = step("safety_factor", "k", 4.0 if element == "wire_rope" else 2.0)
    strength = step("required_strength", "F", factor * force, "kN")
    allowed = step("permissible_stress", "σ_p", 0.8 * yield_strength, "N/mm2")
    return outputs(required_strength=strength, safety_factor=factor, permissible_stress=allowed)
