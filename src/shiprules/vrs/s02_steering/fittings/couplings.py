"""Sections 2.5.1 and 2.5.2: the flange or keyed cone between the stock and the blade or nozzle."""

from typing import Annotated

from shiprules.core import (
    Flag,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    greatest,
    not_below,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)

from .common import (
    YIELD_HELP,
    BendingMoment,
    BoltCount,
    BoltTensile,
    BoltYield,
    FittedBolt,
    StockDiameter,
    StockTensile,
    StockYield,
    counted_yield,
    flange_outputs,
)

FlangeStock = Annotated[
    float, Number("d_2", "cm", "Stock diameter at the flange", above=0, most=200, usual=(8, 70), example=32)
]
HeadDiameter = Annotated[
    float,
    Number(
        "d_0",
        "cm",
        "Diameter of the rudder head",
        above=0,
        most=200,
        usual=(8, 60),
        example=27,
        help="As required by 2.3.1, for torque alone.",
    ),
]
BoltRadius = Annotated[
    float,
    Number(
        "r_2",
        "cm",
        "Mean distance of the bolts from the centre of their pattern",
        above=0,
        most=300,
        usual=(10, 70),
        example=32,
    ),
]
BoltOffset = Annotated[
    float,
    Number(
        "r_3",
        "cm",
        "Mean distance of the bolts from the flange's fore-and-aft axis",
        above=0,
        most=300,
        usual=(6, 50),
        example=22,
    ),
]
PlateYield = Annotated[
    float,
    Number(
        "R_eH",
        "MPa",
        "Upper yield strength of the plating",
        least=50,
        most=1200,
        usual=(200, 390),
        example=235,
        help=YIELD_HELP,
    ),
]
PlateTensile = Annotated[
    float, Number("R_m", "MPa", "Tensile strength of the plating", least=100, most=2000, usual=(400, 650), example=400)
]
KeyYield = Annotated[
    float,
    Number(
        "R_eH",
        "MPa",
        "Upper yield strength of the key",
        least=50,
        most=1200,
        usual=(200, 390),
        example=315,
        help=YIELD_HELP,
    ),
]
KeyTensile = Annotated[
    float, Number("R_m", "MPa", "Tensile strength of the key", least=100, most=2000, usual=(400, 650), example=490)
]
KeyCone = Annotated[
    float,
    Number("d_m", "cm", "Diameter of the cone at the middle of the key", above=0, most=200, usual=(8, 70), example=30),
]
AheadTorque = Annotated[
    float,
    Number(
        "M_T",
        "kNm",
        "Torque going ahead",
        least=0,
        most=50_000,
        usual=(10, 1500),
        example=330,
        help="From 2.2.2.3, or 2.2.3.3 for a nozzle.",
    ),
]
AsternTorque = Annotated[
    float,
    Number(
        "M_T,a",
        "kNm",
        "Torque going astern",
        least=0,
        most=50_000,
        usual=(0, 1500),
        example=335,
        help="From 2.2.2.4; 0 for a nozzle.",
    ),
]
KeyWidth = Annotated[float, Number("b_k", "cm", "Width of the key", above=0, most=50, usual=(2, 15), example=8)]
SmallEnd = Annotated[
    float, Number("d_min", "cm", "Least diameter of the cone", above=0, most=200, usual=(6, 65), example=27)
]
FittedThread = Annotated[
    float,
    Number(
        "d_t,f",
        "cm",
        "Outside diameter of the thread fitted",
        above=0,
        most=200,
        usual=(5, 60),
        example=25,
        help="If given, the nut is proportioned to it and not to the least thread.",
    ),
]
Keyed = Annotated[bool, Flag("Keyed cone", example=True, help="Otherwise keyless, fitted by oil injection.")]


@calculation("2.5.1.1", "2.5.1.3", "2.5")
def rudder_flange_coupling(
    *,
    stock_diameter: FlangeStock,
    head_diameter: HeadDiameter,
    bolt_count: BoltCount,
    bolt_radius: BoltRadius,
    bolt_offset: BoltOffset,
    bending_moment: BendingMoment,
    stock_yield_strength: StockYield,
    stock_tensile_strength: StockTensile,
    bolt_yield_strength: BoltYield,
    bolt_tensile_strength: BoltTensile,
    fitted_bolt_diameter: FittedBolt | None = None,
) -> Result:
    """Bolts and flanges of a horizontal coupling.

    The bolt diameter is that for torque, and the root diameter, at the bottom of the thread, that for bending. The
    flange is proportioned to the largest of these two and the bolt fitted. The verdict covers the number of bolts
    and their two mean distances; the least offset is 0 where there is no bending.
    """
    require(bolt_offset <= bolt_radius, "bolt_offset", "must not exceed the mean distance from the pattern's centre")
    r_1 = counted_yield("stock_design_yield", "R_1", stock_yield_strength, stock_tensile_strength)
    r_2 = counted_yield("bolt_design_yield", "R_2", bolt_yield_strength, bolt_tensile_strength)
    d_1 = step("bolt_diameter", "d_1", 0.62 * sqrt(stock_diameter**3 * r_1 / (bolt_count * bolt_radius * r_2)), "cm")
    d_3 = step("root_diameter", "d_3", 76.84 * sqrt(bending_moment / (bolt_count * bolt_offset * r_2)), "cm")
    radius = step("least_bolt_radius", "r_2,min", 0.9 * head_diameter, "cm")
    offset = step("least_bolt_offset", "r_3,min", 0.6 * stock_diameter if bending_moment > 0 else 0.0, "cm")
    met = all_of(not_below(bolt_count, 6), not_below(bolt_radius, radius), not_below(bolt_offset, offset))
    passes = verdict("passes", met, label="Bolt pattern is acceptable")
    flange = flange_outputs(greatest(d_1, d_3), fitted_bolt_diameter, "2.5.1.3")
    return outputs(
        bolt_diameter=d_1,
        root_diameter=d_3,
        **flange,
        least_bolt_radius=radius,
        least_bolt_offset=offset,
        passes=passes,
    )


@calculation("2.5.1.4", "2.5")
def nozzle_flange_support_stress(*, yield_strength: PlateYield, tensile_strength: PlateTensile) -> Result:
    """Allowable equivalent stress in plating that joins a coupling flange to a nozzle."""
    r_eh = counted_yield("design_yield", "R", yield_strength, tensile_strength)
    return outputs(allowable_stress=step("allowable_stress", "σ_eq", 0.4 * r_eh, "MPa"))


@calculation("2.5.2.1", "2.5.3.2", "2.5")
def rudder_stock_cone(*, stock_diameter: StockDiameter, keyed: Keyed) -> Result:
    """Least length of the stock's cone, and its taper on the diameter as a fraction."""
    clause = "2.5.2.1" if keyed else "2.5.3.2"
    taper = step("taper", "K", 1 / 10 if keyed else 1 / 15, clause=clause)
    length = step("least_cone_length", "l_c", 1.5 * stock_diameter, "cm", clause=clause)
    return outputs(least_cone_length=length, taper=taper)


@calculation("2.5.2.2")
def rudder_cone_key(
    *,
    rudder_torque: AheadTorque,
    astern_torque: AsternTorque,
    key_cone_diameter: KeyCone,
    key_yield_strength: KeyYield,
    key_tensile_strength: KeyTensile,
    key_width: KeyWidth,
) -> Result:
    """Key of a cone coupling.

    The least working area, length times width, and the least length and height for the width chosen.
    """
    r_eh = counted_yield("design_yield", "R", key_yield_strength, key_tensile_strength)
    ahead = step("ahead_key_area", "A_k,f", 6920 * rudder_torque / (key_cone_diameter * r_eh), "cm2")
    astern = step("astern_key_area", "A_k,a", 4950 * astern_torque / (key_cone_diameter * r_eh), "cm2")
    area = step("key_area", "A_k", greatest(ahead, astern), "cm2")
    return outputs(
        key_area=area,
        key_length=step("key_length", "l_k", area / key_width, "cm"),
        key_height=step("key_height", "h_k", key_width / 2, "cm"),
    )


@calculation("2.5.2.3", "2.5")
def rudder_stock_nut(*, least_cone_diameter: SmallEnd, fitted_thread_diameter: FittedThread | None = None) -> Result:
    """Least outside diameters of the thread and nut of a keyed cone, and least height of the nut."""
    thread = step("thread_diameter", "d_t", 0.9 * least_cone_diameter, "cm")
    used = thread if fitted_thread_diameter is None else at_least(fitted_thread_diameter, thread)
    return outputs(
        thread_diameter=thread,
        nut_diameter=step("nut_diameter", "d_n", 1.5 * used, "cm"),
        nut_height=step("nut_height", "h_n", 0.8 * used, "cm"),
    )
