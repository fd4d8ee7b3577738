"""Finds the sizes that the file leaves out, by trying them against the same checks that judge a fitted one.

Sizes set the hull girder's stresses and the stresses set the sizes, so it goes round until nothing changes.
"""

from collections.abc import Sequence
from functools import partial

from shiprules.ships.findings import Item
from shiprules.ships.profiles import ProfileName, Stiffener, catalogue_of
from shiprules.ships.scratch import Scratch
from shiprules.ships.sheet import Sheet
from shiprules.ships.sizes import PLATE_STEP

from .additions import is_single_side_frame
from .hull_girder import FLANGES, HullGirder
from .judging import judge
from .model import Beam, Longitudinals, Member, Section, Strake

THINNEST, THICKEST = 5.0, 60.0  # mm
_FREE_ROUNDS, _MOST_ROUNDS = 2, 12  # after the free ones sizes only grow, so the search must end
_HOLD_FRAME_WEBS = (11, 12, 13)  # mm, up to the most that 23.B.5.2 asks amidships
_MOST_PROFILE_FACTOR = 1.2  # more than 3.L and 1.K can move a requirement between two profiles


def _failures(scratch: Scratch, hull: HullGirder, member: Member, size: object) -> list[Item]:
    member.size = size
    return scratch.failures(partial(judge, hull=hull, member=member))


def _thickness(scratch: Scratch, hull: HullGirder, member: Member, may_shrink: bool) -> float | None:
    size: float = member.size
    if not (failures := _failures(scratch, hull, member, size)):
        while may_shrink and size > THINNEST and not _failures(scratch, hull, member, size - PLATE_STEP):
            size -= PLATE_STEP
        return size
    if _failures(scratch, hull, member, THICKEST):
        return None
    while failures:
        needed = [item.required for item in failures if item.what == "Thickness" and isinstance(item.required, float)]
        size = min(max([size + PLATE_STEP, *needed]), THICKEST)
        failures = _failures(scratch, hull, member, size)
    return size


def _profile(
    scratch: Scratch, hull: HullGirder, member: Beam | Longitudinals, catalogue: Sequence[Stiffener], may_shrink: bool
) -> Stiffener | None:
    least_modulus = 0.0
    for profile in catalogue[0 if may_shrink else catalogue.index(member.size) :]:
        if profile.modulus_on(member.spacing, member.strake.size) < least_modulus:
            continue
        if not (failures := _failures(scratch, hull, member, profile)):
            return profile
        for item in failures:
            if item.what == "Section modulus" and isinstance(item.required, float):
                least_modulus = item.required / _MOST_PROFILE_FACTOR
    return None


def _stiffen_hull(sheet: Sheet, section: Section) -> HullGirder:
    """Thicken the open strakes of whichever flange falls short. If that cannot be enough, leave them as they were."""
    groups = {name: [each for each in section.of_kind(*kinds) if each.is_open] for name, kinds in FLANGES.items()}
    groups["deck"] = [each for each in groups["deck"] if each.kind == "strength_deck"] or groups["deck"]
    before = {each: each.size for group in groups.values() for each in group}
    first = None
    while True:
        scratch = Scratch(sheet)
        hull = HullGirder(scratch, section)
        first, failures = first or hull, scratch.failures(hull.judge)
        if not failures:
            return hull
        short = ["bottom"] if all(item.what.endswith("bottom") for item in failures) else ["deck"]
        if all(item.what == "Moment of inertia" for item in failures):
            short = list(FLANGES)
        growing = [each for name in short for each in groups[name] if each.size < THICKEST]
        if not growing:
            for each, size in before.items():
                each.size = size
            return first
        shortfall = max(
            -(item.margin or 0) for item in failures if not item.what.startswith("Depth") or len(failures) == 1
        )
        for each in growing:  # a modulus grows more slowly than its flange, so this step cannot overshoot
            each.size = min(each.size + max(each.size * min(shortfall, 0.1) // PLATE_STEP, 1) * PLATE_STEP, THICKEST)


def _catalogue(sheet: Sheet, section: Section, member: Member) -> list[Stiffener]:
    """A bulk carrier's frames are welded tees, with thicker webs than the standard ones of their depth."""
    sizes = catalogue_of(sheet)
    if not sheet.file["profiles"] and isinstance(member, Beam) and is_single_side_frame(sheet, section, member):
        sizes += [
            ProfileName().check(f"T {tee.shape.web_height:g}x{web}/{tee.flange_breadth:g}x{tee.flange_thickness:g}")
            for tee in sizes
            for web in _HOLD_FRAME_WEBS
            if tee.kind == "tee" and web > tee.web_thickness
        ]
    return sorted(sizes, key=lambda each: each.area)


def size_open_members(sheet: Sheet, section: Section) -> None:
    members = [member for member in section.members if member.is_open]
    if not members:
        return
    catalogues = {each: _catalogue(sheet, section, each) for each in members if isinstance(each, (Beam, Longitudinals))}
    for member in members:
        if isinstance(member, (Beam, Longitudinals)):
            member.size = catalogues[member][len(catalogues[member]) // 3]
        else:
            member.size = float(max(round(sheet.ship.length**0.5), THINNEST))
    for number in range(_MOST_ROUNDS):
        before = [member.size for member in members]
        if 0 < number <= _FREE_ROUNDS:  # the other members have grown, so the deck may need less
            for deck in section.of_kind("strength_deck"):
                deck.size = max(0.85 * deck.size // PLATE_STEP * PLATE_STEP, THINNEST) if deck.is_open else deck.size
        hull = _stiffen_hull(sheet, section)
        for member in members:
            scratch, size, may_shrink = Scratch(sheet), member.size, number < _FREE_ROUNDS
            found: float | Stiffener | None
            if isinstance(member, (Beam, Longitudinals)):
                found = _profile(scratch, hull, member, catalogues[member], may_shrink)
            else:
                is_flange = isinstance(member, Strake) and member.kind == "strength_deck"
                found = _thickness(scratch, hull, member, may_shrink and not is_flange)
            member.size, member.is_sized = found or size, found is not None
        if number > _FREE_ROUNDS and before == [member.size for member in members]:
            return
    for member, size in zip(members, before, strict=True):
        member.is_sized &= member.size == size
