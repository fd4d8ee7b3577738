"""Sections 23 to 34: what a ship's type or sheltered service adds to the members of her midship section."""

from collections.abc import Iterator, Sequence

from shiprules import bki
from shiprules.ships.bki.members import plate
from shiprules.ships.findings import Output, greatest_of
from shiprules.ships.geometry import TOUCHING
from shiprules.ships.profiles import Stiffener
from shiprules.ships.sheet import Sheet

from .keys import BOTTOM_SHELL, SIDE_SHELL
from .loads import Loads, least_ballast_draught
from .model import Beam, Section, Strake

_SMALL_TANKER = 90  # m: 24.H.1.1
_DOUBLE_SIDE = 1.0  # m: 23.B.1.1


class _Bare(Output):
    """The tug's increase serves areas, thicknesses and moduli alike, so it takes and gives numbers with no unit."""

    unit = ""


class _Modulus(Output):
    unit = "cm3"


def _heights(*strakes: Strake) -> tuple[float, float]:
    heights = [z for each in strakes for z in each.heights]
    return min(heights), max(heights)


def _is_between_wing_tanks(section: Section, strake: Strake) -> bool:
    hoppers, topsides = section.of_kind("hopper"), section.of_kind("topside")
    if not (hoppers and topsides and strake.kind in SIDE_SHELL):
        return False
    low, high = strake.heights
    return high > _heights(*hoppers)[1] + TOUCHING and low < _heights(*topsides)[0] - TOUCHING


def is_single_side_frame(sheet: Sheet, section: Section, beam: Beam) -> bool:
    """A bulkhead nearer to the centreline than to the shell is no inner side."""
    if sheet.ship.type != "bulk_carrier" or beam.kind != "main_frame":
        return False
    side = sheet.ship.breadth / 2
    gaps = [side - max(each.point(0)[0], each.point(1)[0]) for each in section.of_kind("longitudinal_bulkhead")]
    return not _DOUBLE_SIDE - 1e-9 <= min(gaps, default=0.0) < side / 2


def tanker_minima(sheet: Sheet, k: Output, is_primary: bool = True) -> list[Output]:
    """The whole section is taken as cargo or ballast tanks, so a void space gets no relief."""
    if sheet.ship.type != "oil_tanker":
        return []
    found = sheet.work(bki.tanker_minimum_thickness, material_factor=k)
    return [found["primary_member_thickness" if is_primary else "secondary_member_thickness"]]


def _tanker_side(sheet: Sheet, section: Section, strake: Strake, k: Output, ordinary: Output) -> Iterator[Output]:
    yield (least := sheet.work(bki.tanker_minimum_thickness, material_factor=k)["side_shell_thickness"])
    zone = sheet.work(
        bki.tanker_berthing_zone,
        ballast_draught=least_ballast_draught(sheet),
        spacing=strake.spacing,
        web_frame_spacing=section.table.web_frame_spacing,
        side_thickness=greatest_of(ordinary, least),
        longitudinally_stiffened=strake.framing == "longitudinal",
    )
    if zone.increase and strake.heights[0] < zone.upper_edge:
        yield zone["thickness"]


def _tanker_bulkhead(sheet: Sheet, section: Section, strake: Strake) -> Iterator[Output]:
    """Any strake that reaches into the rule's width at the top or bottom is held to that thickness."""
    found = sheet.work(
        bki.tanker_bulkhead_strakes,
        deck_thickness=max(each.size for each in section.of_kind("strength_deck")),
        bottom_thickness=max(each.size for each in section.of_kind("bottom") or section.of_kind(*BOTTOM_SHELL)),
    )
    (low, high), (foot, head) = strake.heights, _heights(*strake.run)
    if high > head - found.strake_width + TOUCHING:
        yield found["top_strake_thickness"]
    if low < foot + found.strake_width - TOUCHING:
        yield found["bottom_strake_thickness"]


def _tanker_plating(sheet: Sheet, section: Section, strake: Strake, k: Output, ordinary: Output) -> Iterator[Output]:
    if strake.kind in SIDE_SHELL:
        yield from _tanker_side(sheet, section, strake, k, ordinary)
    elif strake.kind == "longitudinal_bulkhead":
        yield from _tanker_bulkhead(sheet, section, strake)
    elif strake.kind == "strength_deck" and sheet.ship.length < _SMALL_TANKER:
        panel = {"spacing": strake.spacing, "framing": strake.framing}
        yield sheet.work(bki.small_tanker_deck_thickness, **panel, tank_plating_thickness=ordinary)["thickness"]


def added_thicknesses(
    sheet: Sheet, section: Section, strake: Strake, k: Output, ordinary: Sequence[Output]
) -> Iterator[Output]:
    """`ordinary` is what the general rules ask of the strake. Only an inner one can have no such requirement."""
    ship_type, kind = sheet.ship.type, strake.kind
    if ship_type == "oil_tanker":
        yield from (minima := tanker_minima(sheet, k))
        yield from _tanker_plating(sheet, section, strake, k, greatest_of(*ordinary or minima))
    elif ship_type == "bulk_carrier" and _is_between_wing_tanks(section, strake):
        yield sheet.work(bki.bulk_carrier_side_shell_minimum)["thickness"]
    elif ship_type == "passenger" and kind == "lower_deck":
        yield sheet.work(bki.passenger_deck_minimum_thickness, deck="inside")["minimum_thickness"]
    elif ship_type == "dredger" and kind in BOTTOM_SHELL and section.table.works_aground:
        case = {"works_aground": True, "self_propelled": True}  # propulsion matters forward only
        yield sheet.work(bki.dredger_bottom_plating, bottom_thickness=greatest_of(*ordinary), **case)["thickness"]
    elif ship_type == "supply" and kind in (*SIDE_SHELL, "bilge"):
        yield sheet.work(bki.supply_vessel_side_plating)["minimum_thickness"]
    elif ship_type == "supply" and kind == "strength_deck":
        deck = {"rule_deck_thickness": greatest_of(*ordinary), "rule_bulwark_thickness": 0.0}
        yield sheet.work(bki.supply_vessel_deck_plating, **deck)["deck_thickness"]
    if sheet.ship.service_range == "T" and strake.is_shell:
        shell = sheet.work(bki.sheltered_water_shell_thickness, spacing=strake.spacing, flat_bottom=True)
        yield shell["bottom_thickness" if kind in BOTTOM_SHELL else "side_thickness"]


def _flange(profile: Stiffener) -> tuple[float, float]:
    """Its breadth and thickness. A flat bar's own edge stands in."""
    shape = profile.shape
    return shape.flange_breadth or profile.web_thickness, shape.flange_thickness or profile.web_thickness


def added_moduli(
    sheet: Sheet, section: Section, beam: Beam, k: Output, loads: Loads, ordinary: Sequence[Output]
) -> Iterator[Output]:
    """`ordinary` is what Section 9 asks of a frame: first for the sea, and then for each tank."""
    ship_type = sheet.ship.type
    if beam.kind not in ("main_frame", "tween_deck_frame", "web_frame"):
        return
    if ship_type == "tug" and beam.row.under_impact:
        found = sheet.work(
            bki.tug_strengthened_member, member="impact_frame", ordinary_value=_Bare(*greatest_of(*ordinary))
        )
        yield _Modulus(*found["required_value"])
    if beam.kind == "web_frame":
        return
    if is_single_side_frame(sheet, section, beam):
        frame = {"main_frame_modulus": ordinary[0], "flange_thickness": _flange(beam.size)[1], "material_factor": k}
        yield sheet.work(bki.bulk_carrier_frame_modulus, **frame)["section_modulus"]
    elif ship_type == "supply":
        yield sheet.work(bki.supply_vessel_frame, frame_modulus=greatest_of(*ordinary))["section_modulus"]
    elif ship_type == "oil_tanker" and sheet.ship.length < _SMALL_TANKER:
        for tank in loads.tanks:
            pressures = {"pressure": tank.pressure, "pressed_up_pressure": tank.maximum_static_pressure}
            yield sheet.work(
                bki.small_tanker_frame_modulus, spacing=beam.spacing, span=beam.span, **pressures, material_factor=k
            )["section_modulus"]


def judge_tanker_profile(sheet: Sheet, profile: Stiffener, k: Output, is_primary: bool = False) -> None:
    if minima := tanker_minima(sheet, k, is_primary):
        plate(sheet, "Thickness in the cargo area", *minima, fitted=profile.thinnest)


def judge_hold_frame(sheet: Sheet, section: Section, beam: Beam, k: Output, sea_modulus: Output) -> None:
    """The proportions of 23.B.5.2. The brackets are taken as integral, with the frame's own flange."""
    if not is_single_side_frame(sheet, section, beam):
        return
    profile, (breadth, thickness) = beam.size, _flange(beam.size)
    found = sheet.work(
        bki.bulk_carrier_frame_scantlings,
        foremost_hold=False,
        material_factor=k,
        symmetric_flange=profile.kind == "tee",
        web_thickness=profile.web_thickness,
        bracket_flange_width=breadth,
        bracket_flange_thickness=thickness,
    )
    if section.of_kind("hopper") and section.of_kind("topside"):
        plate(sheet, "Web thickness in a hold", found["minimum_web_thickness"], fitted=profile.web_thickness)
    sheet.at_most("Web depth", found["maximum_web_depth"], fitted=profile.web_depth)
    if profile.flange_breadth is not None:
        frame = {"main_frame_modulus": sea_modulus, "flange_thickness": thickness, "material_factor": k}
        limit = sheet.work(bki.bulk_carrier_frame_modulus, **frame)["maximum_outstand"]
        sheet.at_most("Flange outstand", limit, fitted=profile.flange_outstand)
