"""Sections 18.F to 18.H: loads on mooring and towing fittings and winches, and their layout."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    greatest,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    refuse,
    require,
    sin,
    step,
    verdict,
)
from shiprules.mechanics.constants import GRAVITY

from .ropes import DesignBreakingLoad

TurnAngle = Annotated[
    float,
    Number(
        "θ",
        "deg",
        "Change in the line's direction",
        least=0,
        most=360,
        usual=(10, 180),
        example=90,
        help="0 if it runs straight through, 180 if led back. Leave it out if the line ends on the fitting.",
    ),
]
RequestedWorkingLoad = Annotated[
    float,
    Number(
        "SWL_r",
        "t",
        "Safe working load requested",
        above=0,
        most=1000,
        usual=(5, 150),
        example=30,
        help="It counts only if above the rule's own.",
    ),
]
RequestedTowingLoad = Annotated[
    float,
    Number(
        "TOW_r",
        "t",
        "Safe towing load requested",
        above=0,
        most=1000,
        usual=(10, 200),
        example=60,
        help="It counts only if above the rule's own.",
    ),
]
Machine = Annotated[str, Choice("Machine", {"winch": "Mooring winch", "capstan": "Capstan"})]
BrakeLoad = Annotated[
    float,
    Number(
        "F_b",
        "kN",
        "Greatest brake holding load",
        above=0,
        most=10_000,
        usual=(30, 1200),
        example=200,
        help="Of a winch. Left out, it is 80 % of the breaking load.",
    ),
]
HaulingForce = Annotated[
    float,
    Number(
        "F_h",
        "kN",
        "Greatest hauling-in force",
        above=0,
        most=5000,
        usual=(10, 400),
        example=65,
        help="Needed for a capstan only.",
    ),
]
HaulingTension = Annotated[
    float,
    Number(
        "F_h",
        "kN",
        "Hauling tension at the power setting",
        above=0,
        most=5000,
        usual=(10, 400),
        example=65,
        help="On the first layer of the drum.",
    ),
]
TowingService = Annotated[
    str,
    Choice(
        "Towing service", {"normal": "Normal, in harbour", "other": "Other, or escort", "both": "Both"}, example="both"
    ),
]
TowingPull = Annotated[
    float,
    Number(
        "F_t",
        "kN",
        "Intended greatest towing load",
        above=0,
        most=10_000,
        usual=(50, 1200),
        example=300,
        help="Such as the tug's static bollard pull, as on the towing plan. Needed for normal towing.",
    ),
]
TowLineLoad = Annotated[
    float,
    Number(
        "MBL_SD",
        "kN",
        "Breaking load of the towline",
        above=0,
        most=10_000,
        usual=(98, 1471),
        example=559,
        help="From Table 18.2, with deck cargo in the numeral. Needed for other towing.",
    ),
]
BittDistance = Annotated[float, Number("s_b", "m", "From chock to bitts", least=0, most=200, usual=(1, 8), example=3)]
DrumDistance = Annotated[
    float,
    Number(
        "s_d",
        "m",
        "From chock to warping drum",
        least=0,
        most=500,
        usual=(3, 30),
        example=12,
        help="Along the path of the line.",
    ),
]


def _fitting_load(line_load: float, turn_angle: float | None) -> float:
    if turn_angle is None:
        load = line_load
    elif turn_angle < 180:
        load = 2 * line_load * sin(turn_angle / 2)
    else:
        load = 2 * line_load
    return step("fitting_load", "F_R", load, "kN", label="Resultant on the fitting")


@calculation("18.F.2.3", "18.F.1.2")
def mooring_fitting_load(
    *,
    breaking_load: DesignBreakingLoad,
    turn_angle: TurnAngle | None = None,
    requested_working_load: RequestedWorkingLoad | None = None,
) -> Result:
    """Design load under a mooring fitting, and its safe working load.

    For one line. The design load acts along the line; the resultant is of both its legs. A tonne is 9.81 kN.
    """
    basis = breaking_load
    if requested_working_load is not None:
        basis = at_least(breaking_load, GRAVITY * requested_working_load)
    basis = step("working_force", "F_SWL", basis, "kN", label="Safe working load as a force", clause="18.F.1.2")
    line = step("design_load", "F_D", 1.15 * basis, "kN", label="Design load on the line")
    fitting = _fitting_load(line, turn_angle)
    swl = step("safe_working_load", "SWL", basis / GRAVITY, "t", clause="18.F.1.2")
    return outputs(design_load=line, fitting_load=fitting, safe_working_load=swl)


@calculation("18.F.2.3")
def mooring_winch_support_load(
    *,
    machine: Machine,
    breaking_load: DesignBreakingLoad,
    brake_load: BrakeLoad | None = None,
    hauling_force: HaulingForce | None = None,
) -> Result:
    """Design load under a mooring winch or capstan."""
    if machine == "winch":
        force = 0.8 * breaking_load if brake_load is None else at_least(brake_load, 0.8 * breaking_load)
    elif hauling_force is None:
        refuse("hauling_force", "must be given for a capstan")
    else:
        force = hauling_force
    force = step("line_force", "F", force, "kN", label="Brake holding load, or a capstan's pull")
    return outputs(design_load=step("design_load", "F_D", 1.25 * force, "kN"))


@calculation(
    "18.G.1.1.1", "18.G.1.1", "18.G.1.2", "18.G.3", example={"towing_load": 300, "tow_line_breaking_load": 559}
)
def towing_fitting_load(
    *,
    towing_service: TowingService,
    towing_load: TowingPull | None = None,
    tow_line_breaking_load: TowLineLoad | None = None,
    turn_angle: TurnAngle | None = None,
    requested_towing_load: RequestedTowingLoad | None = None,
) -> Result:
    """Design load under a towing fitting, and its safe towing load.

    The selection load is the least for choosing a fitting from an industry standard. A higher safe towing load, if
    requested, raises the design load: by the relation for normal towing if that is the only service, and otherwise by
    the one for other towing. A tonne is 9.81 kN.
    """
    selection, design, safe = [], [], []
    if towing_service != "other":
        if towing_load is None:
            refuse("towing_load", "must be given for normal towing")
        reading("bki.safe_towing_load_divisor")
        selection.append(towing_load)
        design.append(step("normal_design_load", "F_Dn", 1.25 * towing_load, "kN"))
        safe.append(0.8 * design[-1] / 1.25)
    if towing_service != "normal":
        if tow_line_breaking_load is None:
            refuse("tow_line_breaking_load", "must be given for other towing")
        selection.append(tow_line_breaking_load)
        design.append(step("other_design_load", "F_Do", tow_line_breaking_load, "kN"))
        safe.append(0.8 * design[-1])
    chosen = step("selection_load", "F_sel", greatest(*selection), "kN", clause="18.G.1.1")
    if requested_towing_load is not None:
        requested = step("requested_force", "F_r", GRAVITY * requested_towing_load, "kN")
        if requested > greatest(*safe):
            notice("The selection load leaves out the request. A standard fitting must also be rated for that TOW.")
            if towing_service == "both":
                reading("bki.requested_towing_load_both")
        safe.append(requested)
        design.append(1.25 * requested / 0.8 if towing_service == "normal" else requested / 0.8)
    line = step("design_load", "F_D", greatest(*design), "kN", label="Design load on the line")
    fitting = _fitting_load(line, turn_angle)
    force = step(
        "safe_towing_force", "F_TOW", greatest(*safe), "kN", label="Safe towing load as a force", clause="18.G.1.2"
    )
    tow = step("safe_towing_load", "TOW", force / GRAVITY, "t", clause="18.G.1.2")
    return outputs(
        design_load=line, fitting_load=fitting, selection_load=chosen, safe_towing_force=force, safe_towing_load=tow
    )


@calculation("18.H.2")
def mooring_winch_tensions(*, breaking_load: DesignBreakingLoad, hauling_tension: HaulingTension) -> Result:
    """Brake, hauling and rendering tensions of a mooring winch.

    All on the first layer of the drum. The hauling range is for full power. The rendering range is for automatic
    control at the given setting, which may be lower.
    """
    require(hauling_tension < breaking_load, "hauling_tension", "must be below the breaking load of the line")
    return outputs(
        brake_holding_load=step("brake_holding_load", "F_b", 0.8 * breaking_load, "kN", clause="18.H.2.1"),
        least_hauling_tension=step("least_hauling_tension", "F_h,min", 2 * breaking_load / 9, "kN", clause="18.H.2.2"),
        greatest_hauling_tension=step(
            "greatest_hauling_tension", "F_h,max", breaking_load / 3, "kN", clause="18.H.2.2"
        ),
        least_rendering_tension=step(
            "least_rendering_tension", "F_r,min", 1.05 * hauling_tension, "kN", clause="18.H.2.3"
        ),
        greatest_rendering_tension=step(
            "greatest_rendering_tension", "F_r,max", 1.5 * hauling_tension, "kN", clause="18.H.2.3"
        ),
    )


@calculation("18.H.3")
def towing_layout_check(*, bitt_distance: BittDistance, drum_distance: DrumDistance) -> Result:
    """Recommended distances from a towing chock to its bitts and warping drum."""
    bitts = verdict("bitts_far_enough", not_below(bitt_distance, 2), clause="18.H.3.2")
    drum = verdict("drum_near_enough", not_above(drum_distance, 20), clause="18.H.3.2")
    return outputs(passes=verdict("passes", all_of(bitts, drum)), bitts_far_enough=bitts, drum_near_enough=drum)
