"""Section 19.B.3.3 and Table 19.4: fillet welds."""

from typing import Annotated

from shiprules.bki.quantities import millimetres
from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    all_of,
    at_least,
    at_most,
    calculation,
    not_above,
    not_below,
    notice,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)

from .quantities import OtherThickness, Pitch, Thickness, Throat, WeldLength, thinner_and_thicker

CONNECTIONS = KeyTable("bki/s19_welded_joints/table_19.4.csv", "Table 19.4")

Connection = Annotated[
    str,
    Choice("Connection", dict(zip(CONNECTIONS.column("connection"), CONNECTIONS.column("description"), strict=True))),
]
OverBallastHold = Annotated[bool, Flag("Hatch cover over a hold used for ballast")]
WeldFactor = Annotated[
    float,
    Number(
        "a/t_0",
        "",
        "Throat over the thinner plate",
        above=0,
        most=0.7,
        usual=(0.15, 0.7),
        example=0.35,
        help="From Table 19.4. Take 0.7 under severe dynamic loads (B.3.3.7).",
    ),
]
PrimerAllowance = Annotated[
    float,
    Number(
        "Δa",
        "mm",
        "Allowance for shop primer",
        least=0,
        most=1,
        usual=(0, 1),
        example=0,
        help="Where stipulated under B.3.3.6. It is added after the minimum throat is applied.",
    ),
]
DeepPenetration = Annotated[
    float,
    Number(
        "e_min",
        "mm",
        "Penetration beyond the root point",
        least=0,
        most=30,
        usual=(0, 4),
        example=1.5,
        help="The least that the welding procedure test shows.",
    ),
]
ContinuousThroat = Annotated[
    float,
    millimetres(
        "a",
        "Throat required of a continuous weld",
        (1, 4),
        1.8,
        "The factor of Table 19.4 times the thinner plate, or from C, before the minimum throat is applied.",
    ),
]
Pattern = Annotated[str, Choice("Pattern", {"chain": "Chain", "staggered": "Staggered", "scallop": "Scalloped"})]


def least_throat(t_1: float, t_2: float) -> float:
    return step("minimum_throat_thickness", "a_min", at_least(sqrt((t_1 + t_2) / 3), 3.0), "mm", clause="19.B.3.3.3")


def greatest_throat(t_1: float) -> float:
    return step("maximum_throat_thickness", "a_max", 0.7 * t_1, "mm", clause="19.B.3.3.3")


def caution_if_oversize(throat: float, maximum: float) -> None:
    if not not_above(throat, maximum):
        notice("The required throat exceeds 0.7 times the thinner plate. Agree the weld with BKI.")


@calculation("Table 19.4")
def fillet_weld_factor(
    *, connection: Connection, thickness: Thickness, over_ballast_hold: OverBallastHold = False
) -> Result:
    """Fillet weld factor of a connection.

    The thickness is that of the thinner plate. It decides only whether an engine foundation needs bevel welds.
    """
    row = CONNECTIONS.row(connection)
    factor = step("weld_factor", "a/t_0", row["weld_factor"])
    if "5" in row.footnotes("intermittent") and over_ballast_hold:
        intermittent = step("intermittent_allowed", "", False)
    else:
        intermittent = step("intermittent_allowed", "", row["intermittent"] == "yes")
    bevel = step("bevel_weld_required", "", thickness > 15 if "4" in row.footnotes("weld_factor") else False)
    return outputs(weld_factor=factor, intermittent_allowed=intermittent, bevel_weld_required=bevel)


@calculation("19.B.3.3.3", "19.B.3", "19.B.3.3.1", "19.B.3.3.6", "Table 19.4")
def fillet_weld_throat(
    *,
    thickness: Thickness,
    other_thickness: OtherThickness,
    weld_factor: WeldFactor,
    primer_allowance: PrimerAllowance = 0,
) -> Result:
    """Throat and leg of a double continuous fillet weld.

    Where the required throat exceeds the maximum, as on very thin plate, both are reported unchanged.
    """
    t_1, t_2 = thinner_and_thicker(thickness, other_thickness)
    basic = step("basic_throat", "a_0", weld_factor * t_1, "mm", clause="Table 19.4")
    minimum, maximum = least_throat(t_1, t_2), greatest_throat(t_1)
    a = step("throat_thickness", "a", at_least(basic, minimum) + primer_allowance, "mm")
    caution_if_oversize(a, maximum)
    leg = step("leg_length", "z", 1.4 * a, "mm", clause="19.B.3.3.1")
    return outputs(
        throat_thickness=a,
        maximum_throat_thickness=maximum,
        leg_length=leg,
        minimum_throat_thickness=minimum,
        basic_throat=basic,
    )


@calculation("19.B.3.3.5")
def deep_penetration_fillet_throat(
    *,
    throat_thickness: Throat,
    penetration_depth: DeepPenetration,
    thickness: Thickness,
    other_thickness: OtherThickness,
) -> Result:
    """Effective throat of a mechanised fillet weld with deep penetration.

    The throat entered is measured to the theoretical root point, and must itself meet the minimum.
    """
    deep = step("effective_throat", "a_deep", throat_thickness + 2 * penetration_depth / 3, "mm")
    minimum = least_throat(*thinner_and_thicker(thickness, other_thickness))
    return outputs(effective_throat=deep, passes=verdict("passes", not_below(throat_thickness, minimum)))


@calculation("19.B.3.3.9")
def intermittent_fillet_weld(
    *,
    continuous_throat: ContinuousThroat,
    pitch: Pitch,
    weld_length: WeldLength,
    pattern: Pattern,
    thickness: Thickness,
    other_thickness: OtherThickness,
) -> Result:
    """Throat and pitch limits of an intermittent fillet weld.

    The intermittent throat is the clause's a_u. The throat to weld is that, raised to the minimum of B.3.3.3.
    The verdict covers the pitch ratio, the unwelded length and the maximum throat.
    """
    require(pitch >= weld_length, "pitch", "must not be less than the length of one weld")
    t_1, t_2 = thinner_and_thicker(thickness, other_thickness)
    ratio = step("pitch_ratio", "b/ℓ", pitch / weld_length)
    a_u = step("intermittent_throat", "a_u", 1.1 * continuous_throat * ratio, "mm")
    a = step("throat_thickness", "a_w", at_least(a_u, least_throat(t_1, t_2)), "mm", label="Throat to weld")
    gap = step(
        "unwelded_length",
        "e",
        at_least(pitch / 2 - weld_length, 0) if pattern == "staggered" else pitch - weld_length,
        "mm",
    )
    limit = step("maximum_unwelded_length", "e_max", at_most(25 * t_1, 150) if pattern == "scallop" else 25 * t_1, "mm")
    maximum = greatest_throat(t_1)
    passes = verdict("passes", all_of(not_above(ratio, 5), not_above(gap, limit), not_above(a, maximum)))
    return outputs(
        throat_thickness=a,
        intermittent_throat=a_u,
        pitch_ratio=ratio,
        unwelded_length=gap,
        maximum_unwelded_length=limit,
        passes=passes,
    )


@calculation("19.B.3.3.10")
def lap_joint_weld(*, thickness: Thickness, other_thickness: OtherThickness) -> Result:
    """Width and throat of a lightly loaded lap joint."""
    t_1, t_2 = thinner_and_thicker(thickness, other_thickness)
    width = step("lap_width", "b", 1.5 * t_1 + 15, "mm")
    a = step("throat_thickness", "a", at_least(0.4 * t_1, least_throat(t_1, t_2)), "mm")
    caution_if_oversize(a, greatest_throat(t_1))
    return outputs(lap_width=width, throat_thickness=a)


@calculation("19.B.3.3.11")
def slot_weld_dimensions(*, thickness: Thickness) -> Result:
    """Least slot width, and the backing under a slot weld.

    The thickness is that of the slotted plate. The backing projects by the given distance on each side.
    """
    return outputs(
        slot_width=step("slot_width", "b", at_least(2 * thickness, 15), "mm"),
        backing_projection=step("backing_projection", "e", at_most(1.5 * thickness, 20), "mm"),
        backing_thickness=step("backing_thickness", "t_b", thickness, "mm"),
    )
