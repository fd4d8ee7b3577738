"""Table 20.1: the two ends of the seaway's load cycle."""

from typing import Annotated

from shiprules.bki.quantities import AboveBase, Density, Draught, FromAftEnd, Length, amount
from shiprules.core import (
    Choice,
    Number,
    Result,
    at_least,
    calculation,
    cos,
    greatest,
    least,
    outputs,
    require,
    sin,
    step,
)

from .general import range_and_mean
from .quantities import stress

GirderCase = Annotated[
    str,
    Choice(
        "Load case",
        {
            "vertical": "Vertical bending",
            "horizontal": "Vertical and horizontal bending",
            "torsion": "Both, with torsion",
        },
    ),
]
StillWater = Annotated[float, stress("σ_SW", "Stress from the still water moment", 45)]
StaticTorsion = Annotated[float, stress("σ_ST", "Stress from the static torsional moment", 0)]
Hogging = Annotated[float, stress("σ_WVhog", "Stress from the hogging wave moment", 105, "Before f_Q.")]
Sagging = Annotated[float, stress("σ_WVsag", "Stress from the sagging wave moment", -120, "Before f_Q.")]
Horizontal = Annotated[
    float, amount("σ_WH", "N/mm2", "Stress from the horizontal wave moment", 40, (0, 100), "Its size, before f_Q.")
]
Torsion = Annotated[
    float, amount("σ_WT", "N/mm2", "Stress from the wave torsional moment", 15, (0, 100), "Its size, before f_Q.")
]
Probability = Annotated[
    float,
    Number(
        "f_Q",
        "",
        "Probability factor",
        least=0.5,
        most=1.25,
        usual=(0.75, 1),
        example=0.75,
        help="From 5.D.1: 0.75 holds for a life of 20 years. A longer life takes more, 0.772 for 30 years.",
    ),
]
Weighting = Annotated[
    float,
    Number(
        "f_F",
        "",
        "Weighting factor",
        above=0,
        most=1,
        usual=(0.75, 1),
        example=1,
        help="From 5.D.1: 0.75 + (x/L)(1 − x/L) for fatigue, so 1 is its greatest value. Used only with torsion.",
    ),
]
Surface = Annotated[str, Choice("Surface", {"side": "Side", "bottom": "Bottom"})]
BasicLoad = Annotated[
    float,
    amount(
        "p_0",
        "kN/m2",
        "Basic dynamic load",
        24,
        (5, 40),
        "From 4.A.2.2, but with f = 1 for a stiffener that takes no other cyclic load.",
    ),
]
Distribution = Annotated[float, amount("c_F", "", "Distribution factor", 1, (1, 2.5), "From Table 4.1.")]
Attitude = Annotated[str, Choice("Ship", {"upright": "Upright", "heeled": "Heeled"})]
Head = Annotated[float, amount("h_1", "m", "Load centre below the tank top", 4, (0, 20))]
Acceleration = Annotated[
    float,
    amount(
        "a",
        "",
        "Acceleration as a share of gravity",
        0.15,
        (0.05, 0.8),
        "Vertically, a_v from 4.C.1. Horizontally, a_x or a_y from 4.E.1 with f_Q = 1.",
    ),
]
VerticalAcceleration = Annotated[
    float, amount("a_v", "", "Vertical acceleration factor", 0.15, (0.05, 0.8), "From 4.C.1.")
]
Valve = Annotated[float, amount("p_v", "bar", "Valve setting", 0.2, (0, 0.7), "As in 4.D.1.")]
Heel = Annotated[
    float, Number("φ", "deg", "Design heel", least=0, most=60, usual=(10, 30), example=20, help="From 4.D.1.")
]
TankBreadth = Annotated[float, amount("b", "m", "Upper breadth of the tank", 8, (2, 20))]
OffCentre = Annotated[float, amount("y", "m", "Load centre from the tank's centre plane", 4, (0, 10))]
StaticLoad = Annotated[float, amount("p", "kN/m2", "Static cargo load", 30, (5, 100))]
Direction = Annotated[str, Choice("Direction", {"vertical": "Vertical", "horizontal": "Lengthwise or athwartships"})]
DeckLoad = Annotated[
    float,
    amount(
        "p_D",
        "kN/m2",
        "Weather deck load",
        28,
        (10, 80),
        "From 4.B.1, but with f = 1 for a stiffener that takes no other cyclic load.",
    ),
]
Source = Annotated[
    str,
    Choice(
        "Load",
        {
            "steel_friction": "Friction, steel on steel or in general",
            "low_friction": "Hatch cover support with a non-metallic, low-friction pad",
            "rudder": "Rudder force or torque",
        },
    ),
]
Amplitude = Annotated[
    float,
    amount(
        "P",
        "",
        "Greatest force or torque",
        250,
        (10, 1e6),
        "P_H from Section 17, or C_R or Q_R from 14.B. The results are in the same unit.",
    ),
]


def pressure_cycle(upper: float, lower: float) -> Result:
    p_max = step("maximum_pressure", "p_max", upper, "kN/m2")
    p_min = step("minimum_pressure", "p_min", lower, "kN/m2")
    return outputs(
        pressure_range=step("pressure_range", "Δp", p_max - p_min, "kN/m2"),
        maximum_pressure=p_max,
        minimum_pressure=p_min,
    )


@calculation("Table 20.1")
def fatigue_hull_girder_stresses(
    *,
    load_case: GirderCase,
    length: Length,
    x: FromAftEnd,
    still_water_stress: StillWater,
    hogging_stress: Hogging,
    sagging_stress: Sagging,
    horizontal_stress: Horizontal,
    torsion_stress: Torsion,
    static_torsion_stress: StaticTorsion = 0,
    probability_factor: Probability = 0.75,
    weighting_factor: Weighting = 1,
) -> Result:
    """Stress cycle from the hull girder's moments.

    Each of the table's moments is entered as the stress that it causes at the detail. The horizontal and torsional
    parts are given the signs that make the range greatest.
    """
    require(x <= length, "x", f"must lie on the ship, from 0 to L = {length:g} m")
    static = step("static_stress", "σ_S", still_water_stress + static_torsion_stress, "N/mm2")
    if load_case == "vertical":
        high, low = greatest(hogging_stress, sagging_stress), least(hogging_stress, sagging_stress)
    elif load_case == "horizontal":
        high, low = 0.6 * hogging_stress + horizontal_stress, 0.6 * hogging_stress - horizontal_stress
    else:
        c = step("position_factor", "C", (x / length - 0.5) ** 2)
        first = step("first_vertical_stress", "σ_V1", (0.43 + c) * hogging_stress, "N/mm2")
        second = step(
            "second_vertical_stress",
            "σ_V2",
            (0.43 + c * (0.5 - c)) * hogging_stress + c * (0.43 + c) * sagging_stress,
            "N/mm2",
        )
        high = greatest(first, second) + horizontal_stress + torsion_stress
        low = least(first, second) - horizontal_stress - torsion_stress
    upper, lower = static + probability_factor * high, static + probability_factor * low
    if load_case == "torsion":
        upper, lower = weighting_factor * upper, weighting_factor * lower
    upper, lower = step("upper_stress", "σ_max", upper, "N/mm2"), step("lower_stress", "σ_min", lower, "N/mm2")
    delta, mean = range_and_mean(upper, lower)
    return outputs(stress_range=delta, mean_stress=mean, upper_stress=upper, lower_stress=lower)


@calculation("Table 20.1")
def fatigue_deck_pressures(*, deck_load: DeckLoad) -> Result:
    """Pressure cycle on a weather deck."""
    return pressure_cycle(deck_load, 0.0)


@calculation("Table 20.1")
def fatigue_shell_pressures(
    *,
    surface: Surface,
    draught: Draught,
    z: AboveBase,
    basic_dynamic_load: BasicLoad,
    shell_distribution_factor: Distribution,
) -> Result:
    """Pressure cycle on the side or bottom.

    The height is used for the side only.
    """
    wave = basic_dynamic_load * shell_distribution_factor
    if surface == "bottom":
        return pressure_cycle(10 * draught + wave, 10 * draught - wave)
    if z > draught:
        return pressure_cycle(wave * 20 / (10 + z - draught), 0.0)
    static = step("static_pressure", "p_st", 10 * (draught - z), "kN/m2")
    dynamic = step("dynamic_pressure", "p_dyn", wave * (1 + z / draught), "kN/m2")
    return pressure_cycle(static + dynamic, at_least(static - dynamic, 0))


@calculation("Table 20.1")
def fatigue_tank_pressures(
    *,
    attitude: Attitude,
    density: Density,
    head: Head,
    vertical_acceleration: VerticalAcceleration,
    valve_pressure: Valve,
    heel: Heel,
    tank_breadth: TankBreadth,
    centre_distance: OffCentre,
) -> Result:
    """Pressure cycle in a full tank."""
    valve = step("valve_part", "p_valve", 100 * valve_pressure, "kN/m2")
    if attitude == "upright":
        static = 9.81 * head * density
        return pressure_cycle(
            static * (1 + vertical_acceleration) + valve, static * (1 - vertical_acceleration) + valve
        )
    upper = 9.81 * density * (head * cos(heel) + (0.3 * tank_breadth + centre_distance) * sin(heel)) + valve
    lower = 9.81 * density * (head * cos(heel) + (0.3 * tank_breadth - centre_distance) * sin(heel)) + valve
    return pressure_cycle(upper, at_least(lower, valve))


@calculation("Table 20.1")
def fatigue_cargo_pressures(*, direction: Direction, static_pressure: StaticLoad, acceleration: Acceleration) -> Result:
    """Load cycle from cargo."""
    if direction == "vertical":
        return pressure_cycle(static_pressure * (1 + acceleration), static_pressure * (1 - acceleration))
    return pressure_cycle(static_pressure * acceleration * 0.7, -static_pressure * acceleration * 0.7)


@calculation("Table 20.1")
def fatigue_reversing_load(*, source: Source, amplitude: Amplitude) -> Result:
    """Range and spectrum of a friction or rudder load, which reverses in full."""
    load_range = step("load_range", "ΔP", 2 * amplitude)
    return outputs(load_range=load_range, spectrum=step("spectrum", "", "A" if source == "low_friction" else "B"))
