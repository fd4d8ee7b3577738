"""Sections 2.6 and 2.8: pintles and bearings."""

from typing import Annotated

from shiprules.core import (
    Flag,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    sqrt,
    step,
    verdict,
)

from .common import YIELD_HELP, counted_yield

Reaction = Annotated[
    float,
    Number(
        "R_i",
        "kN",
        "Reaction at the bearing",
        above=0,
        most=50_000,
        usual=(20, 2500),
        example=600,
        help="From 2.2.4 to 2.2.7, without its sign.",
    ),
]
PintleYield = Annotated[
    float,
    Number(
        "R_eH(p)",
        "MPa",
        "Upper yield strength of the pintle",
        least=50,
        most=1200,
        usual=(200, 390),
        example=280,
        help=YIELD_HELP,
    ),
]
PintleTensile = Annotated[
    float,
    Number("R_m(p)", "MPa", "Tensile strength of the pintle", least=100, most=2000, usual=(400, 650), example=500),
]
GudgeonYield = Annotated[
    float,
    Number(
        "R_eH(g)",
        "MPa",
        "Upper yield strength of the gudgeon",
        least=50,
        most=1200,
        usual=(200, 390),
        example=250,
        help=YIELD_HELP,
    ),
]
GudgeonTensile = Annotated[
    float,
    Number("R_m(g)", "MPa", "Tensile strength of the gudgeon", least=100, most=2000, usual=(400, 650), example=450),
]
PintleDiameter = Annotated[
    float,
    Number(
        "d_4",
        "cm",
        "Diameter without liner",
        above=0,
        most=200,
        usual=(6, 60),
        example=27,
        help="Of the pintle, or of the rudder axle.",
    ),
]
BearingDiameter = Annotated[
    float, Number("d′_4", "cm", "Diameter of the bearing, liner included", above=0, most=250, usual=(6, 65), example=30)
]
BushHeight = Annotated[float, Number("l_7", "cm", "Height of the bush", above=0, most=400, usual=(6, 80), example=36)]
ConeLength = Annotated[float, Number("l_c", "cm", "Length of the cone", above=0, most=400, usual=(6, 90), example=35)]
SmallEnd = Annotated[
    float, Number("d_min", "cm", "Least diameter of the cone", above=0, most=200, usual=(5, 55), example=24)
]
FittedThread = Annotated[
    float,
    Number(
        "d_t,f",
        "cm",
        "Outside diameter of the thread fitted",
        above=0,
        most=200,
        usual=(4, 50),
        example=20,
        help="If given, the nut is proportioned to it and not to the least thread.",
    ),
]
AllowablePressure = Annotated[
    float,
    Number(
        "p_all",
        "MPa",
        "Allowable surface pressure",
        above=0,
        most=50,
        usual=(2, 10),
        example=6.9,
        help="From Table 2.1.7, or the maker's agreed figure for a synthetic bush.",
    ),
]
ConeCompliant = Annotated[bool, Flag("Cone, thread and nut meet 2.6.2", example=True)]


@calculation("2.6.1")
def rudder_pintle_diameter(
    *, reaction: Reaction, pintle_yield_strength: PintleYield, pintle_tensile_strength: PintleTensile
) -> Result:
    """Least diameter of a pintle, without its liner."""
    r_eh = counted_yield("design_yield", "R", pintle_yield_strength, pintle_tensile_strength)
    return outputs(pintle_diameter=step("pintle_diameter", "d_4", 18 * sqrt(reaction / r_eh), "cm"))


@calculation("2.6.2", "2.7.2", "2.6", "2.7")
def rudder_pintle_cone(
    *,
    pintle_diameter: PintleDiameter,
    cone_length: ConeLength,
    least_cone_diameter: SmallEnd,
    fitted_thread_diameter: FittedThread | None = None,
) -> Result:
    """Cone, thread and nut of a pintle or rudder axle.

    The sizes are least values. The cone passes if it is at least one diameter long and no steeper than 1:10 on the
    diameter; its wide end has the pintle's diameter.
    """
    require(least_cone_diameter < pintle_diameter, "least_cone_diameter", "must be less than the pintle's diameter")
    taper = step("taper", "K", (pintle_diameter - least_cone_diameter) / cone_length)
    thread = step("thread_diameter", "d_t", 0.8 * least_cone_diameter, "cm")
    used = thread if fitted_thread_diameter is None else at_least(fitted_thread_diameter, thread)
    return outputs(
        thread_diameter=thread,
        nut_diameter=step("nut_diameter", "d_n", 1.5 * used, "cm"),
        nut_height=step("nut_height", "h_n", 0.6 * used, "cm"),
        taper=taper,
        passes=verdict("passes", all_of(not_below(cone_length, pintle_diameter), not_above(taper, 0.1))),
    )


@calculation("2.6.3", "2.6")
def rudder_pintle_bearing_height(*, bearing_diameter: BearingDiameter, bush_height: BushHeight) -> Result:
    """Check of the height of a pintle's bearing against its diameter."""
    ratio = step("height_ratio", "l_7/d′_4", bush_height / bearing_diameter)
    return outputs(height_ratio=ratio, passes=verdict("passes", all_of(not_below(ratio, 1), not_above(ratio, 1.3))))


@calculation("2.6.4", "2.6.3")
def rudder_gudgeon_wall(
    *,
    pintle_diameter: PintleDiameter,
    bearing_diameter: BearingDiameter,
    bush_height: BushHeight,
    pintle_yield_strength: PintleYield,
    pintle_tensile_strength: PintleTensile,
    gudgeon_yield_strength: GudgeonYield,
    gudgeon_tensile_strength: GudgeonTensile,
    cone_compliant: ConeCompliant = False,
) -> Result:
    """Least wall of a gudgeon, outside the bore for the bush.

    The thinner wall is for a pintle of 20 cm or more without its liner, if every condition of the clause holds.
    """
    require(bearing_diameter >= pintle_diameter, "bearing_diameter", "must be at least the diameter without liner")
    bearing = rudder_pintle_bearing_height(bearing_diameter=bearing_diameter, bush_height=bush_height)
    pintle = counted_yield("pintle_design_yield", "R_p", pintle_yield_strength, pintle_tensile_strength)
    gudgeon = counted_yield("gudgeon_design_yield", "R_g", gudgeon_yield_strength, gudgeon_tensile_strength)
    ratio = step("yield_ratio", "", pintle / gudgeon)
    if cone_compliant and pintle_diameter >= 20 and bearing.passes and not_below(bearing.height_ratio, ratio):
        reading("vrs.gudgeon_wall_from_pintle")
        share = 0.35
    else:
        share = 0.5
    share = step("wall_factor", "k", share)
    return outputs(gudgeon_wall=step("gudgeon_wall", "t_g", share * pintle_diameter, "cm"), wall_factor=share)


@calculation("2.6.6", "2.7.8", "2.8.1")
def rudder_bearing_surface_pressure(
    *,
    reaction: Reaction,
    bearing_diameter: BearingDiameter,
    bush_height: BushHeight,
    allowable_pressure: AllowablePressure,
) -> Result:
    """Surface pressure in a bearing of a pintle, rudder axle or stock."""
    p = step("surface_pressure", "p", 10 * reaction / (bearing_diameter * bush_height), "MPa")
    return outputs(surface_pressure=p, passes=verdict("passes", not_above(p, allowable_pressure)))
