"""Sections 14.C.1, 14.C.2, 14.F and 14.G: the stock's diameter, and the torque at which it yields."""

from typing import Annotated

from shiprules.bki.quantities import Speed
from shiprules.core import Result, calculation, cbrt, clamp, not_above, note, outputs, reading, step, verdict
from shiprules.mechanics.stresses import von_mises

from .general import rudder_material_factor
from .quantities import ForgingTensile, ForgingYield, NeckMoment, RudderTorque, StockFactor, TorsionDiameter, positive

NeckDiameter = Annotated[float, positive("D_1", "mm", "Fitted diameter of the stock at this section", 250)]
FittedDiameter = Annotated[
    float, positive("D_ta", "mm", "Actual diameter of the stock", 230, "Leave it out if the stock is made to D_t.")
]


@calculation("14.C.1.1", "14.A.4.2", "14.C.2")
def rudder_stock_diameter(
    *,
    rudder_torque: RudderTorque,
    bending_moment: NeckMoment,
    yield_strength: ForgingYield,
    tensile_strength: ForgingTensile,
) -> Result:
    """Diameter of the rudder stock.

    For torsion alone, and increased for bending at the neck bearing. Include any moment from a double-piston steering
    gear.
    """
    k_r = rudder_material_factor(yield_strength=yield_strength, tensile_strength=tensile_strength).material_factor
    d_t = step("torsion_diameter", "D_t", 4.2 * cbrt(rudder_torque * k_r), "mm")
    d_1 = d_t * (1 + 4 * (bending_moment / rudder_torque) ** 2 / 3) ** (1 / 6)
    d_1 = step("diameter", "D_1", d_1, "mm", label="Diameter with bending", clause="14.C.2")
    return outputs(diameter=d_1, torsion_diameter=d_t, material_factor=k_r)


@calculation("14.C.2", "14.C.1.1")
def rudder_stock_stress(
    *,
    rudder_torque: RudderTorque,
    bending_moment: NeckMoment,
    fitted_diameter: NeckDiameter,
    stock_material_factor: StockFactor,
) -> Result:
    """Stresses in a solid rudder stock.

    The rule's rounded constants leave a stock of exactly the formula's diameter about 1 % over these limits.
    """
    sigma = step("bending_stress", "σ_b", 10.2 * bending_moment / fitted_diameter**3 * 1000, "N/mm2")
    tau = step("torsional_stress", "τ", 5.1 * rudder_torque / fitted_diameter**3 * 1000, "N/mm2")
    sigma_v = step("equivalent_stress", "σ_v", von_mises(sigma, tau), "N/mm2")
    limit = step("permissible_equivalent_stress", "σ_v,perm", 118 / stock_material_factor, "N/mm2")
    tau_limit = step("permissible_torsional_stress", "τ_perm", 68 / stock_material_factor, "N/mm2", clause="14.C.1.1")
    return outputs(
        equivalent_stress=sigma_v,
        bending_stress=sigma,
        torsional_stress=tau,
        permissible_equivalent_stress=limit,
        permissible_torsional_stress=tau_limit,
        equivalent_stress_passes=verdict("equivalent_stress_passes", not_above(sigma_v, limit)),
        torsional_stress_passes=verdict("torsional_stress_passes", not_above(tau, tau_limit), clause="14.C.1.1"),
    )


@calculation("14.C.1.3")
def rudder_stock_head(*, torsion_diameter: TorsionDiameter) -> Result:
    """Top of a stock that carries only the auxiliary steering gear's torque.

    For mechanical steering gear. The square takes the auxiliary tiller.
    """
    return outputs(
        head_diameter=step("head_diameter", "D_h", 0.9 * torsion_diameter, "mm"),
        square_edge=step("square_edge", "a_sq", 0.77 * torsion_diameter, "mm"),
        square_height=step("square_height", "h_sq", 0.8 * torsion_diameter, "mm"),
    )


@calculation("14.F")
def rudder_stock_yield_moment(
    *,
    torsion_diameter: TorsionDiameter,
    stock_material_factor: StockFactor,
    fitted_diameter: FittedDiameter | None = None,
) -> Result:
    """Design yield moment of the rudder stock."""
    diameter = torsion_diameter
    if fitted_diameter is not None:
        diameter = step(
            "design_diameter", "D_F", clamp(fitted_diameter, torsion_diameter, 1.145 * torsion_diameter), "mm"
        )
    return outputs(
        design_yield_moment=step("design_yield_moment", "Q_F", 0.02664 * diameter**3 / stock_material_factor, "Nm")
    )


@calculation("14.G", "14.F")
def rudder_locking_moment(
    *,
    torsion_diameter: TorsionDiameter,
    stock_material_factor: StockFactor,
    speed: Speed,
    fitted_diameter: FittedDiameter | None = None,
) -> Result:
    """Torque that the rudder's locking device must hold without yielding.

    Enter D_t for the ship's full speed. Above 12 kn it is scaled to 12 kn, and 14.F is applied to the scaled diameter.
    Stoppers get no such relief: they take the design yield moment itself.
    """
    diameter = torsion_diameter
    if speed > 12:
        reading("bki.locking_device_at_12_knots")
        note("Torque goes with the square of the speed, and with the cube of the diameter")
        diameter = torsion_diameter * cbrt((12 / speed) ** 2)
    diameter = step("locking_diameter", "D_t′", diameter, "mm")
    q_f = rudder_stock_yield_moment(
        torsion_diameter=diameter, stock_material_factor=stock_material_factor, fitted_diameter=fitted_diameter
    ).design_yield_moment
    return outputs(locking_moment=step("locking_moment", "Q_lock", q_f, "Nm"), locking_diameter=diameter)
