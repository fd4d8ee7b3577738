"""Sections 31.A to 31.F: the structure of barges and pontoons."""

from typing import Annotated

from shiprules.bki.quantities import Length, MaterialFactor, Speed
from shiprules.core import (
    Choice,
    Count,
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
    step,
    verdict,
)
from shiprules.mechanics.stresses import von_mises

OwnersLoad = Annotated[
    float,
    Number("p_o", "kN/m2", "Deck cargo load required by the owner", least=0, most=2000, usual=(0, 200), example=50),
]
Modulus = Annotated[
    float,
    Number(
        "W_0", "m3", "Midship section modulus required by Section 5", above=0, most=500, usual=(0.1, 10), example=0.9
    ),
]
MemberModulus = Annotated[
    float,
    Number(
        "W_0", "cm3", "Modulus of the longitudinal from Section 9", above=0, most=1e6, usual=(20, 1000), example=180
    ),
]
Thickness = Annotated[
    float, Number("t_0", "mm", "Thickness required by Section 6 or 7", above=0, most=100, usual=(5, 25), example=10)
]
MinimumThickness = Annotated[
    float, Number("t_min", "mm", "Minimum thickness from that section", above=0, most=100, usual=(4, 16), example=8)
]
CriticalThickness = Annotated[
    float,
    Number(
        "t_crit",
        "mm",
        "Critical thickness from that section",
        least=0,
        most=100,
        usual=(0, 20),
        example=8.5,
        help="0 where none is specified.",
    ),
]
NormalStress = Annotated[
    float,
    Number(
        "σ",
        "N/mm2",
        "Bending and normal stress",
        least=0,
        most=5000,
        usual=(0, 200),
        example=80,
        help="Its magnitude, without sign.",
    ),
]
ShearStress = Annotated[float, Number("τ", "N/mm2", "Shear stress", least=0, most=5000, usual=(0, 130), example=40)]
GirderSpacing = Annotated[
    float, Number("e", "m", "Widest spacing of the girders", above=0, most=50, usual=(1, 4), example=2.25)
]
Craft = Annotated[
    str, Choice("Craft", {"barge": "Barge: ship proportions, with holds", "pontoon": "Pontoon: deck loads, no holds"})
]
End = Annotated[str, Choice("Raked end", {"forward": "Forward", "aft": "Aft"})]
SideGirders = Annotated[
    int,
    Count(
        "n",
        "",
        "Side girders on each side",
        least=0,
        most=50,
        usual=(0, 8),
        example=3,
        help="Besides the centre girder, which is always required.",
    ),
]


@calculation("31.A.5", "31.A")
def barge_deck_cargo_load(*, owners_load: OwnersLoad = 0.0) -> Result:
    """Deck cargo load of a barge or pontoon, and whether it brings the notation DL."""
    p = step("deck_cargo_load", "p", at_least(owners_load, 25.0), "kN/m2")
    return outputs(deck_cargo_load=p, deck_load_notation=step("deck_load_notation", "", p > 25, label="Notation DL"))


@calculation("31.B.1", "31.B.2", "31.B", example={"length": 70})
def barge_longitudinal_strength(*, craft: Craft, length: Length, ordinary_modulus: Modulus) -> Result:
    """Midship section modulus of a barge or pontoon, and whether bending moments must be calculated.

    Where they need not be, enter the minimum modulus of 5.C.2.
    """
    threshold = step("threshold_length", "L_0", 65 if craft == "barge" else 90, "m")
    needed = step("calculation_required", "", not_below(length, threshold))
    if not needed:
        reading("bki.barge_minimum_modulus_reduction")
    return outputs(
        section_modulus=step("section_modulus", "W", 0.95 * ordinary_modulus, "m3", clause="31.B.2"),
        calculation_required=needed,
    )


@calculation("31.B.3", "31.B")
def barge_plating_thickness(
    *, ordinary_thickness: Thickness, minimum_thickness: MinimumThickness, critical_thickness: CriticalThickness
) -> Result:
    """Reduced shell or strength deck plating of a barge or pontoon."""
    t = at_least(0.95 * ordinary_thickness, greatest(minimum_thickness, critical_thickness))
    return outputs(thickness=step("thickness", "t", t, "mm"))


@calculation("31.B.3", "31.B")
def barge_longitudinal_modulus(*, ordinary_modulus: MemberModulus) -> Result:
    """Reduced modulus of a deck, side or bottom longitudinal of a barge or pontoon."""
    return outputs(section_modulus=step("section_modulus", "W", 0.95 * ordinary_modulus, "cm3"))


@calculation("31.B.4", "31.B.5")
def barge_lifting_stress_check(
    *, material_factor: MaterialFactor, normal_stress: NormalStress, shear_stress: ShearStress
) -> Result:
    """Hull stresses in a loaded barge hanging from a crane, or a pontoon under heavy equipment."""
    sigma = step("permissible_bending_stress", "σ_b", 150 / material_factor, "N/mm2")
    tau = step("permissible_shear_stress", "τ_p", 100 / material_factor, "N/mm2")
    passes = verdict("passes", all_of(not_above(normal_stress, sigma), not_above(shear_stress, tau)))
    return outputs(permissible_bending_stress=sigma, permissible_shear_stress=tau, passes=passes)


@calculation("31.D.3", "31.D")
def barge_raked_end_check(*, end: End, side_girders: SideGirders, girder_spacing: GirderSpacing) -> Result:
    """Girders in a barge's raked, flat-bottomed end.

    The spacing is limited at the forward end only.
    """
    checks = [verdict("enough_girders", side_girders >= 1)]
    if end == "forward":
        checks.append(verdict("close_enough", not_above(girder_spacing, 2.4)))
    return outputs(passes=verdict("passes", all_of(*checks)))


@calculation("31.E", example={"speed": 6})
def barge_rudder_speed(*, speed: Speed) -> Result:
    """Speed for sizing a barge's rudder stock by 14.C.1."""
    return outputs(design_speed=step("design_speed", "v", at_least(speed, 7.0), "kn"))


@calculation("31.F")
def barge_coupling_stress_check(
    *, material_factor: MaterialFactor, normal_stress: NormalStress, shear_stress: ShearStress
) -> Result:
    """Stresses in pushing and towing devices, their links and the hull under them."""
    sigma = step("permissible_normal_stress", "σ_p", 100 / material_factor, "N/mm2")
    tau = step("permissible_shear_stress", "τ_p", 60 / material_factor, "N/mm2")
    limit = step("permissible_equivalent_stress", "σ_v,p", 120 / material_factor, "N/mm2")
    reading("bki.barge_coupling_equivalent_stress")
    sigma_v = step("equivalent_stress", "σ_v", von_mises(normal_stress, shear_stress), "N/mm2")
    passes = verdict(
        "passes", all_of(not_above(normal_stress, sigma), not_above(shear_stress, tau), not_above(sigma_v, limit))
    )
    return outputs(
        equivalent_stress=sigma_v,
        passes=passes,
        permissible_normal_stress=sigma,
        permissible_shear_stress=tau,
        permissible_equivalent_stress=limit,
    )
