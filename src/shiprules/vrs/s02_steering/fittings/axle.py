"""Section 2.7: the rudder axle and its bolts."""

from typing import Annotated

from shiprules.core import (
    Number,
    Result,
    all_of,
    calculation,
    cbrt,
    not_above,
    not_below,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)

from .common import YIELD_HELP, BoltCount, BoltTensile, BoltYield, FittedBolt, counted_yield, flange_outputs

AxleYield = Annotated[
    float,
    Number(
        "R_eH",
        "MPa",
        "Upper yield strength of the axle",
        least=50,
        most=1200,
        usual=(200, 390),
        example=280,
        help=YIELD_HELP,
    ),
]
AxleTensile = Annotated[
    float, Number("R_m", "MPa", "Tensile strength of the axle", least=100, most=2000, usual=(400, 650), example=500)
]
AxleMoment = Annotated[
    float,
    Number(
        "M_ra",
        "kNm",
        "Bending moment in the axle at its flange",
        above=0,
        most=100_000,
        usual=(10, 1000),
        example=180,
        help="From 2.2.4.15, without its sign.",
    ),
]
AxleDiameter = Annotated[
    float, Number("d_5", "cm", "Diameter of the axle at the flange", above=0, most=200, usual=(8, 60), example=24)
]
AxleReaction = Annotated[
    float,
    Number(
        "R_2",
        "kN",
        "Reaction at the axle's upper bearing",
        least=0,
        most=50_000,
        usual=(20, 2000),
        example=400,
        help="From 2.2.4.11, without its sign.",
    ),
]
AxleBoltRadius = Annotated[
    float,
    Number(
        "r_4",
        "m",
        "Mean distance of the bolts from the centre of their pattern",
        above=0,
        most=3,
        usual=(0.1, 0.7),
        example=0.26,
    ),
]
FlangeOffset = Annotated[
    float,
    Number(
        "r_5",
        "m",
        "From the stock's axis to the flange's face on the stern frame",
        least=0,
        most=3,
        usual=(0.05, 0.6),
        example=0.2,
    ),
]
NearestRadius = Annotated[
    float,
    Number(
        "r_min",
        "cm",
        "Least distance of any bolt from the centre of the pattern",
        above=0,
        most=300,
        usual=(6, 60),
        example=20,
    ),
]
NearestOffset = Annotated[
    float,
    Number(
        "y_min",
        "cm",
        "Least distance of any bolt from the flange's vertical axis",
        least=0,
        most=300,
        usual=(5, 50),
        example=17,
    ),
]


@calculation("2.7.1", "2.7.6", "2.7")
def rudder_axle_scantlings(
    *,
    axle_moment: AxleMoment,
    axle_yield_strength: AxleYield,
    axle_tensile_strength: AxleTensile,
    axle_diameter: AxleDiameter,
) -> Result:
    """Least diameter of a rudder axle at its flange, and the stress in the one fitted.

    The least diameter between the bearings and the least fillet radius at the flange follow the diameter fitted.
    """
    allowed = step(
        "allowable_stress",
        "σ_all",
        0.5 * counted_yield("design_yield", "R", axle_yield_strength, axle_tensile_strength),
        "MPa",
    )
    required = step("least_axle_diameter", "d_5,min", cbrt(1e4 * axle_moment / allowed), "cm")
    stress = step("normal_stress", "σ", 1e4 * axle_moment / axle_diameter**3, "MPa")
    return outputs(
        least_axle_diameter=required,
        normal_stress=stress,
        allowable_stress=allowed,
        diameter_between_bearings=step("diameter_between_bearings", "", 0.9 * axle_diameter, "cm"),
        fillet_radius=step("fillet_radius", "r_f", 0.12 * axle_diameter, "cm", clause="2.7.6"),
        passes=verdict("passes", not_above(stress, allowed)),
    )


@calculation("2.7.3", "2.7.5", "2.7")
def rudder_axle_bolts(
    *,
    axle_reaction: AxleReaction,
    axle_moment: AxleMoment,
    axle_bolt_radius: AxleBoltRadius,
    flange_offset: FlangeOffset,
    bolt_count: BoltCount,
    bolt_yield_strength: BoltYield,
    bolt_tensile_strength: BoltTensile,
    fitted_bolt_diameter: FittedBolt | None = None,
) -> Result:
    """Least bolt diameter, flange thickness and edge distance of a rudder axle's coupling."""
    require(bolt_count >= 6, "bolt_count", "must be at least 6")
    r_eh = counted_yield("design_yield", "R", bolt_yield_strength, bolt_tensile_strength)
    factor = step("offset_factor", "k", sqrt(1 + (0.17 + 0.6 * axle_reaction * flange_offset / axle_moment) ** 2))
    d_6 = 6.77 * sqrt((axle_reaction + axle_moment / axle_bolt_radius * factor) / (bolt_count * r_eh))
    d_6 = step("bolt_diameter", "d_6", d_6, "cm")
    return outputs(bolt_diameter=d_6, **flange_outputs(d_6, fitted_bolt_diameter, "2.7.5"))


@calculation("2.7.3", "2.7")
def rudder_axle_bolt_pattern(
    *,
    axle_diameter: AxleDiameter,
    bolt_count: BoltCount,
    nearest_bolt_radius: NearestRadius,
    nearest_bolt_offset: NearestOffset,
) -> Result:
    """Check of the number and places of the bolts in a rudder axle's flange."""
    radius = step("least_bolt_radius", "", 0.7 * axle_diameter, "cm")
    offset = step("least_bolt_offset", "", 0.6 * axle_diameter, "cm")
    met = all_of(
        not_below(bolt_count, 6), not_below(nearest_bolt_radius, radius), not_below(nearest_bolt_offset, offset)
    )
    return outputs(least_bolt_radius=radius, least_bolt_offset=offset, passes=verdict("passes", met))
