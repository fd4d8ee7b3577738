"""Section 2.2.4: moments and reactions of a rudder or nozzle on three supports (types I to XII)."""

from typing import Annotated

from shiprules.core import Choice, Number, Result, calculation, note, notice, outputs, reading, refuse, require, step

from .quantities import FlowForce, PropellerForce, RudderArea, WakeArea
from .rudder_forces import race_pressure
from .tiller import (
    BearingSpan,
    TillerDistance,
    TillerForce,
    TillerPosition,
    place_tiller,
    tiller_moment,
    upper_bearing_moment,
    upper_bearing_reaction,
)

SEMISPADES = ("I", "II", "VII", "VIII")
ON_UPPER_PINTLE = ("VII", "VIII", "IX", "X", "XI", "XII")

SupportType = Annotated[
    str,
    Choice(
        "Type in Fig. 2.2.4.1",
        {
            "I": "I: lower stock bearing; semi-spade on a flexible horn",
            "II": "II: lower stock bearing; semi-spade, rigid support",
            "III": "III: lower stock bearing; sole piece",
            "IV": "IV: lower stock bearing; rudder post and sole piece",
            "V": "V: steering nozzle on a sole piece",
            "VI": "VI: lower stock bearing; rigid heel",
            "VII": "VII: upper pintle; semi-spade on a flexible horn",
            "VIII": "VIII: upper pintle; semi-spade, rigid support",
            "IX": "IX: upper pintle; sole piece",
            "X": "X: upper pintle; rudder post and sole piece",
            "XI": "XI: rudder axle and sole piece",
            "XII": "XII: upper pintle; rigid heel",
        },
        help="The descriptions are gathered from the clauses. Confirm the type against the published figure.",
    ),
]
LowerArea = Annotated[
    float, Number("A_l", "m2", "Blade area below the lower pintle", above=0, most=300, usual=(1, 30), example=9)
]
SpanLoad = Annotated[
    float,
    Number(
        "Q_1",
        "kN",
        "Load between supports 2 and 4",
        above=0,
        most=100_000,
        usual=(20, 2000),
        example=332,
        help="From Table 2.2.4.1 for a semi-spade. For any other type, the whole force F.",
    ),
]
OverhangLoad = Annotated[
    float,
    Number(
        "Q_2",
        "kN",
        "Load below the lower pintle",
        least=0,
        most=100_000,
        usual=(0, 2000),
        example=478,
        help="From Table 2.2.4.1. Semi-spades only.",
    ),
]
OverhangLever = Annotated[
    float,
    Number(
        "c",
        "m",
        "From the lower pintle down to the centroid of the area below it",
        above=0,
        most=15,
        usual=(0.4, 3),
        example=1.25,
        help="Semi-spades only.",
    ),
]
PintleSpan = Annotated[
    float, Number("l_2", "m", "From support 2 down to the lower pintle", above=0, most=30, usual=(1.5, 9), example=3.6)
]
StockBelowBearing = Annotated[
    float,
    Number(
        "e",
        "m",
        "From the lower bearing down to the coupling",
        least=0,
        most=15,
        usual=(0, 2),
        example=0.8,
        help="Taken as 0 for types VII to XII.",
    ),
]
LoadedHeight = Annotated[
    float,
    Number(
        "h",
        "m",
        "Dimension h of a type I or II rudder",
        above=0,
        most=30,
        usual=(1, 8),
        example=2.8,
        help="The height of blade that carries Q_1, above the lower pintle. Left out, and for every other type, "
        "it is l_2 - e.",
    ),
]
StockInertia = Annotated[
    float,
    Number(
        "I_rs", "cm4", "Mean moment of inertia of the stock", above=0, most=1e9, usual=(2000, 400_000), example=60_000
    ),
]
BladeInertia = Annotated[
    float,
    Number(
        "I_r",
        "cm4",
        "Mean moment of inertia of the blade",
        above=0,
        most=1e10,
        usual=(20_000, 4e6),
        example=450_000,
        help="Between the coupling and the lower pintle, for sideways bending. Not used for a nozzle.",
    ),
]
Flexibility = Annotated[
    float,
    Number(
        "α_4",
        "m3/cm4",
        "Flexibility of the lower support",
        least=0,
        most=1,
        usual=(0, 1e-4),
        example=8e-6,
        help="From 2.2.4.17 to 2.2.4.20. Taken as 0 for types II, VI, VIII and XII.",
    ),
]
OverhangHeight = Annotated[
    float, Number("l_6", "m", "Height of the blade below the lower pintle", above=0, most=20, usual=(1, 6), example=2.6)
]
AboveLowerEdge = Annotated[
    float,
    Number("y", "m", "Height of the section above the blade's lower edge", least=0, most=30, usual=(0, 6), example=2),
]


@calculation("Table 2.2.4.1")
def semispade_rudder_loads(
    *,
    flow_force: FlowForce,
    propeller_force: PropellerForce,
    rudder_area: RudderArea,
    wake_area: WakeArea,
    lower_area: LowerArea,
) -> Result:
    """Shares of a semi-spade rudder's force above and below its lower pintle.

    For types I, II, VII and VIII. Every other type carries its whole force as Q_1.
    """
    require(lower_area < rudder_area, "lower_area", "must be less than the rudder area")
    q_2 = (flow_force / rudder_area + race_pressure(propeller_force, wake_area, rudder_area)) * lower_area
    q_2 = step("overhang_load", "Q_2", q_2, "kN")
    q_1 = step("span_load", "Q_1", flow_force + propeller_force - q_2, "kN")
    require(q_1 > 0, "lower_area", "is too great for the area in the race: Q_2 would take the whole rudder force")
    return outputs(overhang_load=q_2, span_load=q_1)


@calculation(
    "2.2.4.7",
    "2.2.4.6",
    "2.2.4.8",
    "2.2.4.9",
    "2.2.4.10",
    "2.2.4.11",
    "2.2.4.12",
    "2.2.4.14",
    "2.2.4.16",
    "2.2.4.21",
    example={"overhang_load": 478, "overhang_lever": 1.25},
)
def three_support_rudder_moments(
    *,
    support_type: SupportType,
    span_load: SpanLoad,
    bearing_span: BearingSpan,
    pintle_span: PintleSpan,
    coupling_distance: StockBelowBearing,
    stock_inertia: StockInertia,
    blade_inertia: BladeInertia,
    support_flexibility: Flexibility,
    tiller_force: TillerForce,
    tiller_position: TillerPosition,
    tiller_distance: TillerDistance,
    overhang_load: OverhangLoad | None = None,
    overhang_lever: OverhangLever | None = None,
    loaded_height: LoadedHeight | None = None,
) -> Result:
    """Bending moments and reactions of a rudder or nozzle on three supports.

    Values keep the signs of the formulas: a reaction is positive in the direction of the rudder force. The coupling
    moment is M_3, or M_2 for types VII to XII. The blade moment is M_4 for a semi-spade and M_r of 2.2.4.14 for the
    other rudders; the rule gives none for a nozzle (type V), and 0 is returned. Only semi-spades may have Q_2.
    """
    tiller = place_tiller(tiller_force, tiller_position, tiller_distance, bearing_span)
    q_1, l_1, l_2, l_t = span_load, bearing_span, pintle_span, tiller_distance
    if support_type in ON_UPPER_PINTLE:
        reading("vrs.no_stock_below_upper_pintle")
        e = step("stock_length", "e_d", 0.0, "m", label="Design value of e")
    else:
        require(coupling_distance < l_2, "coupling_distance", "must be less than the span to the lower pintle")
        e = coupling_distance
    h = l_2 - e
    if support_type in ("I", "II") and loaded_height is not None:
        require(loaded_height <= l_2, "loaded_height", "must not exceed the span to the lower pintle")
        if abs(loaded_height - h) > 0.01 * l_2:
            notice(
                "The reactions balance the load only if h = l_2 - e. Check h, l_2 and e against Fig. 2.2.4.1.",
                clause="2.2.4.1",
            )
        h = loaded_height
    h = step("design_height", "h", h, "m")
    ratio = step("inertia_ratio", "I_rs/I_r", 0.0 if support_type == "V" else stock_inertia / blade_inertia)
    alpha = 0.0 if support_type in ("II", "VI", "VIII", "XII") else support_flexibility
    alpha = step("design_flexibility", "α_4,d", alpha, "m3/cm4", clause="2.2.4.21")
    spring = step("spring_term", "κ", stock_inertia * alpha / h**3)

    k_5 = step(
        "span_factor", "k_5", 2 * (e / h) ** 2 * (3 + e / h) + (1 + 5 * e / h) * ratio + 12 * (1 + 2 * e / h) * spring
    )
    if support_type in SEMISPADES:
        if overhang_load is None or overhang_lever is None:
            refuse("overhang_load" if overhang_load is None else "overhang_lever", "must be given for a semi-spade")
        q_2, c = overhang_load, overhang_lever
        k_6 = step(
            "overhang_factor", "k_6", (e / h) ** 2 * (3 + e / h) + (1 + 3 * e / h) * ratio - 6 * (1 + l_2 / c) * spring
        )
    else:
        if overhang_load is not None:
            require(
                overhang_load <= 0, "overhang_load", "must be 0 or left out for this type, whose Q_1 is the whole force"
            )
        q_2 = c = k_6 = 0.0
    k_7 = step("stiffness_factor", "k_7", (1 + e / h) ** 2 * (1 + e / h + l_1 / h) - 1 + ratio + 3 * spring)
    k_8 = step("tiller_factor", "k_8", l_1 * l_2**2 / h**3)
    if tiller_position == "above":
        from_tiller = -tiller.above * l_t / 2 * k_8 / k_7
    else:
        from_tiller = tiller.below * l_t / 2 * step("low_tiller_factor", "k_9", k_8 * (1 - l_t**2 / l_1**2)) / k_7

    m_1 = upper_bearing_moment(tiller)
    m_4 = step("pintle_moment", "M_4", q_2 * c, "kNm", clause="2.2.4.9")
    m_2 = step(
        "lower_bearing_moment",
        "M_2",
        q_1 * h / 8 * k_5 / k_7 - m_4 / 2 * k_6 / k_7 + from_tiller,
        "kNm",
        label="Moment at support 2",
    )
    m_3 = m_2 if support_type in ON_UPPER_PINTLE else m_2 * h / l_2 + m_4 * e / l_2 - q_1 * h * e / (2 * l_2)
    m_3 = step("coupling_moment", "M_3", m_3, "kNm", clause="2.2.4.8")
    if support_type in SEMISPADES:
        m_r, clause = m_4, "2.2.4.9"
    elif support_type == "V":
        note("The rule gives no blade moment for a nozzle")
        m_r, clause = 0.0, "2.2.4.14"
    else:
        m_r = m_2 / 2 * h / l_2 * (2 - h / l_2 - m_2 / (q_1 * l_2)) - q_1 * h / 8 * (2 - h / l_2) ** 2
        clause = "2.2.4.14"
    m_r = step("blade_moment", "M_r", m_r, "kNm", clause=clause)

    r_1 = upper_bearing_reaction(m_2, tiller, l_1, "2.2.4.10")
    r_2 = (
        -m_2 * (1 / l_1 + 1 / l_2)
        + m_4 / l_2
        - q_1 * h / (2 * l_2)
        + tiller.above * l_t / l_1
        - tiller.below * l_t / l_1
    )
    r_2 = step("lower_bearing_reaction", "R_2", r_2, "kN", label="Reaction of support 2", clause="2.2.4.11")
    r_4 = step(
        "pintle_reaction", "R_4", m_2 / l_2 - q_1 / 2 * (1 + e / l_2) - q_2 * (1 + c / l_2), "kN", clause="2.2.4.12"
    )
    return outputs(
        lower_bearing_moment=m_2,
        upper_bearing_moment=m_1,
        coupling_moment=m_3,
        pintle_moment=m_4,
        blade_moment=m_r,
        tiller_moment=tiller_moment(r_1, tiller_position, l_t),
        upper_bearing_reaction=r_1,
        lower_bearing_reaction=r_2,
        pintle_reaction=r_4,
    )


@calculation("2.2.4.13")
def semispade_overhang_moment(
    *, overhang_load: OverhangLoad, overhang_height: OverhangHeight, section_height: AboveLowerEdge
) -> Result:
    """Bending moment in a semi-spade blade below its lower pintle."""
    require(section_height <= overhang_height, "section_height", "must not lie above the lower pintle")
    reading("vrs.rudder_figure_dimensions")
    return outputs(
        blade_moment=step("blade_moment", "M_r", overhang_load / 2 * section_height**2 / overhang_height, "kNm")
    )
