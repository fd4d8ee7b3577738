"""Section 20.B.3.2: corrections to the FAT class."""

from typing import Annotated

from shiprules.bki.quantities import YieldStrength, millimetres
from shiprules.core import Choice, Flag, Result, at_least, at_most, calculation, notice, outputs, step

from .quantities import FatClass, Material, MeanStress, PeakRange, Spectrum, Thickness, factor

Welded = Annotated[bool, Flag("Welded joint", example=True, help="Otherwise a free plate edge.")]
Treatment = Annotated[
    str,
    Choice(
        "Weld treatment",
        {
            "as_welded": "As welded",
            "disk_ground": "Toe ground with a disk",
            "burr_ground": "Toe ground with a burr",
            "flush_ending": "Full penetration ending, ground free of notches",
        },
        help="For a butt ground flush, take as welded with the class of type A1, A10 or A12.",
    ),
]
Critical = Annotated[bool, Flag("Secondary member whose failure could bring down a larger area")]
NotchRadius = Annotated[
    float,
    millimetres(
        "r",
        "Notch radius",
        (10, 300),
        40,
        "For a notch in a plate edge only. For an ellipse, the mean of the half axes.",
    ),
]
Butt = Annotated[str, Choice("Butt weld", {"butt": "A3 to A10, k_m = 1.30", "shop_butt": "A1, A2 or A11, k_m = 1.15"})]
ToeGround = Annotated[bool, Flag("Toe ground")]
MaterialEffect = Annotated[float, factor("f_m", "Material factor", 0.8, 1.85, "From B.3.2.2.")]
MeanEffect = Annotated[float, factor("f_R", "Mean stress factor", 1, 1.6, "From B.3.2.3.")]
ShapeEffect = Annotated[float, factor("f_w", "Weld shape factor", 1, 1.4, "From B.3.2.4.")]
Importance = Annotated[float, factor("f_i", "Importance factor", 0.9, 1, "From B.3.2.5.")]
ThicknessEffect = Annotated[
    float, factor("f_t", "Thickness factor", 0.5, 1, "From B.3.2.6: 1 except for a transverse butt over 25 mm.")
]
HotSpotEffect = Annotated[
    float, factor("f_s", "Hot spot factor", 0.2, 1, "From C.4: 1 when the nominal stress is used.")
]

TOE_GRINDING = {"disk_ground": 1.15, "burr_ground": 1.30}


@calculation("20.B.3.2.2", example={"welded": False, "yield_strength": 355})
def fatigue_material_factor(*, welded: Welded, yield_strength: YieldStrength, material: Material = "steel") -> Result:
    """Effect of the material's strength on fatigue.

    Only a free edge of steel has any.
    """
    f_m = 1.0 if welded or material == "aluminium" else 1 + (yield_strength - 235) / 1200
    return outputs(material_effect=step("material_effect", "f_m", f_m))


@calculation("20.B.3.2.3")
def fatigue_mean_stress_factor(
    *, welded: Welded, spectrum: Spectrum, stress_range: PeakRange, mean_stress: MeanStress
) -> Result:
    """Effect of the mean stress on fatigue."""
    c = step("mean_stress_sensitivity", "c", 0.3 if not welded else 0.0 if spectrum == "C" else 0.15)
    if mean_stress >= stress_range / 2:
        f_r = 1.0
    elif mean_stress >= -stress_range / 2:
        f_r = 1 + c * (1 - 2 * mean_stress / stress_range)
    else:
        f_r = 1 + 2 * c
    return outputs(mean_stress_factor=step("mean_stress_factor", "f_R", f_r))


@calculation("20.B.3.2.4", example={"weld_treatment": "burr_ground"})
def fatigue_weld_shape_factor(
    *, fat_class: FatClass, weld_treatment: Treatment, material: Material = "steel"
) -> Result:
    """Effect of grinding a weld.

    Toe grinding lifts a class to at most 100 in steel or 40 in aluminium, and never lowers one.
    """
    if weld_treatment == "as_welded":
        f_w = 1.0
    elif weld_treatment == "flush_ending":
        f_w = 1.4
    else:
        notice("Toe grinding counts only for A2, A3, A5, C1, C2, C5 to C7, C9 and D1, on the conditions of B.3.2.4.")
        f_w = at_least(at_most(TOE_GRINDING[weld_treatment], (100 if material == "steel" else 40) / fat_class), 1)
    return outputs(weld_shape_factor=step("weld_shape_factor", "f_w", f_w))


@calculation("20.B.3.2.5", example={"notch_radius": 80})
def fatigue_importance_factor(*, critical: Critical, notch_radius: NotchRadius | None = None) -> Result:
    """Effect of the member's importance, or of a notch's radius.

    Where both apply, the lower is taken.
    """
    f_i = 0.9 if critical else 1.0 if notch_radius is None else at_most(0.9 + 5 / notch_radius, 1.0)
    return outputs(importance_factor=step("importance_factor", "f_i", f_i))


@calculation("20.B.3.2.6", example={"thickness": 40})
def fatigue_thickness_factor(*, thickness: Thickness, joint: Butt, toe_ground: ToeGround = False) -> Result:
    """Effect of plate thickness on a butt weld across the stress."""
    n = step("notch_exponent", "n", 0.10 if toe_ground else 0.20)
    k = step("misalignment_exponent", "k", 0.10 if joint == "butt" else 0.05)
    return outputs(
        thickness_factor=step("thickness_factor", "f_t", (25 / thickness) ** (n - k) if thickness > 25 else 1.0)
    )


@calculation("20.B.3.2.1", "20.C.4")
def corrected_fatigue_class(
    *,
    fat_class: FatClass,
    material_effect: MaterialEffect,
    mean_stress_factor: MeanEffect,
    weld_shape_factor: ShapeEffect,
    importance_factor: Importance,
    thickness_factor: ThicknessEffect,
    hot_spot_factor: HotSpotEffect = 1,
) -> Result:
    """Corrected reference value of the S-N curve."""
    corrected = (
        material_effect
        * mean_stress_factor
        * weld_shape_factor
        * importance_factor
        * thickness_factor
        * hot_spot_factor
        * fat_class
    )
    return outputs(
        corrected_fat_class=step("corrected_fat_class", "Δσ_Rc", corrected, "N/mm2", label="Corrected FAT class")
    )
