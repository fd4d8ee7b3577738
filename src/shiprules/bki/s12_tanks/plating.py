"""Sections 12.A.7, 12.B.1, 12.B.2, 12.B.4 and 12.B.5: plating of tank boundaries."""

from typing import Annotated

from shiprules.bki.quantities import AboveBase, Length, MaterialFactor, Pressure, Spacing, YieldStrength
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation, corrosion_allowance
from shiprules.bki.s09_framing.quantities import HullGirderStress, LeastDraught, PressedUpPressure
from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    at_least,
    at_most,
    calculation,
    greatest,
    not_below,
    note,
    outputs,
    reading,
    require,
    sqrt,
    step,
    together,
    verdict,
)

from .stiffeners import HullShearStress

TankType = Annotated[
    str,
    Choice(
        "Tank",
        {
            "fuel_oil": "Fuel oil",
            "lubricating_oil": "Lubricating oil",
            "fresh_water": "Fresh water",
            "dry_cargo_ship_ballast": "Ballast, in a dry cargo ship",
            "other": "Any other",
        },
        example="dry_cargo_ship_ballast",
        help="For fuel or lubricating oil in the double bottom choose 'Any other': 12.H.2 cites the minimum without "
        "its cap. Tanks of oil tankers also have the minimum of 24.A.12.",
    ),
]
TankPressure = Annotated[
    float,
    Number(
        "p_1",
        "kN/m2",
        "Service pressure in the tank",
        least=0,
        most=5000,
        usual=(20, 300),
        example=68,
        help="From 4.D.1.1.",
    ),
]
BasicLoad = Annotated[
    float,
    Number(
        "p_0",
        "kN/m2",
        "Basic external dynamic load",
        least=0,
        most=100,
        usual=(5, 40),
        example=18.2,
        help="From 4.A.2.2, for the kind of member.",
    ),
]
ShellFactor = Annotated[
    float,
    Number(
        "c_F",
        "",
        "Distribution factor of the shell",
        least=1,
        most=3,
        usual=(1, 2.5),
        example=1,
        help="From Table 4.1.",
    ),
]
Stiffening = Annotated[
    str,
    Choice(
        "Stiffening",
        {"transverse": "Transverse", "longitudinal": "Longitudinal"},
        help="Matters only with a hull girder stress.",
    ),
]
FaceBreadth = Annotated[
    float, Number("b", "mm", "Breadth of the face plate strip", above=0, most=5000, usual=(300, 1200), example=650)
]
ServiceCompression = Annotated[
    float,
    Number("σ_D", "N/mm2", "Compressive stress in the face under p", least=0, most=1000, usual=(20, 210), example=120),
]
PressedUpCompression = Annotated[
    float,
    Number(
        "σ_D2", "N/mm2", "Compressive stress in the face under p_2", least=0, most=1000, usual=(20, 250), example=155
    ),
]
CladSides = Annotated[str, Choice("Cladding", {"one_side": "On one side", "both_sides": "On both sides"})]
CladPlate = Annotated[
    float, Number("t", "mm", "Proposed thickness, cladding included", above=0, most=200, usual=(7, 25), example=9)
]
Cladding = Annotated[
    float,
    Number("t_p", "mm", "Thickness of the cladding, on each clad side", above=0, most=20, usual=(1, 3), example=2),
]
CladdingYield = Annotated[
    float,
    Number(
        "R_ep",
        "N/mm2",
        "Yield strength of the cladding at service temperature",
        least=50,
        most=1200,
        usual=(150, 450),
        example=190,
    ),
]
ChemicalTanker = Annotated[
    bool, Flag("Chemical tanker", help="Its reduction is in the rules for those ships, and none is made here.")
]

MINIMUM_CAPS = {"fuel_oil": 7.5, "lubricating_oil": 7.5, "fresh_water": 7.5, "dry_cargo_ship_ballast": 9.0}


@calculation("12.A.7")
def minimum_tank_thickness(*, length: Length, tank_type: TankType) -> Result:
    """Minimum thickness of all structure in a tank.

    It is a gross thickness, the same for every grade of steel.
    """
    t = 5.5 + 0.02 * length
    t = t if tank_type == "other" else at_most(t, MINIMUM_CAPS[tank_type])
    return outputs(minimum_thickness=step("minimum_thickness", "t_min", t, "mm"))


@calculation("12.B.1", "9.B.2", example={"z": 0})
def net_shell_tank_pressure(
    *,
    tank_pressure: TankPressure,
    ballast_draught: LeastDraught,
    z: AboveBase,
    basic_dynamic_load: BasicLoad,
    shell_distribution_factor: ShellFactor,
) -> Result:
    """Tank pressure on the shell, less the sea that is sure to be outside.

    For a bottom longitudinal use z = 0. There is no relief from the ballast waterline up, and the result is never
    below 0. The sea load with the tank empty is a separate case.
    """
    p_0, c_f = basic_dynamic_load, shell_distribution_factor
    if z < ballast_draught:
        sea = at_least(10 * (ballast_draught - z) - p_0 * c_f * (1 + z / ballast_draught), 0)
    else:
        sea = 0.0
    sea = step("counter_pressure", "p_sea", sea, "kN/m2", label="Sea pressure in a wave trough")
    return outputs(pressure=step("pressure", "p", at_least(tank_pressure - sea, 0), "kN/m2"), counter_pressure=sea)


@calculation("12.B.1", example={"hull_girder_stress": 90})
def tank_plate_permissible_stress(
    *, hull_girder_stress: HullGirderStress, hull_girder_shear_stress: HullShearStress, material_factor: MaterialFactor
) -> Result:
    """Stress that the hull girder leaves for the bending of tank plating."""
    square = (235 / material_factor) ** 2 - 3 * hull_girder_shear_stress**2
    require(square > 0, "hull_girder_shear_stress", "must not yield the plate by itself")
    if hull_girder_stress < 0:
        reading("bki.tank_plate_stress_sign")
    sigma = sqrt(square) - 0.89 * abs(hull_girder_stress)
    require(sigma > 0, "hull_girder_stress", "must leave some stress for the bending of the plate")
    return outputs(permissible_stress=step("permissible_stress", "σ_pl", sigma, "N/mm2"))


def service_thickness(a: float, p: float, k: float) -> float:
    return step(
        "service_thickness", "t′_1", 1.1 * a * sqrt(p * k), "mm", label="Net thickness in service", clause="12.B.2.1"
    )


@calculation("12.B.2.1", "12.B.2.2", "12.A.7", example={"pressure": 68})
def tank_plating_thickness(
    *,
    length: Length,
    tank_type: TankType,
    spacing: Spacing,
    pressure: Pressure,
    maximum_static_pressure: PressedUpPressure,
    material_factor: MaterialFactor,
    location: CorrosionLocation = "general",
    hull_girder_stress: HullGirderStress | None = None,
    hull_girder_shear_stress: HullShearStress | None = None,
    stiffening: Stiffening = "transverse",
) -> Result:
    """Thickness of tank plating, unrounded.

    The pressure is the greater of p_1 and the sloshing load. For a deck, inner bottom or longitudinal bulkhead that
    carries hull girder stress, give both stresses of 5.D.1: this section has no approximation for them.
    """
    together(hull_girder_stress=hull_girder_stress, hull_girder_shear_stress=hull_girder_shear_stress)
    a, k = spacing, material_factor
    nets = [
        service_thickness(a, pressure, k),
        step(
            "pressed_up_thickness",
            "t′_2",
            0.9 * a * sqrt(maximum_static_pressure * k),
            "mm",
            label="Net thickness with the tank pressed up",
        ),
    ]
    if hull_girder_stress is not None and hull_girder_shear_stress is not None:
        sigma_pl = tank_plate_permissible_stress(
            hull_girder_stress=hull_girder_stress, hull_girder_shear_stress=hull_girder_shear_stress, material_factor=k
        ).permissible_stress
        n_f = step("stiffening_factor", "n_f", 1.0 if stiffening == "transverse" else 0.83, clause="12.B.1")
        nets.append(
            step(
                "hull_girder_thickness",
                "t′_L",
                16.8 * n_f * a * sqrt(pressure / sigma_pl),
                "mm",
                label="Net thickness under hull girder stress",
                clause="12.B.2.2",
            )
        )
    net = step("net_thickness", "t′", greatest(*nets), "mm")
    t_k = corrosion_allowance(net, k, location)
    t_min = minimum_tank_thickness(length=length, tank_type=tank_type).minimum_thickness
    t = step("thickness", "t", at_least(net + t_k, t_min), "mm")
    return outputs(thickness=t, net_thickness=net, corrosion_addition=t_k, minimum_thickness=t_min)


@calculation("12.B.4.1")
def corrugated_tank_bulkhead_thickness(
    *,
    length: Length,
    tank_type: TankType,
    face_breadth: FaceBreadth,
    compressive_stress: ServiceCompression,
    pressed_up_compressive_stress: PressedUpCompression,
    material_factor: MaterialFactor,
    location: CorrosionLocation = "general",
) -> Result:
    """Thickness that keeps the face of a corrugated tank bulkhead from buckling.

    The thickness for pressure (12.B.2) and the modulus of the corrugation (12.B.3) are separate checks.
    """
    service = step(
        "service_thickness",
        "t′_crit,1",
        face_breadth / 905 * sqrt(compressive_stress),
        "mm",
        label="Net thickness in service",
    )
    pressed = step(
        "pressed_up_thickness",
        "t′_crit,2",
        face_breadth / 960 * sqrt(pressed_up_compressive_stress),
        "mm",
        label="Net thickness with the tank pressed up",
    )
    net = step("net_thickness", "t′", greatest(service, pressed), "mm")
    t_k = corrosion_allowance(net, material_factor, location)
    critical = step("critical_thickness", "t_crit", net + t_k, "mm")
    t_min = minimum_tank_thickness(length=length, tank_type=tank_type).minimum_thickness
    return outputs(
        thickness=step("thickness", "t", at_least(critical, t_min), "mm"),
        critical_thickness=critical,
        net_thickness=net,
    )


@calculation("12.B.5.2", "12.B.5.1", example={"tank_type": "other", "pressure": 90, "maximum_static_pressure": 110})
def clad_tank_plating_thickness(
    *,
    length: Length,
    tank_type: TankType,
    spacing: Spacing,
    pressure: Pressure,
    maximum_static_pressure: PressedUpPressure,
    cladding: CladSides,
    fitted_thickness: CladPlate,
    cladding_thickness: Cladding,
    cladding_yield_strength: CladdingYield,
    yield_strength: YieldStrength,
    material_factor: MaterialFactor,
    chemical_tanker: ChemicalTanker = False,
    location: CorrosionLocation = "general",
) -> Result:
    """Thickness of clad tank plating, cladding included.

    The requirement depends on the plate proposed. Yield strength and k are those of the base steel. The 0.5 mm of
    12.B.5.3 comes off before the minimum of 12.A.7 is applied.
    """
    a, k, t, t_p = spacing, material_factor, fitted_thickness, cladding_thickness
    require((t_p if cladding == "one_side" else 2 * t_p) < t, "cladding_thickness", "must leave some base steel")
    r = step("yield_ratio", "r", cladding_yield_strength / yield_strength)
    if r >= 1:
        note("The cladding is no weaker, and this value gives the formulas of 12.B.2.1")
        factor = 0.25
    elif cladding == "one_side":
        factor = 0.25 - t_p / (2 * t) * (1 - r - t_p / (2 * t) * (1 - r**2))
    else:
        factor = 0.25 - t_p / t * (1 - t_p / t) * (1 - r)
    factor = step("cladding_factor", "A", factor)
    t_1 = step(
        "service_thickness", "t′_1", 0.55 * a * sqrt(pressure * k / factor), "mm", label="Net thickness in service"
    )
    t_2 = step(
        "pressed_up_thickness",
        "t′_2",
        0.45 * a * sqrt(maximum_static_pressure * k / factor),
        "mm",
        label="Net thickness with the tank pressed up",
    )
    net = step("net_thickness", "t′", greatest(t_1, t_2), "mm")
    t_k = corrosion_allowance(net, k, location)
    gross = step("unreduced_thickness", "t_g", net + t_k, "mm")
    t_min = minimum_tank_thickness(length=length, tank_type=tank_type).minimum_thickness
    required = step(
        "thickness", "t_req", at_least(gross if chemical_tanker else gross - 0.5, t_min), "mm", clause="12.B.5.3"
    )
    return outputs(
        thickness=required,
        passes=verdict("passes", not_below(t, required)),
        unreduced_thickness=gross,
        net_thickness=net,
        cladding_factor=factor,
    )
