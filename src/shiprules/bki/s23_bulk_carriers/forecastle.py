"""Section 23.G: the forecastle of a bulk carrier."""

from typing import Annotated

from shiprules.core import (
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    greatest,
    not_above,
    not_below,
    outputs,
    reading,
    sqrt,
    step,
    verdict,
)

StandardHeight = Annotated[
    float,
    Number(
        "h_N",
        "m",
        "Standard superstructure height",
        above=0,
        most=3,
        usual=(1.8, 2.3),
        example=2.3,
        help="From the Load Line Convention.",
    ),
]
CoamingHeight = Annotated[
    float, Number("H_C", "m", "Height of hold 1's forward coaming", least=0, most=10, usual=(0.6, 2.5), example=1.9)
]
ForecastleHeight = Annotated[
    float, Number("H_F", "m", "Forecastle height above the main deck", above=0, most=15, usual=(2.3, 4), example=2.8)
]
ForecastleDistance = Annotated[
    float,
    Number(
        "ℓ_F",
        "m",
        "Forecastle deck's aft edge to the coaming",
        least=0,
        most=50,
        usual=(1, 8),
        example=4,
        help="The greatest distance over the edge.",
    ),
]
BreakwaterHeight = Annotated[
    float, Number("H_B", "m", "Breakwater height above the forecastle", above=0, most=10, usual=(0.5, 2.5), example=1.2)
]


@calculation("23.G.2")
def bulk_carrier_forecastle(
    *,
    standard_height: StandardHeight,
    coaming_height: CoamingHeight,
    forecastle_height: ForecastleHeight,
    coaming_distance: ForecastleDistance,
) -> Result:
    """Height of the forecastle, and whether it shelters the first hatch.

    Shelter allows the reduced loads of Section 17 on the forward coaming and the stoppers.
    """
    minimum = step("minimum_height", "H_F,min", greatest(standard_height, coaming_height + 0.5), "m")
    passes = verdict("passes", not_below(forecastle_height, minimum), label="Forecastle high enough")
    reading("bki.forecastle_distance_is_a_maximum")
    reach = step("maximum_distance", "ℓ_F,max", 5 * sqrt(at_least(forecastle_height - coaming_height, 0)), "m")
    sheltered = step("reduced_loads_allowed", "", all_of(passes, not_above(coaming_distance, reach)))
    return outputs(minimum_height=minimum, passes=passes, maximum_distance=reach, reduced_loads_allowed=sheltered)


@calculation("23.G.2")
def forecastle_breakwater_distance(*, breakwater_height: BreakwaterHeight) -> Result:
    """Least distance of a breakwater's top edge ahead of the forecastle deck's aft edge."""
    return outputs(minimum_distance=step("minimum_distance", "ℓ_B", 2.75 * breakwater_height, "m"))
