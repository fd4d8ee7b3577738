"""Sections 14.D.4 and 14.E.5.3: the shape of a cone, and its key and nut."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Number,
    Result,
    all_of,
    calculation,
    greatest,
    least,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    sqrt,
    step,
    verdict,
)

from .quantities import Mounting, StockDiameter, positive, yield_point

LargeEnd = Annotated[float, positive("d_0", "mm", "Diameter at the cone's large end", 250)]
SmallEnd = Annotated[float, positive("d_u", "mm", "Diameter at the cone's small end", 220)]
ConeLength = Annotated[float, positive("ℓ_c", "mm", "Length of the cone, between those diameters", 450)]
CouplingLength = Annotated[float, positive("ℓ", "mm", "Coupling length", 430, "Over which cone and gudgeon bear.")]
YieldMoment = Annotated[
    float, positive("Q_F", "Nm", "Design yield moment of the stock", 300_000, "From 14.F, in full.")
]
KeyDiameter = Annotated[float, positive("d_k", "mm", "Diameter of the cone at the key", 230)]
KeyYield = Annotated[float, yield_point("R_eH,1", "Yield strength of the key", 355)]
StockYield = Annotated[float, yield_point("R_eH,s", "Yield strength of the stock", 280)]
GudgeonYield = Annotated[float, yield_point("R_eH,g", "Yield strength of the gudgeon", 260)]
BarYield = Annotated[float, yield_point("R_eH", "Yield strength of the flat bar", 235)]
ThreadDiameter = Annotated[float, positive("d_g", "mm", "External diameter of the thread", 170)]
FrictionDiameter = Annotated[float, positive("d_1", "mm", "Mean diameter of the face between nut and rudder", 240)]
PushUpForce = Annotated[float, positive("P_e", "N", "Push-up force", 900_000, "From 14.D.4.2.3.2.")]
NutFriction = Annotated[
    float, Number("μ_1", "", "Friction between nut and rudder", above=0, most=1, usual=(0.1, 0.5), example=0.3)
]
ContactShare = Annotated[
    float, Number("", "%", "Contact shown by the print test", least=0, most=100, usual=(50, 100), example=75)
]
PrintTest = Annotated[
    str, Choice("Tested with", {"original_parts": "The parts themselves", "calibre": "A male and female calibre"})
]

TAPERS = {"keyed": (8, 12), "hydraulic": (12, 20)}


def _taper(large_end: float, small_end: float, cone_length: float, mounting: str, clause: str) -> dict[str, float]:
    require(small_end < large_end, "small_end_diameter", "must be less than the diameter at the large end")
    reading("bki.cone_taper_length")
    c = step("taper", "c", (large_end - small_end) / cone_length, label="Taper on diameter", clause="14.D.4.1.1")
    ratio = step("taper_ratio", "1/c", 1 / c, label="Taper, as 1 in", clause=clause)
    steepest, slenderest = TAPERS[mounting]
    passes = verdict("taper_passes", all_of(not_below(ratio, steepest), not_above(ratio, slenderest)), clause=clause)
    return {"taper": c, "taper_ratio": ratio, "taper_passes": passes}


@calculation("14.D.4.1.1", "14.D.4.1.2", "14.D.4.2.1")
def rudder_cone_shape(
    *,
    stock_diameter: StockDiameter,
    large_end_diameter: LargeEnd,
    small_end_diameter: SmallEnd,
    cone_length: ConeLength,
    coupling_length: CouplingLength,
    mounting: Mounting,
) -> Result:
    """Taper and length of the stock's cone coupling.

    The least length is applied to both kinds of mounting.
    """
    clause = "14.D.4.1.1" if mounting == "keyed" else "14.D.4.2.1"
    taper = _taper(large_end_diameter, small_end_diameter, cone_length, mounting, clause)
    minimum = step("minimum_coupling_length", "ℓ_min", 1.5 * large_end_diameter, "mm", clause="14.D.4.1.2")
    passes = verdict("length_passes", not_below(coupling_length, minimum), clause="14.D.4.1.2")
    advised = step("hydraulic_fit_recommended", "", stock_diameter > 200, clause="14.D.4.2.1")
    return outputs(**taper, minimum_coupling_length=minimum, length_passes=passes, hydraulic_fit_recommended=advised)


@calculation("14.E.5.3", example={"large_end_diameter": 170, "small_end_diameter": 155, "cone_length": 225})
def pintle_taper(
    *, large_end_diameter: LargeEnd, small_end_diameter: SmallEnd, cone_length: ConeLength, mounting: Mounting
) -> Result:
    """Taper of a conical pintle."""
    return outputs(**_taper(large_end_diameter, small_end_diameter, cone_length, mounting, "14.E.5.3"))


@calculation("14.D.1.5", "14.D.1")
def rudder_cone_contact(*, contact_share: ContactShare, print_test: PrintTest) -> Result:
    """Contact between a cone's mating surfaces, as a share of the theoretical area."""
    required = step("required_contact", "", 70.0 if print_test == "original_parts" else 80.0, "%")
    return outputs(passes=verdict("passes", not_below(contact_share, required)), required_contact=required)


@calculation("14.D.4.1.3", "14.D.4.1.4")
def rudder_cone_key(
    *,
    design_yield_moment: YieldMoment,
    diameter_at_key: KeyDiameter,
    key_yield_strength: KeyYield,
    stock_yield_strength: StockYield,
    gudgeon_yield_strength: GudgeonYield,
) -> Result:
    """Shear area and bearing surface of a cone coupling's key.

    The bearing surface leaves out the key's rounded edges. The yield strengths are used as entered.
    """
    for name, strength in (("key_yield_strength", key_yield_strength), ("stock_yield_strength", stock_yield_strength)):
        require(strength >= 200, name, "must be at least 200 N/mm²", clause="14.A.4.2")
    a_s = step("key_shear_area", "a_s", 17.55 * design_yield_moment / (diameter_at_key * key_yield_strength), "cm2")
    weakest = least(key_yield_strength, stock_yield_strength, gudgeon_yield_strength)
    weakest = step("least_yield_strength", "R_eH,2", weakest, "N/mm2", clause="14.D.4.1.4")
    a_k = step(
        "key_bearing_area", "a_k", 5 * design_yield_moment / (diameter_at_key * weakest), "cm2", clause="14.D.4.1.4"
    )
    return outputs(key_shear_area=a_s, key_bearing_area=a_k)


@calculation("14.D.4.1.5")
def rudder_slugging_nut(
    *, large_end_diameter: LargeEnd, small_end_diameter: SmallEnd, thread_diameter: ThreadDiameter | None = None
) -> Result:
    """Least dimensions of the nut on a stock's or pintle's cone.

    Height and outer diameter follow the thread entered, or the least thread if that is greater or none is entered.
    """
    require(small_end_diameter < large_end_diameter, "small_end_diameter", "must be less than the large end's")
    minimum = step("minimum_thread_diameter", "d_g,min", 0.65 * large_end_diameter, "mm")
    d_g = minimum
    if thread_diameter is not None:
        d_g = step("design_thread_diameter", "d_g′", greatest(thread_diameter, minimum), "mm")
    height = step("nut_height", "h_n", 0.6 * d_g, "mm")
    outer = step("nut_outer_diameter", "d_n", greatest(1.2 * small_end_diameter, 1.5 * d_g), "mm")
    return outputs(minimum_thread_diameter=minimum, nut_height=height, nut_outer_diameter=outer)


@calculation("14.D.4.2.2")
def rudder_nut_securing_bar(
    *,
    push_up_force: PushUpForce,
    friction_diameter: FrictionDiameter,
    thread_diameter: ThreadDiameter,
    bar_yield_strength: BarYield,
    nut_friction: NutFriction = 0.3,
) -> Result:
    """Shear area of the flat bar that secures a hydraulic nut to its stock or pintle."""
    require(friction_diameter > thread_diameter, "friction_diameter", "must exceed the thread's diameter")
    p_s = step(
        "shear_force", "P_s", push_up_force / 2 * nut_friction * (friction_diameter / thread_diameter - 0.6), "N"
    )
    return outputs(
        bar_shear_area=step("bar_shear_area", "A_s", p_s * sqrt(3) / bar_yield_strength, "mm2"), shear_force=p_s
    )
