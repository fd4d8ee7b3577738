"""Sections 7.2 and 7.3: side scuttles, windows and flush deck scuttles."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    LineTable,
    Number,
    Result,
    all_of,
    calculation,
    greatest,
    least,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    sqrt,
    step,
    verdict,
)
from shiprules.vrs.quantities import Breadth, Length, NavigationArea, PassengerShip

from .general import AboveMarginLine, FromForwardPerpendicular

COASTAL = ("R2", "R2-S", "R2-RS", "R3-S", "R3-RS")
SHELTERED = ("R3", "R3-IN")
CLASSES_B_AND_C = ("B-R3-S", "B-R3-RS", "C-R3-S", "C-R3-RS")
CLASS_D = ("D-R3-S", "D-R3-RS")
TUG_AREAS = ("R2", "R2-S", "R2-RS", "R3-S", "R3", "R3-IN")
PASSENGER_AREAS = ("A", "A-R1", "A-R2", "A-R2-S", "A-R2-RS", *CLASSES_B_AND_C, *CLASS_D)

GLASS = {
    kind: LineTable(f"vrs/s07_openings/closures/glass_{kind}.csv", "7.2.2.1", ends="hold_below")
    for kind in ("heavy", "normal", "light")
}

InternationalVoyages = Annotated[bool, Flag("Engaged on international voyages", example=True)]
Tug = Annotated[bool, Flag("Tug")]
FloatingCrane = Annotated[bool, Flag("Floating crane, heeled by its load")]
NearDamageWaterline = Annotated[bool, Flag("Sill is within the margin of 7.2.1.4")]
Cabin = Annotated[bool, Flag("In a cabin or similar space")]
ScuttlePlace = Annotated[
    str,
    Choice(
        "Place",
        {
            "shell": "Shell below the freeboard deck (bulkhead deck of a passenger ship)",
            "first_tier_front": "First tier, front bulkhead",
            "first_tier_other": "First tier, elsewhere",
            "second_tier_forward_front": "Second tier within 0.25 L of the FP, front bulkhead",
            "second_tier_forward_other": "Second tier within 0.25 L of the FP, elsewhere",
            "second_tier_aft_stairway": "Second tier further aft, with direct access to an open stairway down",
        },
    ),
]
ScuttleType = Annotated[str, Choice("Type of scuttle", {"heavy": "Heavy", "normal": "Normal", "light": "Light"})]
DockKind = Annotated[
    str,
    Choice(
        "Place", {"floating_dock": "Outer wall side of a floating dock", "docklift_ship": "Side of a docklift ship"}
    ),
]
SillAboveDamage = Annotated[
    float,
    Number(
        "h",
        "m",
        "Height of the sill above the damage waterline",
        least=-30,
        most=50,
        usual=(0, 1),
        example=0.25,
        help="For a floating crane, above the waterline at the greatest static heel under load.",
    ),
]
SillAboveSubdivision = Annotated[
    float,
    Number(
        "h",
        "m",
        "Height above the deepest subdivision waterline",
        least=0,
        most=50,
        usual=(1, 8),
        example=4.5,
        help="Of the lowest point of a line through the sill, parallel to the bulkhead deck.",
    ),
]
ClearDiameter = Annotated[
    float, Number("d", "mm", "Clear diameter of the glass", above=0, most=2000, usual=(150, 400), example=250)
]
ClearArea = Annotated[
    float, Number("A", "m2", "Clear area of a round or oval opening", above=0, most=20, usual=(0.03, 0.4), example=0.1)
]
WindowLong = Annotated[
    float, Number("a", "m", "Greater clear size of the window", above=0, most=10, usual=(0.6, 1.5), example=0.9)
]
WindowShort = Annotated[
    float, Number("b", "m", "Lesser clear size of the window", above=0, most=10, usual=(0.3, 0.6), example=0.6)
]
WindowPressure = Annotated[
    float,
    Number(
        "p",
        "kPa",
        "Design pressure",
        above=0,
        most=1000,
        usual=(5, 80),
        example=25,
        help="From Part II, 2.12.3, at the middle of the window's height.",
    ),
]
ClearSize = Annotated[
    float, Number("d", "mm", "Largest clear dimension", above=0, most=2000, usual=(100, 300), example=180)
]
GlassThickness = Annotated[
    float, Number("t", "mm", "Thickness of the glass", above=0, most=200, usual=(8, 25), example=15)
]


@calculation("7.2.1.2")
def side_scuttle_sill_height(
    *,
    length: Length,
    breadth: Breadth,
    navigation_area: NavigationArea,
    passenger_ship: PassengerShip = False,
    international_voyages: InternationalVoyages = True,
) -> Result:
    """Least height of a side scuttle's sill above the summer (or summer timber) load waterline.

    It fixes the lowest point of a line parallel to the freeboard deck at side.
    """
    coastal, sheltered = navigation_area in COASTAL, navigation_area in SHELTERED
    floor = 500
    if length < 24 and (sheltered or (coastal and not passenger_ship)):
        reading("vrs.small_ship_scuttle_sill")
        floor = 150 if sheltered else 300
    if (coastal or sheltered) and not international_voyages and not (passenger_ship and length >= 24):
        floor = 0
    fixed = step("fixed_distance", "h_0", floor, "mm")
    return outputs(sill_height=step("sill_height", "h", greatest(0.025 * breadth * 1000, fixed), "mm"))


@calculation("7.2.1.4")
def side_scuttle_damage_margin(
    *, length: Length, sill_height: SillAboveDamage, floating_crane: FloatingCrane = False
) -> Result:
    """Margin above the damage waterline within which a side scuttle must be non-opening.

    For ships under Part V, outside the flooded compartments, and for floating cranes.
    """
    margin = step("margin", "h_min", 0.3 if floating_crane else least(0.3, 0.1 + (length - 10) / 150), "m")
    near = step("near_damage_waterline", "", not not_below(sill_height, margin))
    return outputs(margin=margin, near_damage_waterline=near)


@calculation("7.2.1.3", "7.2.1.4", "7.2.1.5", "7.2.1.6", "7.2.1")
def side_scuttle_type(
    *,
    length: Length,
    navigation_area: NavigationArea,
    place: ScuttlePlace,
    passenger_ship: PassengerShip = False,
    tug: Tug = False,
    near_damage_waterline: NearDamageWaterline = False,
    cabin: Cabin = False,
) -> Result:
    """Lightest type of side scuttle allowed (heavy, normal or light), and whether it may open or needs a deadlight."""
    relaxed = navigation_area in SHELTERED or (length < 24 and navigation_area in COASTAL)
    class_d = navigation_area in CLASS_D
    if place in ("shell", "first_tier_front", "second_tier_forward_front"):
        kind, clause = "normal" if relaxed else "heavy", "7.2.1.3"
    else:
        light = relaxed or class_d or (length < 24 and navigation_area in CLASSES_B_AND_C)
        kind, clause = "light" if light else "normal", "7.2.1.5"
    fixed = False
    if place == "shell" and passenger_ship and navigation_area in PASSENGER_AREAS:
        fixed = True
    if near_damage_waterline:
        fixed, clause = True, "7.2.1.4"
        if kind != "heavy":
            kind = "normal" if relaxed or class_d else "heavy"
    if tug and place == "shell" and navigation_area in TUG_AREAS:
        if relaxed:
            reading("vrs.tug_scuttles_stay_heavy")
        kind, fixed, clause = "heavy", True, "7.2.1.3"
    excused = cabin and place in ("second_tier_forward_other", "second_tier_aft_stairway")
    if excused and place == "second_tier_aft_stairway":
        reading("vrs.cabin_scuttle_by_stairway")
        excused = False
    return outputs(
        scuttle_type=step("scuttle_type", "", kind, clause=clause),
        non_opening=step("non_opening", "", fixed, clause=clause),
        deadlight_required=step("deadlight_required", "", not excused, clause="7.2.1.6" if excused else clause),
    )


@calculation("7.2.1.8", "7.2.1.7", "7.2.1.9", "7.2.1")
def dock_side_scuttle_type(*, place: DockKind, breadth: Breadth, above_margin_line: AboveMarginLine) -> Result:
    """Type of side scuttle in a floating dock or docklift ship.

    It has a deadlight hinged inside. The type is heavy, normal, or as_for_ships where a docklift ship falls back on
    7.2.1.3 to 7.2.1.6.
    """
    require(above_margin_line >= 0, "above_margin_line", "must not be negative", clause="7.2.1.7")
    band = step("heavy_band", "h_H", greatest(300, 0.025 * breadth * 1000), "mm")
    if not_below(above_margin_line, band):
        kind, fixed = "normal" if place == "floating_dock" else "as_for_ships", False
    else:
        if place == "floating_dock" and above_margin_line >= 300:
            reading("vrs.wide_dock_scuttles")
        kind, fixed = "heavy", True
    return outputs(
        scuttle_type=step("scuttle_type", "", kind), non_opening=step("non_opening", "", fixed), heavy_band=band
    )


@calculation("7.2.1.12", "7.2.1")
def portable_deadlight_allowed(
    *,
    length: Length,
    breadth: Breadth,
    from_forward_perpendicular: FromForwardPerpendicular,
    sill_height: SillAboveSubdivision,
) -> Result:
    """Whether a scuttle in a passenger space below the bulkhead deck may have a portable deadlight.

    The Load Line Rules may still require a permanently attached one.
    """
    reading("vrs.portable_deadlight_abaft")
    distance = step("least_distance", "x_min", length / 8, "m")
    height = step("least_height", "h_min", 3.7 + 0.025 * breadth, "m")
    allowed = step(
        "allowed", "", all_of(not_below(from_forward_perpendicular, distance), not not_above(sill_height, height))
    )
    return outputs(allowed=allowed, least_distance=distance, least_height=height)


@calculation("7.2.1.14", "7.2.1")
def scuttle_or_window(*, clear_area: ClearArea) -> Result:
    """Whether a round or oval opening counts as a side scuttle or a window."""
    return outputs(counts_as=step("counts_as", "", "side_scuttle" if not_above(clear_area, 0.16) else "window"))


@calculation("7.2.2.1")
def side_scuttle_glass(*, scuttle_type: ScuttleType, diameter: ClearDiameter) -> Result:
    """Least thickness of the toughened glass of a side scuttle."""
    return outputs(thickness=step("thickness", "t", GLASS[scuttle_type].at(diameter, "thickness"), "mm"))


@calculation("7.2.2.6")
def window_glass(*, long_side: WindowLong, short_side: WindowShort, pressure: WindowPressure) -> Result:
    """Least thickness of the toughened glass of a window."""
    require(short_side <= long_side, "short_side", "must not exceed the greater clear size")
    k = step("shape_factor", "k", 13.42 - 5.125 * (short_side / long_side) ** 2)
    return outputs(thickness=step("thickness", "t", 0.32 * k * short_side * sqrt(pressure), "mm"), shape_factor=k)


@calculation("7.3.2", "7.3")
def flush_deck_scuttle(*, clear_size: ClearSize, glass_thickness: GlassThickness) -> Result:
    """Check of the size and glass of a flush deck scuttle."""
    return outputs(passes=verdict("passes", all_of(not_above(clear_size, 200), not_below(glass_thickness, 15))))
