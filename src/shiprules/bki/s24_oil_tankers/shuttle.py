"""Section 24.L: tankers in shuttle service."""

from typing import Annotated

from shiprules.bki.quantities import MaterialFactor
from shiprules.core import (
    BandTable,
    Flag,
    Number,
    Result,
    all_of,
    calculation,
    not_above,
    not_below,
    outputs,
    step,
    verdict,
)
from shiprules.mechanics.stresses import von_mises

from .quantities import Deadweight, NormalStress, ShearStress

FiniteElements = Annotated[bool, Flag("The stresses come from a finite element analysis")]
WinchPull = Annotated[
    float,
    Number(
        "F_w",
        "kN",
        "Force of the winch or capstan at its greatest lift",
        above=0,
        most=5000,
        usual=(147, 600),
        example=200,
    ),
]
StopperDistance = Annotated[
    float,
    Number("d_s", "m", "Distance of the stopper inboard of the fairlead", above=0, most=30, usual=(2, 5), example=3.2),
]
FairleadWidth = Annotated[
    float, Number("b", "mm", "Width of the fairlead's opening", above=0, most=3000, usual=(400, 900), example=600)
]
FairleadHeight = Annotated[
    float, Number("h", "mm", "Height of the fairlead's opening", above=0, most=3000, usual=(300, 700), example=450)
]
FairleadOffset = Annotated[
    float,
    Number(
        "y",
        "m",
        "Distance of each of two fairleads from the centreline",
        above=0,
        most=30,
        usual=(0.5, 2),
        example=1.2,
        help="Leave it out for a single fairlead.",
    ),
]
WinchLift = Annotated[
    float, Number("m_w", "t", "Lifting capacity of the winch or capstan", above=0, most=500, usual=(10, 60), example=20)
]
DrumCapacity = Annotated[
    float,
    Number(
        "ℓ_r",
        "m",
        "Length of 80 mm rope that the storage drum holds",
        above=0,
        most=2000,
        usual=(100, 250),
        example=160,
        help="Leave it out if no drum stows the pick-up rope.",
    ),
]
SprayArea = Annotated[
    float,
    Number(
        "A",
        "m2",
        "Area of the chain stoppers and bow loading connection",
        above=0,
        most=2000,
        usual=(20, 200),
        example=60,
    ),
]
RoomVolume = Annotated[
    float,
    Number(
        "V",
        "m3",
        "Volume of the turret room or enclosed bow loading space",
        above=0,
        most=50_000,
        usual=(50, 2000),
        example=400,
    ),
]
VentHeight = Annotated[
    float,
    Number(
        "h_v",
        "m",
        "Height of the lowest inlet or outlet above the cargo tank deck",
        least=0,
        most=50,
        usual=(1, 6),
        example=3.2,
    ),
]
VentDistance = Annotated[
    float,
    Number(
        "d_v",
        "m",
        "Least horizontal distance from an inlet or outlet to a safe space",
        least=0,
        most=500,
        usual=(5, 30),
        example=12,
    ),
]
GasAlarm = Annotated[
    float,
    Number(
        "c",
        "%",
        "Gas alarm setting, as a share of the lower explosive limit",
        above=0,
        most=100,
        usual=(5, 30),
        example=10,
    ),
]
FromConnection = Annotated[
    float, Number("d", "m", "Distance from the bow loading connection", least=0, most=500, usual=(1, 20), example=11)
]

MOORING = BandTable("bki/s24_oil_tankers/table_24.2.csv", "Table 24.2", includes="upper")


@calculation("Table 24.2", "24.L.2.1.1.4", example={"deadweight": 120_000})
def shuttle_tanker_bow_mooring(*, deadweight: Deadweight) -> Result:
    """Bow stoppers and fairleads for a single point mooring, and the design force on each one's support.

    The number of fairleads is a recommendation. The stopper must not yield below the design force.
    """
    row = MOORING.row(deadweight)
    swl = step("safe_working_load", "SWL", row["safe_working_load"], "kN")
    return outputs(
        safe_working_load=swl,
        design_force=step("design_force", "F", 2 * swl, "kN", clause="24.L.2.1.1.4"),
        stoppers=step("stoppers", "n_s", row["stoppers"]),
        fairleads=step("fairleads", "n_f", row["fairleads"]),
        chain_size=step("chain_size", "d", row["chain_size"], "mm"),
    )


@calculation("24.L.2.1.1.4")
def shuttle_tanker_support_check(
    *,
    normal_stress: NormalStress,
    shear_stress: ShearStress,
    material_factor: MaterialFactor,
    finite_elements: FiniteElements = False,
) -> Result:
    """Check of the structure under a bow stopper, fairlead or pedestal roller at its design force.

    A finite element analysis is judged on the equivalent stress alone.
    """
    sigma_v = step("equivalent_stress", "σ_v", von_mises(normal_stress, shear_stress), "N/mm2")
    limit = step(
        "permissible_equivalent_stress", "σ_v,perm", (230 if finite_elements else 220) / material_factor, "N/mm2"
    )
    if finite_elements:
        met = not_above(sigma_v, limit)
    else:
        normal = step("permissible_normal_stress", "σ_perm", 200 / material_factor, "N/mm2")
        shear = step("permissible_shear_stress", "τ_perm", 120 / material_factor, "N/mm2")
        met = all_of(not_above(abs(normal_stress), normal), not_above(shear_stress, shear), not_above(sigma_v, limit))
    return outputs(passes=verdict("passes", met), equivalent_stress=sigma_v, permissible_equivalent_stress=limit)


@calculation("24.L.2.1.1.10")
def shuttle_tanker_roller_force(*, winch_force: WinchPull) -> Result:
    """Design force for the structure under a pedestal roller."""
    return outputs(design_force=step("design_force", "F", 1.25 * winch_force, "kN"))


@calculation("24.L.2", "24.L.2.1.1")
def shuttle_tanker_mooring_layout(
    *,
    stopper_distance: StopperDistance,
    fairlead_width: FairleadWidth,
    fairlead_height: FairleadHeight,
    winch_capacity: WinchLift,
    fairlead_offset: FairleadOffset | None = None,
    drum_capacity: DrumCapacity | None = None,
) -> Result:
    """Check of the position and size of the bow mooring gear."""
    stopper = verdict(
        "stopper_passes",
        all_of(not_below(stopper_distance, 2.7), not_above(stopper_distance, 3.7)),
        clause="24.L.2.1.1.3",
    )
    offset = [] if fairlead_offset is None else [not_below(fairlead_offset, 1.0), not_above(fairlead_offset, 1.5)]
    fairlead = verdict(
        "fairlead_passes",
        all_of(not_below(fairlead_width, 600), not_below(fairlead_height, 450), *offset),
        clause="24.L.2.1.1.6",
    )
    drum = [] if drum_capacity is None else [not_below(drum_capacity, 150)]
    winch = verdict("winch_passes", all_of(not_below(winch_capacity, 15), *drum), clause="24.L.2.1.1.8")
    return outputs(
        passes=verdict("passes", all_of(stopper, fairlead, winch)),
        stopper_passes=stopper,
        fairlead_passes=fairlead,
        winch_passes=winch,
    )


@calculation("24.L.2", "24.L.2.1.3.2")
def shuttle_tanker_water_spray(*, area: SprayArea) -> Result:
    """Capacity of the fixed water spray at the bow."""
    return outputs(spray_capacity=step("spray_capacity", "Q", 10 * area, "l/min", clause="24.L.2.1.3.2"))


@calculation("24.L.2", "24.L.2.3.4")
def shuttle_tanker_ventilation(*, volume: RoomVolume) -> Result:
    """Least extraction from a turret room or a fully enclosed bow loading space."""
    return outputs(air_flow=step("air_flow", "Q", 20 * volume, "m3/h"))


@calculation("24.L.2")
def shuttle_tanker_turret_room(
    *, vent_height: VentHeight, vent_distance: VentDistance, alarm_setting: GasAlarm
) -> Result:
    """Check of the ventilation openings and gas alarm of a submerged turret loading room."""
    return outputs(
        passes=verdict(
            "passes", all_of(not_below(vent_height, 3.0), not_below(vent_distance, 10), not_above(alarm_setting, 10))
        )
    )


@calculation("24.L.2", "24.L.2.1.4")
def shuttle_tanker_bow_clearance(*, distance: FromConnection) -> Result:
    """What may stand at a given distance from the bow loading connection.

    An opening to a gas safe space must also face away. Any other hazardous area needs certified equipment too.
    """
    return outputs(
        opening_allowed=step("opening_allowed", "", not_below(distance, 10), clause="24.L.2.3.3"),
        certified_equipment_required=step(
            "certified_equipment_required", "", not_above(distance, 3.0), clause="24.L.2.1.4"
        ),
    )
