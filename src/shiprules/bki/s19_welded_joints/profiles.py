"""Sections 19.C.2.4 to 19.C.2.7: welds along a girder and at the ends of a profile."""

from typing import Annotated

from shiprules.bki.quantities import millimetres
from shiprules.core import Flag, Number, Result, at_least, calculation, outputs, reading, require, sqrt, step

from .fillets import caution_if_oversize, greatest_throat, least_throat
from .quantities import (
    BendingMoment,
    OtherThickness,
    PermissibleStress,
    Pitch,
    ShearForce,
    Thickness,
    Throat,
    WeldLength,
    thinner_and_thicker,
)
from .stresses import within

SKETCH = "As marked on Fig. 19.27 or 19.28 of the printed rules, which our copy has lost."
FlangeMoment = Annotated[
    float,
    Number(
        "S",
        "cm3",
        "First moment of the flange about the neutral axis",
        above=0,
        most=1e7,
        usual=(100, 5000),
        example=900,
    ),
]
Inertia = Annotated[
    float,
    Number("I", "cm4", "Moment of inertia of the girder", above=0, most=1e10, usual=(5000, 300_000), example=45_000),
]
Modulus = Annotated[
    float, Number("W", "cm3", "Section modulus of the profile", above=0, most=1e6, usual=(20, 600), example=120)
]
Overlap = Annotated[float, millimetres("d", "Length of overlap", (100, 500), 200)]
FirstLength = Annotated[float, millimetres("ℓ_1", "Dimension ℓ_1", (80, 300), 140, SKETCH)]
SecondLength = Annotated[float, millimetres("ℓ_2", "Dimension ℓ_2", (40, 200), 100, SKETCH)]
Offset = Annotated[float, Number("r", "mm", "Dimension r", least=0, most=5000, usual=(0, 80), example=30, help=SKETCH)]
AllRound = Annotated[bool, Flag("Welded all round", help="Two frontal welds as well as the two flank welds.")]


@calculation("19.C.2.4", example={"shear_force": 300_000})
def web_to_flange_weld(
    *,
    shear_force: ShearForce,
    flange_first_moment: FlangeMoment,
    inertia: Inertia,
    throat_thickness: Throat,
    permissible_stress: PermissibleStress,
) -> Result:
    """Double continuous fillet between a girder's web and flange.

    Use the greatest shear force. The required throat is for strength alone, before the minimum of B.3.3.3.
    """
    tau = step("shear_stress", "τ_∥", shear_force * flange_first_moment / (20 * inertia * throat_thickness), "N/mm2")
    a_req = step(
        "required_throat", "a_req", shear_force * flange_first_moment / (20 * inertia * permissible_stress), "mm"
    )
    return outputs(required_throat=a_req, shear_stress=tau, passes=within(tau, permissible_stress))


@calculation("19.C.2.5", example={"shear_force": 200_000})
def intermittent_web_to_flange_weld(
    *,
    shear_force: ShearForce,
    flange_first_moment: FlangeMoment,
    inertia: Inertia,
    throat_thickness: Throat,
    pitch: Pitch,
    weld_length: WeldLength,
    permissible_stress: PermissibleStress,
) -> Result:
    """Intermittent fillets on both sides between a girder's web and flange.

    The required throat is for strength alone, before the minimum of B.3.3.3.
    """
    require(pitch >= weld_length, "pitch", "must not be less than the length of one weld")
    ratio = step("pitch_ratio", "b/ℓ", pitch / weld_length)
    reading("bki.intermittent_weld_stress_divisor")
    tau = step(
        "shear_stress",
        "τ_∥",
        shear_force * flange_first_moment * 1.1 / (20 * inertia * throat_thickness) * ratio,
        "N/mm2",
    )
    a_req = step(
        "required_throat",
        "a_req",
        shear_force * flange_first_moment * 1.1 / (20 * inertia * permissible_stress) * ratio,
        "mm",
    )
    return outputs(required_throat=a_req, shear_stress=tau, passes=within(tau, permissible_stress))


@calculation("19.C.2.6.1", "19.C.2.6.2", example={"throat_thickness": 4})
def overlapped_profile_weld(
    *,
    section_modulus: Modulus,
    bending_moment: BendingMoment,
    shear_force: ShearForce,
    overlap: Overlap,
    first_length: FirstLength,
    second_length: SecondLength,
    offset: Offset,
    throat_thickness: Throat,
    permissible_stress: PermissibleStress,
    all_round: AllRound = False,
) -> Result:
    """Fillet welds of a profile lapped on a plate.

    The required throat comes from the profile's modulus, before the minimum of B.3.3.3. The stress and the verdict
    are for the fitted throat under the given loads. The flank welds have the length d.
    """
    a, d, l_1, l_2 = throat_thickness, overlap, first_length, second_length
    c = step("lever", "c", offset + (3 * l_1 - l_2) / 4, "mm")
    require(c > 0, "second_length", "must leave a positive lever c")
    if all_round:
        clause, length = "19.C.2.6.2", 2 * d + l_1 + l_2
        required = section_modulus * 1000 / (1.5 * c * d * (1 + (l_1 + l_2) / (2 * d)))
    else:
        clause, length = "19.C.2.6.1", 2 * d
        required = section_modulus * 1000 / (1.5 * c * d)
    a_req = step("required_throat", "a_req", required, "mm", clause=clause)
    across = step("shear_across", "τ_⊥", shear_force / (a * length), "N/mm2", clause=clause)
    along = step("shear_along", "τ_∥", bending_moment * 1000 / (a * c * length), "N/mm2", clause=clause)
    sigma_v = step("equivalent_stress", "σ_v", sqrt(across**2 + along**2), "N/mm2", clause=clause)
    return outputs(required_throat=a_req, equivalent_stress=sigma_v, passes=within(sigma_v, permissible_stress))


@calculation("19.C.2.7")
def bracket_joint_weld(
    *,
    section_modulus: Modulus,
    bending_moment: BendingMoment,
    shear_force: ShearForce,
    overlap: Overlap,
    throat_thickness: Throat,
    permissible_stress: PermissibleStress,
) -> Result:
    """Fillet welds between a profile and its bracket.

    The required throat comes from the profile's modulus, before the minimum of B.3.3.3. The stress and the verdict
    are for the fitted throat under the given loads.
    """
    a, d = throat_thickness, overlap
    a_req = step("required_throat", "a_req", 1000 * section_modulus / d**2, "mm")
    tau = step("shear_stress", "τ", 3 * bending_moment * 1000 / (4 * a * d**2) + shear_force / (2 * a * d), "N/mm2")
    return outputs(required_throat=a_req, shear_stress=tau, passes=within(tau, permissible_stress))


CalculatedThroat = Annotated[float, millimetres("a_req", "Throat required by C.2.6", (2, 10), 3.6)]


@calculation("19.B.4.2", "19.B.4.2.2")
def lapped_section_end_throat(
    *, required_throat: CalculatedThroat, thickness: Thickness, other_thickness: OtherThickness
) -> Result:
    """Throat to weld where a section's end is lapped on a plate: the calculated one, raised to the minimum."""
    t_1, t_2 = thinner_and_thicker(thickness, other_thickness)
    a = step("throat_thickness", "a", at_least(required_throat, least_throat(t_1, t_2)), "mm")
    caution_if_oversize(a, greatest_throat(t_1))
    return outputs(throat_thickness=a)
