"""A rudder's forces and torque, and the beam that carries them, by Section 14 and 15.B.9."""

from typing import Any, NamedTuple

from shiprules import bki
from shiprules.core import Calculation
from shiprules.ships.findings import Given, Output, value_of
from shiprules.ships.schema import Values
from shiprules.ships.sheet import Sheet

from .ice import has_baltic_class
from .rudder_keys import HORN


class Forces(NamedTuple):
    ahead: Given
    astern: Output
    speed: Given

    @property
    def greatest(self) -> Given:
        return max(self.ahead, self.astern, key=value_of)


def _least_speed(sheet: Sheet) -> dict[str, Output]:
    """By 31.E and 32.K.2. A slow dredger is taken to have auxiliary propulsion."""
    if sheet.ship.type == "barge":
        return {"speed": sheet.work(bki.barge_rudder_speed)["design_speed"]}
    if sheet.ship.type == "dredger":
        return {"speed": sheet.work(bki.dredger_rudder_speed, auxiliary_propulsion=True)["design_speed"]}
    return {}


def design_forces(sheet: Sheet, rudder: Values) -> Forces:
    horn_area = rudder.semi_spade.horn_area if rudder.semi_spade else 0.0
    slow = _least_speed(sheet)
    ordinary = sheet.work(bki.rudder_force, horn_area=horn_area, **slow)
    if not has_baltic_class(sheet):
        return Forces(ordinary["rudder_force"], ordinary["astern_rudder_force"], slow.get("speed", sheet.ship.speed))
    used = {name: ordinary.working[name].value for name in ("profile_coefficient", "location_coefficient")}
    speed = ordinary.working["design_speed"].value
    ice = sheet.work(bki.ice_rudder_design_speed, speed=speed, behind_nozzle=rudder.location == "behind_nozzle", **used)
    raised = sheet.work(bki.rudder_force, horn_area=horn_area, speed=ice["design_speed"])
    sheet.figure("ice_force_factor", "Factor on the force ahead for the ice class", ice.force_factor)
    # Section 14's force cannot take the capped coefficients of 15.B.9.1, so the factor is applied where they count.
    is_capped = any(ice[f"ice_{name}"].value < value for name, value in used.items())
    ahead = ice.force_factor * ordinary.rudder_force if is_capped else raised["rudder_force"]
    return Forces(ahead, raised["astern_rudder_force"], ice["design_speed"])


def design_torque(sheet: Sheet, rudder: Values, forces: Forces) -> Output:
    both = {"rudder_force": forces.ahead, "astern_rudder_force": forces.astern}
    if (horn := rudder.semi_spade) is None:
        mean_breadth = rudder.rudder_area / rudder.rudder_height
        return sheet.work(bki.rudder_torque, mean_breadth=mean_breadth, **both)["rudder_torque"]
    return sheet.work(
        bki.semi_spade_rudder_torque,
        upper_area=horn.upper_area,
        lower_area=rudder.rudder_area - horn.upper_area,
        upper_balance_area=horn.upper_balance_area,
        lower_balance_area=rudder.balance_area - horn.upper_balance_area,
        upper_height=horn.upper_height,
        lower_height=rudder.rudder_height - horn.upper_height,
        **both,
    )["rudder_torque"]


def beam_model(sheet: Sheet, rudder: Values, force: Given) -> tuple[Calculation[...], dict[str, Any]]:
    """The beam that stands for this rudder, with all its inputs but the stock's stiffness."""
    case = {"neck_length": rudder.neck_length, "bearing_spacing": rudder.bearing_spacing}
    if (horn := rudder.semi_spade) is None:
        beam = bki.spade_rudder_beam if rudder.spade else bki.sole_piece_rudder_beam
        return beam, {
            "rudder_force": force,
            "blade_height": rudder.rudder_height,
            **case,
            **(rudder.spade or rudder.sole_piece),
        }
    lower_area = rudder.rudder_area - horn.upper_area
    shares = sheet.work(
        bki.rudder_partial_forces, rudder_force=force, upper_area=horn.upper_area, lower_area=lower_area
    )
    spring = sheet.work(bki.rudder_horn_spring, **{name: horn[name] for name in HORN})
    return bki.semi_spade_rudder_beam, case | {
        "upper_force": shares["upper_force"],
        "lower_force": shares["lower_force"],
        "lower_height": horn.pintle_height,
        "upper_height": rudder.rudder_height - horn.pintle_height,
        "blade_inertia": horn.blade_inertia,
        "spring_constant": spring["spring_constant"],
    }
