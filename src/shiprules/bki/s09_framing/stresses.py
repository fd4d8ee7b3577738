"""Permissible stresses where a direct calculation takes the place of the formulas."""

from shiprules.bki.quantities import MaterialFactor
from shiprules.bki.s09_framing.quantities import BendingStress, ShearStress
from shiprules.core import Result, all_of, calculation, not_above, outputs, step, verdict
from shiprules.mechanics.stresses import von_mises


def member_stresses(sigma_b: float, tau: float, k: float, limits: tuple[float, float, float]) -> Result:
    """Hold a member's stresses to the limits of bending, shear and equivalent stress in normal strength steel."""
    bending = step("permissible_bending_stress", "σ_b,perm", limits[0] / k, "N/mm2")
    shear = step("permissible_shear_stress", "τ_perm", limits[1] / k, "N/mm2")
    combined = step("permissible_equivalent_stress", "σ_v,perm", limits[2] / k, "N/mm2")
    sigma_v = step("equivalent_stress", "σ_v", von_mises(sigma_b, tau), "N/mm2")
    met = all_of(not_above(abs(sigma_b), bending), not_above(abs(tau), shear), not_above(sigma_v, combined))
    return outputs(
        equivalent_stress=sigma_v,
        passes=verdict("passes", met),
        permissible_bending_stress=bending,
        permissible_shear_stress=shear,
        permissible_equivalent_stress=combined,
    )


@calculation("9.A.2.1.4", "9.A.5.3.3", "9.B.5.2")
def frame_stress_check(
    *, bending_stress: BendingStress, shear_stress: ShearStress, material_factor: MaterialFactor
) -> Result:
    """Stresses in a directly calculated frame.

    For main frames, side transverses, and the web frames and stringers of the fore body.
    """
    return member_stresses(bending_stress, shear_stress, material_factor, (150, 100, 180))
