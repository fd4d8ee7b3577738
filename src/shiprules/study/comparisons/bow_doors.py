"""A bow visor and its inner door under BKI and VRS."""

from shiprules import bki, vrs
from shiprules.bki.quantities import Length, ServiceRange, Speed
from shiprules.bki.s06_shell.bow_doors import AreaX, AreaY, AreaZ, DoorFlareAngle, DoorMass, EntryAngle, ShellPressure
from shiprules.core import Result, outputs, step
from shiprules.study.comparison import Amount, Amounts, Comparison, Measure, Ship, particulars
from shiprules.vrs.quantities import NavigationArea
from shiprules.vrs.s07_openings.closures.shell_doors import (
    BelowDeck,
    FrontLever,
    HullPressure,
    LockLever,
    MassLever,
    PlanLever,
    VisorVolume,
)

from .scope import HEADINGS


@particulars
def bow_visor(
    *,
    length: Length,
    speed: Speed,
    flare_angle: DoorFlareAngle,
    entry_angle: EntryAngle,
    shell_pressure: ShellPressure,
    hull_pressure: HullPressure,
    door_mass: DoorMass,
    inner_volume: VisorVolume,
    area_x: AreaX,
    area_y: AreaY,
    area_z: AreaZ,
    front_lever: FrontLever,
    plan_lever: PlanLever,
    mass_lever: MassLever,
    lock_lever: LockLever,
    below_deck: BelowDeck,
    service_range: ServiceRange = "unlimited",
    navigation_area: NavigationArea = "A",
) -> Result:
    """The bow visor of a ro-ro ship."""
    return outputs(door_weight=step("door_weight", "G", 10 * door_mass, "kN", label="Weight, as both books round it"))


def _bki_pressures(ship: Ship) -> Amounts:
    ship.work(bki.bow_door_pressure)
    ship.work(bki.inner_door_pressures, head=ship.amount("below_deck"))
    return ship.amounts(bow_door="pressure", inner_external="external_pressure", inner_internal="internal_pressure")


def _vrs_pressures(ship: Ship) -> Amounts:
    ship.work(vrs.bow_door_pressure)
    ship.work(vrs.inner_bow_door_pressure)
    return ship.amounts(bow_door="external_pressure", inner_internal="internal_pressure")


def _bki_visor(ship: Ship) -> Amounts:
    ship.work(bki.bow_door_pressure)
    ship.work(bki.bow_door_forces)
    ship.work(bki.visor_vertical_force)
    ship.work(bki.visor_closing_moment, lever_a=ship.front_lever, lever_b=ship.plan_lever, lever_c=ship.mass_lever)
    return ship.amounts("vertical_force", "closing_moment", "least_closing_moment", transverse_force="force_y")


def _vrs_visor(ship: Ship) -> Amounts:
    _vrs_pressures(ship)
    ship.work(vrs.visor_door_forces, front_area=ship.area_x, profile_area=ship.area_y, plan_area=ship.area_z)
    return {
        "vertical_force": ship.amount("vertical_force"),
        "transverse_force": ship.amount("transverse_force"),
        "closing_moment": Amount(ship.bow_force * ship.lock_lever, "kNm"),  # VRS gives it as a force at the bottom
    }


pressures = Comparison(
    "bow_doors.pressures",
    "Design pressures",
    bow_visor,
    {
        "bow_door": Measure("Bow door, from outside", "kN/m2"),
        "inner_external": Measure("Inner door, from outside", "kN/m2"),
        "inner_internal": Measure("Inner door, from inside", "kN/m2"),
    },
    {"bki": _bki_pressures, "vrs": _vrs_pressures},
    headings=HEADINGS,
    caution="Each book's hull pressure is a floor that you enter. It does not follow the length or the waters.",
)
visor = Comparison(
    "bow_doors.visor",
    "Forces on a visor",
    bow_visor,
    {
        "vertical_force": Measure("Upward force", "kN"),
        "transverse_force": Measure("Transverse force", "kN"),
        "closing_moment": Measure("Closing moment", "kNm", None),
        "least_closing_moment": Measure("Least closing moment allowed", "kNm"),
    },
    {"bki": _bki_visor, "vrs": _vrs_visor},
    headings=HEADINGS,
    caution="These are totals for the door, before any load case. A negative moment opens the visor.",
)
