"""Section 13.3.5: stability while handling anchors."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated

from shiprules.core import (
    Flag,
    Items,
    Number,
    Result,
    all_of,
    any_of,
    calculation,
    greatest,
    least,
    not_above,
    not_below,
    notice,
    outputs,
    procedure,
    require,
    step,
    verdict,
)

from . import lever_method
from .anchor_wire import (
    Alpha,
    Breadth,
    DesignTension,
    Displacement,
    PinDistance,
    PinHeight,
    PinOffset,
    Pull,
    anchor_handling_heeling_lever,
)
from .quantities import Length

Angles = Annotated[
    Sequence[float],
    Items(
        Number("θ", "deg", "Heel", least=0, most=90, usual=(0, 80), example=10),
        group="point",
        example=(0, 10, 20, 30, 40, 50, 60, 70),
    ),
]
Levers = Annotated[
    Sequence[float],
    Items(
        Number(
            "GZ",
            "m",
            "Righting lever, with the wire's vertical load at the stern",
            least=-10,
            most=10,
            usual=(0, 1),
            example=0.4,
        ),
        group="point",
        example=(0, 0.26, 0.46, 0.52, 0.48, 0.36, 0.18, -0.04),
    ),
]
Upright = Annotated[
    float, Number("HL_0", "m", "Heeling lever when upright", least=0, most=3000, usual=(0.05, 0.3), example=0.154)
]
Flooding = Annotated[float, Number("θ_f", "deg", "Down-flooding angle", above=0, most=90, usual=(30, 65), example=45)]
DeckEdge = Annotated[
    float, Number("θ_de", "deg", "Angle at which the deck edge immerses", above=0, most=90, usual=(6, 20), example=11)
]
Freeboard = Annotated[
    float,
    Number(
        "f",
        "m",
        "Stern freeboard on the centreline, without the wire's load",
        least=0,
        most=15,
        usual=(0.8, 2.5),
        example=1.7,
    ),
]
Sinkage = Annotated[
    float,
    Number(
        "c",
        "m/t",
        "Loss of stern freeboard for each tonne at the stern",
        least=0,
        most=1,
        usual=(0.001, 0.005),
        example=0.0025,
        help="From the hydrostatics: sinkage and trim together.",
    ),
]
Vertical = Annotated[
    float, Number("F_v", "t", "Vertical load of the wire", least=0, most=3000, usual=(0, 400), example=160)
]
Stuck = Annotated[bool, Flag("Retrieving a stuck anchor, on station above it with little or no speed")]


@calculation("13.3.5.3.4")
def anchor_handling_stern_freeboard(
    *, length: Length, stern_freeboard: Freeboard, stern_sinkage: Sinkage, vertical_load: Vertical
) -> Result:
    """Stern freeboard under the anchor wire.

    Less may be accepted for retrieving a stuck anchor, with precautions in the operation plan.
    """
    required = step("required_freeboard", "f_min", 0.005 * length, "m")
    left = step("loaded_freeboard", "f_2", stern_freeboard - stern_sinkage * vertical_load, "m")
    return outputs(
        required_freeboard=required, loaded_freeboard=left, passes=verdict("passes", not_below(left, required))
    )


def check_curve(angles: Sequence[float], levers: Sequence[float], flooding_angle: float) -> None:
    require(len(angles) >= 2, "heel_angles", "must hold at least two angles")
    require(angles[0] <= 0, "heel_angles", "must start at 0°")
    for earlier, later in pairwise(angles):
        require(later > earlier, "heel_angles", "must increase")
    require(levers[0] <= 0, "righting_levers", "must not start above zero")
    require(greatest(*levers) > 0, "righting_levers", "must include a positive lever")
    require(
        any_of(angles[-1] >= flooding_angle, levers[-1] <= 0),
        "heel_angles",
        "must reach the flooding angle or the end of stability",
    )


@calculation("13.3.5.3", "13.3.5.3.1", "13.3.5.3.2", "13.3.5.3.3")
def anchor_handling_stability(
    *,
    heel_angles: Angles,
    righting_levers: Levers,
    flooding_angle: Flooding,
    deck_edge_angle: DeckEdge,
    upright_heeling_lever: Upright,
) -> Result:
    """Residual area, residual lever and heel under the anchor wire.

    The righting levers are joined by straight lines; the heeling lever falls as the cosine of the heel. Flooding cuts
    off the area only. The stern freeboard is a separate calculation.
    """
    check_curve(heel_angles, righting_levers, flooding_angle)
    heel, area, lever = procedure(
        "comparison of the lever curves",
        lever_method.residual,
        heel_angles,
        righting_levers,
        upright_heeling_lever,
        flooding_angle,
    )
    require(heel >= 0, "upright_heeling_lever", "exceeds the righting levers: the ship has no equilibrium, and fails")
    heel = step("equilibrium_heel", "θ_e", heel, "deg")
    area = step("residual_area", "A", area, "m rad", clause="13.3.5.3.1")
    lever = step("residual_lever", "GZ_res", lever, "m", clause="13.3.5.3.2")
    half = procedure("angle of half the greatest lever", lever_method.half_lever_angle, heel_angles, righting_levers)
    half = step("half_lever_angle", "θ_h", half, "deg", clause="13.3.5.3.3")
    allowed = step("allowable_heel", "θ_max", least(half, deck_edge_angle, 15), "deg", clause="13.3.5.3.3")
    passes = verdict("passes", all_of(not_below(area, 0.07), not_below(lever, 0.2), not_above(heel, allowed)))
    return outputs(
        passes=passes, equilibrium_heel=heel, allowable_heel=allowed, residual_area=area, residual_lever=lever
    )


def greatest_tension(
    displacement: Displacement,
    breadth: Breadth,
    bollard_pull: Pull,
    horizontal_angle: Alpha,
    pin_height: PinHeight,
    pin_offset: PinOffset,
    pin_distance_from_stern: PinDistance,
    heel_angles: Angles,
    righting_levers: Levers,
    flooding_angle: Flooding,
    deck_edge_angle: DeckEdge,
    design_tension: float,
    length: float,
    stern_freeboard: float,
    stern_sinkage: float,
) -> float:
    """Zero if the criteria fail even with a slack wire."""

    def passes(tension: float) -> bool:
        wire = anchor_handling_heeling_lever(
            displacement=displacement,
            breadth=breadth,
            bollard_pull=bollard_pull,
            horizontal_angle=horizontal_angle,
            pin_height=pin_height,
            pin_offset=pin_offset,
            pin_distance_from_stern=pin_distance_from_stern,
            towline_tension=tension,
            heel_angle=0,
        )
        if lever_method.residual(heel_angles, righting_levers, wire.heeling_lever, flooding_angle)[0] < 0:
            return False
        stern = anchor_handling_stern_freeboard(
            length=length,
            stern_freeboard=stern_freeboard,
            stern_sinkage=stern_sinkage,
            vertical_load=wire.vertical_load,
        )
        return bool(
            stern.passes
            and anchor_handling_stability(
                heel_angles=heel_angles,
                righting_levers=righting_levers,
                flooding_angle=flooding_angle,
                deck_edge_angle=deck_edge_angle,
                upright_heeling_lever=wire.heeling_lever,
            ).passes
        )

    return design_tension if passes(design_tension) else lever_method.boundary(passes, 0.0, design_tension)


@calculation("13.3.5.8", "13.3.5.9")
def anchor_handling_permissible_tension(
    *,
    displacement: Displacement,
    breadth: Breadth,
    bollard_pull: Pull,
    horizontal_angle: Alpha,
    pin_height: PinHeight,
    pin_offset: PinOffset,
    pin_distance_from_stern: PinDistance,
    heel_angles: Angles,
    righting_levers: Levers,
    flooding_angle: Flooding,
    deck_edge_angle: DeckEdge,
    design_tension: DesignTension,
    length: Length,
    stern_freeboard: Freeboard,
    stern_sinkage: Sinkage,
    stuck_anchor: Stuck = False,
) -> Result:
    """Permissible wire tension at one wire angle.

    The greatest tension, up to the design tension, that meets all four criteria of 13.3.5.3; zero if none does.
    The righting levers and the flooding and deck edge angles are held as given while the tension is varied.
    A stuck anchor frees the angle only: the lower stern freeboard that RS may then accept is not used.
    """
    if not stuck_anchor:
        require(
            horizontal_angle >= 5, "horizontal_angle", "must be at least 5° unless a stuck anchor is being retrieved"
        )
    require(pin_offset <= breadth / 2, "pin_offset", "must not exceed half the breadth")
    check_curve(heel_angles, righting_levers, flooding_angle)
    notice(
        "Confirm that the righting levers and limiting angles are those with the resulting vertical load at the stern."
    )
    found = procedure(
        "search for the greatest passing tension",
        greatest_tension,
        displacement,
        breadth,
        bollard_pull,
        horizontal_angle,
        pin_height,
        pin_offset,
        pin_distance_from_stern,
        heel_angles,
        righting_levers,
        flooding_angle,
        deck_edge_angle,
        design_tension,
        length,
        stern_freeboard,
        stern_sinkage,
    )
    tension = step("permissible_tension", "F_p", found, "t")
    wire = anchor_handling_heeling_lever(
        displacement=displacement,
        breadth=breadth,
        bollard_pull=bollard_pull,
        horizontal_angle=horizontal_angle,
        pin_height=pin_height,
        pin_offset=pin_offset,
        pin_distance_from_stern=pin_distance_from_stern,
        towline_tension=tension,
        heel_angle=0,
    )
    full = step(
        "design_tension_allowed", "", not_below(tension, design_tension), label="The full design tension is allowed"
    )
    return outputs(permissible_tension=tension, vertical_load=wire.vertical_load, design_tension_allowed=full)
