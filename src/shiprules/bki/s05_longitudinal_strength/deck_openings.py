"""Section 5.F: guidance values for ships with large deck openings."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, FromAftEnd, Length, Spacing, amount
from shiprules.bki.s04_design_loads.basic_loads import relative_position
from shiprules.core import (
    Result,
    any_of,
    at_most,
    calculation,
    clamp,
    greatest,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    sqrt,
    step,
)

from .quantities import HatchStart, MaximumStaticTorsion, MaximumWaveTorsion, size

HatchBreadth = Annotated[float, size("b_L", "m", "Breadth of hatchway", 13, (4, 50), "Add hatchways that lie abreast.")]
DeckBreadth = Annotated[float, size("B_M", "m", "Breadth of deck at the hatchway's mid-length", 18, (8, 60))]
HatchLength = Annotated[float, size("ℓ_L", "m", "Length of hatchway", 19, (5, 40))]
StripSpacing = Annotated[
    float,
    size(
        "ℓ_M",
        "m",
        "Distance between the centres of the cross-deck strips",
        25,
        (8, 45),
        "At the two ends of the hatchway. For an end hatchway, agree it with BKI.",
    ),
]
OpenLength = Annotated[
    float, size("ℓ", "m", "Length of the open deck region", 72, (30, 280), "From x_A to the foremost hatch's fore end.")
]
CoamingThickness = Annotated[
    float,
    size("t_0", "mm", "Thickness of the side coaming", 24, (10, 80), "Or of the longitudinal bulkhead's top strake."),
]
CASE_1, SIZE = "Its size, from load case 1 of Table 5.3.", "Its size, from 5.D.2.1, for the same sense of bending."
DeckDesignStress = Annotated[float, size("σ_L1,D", "N/mm2", "Design stress in the deck", 133, (50, 250), CASE_1)]
DeckStillWater = Annotated[float, amount("σ_SW,D", "N/mm2", "Still water stress in the deck", 59, (0, 120), SIZE)]
DeckWave = Annotated[float, size("σ_WV,D", "N/mm2", "Wave stress in the deck", 90, (30, 160), SIZE)]
BottomDesignStress = Annotated[float, size("σ_L1,B", "N/mm2", "Design stress in the bottom", 101, (50, 250), CASE_1)]
BottomStillWater = Annotated[float, amount("σ_SW,B", "N/mm2", "Still water stress in the bottom", 46, (0, 120), SIZE)]
BottomWave = Annotated[float, size("σ_WV,B", "N/mm2", "Wave stress in the bottom", 69, (30, 160), SIZE)]


def check_open_region(length: float, hatch_start: float, open_length: float) -> None:
    require(not_above(hatch_start + open_length, length), "open_length", "must end within L, counted from x_A")
    reading("bki.open_deck_region_length")


@calculation("5.F.1.2")
def large_deck_opening_test(
    *, hatch_breadth: HatchBreadth, deck_breadth: DeckBreadth, hatch_length: HatchLength, strip_spacing: StripSpacing
) -> Result:
    """Whether a hatchway counts as a large deck opening.

    One such hatchway is enough to bring the ship under 5.F.
    """
    require(hatch_breadth <= deck_breadth, "hatch_breadth", "must not exceed the breadth of the deck")
    require(hatch_length <= strip_spacing, "hatch_length", "must not exceed the distance between the strips' centres")
    across = step("breadth_ratio", "b_L/B_M", hatch_breadth / deck_breadth)
    along = step("length_ratio", "ℓ_L/ℓ_M", hatch_length / strip_spacing)
    large = step("large_deck_openings", "", any_of(not not_above(across, 0.6), not not_above(along, 0.7)))
    return outputs(large_deck_openings=large, breadth_ratio=across, length_ratio=along)


@calculation("5.F.2")
def deck_opening_factor_from_stresses(
    *,
    deck_design_stress: DeckDesignStress,
    deck_still_water_stress: DeckStillWater,
    deck_wave_stress: DeckWave,
    bottom_design_stress: BottomDesignStress,
    bottom_still_water_stress: BottomStillWater,
    bottom_wave_stress: BottomWave,
) -> Result:
    """Deck opening factor from the stresses in the two flanges."""
    deck = step("deck_factor", "f_r,D", deck_design_stress / (deck_still_water_stress + 0.75 * deck_wave_stress))
    bottom = bottom_design_stress / (bottom_still_water_stress + 0.75 * bottom_wave_stress)
    bottom = step("bottom_factor", "f_r,B", bottom)
    f_r = greatest(deck, bottom)
    require(not_below(f_r, 1), "deck_design_stress", "must be at least σ_SW + 0.75 σ_WV, which load case 1a includes")
    return outputs(opening_factor=step("opening_factor", "f_r", f_r))


@calculation("Table 5.4", "5.F.2")
def deck_opening_factor(*, length: Length, x: FromAftEnd, hatch_start: HatchStart, open_length: OpenLength) -> Result:
    """Deck opening factor along the length.

    It may be used in place of the factor from stresses.
    """
    check_open_region(length, hatch_start, open_length)
    if not_above(relative_position(x, length), 0.05):
        f_r = 1.0
    elif x <= hatch_start:
        f_r = 1.0 + 0.08 * (x - 0.05 * length) / (hatch_start - 0.05 * length)
    elif x <= hatch_start + 0.15 * open_length:
        f_r = 1.08 + 0.2 * (hatch_start - x) / open_length
    elif x <= hatch_start + 0.7 * open_length:
        f_r = 1.05
    elif not_above(x, hatch_start + open_length):
        f_r = 1.1 + (x - hatch_start - open_length) / (6 * open_length)
    else:
        f_r = 1.0
    return outputs(opening_factor=step("opening_factor", "f_r", f_r))


@calculation("5.F.3")
def transverse_box_girder_thickness(*, length: Length, coaming_thickness: CoamingThickness, spacing: Spacing) -> Result:
    """Least plate thickness of a container ship's transverse box girder.

    t_1 and t_2 are each the larger of their two formulas, and `thickness` is the larger of the two. Fig. 5.13 of the
    Rules, which our copy lacks, shows the plates to which each belongs.
    """
    reading("bki.box_girder_second_thickness")
    reading("bki.box_girder_larger_value")
    capped = step("design_length", "L′", at_most(length, 200), "m")
    t_1 = step("first_thickness", "t_1", greatest(sqrt(capped), 0.5 * coaming_thickness), "mm")
    t_2 = step("second_thickness", "t_2", greatest(0.85 * sqrt(capped), 12 * spacing), "mm")
    t = step("thickness", "t", greatest(t_1, t_2), "mm")
    return outputs(thickness=t, first_thickness=t_1, second_thickness=t_2)


@calculation("5.F.4", "Table 5.5")
def ship_side_relative_displacement(
    *,
    length: Length,
    breadth: Breadth,
    x: FromAftEnd,
    hatch_start: HatchStart,
    open_length: OpenLength,
    maximum_static_torsion: MaximumStaticTorsion,
    maximum_wave_torsion: MaximumWaveTorsion,
) -> Result:
    """Relative displacement of the ship's sides, for hatch cover bearings and seals.

    x_A is held between 0.15 L and 0.3 L in c_A only; Table 5.5 uses the true one. The open region includes both ends.
    """
    require(length < 450, "length", "must be below 450 m, where the formula changes sign")
    require(x <= length, "x", f"must lie on the ship, from 0 to L = {length:g} m")
    check_open_region(length, hatch_start, open_length)
    if not (not_below(hatch_start, 0.15 * length) and not_above(hatch_start, 0.3 * length)):
        reading("bki.side_displacement_hatch_start")
    x_a = step("design_hatch_start", "x′_A", clamp(hatch_start, 0.15 * length, 0.3 * length), "m")
    c_a = step("aft_factor", "c_A", at_most((1.25 - length / 400) * (1.6 - 3 * x_a / length), 1.0))
    if x < hatch_start:
        c_u = 0.0
    elif x < hatch_start + 0.75 * open_length:
        c_u = (1 - c_a) / 0.75 * (x - hatch_start) / open_length + c_a
    elif not_above(x, hatch_start + open_length):
        c_u = (length - x) / (length - hatch_start - 0.75 * open_length)
    else:
        c_u = 0.0
    c_u = step("distribution_factor", "c_u", c_u, clause="Table 5.5")
    torsion = maximum_static_torsion + maximum_wave_torsion
    delta = 6e-5 * torsion * (1 - length / 450) * (4 + 0.1 * (length / breadth) ** 2) * c_u + 20
    return outputs(side_displacement=step("side_displacement", "Δ_u", delta, "mm"), distribution_factor=c_u)
