"""Sections 17.9, 17.10 and 17.14: processing, storage and installation."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Items,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    greatest,
    not_above,
    not_below,
    outputs,
    step,
    total,
    verdict,
)

from .completeness import Length

Peaks = Annotated[
    list[float],
    Items(
        Number(
            "x",
            "",
            "Peak",
            least=-1e9,
            most=1e9,
            usual=(-200, 200),
            example=120,
            help="With its sign, in the unit of the monitored parameter.",
        ),
        group="peak",
        example=[118, -131, 124, -109, 127],
        fewest=1,
    ),
]
Permissible = Annotated[
    float,
    Number(
        "x_max",
        "",
        "Maximum permissible value",
        above=0,
        most=1e9,
        usual=(100, 300),
        example=175,
        help="In the unit of the peaks.",
    ),
]
ReferenceStress = Annotated[
    float,
    Number(
        "σ_ref",
        "MPa",
        "Reference stress",
        least=-1000,
        most=1000,
        usual=(-200, 200),
        example=72,
        help="From the system's documents, for the loading case of the test.",
    ),
]
ShownStress = Annotated[
    float, Number("σ", "MPa", "Stress that the system gives", least=-1000, most=1000, usual=(-200, 200), example=80)
]
Parameter = Annotated[
    str,
    Choice(
        "Parameter",
        {
            "metacentric_height": "Transverse metacentric height",
            "vertical_centre": "Vertical centre of gravity",
            "longitudinal_centre": "Longitudinal centre of gravity",
            "transverse_centre": "Transverse centre of gravity",
        },
    ),
]
Breadth = Annotated[float, Number("B", "m", "Breadth", above=0, most=100, usual=(8, 60), example=32.2)]
Reference = Annotated[
    float,
    Number(
        "x_ref",
        "m",
        "Reference value",
        least=-500,
        most=500,
        usual=(0, 20),
        example=1.4,
        help="From the approved Stability Booklet.",
    ),
]
Shown = Annotated[
    float, Number("x", "m", "Value that the system gives", least=-500, most=500, usual=(0, 20), example=1.44)
]
Voyage = Annotated[float, Number("t_v", "days", "Scheduled voyage", above=0, most=1000, usual=(5, 90), example=42)]
Period = Annotated[
    float, Number("t_p", "min", "Period of the tabulated results", above=0, most=1440, usual=(5, 60), example=30)
]
Update = Annotated[
    float, Number("t_u", "s", "Time to update the hazard level", above=0, most=3600, usual=(1, 20), example=5)
]
Diagonal = Annotated[float, Number("D", "in", "Display diagonal", above=0, most=200, usual=(15, 32), example=24)]
ChannelMismatch = Annotated[
    float, Number("Δt_m", "s", "Timing mismatch of measurements", least=0, most=10, usual=(0, 0.003), example=0.0005)
]
ComputingMismatch = Annotated[
    float, Number("Δt_c", "s", "Timing mismatch of computing", least=0, most=10, usual=(0, 0.03), example=0.005)
]
Gap = Annotated[
    float, Number("g", "mm", "Gap between strain sensor and pad", least=0, most=10, usual=(0, 0.3), example=0.05)
]
Months = Annotated[
    float,
    Number("t", "months", "Interval between checks of the calibration", above=0, most=240, usual=(3, 24), example=12),
]


@calculation("17.9.10")
def monitoring_hazard_level(*, peaks: Peaks, permissible_value: Permissible) -> Result:
    """Hazard level from the peaks of one period: healthy, pre_hazard, hazard or emergency."""
    mean = step(
        "mean_peak", "x_m", total([abs(peak) for peak in peaks]) / len(peaks), label="Mean of the absolute peaks"
    )
    utilisation = step("utilisation", "u", 100 * mean / permissible_value, "%")
    if not_below(utilisation, 100):
        level = "emergency"
    elif not_below(utilisation, 80):
        level = "hazard"
    elif not_below(utilisation, 60):
        level = "pre_hazard"
    else:
        level = "healthy"
    return outputs(utilisation=utilisation, hazard_level=step("hazard_level", "", level))


@calculation("17.9.9.1")
def monitoring_stress_deviation(*, reference_stress: ReferenceStress, monitored_stress: ShownStress) -> Result:
    """Acceptance test of the bending stress that the system gives.

    Deviations are absolute.
    """
    allowed = step("permissible_deviation", "Δ_max", greatest(0.1 * abs(reference_stress), 10), "MPa")
    deviation = step("deviation", "Δ", abs(monitored_stress - reference_stress), "MPa")
    return outputs(
        permissible_deviation=allowed, deviation=deviation, passes=verdict("passes", not_above(deviation, allowed))
    )


@calculation("17.9.9.2")
def monitoring_stability_deviation(
    *, parameter: Parameter, length: Length, breadth: Breadth, reference_value: Reference, monitored_value: Shown
) -> Result:
    """Acceptance test of a centre of gravity or metacentric height.

    Deviations are absolute.
    """
    if parameter == "longitudinal_centre":
        allowed = greatest(0.01 * length, 0.5)
    elif parameter == "transverse_centre":
        allowed = greatest(0.005 * breadth, 0.05)
    else:
        allowed = greatest(0.01 * abs(reference_value), 0.05)
    allowed = step("permissible_deviation", "Δ_max", allowed, "m")
    deviation = step("deviation", "Δ", abs(monitored_value - reference_value), "m")
    return outputs(
        permissible_deviation=allowed, deviation=deviation, passes=verdict("passes", not_above(deviation, allowed))
    )


@calculation("17.9", "17.9.5", "17.9.11", "17.10.2.2", "17.10.4.4")
def monitoring_workstation(
    *,
    processing_period: Period,
    update_time: Update,
    display_diagonal: Diagonal,
    measurement_mismatch: ChannelMismatch,
    computing_mismatch: ComputingMismatch,
) -> Result:
    """Processing times, display size and synchronisation of the bridge workstation."""
    period = verdict(
        "period_passes", all_of(not_below(processing_period, 30), not_above(processing_period, 30)), clause="17.9.5"
    )
    update = verdict("update_passes", not_above(update_time, 10), clause="17.9.11")
    display = verdict("display_passes", not_below(display_diagonal, 23), clause="17.10.2.2")
    timing = verdict(
        "synchronisation_passes",
        all_of(not_above(measurement_mismatch, 0.001), not_above(computing_mismatch, 0.01)),
        clause="17.10.4.4",
    )
    return outputs(
        passes=verdict("passes", all_of(period, update, display, timing)),
        period_passes=period,
        update_passes=update,
        display_passes=display,
        synchronisation_passes=timing,
    )


@calculation("17.10.3.3", "17.10", "17.10.3.4")
def monitoring_data_retention(*, voyage_duration: Voyage) -> Result:
    """Least times for which monitoring data are kept."""
    continuous = step("continuous_recording", "", 24, "h")
    aboard = step("retention_on_board", "t_b", at_least(voyage_duration, 30), "days")
    ashore = step("retention_ashore", "", 1, "year", clause="17.10.3.4")
    return outputs(retention_on_board=aboard, continuous_recording=continuous, retention_ashore=ashore)


@calculation("17.14", "17.14.3", "17.14.8.3")
def monitoring_sensor_installation(*, mounting_gap: Gap, calibration_interval: Months) -> Result:
    """Seating of a strain sensor, and the interval of recalibration where that is needed."""
    gap = verdict("gap_passes", not_above(mounting_gap, 0.1), clause="17.14.3")
    interval = verdict("interval_passes", not_above(calibration_interval, 12), clause="17.14.8.3")
    return outputs(gap_passes=gap, interval_passes=interval)
