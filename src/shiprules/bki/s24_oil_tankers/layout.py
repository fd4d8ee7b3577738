"""Sections 24.A.4 to 24.A.6 and 24.A.9: keeping cargo and its vapour from the rest of the ship."""

from typing import Annotated

from shiprules.bki.quantities import Depth
from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    calculation,
    clamp,
    not_above,
    not_below,
    notice,
    outputs,
    require,
    step,
    verdict,
)

from .quantities import Deadweight, Flashpoint, GrossTonnage

CofferdamWidth = Annotated[
    float,
    Number(
        "b_c", "mm", "Clear spacing of the cofferdam bulkheads", above=0, most=20_000, usual=(500, 2000), example=760
    ),
]
CoamingAboveStrake = Annotated[
    float,
    Number(
        "h_c",
        "mm",
        "Top of the spill coaming above the sheer strake's upper edge",
        least=-1000,
        most=2000,
        usual=(0, 200),
        example=80,
    ),
]
OpenSpace = Annotated[
    float,
    Number(
        "h_n",
        "m",
        "Open space under a navigation position above the cargo area",
        least=0,
        most=30,
        usual=(1, 4),
        example=2.2,
        help="Leave it out if there is none.",
    ),
]
RecessImpracticable = Annotated[bool, Flag("A recess within H/3 is shown to be impracticable for access and piping")]
SubdivisionLength = Annotated[
    float,
    Number(
        "L*",
        "m",
        "Length between perpendiculars at the deepest subdivision load line",
        above=0,
        most=500,
        usual=(40, 330),
        example=141,
        help="From 1.H.2.3.",
    ),
]
CargoCapacity = Annotated[
    float, Number("V_c", "m3", "Oil carrying capacity", above=0, most=700_000, usual=(500, 350_000), example=20_000)
]
ClosedWashing = Annotated[bool, Flag("The slop tanks' first charge of water does for all washing and eductors")]
SlopCase = Annotated[
    str,
    Choice(
        "Tanker",
        {
            "general": "None of the following",
            "segregated_ballast": "Segregated or dedicated clean ballast tanks, or crude oil washing",
            "smooth_combination_carrier": "Combination carrier with oil in smooth-walled tanks only",
        },
    ),
]
ConnectionDistance = Annotated[
    float,
    Number(
        "d", "m", "Distance from the opening to the cargo shore connection", least=0, most=500, usual=(2, 30), example=8
    ),
]
SillHeight = Annotated[
    float, Number("h_s", "mm", "Height of the sill", least=0, most=2000, usual=(200, 700), example=400)
]
AboveCargoDeck = Annotated[
    float, Number("h", "m", "Height above the cargo deck", least=0, most=30, usual=(0, 4), example=1.2)
]
FromCargoTank = Annotated[
    float,
    Number("d", "m", "Distance from the nearest cargo tank boundary", least=0, most=200, usual=(0, 10), example=4),
]

SLOP_PERCENTAGES = {"general": (3, 2), "segregated_ballast": (2, 1.5), "smooth_combination_carrier": (1, 0.8)}


@calculation("24.A.4", "24.A.4.2.3", "24.A.4.3.8", "24.A.4.3.9")
def tanker_segregation_check(
    *,
    gross_tonnage: GrossTonnage,
    cofferdam_width: CofferdamWidth,
    coaming_height: CoamingAboveStrake,
    open_space_height: OpenSpace | None = None,
) -> Result:
    """Check of a cofferdam, the spill coaming and any navigation position over the cargo area.

    The last two pass by default below 500 GT. The coaming itself should stand about 150 mm high.
    """
    cofferdam = verdict("cofferdam_passes", not_below(cofferdam_width, 600), clause="24.A.4.2.3")
    coaming = verdict("coaming_passes", any_of(gross_tonnage < 500, not_below(coaming_height, 50)), clause="24.A.4.3.9")
    clear = True if open_space_height is None else any_of(gross_tonnage < 500, not_below(open_space_height, 2.0))
    position = verdict("navigation_position_passes", clear, clause="24.A.4.3.8")
    return outputs(
        passes=verdict("passes", all_of(cofferdam, coaming, position)),
        cofferdam_passes=cofferdam,
        coaming_passes=coaming,
        navigation_position_passes=position,
    )


@calculation("24.A.4.3.2", "24.A.4", example={"depth": 12})
def tanker_pump_room_recess(
    *, depth: Depth, deadweight: Deadweight, lower_recess_impracticable: RecessImpracticable = False
) -> Result:
    """Greatest height above the keel of a pump room's recess into a machinery space of category A.

    For ships of 500 GT and over.
    """
    height = depth / 2 if lower_recess_impracticable and deadweight <= 25000 else depth / 3
    return outputs(recess_height=step("recess_height", "h_r", height, "m"))


@calculation("24.A.4.4.1")
def tanker_opening_distance(*, subdivision_length: SubdivisionLength) -> Result:
    """Least distance of a door or air opening in a house's side from the end that faces the cargo area.

    For ships of 500 GT and over with cargo of flashpoint up to 60 °C. Within it, windows are fixed and A-60.
    """
    return outputs(distance=step("distance", "d", clamp(0.04 * subdivision_length, 3.0, 5.0), "m"))


@calculation("24.A.4.6.3", "24.A.4", "24.A.4.7")
def tanker_slop_tanks(
    *,
    cargo_capacity: CargoCapacity,
    deadweight: Deadweight,
    gross_tonnage: GrossTonnage,
    arrangement: SlopCase = "general",
    closed_washing: ClosedWashing = False,
) -> Result:
    """Least total capacity and number of slop tanks, for a tanker delivered after 1979."""
    require(
        gross_tonnage >= 150,
        "gross_tonnage",
        "must be 150 or more; smaller tankers need no slop tank",
        clause="24.A.4.6",
    )
    if closed_washing or arrangement != "general":
        notice("A capacity below 3 % needs the Administration's acceptance.")
    ordinary, reduced = SLOP_PERCENTAGES[arrangement]
    share = step("percentage", "s", reduced if closed_washing else ordinary, "%")
    capacity = step("slop_capacity", "V_s", share / 100 * cargo_capacity, "m3")
    count = step("slop_tanks", "n", 2 if deadweight >= 70000 else 1, clause="24.A.4.7")
    return outputs(slop_capacity=capacity, slop_tanks=count, percentage=share)


@calculation("24.A.5", "24.A.5.3")
def tanker_stern_loading_opening(*, distance: ConnectionDistance) -> Result:
    """Whether an opening or air inlet to an enclosed space stays shut during stern loading or unloading."""
    return outputs(keep_closed=step("keep_closed", "", not_above(distance, 10), clause="24.A.5.3"))


@calculation("24.A.6", "24.A.6.3")
def tanker_superstructure_sill(*, sill_height: SillHeight) -> Result:
    """Check of the sill of an opening in a superstructure's end bulkhead."""
    return outputs(passes=verdict("passes", not_below(sill_height, 380), clause="24.A.6.3"))


@calculation("24.A.9")
def tanker_windlass_position(*, flashpoint: Flashpoint, height: AboveCargoDeck, distance: FromCargoTank) -> Result:
    """Check that the windlass, or a chain pipe's opening, is clear of the cargo tanks."""
    return outputs(passes=verdict("passes", any_of(flashpoint > 60, not_below(height, 2.4), not_below(distance, 3.0))))
