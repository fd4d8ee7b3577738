"""`[[loading_condition]]`: the intact stability criteria of 26.2.3.1, on the user's righting-lever curves."""

from collections.abc import Sequence
from itertools import pairwise

from shiprules import rs
from shiprules.core import InputError
from shiprules.ships.findings import Output, Worked, unsigned
from shiprules.ships.schema import Key, Rows, Values, keys_of
from shiprules.ships.sheet import Part, Sheet
from shiprules.study.units import convert

from .coastal_hull import is_coastal

NOT_CARGO_SHIPS = ("passenger", "tug", "floating_crane")
WATER_DENSITIES = (0.98, 1.06)  # t/m³: wide enough for any water, and for a moulded volume

_ROLL = rs.coastal_roll_amplitude
CONDITION = {
    **keys_of(rs.coastal_turning_check, "displacement", "displacement_volume"),
    "waterline_length": Key(_ROLL.inputs["length"]),
    "waterline_breadth": Key(_ROLL.inputs["breadth"]),
    **keys_of(_ROLL, "draught", "block_coefficient", "waterplane_coefficient"),
    **keys_of(_ROLL, "gravity_centre_height", "metacentric_height"),
    **keys_of(rs.coastal_wind_heeling_moment, "windage_area", "windage_height"),
    **keys_of(rs.coastal_static_wind_check, "flooding_angle", "deck_edge_angle", "heel_angles", "righting_levers"),
    **keys_of(rs.coastal_turning_check, "opening_angle"),
}


def _require_consistent(sheet: Sheet, condition: Values) -> None:
    angles, levers = condition.heel_angles, condition.righting_levers
    sheet.require_paired(condition, "heel_angles", "righting_levers")
    if angles[0] != 0 or any(after <= before for before, after in pairwise(angles)):
        raise sheet.mistake(condition, "heel_angles", "must ascend from 0")
    if levers[0] != 0:
        raise sheet.mistake(condition, "righting_levers", "must start at 0, for a ship that floats upright")
    lightest, heaviest = WATER_DENSITIES
    if not lightest <= condition.displacement / condition.displacement_volume <= heaviest:
        allowed = f"must agree with the displacement, at {lightest} to {heaviest} t/m³"
        raise sheet.mistake(condition, "displacement_volume", allowed)


def _weather(sheet: Sheet, condition: Values) -> None:
    roll = sheet.work(
        _ROLL,
        length=condition.waterline_length,
        breadth=condition.waterline_breadth,
        sharp_bilge=bool(sheet.ship.sharp_bilge),
        keel_area=sheet.ship.keel_area or 0.0,
    )["roll_amplitude"]
    gust = sheet.work(rs.coastal_wind_heeling_moment)["heeling_moment"]
    try:
        weather = sheet.work(rs.coastal_weather_criterion, roll_amplitude=roll, heeling_moment=gust)
    except InputError as error:
        if error.name != "righting_levers":
            raise
        # The roll alone capsizes her. That is a failure, so the refusal must not name the file's key.
        raise InputError("the righting lever", allowed=error.allowed, clause=error.clause) from None
    remark = f"K = {weather.weather_criterion:.2f}, rolling {roll.value:.1f}°"
    fitted = weather["allowable_moment"]
    sheet.at_least("Weather criterion, allowable moment", gust, fitted=fitted, remark=remark, clause="26.2.3.1.1.1")


def _curve(sheet: Sheet, condition: Values) -> None:
    if sheet.ship.navigation_area != "RN(SCI)":
        return
    curve = sheet.work(rs.coastal_righting_lever_check)
    remark = (
        f"greatest lever from 25° is {curve.greatest_lever:.3f} m against {curve.required_lever:.3f} m; "
        f"positive to {curve.vanishing_angle:.1f}° and flooding at {condition.flooding_angle:g}°, each against 50°"
    )
    sheet.verdict("Height and range of the curve", curve["passes"], remark)


def _heeled(sheet: Sheet, condition: Values, what: str, check: Worked, moment: Output) -> None:
    if check.applies:
        remark = f"heeling moment {abs(moment.value):.1f} kNm, which must be below {check.allowable_moment:.1f} kNm"
        sheet.verdict(what, check["passes"], remark)
    else:
        sheet.figure(f"{condition.name}.{what.lower().replace(' ', '_')}", f"{condition.name}: {what}", "not required")


def _steady_wind(sheet: Sheet, condition: Values) -> None:
    moment = sheet.work(rs.coastal_static_wind_moment)["static_wind_moment"]
    check = sheet.work(rs.coastal_static_wind_check, static_wind_moment=moment)
    _heeled(sheet, condition, "Steady wind", check, moment)


def _turning(sheet: Sheet, condition: Values) -> None:
    if not sheet.particular("self_propelled"):
        return
    sheet.particular("engine_power")
    speed = convert(sheet.particular("speed"), "kn", "m/s")
    moment = sheet.work(rs.coastal_turning_moment, length=condition.waterline_length, full_speed=speed)[
        "turning_moment"
    ]
    # An inward heel is judged by its size.
    check = sheet.work(rs.coastal_turning_check, turning_moment=unsigned(moment))
    _heeled(sheet, condition, "Turning", check, moment)


def _check(sheet: Sheet, conditions: Sequence[Values]) -> None:
    sheet.particular("navigation_area")
    criteria = [_weather, _curve]
    if sheet.particular("type") not in NOT_CARGO_SHIPS:
        criteria += [_steady_wind, _turning]
    for condition in conditions:
        with sheet.within(condition.name, condition) as loaded:
            _require_consistent(loaded, condition)
            for criterion in criteria:
                with loaded.within() as own:
                    criterion(own, condition)
    why = "the curves are taken as given, and only for the conditions that the file lists"
    sheet.not_checked("Choice of loading conditions, free surfaces and icing", why, "26.2.3.1")
    why = "they are in Part IV, which we do not hold"
    sheet.not_checked("Further criteria for the ship's type", why, "26.2.3.1")


PARTS = [Part("loading_condition", "Stability", Rows(CONDITION), _check, is_coastal, order=64)]
