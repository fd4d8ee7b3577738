"""`[polar]`: the ice loads on each hull area, and its plating and frames, by Section 1."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from shiprules import rs
from shiprules.core import Flag, Number
from shiprules.rs.s01_polar_class.hull.quantities import HULL_AREAS, POLAR_CLASSES, SUMMER_CLASSES
from shiprules.ships.findings import Output, Worked
from shiprules.ships.materials import steel_of
from shiprules.ships.profiles import Stiffener, catalogue_of, propose_profile
from shiprules.ships.schema import Entry, Key, Rows, Table, Values, keys_of
from shiprules.ships.sheet import Omission, Part, Sheet

from .ice_members import SIZES, is_sized, lightest_frame, shell
from .reach import state_reach

CLASSES = tuple(reversed(POLAR_CLASSES))
FRAMING_ANGLES = {"transverse": 90, "longitudinal": 0}

_FRAME = rs.polar_frame_strength
BOW = keys_of(rs.polar_bow_ice_load, "bow_form", "length", "stem_angle", "x", "waterline_angles", "normal_frame_angles")
SPAN = Number(
    "l",
    "m",
    "Span",
    above=0,
    most=30,
    usual=(1, 4),
    example=2,
    help="Between the frame's supports, not reduced for brackets. For a longitudinal, the web frame spacing.",
)
AREA = {
    **keys_of(rs.polar_shell_thickness, "hull_area"),
    **keys_of(rs.baltic_shell_thickness, "framing"),
    **keys_of(_FRAME, "spacing"),
    "span": Key(SPAN),
    "effective_span": Key(_FRAME.inputs["span"], None),
    **SIZES,
    "rolled": Key(Flag("The angle or tee is rolled", help="1.2.9.4 limits the flanges of welded ones only."), False),
    "web_angle": Key(_FRAME.inputs["web_angle"], 90.0),
    # Each of these defaults asks the most of the frame. Brackets do, since they make k_z zero in 1.2.6.3.
    "load_distributing_stringers": Key(_FRAME.inputs["load_distributing_stringers"], False),
    "simple_support": Key(_FRAME.inputs["simple_support"], True),
    "end_brackets": Key(_FRAME.inputs["end_brackets"], True),
}
POLAR: dict[str, Entry] = {
    **keys_of(rs.polar_hull_area_factor, "ship_type"),
    **keys_of(rs.polar_non_bow_ice_load, "displacement"),
    **keys_of(rs.polar_internal_net_thickness, "corrosion_deduction"),
    "effective_protection": Key(rs.polar_shell_thickness.inputs["effective_protection"], False),
    "bow": Table(BOW),
    "area": Rows(AREA),
}


def _strengthened(polar: Values, polar_class: str) -> list[str]:
    factor = partial(rs.polar_hull_area_factor, polar_class=polar_class, ship_type=polar.ship_type)
    return [name for name in HULL_AREAS if factor(hull_area=name).strengthening_required]


def _absent(polar: Values, polar_class: str) -> list[Omission]:
    """What this class needs and the file does not describe."""
    listed = {area.hull_area for area in polar.area}
    bow = [("Ice load on the bow", "the file has no polar.bow table", "1.2.3.2.1")] if polar.bow is None else []
    return bow + [
        (f"{HULL_AREAS[name]}, plating and frames", "the file has no polar.area there", "1.2.3.5")
        for name in _strengthened(polar, polar_class)
        if name not in listed
    ]


def _gaps(polar: Values, polar_class: str) -> list[str]:
    needed = _strengthened(polar, polar_class)
    unsized = [area.name for area in polar.area if area.hull_area in needed and not is_sized(area)]
    gaps = [f"{what}: {why}" for what, why, _ in _absent(polar, polar_class)]
    return gaps + [f"{name}: a fitted size is left out" for name in unsized]


def _net_section(sheet: Sheet, polar: Values, profile: Stiffener) -> dict[str, Any]:
    """A bulb flat counts as its equivalent angle."""

    def net(thickness: float) -> Output:
        case = {"as_built_thickness": thickness, "corrosion_deduction": polar.corrosion_deduction}
        return sheet.work(rs.polar_internal_net_thickness, **case)["net_thickness"]

    shape, is_one_sided = profile.shape, profile.kind in ("bulb", "angle")
    return {
        "web_height": shape.web_height,
        "web_thickness": net(shape.web_thickness),
        "flange_breadth": shape.flange_breadth,
        "flange_thickness": net(shape.flange_thickness) if shape.flange_breadth else 0.0,
        "flange_offset": (shape.flange_breadth - shape.web_thickness) / 2 if is_one_sided else 0.0,
    }


def _stability(sheet: Sheet, area: Values, profile: Stiffener, net: dict[str, Any], case: dict[str, Any]) -> None:
    steel, shell_steel = case["yield_strength"], steel_of(sheet, area)["yield_strength"]
    web = sheet.work(
        rs.polar_web_stability,
        profile="flat_bar" if profile.kind == "flat_bar" else "flanged",
        web_height=net["web_height"],
        web_thickness=net["web_thickness"],
        plate_thickness=case["plate_thickness"],
        yield_strength=steel,
        shell_yield_strength=None if shell_steel == steel else shell_steel,
    )
    least = web["thickness_for_buckling"], web["thickness_for_shell"]
    sheet.at_least("Net web thickness", *least, fitted=net["web_thickness"])
    if profile.kind in ("angle", "tee") and not area.rolled:
        outstand = (net["flange_breadth"] - net["web_thickness"].value) / (2 if profile.kind == "tee" else 1)
        sizes = {name: net[name] for name in ("flange_breadth", "flange_thickness", "web_thickness")}
        flange = sheet.work(rs.polar_flange_stability, flange_outstand=outstand, yield_strength=steel, **sizes)
        sheet.at_least("Flange breadth", flange["least_flange_breadth"], fitted=net["flange_breadth"])
        sheet.at_most("Flange outstand", flange["greatest_outstand"], fitted=outstand)


def _frames(sheet: Sheet, polar: Values, area: Values, load: Worked, factor: Output, net_plating: float) -> None:
    if (area.effective_span or 0) > area.span:
        raise sheet.mistake(area, "effective_span", "must not exceed the span")
    case = {
        "frame": "bottom" if area.hull_area.endswith("bottom") else area.framing,
        "area_factor": factor,
        **{name: load[name] for name in ("average_pressure", "patch_height", "patch_width")},
        "span": area.effective_span or area.span,
        "web_frame_spacing": area.span if area.framing == "longitudinal" else None,
        "yield_strength": steel_of(sheet, area, "frame_material")["yield_strength"],
        "plate_thickness": net_plating,
    }

    def judge(sheet: Sheet, profile: Stiffener) -> None:
        net = _net_section(sheet, polar, profile)
        frame = sheet.work(_FRAME, **case, **net)
        sheet.at_least("Net shear area", frame["required_shear_area"], fitted=frame["shear_area"])
        required = frame["required_plastic_modulus"]
        sheet.at_least("Net plastic modulus", required, fitted=frame["plastic_modulus"], remark=profile.name)
        _stability(sheet, area, profile, net, case)

    if area.profile is None:
        found = lightest_frame(sheet, area, judge)
        profile = found or catalogue_of(sheet)[-1]  # the requirement depends on the section
        required = sheet.work(_FRAME, **case, **_net_section(sheet, polar, profile))["required_plastic_modulus"]
        propose_profile(sheet, "Net plastic modulus", required, found=found)
    else:
        judge(sheet, area.profile)


def _area(sheet: Sheet, polar: Values, area: Values, bow: Worked | None) -> None:
    factor = sheet.work(rs.polar_hull_area_factor, ship_type=polar.ship_type)
    if not factor.strengthening_required:
        sheet.not_checked("", "this class needs no ice strengthening here", "1.2.3.5")
        return
    is_summer_belt = area.hull_area == "bow_intermediate_ice_belt" and sheet.ship.polar_class in SUMMER_CLASSES
    if area.hull_area != "bow" and not is_summer_belt:
        load = sheet.work(rs.polar_non_bow_ice_load, displacement=polar.displacement)
    elif bow is None:
        sheet.not_checked("", "it takes the bow's load, which needs the polar.bow table", "1.2.3.1.3")
        return
    else:
        load = bow
    patch = f"{load.average_pressure:.2f} MPa on {load.patch_width:.2f} × {load.patch_height:.2f} m"
    sheet.figure(f"{area.name}.ice_load", f"{area.name}, ice load", f"{patch}, area factor {factor.area_factor:g}")
    required = sheet.work(
        rs.polar_shell_thickness,
        ship_type=polar.ship_type,
        effective_protection=polar.effective_protection,
        average_pressure=load["average_pressure"],
        patch_height=load["patch_height"],
        framing_angle=FRAMING_ANGLES[area.framing],
        yield_strength=steel_of(sheet, area)["yield_strength"],
    )
    net_plating = shell(sheet, area, required["thickness"]) - required.corrosion_addition
    with sheet.within(f"{area.name}, frames", area) as frames:
        _frames(frames, polar, area, load, factor["area_factor"], net_plating)


def _judge(sheet: Sheet, polar: Values, areas: Sequence[Values]) -> None:
    bow = None
    if polar.bow is not None:
        with sheet.within(table=polar.bow) as form:
            bow = form.work(rs.polar_bow_ice_load, displacement=polar.displacement)
    for area in areas:
        with sheet.within(area.name, area) as member:
            _area(member, polar, area, bow)


def _check(sheet: Sheet, polar: Values) -> None:
    polar_class = sheet.particular("polar_class")
    _judge(sheet, polar, polar.area)
    for absent in _absent(polar, polar_class):
        sheet.not_checked(*absent)
    why = "the shell is held against the ice load alone, and must also meet Part II, which we do not hold"
    sheet.not_checked("Scantlings without ice class", why)
    why = "each area is taken as the file names it; enter a member that crosses a boundary under both areas"
    sheet.not_checked("Extent of the hull areas", why, "1.2.2")
    why = "frames are taken as transverse or longitudinal, and square to the shell unless web_angle is given"
    sheet.not_checked("Oblique framing", why, "1.2.4.2, 1.2.5.9")
    why = "only the plating and frames that the file lists are worked"
    sheet.not_checked("Frame ends, web frames, stringers and plated structures", why, "1.2.5.3, 1.2.8, 1.2.10")
    sheet.not_checked("Steel grades, hull girder in ramming, stem, appendages and welds", why, "1.2.12 to 1.2.18")
    sheet.not_checked("Machinery", "a ship takes the weaker of her hull's and her machinery's classes", "1.3")
    sized = list(filter(is_sized, polar.area))
    state_reach(sheet, "polar_class", CLASSES, lambda trial: _judge(trial, polar, sized), partial(_gaps, polar))


PARTS = [Part("polar", "Polar class", Table(POLAR), _check, lambda ship: ship.polar_class is not None, order=71)]
