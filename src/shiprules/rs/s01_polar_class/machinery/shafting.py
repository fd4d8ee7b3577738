"""Clauses 1.3.6.5.1 to 1.3.6.5.4: shafts and their connections."""

from typing import Annotated

from shiprules.core import (
    PI,
    Choice,
    Flag,
    Number,
    Result,
    at_least,
    calculation,
    cbrt,
    interpolate,
    not_below,
    notice,
    outputs,
    reading,
    sqrt,
    step,
    verdict,
)
from shiprules.rs.quantities import positive

from .hub import tightening_factor
from .quantities import (
    BoltCount,
    Diameter,
    FailureLoad,
    PeakTorque,
    PinCount,
    PitchCircle,
    ProvenTightening,
    Tightening,
    Yield,
)

Fit = Annotated[
    str,
    Choice(
        "Fit",
        {
            "propeller": "Propeller on its shaft",
            "coupling": "Shrink fit coupling",
            "gear_wheel": "Gear wheel on its shaft",
        },
    ),
]
Surfaces = Annotated[str, Choice("Surfaces", {"steel_bronze": "Steel on bronze", "steel_steel": "Steel on steel"})]
Glycerine = Annotated[bool, Flag("Wet mounted with glycerine")]
Shrinkage = Annotated[float, positive("D_S", "m", "Diameter at mid-length of the taper", (0.2, 1), 0.45)]
Taper = Annotated[float, positive("L", "m", "Effective length of the taper", (0.3, 2), 0.9)]
Flange = Annotated[str, Choice("Flange", {"propeller": "Propeller flange", "shaft": "Other shaft connection"})]
Required = Annotated[
    float,
    positive(
        "d_req", "mm", "Required shaft diameter", (150, 1000), 460, "For a propeller flange, that of the aft end."
    ),
]
Fitted = Annotated[
    float,
    positive(
        "d_s",
        "mm",
        "Shaft diameter as built",
        (150, 1000),
        470,
        "Sets the fillet of a shaft connection. Left out, the required diameter is used.",
    ),
]
Shear = Annotated[
    str,
    Choice(
        "Torque carried by",
        {
            "propeller_pins": "Shear pins of a propeller flange",
            "shaft_pins": "Pins of another shaft flange",
            "fitted_bolts": "Ream fitted bolts of another shaft flange",
        },
    ),
]
Bore = Annotated[
    float,
    Number(
        "d_i/d",
        "",
        "Bore over the shaft's outer diameter",
        least=0,
        most=0.9,
        usual=(0, 0.6),
        example=0.3,
        help="0 for a solid shaft.",
    ),
]
Notch = Annotated[
    float, Number("α_t", "", "Stress concentration factor in torsion", least=1, most=10, usual=(1, 3), example=1.7)
]
Station = Annotated[
    float,
    Number(
        "s",
        "",
        "Position along the shaft, in bearing spans",
        least=0,
        most=2,
        usual=(0, 2),
        example=0,
        help="0 at the aft stern tube bearing, 1 at the next bearing, 2 at the third.",
    ),
]
Allowed = Annotated[float, positive("σ_all", "MPa", "Allowable contact or shear stress", (100, 900), 400)]
Acting = Annotated[float, positive("σ", "MPa", "That stress under the peak torque", (50, 600), 240)]
SHEAR_SAFETY_FACTORS = {"propeller_pins": 1.3, "shaft_pins": 1.5, "fitted_bolts": 1.9}


@calculation("1.3.6.5.1.1", "1.3.6.5.4.1")
def polar_keyless_fit_pressure(
    *,
    peak_torque: PeakTorque,
    fit: Fit,
    surfaces: Surfaces,
    shrinkage_diameter: Shrinkage,
    taper_length: Taper,
    glycerine: Glycerine = False,
) -> Result:
    """Least contact pressure of a keyless fit at 0 °C, polar class.

    The safety factor is 2.0 for a propeller and 1.8 for the others.
    """
    safety = step("safety_factor", "S", 2.0 if fit == "propeller" else 1.8)
    mu = 0.15 if surfaces == "steel_steel" else 0.13
    mu = step("friction_coefficient", "μ", mu + 0.04 if glycerine else mu)
    pressure = 2 * safety * peak_torque / (PI * mu * shrinkage_diameter**2 * taper_length * 1000)
    return outputs(contact_pressure=step("contact_pressure", "p_0", pressure, "MPa"))


@calculation("1.3.6.5.1.3", "1.3.6.5.4.3", "1.3.6.5.4")
def polar_flange_proportions(
    *, flange: Flange, shaft_diameter: Required, fitted_diameter: Fitted | None = None
) -> Result:
    """Least thickness and fillet radius of a shaft flange, polar class."""
    if flange == "propeller":
        thickness, fillet, clause = 0.25 * shaft_diameter, 0.10 * shaft_diameter, "1.3.6.5.1.3"
    else:
        if fitted_diameter is None:
            notice("A shaft built thicker than required needs a larger fillet than this.", clause="1.3.6.5.4.3")
        built = shaft_diameter if fitted_diameter is None else fitted_diameter
        thickness, fillet, clause = 0.20 * shaft_diameter, 0.08 * built, "1.3.6.5.4.3"
    return outputs(
        flange_thickness=step("flange_thickness", "t", thickness, "mm", clause=clause),
        fillet_radius=step("fillet_radius", "r", fillet, "mm", clause=clause),
    )


@calculation("1.3.6.5.1.3", "1.3.6.5.4.3", "1.3.6.5.4", example={"pin_count": 4})
def polar_flange_shear_pins(
    *,
    peak_torque: PeakTorque,
    carried_by: Shear,
    pitch_circle_diameter: PitchCircle,
    pin_count: PinCount,
    yield_strength: Yield,
) -> Result:
    """Pins or fitted bolts that carry the peak torque through a flange, polar class."""
    if carried_by == "fitted_bolts":
        reading("rs.polar_fitted_bolts")
    clause = "1.3.6.5.1.3" if carried_by == "propeller_pins" else "1.3.6.5.4.3"
    safety = step("safety_factor", "S", SHEAR_SAFETY_FACTORS[carried_by], clause=clause)
    size = 66 * sqrt(peak_torque * safety / (pitch_circle_diameter * pin_count * yield_strength))
    return outputs(pin_diameter=step("pin_diameter", "d_pin", size, "mm"))


@calculation("1.3.6.5.1.3", example={"bolt_count": 12})
def polar_propeller_flange_bolts(
    *,
    blade_failure_load: FailureLoad,
    diameter: Diameter,
    pitch_circle_diameter: PitchCircle,
    bolt_count: BoltCount,
    yield_strength: Yield,
    tightening: Tightening,
    proven_tightening_factor: ProvenTightening | None = None,
) -> Result:
    """Bolts of a propeller flange against blade failure, polar class."""
    alpha = tightening_factor(tightening, proven_tightening_factor)
    size = 41 * sqrt(
        blade_failure_load * (0.8 * diameter / pitch_circle_diameter + 1) * alpha / (yield_strength * bolt_count)
    )
    return outputs(bolt_diameter=step("bolt_diameter", "d_b", size, "mm"))


@calculation("1.3.6.5.2.1")
def polar_shaft_bending_diameter(
    *,
    blade_failure_load: FailureLoad,
    diameter: Diameter,
    yield_strength: Yield,
    bore_ratio: Bore,
    bearing_position: Station = 0.0,
) -> Result:
    """Propeller shaft diameter against blade failure, polar class.

    The moment falls linearly to 25 % at the next bearing and to zero at the third. Torsion sets its own minimum.
    """
    if bearing_position <= 1:
        share = interpolate(bearing_position, (0, 1), (1, 0.25))
    else:
        share = interpolate(bearing_position, (1, 0.25), (2, 0))
    share = step("moment_share", "k_M", share)
    size = 160 * cbrt(share * blade_failure_load * diameter / (yield_strength * (1 - bore_ratio**4)))
    return outputs(shaft_diameter=step("shaft_diameter", "d_p", size, "mm"))


@calculation("1.3.6.5.2.2", "1.3.6.5.3")
def polar_shaft_torsion_diameter(
    *, peak_torque: PeakTorque, yield_strength: Yield, bore_ratio: Bore, stress_concentration: Notch
) -> Result:
    """Propeller or intermediate shaft diameter against peak torque, polar class.

    The safety factor is 1.5 in a plain length and 1.0 at a notch, which is never thinner than the plain length.
    """
    strength = yield_strength * (1 - bore_ratio**4)
    plain = step("plain_diameter", "d_p", 210 * cbrt(peak_torque * 1.5 / strength), "mm")
    notched = at_least(210 * cbrt(peak_torque * stress_concentration / strength), plain)
    return outputs(plain_diameter=plain, notched_diameter=step("notched_diameter", "d_p,n", notched, "mm"))


@calculation("1.3.6.5.4.4")
def polar_spline_check(*, allowable_stress: Allowed, stress: Acting) -> Result:
    """Safety of a splined connection, polar class.

    Check contact and shear in turn. Splines may carry no axial or bending load.
    """
    safety = step("safety_factor", "S", allowable_stress / stress)
    return outputs(safety_factor=safety, passes=verdict("passes", not_below(safety, 1.5)))
