"""Sections 34.B to 34.D: what a supply vessel needs beyond the general rules."""

from typing import Annotated

from shiprules.bki.quantities import BendingStress, Length, MaterialFactor, ShearStress
from shiprules.core import (
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    not_above,
    outputs,
    reading,
    sin,
    step,
    verdict,
)

SideThickness = Annotated[
    float, Number("t_S", "mm", "Side or bilge plating by Section 6", least=0, most=100, usual=(6, 16), example=8.5)
]
FrameModulus = Annotated[
    float, Number("W_9", "cm3", "Frame modulus by Section 9", above=0, most=100000, usual=(30, 600), example=120)
]
CargoPressure = Annotated[
    float,
    Number(
        "p_L",
        "kN/m2",
        "Load of deck cargo",
        least=0,
        most=1000,
        usual=(10, 80),
        example=28,
        help="From 4.C.1, acceleration included. Taken as at least 15.",
    ),
]
SeaPressure = Annotated[
    float,
    Number(
        "p_D",
        "kN/m2",
        "Sea load on the deck",
        least=0,
        most=1000,
        usual=(10, 60),
        example=22,
        help="From 4.B.1, without cargo.",
    ),
]
DeckThickness = Annotated[
    float,
    Number(
        "t_7",
        "mm",
        "Deck plating by Section 7",
        least=0,
        most=100,
        usual=(5, 16),
        example=7.2,
        help="For the load of 34.C.1.",
    ),
]
BulwarkThickness = Annotated[
    float, Number("t_6", "mm", "Bulwark plating by Section 6", least=0, most=100, usual=(4, 10), example=6)
]
RackMass = Annotated[
    float, Number("G", "t", "Mass of cargo held by the stowrack", least=0, most=10000, usual=(5, 300), example=60)
]
WallThickness = Annotated[
    float, Number("t_16", "mm", "Wall plating by 16.C.3.2", above=0, most=100, usual=(4, 12), example=6)
]
WallModulus = Annotated[
    float, Number("W_16", "cm3", "Stiffener modulus by 16.C.3.1", above=0, most=100000, usual=(10, 300), example=48)
]


@calculation("34.B.1.1", example={"length": 60})
def supply_vessel_side_plating(*, length: Length, side_thickness: SideThickness = 0.0) -> Result:
    """Side shell and bilge strake of a supply vessel.

    Without the thickness from Section 6, the result is this section's minimum alone.
    """
    reading("bki.supply_vessel_side_coefficient")
    t_min = step("minimum_thickness", "t_min", 7.0 + 0.04 * length, "mm")
    return outputs(thickness=step("thickness", "t", at_least(side_thickness, t_min), "mm"), minimum_thickness=t_min)


@calculation("34.B.2")
def supply_vessel_frame(*, frame_modulus: FrameModulus) -> Result:
    """Main or 'tween deck frame of a supply vessel."""
    return outputs(section_modulus=step("section_modulus", "W", 1.25 * frame_modulus, "cm3"))


@calculation("34.C.1")
def supply_vessel_deck_load(*, cargo_pressure: CargoPressure, sea_pressure: SeaPressure) -> Result:
    """Design load on the weather deck of a supply vessel."""
    p_l = step("design_cargo_pressure", "p_L′", at_least(cargo_pressure, 15), "kN/m2")
    c = step("sea_load_factor", "c", 1.28 - 0.032 * p_l if p_l < 40 else 0.0)
    return outputs(pressure=step("pressure", "p", p_l + c * sea_pressure, "kN/m2"), sea_load_factor=c)


@calculation("34.C", "34.C.2", "34.C.4")
def supply_vessel_deck_plating(
    *, rule_deck_thickness: DeckThickness, rule_bulwark_thickness: BulwarkThickness
) -> Result:
    """Weather deck and bulwark plating of a supply vessel.

    Areas for heavy cargo need a further increase, for which the rule gives no figure.
    """
    deck = step("deck_thickness", "t_D", at_least(rule_deck_thickness, 8.0), "mm", clause="34.C.2")
    bulwark = step("bulwark_thickness", "t_B", at_least(rule_bulwark_thickness, 7.5), "mm", clause="34.C.4")
    return outputs(deck_thickness=deck, bulwark_thickness=bulwark)


@calculation("34.C.3")
def supply_vessel_stowrack_load(*, cargo_mass: RackMass) -> Result:
    """Load on a stowrack at 30° of heel.

    The rule gives only the angle. This is the cargo's weight resolved along the deck, with g = 9.81 and no friction.
    """
    heel = step("heel_angle", "φ", 30.0, "deg")
    return outputs(transverse_force=step("transverse_force", "F", 9.81 * cargo_mass * sin(heel), "kN"))


@calculation("34.C.3")
def supply_vessel_stowrack_check(
    *, bending_stress: BendingStress, shear_stress: ShearStress, material_factor: MaterialFactor
) -> Result:
    """Stresses in a stowrack at 30° of heel."""
    sigma = step("permissible_bending_stress", "σ_b,perm", 120 / material_factor, "N/mm2")
    tau = step("permissible_shear_stress", "τ_perm", 80 / material_factor, "N/mm2")
    passes = verdict("passes", all_of(not_above(bending_stress, sigma), not_above(shear_stress, tau)))
    return outputs(passes=passes, permissible_bending_stress=sigma, permissible_shear_stress=tau)


@calculation("34.D")
def supply_vessel_house_wall(*, wall_thickness: WallThickness, stiffener_modulus: WallModulus) -> Result:
    """Outer wall of a supply vessel's superstructure or deckhouse."""
    t = step("thickness", "t", wall_thickness + 1, "mm", clause="34.D.1")
    w = step("section_modulus", "W", 1.5 * stiffener_modulus, "cm3", clause="34.D.2")
    return outputs(thickness=t, section_modulus=w)
