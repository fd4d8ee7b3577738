"""3.12: flange, cone and clamp couplings of a nozzle stock. Sizes are in cm."""

from typing import Annotated

from shiprules.core import (
    Flag,
    Result,
    all_of,
    calculation,
    not_above,
    not_below,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)
from shiprules.prs.s03_steering_gear.quantities import (
    BoltCount,
    BoltYield,
    FlangeYield,
    centimetres,
    newton_metres,
    strength,
)

from .pintles import ConeLength, SmallEnd, ThreadDiameter
from .stock import NozzleTorque

CouplingMoment = Annotated[float, newton_metres("M_3", "Bending moment at the coupling", 24_000, "From Table 3.3.4.")]
BoltDistance = Annotated[float, centimetres("ρ", "Mean distance of the bolts from the flange's centre", 16)]
HeadDiameter = Annotated[float, centimetres("d_0", "Required diameter at the head", 8.7, "From 3.9.1.")]
LowerDiameter = Annotated[float, centimetres("d_1", "Required diameter at the lower bearing", 15, "From 3.9.2.")]
Keyed = Annotated[bool, Flag("The flange has a key")]
LargeEnd = Annotated[float, centimetres("d_max", "Diameter at the cone's large end", 15.5)]
KeyDiameter = Annotated[float, centimetres("d_m", "Diameter of the cone at the key's mid-length", 14)]
KeyWidth = Annotated[float, centimetres("b_k", "Width of the key", 3.6)]
KeyYield = Annotated[float, strength("R_e", "Yield strength of the key", 295)]
JointDiameter = Annotated[float, centimetres("d", "Diameter of the stock at the joint", 12)]


def _key_area(torque: float, diameter: float, yield_strength: float, clause: str) -> float:
    return step(
        "key_area",
        "A_f",
        26 * torque / (diameter * (471 + yield_strength)),
        "cm2",
        label="Key length times width",
        clause=clause,
    )


@calculation("3.12.1", "3.12", "3.12.2", "3.12.3")
def nozzle_flange_coupling(
    *,
    nozzle_torque: NozzleTorque,
    coupling_moment: CouplingMoment,
    bolt_count: BoltCount,
    bolt_distance_cm: BoltDistance,
    bolt_yield_strength: BoltYield,
    flange_yield_strength: FlangeYield,
    head_diameter_cm: HeadDiameter,
    lower_diameter_cm: LowerDiameter,
    keyed: Keyed = False,
) -> Result:
    """Bolts and flange of a horizontal nozzle coupling, in centimetres.

    The least distances run from each bolt's centre: to the flange's edge, to its centre, and to the nozzle's
    centreline (0 without bending).
    """
    require(bolt_count >= 6, "bolt_count", "must be at least 6")
    moment = step("equivalent_moment", "M_e", sqrt(0.75 * nozzle_torque**2 + coupling_moment**2), "Nm")

    def diameter(yield_strength: float) -> float:
        return 5.54 * sqrt(moment / (bolt_count * bolt_distance_cm * (471 + yield_strength)))

    d_2 = step("bolt_diameter_cm", "d_2", diameter(bolt_yield_strength), "cm", label="Bolt diameter")
    return outputs(
        bolt_diameter_cm=d_2,
        flange_thickness_cm=step(
            "flange_thickness_cm", "s", diameter(flange_yield_strength), "cm", label="Flange thickness", clause="3.12.3"
        ),
        edge_distance_cm=step("edge_distance_cm", "e", 1.15 * d_2, "cm", label="Edge distance", clause="3.12.3"),
        distance_from_centre_cm=step(
            "distance_from_centre_cm", "ρ_min", 0.7 * head_diameter_cm, "cm", label="Distance from centre"
        ),
        distance_from_centreline_cm=step(
            "distance_from_centreline_cm",
            "y_min",
            0.6 * lower_diameter_cm if coupling_moment > 0 else 0.0,
            "cm",
            label="Distance from centreline",
        ),
        fitted_bolts=step("fitted_bolts", "z_f", 2 if keyed else bolt_count, clause="3.12.2"),
    )


@calculation("3.12", "3.12.4", "3.12.6", example={"cone_length_cm": 24, "small_end_cm": 13, "thread_diameter_cm": 12})
def nozzle_cone_coupling(
    *,
    lower_diameter_cm: LowerDiameter,
    large_end_cm: LargeEnd,
    small_end_cm: SmallEnd,
    cone_length_cm: ConeLength,
    thread_diameter_cm: ThreadDiameter,
) -> Result:
    """Cone, thread and nut of a nozzle stock, in centimetres.

    `passes` judges the cone's length and taper, and the thread. The nut's least sizes follow the fitted thread.
    """
    require(small_end_cm < large_end_cm, "small_end_cm", "must be less than the large end")
    cone = step(
        "least_cone_length_cm", "l_min", 1.5 * lower_diameter_cm, "cm", label="Least cone length", clause="3.12.4"
    )
    taper = step(
        "taper", "c", (large_end_cm - small_end_cm) / cone_length_cm, label="Taper on the diameter", clause="3.12.4"
    )
    thread = step("least_thread_cm", "d_g,min", 0.9 * small_end_cm, "cm", label="Least thread", clause="3.12.6")
    met = all_of(not_below(cone_length_cm, cone), not_above(taper, 1 / 6), not_below(thread_diameter_cm, thread))
    return outputs(
        passes=verdict("passes", met),
        least_cone_length_cm=cone,
        taper=taper,
        least_thread_cm=thread,
        nut_diameter_cm=step(
            "nut_diameter_cm", "d_n", 1.5 * thread_diameter_cm, "cm", label="Nut diameter", clause="3.12.6"
        ),
        nut_length_cm=step("nut_length_cm", "h_n", 0.8 * thread_diameter_cm, "cm", label="Nut length", clause="3.12.6"),
    )


@calculation("3.12.5")
def nozzle_cone_key(
    *, nozzle_torque: NozzleTorque, cone_diameter_cm: KeyDiameter, key_width_cm: KeyWidth, key_yield_strength: KeyYield
) -> Result:
    """Least area, length and height of the key in a nozzle's cone coupling."""
    area = _key_area(nozzle_torque, cone_diameter_cm, key_yield_strength, "3.12.5")
    length = step("key_length_cm", "l_k", area / key_width_cm, "cm", label="Key length")
    return outputs(
        key_area=area,
        key_length_cm=length,
        key_height_cm=step("key_height_cm", "h_k", 0.5 * key_width_cm, "cm", label="Key height"),
    )


@calculation("3.12.7", example={"bolt_count": 8})
def nozzle_clamp_coupling(
    *,
    nozzle_torque: NozzleTorque,
    stock_diameter_cm: JointDiameter,
    bolt_count: BoltCount,
    key_yield_strength: KeyYield,
) -> Result:
    """Bolts, flanges and keys of a ribbed clamp that joins two lengths of nozzle stock."""
    require(bolt_count >= 8, "bolt_count", "must be at least 8")
    area = step("total_bolt_area", "A_b", 0.44 * stock_diameter_cm**2, "cm2")
    return outputs(
        total_bolt_area=area,
        area_per_bolt=step("area_per_bolt", "A_1", area / bolt_count, "cm2"),
        flange_thickness_cm=step("flange_thickness_cm", "s", 0.3 * stock_diameter_cm, "cm", label="Flange thickness"),
        key_area=_key_area(nozzle_torque, stock_diameter_cm, key_yield_strength, "3.12.7"),
    )
