"""Sections 10.1 and 10.3, Table 10.5.2.1 and the Appendix: design conditions, draughts and their marks."""

from typing import Annotated

from shiprules.core import KeyTable, Number, Result, at_most, calculation, not_above, outputs, require, step, verdict

from .quantities import Displacement, IceClass, UpperIceDraught

AirTemperature = Annotated[
    float,
    Number(
        "T_A",
        "degC",
        "Design air temperature used for the steel grades",
        least=-80,
        most=30,
        usual=(-50, 0),
        example=-30,
    ),
]
FreshWaterDraught = Annotated[
    float,
    Number("T_F", "m", "Summer load line in fresh water, above the keel", above=0, most=35, usual=(6, 14), example=9.6),
]
DeckLine = Annotated[
    float, Number("z_D", "m", "Deck line amidships, above the keel", above=0, most=60, usual=(8, 20), example=13)
]
LeastUpperDraught = Annotated[
    float,
    Number(
        "T_UIWL,min",
        "m",
        "Lowest point of the upper ice waterline",
        above=0,
        most=35,
        usual=(5, 14),
        example=8.8,
        help="Above the keel, where that line is trimmed or broken. Left out, the line is level.",
    ),
]

ICE_THICKNESS = KeyTable("rs/s10_baltic_ice/hull/table_10.5.2.1.csv", "Table 10.5.2.1")


def level_ice_thickness(ice_class: str) -> float:
    h_0: float = ICE_THICKNESS.row(ice_class)["level_ice_thickness"]
    return step("level_ice_thickness", "h_0", h_0, "m", clause="Table 10.5.2.1")


def load_height(ice_class: str) -> float:
    h: float = ICE_THICKNESS.row(ice_class)["load_height"]
    return step("load_height", "h", h, "m", clause="Table 10.5.2.1")


@calculation("10.1.2", "10.1")
def baltic_design_air_temperature(*, air_temperature: AirTemperature) -> Result:
    """Design air temperature for the steel of a Baltic ice class hull.

    The grades must be chosen for −30 °C or colder.
    """
    warmest = step("warmest_temperature", "T_A,max", -30.0, "degC")
    return outputs(passes=verdict("passes", not_above(air_temperature, warmest)), warmest_temperature=warmest)


@calculation("Table 10.5.2.1", "10.5.2.1")
def baltic_ice_thickness(*, ice_class: IceClass) -> Result:
    """Level ice thickness and load height of a Baltic ice class."""
    return outputs(level_ice_thickness=level_ice_thickness(ice_class), load_height=load_height(ice_class))


@calculation("10.3.2.1", "Table 10.5.2.1")
def baltic_forward_draught(*, ice_class: IceClass, displacement: Displacement) -> Result:
    """Least forward draught in Baltic ice."""
    h_0 = level_ice_thickness(ice_class)
    draught = at_most((2 + 0.00025 * displacement) * h_0, 4 * h_0)
    return outputs(forward_draught=step("forward_draught", "T_f,min", draught, "m"))


@calculation("Appendix to Section 10", "10.3.2.1")
def baltic_draught_mark(
    *,
    upper_ice_draught: UpperIceDraught,
    fresh_water_draught: FreshWaterDraught,
    deck_line: DeckLine,
    least_upper_draught: LeastUpperDraught | None = None,
) -> Result:
    """Ice class draught mark and warning triangle.

    Draughts are amidships, and heights are above the keel. The positions are given even if no mark is required.
    The offset is aft from the centre of the load line ring, or from the vertical line of a timber mark.
    """
    require(deck_line >= fresh_water_draught, "deck_line", "must not be below the fresh water load line")
    require(deck_line >= upper_ice_draught, "deck_line", "must not be below the upper ice waterline")
    lowest = upper_ice_draught if least_upper_draught is None else least_upper_draught
    require(lowest <= upper_ice_draught, "least_upper_draught", "must not exceed the upper ice draught amidships")
    return outputs(
        triangle_top=step("triangle_top", "z_t", at_most(fresh_water_draught + 1.0, deck_line), "m"),
        marks_required=step("marks_required", "", fresh_water_draught > lowest, clause="10.3.2.1"),
        mark_height=step("mark_height", "z_ICE", upper_ice_draught, "m"),
        mark_offset=step("mark_offset", "", 540.0, "mm"),
        triangle_side=step("triangle_side", "", 300.0, "mm"),
        least_plate_thickness=step("least_plate_thickness", "", 5.0, "mm"),
        greatest_plate_thickness=step("greatest_plate_thickness", "", 8.0, "mm"),
    )
