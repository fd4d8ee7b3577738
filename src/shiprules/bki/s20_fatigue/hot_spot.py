"""Section 20.C: assessment by structural (hot spot) stress."""

from typing import Annotated

from shiprules.bki.quantities import millimetres
from shiprules.core import Choice, Number, Result, at_least, calculation, outputs, require, step

from .general import Joint, fatigue_misalignment_factor
from .quantities import Material, NominalRange, PeakRange, Thickness, stress, stress_range

NearStress = Annotated[float, stress("σ_0.5t", "Surface stress at 0.5 t from the toe", 190)]
FarStress = Annotated[float, stress("σ_1.5t", "Surface stress at 1.5 t from the toe", 160)]
HotSpotWeld = Annotated[
    str,
    Choice(
        "Weld",
        {
            "butt_or_partly_loaded": "Butt A1 to A6, K weld, or fillet with none or part of the load",
            "fully_loaded_fillet": "Fillet that carries the whole load",
        },
    ),
]
Increase = Annotated[
    float,
    Number(
        "Δ",
        "%",
        "Increase allowed in a special case",
        least=0,
        most=15,
        usual=(0, 15),
        example=0,
        help="Only if accepted, as for non-linear extrapolation with much bending.",
    ),
]
BendingRange = Annotated[float, stress_range("Δσ_s,b", "Bending part of the peak structural range", 60, least=0)]
Misalignment = Annotated[
    float,
    Number(
        "k_m",
        "",
        "Actual misalignment factor",
        least=1,
        most=5,
        usual=(1.15, 1.8),
        example=1.5,
        help="If known. It is never taken below that of A.3.3.",
    ),
]
Throat = Annotated[float, millimetres("a", "Throat of each of the two fillets", (3, 15), 5)]


@calculation("20.C.2")
def hot_spot_stress(*, near_stress: NearStress, far_stress: FarStress) -> Result:
    """Structural stress at a weld toe, extrapolated in a straight line.

    It serves for ranges too.
    """
    return outputs(structural_stress=step("structural_stress", "σ_s", 1.5 * near_stress - 0.5 * far_stress, "N/mm2"))


@calculation("20.C.3")
def hot_spot_fatigue_class(*, weld: HotSpotWeld, material: Material = "steel", increase: Increase = 0) -> Result:
    """Reference value of the S-N curve for structural stress."""
    steel, aluminium = (90, 36) if weld == "fully_loaded_fillet" else (100, 40)
    listed = step("listed_class", "Δσ_R0", steel if material == "steel" else aluminium, "N/mm2")
    return outputs(fat_class=step("fat_class", "Δσ_R", listed * (1 + increase / 100), "N/mm2", label="FAT class"))


@calculation("20.C.4")
def hot_spot_misalignment_factor(
    *,
    joint: Joint,
    stress_range: PeakRange,
    bending_range: BendingRange,
    actual_misalignment: Misalignment | None = None,
) -> Result:
    """Correction for misalignment that the model leaves out.

    The ranges are of structural stress.
    """
    require(bending_range <= stress_range, "bending_range", "must not exceed the whole range")
    k_m = fatigue_misalignment_factor(joint=joint).misalignment_factor
    if actual_misalignment is not None:
        k_m = at_least(actual_misalignment, k_m)
    effective = step("effective_misalignment", "k′_m", k_m - 0.05)
    f_s = 1 / (effective - bending_range / stress_range * (effective - 1))
    return outputs(hot_spot_factor=step("hot_spot_factor", "f_s", f_s))


@calculation("20.C.5")
def weld_root_stress_range(*, nominal_range: NominalRange, thickness: Thickness, throat_thickness: Throat) -> Result:
    """Stress range in the throat of a loaded double fillet, from the axial range in the plate.

    Assess it as type D3.
    """
    return outputs(
        stress_range=step("stress_range", "Δσ_w", nominal_range * thickness / (2 * throat_thickness), "N/mm2")
    )
