"""Sections 15.B.1 and 15.B.2: the ice load."""

from typing import Annotated

from shiprules.bki.quantities import Span, YieldStrength
from shiprules.bki.s15_ice.general.notations import design_ice_thickness
from shiprules.bki.s15_ice.quantities import (
    BalticIceClass,
    IceClass,
    IceDisplacement,
    IcePressure,
    LowerWaterline,
    Power,
    Region,
)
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
    outputs,
    reading,
    refuse,
    require,
    sqrt,
    step,
    verdict,
)
from shiprules.mechanics.stresses import von_mises

IceMember = Annotated[
    str,
    Choice(
        "Member",
        {
            "transverse_shell": "Shell, transversely framed",
            "longitudinal_shell": "Shell, longitudinally framed",
            "transverse_frame": "Transverse frame",
            "longitudinal_frame": "Longitudinal frame",
            "stringer": "Ice stringer",
            "web_frame": "Web frame",
        },
    ),
]
MemberSpacing = Annotated[
    float,
    Number("a", "m", "Spacing of the frames, or of the web frames", above=0, most=20, usual=(0.3, 4), example=0.35),
]
LoadLength = Annotated[
    float,
    Number(
        "ℓ_a", "m", "Effective load length", above=0, most=100, usual=(0.3, 6), example=0.35, help="From Table 15.8."
    ),
]
PeakPressure = Annotated[
    float, Number("p_max", "N/mm2", "Pressure at the frames", above=0, most=40, usual=(1, 8), example=3.6)
]
TroughPressure = Annotated[
    float, Number("p_min", "N/mm2", "Pressure between the frames", least=0, most=40, usual=(0, 3), example=1.2)
]
BendingStress = Annotated[
    float, Number("σ", "N/mm2", "Bending stress, unsigned", least=0, most=5000, usual=(0, 355), example=170)
]
ShearStress = Annotated[
    float,
    Number("τ", "N/mm2", "Shear stress at the same point, unsigned", least=0, most=5000, usual=(0, 200), example=70),
]
BeamTheory = Annotated[bool, Flag("Stresses come from beam theory", example=True)]

SIZE = KeyTable("bki/s15_ice/structure/table_15.6.csv", "Table 15.6", keys=2)
REGIONS = KeyTable("bki/s15_ice/structure/table_15.7.csv", "Table 15.7")


def plate_pressure(pressure: float) -> float:
    return step("plate_pressure", "p_1", 0.75 * pressure, "N/mm2", clause="15.B.1.1")


@calculation("15.B.1.1")
def ice_load_distribution(*, peak_pressure: PeakPressure, trough_pressure: TroughPressure) -> Result:
    """Frame and plate pressures behind an uneven ice load.

    Shows what the design pressure stands for. Scantlings take their pressure from 15.B.2.2.
    """
    require(trough_pressure <= peak_pressure, "trough_pressure", "must not exceed the pressure at the frames")
    p = step("pressure", "p", (peak_pressure + trough_pressure) / 2, "N/mm2", label="Pressure for frames")
    return outputs(pressure=p, plate_pressure=plate_pressure(p))


@calculation("15.B.1.2")
def ice_direct_analysis_load(
    *, ice_class: BalticIceClass, pressure: IcePressure, lower_waterline: LowerWaterline
) -> Result:
    """Load patch for a direct analysis.

    The patch is centred in turn on the upper ice waterline, at the lowest centre, and at several heights between.
    """
    ice = design_ice_thickness(ice_class=ice_class)
    lowest = lower_waterline - 0.5 * ice.ice_thickness
    require(lowest >= 0, "lower_waterline", "must be at least half the ice thickness above the base line")
    return outputs(
        patch_pressure=step("patch_pressure", "p_d", 1.8 * pressure, "N/mm2"),
        load_height=ice.load_height,
        lowest_centre=step("lowest_centre", "z", lowest, "m", label="Lowest centre of the patch, above base"),
    )


@calculation("15.B.1.2")
def ice_direct_analysis_stresses(
    *, bending_stress: BendingStress, shear_stress: ShearStress, yield_strength: YieldStrength, beam_theory: BeamTheory
) -> Result:
    """Acceptance of the stresses from a direct ice analysis.

    The von Mises stress must be below yield. The limit on shear is applied with beam theory only.
    """
    combined = step("combined_stress", "σ_v", von_mises(bending_stress, shear_stress), "N/mm2")
    tau_y = step("shear_yield", "τ_y", yield_strength / sqrt(3), "N/mm2")
    allowable = step("allowable_shear_stress", "τ_a", 0.9 * tau_y, "N/mm2")
    met = combined < yield_strength
    if beam_theory:
        met = all_of(met, not_above(shear_stress, allowable))
    return outputs(combined_stress=combined, allowable_shear_stress=allowable, passes=verdict("passes", met))


@calculation("Table 15.8", example={"spacing": 0.35, "span": 2.8})
def ice_load_length(*, member: IceMember, spacing: MemberSpacing | None = None, span: Span | None = None) -> Result:
    """Effective length of the ice load on a member.

    Longitudinal frames and stringers need the span, and all other members the spacing.
    """
    if member in ("longitudinal_frame", "stringer"):
        if span is None:
            refuse("span", "must be given for a longitudinal frame or a stringer")
        l_a = span
    elif spacing is None:
        refuse("spacing", "must be given for shell plating, a transverse frame or a web frame")
    elif member == "longitudinal_shell":
        l_a = 1.7 * spacing
    elif member == "web_frame":
        l_a = 2 * spacing
    else:
        l_a = spacing
    return outputs(load_length=step("load_length", "ℓ_a", l_a, "m"))


@calculation("15.B.2.2", "Table 15.6", "Table 15.7")
def design_ice_pressure(
    *, ice_class: IceClass, region: Region, displacement: IceDisplacement, power: Power, load_length: LoadLength
) -> Result:
    """Design ice pressure.

    Notation ES covers the forward region only, and counts the output up to 740 kW.
    """
    if ice_class == "ES":
        require(region == "forward", "region", "must be forward for notation ES", clause="Table 15.7")
        power = step("design_power", "P′", at_most(power, 740), "kW")
    k = step("size_number", "k", sqrt(displacement * power) / 1000)
    row = SIZE.row(
        "forward" if region == "forward" else "midship_and_aft", "up_to_12" if not_above(k, 12) else "over_12"
    )
    c_d = step("size_factor", "c_d", (row["a"] * k + row["b"]) / 1000)
    if c_d > 1:
        reading("bki.ice_size_factor_uncapped")
    c_1 = step("region_factor", "c_1", REGIONS.row(ice_class)[region], clause="Table 15.7")
    c_a = step("length_factor", "c_a", clamp((47 - 5 * load_length) / 44, 0.6, 1.0))
    if load_length > 0.6:
        reading("bki.ice_length_factor_form")
    p_0 = step("nominal_pressure", "p_0", 5.6, "N/mm2")
    p = step("pressure", "p", c_d * c_1 * c_a * p_0, "N/mm2", label="Design ice pressure")
    return outputs(pressure=p, size_factor=c_d, region_factor=c_1, length_factor=c_a)


def member_load(
    member: str,
    ice_class: str,
    region: str,
    displacement: float,
    power: float,
    *,
    spacing: float | None = None,
    span: float | None = None,
) -> tuple[float, float]:
    """The design pressure p on a member, and the height h that it acts over."""
    l_a = ice_load_length(member=member, spacing=spacing, span=span).load_length
    p = design_ice_pressure(ice_class=ice_class, region=region, displacement=displacement, power=power, load_length=l_a)
    return p.pressure, design_ice_thickness(ice_class=ice_class).load_height
