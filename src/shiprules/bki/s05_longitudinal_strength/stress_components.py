"""Sections 5.D.2 and 5.D.3: the normal and shear stress from each load."""

from typing import Annotated

from shiprules.bki.quantities import AboveBase, BlockCoefficient, Breadth, FromAftEnd, Length, amount
from shiprules.bki.s04_design_loads.basic_loads import design_block_coefficient, relative_position
from shiprules.core import (
    Choice,
    Number,
    Result,
    at_most,
    calculation,
    exp,
    not_above,
    outputs,
    reading,
    refuse,
    require,
    sqrt,
    step,
)

from .quantities import (
    HatchStart,
    HullInertia,
    MaximumStaticTorsion,
    MaximumWaveTorsion,
    NeutralAxis,
    PlateThickness,
    StillWaterMoment,
    StillWaterShear,
    WaveMoment,
    WaveShear,
    size,
)

HorizontalMoment = Annotated[
    float,
    Number(
        "M_WH",
        "kNm",
        "Horizontal wave bending moment",
        least=-1e8,
        most=1e8,
        usual=(-3e6, 3e6),
        example=206_000,
        help="From 5.B.3.3. Positive when it stretches the starboard side.",
    ),
]
HorizontalInertia = Annotated[float, size("I_z", "m4", "Moment of inertia about the vertical axis", 45, (3, 2000))]
ToPort = Annotated[
    float,
    Number(
        "e_y",
        "m",
        "Distance from the vertical neutral axis",
        least=-50,
        most=50,
        usual=(-30, 30),
        example=-9,
        help="Positive to port, negative to starboard.",
    ),
]
SectorialInertia = Annotated[float, size("I_ω", "m6", "Sectorial moment of inertia", 750, (200, 200_000))]
TorsionalInertia = Annotated[float, size("I_T", "m4", "Torsional moment of inertia", 1.2, (0.1, 30))]
SectorialCoordinate = Annotated[
    float, Number("ω_i", "m2", "Sectorial coordinate", least=-3000, most=3000, usual=(-400, 400), example=45)
]
SectorialMoment = Annotated[
    float, Number("S_ωi", "m4", "Statical sector moment", least=-5000, most=5000, usual=(-100, 100), example=2.5)
]
FirstMoment = Annotated[
    float,
    amount(
        "S_y",
        "m3",
        "First moment of area",
        1.7,
        (0.2, 40),
        "Of the whole section, both sides, above (or below) the level considered, about the neutral axis.",
    ),
]
ShearMember = Annotated[
    str,
    Choice(
        "Plating",
        {
            "shell_alone": "Side shell, no longitudinal bulkhead",
            "shell": "Side shell, two longitudinal bulkheads",
            "bulkhead": "One of two longitudinal bulkheads",
        },
    ),
]
ShellAreaRatio = Annotated[
    float,
    size(
        "A_s/A_L",
        "",
        "Area of side shell over that of longitudinal bulkhead",
        1.2,
        (0.6, 2),
        "Sectional areas of plating within the depth H. Needed only with two bulkheads.",
    ),
]


@calculation("5.D.2.1.1", "5.D.2.1.2", example={"z": 9.2})
def vertical_bending_stresses(
    *,
    still_water_moment: StillWaterMoment,
    wave_moment: WaveMoment,
    hull_inertia: HullInertia,
    neutral_axis: NeutralAxis,
    z: AboveBase,
) -> Result:
    """Hull girder stresses from vertical bending.

    Tension is positive.
    """
    e_z = step("lever", "e_z", z - neutral_axis, "m", label="Height above the neutral axis", clause="5.A.5")
    still = step("still_water_stress", "σ_SW", still_water_moment * e_z / (hull_inertia * 1000), "N/mm2")
    wave = step("wave_stress", "σ_WV", wave_moment * e_z / (hull_inertia * 1000), "N/mm2", clause="5.D.2.1.2")
    return outputs(still_water_stress=still, wave_stress=wave)


@calculation("5.D.2.2")
def horizontal_bending_stress(
    *, horizontal_moment: HorizontalMoment, horizontal_inertia: HorizontalInertia, distance_to_port: ToPort
) -> Result:
    """Hull girder stress from horizontal bending.

    Tension is positive, so a positive moment gives a positive stress to starboard.
    """
    reading("bki.horizontal_bending_stress_sign")
    sigma = -horizontal_moment * distance_to_port / (horizontal_inertia * 1000)
    return outputs(horizontal_stress=step("horizontal_stress", "σ_WH", sigma, "N/mm2"))


def torsion_factor(position: float, block_coefficient: float) -> float:
    c_b = design_block_coefficient(block_coefficient)
    if position < 0.25:
        c_tor = 4 * (sqrt(c_b) - 0.1) * position
    elif position < 0.65:
        c_tor = sqrt(c_b) - 0.1
    else:
        c_tor = (sqrt(c_b) - 0.1) / 0.35 * (1 - position)
    return step("torsion_factor", "C_Tor", c_tor, clause="5.D.2.3.2")


def torsion_length(length: float, breadth: float, position: float, hatch_start: float) -> float:
    require(hatch_start < length, "hatch_start", "must be less than L")
    if position < 0.4:
        require(not_above(hatch_start, 0.4 * length), "hatch_start", "must be at most 0.4 L for a section aft of 0.4 L")
        c_c = 0.8 - hatch_start / length + (0.5 + 2.5 * hatch_start / length) * position
    elif position <= 0.55:
        c_c = 1.0
    else:
        reading("bki.torsion_length_forward")
        c_c = (1 - position) / 0.45
    c_c = step("torsion_length_factor", "C_c", c_c)
    if length / breadth < 6:
        l_c = 0.5 * length * c_c
    elif length / breadth <= 8.5:
        l_c = (1.22 - 0.12 * length / breadth) * length * c_c
    else:
        l_c = 0.2 * length * c_c
    return step("torsion_length", "ℓ_c", at_most(l_c, length - hatch_start), "m")


@calculation("5.D.2.3.2", "5.D.2.3.1", example={"x": 33})
def hull_warping_stresses(
    *,
    length: Length,
    breadth: Breadth,
    block_coefficient: BlockCoefficient,
    x: FromAftEnd,
    hatch_start: HatchStart,
    maximum_static_torsion: MaximumStaticTorsion,
    maximum_wave_torsion: MaximumWaveTorsion,
    sectorial_inertia: SectorialInertia,
    torsional_inertia: TorsionalInertia,
    sectorial_coordinate: SectorialCoordinate,
) -> Result:
    """Warping stresses from static and wave torsion.

    For static torsion spread as in 5.B.2.2.2. The signs are as printed, so the two stresses come out opposed; since
    both moments act either way, add their sizes.
    """
    position = relative_position(x, length)
    c_tor = torsion_factor(position, block_coefficient)
    l_c = torsion_length(length, breadth, position, hatch_start)
    warping = step("warping_value", "λ", sqrt(torsional_inertia / (2.6 * sectorial_inertia)), "1/m")
    a = step("warping_exponent", "a", warping * l_c)
    restraint = 1 - 2 / (exp(a) + 1)
    stiffness = warping * sectorial_inertia * 1000
    static = 0.65 * c_tor * maximum_static_torsion * sectorial_coordinate / stiffness * restraint
    static = step("static_warping_stress", "σ_ST", static, "N/mm2", clause="5.D.2.3.1")
    reading("bki.wave_warping_stress_sign")
    wave = -c_tor * maximum_wave_torsion * sectorial_coordinate / stiffness * restraint
    wave = step("wave_warping_stress", "σ_WT", wave, "N/mm2")
    return outputs(wave_warping_stress=wave, static_warping_stress=static, torsion_length=l_c, torsion_factor=c_tor)


def shear_share_factor(shear_member: str, shell_area_ratio: float | None) -> float:
    if shear_member == "shell_alone":
        alpha = 0.0
    elif shell_area_ratio is None:
        refuse("shell_area_ratio", "must be given for a ship with two longitudinal bulkheads")
    else:
        require(shell_area_ratio < 4.25, "shell_area_ratio", "must be below 4.25, or the bulkheads carry nothing")
        alpha = 0.16 + 0.08 * shell_area_ratio if shear_member == "bulkhead" else 0.34 - 0.08 * shell_area_ratio
    return step("share_factor", "α", alpha, clause="5.D.3.1")


@calculation("5.D.3.1")
def vertical_shear_stresses(
    *,
    still_water_shear: StillWaterShear,
    wave_shear: WaveShear,
    first_moment: FirstMoment,
    hull_inertia: HullInertia,
    thickness: PlateThickness,
    shear_member: ShearMember,
    shell_area_ratio: ShellAreaRatio | None = None,
) -> Result:
    """Shear stresses in the side shell or a longitudinal bulkhead.

    A first approximation, for a ship with no longitudinal bulkhead or with two. The thickness is that of one side.
    """
    alpha = shear_share_factor(shear_member, shell_area_ratio)
    still = still_water_shear * first_moment / (hull_inertia * thickness) * (0.5 - alpha)
    wave = wave_shear * first_moment / (hull_inertia * thickness) * (0.5 - alpha)
    return outputs(
        still_water_shear_stress=step("still_water_shear_stress", "τ_SW", still, "N/mm2"),
        wave_shear_stress=step("wave_shear_stress", "τ_WV", wave, "N/mm2"),
    )


@calculation("5.D.3.3", example={"x": 33})
def torsional_shear_stresses(
    *,
    length: Length,
    block_coefficient: BlockCoefficient,
    x: FromAftEnd,
    maximum_static_torsion: MaximumStaticTorsion,
    maximum_wave_torsion: MaximumWaveTorsion,
    sectorial_inertia: SectorialInertia,
    sectorial_moment: SectorialMoment,
    thickness: PlateThickness,
) -> Result:
    """Shear stresses from static and wave torsion.

    For static torsion spread as in 5.B.2.2.2.
    """
    c_tor = torsion_factor(relative_position(x, length), block_coefficient)
    static = 0.65 * c_tor * maximum_static_torsion * sectorial_moment / (sectorial_inertia * thickness)
    wave = c_tor * maximum_wave_torsion * sectorial_moment / (sectorial_inertia * thickness)
    return outputs(
        static_torsion_shear_stress=step("static_torsion_shear_stress", "τ_ST", static, "N/mm2"),
        wave_torsion_shear_stress=step("wave_torsion_shear_stress", "τ_WT", wave, "N/mm2"),
    )
