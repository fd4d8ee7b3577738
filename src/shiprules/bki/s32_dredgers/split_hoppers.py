"""Section 32.M: split hopper barges."""

from typing import Annotated

from shiprules.bki.quantities import BendingStress, Draught, Length, MaterialFactor, ShearStress
from shiprules.core import (
    Choice,
    Number,
    Result,
    all_of,
    at_least,
    at_most,
    calculation,
    not_above,
    notice,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)

from .quantities import SpoilDensity, SpoilHead

HingeSpacing = Annotated[
    float, Number("ℓ", "m", "Distance between the hinges", above=0, most=300, usual=(15, 70), example=40)
]
BasicLoad = Annotated[
    float,
    Number(
        "p_0",
        "kN/m2",
        "Basic external dynamic load",
        least=0,
        most=200,
        usual=(8, 35),
        example=22,
        help="From 4.A.2.2, with f = 1.",
    ),
]
MomentY = Annotated[
    float,
    Number(
        "M′_y",
        "kNm",
        "Bending moment about y′–y′",
        least=0,
        most=1e8,
        usual=(5000, 100000),
        example=40000,
        help="For one half hull, resolved onto its inclined axis, as a magnitude. "
        "In the seaway, include the wave and dynamic moments.",
    ),
]
MomentZ = Annotated[
    float,
    Number(
        "M′_z",
        "kNm",
        "Bending moment about z′–z′",
        least=0,
        most=1e8,
        usual=(1000, 50000),
        example=12000,
        help="For one half hull, resolved onto its inclined axis, as a magnitude. "
        "In the seaway, include the wave and dynamic moments.",
    ),
]
InertiaY = Annotated[
    float,
    Number(
        "I′_y",
        "m4",
        "Moment of inertia about y′–y′",
        above=0,
        most=2000,
        usual=(0.5, 8),
        example=1.9,
        help="Of one half hull.",
    ),
]
InertiaZ = Annotated[
    float,
    Number(
        "I′_z",
        "m4",
        "Moment of inertia about z′–z′",
        above=0,
        most=2000,
        usual=(0.3, 6),
        example=0.9,
        help="Of one half hull.",
    ),
]
FibreZ = Annotated[
    float, Number("e′_z", "m", "Greatest distance from the axis y′–y′", above=0, most=50, usual=(1, 6), example=3.4)
]
FibreY = Annotated[
    float, Number("e′_y", "m", "Greatest distance from the axis z′–z′", above=0, most=50, usual=(1, 6), example=2.8)
]
Condition = Annotated[str, Choice("Condition", {"still_water": "Still water", "seaway": "Seaway"})]


@calculation("32.M.2", example={"draught": 5})
def split_hopper_dynamic_moment(
    *, hinge_spacing: HingeSpacing, draught: Draught, basic_dynamic_load: BasicLoad
) -> Result:
    """Dynamic horizontal moment of a split hopper barge.

    It is added to the horizontal still water moment.
    """
    t, p_0 = draught, basic_dynamic_load
    require(p_0 <= 30 * t, "basic_dynamic_load", "must not exceed 30 T, beyond which the moment turns negative")
    if p_0 > 10 * t:
        notice("With p_0 above 10 T the formula gives a smaller moment for a greater wave load. Agree it with BKI.")
    m_z = hinge_spacing**2 / 24 * (10 * t**2 - (10 * t - p_0) ** 2 / (10 * t + p_0) * t)
    return outputs(dynamic_moment=step("dynamic_moment", "M_z", m_z, "kNm"))


@calculation("32.M.2", example={"length": 85})
def split_hopper_stress_check(
    *,
    length: Length,
    condition: Condition,
    moment_y: MomentY,
    moment_z: MomentZ,
    inertia_y: InertiaY,
    inertia_z: InertiaZ,
    distance_z: FibreZ,
    distance_y: FibreY,
    material_factor: MaterialFactor,
) -> Result:
    """Hull girder stress in one half of a split hopper barge while unloading."""
    k = material_factor
    sigma = (moment_y * distance_z / inertia_y + moment_z * distance_y / inertia_z) / 1000
    sigma = step("stress", "σ", sigma, "N/mm2")
    limit = at_most(15 * sqrt(length) / k, 150 / k) if condition == "still_water" else 175 / k
    limit = step("permissible_stress", "σ_p", limit, "N/mm2")
    return outputs(stress=sigma, permissible_stress=limit, passes=verdict("passes", not_above(sigma, limit)))


@calculation("32.M.3", example={"draught": 5})
def split_hopper_static_pressures(*, spoil_density: SpoilDensity, head: SpoilHead, draught: Draught) -> Result:
    """Static pressures for the hinges of a split hopper barge.

    The water pressure is that at the bottom, 10 T; on the side it falls to nothing at the waterline.
    """
    rho = step("design_density", "ρ′", at_least(spoil_density, 1.2), "t/m3")
    cargo = step("cargo_pressure", "p′_L", 10 * rho * head, "kN/m2")
    return outputs(cargo_pressure=cargo, water_pressure=step("water_pressure", "p′_B", 10 * draught, "kN/m2"))


@calculation("32.M.3")
def split_hopper_hinge_check(
    *, bending_stress: BendingStress, shear_stress: ShearStress, material_factor: MaterialFactor
) -> Result:
    """Stresses in a hinge or its seating.

    Find them from the static loads of Fig. 32.1, which our copy has lost.
    """
    sigma = step("permissible_bending_stress", "σ_b,perm", 90 / material_factor, "N/mm2")
    tau = step("permissible_shear_stress", "τ_perm", 55 / material_factor, "N/mm2")
    passes = verdict("passes", all_of(not_above(bending_stress, sigma), not_above(shear_stress, tau)))
    return outputs(passes=passes, permissible_bending_stress=sigma, permissible_shear_stress=tau)
