"""Sections 6.H.2 and 6.H.4: stresses and scantlings of shell doors."""

from typing import Annotated

from shiprules.bki.quantities import Length, MaterialFactor, Spacing, YieldStrength
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation
from shiprules.core import Flag, Number, Result, all_of, at_least, calculation, not_above, outputs, sqrt, step, verdict
from shiprules.mechanics.stresses import von_mises

from .plating import BendingStress, ShearStress, finish_shell_plate

FatigueAssessed = Annotated[bool, Flag("A fatigue analysis has been made")]
DeviceFailed = Annotated[
    bool, Flag("One securing or supporting device has failed", help="The redundancy case of 6.H.6.2.6.")
]
DoorShellPressure = Annotated[
    float,
    Number(
        "p",
        "kN/m2",
        "Load on the shell at the door",
        above=0,
        most=5000,
        usual=(25, 250),
        example=75,
        help="p_s from 4.B.2.1, or p_e at the bow or stern.",
    ),
]
BearingForce = Annotated[
    float, Number("F", "kN", "Design force on the bearing", least=0, most=1e6, usual=(100, 3000), example=900)
]
BearingArea = Annotated[
    float, Number("A", "cm2", "Projected bearing area", above=0, most=1e5, usual=(20, 300), example=60)
]
StiffenerShearForce = Annotated[
    float,
    Number(
        "Q",
        "kN",
        "Shear force in the stiffener",
        above=0,
        most=1e5,
        usual=(10, 300),
        example=55,
        help="Under the uniform pressure of 6.H.3.1.1: p_e · a · ℓ/2 if both ends are held alike.",
    ),
]


@calculation("6.H.2.1", "6.H.6.2.6", "6.H.6", "6.J.3")
def door_permissible_stresses(
    *, material_factor: MaterialFactor, fatigue_assessed: FatigueAssessed = False, device_failed: DeviceFailed = False
) -> Result:
    """Permissible stresses in the primary members and devices of bow, inner, side and stern doors.

    The bolt stress is the thread tension of bolts that carry no support force. A failed device does not raise it.
    """
    k = step("door_material_factor", "k′", material_factor if fatigue_assessed else at_least(material_factor, 0.72))
    margin = step("failure_allowance", "c", 1.2 if device_failed else 1.0, clause="6.H.6.2.6")
    return outputs(
        permissible_bending_stress=step("permissible_bending_stress", "σ_perm", margin * 120 / k, "N/mm2"),
        permissible_shear_stress=step("permissible_shear_stress", "τ_perm", margin * 80 / k, "N/mm2"),
        permissible_equivalent_stress=step("permissible_equivalent_stress", "σ_v,perm", margin * 150 / k, "N/mm2"),
        permissible_bolt_stress=step("permissible_bolt_stress", "σ_bolt", 125 / k, "N/mm2", clause="6.H.2.1.4"),
    )


@calculation("6.H.2.1.1", "6.H.2.1")
def door_stress_check(
    *,
    bending_stress: BendingStress,
    shear_stress: ShearStress,
    material_factor: MaterialFactor,
    fatigue_assessed: FatigueAssessed = False,
    device_failed: DeviceFailed = False,
) -> Result:
    """Check of the bending, shear and equivalent stress at one point of a door's member or device."""
    limits = door_permissible_stresses(
        material_factor=material_factor, fatigue_assessed=fatigue_assessed, device_failed=device_failed
    )
    sigma_v = step("equivalent_stress", "σ_v", von_mises(bending_stress, shear_stress), "N/mm2")
    met = all_of(
        not_above(bending_stress, limits.permissible_bending_stress),
        not_above(shear_stress, limits.permissible_shear_stress),
        not_above(sigma_v, limits.permissible_equivalent_stress),
    )
    return outputs(equivalent_stress=sigma_v, passes=verdict("passes", met))


@calculation("6.H.2.1.3", "6.H.2.1")
def door_bearing_pressure(*, force: BearingForce, bearing_area: BearingArea, yield_strength: YieldStrength) -> Result:
    """Nominal pressure on a steel-to-steel bearing of a door's securing or supporting device."""
    p = step("bearing_pressure", "p", 10 * force / bearing_area, "N/mm2")
    limit = step("permissible_pressure", "p_perm", 0.8 * yield_strength, "N/mm2")
    return outputs(bearing_pressure=p, permissible_pressure=limit, passes=verdict("passes", not_above(p, limit)))


@calculation("6.H.4.2.1", "6.J.5.2", example={"spacing": 0.6})
def shell_door_plating_thickness(
    *,
    length: Length,
    spacing: Spacing,
    pressure: DoorShellPressure,
    material_factor: MaterialFactor,
    location: CorrosionLocation = "general",
) -> Result:
    """Thickness of the plating of a bow, side or stern door.

    The side shell's t_S2 at the door's own stiffener spacing and the shell load of 4.B.2 there (p_s or p_e), with the
    corrosion addition and the shell's minimum. A door that is also a ramp must meet 7.B.2 as well.
    """
    net = step("net_thickness", "t_S2′", 1.21 * spacing * sqrt(pressure * material_factor), "mm")
    return finish_shell_plate(net, length, material_factor, location, "6.H.4.2.1")


@calculation("6.H.4.2.3")
def bow_door_stiffener_web_area(*, shear_force: StiffenerShearForce, material_factor: MaterialFactor) -> Result:
    """Net web area of a bow door stiffener."""
    return outputs(web_area=step("web_area", "A_w", shear_force * material_factor / 10, "cm2"))
