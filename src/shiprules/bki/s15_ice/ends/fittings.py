"""Sections 15.B.6 to 15.B.10: towing, stern, rudder and thruster grids."""

from typing import Annotated

from shiprules.bki.quantities import Framing, FromAftEnd, YieldStrength
from shiprules.bki.s15_ice.quantities import (
    AbrasionAllowance,
    BalticIceClass,
    IceDisplacement,
    IceSpacing,
    Power,
    PropellerCount,
    UpperWaterline,
)
from shiprules.bki.s15_ice.structure.plating import USUAL_ALLOWANCE, ice_belt_thickness
from shiprules.core import (
    Count,
    Flag,
    KeyTable,
    Number,
    Result,
    all_of,
    at_least,
    at_most,
    calculation,
    greatest,
    least,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    require,
    step,
    verdict,
)

OpeningWidth = Annotated[
    float, Number("b", "mm", "Width of the opening", above=0, most=3000, usual=(200, 600), example=360)
]
OpeningHeight = Annotated[
    float, Number("h", "mm", "Height of the opening", above=0, most=3000, usual=(200, 500), example=260)
]
PipeLength = Annotated[
    float, Number("ℓ", "mm", "Length of the pipe", above=0, most=3000, usual=(100, 400), example=200)
]
InnerRadius = Annotated[
    float, Number("r", "mm", "Radius of its inner surface", above=0, most=3000, usual=(60, 250), example=120)
]
BulbProjection = Annotated[
    float, Number("ℓ_b", "m", "Bulb forward of the forward perpendicular", least=0, most=30, usual=(0, 6), example=0)
]
RudderSpeed = Annotated[
    float,
    Number(
        "v_0",
        "kn",
        "Ahead speed without ice class",
        above=0,
        most=60,
        usual=(10, 26),
        example=14,
        help="As it enters the rudder force of 14.B.1.1.",
    ),
]
ProfileCoefficient = Annotated[
    float,
    Number("κ_2", "", "Ahead profile coefficient, from Table 14.1", above=0, most=3, usual=(1, 1.9), example=1.35),
]
LocationCoefficient = Annotated[
    float, Number("κ_3", "", "Location coefficient, from 14.B.1.1", above=0, most=2, usual=(0.8, 1.15), example=1)
]
BehindNozzle = Annotated[bool, Flag("Rudder behind a nozzle")]
RudderWidth = Annotated[
    float, Number("b", "mm", "Width of the rudder body", above=0, most=20_000, usual=(300, 4000), example=800)
]
ContinuousSpacing = Annotated[
    float, Number("s_c", "mm", "Spacing of the continuous bars", above=0, most=5000, usual=(200, 500), example=400)
]
IntercostalSpacing = Annotated[
    float, Number("s_i", "mm", "Spacing of the intercostal bars", above=0, most=5000, usual=(200, 500), example=400)
]
ContinuousBars = Annotated[int, Count("n_c", "", "Continuous bars", least=0, most=100, usual=(1, 8), example=3)]
IntercostalBars = Annotated[int, Count("n_i", "", "Intercostal bars", least=0, most=100, usual=(1, 8), example=3)]
TunnelDiameter = Annotated[
    float, Number("D", "mm", "Diameter of the tunnel", above=0, most=10_000, usual=(800, 3000), example=1600)
]
InertiaRatio = Annotated[
    float,
    Number(
        "I_i/I_c",
        "",
        "Moment of inertia of an intercostal bar over a continuous one",
        least=0,
        most=20,
        usual=(0.1, 1.5),
        example=0.5,
    ),
]

RUDDER_SPEEDS = KeyTable("bki/s15_ice/ends/table_15.12.csv", "Table 15.12")
GRID_SPACING = 500


@calculation("15.B.6", "15.B.6.1")
def ice_towing_pipe(
    *, opening_width: OpeningWidth, opening_height: OpeningHeight, pipe_length: PipeLength, inner_radius: InnerRadius
) -> Result:
    """Size of the mooring pipe for towing in ice.

    The opening of 250 by 300 mm may lie either way up.
    """
    opening = all_of(
        not_below(least(opening_width, opening_height), 250), not_below(greatest(opening_width, opening_height), 300)
    )
    return outputs(passes=verdict("passes", all_of(opening, not_below(pipe_length, 150), not_below(inner_radius, 100))))


@calculation("15.B.6", "15.B.6.3")
def fork_towing_strengthening(
    *, displacement: IceDisplacement, upper_waterline: UpperWaterline, bulb_projection: BulbProjection = 0
) -> Result:
    """Part of the bow to strengthen for towing in an icebreaker's stern notch.

    Both extents are 0 where no strengthening is required.
    """
    required = step("strengthening_required", "", not_above(displacement, 30_000), clause="15.B.6.3")
    if required and bulb_projection > 2.5:
        notice("A bulb this long hinders fork towing, and some authorities may refuse assistance.", clause="15.B.6.3")
    return outputs(
        strengthened_height=step(
            "strengthened_height", "z", upper_waterline + 5.0 if required else 0.0, "m", label="Least height above base"
        ),
        strengthened_length=step(
            "strengthened_length", "ℓ", 3.0 if required else 0.0, "m", label="Least length aft of the stem"
        ),
        strengthening_required=required,
    )


@calculation("15.B.7", "15.B.7.2", example={"propeller_count": 2, "x": 5})
def side_propeller_ice_strengthening(*, propeller_count: PropellerCount, x: FromAftEnd) -> Result:
    """Length over which shell and frames are strengthened down to the double bottom.

    For the side propellers, at x, of a twin or triple screw ship. The limits are measured like x.
    """
    require(propeller_count >= 2, "propeller_count", "must be 2 or 3: a single screw ship has no side propellers")
    return outputs(
        aft_limit=step("aft_limit", "x_a", x - 1.5, "m"), forward_limit=step("forward_limit", "x_f", x + 1.5, "m")
    )


@calculation("15.B.7", "15.B.7.4")
def ice_transom_thickness(
    *,
    ice_class: BalticIceClass,
    framing: Framing,
    displacement: IceDisplacement,
    power: Power,
    spacing: IceSpacing,
    yield_strength: YieldStrength,
    corrosion_addition: AbrasionAllowance = USUAL_ALLOWANCE,
) -> Result:
    """Plating of a transom within the ice belt.

    The transom is strengthened as region M, and so are its stiffeners. Vertical stiffeners are transverse framing.
    """
    t = ice_belt_thickness(
        ice_class=ice_class,
        region="midship",
        framing=framing,
        displacement=displacement,
        power=power,
        spacing=spacing,
        yield_strength=yield_strength,
        corrosion_addition=corrosion_addition,
    ).thickness
    return outputs(transom_thickness=step("transom_thickness", "t_T", t, "mm", clause="15.B.7.4"))


@calculation("15.B.9.1", "Table 15.12")
def ice_rudder_design_speed(
    *,
    ice_class: BalticIceClass,
    speed: RudderSpeed,
    profile_coefficient: ProfileCoefficient,
    location_coefficient: LocationCoefficient,
    behind_nozzle: BehindNozzle,
) -> Result:
    """Speed and coefficients for the rudder force of an ice class ship.

    The capped coefficients go with the ice speed of Table 15.12. The force factor, never below 1, multiplies the ahead
    rudder force and torque of the same ship without ice class.
    """
    v_e = step("ice_speed", "v_E", RUDDER_SPEEDS.row(ice_class)["speed"], "kn", clause="Table 15.12")
    v = step("design_speed", "v", at_least(speed, v_e), "kn")
    k_2 = step("ice_profile_coefficient", "κ_2,E", at_most(profile_coefficient, 1.1))
    k_3 = at_most(location_coefficient, 1.0) if behind_nozzle else location_coefficient
    k_3 = step("ice_location_coefficient", "κ_3,E", k_3)
    ratio = step(
        "force_ratio",
        "r",
        v_e**2 * k_2 * k_3 / (speed**2 * profile_coefficient * location_coefficient),
        label="Force at the ice speed over the ordinary force",
    )
    if ratio < 1 and k_2 * k_3 < profile_coefficient * location_coefficient:
        reading("bki.ice_rudder_ordinary_force")
    factor = step("force_factor", "f", at_least(ratio, 1.0))
    return outputs(
        design_speed=v, force_factor=factor, ice_speed=v_e, ice_profile_coefficient=k_2, ice_location_coefficient=k_3
    )


@calculation("15.B.9.2")
def ice_rudder_plating(
    *,
    ice_class: BalticIceClass,
    framing: Framing,
    displacement: IceDisplacement,
    power: Power,
    spacing: IceSpacing,
    yield_strength: YieldStrength,
    corrosion_addition: AbrasionAllowance = USUAL_ALLOWANCE,
) -> Result:
    """Rudder plating and webs within the ice belt.

    Worked as the shell of region A, with the spacing of the rudder's webs. Vertical webs are transverse framing.
    """
    t = ice_belt_thickness(
        ice_class=ice_class,
        region="aft",
        framing=framing,
        displacement=displacement,
        power=power,
        spacing=spacing,
        yield_strength=yield_strength,
        corrosion_addition=corrosion_addition,
    ).thickness
    t = step("plate_thickness", "t_R", t, "mm")
    return outputs(plate_thickness=t, web_thickness=step("web_thickness", "t_w", 0.5 * t, "mm"))


@calculation("15.B.9", "15.B.9.3", "15.B.9.4")
def ice_rudder_protection(*, ice_class: BalticIceClass, rudder_width: RudderWidth) -> Result:
    """Ice knife, rudder lock, and the gap that keeps a rudder from freezing to the hull.

    The gap is a recommendation for cold areas, and heating may replace it.
    """
    heavy = ice_class in ("ES3", "ES4")
    return outputs(
        recommended_gap=step("recommended_gap", "g", least(rudder_width / 20, 50), "mm", clause="15.B.9.4"),
        ice_knife_required=step("ice_knife_required", "", heavy, clause="15.B.9.3"),
        backing_protection_required=step(
            "backing_protection_required", "", heavy, label="Locking device or equivalent required", clause="15.B.9.4"
        ),
    )


@calculation("15.B.10.2")
def thruster_ice_grid_layout(
    *,
    continuous_spacing: ContinuousSpacing,
    intercostal_spacing: IntercostalSpacing,
    continuous_bars: ContinuousBars,
    intercostal_bars: IntercostalBars,
) -> Result:
    """Whether a thruster grid has the standard spacing and number of bars."""
    close = step(
        "close_enough",
        "",
        all_of(not_above(continuous_spacing, GRID_SPACING), not_above(intercostal_spacing, GRID_SPACING)),
    )
    enough = step("enough_bars", "", all_of(continuous_bars >= 2, intercostal_bars >= 2))
    return outputs(passes=verdict("passes", all_of(close, enough)))


@calculation("15.B.10.3")
def thruster_ice_grid_modulus(
    *,
    tunnel_diameter: TunnelDiameter,
    continuous_spacing: ContinuousSpacing,
    intercostal_spacing: IntercostalSpacing,
    inertia_ratio: InertiaRatio,
    yield_strength: YieldStrength,
) -> Result:
    """Section modulus of the continuous bars of a thruster grid.

    For a standard grid outside the ice belt, with both spacings up to 500 mm.
    """
    for name, spacing in (("continuous_spacing", continuous_spacing), ("intercostal_spacing", intercostal_spacing)):
        require(not_above(spacing, GRID_SPACING), name, "must not exceed 500 mm in a standard grid", clause="15.B.10.2")
    kappa = step(
        "sharing_coefficient", "κ", at_most(0.4 * inertia_ratio * continuous_spacing / intercostal_spacing, 0.5)
    )
    w = continuous_spacing * tunnel_diameter**2 / (4 * yield_strength) * (1 - kappa) * 1e-4
    return outputs(section_modulus=step("section_modulus", "W_c", at_least(w, 35), "cm3"), sharing_coefficient=kappa)
