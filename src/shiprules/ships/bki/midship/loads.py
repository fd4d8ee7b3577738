"""The sea, cargo and tank loads of Section 4 on a member: of each, the worst among its load centres."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from shiprules import bki
from shiprules.mechanics.sections import Point
from shiprules.ships.bki.members import WASTING_ZONE
from shiprules.ships.findings import Output, greatest_of
from shiprules.ships.geometry import TOUCHING, encloses, moved
from shiprules.ships.sheet import Sheet

from .keys import BOTTOM_SHELL, SIDE_SHELL
from .model import Section, Strake, Tank
from .trials import worst

_DRY_CARGO_SHIPS = ("general_cargo", "container", "bulk_carrier")
_OILS = ("cargo_oil", "fuel_oil")
_LEAST_BALLAST_DRAUGHT = 0.5  # m


class TankLoad(NamedTuple):
    tank: Tank
    pressure: Output
    maximum_static_pressure: Output
    pressure_side: str

    @property
    def inputs(self) -> dict[str, Any]:
        return {"pressure": self.pressure, "maximum_static_pressure": self.maximum_static_pressure}


class Loads(NamedTuple):
    sea: Output | None  # on the side, that of head seas
    beam_sea: Output | None  # on the side only
    cargo: Output | None
    tanks: list[TankLoad]  # those that it bounds
    wetted_by: list[Tank]  # those that it bounds or stands in
    location: str  # for corrosion


def amidships(sheet: Sheet) -> float:
    return float(sheet.ship.length / 2)


def at_draught(sheet: Sheet) -> dict[str, Output]:
    """For every calculation that takes the draught: a tug's scantlings may need more than her own, by 27.B.1."""
    return {"draught": sheet.work(bki.tug_scantling_draught)["scantling_draught"]} if sheet.ship.type == "tug" else {}


def least_ballast_draught(sheet: Sheet) -> float:
    """The file has none, so the fender zone is taken to reach the base line."""
    return float(min(_LEAST_BALLAST_DRAUGHT, sheet.ship.draught))


def tank_type(sheet: Sheet, tank: Tank) -> str:
    """For the minimum thickness. Oil in the double bottom gets no cap on it, by 12.H.2."""
    liquid: str = tank.row.liquid
    if liquid == "ballast":
        return "dry_cargo_ship_ballast" if sheet.ship.type in _DRY_CARGO_SHIPS else "other"
    return "other" if liquid == "cargo_oil" or (liquid != "fresh_water" and tank.bottom < TOUCHING) else liquid


def tank_minima(sheet: Sheet, tanks: Sequence[Tank]) -> list[Output]:
    types = dict.fromkeys(tank_type(sheet, tank) for tank in tanks)
    return [sheet.work(bki.minimum_tank_thickness, tank_type=each)["minimum_thickness"] for each in types]


def _is_barge_deck(sheet: Sheet, strake: Strake) -> bool:
    return bool(sheet.ship.type == "barge" and strake.kind == "strength_deck")


def deck_cargo(sheet: Sheet, deck: Strake) -> Output:
    """A lower deck's height, if it is left out, reaches to the strength deck."""
    height = deck.row.tween_deck_height
    if height is None:
        height = max(round(sheet.ship.depth - deck.heights[0], 6), 0)
    static: Output | float = deck.row.static_pressure or 0.0
    if _is_barge_deck(sheet, deck):
        static = sheet.work(bki.barge_deck_cargo_load, owners_load=static)["deck_cargo_load"]
    load = sheet.work(bki.cargo_deck_load, x=amidships(sheet), static_pressure=static, tween_deck_height=height)
    return load["pressure"]


def _cargo(sheet: Sheet, section: Section, strake: Strake, points: Sequence[Point]) -> Output | None:
    hold, x = section.table.hold, amidships(sheet)
    if strake.kind == "lower_deck" or strake.row.static_pressure or _is_barge_deck(sheet, strake):
        return deck_cargo(sheet, strake)
    if hold is None or strake.kind not in ("inner_bottom", "hopper", "longitudinal_bulkhead"):
        return None
    mass, density = hold.cargo_mass, hold.cargo_mass / hold.hold_volume
    if sheet.ship.type == "bulk_carrier" and strake.kind != "longitudinal_bulkhead":
        design = sheet.work(bki.bulk_inner_bottom_design_density, cargo_mass=mass, hold_volume=hold.hold_volume)
        mass, density = design["design_cargo_mass"], design["design_density"]
    if strake.kind == "inner_bottom":
        cargo = {"cargo_mass": mass, "hold_volume": hold.hold_volume, "cargo_height": hold.cargo_height}
        return sheet.work(bki.inner_bottom_load, x=x, **cargo)["pressure"]
    floor = section.inner_bottom[0][1] if section.inner_bottom else 0.0
    return sheet.work(
        bki.bulk_cargo_pressure,
        x=x,
        cargo_density=density,
        cargo_height=max(floor + hold.cargo_height - min(z for _, z in points), 0),
        repose_angle=hold.repose_angle,
        slope=strake.line.slope,
    )["pressure"]


def _weather_deck(sheet: Sheet, deck: Strake, place: dict[str, Any], cargo: Output | None) -> Output:
    stowed = {} if cargo is None else {"cargo_pressure": cargo, "stowage_height": deck.row.stowage_height}
    load = sheet.work(bki.weather_deck_load, **place, **stowed)["pressure"]
    if sheet.ship.type != "supply":
        return load
    sea = sheet.work(bki.weather_deck_load, **place)["pressure"]
    both = sheet.work(bki.supply_vessel_deck_load, cargo_pressure=cargo or 0.0, sea_pressure=sea)
    return greatest_of(load, both["pressure"])


def _sea(
    sheet: Sheet, strake: Strake, points: Sequence[Point], member: str, cargo: Output | None
) -> Sequence[Output | None]:
    place: dict[str, Any] = {"x": amidships(sheet), "member": member, **at_draught(sheet)}
    if strake.kind in BOTTOM_SHELL:
        return sheet.work(bki.bottom_load, **place, y=max(y for y, _ in points))["pressure"], None
    if strake.kind in SIDE_SHELL:
        cases = [{**place, "y": y, "z": z} for y, z in points]
        return worst(sheet, bki.side_load, cases, "head_sea_pressure", "beam_sea_pressure")
    if strake.kind == "strength_deck":
        draught = place["draught"].value if "draught" in place else sheet.ship.draught
        return _weather_deck(sheet, strake, place | {"z": max(min(z for _, z in points), draught)}, cargo), None
    return None, None


def _tank_load(sheet: Sheet, tank: Tank, points: Sequence[Point], side: str) -> TankLoad:
    """The head is convex along a straight strake, so the first and last points are the ones to try."""
    names = ("density", "overflow_height", "valve_pressure", "tank_use", "overflow_system_height")
    liquid = {name: tank.row[name] for name in names} | {"x": amidships(sheet)}
    if sheet.ship.bilge_keel is None:
        liquid["bilge_keel"] = False
    cases = []
    for y, z in dict.fromkeys([points[0], points[-1]]):
        highest = -float("inf")
        for across, rise in sorted(((abs(c[0] - y), c[1] - z) for c in tank.corners), reverse=True):
            if rise > highest:  # a corner that is both nearer and lower than another cannot govern
                highest = rise
                heads = {"head": max(tank.top - z, 0), "transverse_distance": across, "vertical_distance": rise}
                cases.append(liquid | {name: round(value, 6) for name, value in heads.items()})
    service, static = worst(sheet, bki.tank_pressure, cases, "pressure", "maximum_static_pressure")
    return TankLoad(tank, service, static, side)


def _sides(strake: Strake, tank: Tank, along: float) -> tuple[bool, bool]:
    """Whether the tank lies on the stiffeners' side, and on the other."""
    along = min(max(along, 2 * TOUCHING), strake.line.length - 2 * TOUCHING)
    point, out = strake.line.at(along), strake.normal(along)
    near, far = (encloses(tank.outline, moved(point, out, sense * 1.5 * TOUCHING)) for sense in (1, -1))
    return near, near if strake.line.on_centreline and tank.row.divided is False else far


def _location(sheet: Sheet, strake: Strake, tanks: Sequence[Tank], top: float) -> str:
    at_deck = [tank for tank in tanks if tank.top >= sheet.ship.depth - TOUCHING]
    near_deck = {tank.row.liquid for tank in at_deck if top > min(tank.top, sheet.ship.depth) - WASTING_ZONE}
    if sheet.ship.type == "bulk_carrier" and any(tank.bottom > sheet.ship.depth / 2 for tank in at_deck):
        return "topside_tank"
    if "ballast" in near_deck:
        return "ballast_tank_under_weather_deck"
    if "cargo_oil" in near_deck:
        return "cargo_oil_tank_under_weather_deck"
    return "oil_tank_horizontal_member" if any(tank.row.liquid in _OILS for tank in tanks) else "general"


def loads_on(sheet: Sheet, section: Section, strake: Strake, centres: Sequence[float], member: str) -> Loads:
    """`centres` are distances along the strake, and `member` is plating, stiffener or girder."""
    line, half_breadth = strake.line, sheet.ship.breadth / 2

    def point(along: float) -> Point:
        y, z = line.at(min(max(along, 0), line.length) if line.radius else along)
        return min(abs(y), half_breadth), max(z, 0.0)

    points = [point(along) for along in centres]
    # A tank may cover only the edge of a strake, clear of every load centre.
    edges = (0.0, line.length) if member == "plating" else ()
    tanks, wetted_by = [], []
    for tank in section.tanks:
        sides = {along: _sides(strake, tank, along) for along in (*centres, *edges)}
        bounded = [along for along, (near, far) in sides.items() if near != far]
        bounded = [along for along in bounded if along not in edges] or bounded
        if bounded:
            side = "stiffener" if sides[bounded[0]][0] else "plating"
            tanks.append(_tank_load(sheet, tank, [point(along) for along in bounded], side))
        if any(near or (far and member == "plating") for near, far in sides.values()):
            wetted_by.append(tank)
    cargo = _cargo(sheet, section, strake, points)
    sea, beam_sea = _sea(sheet, strake, points, member, cargo)
    location = _location(sheet, strake, wetted_by, max(point(along)[1] for along in (*centres, *edges)))
    is_level = (line.slope < 45) == (member == "plating")  # a stiffener's web stands square to its plating
    if location == "oil_tank_horizontal_member" and not is_level:
        location = "general"
    return Loads(sea, beam_sea, cargo, tanks, wetted_by, location)
