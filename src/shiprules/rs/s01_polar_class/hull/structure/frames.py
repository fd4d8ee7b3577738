"""1.2.5.9 to 1.2.7: the plastic strength of local frames."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    at_most,
    calculation,
    greatest,
    interpolate,
    least,
    not_below,
    notice,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)

from ..loads.ice_loads import peak_factor
from ..quantities import (
    AreaFactor,
    AveragePressure,
    FlangeBreadth,
    FlangeThickness,
    FramingAngle,
    PatchHeight,
    PatchWidth,
    PlateThickness,
    Spacing,
    WebFrameSpacing,
    WebHeight,
    WebThickness,
    YieldStrength,
)
from .frame_properties import FlangeOffset, WebAngle, polar_frame_properties

Span = Annotated[
    float,
    Number(
        "a",
        "m",
        "Effective span",
        above=0,
        most=30,
        usual=(1, 4),
        example=2,
        help="The moulded length, less any reduction for brackets by 3.10.2.2.3 of Part II.",
    ),
]
Stringers = Annotated[bool, Flag("Load-distributing stringers are fitted", example=True)]
SimpleSupport = Annotated[bool, Flag("One end is simply supported, outside the ice-strengthened areas")]
EndBrackets = Annotated[bool, Flag("End brackets are fitted", example=True)]
BottomFrame = Annotated[bool, Flag("Frame of a bottom area", help="Whichever way it runs.")]
FittedShearArea = Annotated[
    float,
    Number(
        "A_w",
        "cm2",
        "Net shear area of the fitted frame",
        above=0,
        most=5000,
        usual=(30, 200),
        example=44.24,
        help="From 1.2.5.7.",
    ),
]
FlangeArea = Annotated[
    float, Number("A_fn", "cm2", "Net area of the fitted flange", least=0, most=5000, usual=(0, 60), example=16)
]
ModulusRatio = Annotated[
    float,
    Number(
        "z_p/Z_p",
        "",
        "Own plastic moduli of flange and shell over that of the frame",
        least=0,
        most=10,
        usual=(0, 0.2),
        example=0.024,
        help="From the properties of the fitted frame. Not used with end brackets.",
    ),
]
FrameKind = Annotated[
    str,
    Choice(
        "Frame", {"transverse": "Transverse side frame", "longitudinal": "Side longitudinal", "bottom": "Bottom frame"}
    ),
]
TransverseArea = Annotated[
    float,
    Number("A_t", "cm2", "Shear area required as a transverse frame", above=0, most=5000, usual=(10, 150), example=30),
]
LongitudinalArea = Annotated[
    float,
    Number("A_L", "cm2", "Shear area required as a longitudinal", above=0, most=5000, usual=(10, 150), example=42),
]
TransverseModulus = Annotated[
    float,
    Number(
        "Z_pt",
        "cm3",
        "Plastic modulus required as a transverse frame",
        above=0,
        most=1e6,
        usual=(200, 5000),
        example=800,
    ),
]
LongitudinalModulus = Annotated[
    float,
    Number(
        "Z_pL", "cm3", "Plastic modulus required as a longitudinal", above=0, most=1e6, usual=(200, 5000), example=950
    ),
]


def _transverse_area(pressure: float, b: float, s: float, a: float, sigma: float, name: str) -> tuple[float, float]:
    loaded = step("loaded_length", "LL", least(a, b), "m", clause="1.2.6.2")
    area = 100**2 * 0.5 * loaded * s * pressure / (0.577 * sigma)
    return step(name, "A_t", area, "cm2", label="Required shear area", clause="1.2.6.2"), loaded


def _longitudinal_area(pressure: float, b: float, s: float, a: float, sigma: float, name: str) -> tuple[float, float]:
    clause = "1.2.7.2"
    ratio = step("height_ratio", "b′", b / s, clause=clause)
    require(ratio > 0.3 + 1e-9, "patch_height", "must exceed 0.3 of the spacing, or k_0 is not positive", clause=clause)
    k_0 = step("load_share", "k_0", 1 - 0.3 / ratio, clause=clause)
    b_2 = step("tributary_height", "b_2", b * (1 - 0.25 * ratio) if ratio < 2 else s, "m", clause=clause)
    b_1 = step("effective_height", "b_1", k_0 * b_2, "m", clause=clause)
    area = 100**2 * pressure * 0.5 * b_1 * a / (0.577 * sigma)
    return step(name, "A_L", area, "cm2", label="Required shear area", clause=clause), b_1


def _web_factors(required: float, fitted: float, flange_area: float, symbol: str, clause: str) -> tuple[float, float]:
    usage = step("shear_usage", symbol, at_most(required / fitted, 1), clause=clause)
    return usage, step("web_factor", "k_w", 1 / (1 + 2 * flange_area / fitted), clause=clause)


def _transverse_modulus(
    pressure: float,
    loaded: float,
    s: float,
    a: float,
    sigma: float,
    web: tuple[float, float],
    simple_support: bool,
    end_brackets: bool,
    ratio: float,
    name: str,
) -> float:
    (a_1, k_w), clause = web, "1.2.6.3"
    y = step("load_length_factor", "Y", 1 - 0.5 * (loaded / a), clause=clause)
    j = step("fixed_ends", "j", 1 if simple_support else 2, clause=clause)
    k_z = step("hinge_factor", "k_z", 0.0 if end_brackets else ratio, clause=clause)
    middle = step(
        "midspan_factor",
        "A_1A",
        1 / (1 + j / 2 + k_w * j / 2 * (sqrt(1 - a_1**2) - 1)),
        label="Mid-span factor",
        clause=clause,
    )
    end = step("support_factor", "A_1B", (1 - 1 / (2 * a_1 * y)) / (0.275 + 1.44 * k_z**0.7), clause=clause)
    factor = step("modulus_factor", "A_1", greatest(middle, end), clause=clause)
    modulus = 100**3 * loaded * y * s * pressure * a * factor / (4 * sigma)
    return step(name, "Z_pt", modulus, "cm3", label="Required plastic modulus", clause=clause)


def _longitudinal_modulus(
    pressure: float, b_1: float, a: float, sigma: float, web: tuple[float, float], name: str
) -> float:
    a_4, k_w = web
    factor = step("modulus_factor", "A_4", 1 / (2 + k_w * (sqrt(1 - a_4**2) - 1)), clause="1.2.7.3")
    modulus = 100**3 * pressure * b_1 * a**2 * factor / (8 * sigma)
    return step(name, "Z_pL", modulus, "cm3", label="Required plastic modulus", clause="1.2.7.3")


def _transverse_peak_factor(bottom: bool, stringers: bool, spacing: float) -> float:
    member = "bottom_frame" if bottom else "frame_with_stringers" if stringers else "frame_without_stringers"
    return peak_factor(member, spacing)


def _require_web(fitted: float, required: float) -> None:
    require(not_below(fitted, required), "fitted_shear_area", f"must be at least the required {required:.4g} cm²")


@calculation("1.2.6.2", "1.2.6.3", "Table 1.2.3.4.2")
def polar_transverse_frame(
    *,
    area_factor: AreaFactor,
    average_pressure: AveragePressure,
    patch_height: PatchHeight,
    spacing: Spacing,
    span: Span,
    yield_strength: YieldStrength,
    load_distributing_stringers: Stringers,
    simple_support: SimpleSupport,
    end_brackets: EndBrackets,
    fitted_shear_area: FittedShearArea,
    flange_area: FlangeArea,
    plastic_modulus_ratio: ModulusRatio,
    bottom_frame: BottomFrame = False,
) -> Result:
    """Net shear area and plastic modulus required of a polar transverse or bottom frame.

    The modulus depends on the fitted profile, and does not exist for a web short of shear area, which is refused.
    """
    ppf = _transverse_peak_factor(bottom_frame, load_distributing_stringers, spacing)
    p = area_factor * ppf * average_pressure
    area, loaded = _transverse_area(p, patch_height, spacing, span, yield_strength, "shear_area")
    _require_web(fitted_shear_area, area)
    web = _web_factors(area, fitted_shear_area, flange_area, "a_1", "1.2.6.3")
    modulus = _transverse_modulus(
        p,
        loaded,
        spacing,
        span,
        yield_strength,
        web,
        simple_support,
        end_brackets,
        plastic_modulus_ratio,
        "plastic_modulus",
    )
    return outputs(plastic_modulus=modulus, shear_area=area, peak_pressure_factor=ppf)


@calculation("1.2.7.2", "1.2.7.3", "Table 1.2.3.4.2", example={"area_factor": 0.5})
def polar_longitudinal_frame(
    *,
    area_factor: AreaFactor,
    average_pressure: AveragePressure,
    patch_height: PatchHeight,
    patch_width: PatchWidth,
    spacing: Spacing,
    span: Span,
    web_frame_spacing: WebFrameSpacing,
    yield_strength: YieldStrength,
    fitted_shear_area: FittedShearArea,
    flange_area: FlangeArea,
) -> Result:
    """Net shear area and plastic modulus required of a polar side longitudinal.

    The modulus depends on the fitted profile, and does not exist for a web short of shear area, which is refused.
    """
    ppf = peak_factor("side_longitudinal", spacing, web_frame_spacing, patch_width)
    p = area_factor * ppf * average_pressure
    area, b_1 = _longitudinal_area(p, patch_height, spacing, span, yield_strength, "shear_area")
    _require_web(fitted_shear_area, area)
    web = _web_factors(area, fitted_shear_area, flange_area, "a_4", "1.2.7.3")
    modulus = _longitudinal_modulus(p, b_1, span, yield_strength, web, "plastic_modulus")
    return outputs(plastic_modulus=modulus, shear_area=area, peak_pressure_factor=ppf)


@calculation(
    "1.2.6.2",
    "1.2.6.3",
    "1.2.7.2",
    "1.2.7.3",
    "1.2.5.7",
    "1.2.5.8",
    example={"web_frame_spacing": 2.4, "patch_width": 2.9},
)
def polar_frame_strength(
    *,
    frame: FrameKind,
    area_factor: AreaFactor,
    average_pressure: AveragePressure,
    patch_height: PatchHeight,
    spacing: Spacing,
    span: Span,
    yield_strength: YieldStrength,
    web_height: WebHeight,
    web_thickness: WebThickness,
    flange_breadth: FlangeBreadth,
    flange_thickness: FlangeThickness,
    flange_offset: FlangeOffset,
    web_angle: WebAngle,
    plate_thickness: PlateThickness,
    load_distributing_stringers: Stringers,
    simple_support: SimpleSupport,
    end_brackets: EndBrackets,
    web_frame_spacing: WebFrameSpacing | None = None,
    patch_width: PatchWidth | None = None,
) -> Result:
    """Whether a fitted profile has the shear area and plastic modulus of a polar frame.

    Thicknesses are net. A longitudinal needs the web frame spacing and patch width. A web short of shear area fails,
    and the modulus shown is then that for a web fully used in shear. Stability (1.2.9) is a separate check.
    """
    fitted = polar_frame_properties(
        web_height=web_height,
        web_thickness=web_thickness,
        flange_breadth=flange_breadth,
        flange_thickness=flange_thickness,
        flange_offset=flange_offset,
        web_angle=web_angle,
        plate_thickness=plate_thickness,
        spacing=spacing,
    )
    if frame == "longitudinal":
        p = area_factor * peak_factor("side_longitudinal", spacing, web_frame_spacing, patch_width) * average_pressure
        area, b_1 = _longitudinal_area(p, patch_height, spacing, span, yield_strength, "required_shear_area")
        web = _web_factors(area, fitted.shear_area, fitted.flange_area, "a_4", "1.2.7.3")
        modulus = _longitudinal_modulus(p, b_1, span, yield_strength, web, "required_plastic_modulus")
    else:
        ppf = _transverse_peak_factor(frame == "bottom", load_distributing_stringers, spacing)
        p = area_factor * ppf * average_pressure
        area, loaded = _transverse_area(p, patch_height, spacing, span, yield_strength, "required_shear_area")
        web = _web_factors(area, fitted.shear_area, fitted.flange_area, "a_1", "1.2.6.3")
        modulus = _transverse_modulus(
            p,
            loaded,
            spacing,
            span,
            yield_strength,
            web,
            simple_support,
            end_brackets,
            fitted.plastic_modulus_ratio,
            "required_plastic_modulus",
        )
    if not not_below(fitted.shear_area, area):
        notice("The web is short of shear area, so no modulus can make this profile pass.")
    passes = verdict("passes", all_of(not_below(fitted.shear_area, area), not_below(fitted.plastic_modulus, modulus)))
    return outputs(
        required_plastic_modulus=modulus,
        required_shear_area=area,
        plastic_modulus=fitted.plastic_modulus,
        shear_area=fitted.shear_area,
        passes=passes,
    )


@calculation("1.2.5.9", example={"framing_angle": 45})
def polar_oblique_frame(
    *,
    framing_angle: FramingAngle,
    transverse_shear_area: TransverseArea,
    longitudinal_shear_area: LongitudinalArea,
    transverse_modulus: TransverseModulus,
    longitudinal_modulus: LongitudinalModulus,
) -> Result:
    """Shear area and plastic modulus required of an oblique polar frame.

    A frame is a longitudinal up to 20° and transverse from 70°, and is interpolated between.
    """
    if framing_angle <= 20:
        area, modulus = longitudinal_shear_area, longitudinal_modulus
    elif framing_angle >= 70:
        area, modulus = transverse_shear_area, transverse_modulus
    else:
        area = interpolate(framing_angle, (20, longitudinal_shear_area), (70, transverse_shear_area))
        modulus = interpolate(framing_angle, (20, longitudinal_modulus), (70, transverse_modulus))
    return outputs(
        plastic_modulus=step("plastic_modulus", "Z_p", modulus, "cm3"), shear_area=step("shear_area", "A", area, "cm2")
    )
