"""Section 10.5.3: the ice belt."""

from typing import Annotated

from shiprules.core import (
    KeyTable,
    Number,
    Result,
    at_least,
    at_most,
    calculation,
    not_above,
    notice,
    outputs,
    require,
    sqrt,
    step,
)

from .draughts import load_height
from .ice_load import design_pressure, load_length
from .quantities import (
    CorrosionAddition,
    Displacement,
    Framing,
    IceClass,
    LowerIceDraught,
    Power,
    Region,
    RuleLength,
    ServiceSpeed,
    Spacing,
    UpperIceDraught,
    YieldStrength,
)

OpenWaterThickness = Annotated[
    float,
    Number(
        "t_0",
        "mm",
        "Thickness required without ice class",
        above=0,
        most=100,
        usual=(6, 25),
        example=12,
        help="From Part II, Hull. If given, it is a minimum (10.5.1).",
    ),
]
MainFrameSpacing = Annotated[
    float,
    Number(
        "s_m",
        "m",
        "Main frame spacing",
        above=0,
        most=5,
        usual=(0.5, 0.9),
        example=0.8,
        help="Intermediate frames are not counted.",
    ),
]

BELT = KeyTable("rs/s10_baltic_ice/hull/table_10.5.3.1.csv", "Table 10.5.3.1", keys=2)


def upper_belt_height(ice_class: str, service_speed: float) -> float:
    height = 2.0 if ice_class in ("IA Super", "IA") and service_speed >= 18 else 0.0
    return step("upper_belt_height", "h_u", height, "m", clause="10.5.3.1")


def belt_above_waterline(ice_class: str, region: str) -> float:
    above: float = BELT.row(ice_class, region)["above_upper"]
    return step("belt_above", "h_above", above, "m", label="Ice belt above the UIWL", clause="Table 10.5.3.1")


def plate_thickness(
    p: float, h: float, framing: str, spacing: float, yield_strength: float, t_c: float, *, stem: bool = False
) -> float:
    if 235 < yield_strength < 315:
        notice("The rule names yield strengths of 235, and of 315 or more. Agree one between them.", clause="10.5.3.2")
    if t_c < 2:
        notice("An addition under 2 mm needs a proven coating and an entry in the certificate.", clause="10.5.3.2")
    ratio = step("height_ratio", "h/s", h / spacing, clause="10.5.3.2")
    if framing == "transverse":
        p_pl = step("plate_pressure", "p_pl", p if stem else 0.75 * p, "MPa", clause="10.5.7.1" if stem else "10.5.3.2")
        f_1 = step("transverse_factor", "f_1", at_most(1.3 - 4.2 / (ratio + 1.8) ** 2, 1.0), clause="10.5.3.2")
        return 667 * spacing * sqrt(f_1 * p_pl / yield_strength) + t_c
    require(not_above(ratio, 1.8), "spacing", "must be at least h/1.8 for longitudinal framing", clause="10.5.3.2")
    f_2 = step("longitudinal_factor", "f_2", 0.6 + 0.4 / ratio if ratio <= 1 else 1.4 - 0.4 * ratio, clause="10.5.3.2")
    return 667 * spacing * sqrt(p / (f_2 * yield_strength)) + t_c


@calculation("Table 10.5.3.1", "10.5.3.1")
def baltic_ice_belt_extent(
    *, ice_class: IceClass, region: Region, upper_ice_draught: UpperIceDraught, lower_ice_draught: LowerIceDraught
) -> Result:
    """Vertical extent of the Baltic ice belt.

    The edges are heights above the keel; the lower one stops at the keel. The fore foot and upper bow belt are extra.
    """
    require(lower_ice_draught <= upper_ice_draught, "lower_ice_draught", "must not exceed the upper ice draught")
    above = belt_above_waterline(ice_class, region)
    below = step(
        "belt_below", "h_below", BELT.row(ice_class, region)["below_lower"], "m", label="Ice belt below the LIWL"
    )
    return outputs(
        upper_edge=step("upper_edge", "z_u", upper_ice_draught + above, "m"),
        lower_edge=step("lower_edge", "z_l", at_least(lower_ice_draught - below, 0), "m"),
        belt_above=above,
        belt_below=below,
    )


@calculation("10.5.3.1", example={"service_speed": 19})
def baltic_extra_bow_plating(
    *, ice_class: IceClass, length: RuleLength, service_speed: ServiceSpeed, main_frame_spacing: MainFrameSpacing
) -> Result:
    """Fore foot and upper bow ice belt of a Baltic ice class.

    The upper belt rises from the top of the ice belt, runs aft from the forward perpendicular and is sized as midbody.
    The fore foot runs aft past the point where the bow leaves the keel line, and is sized as bow. Zero means none.
    """
    height = upper_belt_height(ice_class, service_speed)
    extent = step("upper_belt_length", "l_u", 0.2 * length if height > 0 else 0.0, "m")
    foot = step("fore_foot_overlap", "l_f", 5 * main_frame_spacing if ice_class == "IA Super" else 0.0, "m")
    return outputs(upper_belt_height=height, upper_belt_length=extent, fore_foot_overlap=foot)


@calculation("10.5.3.2", "10.5.2.2")
def baltic_shell_thickness(
    *,
    ice_class: IceClass,
    region: Region,
    displacement: Displacement,
    power: Power,
    framing: Framing,
    spacing: Spacing,
    yield_strength: YieldStrength,
    corrosion_addition: CorrosionAddition = 2.0,
    open_water_thickness: OpenWaterThickness | None = None,
) -> Result:
    """Plate thickness in the Baltic ice belt.

    Unrounded, with the addition. The pressure is p, before the factor of 0.75 for transverse framing.
    """
    p = design_pressure(ice_class, region, displacement, power, load_length("shell", framing, spacing, spacing))
    t = plate_thickness(p, load_height(ice_class), framing, spacing, yield_strength, corrosion_addition)
    if open_water_thickness is not None:
        t = at_least(t, open_water_thickness)
    return outputs(thickness=step("thickness", "t", t, "mm"), pressure=p)
