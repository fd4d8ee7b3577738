"""`[baltic]`: engine output, and the plating and frames of the ice belt, by Section 10."""

from collections.abc import Sequence
from typing import Any

from shiprules import rs
from shiprules.core import Choice, Number
from shiprules.ships.ice import FORWARD_DRAUGHT, WATERLINE
from shiprules.ships.materials import steel_of
from shiprules.ships.profiles import Stiffener, propose_profile
from shiprules.ships.schema import Entry, Key, Rows, Table, Values, keys_of
from shiprules.ships.sheet import Omission, Part, Sheet

from .ice_members import SIZES, is_sized, lightest_frame, shell
from .reach import state_reach

CLASSES = ("IC", "IB", "IA", "IA Super")
REGIONS = {
    "bow": "Bow",
    "midbody": "Midbody",
    "stern": "Stern",
    "fore_foot": "Fore foot",
    "upper_bow": "Upper bow ice belt",
}
SIZED_AS = {"fore_foot": "bow", "upper_bow": "midbody"}  # 10.5.3.1, for the plating; the frames are bow frames

_OUTPUT = rs.baltic_governing_engine_output
ENGINE = {
    "length_between_perpendiculars": Key(_OUTPUT.inputs["length"]),
    **keys_of(_OUTPUT, "breadth", optional=True),
    **keys_of(_OUTPUT, *WATERLINE, *(f"lower_{name}" for name in WATERLINE), "propeller_diameter", "propeller_count"),
    "propulsion": Key(_OUTPUT.inputs["propulsion"], "fixed_pitch"),
}
EFFECTIVE_BREADTH = Number(
    "b_e",
    "m",
    "Effective breadth of the plating",
    above=0,
    most=10,
    usual=(0.2, 0.8),
    example=0.4,
    help="From 1.6 of Part II, which we do not hold. It cannot exceed the spacing.",
)
BELT = {
    "region": Key(Choice("Hull region", REGIONS, help="Frames of the fore foot and upper bow are sized as the bow's.")),
    **keys_of(rs.baltic_shell_thickness, "framing", "spacing", "corrosion_addition"),
    **keys_of(rs.baltic_transverse_frame, "span"),
    **SIZES,
    "boundary_condition": Key(rs.baltic_transverse_frame.inputs["boundary_condition"], "between_two_decks"),
    **keys_of(rs.baltic_longitudinal_frame, "boundary_factor", optional=True),
    "effective_breadth": Key(EFFECTIVE_BREADTH),
}
BALTIC: dict[str, Entry] = {
    **keys_of(rs.baltic_shell_thickness, "power", "displacement"),
    **keys_of(rs.baltic_extra_bow_plating, "service_speed"),
    "forward_draught": FORWARD_DRAUGHT,
    "engine": Table(ENGINE),
    "belt": Rows(BELT),
}


def _regions(sheet: Sheet, baltic: Values, ice_class: str) -> list[str]:
    """Those that this class strengthens. The frame spacing sets only the fore foot's extent, which is not used."""
    extra = rs.baltic_extra_bow_plating(
        ice_class=ice_class, length=sheet.ship.length, service_speed=baltic.service_speed, main_frame_spacing=1
    )
    extents = {"fore_foot": extra.fore_foot_overlap, "upper_bow": extra.upper_belt_height}
    return [region for region in REGIONS if region not in extents or extents[region] > 0]


def _absent(sheet: Sheet, baltic: Values, ice_class: str) -> list[Omission]:
    """What this class needs and the file does not describe."""
    listed = {belt.region for belt in baltic.belt}
    engine = [("Engine output", "the file has no baltic.engine table", "10.4.3")] if baltic.engine is None else []
    return engine + [
        (f"{REGIONS[region]}, plating and frames", "the file has no baltic.belt there", "10.5.3.1")
        for region in _regions(sheet, baltic, ice_class)
        if region not in listed
    ]


def _gaps(sheet: Sheet, baltic: Values, ice_class: str) -> list[str]:
    regions = _regions(sheet, baltic, ice_class)
    gaps = [f"{what}: {why}" for what, why, _ in _absent(sheet, baltic, ice_class)]
    gaps += [f"{b.name}: a fitted size is left out" for b in baltic.belt if b.region in regions and not is_sized(b)]
    return gaps + ["Draught forward: it is left out"] * (baltic.forward_draught is None)


def _frames(sheet: Sheet, belt: Values, load: dict[str, Any], plating: float) -> None:
    load = load | {"yield_strength": steel_of(sheet, belt, "frame_material")["yield_strength"]}
    if belt.framing == "transverse":
        required = sheet.work(rs.baltic_transverse_frame, **load)
    else:
        sheet.needed(belt, "boundary_factor", "a longitudinal frame")
        required = sheet.work(rs.baltic_longitudinal_frame, **load)
    breadth = belt.effective_breadth
    if breadth > belt.spacing:
        raise sheet.mistake(belt, "effective_breadth", "must not exceed the spacing")

    def judge(sheet: Sheet, profile: Stiffener) -> None:
        modulus = profile.modulus_on(breadth, plating)
        remark = f"{profile} on {1000 * breadth:.0f} × {plating:g} mm of plating"
        sheet.at_least("Section modulus", required["section_modulus"], fitted=modulus, remark=remark)
        sheet.at_least("Shear area", required["shear_area"], fitted=profile.shear_area)
        web = sheet.work(
            rs.baltic_frame_web_thickness,
            web_height=profile.web_depth,
            profile="flat_bar" if profile.kind == "flat_bar" else "other",
            **load,
        )
        sheet.at_least("Web thickness", web["web_thickness"], fitted=profile.web_thickness)

    if belt.profile is None:
        found = lightest_frame(sheet, belt, judge)
        propose_profile(sheet, "Section modulus", required["section_modulus"], found=found)
    else:
        judge(sheet, belt.profile)


def _belt(sheet: Sheet, baltic: Values, belt: Values) -> None:
    load = {
        "region": SIZED_AS.get(belt.region, belt.region),
        "power": baltic.power,
        "displacement": baltic.displacement,
    }
    required = sheet.work(rs.baltic_shell_thickness, yield_strength=steel_of(sheet, belt)["yield_strength"], **load)
    plating = shell(sheet, belt, required["thickness"])
    with sheet.within(f"{belt.name}, frames", belt) as frames:
        _frames(frames, belt, load | {"region": "bow"} if belt.region in SIZED_AS else load, plating)


def _judge(sheet: Sheet, baltic: Values, belts: Sequence[Values]) -> None:
    if baltic.engine is None:
        if baltic.power < (least := sheet.work(rs.baltic_minimum_engine_output)).minimum_power:
            sheet.at_least("Least engine output of the class", least["minimum_power"], fitted=baltic.power)
    else:
        with sheet.within(table=baltic.engine) as engine:
            output = engine.work(_OUTPUT, length=baltic.engine.length_between_perpendiculars)
            remark = f"{output.upper_power:.0f} kW at the upper ice waterline and {output.lower_power:.0f} at the lower"
            engine.at_least("Engine output", output["power"], fitted=baltic.power, remark=remark)
    draught = sheet.work(rs.baltic_forward_draught, displacement=baltic.displacement)
    sheet.at_least("Draught forward", draught["forward_draught"], fitted=baltic.forward_draught)
    regions = _regions(sheet, baltic, sheet.ship.ice_class)
    for belt in belts:
        with sheet.within(belt.name, belt) as member:
            if belt.region in regions:
                _belt(member, baltic, belt)
            else:
                member.not_checked("", "this class and speed need no ice strengthening here", "10.5.3.1")


def _check(sheet: Sheet, baltic: Values) -> None:
    ice_class = sheet.particular("ice_class")
    _judge(sheet, baltic, baltic.belt)
    for absent in _absent(sheet, baltic, ice_class):
        sheet.not_checked(*absent)
    why = "the belt is held against the ice load alone, and must also meet Part II, which we do not hold"
    sheet.not_checked("Scantlings without ice class", why, "10.5.1")
    why = "webs are taken square to the shell, on the breadth of plating that each item states; Part II sets both"
    sheet.not_checked("Inclined frames and effective breadth", why, "10.5.1")
    why = "only the plating and frames that the file lists are worked"
    sheet.not_checked("Extent of the regions, the belt and its framing", why, "10.5.1.1, 10.5.3.1, 10.5.4.1")
    sheet.not_checked("Frame ends, tripping supports, stringers, web frames, stem and stern", why, "10.5.4 to 10.5.8")
    why = "this part covers the belt, the draught forward and the engine output"
    sheet.not_checked("Steel grades, propeller immersion, rudder, steering and propulsion machinery", why, "10")
    sized = list(filter(is_sized, baltic.belt))
    state_reach(
        sheet, "ice_class", CLASSES, lambda trial: _judge(trial, baltic, sized), lambda name: _gaps(sheet, baltic, name)
    )


PARTS = [Part("baltic", "Baltic ice class", Table(BALTIC), _check, lambda ship: ship.ice_class is not None, order=70)]
