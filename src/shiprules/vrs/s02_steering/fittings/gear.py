"""Sections 2.9 and 2.11: steering gear, and the design speed of Baltic ice classes."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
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
    step,
    verdict,
)
from shiprules.vrs.quantities import FishingVessel, Speed
from shiprules.vrs.s02_steering.rudders.rudder_forces import BALTIC_SPEEDS

from .common import YIELD_HELP, StockTensile, StockYield, counted_yield

MainTime = Annotated[
    float,
    Number(
        "t_m",
        "s",
        "Main gear: time from 35° to 30° on the other side",
        above=0,
        most=600,
        usual=(10, 40),
        example=26,
        help="At the deepest draught and greatest service speed.",
    ),
]
AuxiliaryTime = Annotated[
    float,
    Number(
        "t_a",
        "s",
        "Auxiliary gear: time from 15° to 15° on the other side",
        above=0,
        most=600,
        usual=(20, 90),
        example=50,
        help="Leave it out if there is no auxiliary gear.",
    ),
]
ChangeOverTime = Annotated[
    float,
    Number(
        "t_c",
        "s",
        "Time for the second control or hand drive to take over by itself",
        least=0,
        most=600,
        usual=(1, 10),
        example=3,
        help="Leave it out if the helmsman changes over, in one operation.",
    ),
]
HeadDiameter = Annotated[
    float,
    Number(
        "d_0",
        "cm",
        "Required diameter of the rudder head",
        above=0,
        most=200,
        usual=(5, 60),
        example=27,
        help="By 2.3.1, without any strengthening for ice.",
    ),
]
ActualHead = Annotated[
    float, Number("d", "cm", "Actual diameter of the rudder head", above=0, most=200, usual=(5, 60), example=28)
]
GrossTonnage = Annotated[
    float, Number("GT", "", "Gross tonnage", above=0, most=500_000, usual=(100, 100_000), example=8500)
]
HardOver = Annotated[
    float, Number("α", "deg", "Hard-over angle set in the control system", above=0, most=90, usual=(30, 45), example=35)
]
StopYield = Annotated[
    float,
    Number(
        "R_eH",
        "MPa",
        "Upper yield strength of the stops",
        least=50,
        most=1200,
        usual=(200, 390),
        example=235,
        help=YIELD_HELP,
    ),
]
StopTensile = Annotated[
    float, Number("R_m(s)", "MPa", "Tensile strength of the stops", least=100, most=2000, usual=(400, 650), example=400)
]
RudderAngle = Annotated[
    float, Number("δ", "deg", "Actual rudder angle, to either side", least=0, most=35, usual=(0, 35), example=20)
]
IndicatorError = Annotated[
    float,
    Number(
        "Δδ",
        "deg",
        "Difference between indicated and actual angle, without its sign",
        least=0,
        most=90,
        usual=(0, 4),
        example=1.5,
    ),
]
PowerUnits = Annotated[int, Count("n", "", "Power units of the main gear", least=1, most=8, usual=(1, 4), example=2)]
SteeringShip = Annotated[
    str,
    Choice(
        "Ship type",
        {
            "cargo": "Other cargo ship, or special purpose ship with up to 240 persons",
            "tanker": "Oil, gas or chemical tanker, or combination carrier",
            "passenger": "Passenger ship, or special purpose ship with over 240 persons",
            "nuclear": "Nuclear ship",
        },
    ),
]
AllUnits = Annotated[bool, Flag("Meets 2.9.2 with all power units running", example=True)]
OneOut = Annotated[bool, Flag("Meets 2.9.2 with any one power unit stopped")]
Isolation = Annotated[bool, Flag("A single failure in the piping or a power unit can be isolated", example=True)]
SelfPropelled = Annotated[bool, Flag("Self-propelled", example=True)]
BalticClass = Annotated[str, Choice("Baltic ice class", {name: name for name in BALTIC_SPEEDS})]


@calculation("2.9.2", "2.9.3", "2.9.18", "2.9")
def steering_gear_trial(
    *,
    speed: Speed,
    main_time: MainTime,
    auxiliary_time: AuxiliaryTime | None = None,
    change_over_time: ChangeOverTime | None = None,
) -> Result:
    """Check of the steering gear's times, and the speed at which to try the auxiliary gear."""
    trial = step("auxiliary_trial_speed", "v_a", greatest(speed / 2, 7), "kn", clause="2.9.3")
    met = [verdict("main_gear_passes", not_above(main_time, 28))]
    if auxiliary_time is not None:
        met.append(verdict("auxiliary_gear_passes", not_above(auxiliary_time, 60), clause="2.9.3"))
    if change_over_time is not None:
        met.append(verdict("change_over_passes", not_above(change_over_time, 5), clause="2.9.18"))
    return outputs(auxiliary_trial_speed=trial, passes=verdict("passes", all_of(*met)))


@calculation("2.9.4", "2.9.5", "2.9.13", "2.9")
def steering_gear_redundancy(
    *,
    ship_type: SteeringShip,
    gross_tonnage: GrossTonnage,
    power_units: PowerUnits,
    meets_with_all_units: AllUnits,
    meets_with_one_unit_out: OneOut,
    failure_isolated: Isolation,
) -> Result:
    """Whether a ship needs twin power units, an auxiliary gear and a second control system.

    Two control systems go with a main gear arranged to 2.9.4 or 2.9.5. Where twin units are not compulsory, the
    Register may waive the second for a hydraulic telemotor. It passes unless twin units are compulsory and the
    gear falls short of 2.9.5.
    """
    if ship_type == "nuclear":
        twin = True
    else:
        twin = not_below(gross_tonnage, 10_000 if ship_type == "tanker" else 70_000)
    twin = step("twin_units_required", "", twin)
    capable = meets_with_one_unit_out or (meets_with_all_units and ship_type in ("cargo", "tanker"))
    duplicated = bool(power_units >= 2 and capable and failure_isolated)
    auxiliary = step("auxiliary_gear_required", "", not duplicated, clause="2.9.5")
    controls = step(
        "control_systems",
        "",
        2 if twin or duplicated else 1,
        label="Main gear control systems on the bridge",
        clause="2.9.13",
    )
    return outputs(
        twin_units_required=twin,
        auxiliary_gear_required=auxiliary,
        control_systems=controls,
        passes=verdict("passes", duplicated or not twin),
    )


@calculation("2.9.6", "2.9.7", "2.9.8", "2.9")
def steering_gear_power(*, head_diameter: HeadDiameter) -> Result:
    """Which steering gears must be driven by power, and whether an additional electrical source is needed."""
    return outputs(
        main_power_required=step("main_power_required", "", head_diameter > 12, clause="2.9.7"),
        auxiliary_power_required=step("auxiliary_power_required", "", head_diameter > 23, clause="2.9.8"),
        additional_source_required=step("additional_source_required", "", head_diameter > 23),
    )


@calculation("2.9.10", "2.9.14", "2.9")
def auxiliary_steering_concessions(
    *, gross_tonnage: GrossTonnage, self_propelled: SelfPropelled, fishing_vessel: FishingVessel
) -> Result:
    """Whether a tackle may be the auxiliary gear, and whether that gear needs control in the steering compartment."""
    tackle = step("tackle_allowed", "", gross_tonnage < 500 if self_propelled else True)
    local = step("local_control_required", "", False if fishing_vessel else gross_tonnage >= 500, clause="2.9.14")
    return outputs(tackle_allowed=tackle, local_control_required=local)


@calculation("2.9.11")
def rudder_stop_design(
    *,
    hard_over_angle: HardOver,
    actual_head_diameter: ActualHead,
    stock_yield_strength: StockYield,
    stock_tensile_strength: StockTensile,
    stop_yield_strength: StopYield,
    stop_tensile_strength: StopTensile,
) -> Result:
    """Design torque, allowable stress and angle of the rudder stops."""
    if hard_over_angle > 35:
        notice("A hard-over angle above 35° needs the designer's technical justification.")
    r_eh = counted_yield("stock_design_yield", "R_1", stock_yield_strength, stock_tensile_strength)
    if r_eh < stock_yield_strength:
        notice("The cap of 2.1.6 lowers this torque: the stock can pass more to the stops before it yields.")
    torque = step("stop_torque", "M_ult", 1.135 * r_eh * actual_head_diameter**3 * 1e-4, "kNm")
    stress = 0.95 * counted_yield("stop_design_yield", "R_s", stop_yield_strength, stop_tensile_strength)
    return outputs(
        stop_torque=torque,
        allowable_stress=step("allowable_stress", "σ", stress, "MPa"),
        least_stop_angle=step("least_stop_angle", "β_min", hard_over_angle + 1, "deg"),
        greatest_stop_angle=step("greatest_stop_angle", "β_max", hard_over_angle + 1.5, "deg"),
    )


@calculation("2.9.15", "2.9")
def rudder_indicator_tolerance(*, rudder_angle: RudderAngle, indicator_error: IndicatorError) -> Result:
    """Greatest error of a rudder angle indicator.

    At exactly 5°, which lies in both of the rule's ranges, the tighter limit is used.
    """
    if rudder_angle <= 0:
        allowed = 1.0
    else:
        allowed = 1.5 if rudder_angle <= 5 else 2.5
    allowed = step("allowable_error", "", allowed, "deg")
    return outputs(allowable_error=allowed, passes=verdict("passes", not_above(indicator_error, allowed)))


@calculation("2.11", example={"ice_class": "IA"})
def baltic_steering_requirements(*, speed: Speed, ice_class: BalticClass) -> Result:
    """Design speed for the rudder and steering gear of a Baltic ice class, and whether it needs an ice knife."""
    lowest = step("least_speed", "v_min", BALTIC_SPEEDS[ice_class], "kn")
    design = step("design_speed", "v_d", at_least(speed, lowest), "kn")
    knife = step("ice_knife_required", "", ice_class in ("IA Super", "IA"), label="Ice knife or equivalent required")
    return outputs(design_speed=design, ice_knife_required=knife)
