"""Sections 2.2.4.15 and 2.2.4.17 to 2.2.4.20: the horn, sole piece, rudder post and rudder axle."""

from typing import Annotated

from shiprules.core import Items, Number, Result, calculation, outputs, reading, require, step, total

HornLength = Annotated[
    float,
    Number(
        "l_3",
        "m",
        "Length of the horn",
        above=0,
        most=20,
        usual=(1, 6),
        example=2.8,
        help="Dimension l_3 of Fig. 2.2.4.1, read as from the root down to the pintle.",
    ),
]
HornLever = Annotated[
    float,
    Number(
        "l_5",
        "m",
        "Twisting lever of the horn",
        least=0,
        most=10,
        usual=(0.2, 2),
        example=0.8,
        help="Dimension l_5 of Fig. 2.2.4.1, read as from the pintle's axis to the horn's axis of twist.",
    ),
]
HornInertia = Annotated[
    float,
    Number(
        "I_1",
        "cm4",
        "Moment of inertia of the horn at its root",
        above=0,
        most=1e10,
        usual=(2e5, 2e7),
        example=2.8e6,
        help="About its fore-and-aft axis.",
    ),
]
HornTipWidth = Annotated[
    float,
    Number("b_h0", "m", "Greatest width of the horn at the pintle", above=0, most=5, usual=(0.2, 1), example=0.55),
]
HornRootWidth = Annotated[
    float, Number("b_h1", "m", "Greatest width of the horn at its root", above=0, most=5, usual=(0.3, 1.5), example=0.7)
]
EnclosedArea = Annotated[
    float,
    Number(
        "A_rh",
        "cm2",
        "Area enclosed by the horn's plating at the root",
        above=0,
        most=1e6,
        usual=(2000, 30_000),
        example=10_000,
        help="To the middle of the plating.",
    ),
]
PlateLengths = Annotated[
    list[float],
    Items(
        Number("l_0", "cm", "Length of plate round the root section", above=0, most=3000, usual=(30, 300), example=190),
        group="plate",
        example=[190, 190, 60],
    ),
]
PlateThicknesses = Annotated[
    list[float],
    Items(
        Number("s_0", "cm", "Thickness of that plate", above=0, most=50, usual=(1.5, 8), example=3.5),
        group="plate",
        example=[3.5, 3.5, 5],
    ),
]
SoleLength = Annotated[
    float,
    Number(
        "l_3",
        "m",
        "Length of the sole piece",
        above=0,
        most=20,
        usual=(0.8, 5),
        example=2.2,
        help="Dimension l_3 of Fig. 2.2.4.1, read as from its root to the pintle, post or axle.",
    ),
]
SoleRootInertia = Annotated[
    float,
    Number(
        "I_s1",
        "cm4",
        "Moment of inertia of the sole piece at its root",
        above=0,
        most=1e10,
        usual=(1e4, 2e6),
        example=250_000,
        help="About the vertical axis.",
    ),
]
SoleTipWidth = Annotated[
    float, Number("b_s0", "cm", "Width of the sole piece at the pintle", above=0, most=500, usual=(15, 60), example=40)
]
SoleRootWidth = Annotated[
    float, Number("b_s1", "cm", "Width of the sole piece at its root", above=0, most=500, usual=(20, 90), example=50)
]
SoleInertia = Annotated[
    float,
    Number(
        "I_s", "cm4", "Mean moment of inertia of the sole piece", above=0, most=1e10, usual=(1e4, 2e6), example=180_000
    ),
]
PostInertia = Annotated[
    float,
    Number(
        "I_rp",
        "cm4",
        "Mean moment of inertia of the rudder post or axle",
        above=0,
        most=1e10,
        usual=(5000, 1e6),
        example=60_000,
    ),
]
PostLength = Annotated[
    float,
    Number(
        "l_4",
        "m",
        "Length of the rudder post or axle",
        above=0,
        most=30,
        usual=(2, 9),
        example=5.6,
        help="Dimension l_4 of Fig. 2.2.4.1, read as from its upper fixing down to the sole piece.",
    ),
]
AxleBearingSpan = Annotated[
    float,
    Number("l_2", "m", "Between the blade's two bearings on the axle", above=0, most=30, usual=(1.5, 8), example=4.8),
]
HeelReaction = Annotated[
    float,
    Number(
        "R_4",
        "kN",
        "Reaction of the lower support",
        least=-100_000,
        most=100_000,
        usual=(-1500, 0),
        example=-400,
        help="From 2.2.4.12, with its sign.",
    ),
]


def _flexibility(alpha: float, culprit: str) -> float:
    reading("vrs.rudder_figure_dimensions")
    alpha = step("support_flexibility", "α_4", alpha, "m3/cm4")
    require(alpha > 0, culprit, "is outside the formula's range: the flexibility is not positive")
    return alpha


@calculation("2.2.4.17")
def rudder_horn_flexibility(
    *,
    horn_length: HornLength,
    horn_lever: HornLever,
    horn_inertia: HornInertia,
    tip_width: HornTipWidth,
    root_width: HornRootWidth,
    enclosed_area: EnclosedArea,
    plate_lengths: PlateLengths,
    plate_thicknesses: PlateThicknesses,
) -> Result:
    """Flexibility of a rudder horn in bending and twist, for types I and VII."""
    require(len(plate_lengths) > 0, "plate_lengths", "must list at least one plate")
    require(3 * tip_width < 4 * root_width, "tip_width", "must be under 4/3 of the width at the root")
    slenderness = total(length / thickness for length, thickness in zip(plate_lengths, plate_thicknesses, strict=True))
    i_2 = step("torsion_constant", "I_2", 4 * enclosed_area**2 / slenderness, "cm4")
    bending = 1.07 * horn_length**3 / (3 * horn_inertia) * (4 - 3 * tip_width / root_width)
    twist = 1.3 * horn_lever**2 * horn_length / i_2 * (1 + root_width / tip_width) * root_width / tip_width
    return outputs(support_flexibility=_flexibility(bending + twist, "tip_width"), torsion_constant=i_2)


@calculation("2.2.4.18")
def solepiece_flexibility(
    *, solepiece_length: SoleLength, root_inertia: SoleRootInertia, tip_width: SoleTipWidth, root_width: SoleRootWidth
) -> Result:
    """Flexibility of a sole piece, for types III, V and IX."""
    alpha = solepiece_length**3 / (3 * root_inertia) * (4 - 3 * tip_width / root_width)
    return outputs(support_flexibility=_flexibility(alpha, "tip_width"))


@calculation("2.2.4.19")
def rudder_post_flexibility(
    *, solepiece_length: SoleLength, post_length: PostLength, solepiece_inertia: SoleInertia, post_inertia: PostInertia
) -> Result:
    """Flexibility of a rudder post with its sole piece, for types IV and X."""
    l_3, i_s = solepiece_length, solepiece_inertia
    alpha = l_3**3 / (3 * i_s) * (0.075 * i_s / post_inertia + 0.334 * post_length / l_3)
    return outputs(support_flexibility=_flexibility(alpha, "post_length"))


@calculation("2.2.4.20")
def rudder_axle_flexibility(
    *,
    solepiece_length: SoleLength,
    post_length: PostLength,
    pintle_span: AxleBearingSpan,
    solepiece_inertia: SoleInertia,
    post_inertia: PostInertia,
) -> Result:
    """Flexibility of a rudder axle with its sole piece, for type XI."""
    require(pintle_span <= post_length, "pintle_span", "must not exceed the length of the axle")
    l_2, l_3, l_4, i_s = pintle_span, solepiece_length, post_length, solepiece_inertia
    post = step("post_term", "", 0.075 * i_s / post_inertia + 0.334 * l_4 / l_3)
    relief = 1.55 * l_4 / l_3 + 0.053 * (l_4 / l_3) ** 2 + (l_4 - l_2) / l_4 * i_s / post_inertia
    relief = step("upper_bearing_term", "", 0.282 * (l_4 - l_2) / l_4 * relief)
    return outputs(support_flexibility=_flexibility(l_3**3 / (3 * i_s) * (post - relief), "pintle_span"))


@calculation("2.2.4.15")
def rudder_axle_moment(
    *,
    pintle_reaction: HeelReaction,
    solepiece_length: SoleLength,
    post_length: PostLength,
    pintle_span: AxleBearingSpan,
    solepiece_inertia: SoleInertia,
    post_inertia: PostInertia,
) -> Result:
    """Bending moment in a rudder axle at its flange, with the sign of R_4."""
    require(pintle_span <= post_length, "pintle_span", "must not exceed the length of the axle")
    reading("vrs.rudder_figure_dimensions")
    l_2, l_3, l_4 = pintle_span, solepiece_length, post_length
    share = 0.42 * (l_4 - l_2) / l_4 + 0.24 * l_3 * post_inertia / (l_4 * solepiece_inertia) + 0.15 * (l_3 / l_4) ** 2
    return outputs(axle_moment=step("axle_moment", "M_ra", pintle_reaction * l_4 * share, "kNm"))
