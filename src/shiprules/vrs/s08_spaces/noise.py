"""Section 8.9: noise."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    all_of,
    any_of,
    calculation,
    log10,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    sqrt,
    step,
    verdict,
)
from shiprules.mechanics.constants import GRAVITY
from shiprules.vrs.quantities import NavigationArea, PassengerShip, Speed

from .quantities import COASTAL_MARKS, GrossTonnage

Contract = Annotated[
    str,
    Choice(
        "Building contract",
        {
            "from_july_2014": "Placed on or after 1 July 2014",
            "before_july_2014": "Placed before 1 July 2014",
            "none": "No contract",
        },
    ),
]
KeelLaid = Annotated[
    str,
    Choice(
        "Keel laid",
        {
            "from_2018": "2018 or later",
            "2015_to_2017": "2015 to 2017",
            "2009_to_2014": "2009 to 2014",
            "before_2009": "Before 2009",
        },
    ),
]
LateDelivery = Annotated[bool, Flag("Delivered on or after 1 July 2018", example=True)]
ExemptType = Annotated[
    bool,
    Flag(
        "Of a type that 8.9.3 exempts",
        help="Dynamically supported and high-speed craft, non-trading yachts, fishing vessels, "
        "floating cranes, offshore units, dredgers, piling, pipe-laying and other technical ships, "
        "and ships without propulsion.",
    ),
]
WaterlineLength = Annotated[
    float, Number("L", "m", "Waterline length", above=0, most=500, usual=(10, 150), example=118)
]
Lifted = Annotated[bool, Flag("In some mode, much of the weight is borne by other than buoyancy")]
SoundPressure = Annotated[
    float,
    Number(
        "p", "Pa", "Sound pressure", above=0, most=100_000, usual=(0.002, 10), example=0.2, help="Root mean square."
    ),
]
NoiseLevel = Annotated[
    float, Number("L_A", "dB(A)", "Measured noise level", least=0, most=200, usual=(40, 120), example=58)
]
UnderWay = Annotated[bool, Flag("Under way, not at a berth", example=True)]
NoisySpace = Annotated[
    str,
    Choice(
        "Space",
        {
            "machinery_space": "Machinery space",
            "machinery_control": "Machinery control station",
            "workshop": "Workshop outside the machinery spaces",
            "other_work_space": "Other working place, open decks included",
            "bridge": "Bridge or chart room",
            "radio_room": "Radio room, equipment on but silent",
            "radar_room": "Radar room",
            "cabin_or_hospital": "Cabin or hospital",
            "messroom": "Mess room",
            "recreation_room": "Recreation room",
            "open_recreation": "Open recreation area",
            "office": "Office",
            "galley": "Galley, food machines stopped",
            "pantry": "Servery or pantry",
            "unattended": "Normally unattended space",
        },
        example="cabin_or_hospital",
    ),
]

NOISE_LIMITS = KeyTable("vrs/s08_spaces/table_8.9.9.2.csv", "Table 8.9.9.2")


@calculation("8.9", "8.9.2", "8.9.3")
def noise_code_application(
    *,
    gross_tonnage: GrossTonnage,
    contract: Contract,
    keel_laid: KeelLaid,
    delivered_from_july_2018: LateDelivery,
    passenger_ship: PassengerShip,
    navigation_area: NavigationArea,
    exempt_type: ExemptType = False,
) -> Result:
    """Which noise requirements apply to a ship.

    The code applies to the new ships of 8.9.2.1. The machinery measures are those of 8.9.2.2, for ships delivered
    before July 2018. Neither applies below 1600 gross tonnage or to an exempt type.
    """
    within = step("within_scope", "", all_of(not_below(gross_tonnage, 1600), not exempt_type), clause="8.9.2")
    coastal = passenger_ship and navigation_area in COASTAL_MARKS and keel_laid == "from_2018"
    if coastal:
        reading("vrs.noise_coastal_passenger_ships")
    coastal = step("new_coastal_passenger_ship", "", coastal, clause="8.9.2.1")
    by_start = contract == "from_july_2014" or (contract == "none" and keel_laid in ("2015_to_2017", "from_2018"))
    by_start = step("new_by_contract_or_keel", "", by_start, clause="8.9.2.1")
    code = step(
        "code_applies", "", all_of(within, any_of(by_start, delivered_from_july_2018, coastal)), clause="8.9.2.1"
    )
    older = step(
        "begun_2009_to_2014", "", contract != "from_july_2014" and keel_laid == "2009_to_2014", clause="8.9.2.2"
    )
    measures = step(
        "machinery_measures_apply",
        "",
        all_of(within, not delivered_from_july_2018, any_of(older, coastal)),
        clause="8.9.2.2",
    )
    return outputs(code_applies=code, machinery_measures_apply=measures)


@calculation("8.9.3")
def dynamically_supported_craft_test(
    *, speed: Speed, waterline_length: WaterlineLength, dynamic_lift: Lifted = False
) -> Result:
    """Whether a craft counts as dynamically supported, and so is exempt from the noise code."""
    v = step("speed_in_metres", "V", speed * 1852 / 3600, "m/s", label="Greatest speed")
    froude = step("froude_number", "Fr", v / sqrt(GRAVITY * waterline_length))
    supported = step("dynamically_supported", "", any_of(dynamic_lift, not_below(froude, 0.9)))
    return outputs(froude_number=froude, dynamically_supported=supported)


@calculation("8.9.6")
def sound_pressure_level(*, sound_pressure: SoundPressure) -> Result:
    """Sound pressure level, without frequency weighting."""
    require(sound_pressure >= 1e-9, "sound_pressure", "must be at least 1e-9 Pa to be a measurable sound")
    p_0 = step("reference_pressure", "p_0", 20e-6, "Pa")
    return outputs(level=step("level", "L_p", 10 * log10((sound_pressure / p_0) ** 2), "dB"))


@calculation("8.9.7")
def external_noise_check(*, under_way: UnderWay, noise_level: NoiseLevel) -> Result:
    """Noise of the ship at 25 m from her side.

    Cargo handling at a berth, wind, waves, ice, alarms and loudspeakers are left out of the measurement.
    """
    limit = step("limit", "L_max", 75.0 if under_way else 65.0, "dB(A)")
    return outputs(limit=limit, passes=verdict("passes", not_above(noise_level, limit)))


@calculation("Table 8.9.9.2", "8.9.8.2")
def space_noise_check(*, space: NoisySpace, gross_tonnage: GrossTonnage, noise_level: NoiseLevel) -> Result:
    """Noise limit of a crew space, and whether its entrances need a warning notice.

    Passenger spaces follow the flag state's sanitary standards instead.
    """
    require(gross_tonnage >= 1600, "gross_tonnage", "must be at least 1600, where the table begins")
    column = "from_10000" if gross_tonnage >= 10_000 else "from_1600"
    limit = step("limit", "L_max", NOISE_LIMITS.row(space)[column], "dB(A)")
    passes = verdict("passes", not_above(noise_level, limit))
    warning = step("warning_required", "", noise_level > 85, clause="8.9.8.2")
    return outputs(limit=limit, passes=passes, warning_required=warning)
