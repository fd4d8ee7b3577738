"""Section 5.A: scope, loading guidance and the total loads."""

from typing import Annotated

from shiprules.bki.quantities import Displacement, Length, amount
from shiprules.core import (
    Choice,
    Number,
    Result,
    all_of,
    any_of,
    calculation,
    not_above,
    not_below,
    note,
    outputs,
    reading,
    require,
    step,
    verdict,
)

from .quantities import HoggingMoment, NegativeShear, PositiveShear, SaggingMoment, moment, shear, size

LoadingPattern = Annotated[
    str,
    Choice(
        "Kind of ship",
        {
            "uneven_loading": "Cargo or ballast may be unevenly spread, and the design allows for it",
            "large_deck_openings": "Large deck openings, with combined stresses to consider (5.F)",
            "chemical_or_gas": "Chemical tanker or gas carrier",
            "little_variation": "Little scope to vary cargo and ballast, as in a passenger ship",
            "fixed_trade": "Regular, fixed trade that the loading manual covers",
        },
    ),
]
Deadweight = Annotated[float, amount("DW", "t", "Deadweight at the summer load line", 7400, (100, 100_000))]
Trim = Annotated[
    float, Number("t", "m", "Trim", least=-40, most=40, usual=(-5, 10), example=5, help="By the stern positive.")
]
PropellerImmersion = Annotated[
    float,
    Number(
        "I",
        "m",
        "Propeller centreline below the waterline",
        least=-20,
        most=40,
        usual=(0, 10),
        example=3.5,
        help="Negative if the centreline is above the water.",
    ),
]
PropellerDiameter = Annotated[float, size("D", "m", "Propeller diameter", 8, (3, 11))]
GreatestStillWaterMoment = Annotated[float, moment("M_SW,max", "Greatest still water moment", 160_000, (0, 2e6))]
LeastStillWaterMoment = Annotated[float, moment("M_SW,min", "Least still water moment", -110_000, (-2e6, 0))]
GreatestStillWaterShear = Annotated[float, shear("Q_SW,max", "Greatest still water shear force", 7000)]
LeastStillWaterShear = Annotated[float, shear("Q_SW,min", "Least still water shear force", -6000)]


@calculation("5.A.1.1")
def longitudinal_strength_scope(*, length: Length) -> Result:
    """Whether bending moments and shear forces must be calculated.

    A shorter ship needs only the minimum midship section modulus of 5.C.2.
    """
    return outputs(full_calculation_required=step("full_calculation_required", "", not_below(length, 65)))


@calculation("5.A.4.1")
def loading_guidance_requirements(
    *, length: Length, loading_pattern: LoadingPattern, deadweight: Deadweight, displacement: Displacement
) -> Result:
    """Need for an approved loading manual and loading instrument.

    The category is I or II, and the displacement is at the summer load line. BKI may ask for an instrument in a shorter
    ship of Category I as well. Bulk, ore and combination carriers also come under 23.B.10.
    """
    require(length >= 65, "length", "must be at least 65 m, where the ship categories begin")
    require(deadweight < displacement, "deadweight", "must be less than the displacement")
    if loading_pattern == "uneven_loading":
        if length == 120:
            reading("bki.loading_category_at_120")
        category = "I" if length >= 120 else "II"
    else:
        category = "I" if loading_pattern in ("large_deck_openings", "chemical_or_gas") else "II"
    category = step("category", "", category, label="Ship category")
    share = step("deadweight_share", "DW/D", deadweight / displacement)
    if category == "I":
        manual = step("manual_required", "", True)
        instrument = step("instrument_required", "", not_below(length, 100))
    else:
        manual = step("manual_required", "", any_of(not_below(length, 90), not not_above(share, 0.3)))
        instrument = step("instrument_required", "", False)
    return outputs(manual_required=manual, instrument_required=instrument, category=category)


@calculation("5.A.4.4.1.1", example={"length": 280})
def ore_carrier_trim_limits(
    *, length: Length, trim: Trim, propeller_immersion: PropellerImmersion, propeller_diameter: PropellerDiameter
) -> Result:
    """Trim limits for partly filled wing ballast tanks of an ore carrier.

    One or two pairs of large wing tanks need be examined only at the filling levels that keep within these limits.
    All three limits are given as positive lengths.
    """
    stern = step("stern_trim_limit", "t_a", 0.03 * length, "m")
    bow = step("bow_trim_limit", "t_f", 0.015 * length, "m")
    immersion = step("least_immersion", "I_min", 0.25 * propeller_diameter, "m")
    met = all_of(not_above(trim, stern), not_above(-trim, bow), not_below(propeller_immersion, immersion))
    return outputs(
        within_limits=verdict("within_limits", met),
        stern_trim_limit=stern,
        bow_trim_limit=bow,
        least_immersion=immersion,
    )


@calculation("5.A.5", "5.B.1.2")
def total_bending_moment(
    *,
    greatest_still_water_moment: GreatestStillWaterMoment,
    least_still_water_moment: LeastStillWaterMoment,
    hogging_moment: HoggingMoment,
    sagging_moment: SaggingMoment,
) -> Result:
    """Total vertical bending moment in a seaway.

    The total is whichever of the two extremes is larger in size, with its sign.
    """
    in_order = least_still_water_moment <= greatest_still_water_moment
    require(in_order, "least_still_water_moment", "must not exceed the greatest still water moment")
    high = step("maximum_moment", "M_T,max", greatest_still_water_moment + hogging_moment, "kNm")
    low = step("minimum_moment", "M_T,min", least_still_water_moment + sagging_moment, "kNm")
    m_t = step("total_moment", "M_T", high if abs(high) >= abs(low) else low, "kNm")
    return outputs(total_moment=m_t, maximum_moment=high, minimum_moment=low)


@calculation("5.A.5", "5.B.1.2")
def total_shear_force(
    *,
    greatest_still_water_shear: GreatestStillWaterShear,
    least_still_water_shear: LeastStillWaterShear,
    positive_shear: PositiveShear,
    negative_shear: NegativeShear,
) -> Result:
    """Total vertical shear force in a seaway.

    The total is whichever of the two extremes is larger in size, with its sign.
    """
    in_order = least_still_water_shear <= greatest_still_water_shear
    require(in_order, "least_still_water_shear", "must not exceed the greatest still water shear force")
    high = step("maximum_shear", "Q_T,max", greatest_still_water_shear + positive_shear, "kN")
    low = step("minimum_shear", "Q_T,min", least_still_water_shear + negative_shear, "kN")
    note("The less favourable of the two")
    q_t = step("total_shear", "Q_T", high if abs(high) >= abs(low) else low, "kN")
    return outputs(total_shear=q_t, maximum_shear=high, minimum_shear=low)
