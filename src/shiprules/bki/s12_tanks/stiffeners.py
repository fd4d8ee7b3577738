"""Section 12.B.3: stiffeners and girders of tank boundaries."""

from typing import Annotated

from shiprules.bki.quantities import EndFixity, MaterialFactor, Pressure, Spacing, Span
from shiprules.bki.s09_framing.end_supports import EndSupportLength, end_support_factor
from shiprules.bki.s09_framing.quantities import (
    BendingStress,
    LoadCase,
    PlateThickness,
    PressedUpPressure,
    ProfileFactor,
    ShearStress,
)
from shiprules.bki.s09_framing.stresses import member_stresses
from shiprules.core import Flag, Number, Result, calculation, greatest, not_above, outputs, step, verdict

TankGirder = Annotated[
    bool,
    Flag(
        "Girder that supports longitudinal stiffeners, or a heel stiffener",
        help="Such a member takes m = 1 and m_a = 0. Give its load width as the spacing.",
    ),
]
StiffenerLength = Annotated[
    float, Number("ℓ", "m", "Length of the stiffener", above=0, most=100, usual=(1, 8), example=2.8)
]
StringerForce = Annotated[
    float,
    Number(
        "P_st", "kN", "Supporting force of the stringer or girder", least=0, most=1e5, usual=(50, 3000), example=600
    ),
]
StringerBreadth = Annotated[
    float,
    Number(
        "b_st",
        "m",
        "Breadth of the stringer at its support",
        above=0,
        most=20,
        usual=(0.4, 4),
        example=1.1,
        help="Or the depth of a vertical girder. Include any end bracket.",
    ),
]
HullShearStress = Annotated[
    float,
    Number(
        "τ_L",
        "N/mm2",
        "Hull girder shear stress",
        least=-1000,
        most=1000,
        usual=(0, 110),
        example=55,
        help="From 5.D.1. Only its size counts.",
    ),
]


def member_factors(spacing: float, span: float, end_support_length: float, unrelieved: bool) -> tuple[float, float]:
    """The factors m and m_a. A girder under point loads gets no relief from either."""
    if unrelieved:
        return step("moment_factor", "m", 1.0, clause="12.B.3"), step("aspect_factor", "m_a", 0.0, clause="12.B.3")
    ends = end_support_factor(spacing=spacing, span=span, end_support_length=end_support_length)
    return ends.moment_factor, ends.aspect_factor


def service_modulus(m: float, a: float, span: float, p: float, k: float, end_fixity: str) -> float:
    w_1 = 0.55 * m * a * span**2 * p * k
    w_1 = w_1 if end_fixity == "both_constrained" else 1.5 * w_1
    return step("service_modulus", "W_1", w_1, "cm3", clause="12.B.3.1.1")


def pressed_up_modulus(
    m: float, a: float, span: float, p_2: float, k: float, end_fixity: str = "both_constrained"
) -> float:
    w_2 = 0.44 * m * a * span**2 * p_2 * k
    w_2 = w_2 if end_fixity == "both_constrained" else 1.5 * w_2
    return step("pressed_up_modulus", "W_2", w_2, "cm3", label="Modulus with the tank pressed up", clause="12.B.3.1.1")


def pressed_up_shear_area(m_a: float, a: float, span: float, p_2: float, k: float) -> float:
    a_w2 = (1 - 0.817 * m_a) * 0.04 * a * span * p_2 * k
    return step(
        "pressed_up_shear_area", "A_w2", a_w2, "cm2", label="Shear area with the tank pressed up", clause="12.B.3.1.1"
    )


@calculation("12.B.3.1.1", example={"pressure": 68})
def tank_stiffener_scantlings(
    *,
    spacing: Spacing,
    span: Span,
    pressure: Pressure,
    maximum_static_pressure: PressedUpPressure,
    end_fixity: EndFixity,
    end_support_length: EndSupportLength,
    material_factor: MaterialFactor,
    supports_longitudinals: TankGirder = False,
    profile_factor: ProfileFactor = 1.0,
) -> Result:
    """Modulus and shear area of a tank stiffener or girder.

    For members that take no part in longitudinal strength. The pressure is the greater of p_1 and the sloshing load.
    The rule asks the shear areas of girder webs; the end value holds for a tenth of the span at a constrained end.
    """
    a, k, p_2 = spacing, material_factor, maximum_static_pressure
    m, m_a = member_factors(a, span, end_support_length, supports_longitudinals)
    w_1 = service_modulus(m, a, span, pressure, k, end_fixity)
    w_2 = pressed_up_modulus(m, a, span, p_2, k, end_fixity)
    w = step("section_modulus", "W", greatest(w_1, w_2) * profile_factor, "cm3")
    a_w1 = step("service_shear_area", "A_w1", (1 - 0.817 * m_a) * 0.05 * a * span * pressure * k, "cm2")
    a_w2 = pressed_up_shear_area(m_a, a, span, p_2, k)
    area = step("shear_area", "A_w", greatest(a_w1, a_w2), "cm2")
    end = area if end_fixity == "simply_supported" else greatest(a_w1, 1.5 * a_w2)
    end = step("end_shear_area", "A_w,end", end, "cm2", label="Shear area at the ends")
    return outputs(section_modulus=w, shear_area=area, end_shear_area=end, service_modulus=w_1, pressed_up_modulus=w_2)


@calculation("12.B.3.1.2")
def tank_stiffener_stress_check(
    *, bending_stress: BendingStress, shear_stress: ShearStress, load_case: LoadCase, material_factor: MaterialFactor
) -> Result:
    """Stresses in a directly calculated tank stiffener or girder."""
    limits = (150, 100, 180) if load_case == "service" else (180, 115, 200)
    return member_stresses(bending_stress, shear_stress, material_factor, limits)


@calculation("12.B.3.5")
def tank_stiffener_brackets(*, stiffener_length: StiffenerLength) -> Result:
    """Whether a tank bulkhead stiffener is so long that it must have end brackets."""
    return outputs(brackets_required=step("brackets_required", "", stiffener_length > 2.0))


@calculation("12.B.3.6")
def stringer_support_shear(
    *,
    support_force: StringerForce,
    stringer_breadth: StringerBreadth,
    thickness: PlateThickness,
    hull_girder_shear_stress: HullShearStress,
    material_factor: MaterialFactor,
) -> Result:
    """Shear stress where a bulkhead stringer lands on the side shell or a longitudinal bulkhead.

    Also for a vertical girder on a deck or inner bottom. The thickness is that of the supporting plate, from 12.B.2.2.
    The added stress acts for 0.5 m forward and aft of the stringer.
    """
    tau_st = step("stringer_shear_stress", "τ_st", support_force / (2 * stringer_breadth * thickness), "N/mm2")
    tau = step("total_shear_stress", "τ", tau_st + abs(hull_girder_shear_stress), "N/mm2")
    limit = step("permissible_shear_stress", "τ_perm", 110 / material_factor, "N/mm2")
    reach = step("zone_height", "h_z", 0.25 * stringer_breadth, "m", label="Reach above and below the stringer, each")
    return outputs(
        total_shear_stress=tau,
        passes=verdict("passes", not_above(tau, limit)),
        stringer_shear_stress=tau_st,
        permissible_shear_stress=limit,
        zone_height=reach,
    )
