"""`[[hatch_cover]]`: a steel cover on the weather deck, and its coaming, by 7.10, or by 7.13 in a bulk carrier."""

from collections.abc import Sequence
from typing import Any

from shiprules import vrs
from shiprules.core import Flag
from shiprules.ships.findings import Output, Worked, greatest_of
from shiprules.ships.hatches import (
    COAMING_PLATES,
    COVER_KIND,
    COVER_SCANTLINGS,
    HATCHWAY,
    coaming_faces,
    coaming_place,
    has_cargo_hatches,
    hatch_ends,
    hatch_size,
    net_profile,
    on_load_line,
    require_on_ship,
)
from shiprules.ships.materials import steel_of
from shiprules.ships.profiles import PROFILE, Stiffener, lightest, propose_profile
from shiprules.ships.schema import REQUIRED, Entry, Key, Rows, Table, Values, keys_of
from shiprules.ships.sheet import Part, Sheet
from shiprules.ships.sizes import PLATE_STEP, judge_size, size_above

from .particulars import OWN_RULES, rules_for_equipment, type_among

BULK_CARRIERS = ("bulk_carrier", "ore_carrier")

COAMING = {
    **COAMING_PLATES,
    "stay_spacing": hatch_size("ℓ", "m", "Spacing of the stays", 1.5, "The span of the stiffeners.", REQUIRED),
    "profile": PROFILE,
    **keys_of(vrs.hatch_coaming_scantlings, "sniped"),
    "protected_front": Key(Flag("The forward coaming is a protected front", help="In the sense of 7.10.6.8."), False),
    "deck_breadth": hatch_size("B′", "m", "Breadth of the deck at the hatch", 18, "Left out, it is the hatch's."),
    "in_hull_girder": Key(Flag("The side coamings are part of the longitudinal hull structure"), False),
    **keys_of(vrs.hatch_corrosion_addition, "hull_addition"),
}
COVER: dict[str, Entry] = {
    **HATCHWAY,
    "deck_height": hatch_size("z_D", "m", "Deck at the hatch above base", 9.2, "Left out, it is the depth D."),
    "position": Key(vrs.hatch_cover_weather_load.inputs["position"], "position_1"),
    **keys_of(vrs.hatch_cover_weather_load, "raised_deck"),
    "reduced_freeboard": Key(vrs.hatch_cover_weather_load.inputs["reduced_freeboard"], True),
    **COVER_KIND,
    **keys_of(vrs.hatch_cover_scantlings, "spacing", "span"),
    **COVER_SCANTLINGS,
    "coaming": Table(COAMING),
}


def _corrosion(sheet: Sheet, structure: str) -> Output:
    group = "unit_cargo_or_passenger" if sheet.ship.type in ("container", "passenger") else "other"
    return sheet.work(vrs.hatch_corrosion_addition, ship_group=group, structure=structure)["corrosion_addition"]


def _has_weather_load(sheet: Sheet) -> bool:
    case = {"length": sheet.particular("load_line_length"), "x": 0.0}
    return vrs.hatch_cover_weather_load.attempt(vrs.hatch_cover_weather_load.example | case) is not None


def _loads(sheet: Sheet, cover: Values) -> dict[str, Output]:
    """One set of scantlings serves the whole hatch, so each load is taken at its worse end."""
    length, ends = sheet.particular("load_line_length"), hatch_ends(cover)
    weather = [sheet.work(vrs.hatch_cover_weather_load, length=length, x=on_load_line(sheet, x)) for x in ends]
    loads = {"weather": greatest_of(*(each["pressure"] for each in weather))}
    if cover.cargo_load is not None:
        cargo = [sheet.work(vrs.hatch_cover_cargo_load, x=x, cargo_pressure=cover.cargo_load) for x in ends]
        loads["cargo"] = greatest_of(*(each["pressure"] for each in cargo))
    for kind, load in loads.items():
        sheet.figure(f"{cover.name}.{kind}_load", f"{cover.name}: {kind} load", load.value, "kN/m2")
    return loads


def _stiffener(
    sheet: Sheet,
    member: Values,
    cases: Sequence[Worked],
    addition: float,
    plating: float,
    web_steel: float | None = None,
) -> None:
    """Judge the net profile on one spacing of net plating. With `web_steel`, a cover's least web applies too."""
    moduli = [case["section_modulus"] for case in cases]
    areas = [case["shear_area"] for case in cases if "shear_area" in case.result.outputs]

    def strength(net: Stiffener | None) -> tuple[float, float]:
        return (net.modulus_on(member.spacing, plating), net.shear_area) if net else (0.0, 0.0)

    def web(net: Stiffener) -> dict[str, Any]:
        kind = "flat_bar" if net.kind == "flat_bar" else "flanged"
        sizes = {"web_height": net.shape.web_height, "web_thickness": net.web_thickness}
        return {"stiffener": kind, "yield_strength": web_steel, **sizes}

    def suffices(each: Stiffener) -> bool:
        net = net_profile(each, addition)
        if net is None or (web_steel and not vrs.hatch_cover_stiffener_web(**web(net)).passes):
            return False
        modulus, area = strength(net)
        return bool(modulus >= greatest_of(*moduli).value and all(area >= each.value for each in areas))

    if (fitted := member.profile) is None:
        propose_profile(sheet, "Net section modulus", *moduli, found=lightest(sheet, suffices))
        return
    net = net_profile(fitted, addition)
    modulus, area = strength(net)
    remark = f"{fitted} less {addition:g} mm, on {plating:g} mm of net plating"
    sheet.at_least("Net section modulus", *moduli, fitted=modulus, remark=remark)
    if areas:
        sheet.at_least("Net shear area", *areas, fitted=area)
    if web_steel and net:
        least = sheet.work(vrs.hatch_cover_stiffener_web, **web(net))["minimum_web_thickness"]
        sheet.at_least("Net web thickness", least, fitted=net.web_thickness)


def _top(sheet: Sheet, cover: Values) -> None:
    loads = _loads(sheet, cover)
    steel, web_steel = (steel_of(sheet, cover, key)["yield_strength"] for key in ("material", "stiffener_material"))
    addition = _corrosion(sheet, "double_skin_plating" if cover.double_skin else "single_skin_cover")
    permissible = sheet.work(
        vrs.hatch_cover_stress_check,
        stress_x=cover.normal_stress or 0.0,
        shear_stress=0.0,
        yield_strength=steel,
        load_group="weather",
        analysis="grillage",
    )["permissible_stress"]
    if cover.normal_stress:
        sheet.at_most("Normal stress in the plating", permissible, fitted=cover.normal_stress)

    def scantlings(yield_strength: float) -> list[Worked]:
        case = {"flange_stress": cover.normal_stress or permissible, "corrosion_addition": addition}
        if yield_strength != steel:  # Only the stiffener's results are used, and the flange stress has no part in them.
            case["flange_stress"] = 0.0
        return [
            sheet.work(vrs.hatch_cover_scantlings, pressure=load, load_type=kind, yield_strength=yield_strength, **case)
            for kind, load in loads.items()
        ]

    required = [case["thickness"] for case in scantlings(steel)]
    gross = judge_size(sheet, "Top plating", *required, fitted=cover.thickness, step=PLATE_STEP, clause="7.10.6.16")
    plating = max(gross - addition.value, 0.0)
    with sheet.within(f"{cover.name}, stiffeners", cover) as member:
        inside = _corrosion(member, "internal_structure" if cover.double_skin else "single_skin_cover")
        _stiffener(member, cover, scantlings(web_steel), inside.value, plating, web_steel)


def _bulk_top(sheet: Sheet, cover: Values) -> None:
    load = sheet.work(
        vrs.bulk_hatch_cover_load,
        from_forward_end=sheet.ship.length - hatch_ends(cover)[1],
        raised_deck=cover.raised_deck and cover.position == "position_1",
    )["pressure"]
    sheet.figure(f"{cover.name}.weather_load", f"{cover.name}: weather load", load.value, "kN/m2")
    steel, web_steel = (steel_of(sheet, cover, key)["yield_strength"] for key in ("material", "stiffener_material"))
    stresses = {"normal_stress": cover.normal_stress or 0.0, "shear_stress": 0.0, "yield_strength": steel}
    permissible = sheet.work(vrs.bulk_hatch_cover_stress_check, **stresses)["permissible_normal_stress"]
    if cover.normal_stress:
        sheet.at_most("Normal stress in the plating", permissible, fitted=cover.normal_stress)
    case = {"pressure": load, "yield_strength": steel, "flange_stress": cover.normal_stress or permissible}
    net = sheet.work(vrs.bulk_hatch_cover_plating, **case)["net_thickness"]
    parts = ("double_skin_plating", "internal_structure") if cover.double_skin else ("single_skin", "single_skin")
    top, inside = (
        sheet.work(vrs.bulk_hatch_cover_gross_thickness, net_thickness=net, cover_part=each) for each in parts
    )
    gross = judge_size(sheet, "Top plating", top["thickness"], fitted=cover.thickness, step=PLATE_STEP, clause="7.13.6")
    plating = max(gross - top.corrosion_addition, 0.0)
    with sheet.within(f"{cover.name}, stiffeners", cover) as member:
        required = member.work(vrs.bulk_hatch_cover_stiffener, pressure=load, yield_strength=web_steel)
        _stiffener(member, cover, [required], inside.corrosion_addition, plating)
    if cover.cargo_load is not None:
        sheet.not_checked("Cargo on the cover", "7.13 gives a bulk carrier's covers a sea load only", "7.10.4")


def _coaming_plate(sheet: Sheet, coaming: Values, face: str, cases: Sequence[Worked]) -> float:
    """Gives the net thickness fitted, or else that of the plate proposed."""
    addition = _corrosion(
        sheet, "hull_girder_coaming" if face == "side" and coaming.in_hull_girder else "coaming"
    ).value
    required = [case["end_plate_thickness" if coaming.sniped else "net_thickness"] for case in cases]
    fitted = coaming[f"{face}_thickness"]
    gross = fitted or size_above(greatest_of(*required).value + addition, PLATE_STEP)
    net = max(float(gross - addition), 0.0)
    sheet.at_least(
        f"{face.capitalize()} plating, net",
        *required,
        fitted=net if fitted else None,
        proposal=f"{gross:g} mm",
        remark=f"{gross:g} mm less {addition:g} mm for corrosion",
    )
    return net


def _coaming(sheet: Sheet, cover: Values, coaming: Values) -> None:
    ship_type = type_among(sheet, vrs.cargo_hatch_coaming_height, "general")
    least = sheet.work(vrs.cargo_hatch_coaming_height, position=cover.position, ship_type=ship_type)["height"]
    sheet.at_least("Height", least, fitted=coaming.height)
    if sheet.ship.type in BULK_CARRIERS or rules_for_equipment(sheet).value != OWN_RULES:
        sheet.not_checked("Plating and stiffeners", "the formulas of 7.10.6 do not serve this ship", "7.13.1")
        return
    if coaming.sniped and coaming.stay_spacing <= coaming.spacing / 2:
        raise sheet.mistake(coaming, "stay_spacing", "must exceed half the spacing of sniped stiffeners")
    deck, height = cover.deck_height or sheet.particular("depth"), (coaming.height or least.value) / 1000
    common = coaming_place(sheet, cover, coaming, deck, height)
    common |= {"span": coaming.stay_spacing, "yield_strength": steel_of(sheet, coaming)["yield_strength"]}
    cases, plates = [], []
    for face, (location, places) in coaming_faces(cover, coaming).items():
        own = [sheet.work(vrs.hatch_coaming_scantlings, x=x, location=location, **common) for x in places]
        plates.append(_coaming_plate(sheet, coaming, face, own))
        cases += own
    with sheet.within(f"{cover.name}, coaming stiffeners", coaming) as member:
        _stiffener(member, coaming, cases, _corrosion(member, "stay_or_stiffener").value, min(plates))


def _cover(sheet: Sheet, cover: Values) -> None:
    require_on_ship(sheet, cover)
    if (source := rules_for_equipment(sheet)).value != OWN_RULES:
        sheet.not_checked("Plating and stiffeners", f"this ship's covers follow the {source.value}", "7.7.1.1, 7.13.1")
    elif sheet.ship.type in BULK_CARRIERS:
        _bulk_top(sheet, cover)
    elif not _has_weather_load(sheet):
        sheet.not_checked("Plating and stiffeners", "no weather load is given for a ship this short", "Table 7.10.6.6")
    else:
        _top(sheet, cover)
    if cover.coaming is None:
        sheet.not_checked("Coaming", "the file has no hatch_cover.coaming table", "7.10.2, 7.10.6.37")
    else:
        with sheet.within(f"{cover.name}, coaming", cover.coaming) as member:
            _coaming(member, cover, cover.coaming)


def _check(sheet: Sheet, covers: Sequence[Values]) -> None:
    for cover in covers:
        with sheet.within(cover.name, cover) as member:
            _cover(member, cover)
    clause = "7.13.8 to 7.13.12" if sheet.ship.type in BULK_CARRIERS else "7.10.6.14 to 7.10.6.32"
    why = "they need an analysis of the whole cover; its stiffeners are taken as continuous"
    sheet.not_checked("Girders, skirts, lower plating, deflection and buckling", why, clause)
    why = "only weather and spread cargo are applied, with no reduction for a restricted area"
    sheet.not_checked("Containers, wheels and other point loads", why, "7.10.4, 7.10.6.10 to 7.10.6.13")
    why = "the file does not describe them"
    sheet.not_checked("Coaming stays, and a coaming's share of hull girder stress", why, "7.10.6.39 to 7.10.6.43")
    clause = "7.13.13 to 7.13.18" if sheet.ship.type in BULK_CARRIERS else "7.10.6.34, 7.10.6.44 to 7.10.6.51"
    sheet.not_checked("Seals, securing devices, supports and stoppers", why, clause)


PARTS = [Part("hatch_cover", "Hatch covers", Rows(COVER), _check, has_cargo_hatches, order=40)]
