"""Section 3.A.3: relief for plate panels that are curved or nearly square."""

from typing import Annotated

from shiprules.bki.quantities import MaterialFactor, Pressure, Spacing, Span
from shiprules.core import Number, Result, at_least, at_most, calculation, greatest, least, outputs, require, sqrt, step

from .corrosion import CorrosionLocation, corrosion_allowance

CurvatureRadius = Annotated[
    float, Number("r", "m", "Radius of curvature of the plate", above=0, most=10_000, usual=(1, 20), example=4)
]
PlatingConstant = Annotated[
    float,
    Number(
        "C",
        "",
        "Constant of the plating formula",
        above=0,
        most=5,
        usual=(0.9, 1.9),
        example=1.1,
        help="From the section that sizes this plating: 1.1 for a tank boundary.",
    ),
]


@calculation("3.A.3", example={"span": 1.2})
def plate_aspect_factor(*, spacing: Spacing, span: Span) -> Result:
    """Thickness factor for a plate panel's aspect ratio.

    Spacing and span are the panel's two sides, in either order. Not for ice pressure, nor for longitudinally framed
    side shell.
    """
    ratio = step("side_ratio", "a/b", least(spacing, span) / greatest(spacing, span), label="Short side over long")
    return outputs(aspect_factor=step("aspect_factor", "f_2", at_most(sqrt(1.1 - 0.5 * ratio**2), 1.0)))


@calculation("3.A.3")
def plate_curvature_factor(*, spacing: Spacing, radius: CurvatureRadius) -> Result:
    """Thickness factor for a plate panel's curvature.

    The spacing is the panel's shorter side. Not for ice pressure, nor for longitudinally framed side shell.
    """
    return outputs(curvature_factor=step("curvature_factor", "f_1", at_least(1 - spacing / (2 * radius), 0.75)))


@calculation("3.A.3", "3.K", example={"span": 1.2})
def reduced_panel_thickness(
    *,
    plating_constant: PlatingConstant,
    spacing: Spacing,
    span: Span,
    pressure: Pressure,
    material_factor: MaterialFactor,
    radius: CurvatureRadius | None = None,
    location: CorrosionLocation = "general",
) -> Result:
    """Thickness of a curved or short plate panel under pressure.

    The spacing is the panel's shorter side and the span its longer. Leave out the radius for a flat panel. The minimum
    thickness of the plating's own section still applies. Not for ice pressure, nor for longitudinally framed side
    shell.
    """
    require(spacing <= span, "spacing", "must be the panel's shorter side: exchange it with the span")
    if radius is None:
        f_1 = step("curvature_factor", "f_1", 1.0)
    else:
        f_1 = plate_curvature_factor(spacing=spacing, radius=radius).curvature_factor
    f_2 = plate_aspect_factor(spacing=spacing, span=span).aspect_factor
    net = step("net_thickness", "t′", plating_constant * spacing * sqrt(pressure * material_factor) * f_1 * f_2, "mm")
    t_k = corrosion_allowance(net, material_factor, location)
    return outputs(thickness=step("thickness", "t", net + t_k, "mm"), net_thickness=net, corrosion_addition=t_k)
