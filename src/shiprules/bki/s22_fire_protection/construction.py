"""Section 22: zones, materials and linings."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    at_least,
    calculation,
    not_above,
    not_below,
    notice,
    outputs,
    round_up,
    step,
    verdict,
)

from .quantities import CalorificValue, DeckArea

AluminiumMember = Annotated[
    str,
    Choice(
        "The member is, or supports",
        {
            "a_class": "An A class division",
            "survival_craft": "A lifeboat or liferaft area",
            "b_class": "A B class division",
        },
    ),
]
CoreRise = Annotated[
    float,
    Number(
        "ΔT",
        "degC",
        "Greatest rise of the core above ambient within the exposure time",
        least=0,
        most=1200,
        usual=(100, 300),
        example=180,
    ),
]
ZoneLength = Annotated[
    float,
    Number(
        "ℓ",
        "m",
        "Length of the zone",
        above=0,
        most=500,
        usual=(20, 55),
        example=44,
        help="The mean on the deck; for an extended zone, between the furthest points of its bulkheads.",
    ),
]
ZoneWidth = Annotated[
    float,
    Number(
        "b", "m", "Width of the zone", above=0, most=100, usual=(10, 50), example=22, help="Measured as the length is."
    ),
]
ZoneArea = Annotated[
    float,
    Number("A", "m2", "Largest area of the zone on any deck", above=0, most=50_000, usual=(200, 2000), example=950),
]
Extended = Annotated[bool, Flag("Extended to meet watertight bulkheads, or to hold one large public space")]
ClearHeight = Annotated[
    float,
    Number(
        "h",
        "m",
        "Sum of the clear heights for vehicles, deck to web frames",
        above=0,
        most=60,
        usual=(3, 14),
        example=9.2,
    ),
]
LoadLineLength = Annotated[
    float, Number("L_c", "m", "Load line length", above=0, most=500, usual=(40, 300), example=110)
]
Zones = Annotated[int, Count("n", "", "Main vertical zones", least=1, most=20, usual=(1, 7), example=3)]
PublicSpace = Annotated[bool, Flag("It is a public space")]
LinedArea = Annotated[
    float, Number("A", "m2", "Combined area of walls and ceilings", above=0, most=50_000, usual=(20, 500), example=48)
]
FacingVolume = Annotated[
    float,
    Number(
        "V",
        "m3",
        "Volume of combustible facings, mouldings, decorations and veneers",
        least=0,
        most=500,
        usual=(0, 1),
        example=0.08,
        help="Passenger ships leave out fixed furniture and a sauna's wooden benches and linings.",
    ),
]
AirSpaceLength = Annotated[
    float,
    Number(
        "ℓ", "m", "Length of the air space behind a ceiling or lining", above=0, most=500, usual=(5, 48), example=36
    ),
]
AirGap = Annotated[
    float,
    Number(
        "", "mm", "Air gap at the non-combustible plate above the oven", least=0, most=1000, usual=(10, 60), example=35
    ),
]
HotDistance = Annotated[
    float,
    Number("", "mm", "Distance from hot surfaces to combustibles", least=0, most=10_000, usual=(200, 900), example=550),
]
Shielded = Annotated[bool, Flag("The combustibles are suitably protected")]


@calculation("22.B.1", "22.C.1", "22.E.1")
def aluminium_fire_insulation(*, member: AluminiumMember, temperature_rise: CoreRise) -> Result:
    """Time for which insulation must keep an aluminium core cool in the standard fire test."""
    time = step("exposure_time", "t", 30 if member == "b_class" else 60, "min")
    return outputs(exposure_time=time, passes=verdict("passes", not_above(temperature_rise, 200)))


@calculation("22.B.2", "22.C.2")
def main_vertical_zone_size(
    *, zone_length: ZoneLength, zone_width: ZoneWidth, zone_area: ZoneArea, extended: Extended = False
) -> Result:
    """Greatest length and width of a passenger ship's main vertical zone.

    The extension from 40 m to 48 m is open only to a zone of at most 1600 m².
    """
    limit = step("greatest_dimension", "ℓ_max", 48.0 if extended and zone_area <= 1600 else 40.0, "m")
    return outputs(
        greatest_dimension=limit,
        passes=verdict("passes", all_of(not_above(zone_length, limit), not_above(zone_width, limit))),
    )


@calculation("22.B.14.1", "22.C.14.1")
def horizontal_zone_height(*, clear_height: ClearHeight) -> Result:
    """Whether a passenger ship's vehicle decks may form one horizontal zone."""
    return outputs(passes=verdict("passes", not_above(clear_height, 10)))


@calculation("22.D")
def safe_return_to_port_required(*, load_line_length: LoadLineLength, main_vertical_zones: Zones) -> Result:
    """Whether a passenger ship built since 1 July 2010 must be designed for safe return to port."""
    return outputs(
        required=step("required", "", any_of(not_below(load_line_length, 120), not_below(main_vertical_zones, 3)))
    )


@calculation("22.E.2", example={"deck_area": 42})
def method_iiic_accommodation_area(*, deck_area: DeckArea, public_space: PublicSpace = False) -> Result:
    """Whether the accommodation within one ring of A or B class divisions is small enough for method IIIC."""
    if public_space and deck_area > 50:
        notice("BKI may consider a larger area for a public space.")
    return outputs(passes=verdict("passes", not_above(deck_area, 50)))


@calculation("22.B.10", "22.C.10", "22.E.9")
def combustible_facing_limits(
    *, lined_area: LinedArea, facing_volume: FacingVolume, calorific_value: CalorificValue
) -> Result:
    """Combustible facings allowed in an accommodation or service space.

    In a cargo ship the limits hold where the bulkheads, ceilings and linings are non-combustible.
    """
    volume = step("greatest_volume", "V_max", 2.5 * lined_area / 1000, "m3")
    return outputs(
        greatest_volume=volume,
        passes=verdict("passes", all_of(not_above(facing_volume, volume), not_above(calorific_value, 45))),
    )


@calculation("22.B.11", "22.C.11", "22.E.9.3.4")
def draught_stop_count(*, air_space_length: AirSpaceLength) -> Result:
    """Draught stops needed within an air space that is closed at both ends."""
    bays = step("bays", "n_b", at_least(round_up(air_space_length / 14), 1))
    return outputs(
        draught_stops=step("draught_stops", "n", bays - 1),
        stop_spacing=step("stop_spacing", "s", air_space_length / bays, "m", label="Spacing, if even"),
    )


@calculation("22.B.11.5.3")
def sauna_oven_clearances(*, air_gap: AirGap, hot_distance: HotDistance, shielded: Shielded = False) -> Result:
    """Clearances round a sauna's oven, in any ship."""
    distance = step("least_distance", "", 0.0 if shielded else 500.0, "mm")
    return outputs(passes=verdict("passes", all_of(not_below(air_gap, 30), not_below(hot_distance, distance))))
