"""Sections 14.E.1 to 14.E.3: the blade as a beam, and its plating."""

from typing import Annotated

from shiprules.bki.quantities import Draught, Length, MaterialFactor, Speed
from shiprules.bki.s03_design_principles.general.plate_factors import plate_aspect_factor
from shiprules.bki.s06_shell.minimum import minimum_shell_thickness
from shiprules.core import (
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    greatest,
    least,
    not_above,
    not_below,
    note,
    notice,
    outputs,
    require,
    sqrt,
    step,
    together,
    verdict,
)
from shiprules.mechanics.stresses import von_mises

from .general import design_speed
from .quantities import (
    LowerForce,
    PintleForce,
    RudderArea,
    RudderForce,
    Spade,
    StockDiameter,
    TorsionDiameter,
    positive,
    zero_or_more,
)


def _centimetres(symbol: str, label: str, example: float) -> Number:
    return Number(symbol, "cm", label, above=0, most=1000, usual=(example / 3, example * 2.5), example=example)


BladeMoment = Annotated[float, zero_or_more("M_R", "Nm", "Bending moment in the blade", 290_000, "From 14.C.3.")]
BladeShear = Annotated[float, zero_or_more("Q_1", "N", "Shear force in the blade", 210_000, "From 14.C.3.")]
BladeModulus = Annotated[float, positive("W", "cm3", "Section modulus of the blade, about its plane of symmetry", 7000)]
BladeShearArea = Annotated[float, positive("A_s", "cm2", "Shear area of the section's vertical webs", 110)]
OpeningHeight = Annotated[
    float,
    positive(
        "h_0",
        "mm",
        "Height of an access opening in the plating",
        400,
        "For a cone coupling or pintle nut. Leave it out if there is none.",
    ),
]
CornerRadius = Annotated[float, zero_or_more("r", "mm", "Corner radius of that opening", 80)]
ForceLever = Annotated[
    float, zero_or_more("f_1", "m", "Lever of the lower part's force about the section", 1.2, "From Fig. 14.14.")
]
SupportLever = Annotated[
    float,
    zero_or_more("f_2", "m", "Distance f_2 at the pintle", 0.3, "From Fig. 14.14. Half of it is the lever of B_1."),
]
TwistLever = Annotated[
    float,
    zero_or_more(
        "e",
        "m",
        "Lever of the torsional moment",
        0.6,
        "Horizontally from the effective section's centreline to the lower part's centre of pressure, "
        "which is 0.33 c_2 aft of its leading edge.",
    ),
]
BoxLength = Annotated[float, _centimetres("ℓ", "Fore-and-aft length of the closed section", 90)]
BoxWidth = Annotated[float, _centimetres("h", "Width of the closed section", 48)]
BoxWall = Annotated[float, _centimetres("t", "Wall thickness of the closed section", 2)]
PanelWidth = Annotated[float, positive("a", "m", "Shorter side of the plate panel", 0.6)]
PanelLength = Annotated[float, positive("b", "m", "Longer side of the plate panel", 0.9)]
ArmSpacing = Annotated[float, Number("a", "m", "Spacing of the arms", above=0, most=10, usual=(0.3, 1), example=0.6)]
AftBreadth = Annotated[float, positive("c_1", "m", "Stock's axis to the aft edge of the rudder", 1.2)]

CUT_OUT_STRESSES = (75.0, 50.0, 100.0)


def _stresses(moment: float, shear: float, modulus: float, area: float, symbol: str) -> tuple[float, float, float]:
    sigma = step("bending_stress", "σ_b", moment / modulus, "N/mm2")
    tau = step("shear_stress", "τ", shear / (100 * area), "N/mm2")
    return sigma, tau, step("equivalent_stress", symbol, von_mises(sigma, tau), "N/mm2")


def _at_coupling(thickness: float) -> float:
    return step("thickness_at_coupling", "t_c", 1.25 * thickness, "mm", clause="14.E.3")


@calculation("14.E.1.3")
def rudder_blade_stress(
    *,
    blade_moment: BladeMoment,
    blade_shear: BladeShear,
    section_modulus: BladeModulus,
    shear_area: BladeShearArea,
    material_factor: MaterialFactor,
    opening_height: OpeningHeight | None = None,
    corner_radius: CornerRadius | None = None,
) -> Result:
    """Stresses in a blade without a cut-out.

    At an access opening the limits of 14.E.1.4 apply, whatever the steel; check torsion there too.
    """
    together(opening_height=opening_height, corner_radius=corner_radius)
    sigma, tau, sigma_v = _stresses(blade_moment, blade_shear, section_modulus, shear_area, "σ_v")
    if opening_height is None or corner_radius is None:
        limits = (110 / material_factor, 50 / material_factor, 120 / material_factor)
    else:
        if not not_below(corner_radius, 0.15 * opening_height):
            notice("The corner radius is under 0.15 of the opening's height, so BKI may require lower stresses.")
        note("An access opening takes the limits of a cut-out")
        limits = CUT_OUT_STRESSES
    bending = step("permissible_bending_stress", "σ_b,perm", limits[0], "N/mm2")
    shear = step("permissible_shear_stress", "τ_perm", limits[1], "N/mm2")
    equivalent = step("permissible_equivalent_stress", "σ_v,perm", limits[2], "N/mm2")
    passes = verdict("passes", all_of(not_above(sigma, bending), not_above(tau, shear), not_above(sigma_v, equivalent)))
    return outputs(
        equivalent_stress=sigma_v,
        bending_stress=sigma,
        shear_stress=tau,
        permissible_bending_stress=bending,
        permissible_shear_stress=shear,
        permissible_equivalent_stress=equivalent,
        passes=passes,
    )


@calculation("14.E.1.4", example={"pintle_force": 460_000})
def rudder_cut_out_stress(
    *,
    lower_force: LowerForce,
    pintle_force: PintleForce,
    force_lever: ForceLever,
    support_lever: SupportLever,
    torsion_lever: TwistLever,
    section_modulus: BladeModulus,
    shear_area: BladeShearArea,
    box_length: BoxLength,
    box_width: BoxWidth,
    box_wall: BoxWall,
) -> Result:
    """Stresses in a semi-spade blade at its cut-out.

    The limits are the same for every steel.
    """
    m_r = step("blade_moment", "M_R", lower_force * force_lever + pintle_force * support_lever / 2, "Nm")
    q_1 = step("blade_shear", "Q_1", lower_force, "N")
    sigma, tau, sigma_v1 = _stresses(m_r, q_1, section_modulus, shear_area, "σ_v1")
    m_t = step("torsional_moment", "M_t", lower_force * torsion_lever, "Nm")
    tau_t = step("torsional_stress", "τ_t", m_t / (2 * box_length * box_width * box_wall), "N/mm2")
    sigma_v2 = step("equivalent_stress_with_torsion", "σ_v2", von_mises(sigma, tau_t), "N/mm2")
    bending, shear, equivalent = CUT_OUT_STRESSES
    met = all_of(
        not_above(sigma, bending),
        not_above(tau, shear),
        not_above(tau_t, shear),
        not_above(sigma_v1, equivalent),
        not_above(sigma_v2, equivalent),
    )
    return outputs(
        bending_stress=sigma,
        shear_stress=tau,
        torsional_stress=tau_t,
        equivalent_stress=sigma_v1,
        equivalent_stress_with_torsion=sigma_v2,
        blade_moment=m_r,
        passes=verdict("passes", met),
    )


@calculation("14.E.2.1.1", "14.E.2.1.3", "14.E.3")
def rudder_plate_thickness(
    *,
    rudder_force: RudderForce,
    rudder_area: RudderArea,
    draught: Draught,
    length: Length,
    spacing: PanelWidth,
    span: PanelLength,
    material_factor: MaterialFactor,
) -> Result:
    """Plating and webs of a double-plate rudder.

    Gross thicknesses, the plating not less than the shell minimum of 6.B.3. A web exposed to the sea is sized as
    plating. Under a horizontal coupling flange, 19.B.4.4.1 may ask for more than the thickness at the coupling.
    """
    p_r = step("pressure_head", "p_R", draught + rudder_force / (10_000 * rudder_area), "m")
    f_2 = plate_aspect_factor(spacing=spacing, span=span).aspect_factor
    t = step(
        "thickness_for_pressure", "t_p", 5.5 * f_2 * least(spacing, span) * sqrt(p_r * material_factor) + 2.5, "mm"
    )
    t_min = minimum_shell_thickness(length=length, material_factor=material_factor).minimum_thickness
    t = step("thickness", "t", at_least(t, t_min), "mm")
    web = step("web_thickness", "t_w", at_least(0.7 * t, 8), "mm", clause="14.E.2.1.3")
    return outputs(thickness=t, web_thickness=web, thickness_at_coupling=_at_coupling(t))


@calculation("14.E.2.2.1")
def single_plate_rudder_main_piece(*, stock_diameter: StockDiameter, spade: Spade) -> Result:
    """Main piece of a single-plate rudder.

    It has the stock's diameter. In a spade rudder its lower third may taper.
    """
    diameter = step("main_piece_diameter", "D", stock_diameter, "mm")
    foot = step("lower_end_diameter", "D_low", 0.75 * diameter if spade else diameter, "mm")
    return outputs(main_piece_diameter=diameter, lower_end_diameter=foot)


@calculation("14.E.2.2.2", "14.E.2.2.3", "14.E.3", example={"speed": 10.5})
def single_plate_rudder_blade(
    *, arm_spacing: ArmSpacing, aft_breadth: AftBreadth, speed: Speed, material_factor: MaterialFactor
) -> Result:
    """Blade and arms of a single-plate rudder.

    A speed under 10 kn is raised as in 14.A.5.
    """
    require(arm_spacing <= 1, "arm_spacing", "must not exceed 1 m")
    v = design_speed(speed)
    t_b = step("blade_thickness", "t_b", 1.5 * arm_spacing * v * sqrt(material_factor) + 2.5, "mm")
    t_a = step("arm_thickness", "t_a", t_b, "mm", clause="14.E.2.2.3")
    w_a = step(
        "arm_modulus", "W_a", 0.5 * arm_spacing * aft_breadth**2 * v**2 * material_factor, "cm3", clause="14.E.2.2.3"
    )
    return outputs(blade_thickness=t_b, arm_thickness=t_a, arm_modulus=w_a, thickness_at_coupling=_at_coupling(t_b))


@calculation("14.E.3")
def prolonged_rudder_shaft(*, torsion_diameter: TorsionDiameter, stock_diameter: StockDiameter, spade: Spade) -> Result:
    """Shaft that runs on into the blade to carry the torque.

    The upper diameter holds over the top tenth of the length inside the blade. The taper needs sufficient support.
    """
    upper = step("upper_diameter", "D_up", greatest(torsion_diameter, stock_diameter), "mm")
    lower = step("lower_end_diameter", "D_low", 0.4 * upper if spade else 0.6 * torsion_diameter, "mm")
    return outputs(upper_diameter=upper, lower_end_diameter=lower)
