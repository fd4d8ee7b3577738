"""`[[hatch_cover]]`: a steel cover on the weather deck, and its coaming, by Section 17."""

from collections.abc import Sequence
from typing import NamedTuple

from shiprules import bki
from shiprules.bki.s17_hatchways.quantities import ALLOWED_SHARES
from shiprules.core import Flag
from shiprules.ships.findings import Given, Output, greatest_of
from shiprules.ships.hatches import (
    COAMING_PLATES,
    COVER_KIND,
    COVER_SCANTLINGS,
    HATCHWAY,
    coaming_faces,
    coaming_place,
    has_cargo_hatches,
    hatch_size,
    net_profile,
    on_load_line,
    require_on_ship,
)
from shiprules.ships.materials import steel_of
from shiprules.ships.profiles import Stiffener, lightest, propose_profile
from shiprules.ships.schema import Entry, Key, Rows, Table, Values, keys_of
from shiprules.ships.sheet import Part, Sheet

from .members import corrected, material_factor, plate, rounded, section_properties

APPLICATIONS = {"bulk_carrier": "bulk_carrier", "container": "container_ship"}

COAMING = {
    **COAMING_PLATES,
    "protected_front": Key(Flag("The forward coaming is a protected front", help="In the sense of 16.C.2."), False),
    "first_hatch": Key(Flag("No. 1 hatch, the foremost", help="Matters in a bulk carrier only."), True),
    **keys_of(bki.hatch_horizontal_load, "forecastle"),
    "deck_breadth": hatch_size(
        "B′", "m", "Least breadth of the deck beside the hatch", 18, "Left out, it is the hatch's."
    ),
}
COVER: dict[str, Entry] = {
    **HATCHWAY,
    "cover_length": hatch_size("ℓ_p", "m", "Length of each cover", 6.3, "Left out, one cover closes the whole hatch."),
    "deck_height": hatch_size("z_D", "m", "Deck at the hatch above base", 9.2, "Left out, it is the depth H."),
    "z": hatch_size("z", "m", "Top plating above base", 10.9, "Left out, it is the top of the coaming."),
    "position": Key(bki.hatch_cover_weather_load.inputs["position"], "position_1"),
    "raised_deck": Key(bki.hatch_cover_weather_load.inputs["raised_deck"], False),
    "reduced_freeboard": Key(bki.hatch_cover_weather_load.inputs["reduced_freeboard"], True),
    **COVER_KIND,
    **keys_of(bki.hatch_cover_stiffener, "spacing", "span", "bracket_arm"),
    "ends": Key(bki.hatch_cover_stiffener.inputs["ends"], "simply_supported"),
    **COVER_SCANTLINGS,
    "coaming": Table(COAMING),
}


class Load(NamedTuple):
    pressure: Given
    load_type: str
    load_case: str


def _loads(sheet: Sheet, cover: Values, top: float, member: str) -> list[Load]:
    """The worse of those at the middles of the aftmost and foremost covers of the hatch."""
    reach = (cover.hatch_length - (cover.cover_length or cover.hatch_length)) / 2
    load_line_length = sheet.particular("load_line_length")
    places, weathers = (cover.x - reach, cover.x + reach), []
    for x in places:
        table = sheet.work(bki.hatch_cover_weather_load, length=load_line_length, x=on_load_line(sheet, x))["pressure"]
        case = {"table_pressure": table, "x": x, "z": top, "member": member}
        weathers.append(sheet.work(bki.hatch_cover_governing_weather_load, **case)["pressure"])
    weather = greatest_of(*weathers)
    loads = [Load(weather, "weather", "weather")]
    if cover.cargo_load is not None:
        case = {"static_pressure": cover.cargo_load, "tween_deck_height": 0}
        cargo = greatest_of(*(sheet.work(bki.cargo_deck_load, x=x, **case)["pressure"] for x in places))
        loads += [Load(cargo, "cargo", "static_and_dynamic"), Load(cover.cargo_load, "cargo", "static")]
    if member == "plating":
        sheet.figure(f"{cover.name}.weather_load", f"{cover.name}: weather load", weather.value, "kN/m2")
    return loads


def _corrosion(sheet: Sheet, structure: str, **inputs: Output) -> Output:
    application = APPLICATIONS.get(sheet.ship.type, "other_ship")
    worked = sheet.work(bki.hatch_corrosion_addition, application=application, structure=structure, **inputs)
    return worked["corrosion_addition"]


def _plating(sheet: Sheet, cover: Values, top: float) -> float:
    """Gives the net thickness fitted, or else the one proposed."""
    steel = steel_of(sheet, cover)["yield_strength"]
    addition = _corrosion(sheet, "double_skin_top" if cover.double_skin else "single_skin_top")
    required = [
        sheet.work(
            bki.hatch_cover_plate_thickness,
            pressure=load.pressure,
            load_type=load.load_type,
            yield_strength=steel,
            normal_stress=cover.normal_stress or ALLOWED_SHARES[load.load_case] * steel,
            corrosion_addition=addition,
        )["thickness"]
        for load in _loads(sheet, cover, top, "plating")
    ]
    return max(plate(sheet, "Top plating", *required, fitted=cover.thickness) - float(addition.value), 0.0)


def _stiffeners(sheet: Sheet, cover: Values, top: float, plating: float) -> None:
    steel = steel_of(sheet, cover, "stiffener_material")["yield_strength"]
    addition = _corrosion(sheet, "internal" if cover.double_skin else "single_skin_other").value
    cases = [
        sheet.work(bki.hatch_cover_stiffener, pressure=load.pressure, load_case=load.load_case, yield_strength=steel)
        for load in _loads(sheet, cover, top, "stiffener")
    ]
    moduli, areas = ([case[name] for case in cases] for name in ("net_section_modulus", "net_shear_area"))
    least_web = cases[0]["net_web_thickness"]

    def suffices(each: Stiffener) -> bool:
        net = net_profile(each, addition)
        modulus = bki.profile_required_modulus(required_modulus=greatest_of(*moduli).value, profile=each.kind)
        return (
            net is not None
            and net.web_thickness >= least_web.value
            and net.shear_area >= greatest_of(*areas).value
            and net.modulus_on(cover.spacing, plating) >= modulus.corrected_modulus
        )

    if (fitted := cover.profile) is None:
        propose_profile(sheet, "Net section modulus", *moduli, found=lightest(sheet, suffices))
        return
    net = net_profile(fitted, addition)
    actual = section_properties(sheet, net, cover.spacing, plating)["section_modulus"] if net else 0.0
    required = [corrected(sheet, modulus, fitted) for modulus in moduli]
    governing = greatest_of(*moduli)
    remark = f"{fitted} less {addition:g} mm; {governing.value:.4g} cm³ before 3.L"
    sheet.at_least("Net section modulus", *required, fitted=actual, remark=remark, clause=governing.clause)
    sheet.at_least("Net shear area", *areas, fitted=net.shear_area if net else 0.0)
    sheet.at_least("Net web thickness", least_web, fitted=net.web_thickness if net else 0.0)


def _coaming_plating(sheet: Sheet, cover: Values, coaming: Values, deck: float, height: float) -> None:
    common = coaming_place(sheet, cover, coaming, deck, height)
    is_bulk_carrier = sheet.ship.type == "bulk_carrier"
    against_grabs = bki.grab_notation_scantlings.outputs["least_coaming_thickness"].value  # the same for every ship
    for face, (wall, places) in coaming_faces(cover, coaming).items():
        sea = [sheet.work(bki.coaming_sea_pressure, x=x, wall=wall, **common)["pressure"] for x in places]
        load = sheet.work(
            bki.hatch_horizontal_load,
            wall_pressure=greatest_of(*sea),
            part="coaming",
            bulk_carrier=is_bulk_carrier,
            foremost_face=face == "front" and coaming.first_hatch,
        )
        steel = steel_of(sheet, coaming)["yield_strength"]
        case = {"pressure": load["pressure"], "yield_strength": steel, "bulk_carrier": is_bulk_carrier}
        by_thickness = {}
        if sheet.ship.type == "container":
            net = sheet.work(bki.hatch_coaming_thickness, corrosion_addition=0, **case)["net_thickness"]
            by_thickness = {"net_thickness": net, "material_factor": material_factor(sheet, coaming)}
        addition = _corrosion(sheet, "coaming", **by_thickness)
        required = [sheet.work(bki.hatch_coaming_thickness, corrosion_addition=addition, **case)["thickness"]]
        clause = ""
        if sheet.ship.service_range == "T":
            size = {name: cover[name] for name in ("hatch_length", "hatch_breadth")}
            sheltered = sheet.work(bki.sheltered_water_coaming_thickness, **size)
            required.append(sheltered["longitudinal_thickness" if face == "side" else "transverse_thickness"])
        if is_bulk_carrier and greatest_of(*required).value < against_grabs:
            required.append(rounded(sheet, against_grabs))
            clause = "23.B.9.1"
        plate(sheet, f"{face.capitalize()} plating", *required, fitted=coaming[f"{face}_thickness"], clause=clause)


def _cover(sheet: Sheet, cover: Values) -> None:
    require_on_ship(sheet, cover)
    if (cover.cover_length or 0) > cover.hatch_length:
        raise sheet.mistake(cover, "cover_length", "must not exceed the length of the hatchway")
    if cover.raised_deck:
        sheet.needed(cover, "deck_height", "a hatch on a raised deck")
    deck, height = cover.deck_height or sheet.particular("depth"), 0.0
    if (coaming := cover.coaming) is None:
        sheet.not_checked("Coaming", "the file has no hatch_cover.coaming table", "17.A.2, 17.C")
    else:
        with sheet.within(f"{cover.name}, coaming", coaming) as member:
            least = member.work(bki.hatch_coaming_height, position=cover.position)["coaming_height"]
            member.at_least("Height", least, fitted=coaming.height)
            height = (coaming.height or least.value) / 1000
            _coaming_plating(member, cover, coaming, deck, height)
    top = cover.z or deck + height
    plating = _plating(sheet, cover, top)
    with sheet.within(f"{cover.name}, stiffeners", cover) as member:
        _stiffeners(member, cover, top, plating)


def _check(sheet: Sheet, covers: Sequence[Values]) -> None:
    for cover in covers:
        with sheet.within(cover.name, cover) as member:
            _cover(member, cover)
    why = "they need an analysis of the whole cover"
    sheet.not_checked("Girders, skirts, lower plating, deflection and buckling", why, "17.B.3 to 17.B.5")
    sheet.not_checked(
        "Containers, wheels and liquid in the hold", "only weather and spread cargo are applied", "17.B.2"
    )
    sheet.not_checked("Supports, seals and securing devices", "the file does not describe them", "17.B.5.5 to 17.B.6")
    why = "only the height, and the plating under sea load, are worked"
    sheet.not_checked("Coaming stays and stiffeners, and a coaming's share of hull girder stress", why, "17.C")


PARTS = [Part("hatch_cover", "Hatch covers", Rows(COVER), _check, has_cargo_hatches, order=40)]
