"""Section 3.F.6: one set of stresses for a panel, from those of its elements."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Items,
    Number,
    Result,
    all_of,
    calculation,
    greatest,
    least,
    not_above,
    not_below,
    outputs,
    procedure,
    reading,
    require,
    step,
    total,
)
from shiprules.mechanics.sections import area_mean

from ..quantities import ElementAreas, PanelBreadth, PanelLength
from .panel_method import element_spread, fit_parabola


def _stresses(symbol: str, label: str, example: list[float], help: str) -> Items:
    number = Number(symbol, "N/mm2", label, least=-2000, most=2000, usual=(-50, 200), example=example[0], help=help)
    return Items(number, group="element", example=example, fewest=1)


NORMAL = "Membrane stress at the element's centre, in the panel's axes. Compression is positive."
Positions = Annotated[
    list[float],
    Items(
        Number(
            "x_i", "mm", "Centre of element, from a short edge", least=0, most=50_000, usual=(0, 2800), example=1400
        ),
        group="element",
        example=[300, 1000, 1800, 2500],
        fewest=1,
    ),
]
StressesAlong = Annotated[list[float], _stresses("σ_xi", "Stress along the long edge", [104, 126, 131, 112], NORMAL)]
StressesAcross = Annotated[list[float], _stresses("σ_yi", "Stress across the long edge", [12, 17, 24, 28], NORMAL)]
ShearStresses = Annotated[
    list[float], _stresses("τ_i", "Shear stress", [41, 37, 33, 28], "Membrane stress at the centre, with its sign.")
]
PanelShape = Annotated[
    str,
    Choice("Panel", {"rectangular": "Flat and rectangular", "irregular": "Flat, of another shape", "curved": "Curved"}),
]


def _spread(positions: list[float], length: float) -> tuple[float, float]:
    require(greatest(*positions) <= length, "element_positions", "must lie within the panel's length")
    thirds, distance, from_one_centre = procedure("spread of the centres", element_spread, positions, length)
    thirds = step("thirds_with_a_centre", "", thirds, clause="3.F.6.1.2")
    label = "Reach between neighbouring thirds, the lesser of the two"
    distance = step("centre_distance", "Δx", distance, "mm", label=label, clause="3.F.6.1.2")
    if not_below(distance, length / 4) and not not_below(from_one_centre, length / 4):
        reading("bki.regular_panel_middle_third")
    return thirds, distance


def _require_regular(positions: list[float], length: float) -> None:
    _, distance = _spread(positions, length)
    allowed = "must be spread as a regular panel needs; otherwise use the means of 3.F.6.2.2"
    require(not_below(distance, length / 4), "element_positions", allowed, clause="3.F.6.1.2")


@calculation("3.F.6.1.2")
def regular_buckling_panel(
    *, panel_shape: PanelShape, panel_length: PanelLength, element_positions: Positions
) -> Result:
    """Whether a panel's stresses may be fitted by curves, as a regular panel.

    Each third of the length needs an element centre, at least a/4 from some centre in the next third. A centre on a
    dividing line counts in the middle third.
    """
    thirds, distance = _spread(element_positions, panel_length)
    met = all_of(panel_shape == "rectangular", not_below(thirds, 3), not_below(distance, panel_length / 4))
    return outputs(regular=step("regular", "", met, label="Regular panel"))


@calculation("3.F.6.2.1.1")
def longitudinal_reference_stress(
    *,
    panel_length: PanelLength,
    panel_breadth: PanelBreadth,
    element_positions: Positions,
    element_areas: ElementAreas,
    element_stresses_along: StressesAlong,
) -> Result:
    """Longitudinal reference stress of a regular panel.

    `stress_along` is for the plate: the highest mean of a fitted parabola over a length b. `mean_stress_along` is for
    the stiffener and the whole stiffened panel. The edge stress ratio is 1 for both.
    """
    a, b = panel_length, panel_breadth
    require(a >= b, "panel_length", "must be the longer side")
    _require_regular(element_positions, a)
    c, d, e = procedure("least squares by area", fit_parabola, element_areas, element_positions, element_stresses_along)
    c = step("square_coefficient", "C", c, "N/mm4")
    d = step("linear_coefficient", "D", d, "N/mm3")
    e = step("constant_coefficient", "E", e, "N/mm2")
    means = [
        step("first_end_stress", "σ_x1", b**2 / 3 * c + b / 2 * d + e, "N/mm2"),
        step("second_end_stress", "σ_x2", (a**2 - a * b + b**2 / 3) * c + (a - b / 2) * d + e, "N/mm2"),
    ]
    if abs(c) > 0:
        vertex = step("vertex_position", "x_0", -d / (2 * c), "mm")
        if not_below(vertex, b / 2) and not_above(vertex, a - b / 2):
            means.append(step("vertex_stress", "σ_x3", b**2 / 12 * c - d**2 / (4 * c) + e, "N/mm2"))
    sigma_x = step("stress_along", "σ_x", greatest(*means), "N/mm2")
    mean = step("mean_stress_along", "σ_x,mean", area_mean(element_areas, element_stresses_along), "N/mm2")
    return outputs(
        stress_along=sigma_x, mean_stress_along=mean, stress_ratio_along=step("stress_ratio_along", "ψ_x", 1.0)
    )


@calculation("3.F.6.2.1.2")
def transverse_reference_stress(
    *,
    panel_length: PanelLength,
    element_positions: Positions,
    element_areas: ElementAreas,
    element_stresses_across: StressesAcross,
) -> Result:
    """Transverse reference stress of a regular panel, and its edge stress ratio.

    A straight line is fitted to the elements and carried out to both short edges.
    """
    _require_regular(element_positions, panel_length)
    rows = list(zip(element_areas, element_positions, element_stresses_across, strict=True))
    s_0 = step("area_sum", "S_0", total(element_areas), "mm2")
    s_x = step("first_moment_sum", "S_x", total(area * x for area, x, _ in rows), "mm3")
    s_xx = step("second_moment_sum", "S_xx", total(area * x**2 for area, x, _ in rows), "mm4")
    s_y = step("stress_sum", "S_σ", total(area * y for area, _, y in rows), "N")
    s_xy = step("stress_moment_sum", "S_xσ", total(area * x * y for area, x, y in rows), "Nmm")
    first = step("first_edge_stress", "A", (s_y * s_xx - s_x * s_xy) / (s_0 * s_xx - s_x**2), "N/mm2")
    slope = step("stress_slope", "B", (s_0 * s_xy - s_x * s_y) / (s_0 * s_xx - s_x**2), "N/mm3")
    second = step("second_edge_stress", "σ_y(a)", first + slope * panel_length, "N/mm2")
    sigma_y = step("stress_across", "σ_y", greatest(first, second), "N/mm2")
    # A fitted zero can come out a rounding error above zero, which would make the ratio enormous.
    psi_y = step("stress_ratio_across", "ψ_y", least(first, second) / sigma_y if sigma_y > 1e-9 else 1.0)
    return outputs(stress_across=sigma_y, stress_ratio_across=psi_y)


@calculation("3.F.6.2.1.3")
def reference_shear_stress(*, element_areas: ElementAreas, element_shear_stresses: ShearStresses) -> Result:
    """Reference shear stress of a panel: the mean by area, with its sign."""
    return outputs(shear_stress=step("shear_stress", "τ", area_mean(element_areas, element_shear_stresses), "N/mm2"))


@calculation("3.F.6.2.2.1")
def irregular_panel_reference_stresses(
    *,
    element_areas: ElementAreas,
    element_stresses_along: StressesAlong,
    element_stresses_across: StressesAcross,
    element_shear_stresses: ShearStresses,
) -> Result:
    """Reference stresses of an irregular or curved panel.

    Also for a rectangular panel whose elements are too few or too close together for 3.F.6.1.2.
    """
    return outputs(
        stress_along=step("stress_along", "σ_x", area_mean(element_areas, element_stresses_along), "N/mm2"),
        stress_across=step("stress_across", "σ_y", area_mean(element_areas, element_stresses_across), "N/mm2"),
        shear_stress=step("shear_stress", "τ", area_mean(element_areas, element_shear_stresses), "N/mm2"),
        stress_ratio_along=step("stress_ratio_along", "ψ_x", 1.0),
        stress_ratio_across=step("stress_ratio_across", "ψ_y", 1.0),
    )
