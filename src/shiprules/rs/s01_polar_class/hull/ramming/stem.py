"""1.2.14: stem and stern frame."""

from typing import Annotated

from shiprules.core import (
    KeyTable,
    Number,
    Result,
    calculation,
    not_above,
    outputs,
    reading,
    require,
    sqrt,
    step,
    verdict,
)

from ..quantities import SUMMER_CLASSES, Displacement, Icebreaker, PolarClass, Spacing, YieldStrength

WEB_DEPTHS = KeyTable("rs/s01_polar_class/hull/ramming/table_1.2.14.3.csv", "Table 1.2.14.3")
AREA_COEFFICIENTS = KeyTable("rs/s01_polar_class/hull/ramming/table_1.2.14.7.csv", "Table 1.2.14.7")

LineLoad = Annotated[
    float,
    Number(
        "Q_Bow",
        "MN/m",
        "Line load on the bow",
        above=0,
        most=100,
        usual=(1, 15),
        example=2.33,
        help="From 1.2.3.2.1, in MN/m as found there.",
    ),
]
ShellThickness = Annotated[
    float,
    Number(
        "t_net",
        "mm",
        "Required net thickness of the bow shell",
        above=0,
        most=200,
        usual=(12, 60),
        example=19.5,
        help="From 1.2.4.2.",
    ),
]
BracketSpacing = Annotated[
    float, Number("a_b", "m", "Spacing of the stem's brackets", above=0, most=5, usual=(0.3, 0.6), example=0.5)
]
StemYield = Annotated[
    float, Number("σ_y1", "N/mm2", "Yield strength of the stem", least=100, most=1200, usual=(235, 500), example=355)
]
Clearance = Annotated[
    float, Number("c", "mm", "Clearance between ice knife and rudder", least=0, most=2000, usual=(30, 200), example=80)
]


@calculation("1.2.14.1", "1.2.14.2", "1.2.14.4", "1.2.14")
def polar_stem_construction(*, polar_class: PolarClass, icebreaker: Icebreaker) -> Result:
    """Permitted build of a polar stem and stern frame, and the layout of the stem's horizontal webs.

    Fabricated means of plate, or of a bar with plates. The upper spacing is the greatest above the first deck over
    the bow area; below that deck the other spacing holds.
    """
    if polar_class == "PC2":
        reading("rs.polar_cast_stem_classes")
    if icebreaker and polar_class in ("PC3", "PC4", "PC5", "PC6", "PC7"):
        reading("rs.polar_icebreaker_fabricated_stem")
    solid = ("PC1", "PC2", "PC3", "PC4") if icebreaker else ("PC1", "PC2")
    stem = step("fabricated_stem_allowed", "", polar_class not in solid, clause="1.2.14.2")
    sternframe = step(
        "fabricated_sternframe_allowed",
        "",
        polar_class in SUMMER_CLASSES,
        label="Fabricated stern frame allowed",
        clause="1.2.14.2",
    )
    upper = 1.2 if icebreaker or polar_class in ("PC1", "PC2", "PC3") else 1.5
    return outputs(
        upper_web_spacing=step("upper_web_spacing", "", upper, "m", clause="1.2.14.4"),
        greatest_web_spacing=step("greatest_web_spacing", "", 0.6, "m", clause="1.2.14.4"),
        least_web_depth=step("least_web_depth", "", 0.6, "m", clause="1.2.14.4"),
        fabricated_stem_allowed=stem,
        fabricated_sternframe_allowed=sternframe,
    )


@calculation("Table 1.2.14.3", "1.2.14.3", "1.2.14")
def polar_stem_centreline_web(*, polar_class: PolarClass) -> Result:
    """Least depth of the centreline web behind a polar stem.

    For PC3 to PC7. For PC1, PC2 and icebreakers the clause names a centreline bulkhead in its place.
    """
    require(polar_class not in ("PC1", "PC2"), "polar_class", "must be PC3 to PC7; PC1 and PC2 have no tabulated depth")
    return outputs(web_depth=step("web_depth", "h_p", WEB_DEPTHS.row(polar_class)["depth"], "m"))


@calculation("1.2.14.5", "1.2.14")
def polar_ice_knife_clearance(*, clearance: Clearance) -> Result:
    """Whether the ice knife of a polar ship stands close enough to the rudder."""
    limit = step("greatest_clearance", "c_max", 100.0, "mm")
    return outputs(greatest_clearance=limit, passes=verdict("passes", not_above(clearance, limit)))


@calculation("1.2.14.7", "Table 1.2.14.7")
def polar_stem_section(
    *, polar_class: PolarClass, displacement: Displacement, icebreaker: Icebreaker, line_load: LineLoad
) -> Result:
    """Least area and section modulus of a polar stem.

    A fabricated stem may count shell and centreline plating over ten times its thickness.
    """
    c_k = step("class_coefficient", "c_k", AREA_COEFFICIENTS.row(polar_class)["coefficient"])
    c_t = step("type_coefficient", "c_t", 1.4 if icebreaker else 1.0)
    size = 31 * displacement + 137 if displacement < 5 else 100 * displacement ** (2 / 3)
    area = step("area", "A_st", c_k * c_t * step("displacement_function", "f_D", size), "cm2")
    q = step("line_load_in_kilonewtons", "Q", 1000 * line_load, "kN/m")
    return outputs(area=area, section_modulus=step("section_modulus", "Z_st", 1.2 * q, "cm3"))


@calculation("1.2.14.7", "1.2.14.4")
def polar_stem_plate_thickness(
    *,
    net_thickness: ShellThickness,
    spacing: Spacing,
    bracket_spacing: BracketSpacing,
    yield_strength: YieldStrength,
    stem_yield_strength: StemYield,
) -> Result:
    """Net plate thickness of a fabricated polar stem, and of its horizontal webs.

    The spacing and the first yield strength are those of the bow shell. Neither result includes a wear addition.
    """
    t = 1.2 * net_thickness * (bracket_spacing / spacing) * sqrt(yield_strength / stem_yield_strength)
    t = step("stem_net_thickness", "t_stem", t, "mm")
    return outputs(stem_net_thickness=t, web_thickness=step("web_thickness", "t_web", t / 2, "mm", clause="1.2.14.4"))
