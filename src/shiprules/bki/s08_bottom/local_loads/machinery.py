"""Section 8.C: the bottom in way of the main engine."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, Length
from shiprules.bki.s08_bottom.framing.single_bottom import single_bottom_floor_depth
from shiprules.bki.s08_bottom.quantities import FrameSpacing
from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    at_least,
    calculation,
    clamp,
    not_above,
    not_below,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)

EnginePower = Annotated[
    float, Number("P", "kW", "Output of one engine", above=0, most=120_000, usual=(200, 12_000), example=3600)
]
BarKeel = Annotated[bool, Flag("A bar keel is fitted")]
FloorThickness = Annotated[
    float, Number("t_pf", "mm", "Plate floor thickness by 8.B.6.2", above=0, most=60, usual=(6, 16), example=10.2)
]
WebFrameThickness = Annotated[
    float,
    Number(
        "t_w",
        "mm",
        "Web thickness of the web frame above",
        above=0,
        most=60,
        usual=(8, 20),
        example=12,
        help="From 9.A.6.2.1. Leave it out for a floor that is not under a web frame.",
    ),
]
EngineLength = Annotated[
    float, Number("ℓ_M", "m", "Length of the engine", above=0, most=40, usual=(2, 20), example=5.5)
]
EngineMounting = Annotated[
    str,
    Choice(
        "Engine",
        {
            "slow_two_stroke": "Slow-speed two-stroke",
            "elastic_four_stroke": "Medium-speed four-stroke, elastically mounted",
            "rigid_four_stroke": "Medium-speed four-stroke, rigidly mounted",
        },
    ),
]
Downward = Annotated[
    float, Number("f_u", "mm", "Greatest downward deformation", least=0, most=100, usual=(0, 3), example=0.6)
]
Upward = Annotated[
    float, Number("f_o", "mm", "Greatest upward deformation", least=0, most=100, usual=(0, 3), example=0.3)
]
TwoGirders = Annotated[bool, Flag("Two girders on each side of the engine")]
BoltDiameter = Annotated[
    float, Number("d", "mm", "Diameter of the foundation bolts", above=0, most=200, usual=(16, 80), example=36)
]
RatedSpeed = Annotated[
    float, Number("n", "rpm", "Rated engine speed", above=0, most=10_000, usual=(60, 1000), example=170)
]
BarredFrom = Annotated[
    float, Number("n_1", "rpm", "Lower end of the barred range", above=0, most=10_000, usual=(30, 600), example=88)
]
BarredTo = Annotated[
    float, Number("n_2", "rpm", "Upper end of the barred range", above=0, most=10_000, usual=(40, 1000), example=104)
]


@calculation("8.C.1.2", example={"breadth": 8.4})
def engine_room_single_bottom_floor(*, breadth: Breadth) -> Result:
    """Web of a single bottom's floor in the engine room.

    The modulus comes from 8.A.1.2.1, with the greatest span in the engine room.
    """
    h = single_bottom_floor_depth(breadth)
    t = step("web_thickness", "t", h / 100 + 4.0, "mm")
    return outputs(
        web_thickness=t,
        crankcase_depth=step("crankcase_depth", "h_c", 0.5 * h, "mm", label="Least depth under the crankcase"),
    )


@calculation("8.C.1.4", example={"length": 42})
def docking_profile_area(*, length: Length, bar_keel: BarKeel = False) -> Result:
    """Area of the docking profile that replaces the centre girder under the engine.

    It is 0 with a bar keel, where none is required.
    """
    return outputs(sectional_area=step("sectional_area", "A_W", 0.0 if bar_keel else 10 + 0.2 * length, "cm2"))


@calculation("8.C.2.2")
def engine_room_floor_thickness(
    *, floor_thickness: FloorThickness, engine_power: EnginePower, web_frame_thickness: WebFrameThickness | None = None
) -> Result:
    """Thickness of a double bottom's plate floors in the engine room."""
    increase = step("increase", "Δ", clamp(3.6 + engine_power / 500, 5, 15), "%")
    t = floor_thickness * (1 + increase / 100)
    t = step("thickness", "t", t if web_frame_thickness is None else at_least(t, web_frame_thickness), "mm")
    return outputs(thickness=t, increase=increase)


@calculation("8.C.3.1.2")
def engine_seating_deformation_check(
    *, engine_length: EngineLength, mounting: EngineMounting, downward_deformation: Downward, upward_deformation: Upward
) -> Result:
    """Calculated deformation of an engine seating.

    The sum of the two deformations is limited, and so is each alone.
    """
    limit = 0.5 * (0.2 * engine_length) if mounting == "rigid_four_stroke" else 0.2 * engine_length
    limit = step("permissible_total", "Δf_max", limit, "mm", label="Permissible total deformation")
    single = step("permissible_single", "f_max", 0.7 * limit, "mm", label="Permissible deformation each way")
    both = step("total_deformation", "Δf", downward_deformation + upward_deformation, "mm")
    passes = verdict(
        "passes",
        all_of(not_above(both, limit), not_above(downward_deformation, single), not_above(upward_deformation, single)),
    )
    return outputs(permissible_total=limit, permissible_single=single, total_deformation=both, passes=passes)


@calculation("8.C.3.2.1", "8.C.3.2.2", "8.C.2.3", "8.C")
def engine_seating_girder(*, engine_power: EnginePower, two_girders: TwoGirders = False) -> Result:
    """Thickness of the longitudinal girders of an engine seating, and of the side girders under them.

    For low-speed engines; other seatings are specially considered. Of two side girders on a side, one may be of half
    height for a small enough engine.
    """
    if engine_power < 1500:
        t = sqrt(engine_power / 15) + 6.0
    elif engine_power < 7500:
        t = engine_power / 750 + 14
    else:
        t = engine_power / 1875 + 20
    t = step("single_girder_thickness", "t_1", t, "mm")
    t = step("thickness", "t", t - 4.0 if two_girders else t, "mm", clause="8.C.3.2.2")
    half = step(
        "half_height_permitted", "", not_above(engine_power, 3000) if two_girders else False, clause="8.C.2.3.2"
    )
    return outputs(thickness=t, half_height_permitted=half)


@calculation("8.C.3.2.3")
def engine_seating_top_plate(*, engine_power: EnginePower) -> Result:
    """Sectional area of the top plate of an engine seating.

    No reduction is made for elastic mounting, which the clause allows without giving a figure.
    """
    a_t = engine_power / 15 + 30 if engine_power <= 750 else engine_power / 75 + 70
    return outputs(sectional_area=step("sectional_area", "A_T", a_t, "cm2"))


@calculation("8.C.3.1.4", "8.C.2.3.3", "8.C.2.4", "8.C")
def engine_seating_layout(*, bolt_diameter: BoltDiameter, frame_spacing: FrameSpacing) -> Result:
    """Distances that an engine seating must keep.

    The side girders run on past the engine room bulkheads, and the thickened inner bottom past the seating.
    """
    bolt = step("bolt_distance", "s_max", 3 * bolt_diameter, "mm", label="Greatest distance from bolt to girder")
    girder_from = step("girder_extension_from", "", 2 * frame_spacing, "m", clause="8.C.2.3.3")
    girder_to = step("girder_extension_to", "", 4 * frame_spacing, "m", clause="8.C.2.3.3")
    plating_from = step("plating_extension_from", "", 3 * frame_spacing, "m", clause="8.C.2.4")
    plating_to = step("plating_extension_to", "", 5 * frame_spacing, "m", clause="8.C.2.4")
    return outputs(
        bolt_distance=bolt,
        girder_extension_from=girder_from,
        girder_extension_to=girder_to,
        plating_extension_from=plating_from,
        plating_extension_to=plating_to,
    )


@calculation("8.C.3.1.5", "8.C")
def barred_speed_range_check(*, rated_speed: RatedSpeed, barred_from: BarredFrom, barred_to: BarredTo) -> Result:
    """Whether a barred speed range keeps clear of the rated speed.

    A range that only touches the edge of the free band passes.
    """
    require(barred_to > barred_from, "barred_to", "must be above the lower end of the barred range")
    low = step("free_from", "n_min", 0.9 * rated_speed, "rpm", label="Lower end of the band to keep free")
    high = step("free_to", "n_max", 1.05 * rated_speed, "rpm", label="Upper end of the band to keep free")
    passes = verdict("passes", any_of(not_above(barred_to, low), not_below(barred_from, high)))
    return outputs(free_from=low, free_to=high, passes=passes)
