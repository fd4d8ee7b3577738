"""Sections 26.2.13 and 26.2.14: the extra radio and radar for Russian inland waterways."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    KeyTable,
    Number,
    Result,
    all_of,
    calculation,
    not_below,
    outputs,
    reading,
    step,
    verdict,
)
from shiprules.rs.s26_coastal_ships.quantities import EnginePower, Length, PassengerShip

from .quantities import GrossTonnage

Inland = Annotated[bool, Flag("Sails on the inland waterways of the Russian Federation", example=True)]
Target = Annotated[
    str,
    Choice(
        "Target",
        {
            "high_shore": "Shore 60 m high",
            "low_shore": "Shore 6 m high",
            "large_ship": "Ship of 5000 gross tonnage",
            "small_ship": "Ship of 20 gross tonnage",
            "buoy": "Buoy with 10 m² of reflecting surface",
        },
    ),
]
RangeScale = Annotated[
    float, Number("R", "m", "Range scale in use", least=400, most=200_000, usual=(400, 5000), example=3200)
]
Diameter = Annotated[
    float, Number("D", "mm", "Effective diameter of the display", above=0, most=2000, usual=(150, 400), example=270)
]
ScanRate = Annotated[float, Number("n", "rpm", "Scan rate", above=0, most=200, usual=(12, 48), example=24)]
WindSpeed = Annotated[
    float,
    Number("v", "m/s", "Relative wind in which the aerial still works", above=0, most=150, usual=(30, 70), example=51),
]
Offset = Annotated[
    float,
    Number("e", "mm", "Greatest offset of the origin from the centre", least=0, most=1000, usual=(0, 150), example=80),
]
Scales = Annotated[
    int, Count("n_s", "", "Range scales from 400 m to 5000 m", least=0, most=50, usual=(3, 10), example=6)
]
Rings = Annotated[int, Count("n_r", "", "Fixed range rings on each scale", least=0, most=50, usual=(2, 8), example=4)]

DATA = "rs/s26_coastal_ships/machinery"
DETECTION = KeyTable(f"{DATA}/table_26.2.14.2.1.csv", "26.2.14.2.1")
PERFORMANCE = KeyTable(f"{DATA}/table_26.2.14.2.2.csv", "Table 26.2.14.2.2")


@calculation("26.2.13.2", "26.2.13")
def coastal_inland_radio(
    *, length: Length, engine_power: EnginePower, passenger_ship: PassengerShip, inland_waterways: Inland = True
) -> Result:
    """Radio outfit that a sea coastal ship adds for Russian inland waterways.

    The numbers of VHF radiotelephone stations, beyond the seagoing outfit.
    """
    second = inland_waterways and (passenger_ship or length >= 25 or engine_power >= 367)
    return outputs(
        operational_stations=step("operational_stations", "", 1 if second else 0),
        main_stations=step("main_stations", "", 1 if inland_waterways else 0),
        portable_stations=step("portable_stations", "", 2 if inland_waterways else 0),
        public_address_required=step("public_address_required", "", inland_waterways),
    )


@calculation("26.2.14.2.1")
def coastal_radar_detection_range(*, target: Target) -> Result:
    """Range at which a sea coastal ship's river radar must show a target.

    With the aerial 10 m above the water, and the ship rolling or pitching up to 10°.
    """
    return outputs(detection_range=step("detection_range", "R", DETECTION.row(target)["range"], "km"))


def _limit(name: str, unit: str) -> float:
    limit: float = step(name, "", PERFORMANCE.row(name)["value"], unit)
    return limit


@calculation("Table 26.2.14.2.2", "26.2.14.2.3", "26.2.14")
def coastal_radar_accuracy(*, range_scale: RangeScale) -> Result:
    """Worst resolution and accuracy allowed of a sea coastal ship's river radar.

    With the aerial 7 m above the water. The marker error is that of the variable range marker.
    """
    if range_scale <= 1200:
        resolution = PERFORMANCE.row("short_scale_resolution")["value"]
    else:
        resolution = PERFORMANCE.row("long_scale_resolution")["value"] / 100 * range_scale
    resolution = step("range_resolution", "δR", resolution, "m")
    if range_scale > 2000:
        reading("rs.coastal_radar_marker_scale")
    marker = step("marker_error", "ΔR", 10 if range_scale <= 2000 else 0.008 * range_scale, "m", clause="26.2.14.2.3")
    return outputs(
        range_resolution=resolution,
        marker_error=marker,
        minimum_range=_limit("minimum_range", "m"),
        range_accuracy=_limit("range_accuracy", "m"),
        bearing_resolution=_limit("bearing_resolution", "deg"),
        bearing_accuracy=_limit("bearing_accuracy", "deg"),
        course_accuracy=_limit("course_accuracy", "deg"),
    )


@calculation("26.2.14.2.3", "26.2.14.2.6", "26.2.14.2.7", "26.2.14")
def coastal_radar_check(
    *,
    gross_tonnage: GrossTonnage,
    display_diameter: Diameter,
    range_scales: Scales,
    range_rings: Rings,
    origin_offset: Offset,
    scan_rate: ScanRate,
    wind_speed: WindSpeed,
) -> Result:
    """Display and aerial of a sea coastal ship's river radar.

    No diameter is laid down below 300 gross tonnage, and the required one is then given as 0.
    """
    diameter = 250 if gross_tonnage >= 1600 else 180 if gross_tonnage >= 300 else 0
    required = step("required_diameter", "D_min", diameter, "mm")
    offset = step("required_offset", "e_min", 0.5 * (display_diameter / 2), "mm", clause="26.2.14.2.7")
    display = verdict(
        "display_passes",
        all_of(
            not_below(display_diameter, required),
            not_below(range_scales, 6),
            not_below(range_rings, 4),
            not_below(origin_offset, offset),
        ),
    )
    aerial = verdict("aerial_passes", all_of(not_below(scan_rate, 18), not_below(wind_speed, 50)), clause="26.2.14.2.6")
    return outputs(
        passes=verdict("passes", all_of(display, aerial)),
        required_diameter=required,
        required_offset=offset,
        display_passes=display,
        aerial_passes=aerial,
    )
