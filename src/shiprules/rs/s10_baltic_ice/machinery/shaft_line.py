"""Clauses 10.7.6.3 and 10.7.6.4: safety factors of the hub, pitch mechanism and shaft line."""

from typing import Annotated

from shiprules.core import Choice, Result, all_of, calculation, not_below, outputs, reading, step, verdict
from shiprules.rs.quantities import positive

Component = Annotated[
    str,
    Choice(
        "Component",
        {
            "hub": "Hub, blade bolts, pitch mechanism or fit on the shaft",
            "shaft_line": "Shaft, bearing, coupling, flange or seal",
        },
    ),
]
YieldStrength = Annotated[float, positive("R_eH", "MPa", "Yield strength of the component", (200, 900), 400)]
IceStress = Annotated[float, positive("σ_max", "MPa", "Stress under the maximum ice loads", (50, 600), 220)]
FatigueStrength = Annotated[float, positive("σ_fl", "MPa", "Fatigue strength of the component", (30, 300), 120)]
FatigueStress = Annotated[
    float,
    positive(
        "σ_fat",
        "MPa",
        "Equivalent fatigue stress",
        (10, 200),
        60,
        "For the same number of cycles as the fatigue strength.",
    ),
]
FailureStress = Annotated[
    float,
    positive("σ_ex", "MPa", "Stress when a blade fails", (100, 900), 360, "Axial load, bending and torsion combined."),
]


@calculation("10.7.6.3", "10.7.6.4")
def baltic_propulsion_safety_factors(
    *,
    component: Component,
    yield_strength: YieldStrength,
    ice_stress: IceStress,
    fatigue_strength: FatigueStrength,
    fatigue_stress: FatigueStress,
    blade_failure_stress: FailureStress,
) -> Result:
    """Safety factors of a hub or shaft line component, Baltic ice class.

    They must exceed 1.3 on yield, 1.5 on fatigue and 1.0 at blade failure. The shaft line may have exactly 1.3.
    """
    clause = "10.7.6.3" if component == "hub" else "10.7.6.4"
    static = step("yield_safety_factor", "S_y", yield_strength / ice_stress, clause=clause)
    fatigue = step("fatigue_safety_factor", "S_fat", fatigue_strength / fatigue_stress, clause=clause)
    failure = step("blade_failure_safety_factor", "S_ex", yield_strength / blade_failure_stress, clause=clause)
    if component == "shaft_line" and failure == 1:
        reading("rs.baltic_shaft_failure_factor")
    no_yield = static > 1.3 if component == "hub" else not_below(static, 1.3)
    return outputs(
        passes=verdict("passes", all_of(no_yield, fatigue > 1.5, failure > 1.0), clause=clause),
        yield_safety_factor=static,
        fatigue_safety_factor=fatigue,
        blade_failure_safety_factor=failure,
    )
