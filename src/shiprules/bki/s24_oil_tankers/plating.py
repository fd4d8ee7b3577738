"""Sections 24.A.12, 24.C, 24.D and 24.F.2: least scantlings of plating, bulkheads and the fore body."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, Depth, Draught, Length, MaterialFactor, Spacing
from shiprules.bki.s12_tanks.plating import MINIMUM_CAPS, minimum_tank_thickness
from shiprules.core import (
    Flag,
    Number,
    Result,
    all_of,
    at_least,
    at_most,
    calculation,
    not_above,
    not_below,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)

from .quantities import BottomThickness, DeckThickness, FittedThickness, ShearStress

BallastDraught = Annotated[
    float, Number("T_b", "m", "Draught at the ballast waterline", above=0, most=40, usual=(2, 10), example=5)
]
WebSpacing = Annotated[
    float, Number("e", "m", "Spacing of the transverse web frames", above=0, most=20, usual=(2, 6), example=3.6)
]
SideThickness = Annotated[
    float, Number("t", "mm", "Side shell thickness otherwise required", above=0, most=100, usual=(8, 25), example=12)
]
Longitudinal = Annotated[bool, Flag("The berthing zone is stiffened longitudinally")]
SupportForce = Annotated[
    float,
    Number(
        "F", "kN", "Support force of the stiffener at the girder", least=0, most=20_000, usual=(20, 600), example=180
    ),
]
ConnectionArea = Annotated[
    float,
    Number("A_s", "cm2", "Shear area of its connection to the web", above=0, most=2000, usual=(5, 80), example=24),
]
BulkheadArea = Annotated[
    float, Number("A", "m2", "Area of the bulkhead", above=0, most=5000, usual=(30, 600), example=120)
]
FloorDepth = Annotated[
    float, Number("h", "mm", "Depth of the plate floors", above=0, most=6000, usual=(600, 2500), example=1400)
]


@calculation("24.A.12.1", "24.A.12.2", "24.A.12.3", example={"length": 140})
def tanker_minimum_thickness(*, length: Length, material_factor: MaterialFactor) -> Result:
    """Minimum thicknesses in an oil tanker's cargo area and peaks.

    Primary members are longitudinal strength members, girders and bulkheads in cargo and ballast tanks; secondary
    ones are local stiffeners. The void space value serves pump rooms, cofferdams and the forepeak too. The side
    shell takes the greater of its own minimum and the primary one, without the berthing zone's increase.
    """
    primary = cargo_area_minimum(length)
    secondary = step("secondary_member_thickness", "t_sec", at_most(primary, 9.0), "mm")
    tank = minimum_tank_thickness(length=length, tank_type="other").minimum_thickness
    void = step("void_space_thickness", "t_void", at_most(tank, 11.0), "mm", clause="24.A.12.2")
    aft = step(
        "aft_peak_thickness", "t_aft", at_most(tank, MINIMUM_CAPS["dry_cargo_ship_ballast"]), "mm", clause="24.A.12.2"
    )
    side = step(
        "side_shell_thickness", "t_side", at_least(sqrt(length * material_factor), primary), "mm", clause="24.A.12.3"
    )
    return outputs(
        primary_member_thickness=primary,
        secondary_member_thickness=secondary,
        void_space_thickness=void,
        side_shell_thickness=side,
        aft_peak_thickness=aft,
    )


@calculation("24.A.12.4", example={"breadth": 27, "draught": 8.5, "longitudinally_stiffened": True})
def tanker_berthing_zone(
    *,
    breadth: Breadth,
    draught: Draught,
    ballast_draught: BallastDraught,
    spacing: Spacing,
    web_frame_spacing: WebSpacing,
    side_thickness: SideThickness,
    longitudinally_stiffened: Longitudinal,
) -> Result:
    """Side shell thickness in a tanker's berthing zone, and the zone's extent.

    The edges are heights above the base line. Lengthwise the zone runs wherever the ship is broader than the
    limiting breadth. The rule's web frame spacing of about 3.3 m is taken as exact.
    """
    require(ballast_draught <= draught, "ballast_draught", "must not exceed the load draught")
    increase = step("increase", "Δ", 10 * spacing if longitudinally_stiffened and web_frame_spacing > 3.3 else 0.0, "%")
    return outputs(
        thickness=step("thickness", "t_b", side_thickness * (1 + increase / 100), "mm"),
        increase=increase,
        lower_edge=step("lower_edge", "z_1", at_least(ballast_draught - 0.3, 0), "m"),
        upper_edge=step("upper_edge", "z_2", draught + 0.3, "m"),
        limiting_breadth=step("limiting_breadth", "B_z", 0.95 * breadth, "m"),
    )


def cargo_area_minimum(length: float) -> float:
    """The minimum of 24.A.12.1 for primary members, which is the same for every steel."""
    return step("primary_member_thickness", "t_prim", 6.5 + 0.02 * at_most(length, 250), "mm", clause="24.A.12.1")


@calculation("24.C.1.2", example={"length": 140, "depth": 12})
def tanker_bulkhead_strakes(
    *, length: Length, depth: Depth, deck_thickness: DeckThickness, bottom_thickness: BottomThickness
) -> Result:
    """Least width and thickness of a longitudinal bulkhead's top and bottom strakes.

    The minimum of 24.A.12.1 is included. The tank pressure may ask for more, by Section 12.
    """
    minimum = cargo_area_minimum(length)
    return outputs(
        top_strake_thickness=step("top_strake_thickness", "t_top", at_least(0.75 * deck_thickness, minimum), "mm"),
        bottom_strake_thickness=step(
            "bottom_strake_thickness", "t_bot", at_least(0.75 * bottom_thickness, minimum), "mm"
        ),
        strake_width=step("strake_width", "b", 0.1 * depth, "m"),
    )


@calculation("24.C", example={"length": 140})
def tanker_oiltight_bulkhead_check(
    *,
    length: Length,
    material_factor: MaterialFactor,
    thickness: FittedThickness,
    support_force: SupportForce,
    connection_area: ConnectionArea,
) -> Result:
    """Check of an oiltight bulkhead's minimum thickness and its stiffeners' connection to a girder.

    Its scantlings under pressure come from Section 12.
    """
    minimum = cargo_area_minimum(length)
    tau = step("shear_stress", "τ", 10 * support_force / connection_area, "N/mm2", clause="24.C.1.4")
    limit = step("permissible_shear_stress", "τ_perm", 100 / material_factor, "N/mm2", clause="24.C.1.4")
    met = verdict("passes", all_of(not_below(thickness, minimum), not_above(tau, limit)))
    return outputs(passes=met, primary_member_thickness=minimum, shear_stress=tau, permissible_shear_stress=limit)


@calculation("24.D", example={"length": 140})
def tanker_swash_bulkhead(
    *,
    length: Length,
    material_factor: MaterialFactor,
    bulkhead_area: BulkheadArea,
    thickness: FittedThickness,
    shear_stress: ShearStress,
) -> Result:
    """Approximate area of perforation in a swash bulkhead, and a check of its thickness and shear stress.

    Buckling is examined separately.
    """
    holes = step("perforation_area", "A_p", 0.2 * bulkhead_area, "m2", clause="24.D.1.1")
    minimum = cargo_area_minimum(length)
    limit = step("permissible_shear_stress", "τ_perm", 100 / material_factor, "N/mm2", clause="24.D.2.1")
    met = verdict("passes", all_of(not_below(thickness, minimum), not_above(shear_stress, limit)))
    return outputs(perforation_area=holes, primary_member_thickness=minimum, permissible_shear_stress=limit, passes=met)


@calculation("24.F.2")
def tanker_fore_body_girder(*, floor_depth: FloorDepth, floor_thickness: FittedThickness) -> Result:
    """Least size of the intercostal side girders that carry every second bottom longitudinal forward."""
    return outputs(
        girder_depth=step("girder_depth", "h_g", floor_depth / 2, "mm"),
        girder_thickness=step("girder_thickness", "t_g", floor_thickness, "mm"),
        flange_width=step("flange_width", "b_f", 75, "mm"),
    )
