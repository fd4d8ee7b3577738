"""Sections 19.C.1, 19.C.2.1 to 19.C.2.3 and Table 19.3: stresses in fillet welds."""

from typing import Annotated

from shiprules.bki.quantities import millimetres
from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    calculation,
    greatest,
    not_above,
    outputs,
    reading,
    require,
    sqrt,
    step,
    verdict,
)

from .quantities import BendingMoment, PermissibleStress, ShearForce, Throat, WeldLength

MATERIALS = KeyTable("bki/s19_welded_joints/table_19.3.csv", "Table 19.3")


def stress(symbol: str, label: str, example: float, help: str = "") -> Number:
    return Number(symbol, "N/mm2", label, least=0, most=5000, usual=(0, 150), example=example, help=help)


def force(symbol: str, label: str, example: float, help: str = "") -> Number:
    return Number(symbol, "N", label, least=0, most=1e9, usual=(0, 300_000), example=example, help=help)


Material = Annotated[
    str, Choice("Material", dict(zip(MATERIALS.column("material"), MATERIALS.column("description"), strict=True)))
]
NormalStress = Annotated[float, stress("σ_⊥", "Normal stress across the weld", 60)]
CrossShear = Annotated[
    float, stress("τ_⊥", "Shear stress across the weld", 60, "Equal to σ_⊥ by equilibrium if left out.")
]
LengthwiseShear = Annotated[float, stress("τ_∥", "Shear stress along the weld", 40)]
Force = Annotated[float, force("P", "Force on the joint", 200_000)]
TotalLength = Annotated[float, millimetres("Σℓ", "Total length of flank and frontal welds", (100, 2000), 500)]
FirstForce = Annotated[
    float, force("P_1", "Force along the flank welds", 80_000, "For an upright eye, along its two welds.")
]
SecondForce = Annotated[
    float, force("P_2", "Force across the flank welds", 30_000, "For an upright eye, pulling it off the plate.")
]
FlankLength = Annotated[float, millimetres("ℓ_1", "Length of a flank weld", (80, 400), 150)]
FrontalLength = Annotated[float, millimetres("ℓ_2", "Length of a frontal weld", (60, 300), 120)]
Lever = Annotated[
    float,
    Number(
        "e",
        "mm",
        "Lever of the load",
        least=0,
        most=10_000,
        usual=(30, 300),
        example=140,
        help="From the hole to the centre of the welds, or to the plate for an upright eye (Figs. 19.23, 19.24).",
    ),
]
WeldInertia = Annotated[
    float,
    Number("I_s", "cm4", "Moment of inertia of the weld throats", above=0, most=1e9, usual=(500, 20_000), example=2400),
]


def fibre(symbol: str, label: str, example: float) -> Number:
    return Number(
        symbol,
        "cm",
        label,
        least=0,
        most=1000,
        usual=(5, 20),
        example=example,
        help="From the weld group's neutral axis.",
    )


def first_moment(symbol: str, label: str, example: float) -> Number:
    return Number(
        symbol,
        "cm3",
        label,
        least=0,
        most=1e7,
        usual=(50, 300),
        example=example,
        help="Of the weld throats beyond that level, about the neutral axis.",
    )


ExtremeFibre = Annotated[float, fibre("e", "Distance to the farthest weld", 11)]
Junction = Annotated[float, fibre("z", "Distance to the junction of web and flange", 9)]
NeutralMoment = Annotated[float, first_moment("S_Smax", "First moment at the neutral axis", 135)]
JunctionMoment = Annotated[float, first_moment("S_S", "First moment at the junction", 95)]
Torque = Annotated[float, Number("M_T", "Nm", "Torsional moment", least=0, most=1e9, usual=(0, 20_000), example=6000)]
EnclosedArea = Annotated[
    float, Number("A_m", "mm2", "Area enclosed by the weld", above=0, most=1e8, usual=(5000, 100_000), example=20_000)
]
SameDirection = Annotated[bool, Flag("Shear and torsion act in the same direction", example=True)]


def judged(equivalent: float, permissible: float) -> Result:
    sigma_v = step("equivalent_stress", "σ_v", equivalent, "N/mm2")
    return outputs(equivalent_stress=sigma_v, passes=within(sigma_v, permissible))


def within(value: float, permissible: float) -> bool:
    return verdict("passes", not_above(value, permissible), clause="19.C.2.8")


@calculation("Table 19.3", "19.C.2.8")
def fillet_weld_permissible_stress(*, material: Material) -> Result:
    """Permissible equivalent or shear stress in a fillet weld.

    For mainly static loads, and weld metal at least as strong as the parent metal.
    """
    return outputs(
        permissible_stress=step("permissible_stress", "τ_perm", MATERIALS.row(material)["permissible_stress"], "N/mm2")
    )


@calculation("19.C.1.1")
def fillet_weld_equivalent_stress(
    *,
    normal_stress: NormalStress,
    lengthwise_shear: LengthwiseShear,
    permissible_stress: PermissibleStress,
    cross_shear: CrossShear | None = None,
) -> Result:
    """Equivalent stress in a fillet weld, from its three components."""
    tau = step("shear_across", "τ_⊥", normal_stress if cross_shear is None else cross_shear, "N/mm2")
    return judged(sqrt(normal_stress**2 + tau**2 + lengthwise_shear**2), permissible_stress)


@calculation("19.C.2.1")
def fillet_weld_direct_stress(
    *, force: Force, throat_thickness: Throat, total_weld_length: TotalLength, permissible_stress: PermissibleStress
) -> Result:
    """Stress in fillet welds of one throat under a central force."""
    tau = step("stress", "τ", force / (throat_thickness * total_weld_length), "N/mm2")
    return outputs(stress=tau, passes=within(tau, permissible_stress))


@calculation("19.C.2.1")
def overlapped_lifting_eye_weld(
    *,
    lengthwise_force: FirstForce,
    cross_force: SecondForce,
    lever: Lever,
    flank_length: FlankLength,
    frontal_length: FrontalLength,
    throat_thickness: Throat,
    permissible_stress: PermissibleStress,
) -> Result:
    """Weld stress of a lifting eye lapped on a plate and welded all round.

    Each weld is taken on the side where the torque adds to the direct shear. The result is the worse of the two.
    """
    a, l_1, l_2 = throat_thickness, flank_length, frontal_length
    f_t = step("enclosed_area", "F_t", (l_1 + a) * (l_2 + a), "mm2")
    tau_1 = step("lengthwise_force_shear", "τ_1", lengthwise_force / (2 * a * (l_1 + l_2)), "N/mm2")
    tau_2 = step("cross_force_shear", "τ_2", cross_force / (2 * a * (l_1 + l_2)), "N/mm2")
    tau_t = step("torque_shear", "τ_T", cross_force * lever / (2 * a * f_t), "N/mm2")
    frontal = step("frontal_stress", "σ_v,frontal", sqrt(tau_1**2 + (tau_2 + tau_t) ** 2), "N/mm2")
    reading("bki.lifting_eye_flank_torque")
    flank = step("flank_stress", "σ_v,flank", sqrt(tau_2**2 + (tau_1 + tau_t) ** 2), "N/mm2")
    sigma_v = step("equivalent_stress", "σ_v", greatest(frontal, flank), "N/mm2")
    return outputs(
        equivalent_stress=sigma_v,
        frontal_stress=frontal,
        flank_stress=flank,
        passes=within(sigma_v, permissible_stress),
    )


@calculation("19.C.2.1", example={"weld_length": 250, "lever": 60})
def upright_lifting_eye_weld(
    *,
    lengthwise_force: FirstForce,
    cross_force: SecondForce,
    lever: Lever,
    weld_length: WeldLength,
    throat_thickness: Throat,
    permissible_stress: PermissibleStress,
) -> Result:
    """Weld stress of a lifting eye that stands on a plate, with a fillet on each side."""
    a, length = throat_thickness, weld_length
    across = step(
        "shear_across", "τ_⊥", cross_force / (2 * length * a) + 3 * lengthwise_force * lever / (length**2 * a), "N/mm2"
    )
    along = step("shear_along", "τ_∥", lengthwise_force / (2 * length * a), "N/mm2")
    return judged(sqrt(across**2 + along**2), permissible_stress)


@calculation("19.C.2.2")
def fillet_weld_bending_stress(
    *,
    bending_moment: BendingMoment,
    shear_force: ShearForce,
    weld_inertia: WeldInertia,
    extreme_distance: ExtremeFibre,
    junction_distance: Junction,
    neutral_first_moment: NeutralMoment,
    junction_first_moment: JunctionMoment,
    throat_thickness: Throat,
    permissible_stress: PermissibleStress,
) -> Result:
    """Weld stresses at the fixed end of a girder with a fillet on each side of its web.

    The normal stress is at the farthest weld, the shear stress at the neutral axis, and the equivalent stress at the
    junction of web and flange. All three must pass.
    """
    require(
        junction_distance <= extreme_distance, "junction_distance", "must not exceed the distance to the farthest weld"
    )
    require(
        junction_first_moment <= neutral_first_moment,
        "junction_first_moment",
        "must not exceed that at the neutral axis",
    )
    a, i_s = throat_thickness, weld_inertia
    sigma_max = step("maximum_normal_stress", "σ_⊥,max", bending_moment / i_s * extreme_distance, "N/mm2")
    tau_max = step("maximum_shear_stress", "τ_∥,max", shear_force * neutral_first_moment / (20 * i_s * a), "N/mm2")
    sigma = step("normal_stress", "σ_⊥", bending_moment / i_s * junction_distance, "N/mm2")
    tau = step("lengthwise_shear", "τ_∥", shear_force * junction_first_moment / (10 * i_s * 2 * a), "N/mm2")
    sigma_v = step("equivalent_stress", "σ_v", sqrt(sigma**2 + tau**2), "N/mm2")
    passes = within(greatest(sigma_max, tau_max, sigma_v), permissible_stress)
    return outputs(
        equivalent_stress=sigma_v,
        maximum_normal_stress=sigma_max,
        maximum_shear_stress=tau_max,
        normal_stress=sigma,
        lengthwise_shear=tau,
        passes=passes,
    )


@calculation("19.C.2.3")
def fillet_weld_torsion_stress(
    *,
    torque: Torque,
    enclosed_area: EnclosedArea,
    throat_thickness: Throat,
    normal_stress: NormalStress,
    lengthwise_shear: LengthwiseShear,
    permissible_stress: PermissibleStress,
    same_direction: SameDirection = True,
) -> Result:
    """Stress in a closed fillet weld under torsion, with the bending and shear stresses of C.2.2."""
    tau_t = step("torsional_stress", "τ_T", torque * 1000 / (2 * throat_thickness * enclosed_area), "N/mm2")
    shear_squared = (lengthwise_shear + tau_t) ** 2 if same_direction else lengthwise_shear**2 + tau_t**2
    sigma_v = step("equivalent_stress", "σ_v", sqrt(normal_stress**2 + shear_squared), "N/mm2")
    return outputs(equivalent_stress=sigma_v, torsional_stress=tau_t, passes=within(sigma_v, permissible_stress))
