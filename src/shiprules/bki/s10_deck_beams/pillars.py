"""Section 10.C, with the definitions of 10.A.1: pillars."""

from typing import Annotated

from shiprules.bki.quantities import YOUNGS_MODULUS, YieldStrength
from shiprules.core import (
    PI,
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    not_below,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)

from .quantities import DeckPressure

LoadArea = Annotated[
    float,
    Number(
        "A",
        "m2",
        "Deck area carried by the pillar",
        least=0,
        most=2000,
        usual=(4, 60),
        example=20,
        help="Out to half-way to the next support in each direction.",
    ),
]
LoadFromAbove = Annotated[
    float, Number("P_i", "kN", "Load from pillars above", least=0, most=1e6, usual=(0, 1500), example=0)
]
PillarLoad = Annotated[float, Number("P_s", "kN", "Pillar load", least=0, most=1e6, usual=(50, 3000), example=480)]
PillarLength = Annotated[
    float,
    Number(
        "ℓ_s",
        "cm",
        "Length of the pillar",
        above=0,
        most=5000,
        usual=(200, 900),
        example=400,
        help="In centimetres, not metres.",
    ),
]
RadiusOfGyration = Annotated[
    float,
    Number(
        "i_s",
        "cm",
        "Radius of gyration",
        least=0.1,
        most=200,
        usual=(2, 20),
        example=7.4,
        help="Of the trial section, about its weakest axis.",
    ),
]
SectionType = Annotated[
    str, Choice("Section", {"tubular": "Tubular", "rectangular": "Rectangular", "open": "Open section"})
]
InAccommodation = Annotated[bool, Flag("In the accommodation")]
PillarInertia = Annotated[
    float,
    Number(
        "I_s",
        "cm4",
        "Moment of inertia",
        above=0,
        most=1e8,
        usual=(200, 30_000),
        example=2000,
        help="About the weakest axis.",
    ),
]
PillarArea = Annotated[float, Number("A_s", "cm2", "Sectional area", above=0, most=20_000, usual=(15, 300), example=78)]
OutsideDiameterCm = Annotated[
    float, Number("d_a", "cm", "Outside diameter", above=0, most=300, usual=(8, 50), example=21.9)
]
InsideDiameterCm = Annotated[
    float,
    Number("d_i", "cm", "Inside diameter", least=0, most=300, usual=(0, 45), example=19.9, help="0 for a solid bar."),
]
OutsideDiameter = Annotated[
    float, Number("d_a", "mm", "Outside diameter", least=10, most=3000, usual=(80, 500), example=219)
]
WallThickness = Annotated[float, Number("t", "mm", "Wall thickness", above=0, most=200, usual=(5, 25), example=10)]
NetThickness = Annotated[
    float,
    Number(
        "t_net",
        "mm",
        "Net thickness of the pillar",
        above=0,
        most=200,
        usual=(4, 25),
        example=8.5,
        help="Without the corrosion addition.",
    ),
]
ExposedToCargo = Annotated[bool, Flag("May be struck during cargo handling", example=True)]


def area_against_buckling(
    load: float, length: float, radius: float, yield_strength: float, section_type: str, in_accommodation: bool
) -> tuple[float, float, float]:
    """The required area, permissible stress and slenderness of a pillar, or of a strut sized like one."""
    slenderness = at_least(length / (radius * PI) * sqrt(yield_strength / YOUNGS_MODULUS), 0.2)
    slenderness = step("slenderness", "λ_s", slenderness, clause="10.A.1")
    n_p = step("imperfection_factor", "n_p", 0.49 if section_type == "open" else 0.34, clause="10.C.2")
    phi = step("buckling_parameter", "Φ", 0.5 * (1 + n_p * (slenderness - 0.2) + slenderness**2), clause="10.C.2")
    kappa = step("reduction_factor", "κ", 1 / (phi + sqrt(phi**2 - slenderness**2)), clause="10.C.2")
    safety = step("safety_factor", "S", 1.66 if in_accommodation else 2.0, clause="10.C.2")
    sigma_p = step("permissible_stress", "σ_p", kappa / safety * yield_strength, "N/mm2", clause="10.C.2")
    area = step(
        "sectional_area", "A_s,req", 10 * load / sigma_p, "cm2", label="Required sectional area", clause="10.C.2"
    )
    return area, sigma_p, slenderness


@calculation("10.A.1")
def pillar_radius_of_gyration(*, moment_of_inertia: PillarInertia, fitted_area: PillarArea) -> Result:
    """Radius of gyration of a pillar of any section."""
    return outputs(radius_of_gyration=step("radius_of_gyration", "i_s", sqrt(moment_of_inertia / fitted_area), "cm"))


@calculation("10.A.1")
def round_pillar_section(*, outside_diameter: OutsideDiameterCm, inside_diameter: InsideDiameterCm) -> Result:
    """Radius of gyration and area of a tube or round bar.

    The diameters are in centimetres, as 10.A.1 has them.
    """
    require(inside_diameter < outside_diameter, "inside_diameter", "must be less than the outside diameter")
    if inside_diameter > 0:
        i_s = 0.25 * sqrt(outside_diameter**2 + inside_diameter**2)
    else:
        i_s = 0.25 * outside_diameter
    i_s = step("radius_of_gyration", "i_s", i_s, "cm")
    area = step("fitted_area", "A_s", PI / 4 * (outside_diameter**2 - inside_diameter**2), "cm2")
    return outputs(radius_of_gyration=i_s, fitted_area=area)


@calculation("10.C.2", "10.A.1")
def pillar_sectional_area(
    *,
    pressure: DeckPressure,
    load_area: LoadArea,
    load_from_above: LoadFromAbove,
    pillar_length: PillarLength,
    radius_of_gyration: RadiusOfGyration,
    yield_strength: YieldStrength,
    section_type: SectionType,
    in_accommodation: InAccommodation,
) -> Result:
    """Required sectional area of a pillar.

    One pass for a trial section, under axial load alone. If the section changes, repeat with its radius of gyration.
    """
    p_s = step("pillar_load", "P_s", pressure * load_area + load_from_above, "kN", clause="10.A.1")
    area, sigma_p, slenderness = area_against_buckling(
        p_s, pillar_length, radius_of_gyration, yield_strength, section_type, in_accommodation
    )
    return outputs(sectional_area=area, pillar_load=p_s, slenderness=slenderness, permissible_stress=sigma_p)


@calculation("10.C.1.3")
def tubular_pillar_wall_thickness(*, outside_diameter: OutsideDiameter) -> Result:
    """Least wall thickness of a tubular pillar that cargo handling may damage."""
    t_w = 4.5 + 0.015 * outside_diameter if outside_diameter <= 300 else 0.03 * outside_diameter
    return outputs(minimum_wall_thickness=step("minimum_wall_thickness", "t_w", t_w, "mm"))


@calculation("10.C.2", "10.A.1", "10.C.1.3")
def tubular_pillar_check(
    *,
    pillar_load: PillarLoad,
    pillar_length: PillarLength,
    outside_diameter: OutsideDiameter,
    wall_thickness: WallThickness,
    yield_strength: YieldStrength,
    in_accommodation: InAccommodation,
    exposed_to_cargo: ExposedToCargo,
) -> Result:
    """Check of a chosen tube as a pillar.

    It passes if it has the required area and, where cargo may strike it, the least wall thickness. Local buckling of
    the wall (3.F) is a separate check.
    """
    require(2 * wall_thickness < outside_diameter, "wall_thickness", "must be less than half the outside diameter")
    outside = step(
        "outside_diameter_cm", "d_a′", outside_diameter / 10, "cm", label="Outside diameter", clause="10.A.1"
    )
    inside = (outside_diameter - 2 * wall_thickness) / 10
    inside = step("inside_diameter_cm", "d_i", inside, "cm", label="Inside diameter", clause="10.A.1")
    tube = round_pillar_section(outside_diameter=outside, inside_diameter=inside)
    area, _, _ = area_against_buckling(
        pillar_load, pillar_length, tube.radius_of_gyration, yield_strength, "tubular", in_accommodation
    )
    utilisation = step("utilisation", "", area / tube.fitted_area, label="Required area over fitted area")
    conditions = [not_below(tube.fitted_area, area)]
    if exposed_to_cargo:
        t_w = tubular_pillar_wall_thickness(outside_diameter=outside_diameter).minimum_wall_thickness
        conditions.append(not_below(wall_thickness, t_w))
    passes = verdict("passes", all_of(*conditions))
    return outputs(utilisation=utilisation, passes=passes, sectional_area=area, fitted_area=tube.fitted_area)


@calculation("10.C.1", "10.C.1.1")
def pillar_end_connection(*, pillar_load: PillarLoad, net_thickness: NetThickness) -> Result:
    """Connection area and doubler at a pillar's head and heel.

    A pillar that may come into tension needs an insert plate instead of a doubler.
    """
    area = step("connection_area", "A_c", pillar_load / 10, "cm2", clause="10.C.1.1")
    doubler = step(
        "doubler_thickness", "t_d", 1.5 * net_thickness, "mm", label="Net thickness of the doubler", clause="10.C.1.1"
    )
    return outputs(connection_area=area, doubler_thickness=doubler)
