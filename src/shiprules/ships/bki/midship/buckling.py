"""Section 3.F: slenderness, and buckling under the hull girder's stresses, both on net scantlings.

Where the framing is longitudinal, the greatest compression and the greatest shear of any load case are taken together,
which is on the safe side.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from shiprules import bki
from shiprules.ships.bki.members import rounded
from shiprules.ships.findings import Given, Output, greatest_of
from shiprules.ships.materials import steel_of
from shiprules.ships.profiles import Stiffener
from shiprules.ships.sheet import Sheet

from .hull_girder import HullGirder, Stresses
from .loads import Loads, tank_minima
from .model import Longitudinals, Strake
from .trials import worst


def net(sheet: Sheet, gross: float, k: Output, loads: Loads) -> float:
    """The addition is that for the whole fitted thickness, which is never less than that for the required one."""
    addition = sheet.work(bki.hull_corrosion_addition, net_thickness=gross, material_factor=k, location=loads.location)
    return float(round(gross - addition.corrosion_addition, 6))


def _allowable(sheet: Sheet) -> Output:
    criteria = sheet.work(
        bki.allowable_buckling_utilisation, component="plate_or_stiffener", acceptance_criteria="AC-2"
    )
    return criteria["allowable_utilisation"]


def plate_slenderness(sheet: Sheet, strake: Strake, k: Output, loads: Loads) -> Output:
    return sheet.work(
        bki.plate_slenderness,
        panel_breadth=1000 * strake.spacing,
        plating="hull_envelope" if strake.is_shell or strake.kind == "strength_deck" else "other",
        material_factor=k,
        net_thickness=net(sheet, strake.size, k, loads),
    )["required_net_thickness"]


def _curved_panel(sheet: Sheet, strake: Strake, loads: Loads, stresses: Stresses, plate: dict[str, Any]) -> Output:
    radius = 1000 * strake.row.radius
    hoop = sheet.work(
        bki.bilge_flat_plate_stress, pressure=loads.sea, bilge_radius=radius, thickness=strake.size, flat_width=0.0
    )
    return sheet.work(
        bki.curved_plate_buckling,
        **plate,
        axial_length=1000 * strake.frame_spacing,
        arc_length=1000 * strake.panel_breadth,
        radius=radius,
        axial_stress=stresses.compression,
        hoop_stress=hoop["transverse_stress"],
        hoop_case="1b",
        single_field=len(strake.edges) == 2,
    )["utilisation"]


def _flat_panels(sheet: Sheet, hull: HullGirder, strake: Strake, stresses: Stresses) -> Iterator[dict[str, Any]]:
    """The widest of the longitudinally framed panels, and each transversely framed one in each load case."""
    length, panels = 1000 * strake.frame_spacing, list(pairwise(strake.edges))
    breadths = [round(1000 * (second - first), 3) for first, second in panels]
    if narrow := [breadth for breadth in breadths if breadth < length]:
        stress = {"stress_along": stresses.compression, "stress_across": 0.0}
        yield {"panel_length": length, "panel_breadth": max(narrow), **stress}
    for edges, breadth in zip(panels, breadths, strict=True):
        if breadth < length:
            continue
        points = [strake.line.at(edge) for edge in edges]
        (low, high), y = sorted(max(z, 0) for _, z in points), max(y for y, _ in points)
        panel: dict[str, Any] = {"panel_length": breadth, "panel_breadth": length, "stress_along": 0.0}
        foot, head = hull.section.single_side
        if sheet.ship.type == "bulk_carrier" and strake.kind == "side" and foot < (low + high) / 2 < head:
            factor = sheet.work(bki.plate_transverse_edge_factor, panel="single_side")
            panel["transverse_edge_factor"] = factor["transverse_edge_factor"]
        cases = hull.panel_stresses(sheet, strake, y, low, high) if strake.line.slope > 10 else []
        yield from (panel | case for case in cases or [{"stress_across": stresses.compression}])


def judge_plate(sheet: Sheet, hull: HullGirder, strake: Strake, k: Output, loads: Loads, stresses: Stresses) -> None:
    thickness, allowable = net(sheet, strake.size, k, loads), _allowable(sheet)
    plate: dict[str, Any] = {
        "net_thickness": thickness,
        "yield_strength": steel_of(sheet, strake.row)["yield_strength"],
        "shear_stress": stresses.shear,
        "allowable_utilisation": allowable,
        "method": "A",
    }
    if strake.line.radius:
        utilisation, breadth = _curved_panel(sheet, strake, loads, stresses, plate), strake.panel_breadth
    else:
        sheet.at_least("Net thickness for slenderness", plate_slenderness(sheet, strake, k, loads), fitted=thickness)
        cases = [plate | panel for panel in _flat_panels(sheet, hull, strake, stresses)]
        (utilisation,) = worst(sheet, bki.plate_panel_buckling, cases, "utilisation")
        sides = [utilisation.worked.result.inputs[side] / 1000 for side in ("panel_length", "panel_breadth")]
        breadth = max(sides, key=lambda side: abs(side - strake.frame_spacing))
    remark = f"panel {strake.frame_spacing:.3g} m long and {breadth:.3g} m wide"
    sheet.at_most("Buckling utilisation", allowable, fitted=utilisation, remark=remark, clause="3.F.5.2.2")


def judge_proportions(sheet: Sheet, profile: Stiffener, k: Output, loads: Loads, is_primary: bool = False) -> None:
    """3.F.2.3 or 3.F.2.4, and the least thickness in a tank. A primary member's web is taken as unstiffened."""
    if minima := tank_minima(sheet, loads.wetted_by):
        least = greatest_of(*minima)
        sheet.at_least("Thickness in a tank", rounded(sheet, least), fitted=profile.thinnest, clause=least.clause)
    thickness, depth = net(sheet, profile.web_thickness, k, loads), profile.web_depth
    web: dict[str, Any] = {"material_factor": k, "net_web_thickness": thickness}
    if is_primary and profile.flange_breadth is not None:
        found = sheet.work(bki.primary_member_web_slenderness, web_stiffener_spacing=depth, **web)
    else:
        kind = "bulb_flat" if profile.kind == "bulb" else profile.kind
        found = sheet.work(bki.stiffener_web_slenderness, profile=kind, web_depth=depth, **web)
    sheet.at_least("Net web thickness", found["required_web_thickness"], fitted=thickness)
    if profile.flange_breadth is None or profile.flange_thickness is None:
        return
    breadth, thickness = profile.flange_breadth, net(sheet, profile.flange_thickness, k, loads)
    outstand = profile.flange_outstand
    flange: dict[str, Any] = {"flange_outstand": outstand, "material_factor": k, "net_flange_thickness": thickness}
    if is_primary:
        found = sheet.work(bki.primary_member_flange_slenderness, **flange)
    else:
        found = sheet.work(bki.stiffener_flange_breadth, web_depth=depth, flange_breadth=breadth)
        sheet.at_least("Flange breadth", found["required_flange_breadth"], fitted=breadth)
        found = sheet.work(bki.stiffener_flange_slenderness, profile=profile.kind, **flange)
    remark = "for the whole flange to count"
    sheet.at_least("Net flange thickness", found["required_flange_thickness"], fitted=thickness, remark=remark)


def _lateral(loads: Loads) -> Sequence[tuple[str, Given]]:
    """The greatest pressure from each side."""
    sides = {"plating": [each for each in (loads.sea, loads.beam_sea, loads.cargo) if each], "stiffener": []}
    for tank in loads.tanks:
        sides[tank.pressure_side].append(tank.pressure)
    return [(side, greatest_of(*found)) for side, found in sides.items() if found] or [("plating", 0.0)]


def judge_longitudinals(
    sheet: Sheet, group: Longitudinals, k: Output, plate_k: Output, loads: Loads, stresses: Stresses
) -> None:
    profile, strake, allowable = group.size, group.strake, _allowable(sheet)
    stiffener = {
        "profile": profile.kind,
        "web_height": profile.web_depth,
        "web_thickness": net(sheet, profile.web_thickness, k, loads),
        "flange_breadth": profile.flange_breadth,
        "flange_thickness": profile.flange_thickness and net(sheet, profile.flange_thickness, k, loads),
        "stiffener_spacing": 1000 * min(group.spacing, strake.frame_spacing),
        "stiffener_span": 1000 * strake.frame_spacing,
        "stiffener_ends": "continuous",
        "net_thickness": net(sheet, strake.size, plate_k, loads),
        "yield_strength": steel_of(sheet, strake.row)["yield_strength"],
        "stiffener_yield_strength": steel_of(sheet, group.row)["yield_strength"],
        "stress_along": stresses.compression,
        "stress_across": 0.0,
        "shear_stress": stresses.shear,
        "allowable_utilisation": allowable,
    }
    cases = [stiffener | {"lateral_pressure": pressure, "pressure_side": side} for side, pressure in _lateral(loads)]
    (utilisation,) = worst(sheet, bki.stiffener_buckling, cases, "utilisation")
    sheet.at_most("Buckling utilisation", allowable, fitted=utilisation, clause="3.F.5.2.3")
