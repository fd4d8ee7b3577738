"""Sections 13.3.4 and 13.3.5.4: the loads from the anchor wire."""

from typing import Annotated

from shiprules.core import (
    Number,
    Result,
    acos,
    at_least,
    at_most,
    atan,
    calculation,
    cos,
    not_above,
    outputs,
    require,
    sin,
    step,
    tan,
    verdict,
)

Displacement = Annotated[
    float,
    Number(
        "Δ",
        "t",
        "Displacement without the wire's vertical load",
        above=0,
        most=100000,
        usual=(3000, 10000),
        example=6500,
    ),
]
Breadth = Annotated[float, Number("B", "m", "Breadth", above=0, most=60, usual=(14, 26), example=20)]
Tension = Annotated[
    float,
    Number("F_p", "t", "Wire tension", least=0, most=3000, usual=(50, 500), example=250, help="In tonnes of force."),
]
DesignTension = Annotated[
    float,
    Number(
        "F_d",
        "t",
        "Design wire tension",
        above=0,
        most=3000,
        usual=(200, 700),
        example=500,
        help="The greater of the winch's greatest pull and its static brake holding force.",
    ),
]
Pull = Annotated[float, Number("B_p", "t", "Continuous bollard pull", above=0, most=1000, usual=(80, 350), example=200)]
Alpha = Annotated[
    float,
    Number("α", "deg", "Horizontal angle of the wire from the centreline", least=0, most=90, usual=(5, 90), example=25),
]
PinHeight = Annotated[
    float,
    Number(
        "h",
        "m",
        "Top of the towing pin above the centre of thrust",
        above=0,
        most=30,
        usual=(4, 11),
        example=7.5,
        help="Or the height of the wire where it is held sideways, on the line from the winch to the stern.",
    ),
]
PinOffset = Annotated[
    float,
    Number("y_0", "m", "Inner side of the pin from the centreline", least=0, most=30, usual=(0.3, 3), example=1.2),
]
PinDistance = Annotated[
    float, Number("x", "m", "Pin forward of the stern", least=0, most=100, usual=(1, 6), example=3.0)
]
Heel = Annotated[float, Number("θ", "deg", "Heel", least=0, most=90, usual=(0, 60), example=10)]
Yield = Annotated[float, Number("R_eH", "N/mm2", "Yield strength", above=0, most=1500, usual=(235, 690), example=355)]
Stress = Annotated[
    float,
    Number(
        "σ",
        "N/mm2",
        "Stress under the design load",
        least=0,
        most=3000,
        usual=(100, 400),
        example=260,
        help="The load is that of 5.4.2.2 of Part III.",
    ),
]


@calculation("13.3.4.1", "13.3")
def anchor_handling_gear_stress(*, yield_strength: Yield, stress: Stress) -> Result:
    """Allowable stress in shark jaws, towing pins and stern rollers."""
    allowed = step("allowable_stress", "σ_a", 0.8 * yield_strength, "N/mm2")
    return outputs(allowable_stress=allowed, passes=verdict("passes", not_above(stress, allowed)))


@calculation("13.3.5.4")
def anchor_handling_heeling_lever(
    *,
    displacement: Displacement,
    breadth: Breadth,
    bollard_pull: Pull,
    horizontal_angle: Alpha,
    pin_height: PinHeight,
    pin_offset: PinOffset,
    pin_distance_from_stern: PinDistance,
    towline_tension: Tension,
    heel_angle: Heel,
    design_tension: DesignTension | None = None,
) -> Result:
    """Heeling lever from the anchor wire.

    The lower bound on β lapses where its cosine would exceed 1. A tension above the design tension is refused.
    """
    require(pin_offset <= breadth / 2, "pin_offset", "must not exceed half the breadth")
    if design_tension is not None:
        require(towline_tension <= design_tension, "towline_tension", "must not exceed the design tension")
    f_p, alpha, h = towline_tension, horizontal_angle, pin_height
    if alpha < 90:
        y = at_most(pin_offset + pin_distance_from_stern * tan(alpha), breadth / 2)
    else:
        y = breadth / 2 if pin_distance_from_stern > 0 else pin_offset
    y = step("wire_offset", "y", y, "m")
    beta = step("worst_vertical_angle", "β_0", atan(y / (h * sin(alpha))) if alpha > 0 else 90.0, "deg")
    if f_p * cos(alpha) > 1.5 * bollard_pull:
        beta = at_least(
            beta, step("least_vertical_angle", "β_min", acos(1.5 * bollard_pull / (f_p * cos(alpha))), "deg")
        )
    beta = step("vertical_angle", "β", beta, "deg")
    f_v = step("vertical_load", "F_v", f_p * sin(beta), "t")
    moment = step("heeling_moment", "M_AH", f_p * (h * sin(alpha) * cos(beta) + y * sin(beta)), "t m")
    loaded = step("loaded_displacement", "Δ_2", displacement + f_v, "t")
    lever = step("heeling_lever", "HL_θ", moment / loaded * cos(heel_angle), "m")
    return outputs(heeling_lever=lever, vertical_angle=beta, vertical_load=f_v, heeling_moment=moment)
