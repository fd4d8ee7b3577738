"""1.2.13: the hull girder when the ship rams."""

from typing import Annotated

from shiprules.core import (
    Flag,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    least,
    not_above,
    notice,
    outputs,
    refuse,
    require,
    sin,
    sqrt,
    step,
    tan,
    verdict,
)

from ..loads.ice_loads import CLASS_FACTORS
from ..quantities import BowForm, Displacement, Icebreaker, Length, PolarClass, StemAngle, YieldStrength

Breadth = Annotated[
    float,
    Number("B_UI", "m", "Moulded breadth at the upper ice waterline", above=0, most=100, usual=(10, 50), example=22),
]
WaterplaneArea = Annotated[
    float,
    Number("A_wp", "m2", "Area of the upper ice waterplane", above=0, most=50_000, usual=(500, 12_000), example=2200),
]
BowLength = Annotated[
    float,
    Number(
        "L_B",
        "m",
        "Bow length",
        above=0,
        most=250,
        usual=(10, 70),
        example=28,
        help="In the fitted waterline y = B/2 (x/L_B)^e_b. For a wedge, the waterline angle may be given instead.",
    ),
]
BowExponent = Annotated[
    float,
    Number(
        "e_b",
        "",
        "Bow shape exponent",
        least=0,
        most=1,
        usual=(0, 1),
        example=0.5,
        help="1 for a wedge, 0.4 to 0.6 for a spoon, 0 for a landing craft bow.",
    ),
]
WedgeAngle = Annotated[
    float,
    Number(
        "α_stem",
        "deg",
        "Waterline angle of a wedge bow at the stem",
        above=0,
        below=80,
        usual=(15, 60),
        example=25,
        help="Only with e_b = 1. It then replaces the bow length.",
    ),
]
FromAft = Annotated[
    float, Number("x", "m", "Distance forward of the aft perpendicular", least=0, most=500, usual=(0, 300), example=78)
]
IceMoment = Annotated[
    float, Number("M_I", "MNm", "Ice bending moment", least=0, most=1e5, usual=(50, 3000), example=154)
]
StillMoment = Annotated[
    float,
    Number(
        "M_sw",
        "MNm",
        "Greatest still water sagging moment",
        least=0,
        most=1e5,
        usual=(0, 3000),
        example=180,
        help="As a positive number.",
    ),
]
IceShear = Annotated[
    float,
    Number(
        "F_I",
        "MN",
        "Ice shear force",
        least=-1000,
        most=1000,
        usual=(-30, 60),
        example=5.4,
        help="With its sign. Check the positive and the negative force in turn.",
    ),
]
StillShear = Annotated[
    float,
    Number(
        "N_sw",
        "MN",
        "Still water shear force",
        least=-1000,
        most=1000,
        usual=(-50, 50),
        example=8,
        help="With its sign, in the same convention as the ice force.",
    ),
]
Modulus = Annotated[
    float,
    Number(
        "W", "m3", "Section modulus of the hull at the point checked", above=0, most=500, usual=(1, 60), example=3.2
    ),
]
ShearArea = Annotated[
    float,
    Number(
        "A_s",
        "m2",
        "Effective shear area of the hull",
        above=0,
        most=20,
        usual=(0.1, 2),
        example=0.3,
        help="I·t/S: inertia times the summed thickness of sides and bulkheads, over the first moment there.",
    ),
]
BendingStress = Annotated[
    float,
    Number(
        "σ_a",
        "N/mm2",
        "Applied bending stress",
        least=0,
        most=1e5,
        usual=(30, 300),
        example=104,
        help="Its size, from ice and still water together.",
    ),
]
ShearStress = Annotated[
    float,
    Number(
        "τ_a",
        "N/mm2",
        "Applied shear stress",
        least=0,
        most=1e5,
        usual=(10, 170),
        example=45,
        help="Its size, from ice and still water together.",
    ),
]
TensileStrength = Annotated[
    float, Number("σ_u", "N/mm2", "Tensile strength", least=200, most=1500, usual=(400, 700), example=490)
]
CriticalStress = Annotated[
    float,
    Number(
        "σ_c",
        "N/mm2",
        "Critical buckling stress in compression",
        above=0,
        most=1200,
        usual=(80, 350),
        example=240,
        help="From 1.6.5.3 of Part II. Leave it out only for a member in tension.",
    ),
]
CriticalShear = Annotated[
    float,
    Number(
        "τ_c",
        "N/mm2",
        "Critical buckling stress in shear",
        above=0,
        most=700,
        usual=(50, 200),
        example=160,
        help="From 1.6.5.3 of Part II.",
    ),
]
Stiffener = Annotated[bool, Flag("The member is a stiffener", help="Not for plating or the web plate of a stiffener.")]


@calculation("1.2.13.1")
def polar_ramming_check_required(*, bow_form: BowForm, stem_angle: StemAngle) -> Result:
    """Whether the hull girder of a polar ship is checked for ramming.

    It is not for a vertical or bulbous bow, or a stem at 80° or more.
    """
    return outputs(required=step("required", "", stem_angle < 80 if bow_form == "icebreaking" else False))


def _positive_shear_factor(position: float) -> float:
    if position <= 0.6:
        return 0.0
    return 10 * position / 3 - 2 if position < 0.9 else 1.0


def _negative_shear_factor(position: float) -> float:
    if position < 0.2:
        return -2.5 * position
    if position <= 0.6:
        return -0.5
    return 2.5 * position - 2 if position < 0.8 else 0.0


def _moment_factor(position: float) -> float:
    if position < 0.5:
        return 2.0 * position
    if position <= 0.7:
        return 1.0
    return 2.96 - 2.8 * position if position < 0.95 else 6.0 - 6.0 * position


@calculation("1.2.13.2.1", "1.2.13.1", "1.2.13.3.1", "1.2.13.4.1", example={"bow_length": 28})
def polar_hull_girder_loads(
    *,
    polar_class: PolarClass,
    displacement: Displacement,
    length: Length,
    breadth: Breadth,
    waterplane_area: WaterplaneArea,
    stem_angle: StemAngle,
    bow_shape_exponent: BowExponent,
    x: FromAft,
    bow_length: BowLength | None = None,
    stem_waterline_angle: WedgeAngle | None = None,
) -> Result:
    """Ramming force on a polar bow, with the shear forces and sagging moment it causes.

    Ice loads alone, to be added to the still water loads.
    """
    require(
        stem_angle < 80, "stem_angle", "must be below 80°; a steeper stem is not checked for ramming", clause="1.2.13.1"
    )
    require(x <= length, "x", f"must lie within the length of {length:g} m")
    e_b = bow_shape_exponent
    if stem_waterline_angle is not None:
        require(e_b == 1, "stem_waterline_angle", "must be left out unless the bow is a wedge, with e_b = 1")
        k_f = (tan(stem_waterline_angle) / tan(stem_angle) ** 2) ** 0.9
    elif bow_length is None:
        refuse("bow_length", "must be given, unless the waterline angle of a wedge bow is")
    else:
        c = step("bow_coefficient", "C", 1 / (2 * (bow_length / breadth) ** e_b))
        k_f = (2 * c * breadth ** (1 - e_b) / (1 + e_b)) ** 0.9 * tan(stem_angle) ** (-0.9 * (1 + e_b))
    k_f = step("bow_form_parameter", "K_f", k_f)
    k_h = step("heave_stiffness", "K_h", 0.01 * waterplane_area, "MN/m")
    k_i = step("indentation_parameter", "K_I", k_f / k_h)
    d = step("design_displacement", "D", at_least(displacement, 10), "kt")
    row = CLASS_FACTORS.row(polar_class)
    cf_l = step("longitudinal_factor", "CF_L", row["longitudinal"], clause="Table 1.2.3.2-1")
    cf_f = step("flexural_factor", "CF_F", row["flexural"], clause="Table 1.2.3.2-1")
    ramming = step("ramming_force", "F_IB,1", 0.534 * k_i**0.15 * sin(stem_angle) ** 0.2 * sqrt(d * k_h) * cf_l, "MN")
    breaking = step("ice_breaking_force", "F_IB,2", 1.20 * cf_f, "MN")
    force = step("vertical_bow_force", "F_IB", least(ramming, breaking), "MN")

    shear, bending = "1.2.13.3.1", "1.2.13.4.1"
    position = step("relative_position", "ξ", x / length, clause=shear)
    c_f = step("positive_shear_factor", "C_f,pos", _positive_shear_factor(position), clause=shear)
    positive = step("positive_shear_force", "F_I,pos", c_f * force, "MN", clause=shear)
    c_f = step("negative_shear_factor", "C_f,neg", _negative_shear_factor(position), clause=shear)
    negative = step("negative_shear_force", "F_I,neg", c_f * force, "MN", clause=shear)
    c_m = step("moment_factor", "C_m", _moment_factor(position), clause=bending)
    moment = step("bending_moment", "M_I", 0.1 * c_m * length * sin(stem_angle) ** -0.2 * force, "MNm", clause=bending)
    return outputs(
        bending_moment=moment, vertical_bow_force=force, positive_shear_force=positive, negative_shear_force=negative
    )


@calculation("1.2.13.4.2", "1.2.13.3.2")
def polar_hull_girder_stresses(
    *,
    bending_moment: IceMoment,
    still_water_moment: StillMoment,
    section_modulus: Modulus,
    ice_shear_force: IceShear,
    still_water_shear_force: StillShear,
    hull_shear_area: ShearArea,
) -> Result:
    """Sizes of the hull girder stresses from ramming and still water together.

    The ice loads replace the wave loads. We use simple beam theory for the method of Part II.
    """
    notice("These are beam-theory stresses. Confirm them against 1.6.5.1 of Part II, which we do not hold.")
    sigma = step("bending_stress", "σ_a", (still_water_moment + bending_moment) / section_modulus, "N/mm2")
    tau = abs(still_water_shear_force + ice_shear_force) / hull_shear_area
    return outputs(bending_stress=sigma, shear_stress=step("shear_stress", "τ_a", tau, "N/mm2", clause="1.2.13.3.2"))


@calculation("Table 1.2.13.5-1", example={"critical_stress": 240, "critical_shear_stress": 160})
def polar_hull_girder_criteria(
    *,
    bending_stress: BendingStress,
    shear_stress: ShearStress,
    yield_strength: YieldStrength,
    tensile_strength: TensileStrength,
    icebreaker: Icebreaker,
    critical_stress: CriticalStress | None = None,
    critical_shear_stress: CriticalShear | None = None,
    stiffener: Stiffener = False,
) -> Result:
    """Permissible hull girder stresses of a polar ship.

    The permissible stresses given are those for tension and shear. The verdict includes buckling as far as the
    critical stresses are given.
    """
    require(tensile_strength >= yield_strength, "tensile_strength", "must be at least the yield strength")
    eta = step("usage_factor", "η", 0.6 if icebreaker else 0.8)
    if not_above(yield_strength / tensile_strength, 0.7):
        sigma = eta * yield_strength
    else:
        sigma = eta * 0.41 * (tensile_strength + yield_strength)
    sigma = step("permissible_bending_stress", "σ_perm", sigma, "N/mm2")
    tau = step("permissible_shear_stress", "τ_perm", sigma / sqrt(3), "N/mm2")
    checks = [not_above(bending_stress, sigma), not_above(shear_stress, tau)]
    if critical_stress is not None:
        limit = step("buckling_limit", "σ_b", critical_stress / 1.1 if stiffener else critical_stress, "N/mm2")
        checks.append(not_above(bending_stress, limit))
    if critical_shear_stress is not None:
        checks.append(not_above(shear_stress, critical_shear_stress))
    if critical_stress is None or critical_shear_stress is None:
        notice("Buckling is checked only against the critical stresses that are given.")
    return outputs(
        permissible_bending_stress=sigma, permissible_shear_stress=tau, passes=verdict("passes", all_of(*checks))
    )
