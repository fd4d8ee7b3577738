"""A rudder's forces, and the moments and reactions that they cause, ahead and astern, by 2.2."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from shiprules import vrs
from shiprules.core import Calculation, InputError
from shiprules.ships.findings import Given, Output, Worked
from shiprules.ships.schema import Values
from shiprules.ships.sheet import Sheet
from shiprules.vrs.s02_steering.rudders.three_supports import SEMISPADES

from .rudder_keys import AXLE, BEHIND_POST, MANY_PINTLES, SPADE


class Condition(NamedTuple):
    """Going ahead, or astern."""

    force: Output
    flow_force: Output
    propeller_force: Given
    torque: Output


class Loading(NamedTuple):
    """The beam that stands for the rudder, with all its inputs but the stock's stiffness."""

    model: Calculation[...]
    ahead: dict[str, Any]
    astern: dict[str, Any]


@contextmanager
def under_own_keys(sheet: Sheet, rudder: Values) -> Iterator[None]:
    """A refusal of a value from one of the rudder's tables of geometry is a mistake in that table."""
    try:
        yield
    except InputError as error:
        for name in ("spade", "semi_spade", "horn", "sole_piece", "post"):
            if rudder[name] and error.name in rudder[name]:
                raise sheet.mistake(rudder[name], error.name, error.allowed) from None
        raise


def conditions(sheet: Sheet, rudder: Values) -> tuple[Condition, Condition]:
    kind = "behind_rudder_post" if rudder.support_type in BEHIND_POST else "plain"
    force = sheet.work(vrs.rudder_force, rudder_type="semispade" if rudder.support_type in SEMISPADES else kind)
    torque = sheet.work(vrs.rudder_torque, rudder_force=force["rudder_force"])
    return (
        Condition(force["rudder_force"], force["flow_force"], force["propeller_force"], torque["rudder_torque"]),
        Condition(torque["astern_force"], torque["astern_force"], 0.0, torque["astern_torque"]),
    )


def _flexibility(sheet: Sheet, rudder: Values) -> Given:
    worked: Worked
    if rudder.horn:
        worked = sheet.work(vrs.rudder_horn_flexibility, **rudder.horn)
    elif rudder.sole_piece:
        worked = sheet.work(vrs.solepiece_flexibility, **rudder.sole_piece)
    elif rudder.post:
        model = vrs.rudder_axle_flexibility if rudder.support_type == AXLE else vrs.rudder_post_flexibility
        worked = sheet.work(model, **rudder.post)
    else:
        return 0.0
    return worked["support_flexibility"]


def _case(sheet: Sheet, rudder: Values, going: Condition) -> dict[str, Any]:
    case = {name: rudder[name] for name in ("tiller_position", "tiller_distance")} | {"tiller_force": 0.0}
    if rudder.tiller_side != "couple":
        case["tiller_force"] = sheet.work(vrs.tiller_side_force, rudder_torque=going.torque)["tiller_force"]
    if rudder.support_type == MANY_PINTLES:
        return (
            case | {"rudder_force": going.force} | {name: rudder[name] for name in ("pintle_spacing", "rudder_height")}
        )
    case |= {"bearing_span": rudder.bearing_spacing, "coupling_distance": rudder.coupling_distance or 0.0}
    forces = {"flow_force": going.flow_force, "propeller_force": going.propeller_force}
    if rudder.spade:
        return {**case, **forces, **rudder.spade}
    case |= {name: rudder[name] for name in ("support_type", "pintle_span", "blade_inertia")}
    case |= {"span_load": going.force, "support_flexibility": _flexibility(sheet, rudder)}
    if semi := rudder.semi_spade:
        shares = sheet.work(vrs.semispade_rudder_loads, lower_area=semi.lower_area, **forces)
        case |= {name: shares[name] for name in ("span_load", "overhang_load")}
        case |= {name: semi[name] for name in ("overhang_lever", "loaded_height")}
    return case


def loading(sheet: Sheet, rudder: Values, ahead: Condition, astern: Condition) -> Loading:
    models: dict[str, Calculation[...]] = {
        SPADE: vrs.spade_rudder_moments,
        MANY_PINTLES: vrs.multi_pintle_rudder_moments,
    }
    model = models.get(rudder.support_type, vrs.three_support_rudder_moments)
    return Loading(model, _case(sheet, rudder, ahead), _case(sheet, rudder, astern))
