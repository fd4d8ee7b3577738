"""Section 3.F.4: turning a finite element model into panels, and judging them."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    Items,
    KeyTable,
    Number,
    Result,
    calculation,
    cos,
    greatest,
    not_above,
    notice,
    outputs,
    procedure,
    reading,
    refuse,
    require,
    sin,
    sqrt,
    step,
    verdict,
)
from shiprules.mechanics.sections import area_mean

from ..criteria.general import allowable_buckling_utilisation
from ..quantities import (
    AcceptanceCriteria,
    ElementAreas,
    OverallUtilisation,
    PlateUtilisation,
    StiffenerUtilisation,
    thickness,
)
from .panel_method import joining_line, outline_faults, outline_measures


def _vertices(symbol: str, example: list[float]) -> Items:
    help = "In order round the outline, either way, without repeating the first."
    label = f"Vertex, {symbol[0]}"
    number = Number(symbol, "mm", label, least=-1e6, most=1e6, usual=(0, 2000), example=500, help=help)
    return Items(number, group="vertex", example=example, fewest=4)


def _side(symbol: str, label: str, example: float) -> Number:
    return Number(symbol, "mm", label, least=10, most=50_000, usual=(700, 1600), example=example)


def _stress(symbol: str, label: str, example: float) -> Number:
    return Number(symbol, "N/mm2", label, least=-2000, most=2000, usual=(-100, 200), example=example)


PanelMember = Annotated[
    str,
    Choice(
        "Structural element",
        {
            "longitudinally_stiffened_panel": "Longitudinally stiffened shell, deck, inner hull, hopper or bulkhead",
            "supported_bottom_girder": "Double bottom girder in line with a bulkhead or joined to a hopper side",
            "other_bottom_girder": "Other double bottom girder",
            "supported_side_girder": "Horizontal girder in a double side, joined to a hopper side",
            "other_side_girder": "Other horizontal girder in a double side",
            "single_skin_girder": "Web of a single-skin longitudinal girder or stringer",
            "deck_transverse": "Web of a deck transverse, with its brackets",
            "double_side_web": "Vertical web in a double side",
            "irregular_web_panel": "Irregularly stiffened web, as at a hopper or bilge",
            "floor": "Double bottom floor",
            "web_frame": "Vertical web frame, with its brackets",
            "cross_tie_web": "Web of a cross tie",
            "regular_bulkhead_panel": "Regularly stiffened transverse bulkhead, carlings included",
            "irregular_bulkhead_panel": "Irregularly stiffened transverse bulkhead",
            "bulkhead_stringer": "Web of a bulkhead stringer, with its brackets",
            "cross_deck": "Cross deck",
        },
    ),
]
PanelModel = Annotated[
    str,
    Choice(
        "Panel model",
        {
            "SP-A": "SP-A, stiffened, edges held straight",
            "SP-B": "SP-B, stiffened, edges free to pull in",
            "UP-A": "UP-A, unstiffened, edges held straight",
            "UP-B": "UP-B, unstiffened, edges free to pull in",
        },
    ),
]
ElementThicknesses = Annotated[
    list[float],
    Items(
        thickness("t_i", "Net thickness of element", 10.5), group="element", example=[10.5, 10.5, 10.5, 13.5], fewest=1
    ),
]
ElementPressures = Annotated[
    list[float],
    Items(
        Number(
            "P_i",
            "N/mm2",
            "Lateral pressure on element",
            least=-5,
            most=5,
            usual=(0, 0.3),
            example=0.075,
            help="1 N/mm² is 1000 kN/m².",
        ),
        group="element",
        example=[0.07, 0.074, 0.08, 0.088],
        fewest=1,
    ),
]
VertexX = Annotated[list[float], _vertices("x_i", [0, 1600, 1600, 900, 0])]
VertexY = Annotated[list[float], _vertices("y_i", [0, 0, 500, 750, 800])]
FirstSide = Annotated[float, _side("s_1", "First side of the triangle", 900)]
SecondSide = Annotated[float, _side("s_2", "Second side of the triangle", 1200)]
ThirdSide = Annotated[float, _side("s_3", "Third side of the triangle", 1500)]
ModelStressX = Annotated[float, _stress("σ_X", "Stress along the model's x axis, compression positive", 110)]
ModelStressY = Annotated[float, _stress("σ_Y", "Stress along the model's y axis, compression positive", 25)]
ModelShear = Annotated[
    float,
    Number(
        "τ_XY",
        "N/mm2",
        "Shear stress in the model's axes",
        least=-2000,
        most=2000,
        usual=(-100, 100),
        example=30,
        help="Positive if it compresses the diagonal between +x and +y. From a program that takes tension as positive, "
        "reverse the signs of all three stresses.",
    ),
]
PanelAngle = Annotated[
    float,
    Number(
        "θ",
        "deg",
        "Angle from the model's x axis, towards y, to the panel's length",
        least=-360,
        most=360,
        usual=(0, 180),
        example=30,
    ),
]
Corrugations = Annotated[str, Choice("Corrugations run", {"vertical": "Vertically", "horizontal": "Horizontally"})]
LocalVerticalForce = Annotated[bool, Flag("The bulkhead carries a local vertical force, as from a crane")]
StoolWidth = Annotated[
    float,
    Number(
        "b_s",
        "mm",
        "Width of the stool at this end",
        least=0,
        most=20_000,
        usual=(0, 3500),
        example=1800,
        help="0 if there is no stool.",
    ),
]
CorrugationDepth = Annotated[
    float, Number("d", "mm", "Depth of the corrugation", least=10, most=5000, usual=(300, 1400), example=800)
]

MODELS = KeyTable("bki/s03_design_principles/buckling_assessment/analysis/table_3.7.csv", "Table 3.7")


@calculation("Table 3.7", "3.F.4.2.1.1")
def buckling_panel_model(*, structural_element: PanelMember) -> Result:
    """Buckling model and panel extent for a structural element."""
    row = MODELS.row(structural_element)
    return outputs(panel_model=step("panel_model", "", row["model"]), extent=step("extent", "", row["extent"]))


@calculation("3.F.4.2.1.2")
def mean_panel_thickness(*, element_areas: ElementAreas, element_thicknesses: ElementThicknesses) -> Result:
    """Net thickness of a buckling panel whose elements differ in thickness."""
    mean = area_mean(element_areas, element_thicknesses)
    return outputs(net_thickness=step("net_thickness", "t_avr", mean, "mm", label="Mean net thickness"))


@calculation("3.F.4.2.3.2")
def irregular_panel_rectangle(*, vertex_x: VertexX, vertex_y: VertexY) -> Result:
    """Equivalent rectangle for an irregular unstiffened panel.

    The four vertices nearest to a right angle divide the outline into four sides; a tie goes to the one listed first.
    The length joins the middles of the shorter pair of opposite sides. Its angle runs from the x axis towards y,
    from 0 to below 180°.
    """
    faults = procedure("faults in the outline", outline_faults, vertex_x, vertex_y)
    require(faults == 0, "vertex_x", "must, with vertex_y, go once round an area without crossing or repeating a point")
    area, *sides = procedure("measured on the outline", outline_measures, vertex_x, vertex_y)
    area = step("panel_area", "A", area, "mm2")
    d_1, d_2, d_3, d_4 = (step(f"side_{n}", f"d_{n}", side, "mm") for n, side in enumerate(sides, 1))
    shorter = 0 if not_above(d_1 + d_3, d_2 + d_4) else 1
    length, angle = procedure(
        "line between the middles of the shorter sides", joining_line, vertex_x, vertex_y, shorter
    )
    a = step("panel_length", "a", length, "mm")
    b = step("panel_breadth", "b", area / a, "mm")
    if not not_above(b, a):
        notice("The construction gives a breadth greater than the length. Section 3.F.5 needs the longer side as a.")
    return outputs(panel_length=a, panel_breadth=b, panel_area=area, panel_angle=step("panel_angle", "θ", angle, "deg"))


@calculation("3.F.4.2.3.3")
def triangular_panel_rectangle(*, first_side: FirstSide, second_side: SecondSide, third_side: ThirdSide) -> Result:
    """Equivalent rectangle for a triangular unstiffened panel.

    Its length lies along the triangle's longest median.
    """
    p, q, r = first_side, second_side, third_side
    for name, side, others in (("first_side", p, q + r), ("second_side", q, p + r), ("third_side", r, p + q)):
        require(side < others, name, "must be shorter than the other two sides together")
    medians = [
        step(f"median_{n}", f"m_{n}", sqrt(2 * u**2 + 2 * v**2 - side**2) / 2, "mm")
        for n, (side, u, v) in enumerate(((p, q, r), (q, p, r), (r, p, q)), 1)
    ]
    l_1 = step("longest_median", "ℓ_1", greatest(*medians), "mm")
    area = step("panel_area", "A", sqrt((p + q + r) * (q + r - p) * (p + r - q) * (p + q - r)) / 4, "mm2")
    l_2 = step("model_width", "ℓ_2", area / l_1, "mm")
    reading("bki.triangular_panel_coefficient")
    c_tri = step("triangle_coefficient", "C_tri", 0.4 * (l_2 / l_1) + 0.6)
    a = step("panel_length", "a", l_1 * c_tri, "mm")
    return outputs(panel_length=a, panel_breadth=step("panel_breadth", "b", l_2 / c_tri, "mm"), panel_area=area)


@calculation("3.F.4.2.3.2", "3.F.4.2.3.3")
def stresses_in_panel_axes(
    *, model_stress_x: ModelStressX, model_stress_y: ModelStressY, model_shear: ModelShear, panel_angle: PanelAngle
) -> Result:
    """An element's stresses in the axes of the equivalent rectangle.

    The rules ask for this without giving formulas. These are the usual ones for plane stress.
    """
    mean = step("mean_stress", "σ_m", (model_stress_x + model_stress_y) / 2, "N/mm2")
    half = step("half_difference", "σ_d", (model_stress_x - model_stress_y) / 2, "N/mm2")
    c, s = cos(2 * panel_angle), sin(2 * panel_angle)
    return outputs(
        stress_along=step("stress_along", "σ_x", mean + half * c + model_shear * s, "N/mm2"),
        stress_across=step("stress_across", "σ_y", mean - half * c - model_shear * s, "N/mm2"),
        shear_stress=step("shear_stress", "τ", model_shear * c - half * s, "N/mm2"),
    )


@calculation("3.F.4.2.5.2")
def mean_panel_pressure(*, element_areas: ElementAreas, element_pressures: ElementPressures) -> Result:
    """Lateral pressure on a buckling panel whose elements differ in pressure."""
    mean = step("mean_pressure", "P_avr", area_mean(element_areas, element_pressures), "N/mm2")
    return outputs(mean_pressure=mean, pressure=step("pressure", "P", 1000 * mean, "kN/m2", label="The same in kN/m²"))


@calculation("3.F.4.2.6", example={"overall_utilisation": 0.35, "stiffener_utilisation": 0.74})
def panel_model_acceptance(
    *,
    panel_model: PanelModel,
    plate_utilisation: PlateUtilisation,
    acceptance_criteria: AcceptanceCriteria,
    overall_utilisation: OverallUtilisation | None = None,
    stiffener_utilisation: StiffenerUtilisation | None = None,
) -> Result:
    """Buckling verdict on a panel of a finite element model.

    Work the plate's utilisation by the model's own method, A or B. An unstiffened panel uses no other. A stiffened one
    needs the overall utilisation too, and the stiffener's, taking the worse of the panels on its two sides.
    """
    modes = [plate_utilisation]
    if panel_model in ("SP-A", "SP-B"):
        if overall_utilisation is None:
            refuse("overall_utilisation", "must be given for a stiffened panel")
        modes.append(overall_utilisation)
        if stiffener_utilisation is None:
            notice("No stiffener is checked. That is right only if none lies along the panel's long edge.")
        else:
            modes.append(stiffener_utilisation)
    eta = step("utilisation", "η", greatest(*modes), label="Governing utilisation")
    allowable = allowable_buckling_utilisation(component="plate_or_stiffener", acceptance_criteria=acceptance_criteria)
    passes = verdict("passes", not_above(eta, allowable.allowable_utilisation), label="Buckling strength")
    return outputs(utilisation=eta, passes=passes, allowable_utilisation=allowable.allowable_utilisation)


@calculation("Table 3.8", "3.F.4.3.3.1")
def corrugation_column_scope(*, corrugations: Corrugations, local_vertical_force: LocalVerticalForce) -> Result:
    """Whether a bulkhead's corrugations must be checked as columns.

    The same for longitudinal and transverse bulkheads.
    """
    required = True if corrugations == "horizontal" else local_vertical_force
    return outputs(column_check_required=step("column_check_required", "", required))


@calculation("3.F.4.3.3.3", "3.F.3.2.5")
def corrugation_column_end(*, stool_width: StoolWidth, corrugation_depth: CorrugationDepth) -> Result:
    """End condition of a corrugation checked as a column: `pinned` or `fixed`."""
    limit = step("fixing_width", "b_s,lim", 2 * corrugation_depth, "mm", label="Stool width to be exceeded")
    end = step("end_condition", "", "pinned" if not_above(stool_width, limit) else "fixed")
    return outputs(end_condition=end, fixing_width=limit)
