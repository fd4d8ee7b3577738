"""`[coupling]`: the joints of a rigid pushed convoy, by Chapter 6."""

from shiprules import prs
from shiprules.core import Choice, InputError, Number
from shiprules.ships.equipment import equipment_size
from shiprules.ships.schema import Entry, Key, Rows, Table, Values, keys_of
from shiprules.ships.sheet import Part, Sheet
from shiprules.ships.sizes import judge_size

from .particulars import PUSHING

OWN_BOW = {"pusher": "pusher_bow", "pushing_cargo_vessel": "motor_vessel_bow"}
NEAREST_JOINT = 0.9  # of the pushing vessel's length. No rule value: it catches a distance from the wrong end.
ROPE_KEYS = ("rope_count", "turns", "shock_absorber")
ROPE_SIZES = ("breaking_load", "pretension", "winch_load")

POWER = Number(
    "N_p", "kW", "Power of all the pushing craft's main engines", above=0, most=20_000, usual=(50, 2500), example=600
)
JOINT = {
    **keys_of(prs.convoy_coupling_force, "joint", "x", "lever_arm"),
    "connection": Key(Choice("Connection", {"ropes": "Coupling ropes", "device": "A device without ropes"}), "ropes"),
    **keys_of(prs.convoy_coupling_force, "rope_count", optional=True),
    **keys_of(prs.convoy_coupling_arrangement, "turns", "shock_absorber", optional=True),
    "breaking_load": equipment_size("F_r", "kN", "Breaking load of each coupling rope", 220),
    "pretension": equipment_size("F_0", "kN", "Pre-tension of each rope", 40),
    "winch_load": equipment_size("F_w", "kN", "Load that each tensioning winch withstands", 250),
    "device_load": equipment_size("F_d", "kN", "Permissible load of the device or bollards on one side", 450),
}
COUPLING: dict[str, Entry] = {
    "power": Key(POWER),
    "pusher_breadth": Key(prs.convoy_coupling_force.inputs["breadth"], None),
    **keys_of(prs.convoy_contact_forces, "waterplane_area", "barge_length", "relative_movement"),
    "joint": Rows(JOINT),
}


def _pusher_breadth(sheet: Sheet, coupling: Values) -> float:
    if sheet.ship.type != "pusher":
        return float(sheet.needed(coupling, "pusher_breadth", "the joint with a pusher"))
    if coupling.pusher_breadth not in (None, sheet.ship.breadth):
        raise sheet.mistake(coupling, "pusher_breadth", "must be left out: this vessel is the pusher")
    return float(sheet.ship.breadth)


def _joint(sheet: Sheet, coupling: Values, joint: Values, area: str) -> None:
    own, has_ropes = OWN_BOW.get(sheet.ship.type), joint.connection == "ropes"
    if own and joint.joint in OWN_BOW.values() and joint.joint != own:
        raise sheet.mistake(joint, "joint", f"must be {own} at this vessel's own bow")
    if own and joint.x < NEAREST_JOINT * sheet.ship.length:
        raise sheet.mistake(joint, "x", "must be measured from this vessel's stern, so at least about her length")
    if has_ropes:
        for name in ROPE_KEYS:
            sheet.needed(joint, name, "a joint with ropes")
    elif given := [name for name in (*ROPE_KEYS, *ROPE_SIZES) if joint[name] is not None]:
        raise sheet.mistake(joint, given[0], "must be left out of a joint without ropes")
    force = sheet.work(
        prs.convoy_coupling_force,
        power=coupling.power,
        breadth=_pusher_breadth(sheet, coupling) if joint.joint == "pusher_bow" else None,
        rope_count=joint.rope_count or 1,
    )
    sheet.figure(f"{joint.name}.coupling_force", f"{joint.name}: force on one side", force.coupling_force, "kN")
    if joint.device_load or not has_ropes:
        judge_size(
            sheet, "Permissible load of the device or bollards", force["coupling_force"], fitted=joint.device_load
        )
    if not has_ropes:
        sheet.not_checked("Acceptance of a coupling without ropes", "PRS considers each case", "6.1.2")
        return
    load = judge_size(sheet, "Breaking load of each rope", force["breaking_load"], fitted=joint.breaking_load)
    rope = sheet.work(prs.coupling_rope_pretension, breaking_load=load)
    judge_size(sheet, "Pre-tension", rope["pretension"], fitted=joint.pretension)
    judge_size(sheet, "Load of the winch", rope["winch_load"], fitted=joint.winch_load)
    # `rope_count` is for each side, so each side has a system.
    arrangement = sheet.work(prs.convoy_coupling_arrangement, operating_area=area, systems_per_side=1)
    absorber = "a shock absorber" if joint.shock_absorber else "no shock absorber"
    sheet.verdict("Shock absorber and turns", arrangement["passes"], f"{absorber} in area {area}, {joint.turns} turns")


def _check(sheet: Sheet, coupling: Values) -> None:
    if not coupling.joint:
        raise InputError(coupling.key_of("joint"), allowed="is missing: give a [[coupling.joint]] for each joint")
    area = sheet.ship.operating_area
    if area == "1":
        area = "2"
        sheet.not_checked("Pushing in area 1", "a rigid convoy is limited to area 2, which is worked here", "6.1.2")
    contact = sheet.work(prs.convoy_contact_forces, operating_area=area)
    sheet.figure("transverse_force", "Transverse force at the contact points", contact.transverse_force, "kN")
    sheet.figure("vertical_force", "Vertical force at the contact points", contact.vertical_force, "kN")
    for joint in coupling.joint:
        with sheet.within(joint.name, joint) as member:
            _joint(member, coupling, joint, area)
    own = OWN_BOW.get(sheet.ship.type)
    if own and all(joint.joint != own for joint in coupling.joint):
        sheet.not_checked("Joint at her own bow", f"the file has no {own} joint", "6.2.2")
    why = "only the longitudinal connections are judged"
    sheet.not_checked("Pushing knees under the transverse and vertical forces", why, "6.2.4, 6.2.5")
    sheet.not_checked("Stresses in the fittings and their seats, and the layout", why, "6.1, 6.2.8, 6.2.9")


def _is_in_a_convoy(particulars: Values) -> bool:
    return particulars.type in (*PUSHING, "lighter")


PARTS = [Part("coupling", "Convoy coupling", Table(COUPLING), _check, _is_in_a_convoy, order=70)]
