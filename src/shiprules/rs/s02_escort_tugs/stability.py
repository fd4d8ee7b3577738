"""Section 2.2.2: stability and freeboard while escorting."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated

from shiprules.core import (
    PI,
    Flag,
    Items,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    least,
    not_above,
    not_below,
    outputs,
    procedure,
    require,
    step,
    verdict,
)
from shiprules.mechanics import lever_curves

AreaA = Annotated[
    float,
    Number(
        "A",
        "m rad",
        "Righting lever area from θ_e to 20°",
        least=0,
        most=5,
        usual=(0.03, 0.2),
        example=0.095,
        help="Down to the axis, not only the part above the heeling lever.",
    ),
]
AreaB = Annotated[
    float,
    Number("B", "m rad", "Heeling lever area from θ_e to 20°", least=0, most=5, usual=(0.02, 0.15), example=0.065),
]
AreaC = Annotated[
    float,
    Number(
        "C",
        "m rad",
        "Righting lever area from upright to θ_d",
        least=0,
        most=10,
        usual=(0.15, 0.7),
        example=0.42,
        help="θ_d is the second crossing of the two curves or the down-flooding angle, whichever is less.",
    ),
]
AreaD = Annotated[
    float,
    Number("D", "m rad", "Heeling lever area from upright to θ_d", least=0, most=10, usual=(0.1, 0.5), example=0.28),
]
Heel = Annotated[
    float,
    Number("θ_e", "deg", "Heel at the first crossing of the two curves", least=0, most=90, usual=(4, 20), example=9.5),
]
HeelingLever = Annotated[
    float,
    Number(
        "l_h",
        "m",
        "Greatest escort heeling lever",
        above=0,
        most=5,
        usual=(0.15, 0.55),
        example=0.35,
        help="From trials, model tests or calculation, for this loading and speed. Constant with heel.",
    ),
]
FloodingAngle = Annotated[
    float, Number("θ_f", "deg", "Down-flooding angle", above=0, most=180, usual=(25, 70), example=48)
]
Length = Annotated[float, Number("L", "m", "Length of the tug", above=0, most=200, usual=(20, 60), example=34)]
Freeboard = Annotated[
    float, Number("f", "m", "Freeboard at the stern, on the centreline", least=0, most=15, usual=(0.1, 2), example=0.9)
]
CargoHolds = Annotated[bool, Flag("The tug has cargo holds")]
Angles = Annotated[
    Sequence[float],
    Items(
        Number("θ", "deg", "Heel", least=0, most=180, usual=(0, 80), example=10),
        group="point",
        example=(0, 10, 20, 30, 40, 50, 60, 70),
    ),
]
Levers = Annotated[
    Sequence[float],
    Items(
        Number("GZ", "m", "Righting lever", least=-10, most=10, usual=(0, 1), example=0.4),
        group="point",
        example=(0, 0.38, 0.66, 0.76, 0.72, 0.58, 0.38, 0.14),
    ),
]


@calculation("2.2.2.1", "2.2")
def escort_loading_conditions(*, cargo_holds: CargoHolds) -> Result:
    """Number of loading conditions in which an escort tug's stability is checked.

    Deepest with full stores, lightest with 10 %, and one with 50 %. Holds add full cargo with full and 10 % stores.
    """
    return outputs(condition_count=step("condition_count", "n", 5 if cargo_holds else 3))


@calculation("2.2.2.3")
def escort_stability(
    *,
    righting_area_to_20: AreaA,
    heeling_area_to_20: AreaB,
    righting_area_to_limit: AreaC,
    heeling_area_to_limit: AreaD,
    equilibrium_heel: Heel,
) -> Result:
    """Stability criteria of an escort tug, from known areas."""
    a = step("required_area_to_20", "A_min", 1.25 * heeling_area_to_20, "m rad")
    c = step("required_area_to_limit", "C_min", 1.4 * heeling_area_to_limit, "m rad")
    first = verdict("area_to_20_passes", not_below(righting_area_to_20, a))
    second = verdict("area_to_limit_passes", not_below(righting_area_to_limit, c))
    heel = verdict("heel_passes", not_above(equilibrium_heel, 15))
    return outputs(
        passes=verdict("passes", all_of(first, second, heel)),
        required_area_to_20=a,
        required_area_to_limit=c,
        area_to_20_passes=first,
        area_to_limit_passes=second,
        heel_passes=heel,
    )


@calculation("2.2.2.3", "2.2.2.5.5")
def escort_stability_from_curve(
    *, heel_angles: Angles, righting_levers: Levers, heeling_lever: HeelingLever, flooding_angle: FloodingAngle
) -> Result:
    """Stability criteria of an escort tug, from her righting levers.

    The curve is straight between its points. It starts upright and must reach both 20° and θ_d.
    Areas A and B are zero if the equilibrium heel is 20° or more.
    """
    require(len(heel_angles) >= 2, "heel_angles", "must hold at least two angles")
    require(heel_angles[0] <= 0, "heel_angles", "must start at 0°")
    for earlier, later in pairwise(heel_angles):
        require(later > earlier, "heel_angles", "must increase")
    require(heel_angles[-1] >= 20, "heel_angles", "must reach 20°")
    require(righting_levers[0] < heeling_lever, "righting_levers", "must start below the heeling lever")
    first, second = procedure(
        "crossings of the lever curves", lever_curves.crossings, heel_angles, righting_levers, heeling_lever
    )
    require(first >= 0, "heeling_lever", "exceeds every righting lever: the tug has no equilibrium, and fails")
    theta_e = step("equilibrium_heel", "θ_e", first, "deg")
    require(flooding_angle > theta_e, "flooding_angle", "must exceed the equilibrium heel, or the tug floods and fails")
    theta_d = step("limit_angle", "θ_d", least(second, flooding_angle) if second >= 0 else flooding_angle, "deg")
    require(not_above(theta_d, heel_angles[-1]), "heel_angles", "must reach the second crossing or the flooding angle")
    a = procedure("area under GZ", lever_curves.area, heel_angles, righting_levers, theta_e, 20) * PI / 180
    a = step("righting_area_to_20", "A", at_least(a, 0), "m rad")
    b = step("heeling_area_to_20", "B", heeling_lever * at_least(20 - theta_e, 0) * PI / 180, "m rad")
    c = procedure("area under GZ", lever_curves.area, heel_angles, righting_levers, 0, theta_d) * PI / 180
    c = step("righting_area_to_limit", "C", at_least(c, 0), "m rad")
    d = step("heeling_area_to_limit", "D", heeling_lever * theta_d * PI / 180, "m rad")
    check = escort_stability(
        righting_area_to_20=a,
        heeling_area_to_20=b,
        righting_area_to_limit=c,
        heeling_area_to_limit=d,
        equilibrium_heel=theta_e,
    )
    return outputs(
        passes=check.passes,
        equilibrium_heel=theta_e,
        limit_angle=theta_d,
        righting_area_to_20=a,
        heeling_area_to_20=b,
        righting_area_to_limit=c,
        heeling_area_to_limit=d,
    )


@calculation("2.2.2.4")
def escort_stern_freeboard(*, length: Length, freeboard: Freeboard) -> Result:
    """Least stern freeboard of an escort tug."""
    required = step("required_freeboard", "f_min", 0.005 * length, "m")
    return outputs(required_freeboard=required, passes=verdict("passes", not_below(freeboard, required)))
