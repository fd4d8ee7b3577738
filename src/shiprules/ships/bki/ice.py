"""`[ice]`: engine output, and the plating and frames of the ice belt, by Section 15."""

from typing import Any

from shiprules import bki
from shiprules.ships.findings import Output
from shiprules.ships.ice import FORWARD_DRAUGHT, WATERLINE
from shiprules.ships.materials import FRAME_MATERIAL, MATERIAL, THICKNESS, steel_of
from shiprules.ships.profiles import PROFILE, Stiffener
from shiprules.ships.schema import Entry, Key, Rows, Table, Values, keys_of
from shiprules.ships.sheet import Part, Sheet

from .members import plate, stiffener
from .midship.keys import SIDE_SHELL

REGIONS = ("forward", "midship", "aft")
WEAKEST_SUPPORTS = {"transverse": "between_two_decks", "longitudinal": "unbracketed_longitudinal"}

ENGINE = {
    "length_between_perpendiculars": Key(bki.governing_ice_engine_output.inputs["length"]),
    **keys_of(bki.governing_ice_engine_output, *WATERLINE, *(f"lower_{name}" for name in WATERLINE)),
    **keys_of(bki.governing_ice_engine_output, "propeller_diameter", "propeller_count"),
    "propulsion": Key(bki.governing_ice_engine_output.inputs["propulsion"], "fixed_pitch"),
}
BELT = {
    **keys_of(bki.ice_belt_thickness, "region", "framing", "spacing", "corrosion_addition"),
    "thickness": THICKNESS,
    "material": MATERIAL,
    **keys_of(bki.ice_frame_scantlings, "span"),
    **keys_of(bki.ice_frame_boundary_factor, "support", optional=True),
    "profile": PROFILE,
    "frame_material": FRAME_MATERIAL,
}
ICE: dict[str, Entry] = {
    **keys_of(bki.ice_belt_thickness, "power"),
    **keys_of(bki.ice_belt_thickness, "displacement", optional=True),
    "forward_draught": FORWARD_DRAUGHT,
    "engine": Table(ENGINE),
    "belt": Rows(BELT),
}


def has_baltic_class(sheet: Sheet) -> bool:
    return sheet.ship.ice_class not in (None, "ES")


def size_of_ship(sheet: Sheet, ice: Values) -> dict[str, Any]:
    """The inputs that set the ice pressure. Without a displacement here, that of the particulars flows in."""
    if ice.displacement is None:
        sheet.particular("displacement")
        return {"power": ice.power}
    return {"power": ice.power, "displacement": ice.displacement}


def _engine(sheet: Sheet, ice: Values, engine: Values) -> None:
    if engine.lower_draught > engine.draught:
        raise sheet.mistake(engine, "lower_draught", "must not exceed the draught on the upper ice waterline")
    length = engine.length_between_perpendiculars
    lower = {name: engine[f"lower_{name}"] for name in WATERLINE}
    scopes = [
        sheet.work(bki.ice_resistance_formula_scope, length=length),
        sheet.work(bki.ice_resistance_formula_scope, length=length, propeller_diameter=None, **lower),
    ]
    if not all(scope.formula_applies for scope in scopes):
        why = "the hull lies outside Table 15.3, so its resistance needs a model test or direct calculation"
        sheet.not_checked("Engine output", why, "15.A.3.4")
        return
    required = sheet.work(bki.governing_ice_engine_output, length=length)["required_power"]
    sheet.at_least("Engine output", required, fitted=ice.power)


def _web_case(belt: Values, profile: Stiffener) -> dict[str, Any]:
    return {
        "section": "flat_bar" if profile.kind == "flat_bar" else "profile",
        "web_height": profile.web_depth,
        "framing": belt.framing,
        "spacing": belt.spacing,
        "corrosion_addition": belt.corrosion_addition,
    }


def _frames(sheet: Sheet, belt: Values, size: dict[str, Any], shell: Output, plating: float) -> None:
    support = belt.support or WEAKEST_SUPPORTS[belt.framing]
    if support.endswith("longitudinal") != (belt.framing == "longitudinal"):
        raise sheet.mistake(belt, "support", f"must be one for {belt.framing} frames")
    steels = {
        "yield_strength": steel_of(sheet, belt, "frame_material")["yield_strength"],
        "shell_yield_strength": steel_of(sheet, belt)["yield_strength"],
    }
    required = sheet.work(
        bki.ice_frame_scantlings,
        boundary_factor=sheet.work(bki.ice_frame_boundary_factor, support=support)["boundary_factor"],
        yield_strength=steels["yield_strength"],
        **size,
    )
    is_baltic = has_baltic_class(sheet)
    # The section's shape decides only the tripping supports, which are not checked.
    has_least_web = is_baltic and sheet.work(bki.ice_frame_tripping, unsymmetrical=True, oblique=False).details_required

    def web_suffices(each: Stiffener) -> bool:
        least = bki.ice_frame_web_thickness(shell_thickness=shell.value, **_web_case(belt, each), **steels)
        return not has_least_web or bool(each.web_thickness >= least.web_thickness)

    areas = [required["shear_area"]] if is_baltic else []
    stiffener(sheet, [required["section_modulus"]], belt.profile, belt.spacing, plating, areas, web_suffices)
    if has_least_web and belt.profile is not None:
        least = sheet.work(
            bki.ice_frame_web_thickness, shell_thickness=shell, **_web_case(belt, belt.profile), **steels
        )
        plate(sheet, "Web thickness", least["web_thickness"], fitted=belt.profile.web_thickness)


def _belt(sheet: Sheet, belt: Values, size: dict[str, Any]) -> None:
    steel = steel_of(sheet, belt)["yield_strength"]
    shell = sheet.work(bki.ice_belt_thickness, yield_strength=steel, **size)["thickness"]
    plating = plate(sheet, "Shell thickness", shell, fitted=belt.thickness)
    with sheet.within(f"{belt.name}, frames", belt) as frames:
        _frames(frames, belt, size, shell, plating)


def _report_against_midship(sheet: Sheet, ice: Values) -> None:
    """The file describes the side amidships twice, and may well give it two thicknesses."""
    draught = sheet.ship.draught or 0.0
    strakes = [
        row
        for row in sheet.file["midship"]["strake"]
        if row.kind in SIDE_SHELL and min(row.start[1], row.end[1]) <= draught <= max(row.start[1], row.end[1])
    ]
    why = "the ice load is not put on the midship section, so make its strakes, frames and steels agree with the belt"
    why += "".join(
        f"; {belt.name} is {belt.thickness:g} mm, but {strake.name} at the waterline is {strake.thickness:g} mm"
        for belt in ice.belt
        for strake in strakes
        if belt.region == "midship" and belt.thickness and strake.thickness and belt.thickness != strake.thickness
    )
    sheet.not_checked("That the belt agrees with the midship section", why)


def _check(sheet: Sheet, ice: Values) -> None:
    is_baltic = sheet.particular("ice_class") != "ES"
    size = size_of_ship(sheet, ice)
    if is_baltic:
        if ice.engine is None:
            sheet.not_checked("Engine output", "the file has no ice.engine table", "15.A.3")
        else:
            with sheet.within(table=ice.engine) as engine:
                _engine(engine, ice, ice.engine)
        draught = sheet.work(bki.minimum_forward_ice_draught)["minimum_draught"]
        sheet.at_least("Draught forward", draught, fitted=ice.forward_draught)
    for belt in ice.belt:
        with sheet.within(belt.name, belt) as member:
            _belt(member, belt, size)
    for region in REGIONS if is_baltic else REGIONS[:1]:
        if not any(belt.region == region for belt in ice.belt):
            sheet.not_checked(f"Plating and frames, {region} region", "the file has no ice.belt there", "15.B")
    if sheet.file["midship"] is not None:
        _report_against_midship(sheet, ice)
    why = "the belt is held against the ice load alone, and must also meet Sections 6 and 9"
    sheet.not_checked("Scantlings without ice class", why, "15.A.1.7")
    why = "only the plating and frames that the file lists are worked"
    sheet.not_checked("Extent of the belt and of its framing", why, "15.A.4, 15.B.4.1")
    if is_baltic:
        sheet.not_checked("Stringers, web frames, tripping supports, fore foot, stem, stern and towing", why, "15.B")
    else:
        sheet.not_checked("Side forward of amidships, tripping brackets and stem", why, "15.C")


PARTS = [Part("ice", "Ice class", Table(ICE), _check, lambda particulars: particulars.ice_class is not None, order=70)]
