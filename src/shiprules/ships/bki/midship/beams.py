"""Sections 9.A, 9.B.5, 10.B and 12.B.3: frames, web frames, deck beams and deck girders."""

from typing import Any

from shiprules import bki
from shiprules.ships.bki.members import material_factor, section_properties, stiffener
from shiprules.ships.findings import Output, Worked, greatest_of
from shiprules.ships.sheet import Sheet

from .additions import added_moduli, judge_hold_frame, judge_tanker_profile
from .buckling import judge_proportions
from .loads import Loads, deck_cargo, loads_on
from .model import Beam, Section
from .proposals import propose

_PRIMARY = ("web_frame", "deck_transverse", "deck_girder")
_SHEAR_AREAS = ("end_shear_area", "lower_shear_area", "shear_area")  # the greatest that a calculation gives


def _loads(sheet: Sheet, section: Section, beam: Beam) -> Loads:
    return loads_on(sheet, section, beam.strake, [beam.along], "girder" if beam.kind in _PRIMARY else "stiffener")


def _frame(sheet: Sheet, section: Section, beam: Beam, k: Output, loads: Loads) -> list[Worked]:
    row = beam.row
    frame: dict[str, Any] = {"spacing": beam.spacing, "span": beam.span, "curve_height": 0.0, "material_factor": k}
    brackets = {name: row[name] for name in ("lower_bracket_length", "upper_bracket_length")}
    if beam.deck is not None:
        deck = {name: row[name] for name in ("deck_beam_span", "deck_transverse_spacing")}
        deck["deck_load"] = deck_cargo(sheet, beam.deck)
        sea = sheet.work(bki.tween_deck_frame_scantlings, **frame, **deck, pressure=loads.sea)
    else:
        above = beam.above and _frame(sheet, section, beam.above, k, _loads(sheet, section, beam.above))[0]
        modulus = above["section_modulus"] if above else None
        sea = sheet.work(
            bki.main_frame_scantlings, **frame, **brackets, pressure=loads.sea, tween_deck_frame_modulus=modulus
        )
    frame |= brackets | {"frame": "main" if beam.deck is None else "tween_deck"}
    return [sea, *(sheet.work(bki.tank_frame_scantlings, **frame, **tank.inputs) for tank in loads.tanks)]


def _web_frame(sheet: Sheet, beam: Beam, k: Output, loads: Loads) -> list[Worked]:
    web: dict[str, Any] = {"web_frame_spacing": beam.spacing, "span": beam.span, "material_factor": k}
    cases = [{"pressure": loads.sea}, *(tank.inputs for tank in loads.tanks)]
    return [sheet.work(bki.side_transverse_scantlings, **web, **case) for case in cases]


def _under_deck(sheet: Sheet, beam: Beam, k: Output, loads: Loads) -> list[Worked]:
    member: dict[str, Any] = {"span": beam.span, "end_fixity": beam.row.end_fixity, "material_factor": k}
    pressure, is_girder = greatest_of(*[each for each in (loads.sea, loads.cargo) if each]), beam.kind in _PRIMARY
    spaced = member | {"spacing": beam.spacing, "end_support_length": 0.0}
    if is_girder:
        deck = sheet.work(bki.deck_girder_scantlings, **member, supported_width=beam.spacing, pressure=pressure)
    else:
        deck = sheet.work(bki.deck_beam_scantlings, **spaced, pressure=pressure)
    spaced["supports_longitudinals"] = is_girder
    return [deck, *(sheet.work(bki.tank_stiffener_scantlings, **spaced, **tank.inputs) for tank in loads.tanks)]


def _effective_breadth(sheet: Sheet, beam: Beam) -> float:
    """By the lower row of Table 3.1. A girder at the edge of a deck has plating on one side only."""
    if beam.kind not in _PRIMARY:
        return beam.spacing
    fixity = "both_constrained" if beam.kind == "web_frame" else beam.row.end_fixity
    found = sheet.work(
        bki.girder_effective_breadth,
        span=beam.span,
        supported_width=beam.spacing,
        end_fixity=fixity,
        loading="few_loads",
    )
    edges = beam.strake.edges
    is_at_edge = beam.kind == "deck_girder" and min(abs(beam.along - edge) for edge in (edges[0], edges[-1])) < 0.05
    return float(found.effective_breadth / (2 if is_at_edge else 1))


def _judge_stiffness(sheet: Sheet, beam: Beam, breadth: float, found: Worked) -> None:
    fitted = section_properties(sheet, beam.size, breadth, beam.strake.size)
    sheet.at_least("Moment of inertia", found["moment_of_inertia"], fitted=fitted["moment_of_inertia"])
    sheet.at_least("Depth", found["minimum_depth"], fitted=beam.size.height)


def judge_beam(sheet: Sheet, section: Section, beam: Beam, as_proposal: bool) -> None:
    k, loads = material_factor(sheet, beam.row), _loads(sheet, section, beam)
    if beam.kind == "web_frame":
        found = _web_frame(sheet, beam, k, loads)
    elif beam.kind.startswith("deck"):
        found = _under_deck(sheet, beam, k, loads)
    else:
        found = _frame(sheet, section, beam, k, loads)
    moduli = [each["section_modulus"] for each in found]
    moduli += list(added_moduli(sheet, section, beam, k, loads, moduli))
    if as_proposal:
        propose(sheet, beam, "Section modulus", *moduli)
        return
    areas = [each[next(name for name in _SHEAR_AREAS if name in each.result.outputs)] for each in found]
    breadth = _effective_breadth(sheet, beam)
    stiffener(sheet, moduli, beam.size, breadth, beam.strake.size, areas)
    if beam.kind in ("deck_transverse", "deck_girder"):
        _judge_stiffness(sheet, beam, breadth, found[0])
    judge_proportions(sheet, beam.size, k, loads, is_primary=beam.kind in _PRIMARY)
    judge_tanker_profile(sheet, beam.size, k, is_primary=beam.kind in _PRIMARY)
    judge_hold_frame(sheet, section, beam, k, moduli[0])
