"""Section 26.2.2.6: coamings, hatch covers and scuttles."""

from typing import Annotated

from shiprules.core import (
    Choice,
    KeyTable,
    Number,
    Result,
    at_least,
    calculation,
    clamp,
    interpolate,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    step,
    verdict,
)
from shiprules.rs.s26_coastal_ships.quantities import Breadth, Length, NavigationArea, PassengerShip

Opening = Annotated[
    str,
    Choice(
        "Opening",
        {
            "cargo_hatch": "Exposed cargo hatch",
            "other_hatch": "Other exposed hatch, trunk, manhole or outer door",
            "passenger_hatch": "Hatch of a passenger ship with passengers in uncovered hull compartments",
            "ventilator": "Exposed ventilator",
            "sheltered_hatch": "Hatch inside a closed superstructure",
        },
    ),
]
CargoPressure = Annotated[
    float, Number("p_c", "kPa", "Weight of cargo on the cover", least=0, most=500, usual=(0, 20), example=0)
]
ClearDiameter = Annotated[
    float, Number("d", "mm", "Clear diameter of the scuttle", above=0, most=2000, usual=(200, 400), example=300)
]
SillHeight = Annotated[
    float,
    Number(
        "h",
        "mm",
        "Lower edge of the scuttle above the deepest waterline",
        least=0,
        most=20_000,
        usual=(100, 1000),
        example=400,
    ),
]

COAMINGS = KeyTable("rs/s26_coastal_ships/outfit/table_26.2.2.6.1.csv", "Table 26.2.2.6.1")


@calculation("Table 26.2.2.6.1", "26.2.2.6.1", "26.2.2.6.2", "26.2.2.6")
def coastal_coaming_height(*, navigation_area: NavigationArea, opening: Opening) -> Result:
    """Least height of a coaming on the freeboard deck, above the deck plating."""
    if opening == "sheltered_hatch":
        return outputs(coaming_height=step("coaming_height", "h", 75.0, "mm", clause="26.2.2.6.2"))
    height = COAMINGS.row(navigation_area)["other" if opening == "other_hatch" else "cargo"]
    return outputs(coaming_height=step("coaming_height", "h", height, "mm"))


@calculation("26.2.2.6.4", "26.2.2.6.5")
def coastal_hatch_cover_load(
    *, length: Length, navigation_area: NavigationArea, cargo_pressure: CargoPressure
) -> Result:
    """Design load on a cargo hatch cover: the cargo stowed on it, or the minimum for the ship's length."""
    low, high, clause = (4.90, 9.81, "26.2.2.6.4") if navigation_area == "RN(SCI)" else (2.45, 5.40, "26.2.2.6.5")
    minimum = step(
        "minimum_pressure", "p_min", interpolate(clamp(length, 24, 100), (24, low), (100, high)), "kPa", clause=clause
    )
    return outputs(
        pressure=step("pressure", "p", at_least(cargo_pressure, minimum), "kPa", clause=clause),
        minimum_pressure=minimum,
    )


@calculation("26.2.2.6.9", "26.2.2.6.8", "26.2.2.6")
def coastal_scuttle_glass(*, clear_diameter: ClearDiameter) -> Result:
    """Least thickness of a scuttle's glass.

    The verdict is on the limit of 400 mm in 26.2.2.6.8. A scuttle over the 450 mm of 26.2.2.6.9 is refused.
    """
    require(not_above(clear_diameter, 450), "clear_diameter", "must not exceed 450 mm")
    if clear_diameter > 400:
        reading("rs.coastal_scuttle_greatest_diameter")
    glass = step("glass_thickness", "t", interpolate(clamp(clear_diameter, 250, 350), (250, 8), (350, 12)), "mm")
    return outputs(
        glass_thickness=glass,
        diameter_passes=verdict("diameter_passes", not_above(clear_diameter, 400), clause="26.2.2.6.8"),
    )


@calculation("26.2.2.6.9", "26.2.2.6")
def coastal_scuttle_position(
    *, sill_height: SillHeight, breadth: Breadth, navigation_area: NavigationArea, passenger_ship: PassengerShip
) -> Result:
    """Height of a side scuttle above the water, and whether that height makes it a fixed light.

    The least height of 150 mm is applied in both areas. On any passenger ship, a scuttle below the freeboard deck
    that does open must open only for the crew, unless it is an escape scuttle.
    """
    passes = verdict("passes", not_below(sill_height, 150))
    if passenger_ship and navigation_area == "RN(SCI)":
        fixed = sill_height < step("least_opening_height", "h_open", 0.025 * breadth * 1000, "mm") - 1e-9
    else:
        fixed = False
    return outputs(passes=passes, must_be_fixed=step("must_be_fixed", "", fixed))
