"""Sections 10.5.1 and 10.5.2: the hull regions and the ice pressure on them."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    all_of,
    at_most,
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
from shiprules.mechanics.stresses import von_mises

from .draughts import level_ice_thickness, load_height
from .quantities import (
    Displacement,
    Framing,
    IceClass,
    LowerIceDraught,
    Power,
    Region,
    RuleLength,
    Span,
    UpperIceDraught,
    YieldStrength,
)

Member = Annotated[
    str,
    Choice(
        "Member", {"shell": "Shell plating", "frame": "Frame", "stringer": "Ice stringer", "web_frame": "Web frame"}
    ),
]
MemberSpacing = Annotated[
    float,
    Number(
        "s",
        "m",
        "Spacing",
        above=0,
        most=20,
        usual=(0.3, 4),
        example=0.4,
        help="Of the frames, for shell and frames; of the web frames, for a web frame.",
    ),
]
LoadLength = Annotated[
    float,
    Number(
        "l_a",
        "m",
        "Load length",
        above=0,
        most=50,
        usual=(0.3, 6),
        example=2.8,
        help="Try several if the structure does not settle it.",
    ),
]
ParallelForward = Annotated[
    float,
    Number(
        "x_f",
        "m",
        "Forward borderline of the parallel side",
        least=0,
        most=500,
        usual=(90, 180),
        example=105,
        help="Forward of the aft end of L, at the height considered.",
    ),
]
ParallelAft = Annotated[
    float,
    Number(
        "x_a",
        "m",
        "Aft borderline of the parallel side",
        least=0,
        most=500,
        usual=(15, 70),
        example=35,
        help="Forward of the aft end of L, at the height considered.",
    ),
]
Position = Annotated[
    float, Number("x", "m", "Position forward of the aft end of L", least=-30, most=530, usual=(0, 200), example=120)
]
NormalStress = Annotated[
    float, Number("σ", "N/mm2", "Bending stress", least=-3000, most=3000, usual=(0, 400), example=220)
]
ShearStress = Annotated[
    float, Number("τ", "N/mm2", "Shear stress at the same point", least=-3000, most=3000, usual=(0, 200), example=90)
]
BeamTheory = Annotated[bool, Flag("Stresses come from beam theory")]

SIZE_CONSTANTS = KeyTable("rs/s10_baltic_ice/hull/table_10.5.2.2-1.csv", "Table 10.5.2.2-1", keys=2)
REGION_FACTORS = KeyTable("rs/s10_baltic_ice/hull/table_10.5.2.2-2.csv", "Table 10.5.2.2-2")


def load_length(member: str, framing: str, spacing: float, span: float) -> float:
    if member == "web_frame":
        l_a = 2 * spacing
    elif member == "stringer":
        l_a = span
    elif framing == "transverse":
        l_a = spacing
    elif member == "shell":
        l_a = 1.7 * spacing
    else:
        l_a = span
    return step("load_length", "l_a", l_a, "m", clause="Table 10.5.2.2-3")


def design_pressure(ice_class: str, region: str, displacement: float, power: float, l_a: float) -> float:
    k = step("size_parameter", "k", sqrt(displacement * power) / 1000, clause="10.5.2.2")
    row = SIZE_CONSTANTS.row("bow" if region == "bow" else "midbody_and_stern", "up_to_12" if k <= 12 else "over_12")
    a = step("size_slope", "a", row["a"], clause="Table 10.5.2.2-1")
    b = step("size_constant", "b", row["b"], clause="Table 10.5.2.2-1")
    c_d = step("size_factor", "c_d", at_most((a * k + b) / 1000, 1.0), clause="10.5.2.2")
    c_p: float = step("region_factor", "c_p", REGION_FACTORS.row(ice_class)[region], clause="Table 10.5.2.2-2")
    c_a = step("length_factor", "c_a", clamp(sqrt(0.6 / l_a), 0.35, 1.0), clause="10.5.2.2")
    return step("pressure", "p", c_d * c_p * c_a * 5.6, "MPa", label="Design ice pressure", clause="10.5.2.2")


@calculation("10.5.1.1")
def baltic_hull_region(
    *,
    ice_class: IceClass,
    length: RuleLength,
    parallel_forward: ParallelForward,
    parallel_aft: ParallelAft,
    x: Position,
) -> Result:
    """Bow, midbody and stern regions of a Baltic ice class hull.

    Boundaries are measured forward from the aft end of L. A point on one belongs to the region ahead of it.
    """
    require(parallel_forward <= length, "parallel_forward", "must lie within the ship's length")
    require(parallel_aft <= parallel_forward, "parallel_aft", "must not be ahead of the forward borderline")
    overlap = step("overlap", "e", at_most(0.04 * length, 6 if ice_class in ("IA Super", "IA") else 5), "m")
    bow = step("bow_boundary", "x_bow", parallel_forward - overlap, "m")
    stern = step("stern_boundary", "x_stern", parallel_aft - overlap, "m")
    if not_below(x, bow):
        region = "bow"
    elif not_below(x, stern):
        region = "midbody"
    else:
        region = "stern"
    return outputs(region=step("region", "", region), overlap=overlap, bow_boundary=bow, stern_boundary=stern)


@calculation("10.5.2.2", "Table 10.5.2.1", "Table 10.5.2.2-1", "Table 10.5.2.2-2", "Table 10.5.2.2-3")
def baltic_ice_pressure(
    *,
    ice_class: IceClass,
    region: Region,
    displacement: Displacement,
    power: Power,
    member: Member,
    framing: Framing,
    spacing: MemberSpacing,
    span: Span,
) -> Result:
    """Design ice pressure for a Baltic ice class.

    The span counts only for longitudinal frames and stringers. The floor on p·h of 10.5.5 and 10.5.6 is not applied.
    """
    l_a = load_length(member, framing, spacing, span)
    p = design_pressure(ice_class, region, displacement, power, l_a)
    return outputs(pressure=p, load_height=load_height(ice_class), load_length=l_a)


@calculation("10.5.1", "10.5.2.2")
def baltic_direct_analysis_load(
    *,
    ice_class: IceClass,
    region: Region,
    displacement: Displacement,
    power: Power,
    load_length: LoadLength,
    upper_ice_draught: UpperIceDraught,
    lower_ice_draught: LowerIceDraught,
) -> Result:
    """Load patch for a direct analysis of Baltic ice structure.

    The patch is centred at the two heights above the keel, and at several between them.
    """
    require(lower_ice_draught <= upper_ice_draught, "lower_ice_draught", "must not exceed the upper ice draught")
    p = design_pressure(ice_class, region, displacement, power, load_length)
    return outputs(
        patch_pressure=step("patch_pressure", "p_d", 1.8 * p, "MPa"),
        load_height=load_height(ice_class),
        highest_centre=step("highest_centre", "z_max", upper_ice_draught, "m"),
        lowest_centre=step("lowest_centre", "z_min", lower_ice_draught - 0.5 * level_ice_thickness(ice_class), "m"),
    )


@calculation("10.5.1")
def baltic_direct_analysis_stresses(
    *, bending_stress: NormalStress, shear_stress: ShearStress, yield_strength: YieldStrength, beam_theory: BeamTheory
) -> Result:
    """Acceptance of a direct analysis of Baltic ice structure.

    The von Mises stress must be strictly below yield. The shear limit applies to beam theory only.
    """
    combined = step("combined_stress", "σ_vM", von_mises(bending_stress, shear_stress), "N/mm2")
    allowable = step("allowable_shear", "τ_max", 0.9 * yield_strength / sqrt(3), "N/mm2")
    met = combined < yield_strength
    if beam_theory:
        met = all_of(met, not_above(abs(shear_stress), allowable))
    return outputs(passes=verdict("passes", met), combined_stress=combined, allowable_shear=allowable)
