"""Section 8.D: transverse thrusters."""

from typing import Annotated

from shiprules.bki.quantities import Blades, Length, MaterialFactor
from shiprules.core import (
    Number,
    Result,
    all_of,
    calculation,
    cos,
    not_above,
    not_below,
    outputs,
    reading,
    sqrt,
    step,
    verdict,
)

BracketThickness = Annotated[
    float, Number("t_s", "mm", "Thickness of the support bracket", above=0, most=200, usual=(10, 50), example=20)
]
BracketAngle = Annotated[
    float, Number("A_W", "deg", "Angle between tunnel and bracket", above=0, most=135, usual=(30, 120), example=75)
]
ThrusterSpeed = Annotated[
    float,
    Number("n", "rpm", "Greatest speed of the thruster's propeller", above=0, most=5000, usual=(200, 900), example=420),
]
PlateFrequency = Annotated[
    float,
    Number(
        "f_plate",
        "Hz",
        "Lowest natural frequency of the plate field",
        above=0,
        most=2000,
        usual=(10, 120),
        example=42,
        help="With the masses of outfit and water.",
    ),
]
StiffenerFrequency = Annotated[
    float,
    Number(
        "f_stiff",
        "Hz",
        "Lowest natural frequency of the stiffener",
        above=0,
        most=2000,
        usual=(10, 120),
        example=37,
        help="With the masses of outfit and water.",
    ),
]


@calculation("8.D.2.1")
def thruster_tunnel_thickness(*, length: Length, material_factor: MaterialFactor) -> Result:
    """Thickness of a transverse thruster's tunnel."""
    reading("bki.thruster_tunnel_root")
    return outputs(thickness=step("thickness", "t", sqrt(length * material_factor) + 5.0, "mm"))


@calculation("8.D.2.5")
def thruster_bracket_weld_radius(*, bracket_thickness: BracketThickness, bracket_angle: BracketAngle) -> Result:
    """Least radius of the ground weld between a gear housing's bracket and the tunnel."""
    return outputs(radius=step("radius", "R", 3 + 0.7 * bracket_thickness * cos(bracket_angle - 45), "mm"))


@calculation("8.D.5")
def thruster_vibration_check(
    *,
    propeller_speed: ThrusterSpeed,
    blades: Blades,
    plate_frequency: PlateFrequency,
    stiffener_frequency: StiffenerFrequency,
) -> Result:
    """Recommended frequency margins of the structure near a thruster.

    A frequency exactly on a margin does not pass.
    """
    blade = step("blade_frequency", "f_blade", propeller_speed * blades / 60, "Hz")
    lower = step("lower_frequency", "f_low", 0.8 * blade, "Hz")
    upper = step("upper_frequency", "f_high", 1.2 * blade, "Hz")
    plate = verdict("plate_passes", not not_above(plate_frequency, upper))
    stiffener = verdict(
        "stiffener_passes", not all_of(not_below(stiffener_frequency, lower), not_above(stiffener_frequency, upper))
    )
    return outputs(
        blade_frequency=blade,
        lower_frequency=lower,
        upper_frequency=upper,
        plate_passes=plate,
        stiffener_passes=stiffener,
    )
