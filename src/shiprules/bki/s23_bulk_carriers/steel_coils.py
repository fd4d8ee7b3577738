"""Sections 23.B.3 and 23.H: steel coils in a longitudinally framed hold."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, Length, MaterialFactor, Spacing
from shiprules.bki.s06_shell.plating import approximate_bottom_stress, permissible_shell_stress
from shiprules.core import (
    Choice,
    Count,
    Number,
    Result,
    at_least,
    calculation,
    cos,
    least,
    not_above,
    not_below,
    outputs,
    reading,
    refuse,
    require,
    round_up,
    sqrt,
    step,
    verdict,
)

from .quantities import BottomHeight, CorrosionAddition

CoilLength = Annotated[float, Number("ℓ_c", "m", "Length of a coil", above=0, most=10, usual=(1, 2.2), example=1.5)]
CoilDiameter = Annotated[float, Number("d_c", "m", "Diameter of a coil", above=0, most=5, usual=(1, 2.2), example=1.5)]
CoilMass = Annotated[
    float, Number("W", "kg", "Mass of one coil", above=0, most=100_000, usual=(5000, 30000), example=15000)
]
FieldLength = Annotated[
    float,
    Number(
        "b",
        "m",
        "Longer side of the plate field",
        above=0,
        most=10,
        usual=(1.6, 3.2),
        example=2.4,
        help="The spacing of floors or web frames.",
    ),
]
HoldBreadth = Annotated[float, Number("B_H", "m", "Breadth of the hold", above=0, most=100, usual=(10, 30), example=15)]
VerticalFactor = Annotated[
    float,
    Number("a_v", "", "Acceleration addition", least=0, most=3, usual=(0.08, 0.5), example=0.15, help="From 4.C.1."),
]
SideAcceleration = Annotated[
    float,
    Number(
        "a_y", "", "Transverse acceleration, in g", least=0, most=5, usual=(0.4, 1), example=0.7, help="From 4.E.1."
    ),
]
Friction = Annotated[float, Number("μ", "", "Coefficient of friction", least=0, most=1, usual=(0.1, 0.4), example=0.3)]
PatchDistance = Annotated[
    float,
    Number(
        "c",
        "m",
        "Distance between the outermost patch loads",
        above=0,
        most=10,
        usual=(0.5, 1.6),
        example=1.6,
        help="From the stowage plan. Left out, the rule's estimate.",
    ),
]
RowCoils = Annotated[
    float,
    Number(
        "n_5",
        "",
        "Coils in a row athwartships, all tiers",
        above=0,
        most=300,
        usual=(5, 40),
        example=12,
        help="From the stowage plan. Left out, the rule's estimate.",
    ),
]
GirderStress = Annotated[
    float,
    Number(
        "σ_L",
        "N/mm2",
        "Hull girder bending stress in this plate",
        least=0,
        most=500,
        usual=(40, 160),
        example=100,
        help="Magnitude, from 5.D. Left out, the first approximation.",
    ),
]
GirderShear = Annotated[
    float,
    Number(
        "τ_L",
        "N/mm2",
        "Hull girder shear stress in this plate",
        least=0,
        most=300,
        usual=(0, 70),
        example=30,
        help="Magnitude, from 5.D. Left out, the first approximation.",
    ),
]
StiffenerShear = Annotated[
    float,
    Number(
        "τ",
        "N/mm2",
        "Shear stress in the longitudinal",
        least=0,
        most=1_000,
        usual=(20, 140),
        example=80,
        help="From a beam model under the dunnage loads.",
    ),
]
TIERS = {"one": 1.0, "one_with_key_coils": 1.4, "two": 2.0, "three": 3.0, "four": 4.0, "five": 5.0}
Tiers = Annotated[
    str,
    Choice(
        "Tiers of coils",
        {
            "one": "One",
            "one_with_key_coils": "One, with key coils",
            "two": "Two",
            "three": "Three",
            "four": "Four",
            "five": "Five",
        },
        example="two",
    ),
]
Dunnages = Annotated[int, Count("n_3", "", "Dunnages under each coil", least=1, most=20, usual=(2, 5), example=3)]
KeyCoils = Annotated[
    int,
    Count(
        "n_key",
        "",
        "Key coils in a row",
        least=1,
        most=50,
        usual=(1, 3),
        example=1,
        help="Needed for one tier with key coils.",
    ),
]


@calculation("23.B.3")
def steel_coil_stowage_estimates(
    *, breadth: Breadth, double_bottom_height: BottomHeight, tiers: Tiers, coil_diameter: CoilDiameter
) -> Result:
    """First estimates of GM and the coils' centre of gravity, for the acceleration of 4.E.1."""
    n_1 = step("tier_number", "n_1", TIERS[tiers])
    z = step(
        "z",
        "z",
        double_bottom_height + (1 + 0.866 * (n_1 - 1)) * coil_diameter / 2,
        "m",
        label="Centre of gravity above base",
    )
    return outputs(z=z, metacentric_height=step("metacentric_height", "GM", 0.24 * breadth, "m"))


def _patches(a: float, b: float, l_c: float, n_3: int, c: float | None) -> tuple[float, float]:
    """The number of patch loads on a plate field, and K_1."""
    require(b >= a, "panel_length", "must be the field's longer side")
    c_d = step("gap_coefficient", "c_d", least(0.2, 0.3 / l_c), clause="23.B.3")
    n_4 = step("coils_per_field", "n_4", round_up(b / ((1 + c_d) * l_c)), clause="23.H.2")
    reading("bki.coil_patch_condition")
    if not_below((n_3 - 1) * l_c / n_3, b - (1 + c_d) * l_c * (n_4 - 1)):
        n_2 = round_up(n_3 * (b / l_c - c_d * (n_4 - 1)))
    else:
        n_2 = n_3 * n_4
    n_2 = step("patch_loads", "n_2", n_2, clause="23.H.2")
    if c is None:
        if n_2 == 1:
            reading("bki.coil_single_patch")
            refuse("patch_distance", "must be given for a single patch load, where the rule's estimate is zero")
        c = (n_2 - 1) * l_c / n_3 + c_d * l_c * (n_4 - 1)
    require(not_above(c, b), "patch_distance", "must not exceed the field's length")
    c = step("loaded_length", "c", c, "m", clause="23.H.2")
    k_2 = step(
        "coefficient_2",
        "K_2",
        sqrt((a / b) ** 2 + 1.37 * (b / a) ** 2 * (1 - c / b) ** 2 + 2.33) - a / b,
        clause="23.H.2",
    )
    top = 1.7 * a * b * k_2 - 0.73 * a**2 * k_2**2 - (b - c) ** 2
    require(top > 0, "panel_length", "lies outside the range of the formula for K_1")
    return n_2, step("coefficient_1", "K_1", sqrt(top / (2 * c * (2 * a + 2 * b * k_2))), clause="23.H.2")


def _local_stress(length: float, k: float, sigma: float, tau: float) -> float:
    perm = permissible_shell_stress(length=length, framing="longitudinal", material_factor=k).permissible_stress
    reading("bki.coil_local_stress")
    square = perm**2 - 0.786 * perm * sigma - 3 * tau**2
    require(
        square > (0.062 * sigma) ** 2, "hull_girder_stress", "leaves the plate, with the shear, no stress for the coils"
    )
    return step("local_stress", "σ_pl", sqrt(square) - 0.062 * sigma, "N/mm2", label="Permissible local stress")


@calculation("23.H.2", "23.H.4.2", "23.B.3")
def steel_coil_inner_bottom(
    *,
    length: Length,
    material_factor: MaterialFactor,
    spacing: Spacing,
    panel_length: FieldLength,
    coil_mass: CoilMass,
    coil_length: CoilLength,
    tiers: Tiers,
    dunnages: Dunnages,
    acceleration_factor: VerticalFactor,
    corrosion_addition: CorrosionAddition,
    hull_girder_stress: GirderStress | None = None,
    hull_girder_shear_stress: GirderShear = 0.0,
    patch_distance: PatchDistance | None = None,
) -> Result:
    """Inner bottom thickness under steel coils, and the load of each dunnage with its acceleration."""
    n_2, k_1 = _patches(spacing, panel_length, coil_length, dunnages, patch_distance)
    n_1 = step("tier_number", "n_1", TIERS[tiers])
    f_p = step("static_force", "F_p", 9.81 * coil_mass * n_1 * n_2 / dunnages, "N")
    p = step("force", "P", f_p * (1 + acceleration_factor), "N")
    sigma = approximate_bottom_stress(length, material_factor) if hull_girder_stress is None else hull_girder_stress
    sigma_pl = _local_stress(length, material_factor, sigma, hull_girder_shear_stress)
    t = step("thickness", "t", 1.15 * k_1 * sqrt(p / sigma_pl) + corrosion_addition, "mm")
    return outputs(
        thickness=t,
        force=p,
        patch_loads=n_2,
        local_stress=sigma_pl,
        dunnage_load=step("dunnage_load", "P_d", p / n_2, "N", clause="23.H.4.2"),
    )


@calculation("23.H.3", "23.H.4.2", "23.B.3")
def steel_coil_longitudinal_bulkhead(
    *,
    length: Length,
    material_factor: MaterialFactor,
    spacing: Spacing,
    panel_length: FieldLength,
    coil_mass: CoilMass,
    coil_length: CoilLength,
    coil_diameter: CoilDiameter,
    tiers: Tiers,
    dunnages: Dunnages,
    hold_breadth: HoldBreadth,
    transverse_acceleration: SideAcceleration,
    corrosion_addition: CorrosionAddition,
    key_coils: KeyCoils | None = None,
    coils_in_row: RowCoils | None = None,
    friction: Friction = 0.3,
    hull_girder_stress: GirderStress | None = None,
    hull_girder_shear_stress: GirderShear | None = None,
    patch_distance: PatchDistance | None = None,
) -> Result:
    """Thickness of a vertical longitudinal bulkhead against steel coils, and the load of each dunnage.

    It extends one frame spacing above the highest contact. B_H/d_c is not rounded. If friction holds the coils, the
    force is zero. A sloping plate carries further forces and is not covered.
    """
    n_2, k_1 = _patches(spacing, panel_length, coil_length, dunnages, patch_distance)
    if coils_in_row is None:
        require(TIERS[tiers] <= 3, "coils_in_row", "must be given for more than three tiers")
        require(hold_breadth >= TIERS[tiers] * coil_diameter, "hold_breadth", "is too narrow for this stow")
        across = hold_breadth / coil_diameter
        if tiers == "one_with_key_coils":
            if key_coils is None:
                refuse("key_coils", "must be given for one tier with key coils")
            n_6: float = key_coils
        elif tiers == "one":
            n_6 = 0.0
        else:
            n_6 = across - 1 if tiers == "two" else 2 * across - 3
        coils_in_row = across + step("upper_coils", "n_6", n_6)
    n_5 = step("row_coils", "n_5", coils_in_row)
    f_p = step("static_force", "F_p", 9.81 * coil_mass * n_2 * n_5 / dunnages, "N")
    phi = step("roll_angle", "φ", 30.0, "deg", clause="23.B.3")
    p = step("force", "P", f_p * at_least(transverse_acceleration - friction * cos(phi), 0), "N")
    sigma = (
        0.76 * approximate_bottom_stress(length, material_factor) if hull_girder_stress is None else hull_girder_stress
    )
    sigma = step("bulkhead_stress", "σ_L,l", sigma, "N/mm2")
    tau = step(
        "bulkhead_shear_stress",
        "τ_L",
        55 / material_factor if hull_girder_shear_stress is None else hull_girder_shear_stress,
        "N/mm2",
    )
    sigma_pl = _local_stress(length, material_factor, sigma, tau)
    t = step("thickness", "t", k_1 * sqrt(p / sigma_pl) + corrosion_addition, "mm")
    return outputs(
        thickness=t,
        force=p,
        row_coils=n_5,
        local_stress=sigma_pl,
        dunnage_load=step("dunnage_load", "P_d", p / n_2, "N", clause="23.H.4.2"),
    )


@calculation("23.H.4.3")
def steel_coil_longitudinal_shear_check(*, shear_stress: StiffenerShear, material_factor: MaterialFactor) -> Result:
    """Shear stress of a longitudinal under steel coils.

    Its bending stresses follow 9.B.3.
    """
    limit = step("permissible_stress", "τ_perm", 100 / material_factor, "N/mm2")
    return outputs(permissible_stress=limit, passes=verdict("passes", not_above(shear_stress, limit)))
