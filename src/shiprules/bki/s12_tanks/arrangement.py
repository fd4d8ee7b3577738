"""Sections 12.A.1 to 12.A.6, 12.C and 12.D: subdivision, contents and filling."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, Length, Speed
from shiprules.bki.s09_framing.quantities import PlateThickness
from shiprules.core import (
    PI,
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    at_least,
    calculation,
    greatest,
    not_above,
    not_below,
    outputs,
    require,
    round_up,
    sqrt,
    step,
    tanh,
    verdict,
)


def _temperature(symbol: str, label: str, example: float, usual: tuple[float, float]) -> Number:
    return Number(symbol, "degC", label, least=-50, most=1000, usual=usual, example=example)


TankPlace = Annotated[
    str,
    Choice(
        "Tank",
        {
            "forepeak": "Forepeak",
            "afterpeak": "Afterpeak",
            "full_breadth": "Over the ship's full breadth, and partly filled in service",
            "other": "Any other",
        },
    ),
]
TankLength = Annotated[float, Number("ℓ_t", "m", "Length of the tank", above=0, most=200, usual=(3, 40), example=7)]
TankBreadth = Annotated[
    float, Number("b_t", "m", "Greatest breadth of the tank", above=0, most=100, usual=(3, 30), example=10)
]
FillingHeight = Annotated[
    float, Number("h", "m", "Height of the liquid", above=0, most=60, usual=(0.3, 12), example=2.5)
]
Flashpoint = Annotated[float, _temperature("T_f", "Flashpoint of the fuel", 65, (40, 120))]
FuelTemperature = Annotated[float, _temperature("T_h", "Temperature to which the tank is heated", 45, (10, 100))]
SurfaceTemperature = Annotated[
    float, _temperature("T_s", "Hottest surface that leaking fuel could reach", 320, (40, 500))
]
CarriageTemperature = Annotated[float, _temperature("T_c", "Carriage temperature", 70, (20, 200))]
OilPressure = Annotated[
    float, Number("p", "N/mm2", "Pressure of heated oil in the system", least=0, most=300, usual=(0, 1.5), example=0.6)
]
InMachinerySpace = Annotated[bool, Flag("Tank lies within a machinery space of category A", example=True)]
Framing = Annotated[str, Choice("Framing", {"longitudinal": "Longitudinal", "transverse": "Transverse"})]
Continuous = Annotated[bool, Flag("The boundary runs on through the adjoining tank boundaries")]
Penetrated = Annotated[bool, Flag("A stiffener or pipe passes through it")]
Circulating = Annotated[bool, Flag("The lubricating oil tank is a circulating tank")]
TwoLayers = Annotated[bool, Flag("Fillet welds on both sides, each in two layers", example=True)]
BoundaryThroat = Annotated[
    float, Number("a", "mm", "Throat of the fillet welds", least=0, most=50, usual=(3, 10), example=5.5)
]
Allowance = Annotated[
    float, Number("t_K", "mm", "Corrosion addition of the boundary", least=0, most=10, usual=(1, 4), example=2.5)
]
RollingShip = Annotated[
    str,
    Choice(
        "Ship",
        {
            "general": "General",
            "bulk_carrier": "Bulk carrier",
            "tanker": "Tanker, loaded",
            "tanker_in_ballast": "Tanker in ballast",
        },
    ),
]
MetacentricHeight = Annotated[
    float,
    Number(
        "GM",
        "m",
        "Metacentric height",
        above=0,
        most=30,
        usual=(0.3, 8),
        example=1.3,
        help="Leave it out to use the rule's estimate.",
    ),
]
TankVolume = Annotated[float, Number("V", "m3", "Volume of the tank", above=0, most=1e5, usual=(20, 3000), example=400)]
Filling = Annotated[float, Number("f", "%", "Filling ratio", least=0, most=100, usual=(0, 100), example=97)]
Subdivided = Annotated[bool, Flag("Subdivided as 12.A.1.2 requires")]
CentrelineBulkhead = Annotated[bool, Flag("Centreline bulkhead fitted", example=True)]


def _within_ship(length: float, breadth: float, tank_length: float, tank_breadth: float) -> None:
    require(tank_length <= length, "tank_length", "must not exceed the ship's length")
    require(tank_breadth <= breadth, "tank_breadth", "must not exceed the ship's breadth")


@calculation("12.A.1")
def tank_swash_bulkheads(
    *, length: Length, breadth: Breadth, tank: TankPlace, tank_length: TankLength, tank_breadth: TankBreadth
) -> Result:
    """Swash bulkheads that a tank needs.

    In the afterpeak the count is the fewest, evenly spaced, that keep each free surface within the advised 0.3 B.
    """
    _within_ship(length, breadth, tank_length, tank_breadth)
    count: float
    if tank == "forepeak":
        widest = step("undivided_breadth", "b_max", greatest(0.5 * breadth, 6.0), "m", clause="12.A.1.2")
        count = 0 if not_above(tank_breadth, widest) else 1
    elif tank == "afterpeak":
        widest = step("undivided_breadth", "b_max", 0.3 * breadth, "m", clause="12.A.1.2")
        count = at_least(round_up(tank_breadth / widest) - 1, 1)
    else:
        count = 1 if tank == "full_breadth" else 0
    count = step("longitudinal_bulkheads", "n", count)
    transverse = False
    if tank in ("forepeak", "afterpeak"):
        longest = step("undivided_length", "ℓ_max", greatest(0.06 * length, 6.0), "m", clause="12.A.1.3")
        transverse = not not_above(tank_length, longest)
    transverse = step("transverse_bulkhead_required", "", transverse, clause="12.A.1.3")
    return outputs(longitudinal_bulkheads=count, transverse_bulkhead_required=transverse)


@calculation("12.A.5")
def fuel_tank_precautions(
    *,
    flashpoint: Flashpoint,
    in_machinery_space: InMachinerySpace,
    fuel_temperature: FuelTemperature,
    surface_temperature: SurfaceTemperature,
    oil_pressure: OilPressure,
) -> Result:
    """Fire precautions that a fuel's flashpoint, temperature and pressure call for."""
    allowed = verdict(
        "flashpoint_acceptable", not_below(flashpoint, 60) if in_machinery_space else True, clause="12.A.5.1.4"
    )
    visible = step(
        "must_be_visible", "", oil_pressure > 0.18, label="Heated oil parts must be in plain view", clause="12.A.5.1.2"
    )
    insulated = step("insulation_required", "", surface_temperature > 220, clause="12.A.5.1.6")
    heated = step(
        "heating_rules_apply",
        "",
        fuel_temperature > flashpoint - 10,
        label="The machinery rules for heated fuel apply",
        clause="12.A.5.2.4",
    )
    return outputs(
        flashpoint_acceptable=allowed,
        must_be_visible=visible,
        insulation_required=insulated,
        heating_rules_apply=heated,
    )


@calculation("12.A.5", "12.A.5.2.2")
def fuel_tank_common_boundary(
    *,
    thickness: PlateThickness,
    corrosion_addition: Allowance,
    continuous: Continuous,
    two_layer_welds: TwoLayers,
    throat: BoundaryThroat,
    penetrated: Penetrated,
    circulating_tank: Circulating,
) -> Result:
    """Whether one plate may part fuel from lubricating oil, with no cofferdam.

    Only in a small ship, and with BKI's special approval. A continuous boundary has no requirement on its welds, and
    the least throat is then given as 0.
    """
    least_throat = step("minimum_throat", "a_min", 0.0 if continuous else 0.5 * thickness, "mm", clause="12.A.5.2.2")
    welds = True if continuous else all_of(two_layer_welds, not_below(throat, least_throat))
    welds = verdict("welds_acceptable", welds, clause="12.A.5.2.2")
    met = all_of(welds, not_below(corrosion_addition, 2.5), not penetrated, not circulating_tank)
    return outputs(passes=verdict("passes", met, clause="12.A.5.2"), minimum_throat=least_throat)


@calculation("12.A.6")
def heated_tank_analysis(*, carriage_temperature: CarriageTemperature, framing: Framing) -> Result:
    """Whether a heated liquid calls for a calculation of thermal stresses.

    If so, it is made at both the carriage and the limit temperature, with the sea at 0 °C and the air at 5 °C.
    """
    limit = step("limit_temperature", "T", 65.0 if framing == "longitudinal" else 80.0, "degC")
    return outputs(
        analysis_required=step("analysis_required", "", carriage_temperature > limit), limit_temperature=limit
    )


@calculation("12.C.1", example={"tank_length": 21, "tank_breadth": 18})
def tank_resonance_periods(
    *,
    length: Length,
    breadth: Breadth,
    speed: Speed,
    ship_type: RollingShip,
    tank_length: TankLength,
    tank_breadth: TankBreadth,
    filling_height: FillingHeight,
    metacentric_height: MetacentricHeight | None = None,
) -> Result:
    """Natural periods of the liquid in a partly filled tank, and of the ship's pitch and roll.

    Hold the lengthwise period against pitch and the athwartship one against roll. The rule sets no margin.
    """
    _within_ship(length, breadth, tank_length, tank_breadth)
    f_l = step("lengthwise_depth_factor", "f_ℓ", tanh(PI * filling_height / tank_length))
    t_l = step("lengthwise_period", "T_ℓ", 1.132 * sqrt(tank_length / f_l), "s")
    f_b = step("athwartship_depth_factor", "f_b", tanh(PI * filling_height / tank_breadth))
    t_b = step("athwartship_period", "T_b", 1.132 * sqrt(tank_breadth / f_b), "s")
    t_s = step("pitch_period", "T_s", length / (1.17 * sqrt(length) + 0.15 * speed), "s")
    gm = metacentric_height
    if gm is None:
        gm = step("estimated_metacentric_height", "GM", (0.07 if ship_type == "general" else 0.12) * breadth, "m")
    c_r = step("roll_coefficient", "c_r", 0.70 if ship_type == "tanker_in_ballast" else 0.78)
    t_r = step("roll_period", "T_r", c_r * breadth / sqrt(gm), "s")
    small = all_of(not_above(tank_length / length, 0.1), not_above(tank_breadth / breadth, 0.6))
    required = step("investigation_required", "", not small)
    return outputs(
        lengthwise_period=t_l,
        athwartship_period=t_b,
        pitch_period=t_s,
        roll_period=t_r,
        investigation_required=required,
    )


@calculation("12.D")
def vegetable_oil_tank(
    *, tank_volume: TankVolume, filling: Filling, subdivided: Subdivided, centreline_bulkhead: CentrelineBulkhead
) -> Result:
    """Expansion space and permitted filling of a vegetable oil tank.

    A tank that is not subdivided sails full or empty. With a centreline bulkhead, 97 % counts as full, and the empty
    part may serve in place of the trunk.
    """
    trunk = step("expansion_trunk_volume", "V_t", 0.01 * tank_volume, "m3", clause="12.D.3")
    empty = step(
        "permitted_empty_volume", "V_e", 0.03 * tank_volume if centreline_bulkhead else 0.0, "m3", clause="12.D.3"
    )
    full = step("full_filling", "f_full", 97.0 if centreline_bulkhead else 100.0, "%", clause="12.D.3")
    permitted = verdict(
        "filling_permitted", any_of(subdivided, filling <= 0, not_below(filling, full)), clause="12.D.2"
    )
    avoid = step(
        "filling_to_avoid",
        "",
        all_of(filling >= 70, filling <= 90),
        label="In the range to avoid, 70 to 90 %",
        clause="12.D.2",
    )
    return outputs(
        expansion_trunk_volume=trunk, permitted_empty_volume=empty, filling_permitted=permitted, filling_to_avoid=avoid
    )
