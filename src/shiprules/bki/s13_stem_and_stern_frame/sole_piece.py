"""Section 13.C.3: the sole piece."""

from typing import Annotated

from shiprules.core import Choice, Number, Result, calculation, clamp, not_above, outputs, reading, step, verdict
from shiprules.mechanics.stresses import von_mises

from .quantities import MemberFactor, RudderForce, SupportForce

SoleLength = Annotated[
    float,
    Number(
        "ℓ_50",
        "m",
        "Length of the sole piece",
        above=0,
        most=20,
        usual=(1, 5),
        example=2.4,
        help="Its effective length from the rudder axis, as in 14.C.3.2.",
    ),
]
FromRudderAxis = Annotated[
    float, Number("x", "m", "Distance of the section from the rudder axis", least=0, most=20, usual=(0, 5), example=2.4)
]
AfterSupport = Annotated[
    str,
    Choice(
        "Fitted above the sole piece",
        {"none": "No rudder post or axle", "rudder_post": "Rudder post", "rudder_axle": "Rudder axle"},
    ),
]
FittedModulus = Annotated[
    float,
    Number(
        "W_z", "cm3", "Fitted modulus about the vertical axis", above=0, most=1e7, usual=(500, 40_000), example=6800
    ),
]
FittedArea = Annotated[
    float, Number("A_s", "mm2", "Fitted sectional area", above=0, most=1e7, usual=(3000, 200_000), example=30_000)
]


@calculation("13.C.3.1")
def preliminary_sole_piece_force(*, rudder_force: RudderForce) -> Result:
    """Approximate force on a sole piece, for a rudder with two supports and a rigid sole piece."""
    return outputs(support_force=step("support_force", "B_1", rudder_force / 2, "N"))


@calculation("13.C.3.1", "13.C.3.2", "13.C.3.3", "13.C.3.4")
def sole_piece_scantlings(
    *,
    support_force: SupportForce,
    sole_piece_length: SoleLength,
    distance: FromRudderAxis,
    material_factor: MemberFactor,
    after_support: AfterSupport = "none",
) -> Result:
    """Section moduli and area of a sole piece.

    W_z is about the vertical axis and W_y about the transverse one. With a rudder post, W_z is reduced by the full
    15 % and W_y follows the reduced value. The area is the one required at x = ℓ_50.
    """
    x = step("lever", "x′", clamp(distance, 0.5 * sole_piece_length, sole_piece_length), "m")
    w_z, clause = support_force * x * material_factor / 80, "13.C.3.1"
    if after_support == "rudder_post":
        reading("bki.sole_piece_reduced_modulus")
        w_z, clause = 0.85 * step("unreduced_modulus", "W_z0", w_z, "cm3"), "13.C.3.2"
    w_z = step("vertical_axis_modulus", "W_z", w_z, "cm3", clause=clause)
    w_y = step(
        "transverse_axis_modulus", "W_y", w_z / 2 if after_support == "none" else w_z / 3, "cm3", clause="13.C.3.3"
    )
    a_s = step("area", "A_s", support_force / 48 * material_factor, "mm2", clause="13.C.3.4")
    return outputs(vertical_axis_modulus=w_z, transverse_axis_modulus=w_y, area=a_s)


@calculation("13.C.3.5")
def sole_piece_stress(
    *,
    support_force: SupportForce,
    distance: FromRudderAxis,
    fitted_modulus: FittedModulus,
    fitted_area: FittedArea,
    material_factor: MemberFactor,
) -> Result:
    """Equivalent stress at a section of a sole piece.

    For any section within ℓ_50, at its true distance from the rudder axis.
    """
    sigma_b = step("bending_stress", "σ_b", support_force * distance / fitted_modulus, "N/mm2")
    tau = step("shear_stress", "τ", support_force / fitted_area, "N/mm2")
    sigma_v = step("equivalent_stress", "σ_v", von_mises(sigma_b, tau), "N/mm2")
    limit = step("permissible_stress", "σ_perm", 115 / material_factor, "N/mm2")
    return outputs(
        equivalent_stress=sigma_v,
        passes=verdict("passes", not_above(sigma_v, limit)),
        permissible_stress=limit,
        bending_stress=sigma_b,
        shear_stress=tau,
    )
