"""Sections 24.A.1 and 24.A.3: scope, the double hull and the size of cargo tanks."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, Length, SelfPropelled
from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    at_least,
    at_most,
    calculation,
    clamp,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    require,
    step,
)

from .quantities import Deadweight, Flashpoint

DoubleHull = Annotated[bool, Flag("Double hull oil or product tanker")]
Unrestricted = Annotated[bool, Flag("Unrestricted navigation")]
HeatedTo = Annotated[
    float,
    Number(
        "T_c",
        "degC",
        "Temperature to which the cargo is heated",
        least=0,
        most=400,
        usual=(20, 100),
        example=50,
        help="Leave it out for unheated cargo.",
    ),
]
TankVolume = Annotated[
    float,
    Number("V", "m3", "Capacity of the largest cargo tank", above=0, most=100_000, usual=(100, 3000), example=1900),
]
LoadLineLength = Annotated[
    float, Number("L_C", "m", "Load line length", above=0, most=500, usual=(24, 150), example=88, help="From 1.H.2.2.")
]
SideDistance = Annotated[
    float,
    Number(
        "b_i",
        "m",
        "Least distance from the side to the tank",
        least=0,
        most=50,
        usual=(0, 5),
        example=1,
        help="Square to the centreline, at the summer load line.",
    ),
]
TankLength = Annotated[float, Number("ℓ_t", "m", "Length of the tank", above=0, most=150, usual=(5, 40), example=16)]
TankBreadth = Annotated[float, Number("b_t", "m", "Breadth of the tank", above=0, most=100, usual=(4, 30), example=12)]
BoundaryHeight = Annotated[
    float, Number("z", "m", "Height above the base line", least=0, most=60, usual=(0, 8), example=3.5)
]
TankArrangement = Annotated[
    str,
    Choice(
        "Longitudinal bulkheads within the cargo tanks",
        {
            "no_bulkhead": "None",
            "one_bulkhead": "One",
            "centre_tank": "Two or more: centre tank, no centreline bulkhead",
            "centre_tank_with_centreline_bulkhead": "Two or more: centre tank, with a centreline bulkhead",
            "wing_tank": "Two or more: wing tank",
        },
    ),
]


@calculation(
    "24.A.1", example={"length": 140, "double_hull": True, "self_propelled": True, "unrestricted_navigation": True}
)
def tanker_rule_scope(
    *,
    length: Length,
    flashpoint: Flashpoint,
    double_hull: DoubleHull,
    self_propelled: SelfPropelled,
    unrestricted_navigation: Unrestricted,
    heating_temperature: HeatedTo | None = None,
) -> Result:
    """Which parts of Section 24 apply to a tanker.

    Volume XVII, where it applies, replaces 24.B to 24.F. Special consideration is for a cargo with a flashpoint
    above 60 °C that is heated to within 15 °C of it.
    """
    safety = step("safety_requirements_apply", "", not_above(flashpoint, 60), clause="24.A.1.7")
    common = step(
        "volume_xvii_applies",
        "",
        all_of(not_below(length, 150), double_hull, self_propelled, unrestricted_navigation),
        label="Volume XVII applies",
        clause="24.A.1.1",
    )
    hot = False
    if heating_temperature is not None and flashpoint > 60:
        reading("bki.tanker_heating_margin")
        hot = flashpoint - heating_temperature < 15
    special = step("special_consideration", "", hot, clause="24.A.1.7")
    return outputs(safety_requirements_apply=safety, volume_xvii_applies=common, special_consideration=special)


@calculation("24.A.3.1", "24.A.3.3.2")
def tanker_double_hull_required(*, deadweight: Deadweight, tank_volume: TankVolume) -> Result:
    """Whether an oil tanker needs a double bottom and double sides.

    The alternative designs that MARPOL accepts (24.A.3.2.5) are not considered.
    """
    bottom = step("double_bottom_required", "", not_below(deadweight, 600))
    sides = step(
        "double_side_required",
        "",
        all_of(bottom, any_of(not_below(deadweight, 5000), tank_volume > 700)),
        clause="24.A.3.3.2",
    )
    return outputs(double_bottom_required=bottom, double_side_required=sides)


@calculation("24.A.3.2.2", "24.A.3.2.3", "24.A.3.2.4", "24.A.3.3.1", "24.A.3.3.2", example={"breadth": 27})
def tanker_double_hull(*, deadweight: Deadweight, breadth: Breadth) -> Result:
    """Least width of the double side and height of the double bottom.

    Both run square to the shell, from its moulded line. Below 5000 t the width is the one that allows cargo tanks
    of more than 700 m³. The clearance is from the bottom of a suction well to the bottom shell.
    """
    if deadweight >= 5000:
        w = step("double_side_width", "w", clamp(0.5 + deadweight / 20000, 1.0, 2.0), "m")
        h = step("double_bottom_height", "h", clamp(breadth / 15, 1.0, 2.0), "m", clause="24.A.3.2.3")
    else:
        w = step("double_side_width", "w", at_least(0.4 + 2.4 * deadweight / 20000, 0.76), "m", clause="24.A.3.3.2")
        h = step("double_bottom_height", "h", at_least(breadth / 15, 0.76), "m", clause="24.A.3.3.1")
    if deadweight < 600:
        notice("Below 600 t deadweight no double hull is required.", clause="24.A.3.1.1")
    well = step("suction_well_clearance", "h_w", 0.5 * h, "m", clause="24.A.3.2.4")
    return outputs(double_side_width=w, double_bottom_height=h, suction_well_clearance=well)


@calculation("24.A.3.2.3", example={"breadth": 27})
def tanker_bilge_clearance(*, deadweight: Deadweight, breadth: Breadth, z: BoundaryHeight) -> Result:
    """Least distance from shell to cargo tank at the turn of bilge.

    For tankers of 5000 t deadweight and above: h up to 1.5 h above the base line, and w higher up.
    """
    require(
        deadweight >= 5000,
        "deadweight",
        "must be 5000 t or more; below that the boundary runs parallel to the flat bottom",
    )
    hull = tanker_double_hull(deadweight=deadweight, breadth=breadth)
    level = step("transition_height", "z_t", 1.5 * hull.double_bottom_height, "m")
    distance = hull.double_bottom_height if not_above(z, level) else hull.double_side_width
    return outputs(clearance=step("clearance", "d", distance, "m"), transition_height=level)


@calculation("24.A.3.2.6", example={"breadth": 27})
def tanker_pump_room_double_bottom(*, deadweight: Deadweight, breadth: Breadth) -> Result:
    """Least height of the cargo pump room's double bottom above the base line."""
    require(deadweight >= 5000, "deadweight", "must be 5000 t or more for this clause to apply")
    h = tanker_double_hull(deadweight=deadweight, breadth=breadth).double_bottom_height
    return outputs(pump_room_bottom_height=step("pump_room_bottom_height", "h_p", h, "m"))


@calculation("Table 24.1", "24.A.3.4", example={"deadweight": 3500, "breadth": 15})
def tanker_cargo_tank_length(
    *,
    deadweight: Deadweight,
    load_line_length: LoadLineLength,
    breadth: Breadth,
    side_distance: SideDistance,
    arrangement: TankArrangement,
) -> Result:
    """Greatest length of a cargo tank, between oiltight bulkheads, below 5000 t deadweight."""
    require(deadweight < 5000, "deadweight", "must be below 5000 t; for larger tankers see MARPOL Annex I")
    require(2 * side_distance < breadth, "side_distance", "must be less than half the breadth")
    if arrangement == "no_bulkhead":
        share = at_most(side_distance / (2 * breadth) + 0.1, 0.2)
    elif arrangement == "one_bulkhead":
        share = at_most(side_distance / (4 * breadth) + 0.15, 0.2)
    elif arrangement == "wing_tank" or not_below(side_distance / breadth, 0.2):
        share = 0.2
    elif arrangement == "centre_tank":
        reading("bki.tanker_centre_tank_length")
        share = side_distance / (2 * breadth) + 0.1
    else:
        share = side_distance / (4 * breadth) + 0.15
    tabulated = step("tabulated_length", "ℓ_ct", share * load_line_length, "m")
    allowed = step("permissible_length", "ℓ_max", at_least(tabulated, 10), "m", clause="24.A.3.4.1")
    return outputs(permissible_length=allowed, tabulated_length=tabulated)


@calculation("24.A.3.4", "24.A.3.4.2", example={"length": 140, "breadth": 27})
def tanker_resonance_check_required(
    *, length: Length, breadth: Breadth, tank_length: TankLength, tank_breadth: TankBreadth
) -> Result:
    """Whether a partly filled cargo tank must be examined for resonance by 12.C.1."""
    require(tank_length <= length, "tank_length", "must not exceed the ship's length")
    require(tank_breadth <= breadth, "tank_breadth", "must not exceed the ship's breadth")
    small = all_of(not_above(tank_length, 0.1 * length), not_above(tank_breadth, 0.6 * breadth))
    return outputs(check_required=step("check_required", "", not small, clause="24.A.3.4.2"))
