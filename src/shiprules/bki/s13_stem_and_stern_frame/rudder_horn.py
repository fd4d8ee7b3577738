"""Sections 13.C.4 and 13.C.6.2: scantlings and stresses of a semi-spade rudder's horn."""

from typing import Annotated

from shiprules.bki.quantities import Length
from shiprules.core import Number, Result, all_of, calculation, not_above, outputs, sqrt, step, verdict

from .quantities import MemberFactor

BendingMoment = Annotated[
    float,
    Number(
        "M_b",
        "Nm",
        "Bending moment at the section",
        least=-1e9,
        most=1e9,
        usual=(5e4, 8e6),
        example=1_196_000,
        help="From 13.C.5.1 or 13.C.6.1. The sign is ignored.",
    ),
]
Torque = Annotated[
    float,
    Number(
        "M_T",
        "Nm",
        "Torque at the section",
        least=-1e9,
        most=1e9,
        usual=(1e4, 2e6),
        example=322_000,
        help="The sign is ignored.",
    ),
]
ShearForce = Annotated[
    float,
    Number(
        "Q",
        "N",
        "Shear force at the section",
        least=-2e8,
        most=2e8,
        usual=(1e4, 2e6),
        example=460_000,
        help="B_1 with one bearing; Q_H of 13.C.6.1 with two. The sign is ignored.",
    ),
]
FittedModulus = Annotated[
    float,
    Number(
        "W_x",
        "cm3",
        "Fitted modulus about the fore-and-aft axis",
        above=0,
        most=1e7,
        usual=(2000, 150_000),
        example=19_000,
    ),
]
ShearArea = Annotated[
    float,
    Number(
        "A_h", "mm2", "Effective shear area, athwartships", above=0, most=1e7, usual=(5000, 100_000), example=26_000
    ),
]
EnclosedArea = Annotated[
    float,
    Number("A_T", "mm2", "Area enclosed by the horn's section", above=0, most=1e8, usual=(1e5, 2e6), example=520_000),
]
MeanEnclosedArea = Annotated[
    float,
    Number(
        "F_T",
        "m2",
        "Mean of the areas within the outer and inner faces",
        above=0,
        most=100,
        usual=(0.1, 2),
        example=0.52,
    ),
]
WallThickness = Annotated[
    float,
    Number(
        "t_h",
        "mm",
        "Thickness of the horn plating",
        above=0,
        most=300,
        usual=(15, 70),
        example=28,
        help="The least in the section.",
    ),
]
RuleFloor = Annotated[
    float, Number("t_0", "mm", "Floor thickness required by Section 8", above=0, most=60, usual=(6, 18), example=9)
]
RequiredModulus = Annotated[
    float,
    Number(
        "W_x",
        "cm3",
        "Required modulus of the horn",
        above=0,
        most=1e7,
        usual=(2000, 150_000),
        example=17_850,
        help="From 13.C.4.1.",
    ),
]
TransitionRadius = Annotated[
    float, Number("r", "mm", "Radius of the transition", above=0, most=5000, usual=(100, 800), example=300)
]


@calculation("13.C.4.1", "13.C.4.2", "13.C.4.4")
def rudder_horn_scantlings(
    *, length: Length, bending_moment: BendingMoment, shear_force: ShearForce, material_factor: MemberFactor
) -> Result:
    """Least modulus, shear area and plating at a section of a rudder horn.

    The shear area is the one that just meets the permissible shear stress. The equivalent stress may ask for more.
    """
    k = material_factor
    w_x = step("section_modulus", "W_x", abs(bending_moment) * k / 67, "cm3")
    area = step("minimum_shear_area", "A_h", abs(shear_force) / _permissible_shear(k), "mm2", clause="13.C.4.2")
    t_min = step("minimum_thickness", "t_min", 2.4 * sqrt(length * k), "mm", clause="13.C.4.4")
    return outputs(section_modulus=w_x, minimum_shear_area=area, minimum_thickness=t_min)


def _permissible_shear(k: float) -> float:
    return step("permissible_shear_stress", "τ_perm", 48 / k, "N/mm2", clause="13.C.4.2")


def _judge_stresses(sigma_b: float, tau: float, tau_t: float, k: float) -> Result:
    sigma_v = step("equivalent_stress", "σ_v", sqrt(sigma_b**2 + 3 * (tau**2 + tau_t**2)), "N/mm2", clause="13.C.4.3")
    limit = step("permissible_equivalent_stress", "σ_perm", 120 / k, "N/mm2", clause="13.C.4.3")
    bending_limit = step("permissible_bending_stress", "σ_b,perm", 67 / k, "N/mm2", clause="13.C.4.1")
    met = all_of(not_above(sigma_b, bending_limit), not_above(tau, _permissible_shear(k)), not_above(sigma_v, limit))
    return outputs(
        equivalent_stress=sigma_v,
        passes=verdict("passes", met, clause="13.C.4.3"),
        bending_stress=sigma_b,
        shear_stress=tau,
        torsional_stress=tau_t,
    )


@calculation("13.C.4.3", "13.C.4.2", "13.C.4.1")
def rudder_horn_stress(
    *,
    bending_moment: BendingMoment,
    shear_force: ShearForce,
    torque: Torque,
    fitted_modulus: FittedModulus,
    shear_area: ShearArea,
    enclosed_area: EnclosedArea,
    wall_thickness: WallThickness,
    material_factor: MemberFactor,
) -> Result:
    """Stresses at a section of a hollow rudder horn.

    It passes if the modulus meets 13.C.4.1, the shear stress 13.C.4.2 and the equivalent stress 13.C.4.3. The least
    plate thickness is not judged here.
    """
    sigma_b = step("bending_stress", "σ_b", abs(bending_moment) / fitted_modulus, "N/mm2")
    tau = step("shear_stress", "τ", abs(shear_force) / shear_area, "N/mm2", clause="13.C.4.2")
    tau_t = step("torsional_stress", "τ_T", abs(torque) * 1000 / (2 * enclosed_area * wall_thickness), "N/mm2")
    return _judge_stresses(sigma_b, tau, tau_t, material_factor)


@calculation("13.C.4.7", "13.C")
def rudder_horn_floor_thickness(*, rule_floor_thickness: RuleFloor) -> Result:
    """Plate floors in line with the transverse webs of a rudder horn."""
    return outputs(thickness=step("thickness", "t", 1.5 * rule_floor_thickness, "mm"))


@calculation("13.C.4.11", "13.C")
def rudder_horn_transition(*, required_modulus: RequiredModulus, transition_radius: TransitionRadius) -> Result:
    """Approximate modulus that the webs alone must give where a horn curves into the shell.

    The section lies at the given height above the start of the curve.
    """
    webs = step("web_modulus", "W_webs", 0.5 * required_modulus, "cm3")
    return outputs(web_modulus=webs, height_above_start=step("height_above_start", "h", 0.7 * transition_radius, "mm"))


@calculation(
    "13.C.6.2", "13.C.6.3", "13.C.4.3", example={"bending_moment": 1_264_000, "shear_force": 410_000, "torque": 287_000}
)
def two_bearing_horn_stress(
    *,
    bending_moment: BendingMoment,
    shear_force: ShearForce,
    torque: Torque,
    fitted_modulus: FittedModulus,
    shear_area: ShearArea,
    mean_enclosed_area: MeanEnclosedArea,
    wall_thickness: WallThickness,
    material_factor: MemberFactor,
) -> Result:
    """Stresses at a section of a hollow rudder horn with two bearings.

    Given as magnitudes, and judged against 13.C.4.1 to 13.C.4.3. BKI considers torsion in a solid horn case by case.
    """
    tau = step("shear_stress", "τ_s", abs(shear_force) / shear_area, "N/mm2")
    tau_t = step("torsional_stress", "τ_T", abs(torque) * 0.001 / (2 * mean_enclosed_area * wall_thickness), "N/mm2")
    sigma_b = step("bending_stress", "σ_B", abs(bending_moment) / fitted_modulus, "N/mm2", clause="13.C.6.3")
    return _judge_stresses(sigma_b, tau, tau_t, material_factor)
