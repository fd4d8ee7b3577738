"""What the rules ask of a midship section that this check does not cover."""

from collections.abc import Iterator

from shiprules.ships.sheet import Omission, Sheet

from .hull_girder import OPEN_DECK_FACTOR, HullGirder
from .keys import DECKS, SIDE_SHELL
from .model import Section

_ALWAYS = [
    ("Other sections", "only the section at half length is checked, and shear peaks elsewhere", "5.C"),
    ("Ultimate strength", "add bki.hull_girder_ultimate_moments as a [[calculation]]", "5.C.8"),
    ("Torsion, and shear in level plating", "warping and horizontal shear stresses are taken as zero", "5.D"),
    ("Openings", "holes are neither deducted nor checked, and hatch corners are not described", "5.C.4.2"),
    ("Plating beside the bilge", "its compression from the bilge's curve is left out of its buckling", "6.B.4.3"),
    ("Brackets, end connections, welds and fatigue", "the file does not describe them", "3.D"),
    ("Primary members", "their web buckling, tripping and support of longitudinals in compression", "3.F"),
    ("Steel grades", "the file gives strengths only", "2.B"),
]


def _loads_left_out(sheet: Sheet, hull: HullGirder) -> Iterator[Omission]:
    section = hull.section
    if not hull.has_moments:
        why = "the file has no still water moments; the stresses assume those that the minimum modulus allows"
        yield "Section modulus for the bending moment", why, "5.C.1"
    if not hull.has_shears:
        yield "Still water shear", "the file has none, so the shear stresses are those of the waves alone", "5.C.6"
    if section.table.hold is None and section.of_kind("inner_bottom", "hopper"):
        yield "Cargo in the hold", "the file has no [midship.hold], so no cargo loads the inner bottom", "4.C.2"
    if section.has_hatchway:
        assumed = (
            "" if section.table.opening_factor else f"; opening_factor is left out and taken as {OPEN_DECK_FACTOR}"
        )
        yield (
            "Hatchway",
            f"the deck's edge is taken as held by a coaming, which is not checked or counted{assumed}",
            "5.F",
        )
    if sheet.ship.displacement is None and any(each.strake.kind in SIDE_SHELL for each in section.longitudinals):
        yield "Side longitudinals against fenders", "the particulars have no displacement", "9.B.3.10"
    if sheet.ship.type == "oil_tanker" and all(tank.row.liquid != "cargo_oil" for tank in section.tanks):
        yield "Cargo tanks", "no [[midship.tank]] holds cargo oil, so none loads the structure", "24.C.1.1"
    if section.tanks:
        yield "Sloshing, and webs inside tanks", "tanks are taken as full, and their end bulkheads are not here", "12.B"


def _members_left_out(section: Section) -> Iterator[Omission]:
    kinds = {beam.kind for beam in section.beams}
    if section.inner_bottom:
        why = "the number of side girders, keel stiffeners, bracket and watertight floors, and the grillage"
        yield "Rest of the double bottom", why, "8.B"
    if not section.floors:
        yield "Floors", "the file has no [[midship.floor]]", "8.B.6"
    for what, strakes, light, heavy, clause in (
        ("side", SIDE_SHELL, {"main_frame", "tween_deck_frame"}, "web_frame", "9"),
        ("deck", DECKS, {"deck_beam"}, "deck_transverse", "10.B"),
    ):
        framed = {each.frame_spacing < section.table.web_frame_spacing for each in section.of_kind(*strakes)}
        if (True in framed and not kinds & light) or (False in framed and heavy not in kinds):
            yield f"Transverse members of the {what}", "the file lacks a [[midship.frame]] for some of them", clause
    if "web_frame" in kinds:
        yield "Web frames against fenders", "nor is their deflection added to the longitudinals' stress", "9.B.5.4"
    if "deck_girder" in kinds:
        yield "Deck girders in hull bending, and pillars", "girders are checked for local load, and not counted", "10.E"
    if section.of_kind("longitudinal_bulkhead"):
        why = "only their plating and longitudinals are checked, for tanks, cargo and the hull girder"
        yield "Longitudinal bulkheads' upright stiffeners, and flooding", why, "11.B"
    if not section.of_kind("keel"):
        yield "Keel", "the file has no strake of that kind", "6.B.5"
    if not section.of_kind("sheer_strake"):
        yield "Sheer strake", "the file has no strake of that kind", "6.C.3"


def report_omissions(sheet: Sheet, hull: HullGirder) -> None:
    for omission in (*_loads_left_out(sheet, hull), *_members_left_out(hull.section), *_ALWAYS):
        sheet.not_checked(*omission)
