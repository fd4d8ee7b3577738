"""Section 8.A: single bottoms."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, Depth, Draught, Length, MaterialFactor
from shiprules.bki.s08_bottom.quantities import FloorSpacing, FromSupport, MayBeEmpty
from shiprules.core import Flag, Number, Result, at_least, at_most, calculation, outputs, reading, step

from .floors import plate_floor_web_area

FloorSpan = Annotated[
    float,
    Number(
        "ℓ",
        "m",
        "Unsupported span of the floor",
        above=0,
        most=100,
        usual=(3, 14),
        example=8.2,
        help="Along its upper edge from shell to shell, or between the longitudinal bulkheads that support it.",
    ),
]
OnBulkheads = Annotated[bool, Flag("Floors are supported at longitudinal bulkheads")]
PlateFloorThickness = Annotated[
    float,
    Number(
        "t_pf",
        "mm",
        "Plate floor thickness by B.6.2.1",
        above=0,
        most=16,
        usual=(6, 16),
        example=10.2,
        help="The peak floors need not be thicker. Leave it out to forgo this cap.",
    ),
]
FloorTopBreadth = Annotated[
    float, Number("b", "m", "Full breadth on top of the floors", above=0, most=100, usual=(3, 14), example=8.2)
]
TowardsEnds = Annotated[bool, Flag("Outside 0.7 L amidships")]


def single_bottom_floor_depth(breadth: float) -> float:
    return step("floor_depth", "h", at_least(55 * breadth - 45, 180), "mm", clause="8.A.1.2.1")


@calculation("8.A.1.2.1", "8.B.6.2.2", example={"breadth": 8.4, "draught": 3.0, "floor_spacing": 0.55})
def single_bottom_floor(
    *,
    breadth: Breadth,
    draught: Draught,
    floor_spacing: FloorSpacing,
    span: FloorSpan,
    may_be_empty: MayBeEmpty,
    on_bulkheads: OnBulkheads = False,
    support_distance: FromSupport = 0.0,
    material_factor: MaterialFactor = 1.0,
) -> Result:
    """Floor of a single bottom, between the peak bulkheads.

    The web thickness follows the rule depth, not the depth as built. The web area is that of 8.B.6.2.2 over the span
    between bulkheads, or over B if there are none; it is the only result that depends on k and y.
    """
    ell = step("design_span", "ℓ′", span if on_bulkheads else at_least(span, 0.7 * breadth), "m")
    c = step("loading_factor", "c", 7.5 if may_be_empty else 4.5)
    w = step("section_modulus", "W", c * draught * floor_spacing * ell**2, "cm3")
    h = single_bottom_floor_depth(breadth)
    end = step("end_depth", "h_e", h / 2, "mm", label="Least web depth 0.1 ℓ from the ends, with rise of floor")
    t = step("web_thickness", "t", h / 100 + 3.0, "mm")
    if not on_bulkheads and span != breadth:
        reading("bki.single_bottom_web_span")
    web = plate_floor_web_area(
        draught=draught,
        span=span if on_bulkheads else breadth,
        floor_spacing=floor_spacing,
        support_distance=support_distance,
        may_be_empty=may_be_empty,
        material_factor=material_factor,
    )
    return outputs(section_modulus=w, floor_depth=h, web_thickness=t, web_area=web.web_area, end_depth=end)


@calculation("8.A.1.2.3")
def peak_floor_scantlings(
    *, length: Length, depth: Depth, plate_floor_thickness: PlateFloorThickness | None = None
) -> Result:
    """Floors in the peaks.

    The thickness is for both peaks. The height is for the forepeak, above the top of the keel or stem shoe.
    """
    t = 0.035 * length + 5.0
    t = step("thickness", "t", t if plate_floor_thickness is None else at_most(t, plate_floor_thickness), "mm")
    return outputs(
        thickness=t, fore_peak_height=step("fore_peak_height", "h", 0.06 * depth + 0.7, "m", label="Forepeak height")
    )


@calculation("8.A.2.1")
def single_bottom_side_girder_count(*, floor_top_breadth: FloorTopBreadth) -> Result:
    """Number of side girders in a single bottom, on each side of the centre girder."""
    if floor_top_breadth <= 6:
        count = 0
    else:
        reading("bki.single_bottom_girders_each_side")
        count = 1 if floor_top_breadth <= 9 else 2
    return outputs(side_girders=step("side_girders", "n", count, label="Side girders on each side"))


def _keelson(web_thickness: float, face_area: float, towards_ends: bool) -> Result:
    t_w = step("web_thickness", "t_w", 0.9 * web_thickness if towards_ends else web_thickness, "mm")
    a_f = step("face_area", "A_f", 0.9 * face_area if towards_ends else face_area, "cm2", label="Face plate area")
    return outputs(web_thickness=t_w, face_area=a_f)


@calculation("8.A.2.2.1", example={"length": 42})
def single_bottom_centre_girder(*, length: Length, towards_ends: TowardsEnds = False) -> Result:
    """Centre girder of a single bottom."""
    return _keelson(0.07 * length + 5.5, 0.7 * length + 12, towards_ends)


@calculation("8.A.2.2.2", example={"length": 42})
def single_bottom_side_girder(*, length: Length, towards_ends: TowardsEnds = False) -> Result:
    """Side girder of a single bottom."""
    return _keelson(0.04 * length + 5, 0.2 * length + 6, towards_ends)
