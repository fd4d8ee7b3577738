"""`[[bulkhead]]`: plane transverse bulkheads, by Section 11 and, where they bound a tank, 12."""

from collections.abc import Sequence
from typing import Any

from shiprules import bki
from shiprules.core import not_below
from shiprules.ships.findings import Output, Worked, greatest_of
from shiprules.ships.materials import steel_of
from shiprules.ships.schema import Rows, Values
from shiprules.ships.sheet import Part, Sheet

from .bulkhead_keys import BULKHEAD
from .members import WASTING_ZONE, material_factor, plate, stiffener


def _top(bulkhead: Values) -> float:
    return float(bulkhead.tank.top if bulkhead.kind == "tank" else bulkhead.bulkhead_height)


def _gaps(bulkhead: Values) -> list[tuple[float, float]]:
    """Heights that no strake covers, from the lowest strake to the top."""
    edges = sorted((strake.lower_edge, strake.upper_edge) for strake in bulkhead.strake)
    gaps, reached = [], edges[0][0]
    for lower, upper in [*edges, (_top(bulkhead), _top(bulkhead))]:
        if lower > reached:
            gaps.append((reached, lower))
        reached = max(reached, upper)
    return gaps


def _flooding_cases(sheet: Sheet, bulkhead: Values, z: float) -> list[dict[str, Any]]:
    """Inputs of Section 11 for flood water, and for any bulk cargo."""
    if bulkhead.kind == "tank":
        return []
    kind = "collision" if bulkhead.kind == "collision" else "other"
    water = {"bulkhead_type": kind, "bulkhead_height": bulkhead.bulkhead_height, "z": z}
    if bulkhead.bulk_cargo is None or bulkhead.bulk_cargo.top <= z:
        return [water]
    return [water, water | {"bulk_cargo_pressure": _cargo_pressure(sheet, bulkhead, z)}]


def _cargo_pressure(sheet: Sheet, bulkhead: Values, z: float) -> Output:
    cargo = bulkhead.bulk_cargo
    return sheet.work(
        bki.bulk_cargo_pressure,
        x=bulkhead.x,
        cargo_density=cargo.cargo_density,
        cargo_height=max(cargo.top - z, 0.0),
        repose_angle=cargo.repose_angle,
        slope=90,
    )["pressure"]


def _hold_as_tank(sheet: Sheet, bulkhead: Values, z: float) -> dict[str, Any] | None:
    """By 23.B.8.1, a bulk carrier's hold bulkhead is also a tank's, under the pressure of her cargo."""
    if sheet.ship.type != "bulk_carrier" or bulkhead.bulk_cargo is None:
        return None
    return {"pressure": _cargo_pressure(sheet, bulkhead, z), "maximum_static_pressure": 0.0}


def _tanker_minima(sheet: Sheet, bulkhead: Values, k: Output, member: str) -> list[Output]:
    """24.A.12.1, for a primary or secondary member in an oil tanker's cargo or ballast tank."""
    tank = bulkhead.tank
    is_ballast = tank.tank_type == "other" and tank.in_cargo_area and bulkhead.kind != "collision"
    if sheet.ship.type != "oil_tanker" or not (is_ballast or tank.tank_use == "tanker_cargo"):
        return []
    return [sheet.work(bki.tanker_minimum_thickness, material_factor=k)[f"{member}_member_thickness"]]


def _tank_loads(sheet: Sheet, bulkhead: Values, z: float) -> dict[str, Output]:
    """At the side of the tank, where both heel and sloshing press hardest."""
    tank = bulkhead.tank
    valve = tank.valve_pressure
    if tank.tank_use == "ballast_exchange":
        line_loss = sheet.needed(tank, "line_loss", "ballast exchange")
        exchange = sheet.work(bki.ballast_exchange_pressure, overflow_height=tank.overflow_height, line_loss=line_loss)
        valve = exchange["valve_pressure"] if exchange.valve_pressure >= valve else valve
    full = sheet.work(
        bki.tank_pressure,
        x=bulkhead.x,
        head=max(tank.top - z, 0.0),
        transverse_distance=tank.tank_breadth,
        valve_pressure=valve,
        bilge_keel=bool(sheet.ship["bilge_keel"]),
        **{name: tank[name] for name in ("density", "overflow_height", "tank_use", "overflow_system_height")},
    )
    pressures = [full["pressure"]]
    if tank.partly_filled:
        pressures += [each["pressure"] for each in _sloshing(sheet, tank, full)]
    return {"pressure": greatest_of(*pressures), "maximum_static_pressure": full["maximum_static_pressure"]}


def _sloshing(sheet: Sheet, tank: Values, full: Worked) -> list[Worked]:
    valve = full.working["design_valve_pressure"].value if tank.tank_use == "tanker_cargo" else tank.valve_pressure
    liquid = {"distance": 0, "density": tank.density, "valve_pressure": valve}
    return [
        sheet.work(bki.lengthwise_sloshing_pressure, tank_length=tank.tank_length, **liquid),
        sheet.work(bki.athwartship_sloshing_pressure, tank_breadth=tank.tank_breadth, **liquid),
    ]


def _location(sheet: Sheet, tank: Values | None, strake: Values) -> str:
    """Unless the strake says otherwise, a tank that reaches the depth H is taken to lie under the weather deck."""
    if strake.location is not None:
        return str(strake.location)
    if tank is None or tank.tank_type not in ("dry_cargo_ship_ballast", "other"):
        return "general"
    is_near_top = strake.lower_edge < tank.top and strake.upper_edge > tank.top - WASTING_ZONE
    if not is_near_top or tank.top < sheet.particular("depth"):
        return "general"
    return "cargo_oil_tank_under_weather_deck" if tank.tank_use == "tanker_cargo" else "ballast_tank_under_weather_deck"


def _strake(sheet: Sheet, bulkhead: Values, strake: Values) -> float:
    """Gives the thickness fitted, or else the one proposed."""
    top = _top(bulkhead)
    if strake.upper_edge <= strake.lower_edge:
        raise sheet.mistake(strake, "upper_edge", "must be above the lower edge")
    if strake.lower_edge >= top:
        raise sheet.mistake(strake, "lower_edge", f"must be below the top of the bulkhead, {top:g} m")
    spacing, z = strake.spacing or bulkhead.spacing, strake.lower_edge
    if strake.starts_at_support:
        z = min(z + spacing / 2, (z + strake.upper_edge) / 2)
    elif bulkhead.stiffening == "horizontal":
        z = max(z - spacing / 2, 0.0)  # the middle of the field that the seam crosses may be this low
    common = {"spacing": spacing, "location": _location(sheet, bulkhead.tank, strake)}
    steel = steel_of(sheet, strake)["yield_strength"]
    required = [
        sheet.work(bki.watertight_bulkhead_thickness, yield_strength=steel, **common, **case)["thickness"]
        for case in _flooding_cases(sheet, bulkhead, z)
    ]
    if hold := _hold_as_tank(sheet, bulkhead, z):
        k = material_factor(sheet, strake)
        as_tank = sheet.work(bki.tank_plating_thickness, tank_type="other", material_factor=k, **common, **hold)
        both = {"tank_thickness": as_tank["thickness"], "watertight_thickness": greatest_of(*required)}
        required.append(sheet.work(bki.bulk_hold_bulkhead_thickness, **both)["thickness"])
    if bulkhead.tank is not None and strake.lower_edge < bulkhead.tank.top:
        tank = sheet.work(
            bki.tank_plating_thickness,
            tank_type=bulkhead.tank.tank_type,
            material_factor=material_factor(sheet, strake),
            **common,
            **_tank_loads(sheet, bulkhead, z),
        )
        required += [tank["thickness"], *_tanker_minima(sheet, bulkhead, material_factor(sheet, strake), "primary")]
    return plate(sheet, "Thickness", *required, fitted=strake.thickness)


def _stiffener(sheet: Sheet, bulkhead: Values, row: Values, thicknesses: dict[str, float]) -> None:
    top = _top(bulkhead)
    reach = row.span / 2 if bulkhead.stiffening == "vertical" else 0.0
    if row.z > top or not not_below(row.z, reach):
        raise sheet.mistake(row, "z", f"must be the middle of a span between the base line and the top, {top:g} m")
    under = [
        strake.name
        for strake in bulkhead.strake
        if strake.lower_edge <= row.z <= strake.upper_edge
        or (strake.lower_edge < row.z + reach and strake.upper_edge > row.z - reach)
    ]
    if not under:
        raise sheet.mistake(row, "z", "must lie on one of this bulkhead's strakes")
    if any(name not in thicknesses for name in under):
        sheet.not_checked("Section modulus", "the plating that it stands on could not be worked")
        return
    spacing, steel = row.spacing or bulkhead.spacing, steel_of(sheet, row)["yield_strength"]
    moduli = [
        sheet.work(bki.watertight_bulkhead_stiffener_modulus, spacing=spacing, yield_strength=steel, **case)[
            "section_modulus"
        ]
        for case in _flooding_cases(sheet, bulkhead, row.z)
    ]
    if hold := _hold_as_tank(sheet, bulkhead, row.z):
        k = material_factor(sheet, row)
        as_tank = sheet.work(bki.tank_stiffener_scantlings, spacing=spacing, material_factor=k, **hold)
        moduli.append(as_tank["section_modulus"])
    least_web, tank = 0.0, bulkhead.tank
    if tank is not None and (bulkhead.kind == "tank" or row.z - reach < tank.top):
        loads = _tank_loads(sheet, bulkhead, row.z)
        k = material_factor(sheet, row)
        moduli.append(
            sheet.work(bki.tank_stiffener_scantlings, spacing=spacing, material_factor=k, **loads)["section_modulus"]
        )
        minimum = sheet.work(bki.minimum_tank_thickness, tank_type=tank.tank_type)["minimum_thickness"]
        minima = [minimum, *_tanker_minima(sheet, bulkhead, k, "secondary")]
        least_web = plate(sheet, "Web thickness", *minima, fitted=row.profile and row.profile.web_thickness)
    plating = min(thicknesses[name] for name in under)
    stiffener(sheet, moduli, row.profile, spacing, plating, (), lambda each: each.web_thickness >= least_web)


def _require_sound(sheet: Sheet, bulkhead: Values) -> None:
    if bulkhead.kind == "tank":
        sheet.needed(bulkhead, "tank", "a tank bulkhead")
        if bulkhead.bulk_cargo is not None:
            raise sheet.mistake(bulkhead, "kind", "must be watertight or collision where it bounds a hold")
    else:
        sheet.needed(bulkhead, "bulkhead_height", "a watertight bulkhead")
    if bulkhead.tank is None and bulkhead.bulk_cargo is None:
        return
    if sheet.needed(bulkhead, "x", "the pressure of a liquid or cargo") > sheet.ship.length:
        raise sheet.mistake(bulkhead, "x", f"must lie on the ship, from 0 to L = {sheet.ship.length:g} m")
    if (tank := bulkhead.tank) is not None:
        for name in ("length", "breadth"):
            if tank[f"tank_{name}"] > sheet.ship[name]:
                raise sheet.mistake(tank, f"tank_{name}", f"must not exceed the ship's {name}")
        if tank.tank_type == "dry_cargo_ship_ballast" and sheet.ship.type == "oil_tanker":
            raise sheet.mistake(tank, "tank_type", "must be other for a ballast tank of an oil tanker")


def _bulkhead(sheet: Sheet, bulkhead: Values) -> None:
    _require_sound(sheet, bulkhead)
    thicknesses: dict[str, float] = {}
    for strake in bulkhead.strake:
        with sheet.within(f"{bulkhead.name}, {strake.name}", strake) as member:
            thicknesses[strake.name] = _strake(member, bulkhead, strake)
    for row in bulkhead.stiffener:
        with sheet.within(f"{bulkhead.name}, {row.name}", row) as member:
            _stiffener(member, bulkhead, row, thicknesses)
    if not bulkhead.strake:
        sheet.not_checked("Plating", "the file gives no strake")
    else:
        for lower, upper in _gaps(bulkhead):
            sheet.not_checked(f"Plating from {lower:g} to {upper:g} m", "the file gives no strake there")
    if not bulkhead.stiffener:
        sheet.not_checked("Stiffeners", "the file gives none")
    if sheet.ship.type == "bulk_carrier" and bulkhead.kind != "tank" and bulkhead.bulk_cargo is None:
        sheet.not_checked(
            "Pressure of bulk cargo", "it has no bulk_cargo table, which a hold's bulkhead needs", "11.B.1.3"
        )


def _check(sheet: Sheet, bulkheads: Sequence[Values]) -> None:
    for bulkhead in bulkheads:
        with sheet.within(bulkhead.name, bulkhead) as member:
            _bulkhead(member, bulkhead)
    if not any(bulkhead.kind == "collision" for bulkhead in bulkheads):
        sheet.not_checked("Collision bulkhead", "the file describes none", "11.A.2")
    if sheet.file["subdivision"] is None:
        sheet.not_checked("Number and position of bulkheads", "the file has no subdivision table", "11.A")
    sheet.not_checked("Girders, end connections and doors", "only plane plating and its stiffeners are worked", "11.B")
    if any(bulkhead.tank is not None for bulkhead in bulkheads):
        sheet.not_checked("Buckling and girders of tank bulkheads", "they need the stresses of an analysis", "12.B.2.3")
    if sheet.ship.type not in ("oil_tanker", "tug", "passenger"):
        why = "if she has them, add this further minimum as a calculation"
        sheet.not_checked("Plating in a ship with large deck openings", why, "11.B.2.1")


PARTS = [Part("bulkhead", "Bulkheads", Rows(BULKHEAD), _check, order=20)]
