"""Section 11.B.5: primary supporting members of a bulkhead."""

from typing import Annotated

from shiprules.bki.quantities import MaterialFactor, YieldStrength
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation
from shiprules.core import (
    Items,
    Number,
    Result,
    all_of,
    at_most,
    calculation,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    sqrt,
    step,
    total,
    verdict,
)
from shiprules.mechanics.stresses import von_mises

from .quantities import BulkheadType
from .scantlings import addition_for_steel

NormalStress = Annotated[
    float,
    Number(
        "σ_N",
        "N/mm2",
        "Normal stress",
        least=-2000,
        most=2000,
        usual=(0, 250),
        example=130,
        help="The sign is ignored.",
    ),
]
ShearStress = Annotated[
    float,
    Number(
        "τ", "N/mm2", "Shear stress", least=-2000, most=2000, usual=(0, 130), example=60, help="The sign is ignored."
    ),
]
ShearForce = Annotated[
    float, Number("Q", "kN", "Shear force with the hold flooded", above=0, most=1e5, usual=(100, 3000), example=600)
]
WebHeight = Annotated[
    float, Number("h_w", "mm", "Height of the web", above=0, most=10_000, usual=(700, 2000), example=900)
]
LongSide = Annotated[
    float,
    Number("a", "mm", "Longer side of the unstiffened web field", above=0, most=50_000, usual=(700, 3000), example=900),
]
ShortSide = Annotated[
    float,
    Number("b", "mm", "Shorter side of the unstiffened web field", above=0, most=10_000, usual=(400, 900), example=700),
]
RequiredWeb = Annotated[
    float,
    Number(
        "t_w",
        "mm",
        "Required web thickness",
        above=0,
        most=100,
        usual=(6, 14),
        example=8.8,
        help="From 11.B.5.3.2, with the corrosion addition.",
    ),
]
FittedWeb = Annotated[
    float, Number("t_wa", "mm", "Web thickness as built", above=0, most=100, usual=(10, 25), example=12)
]
PlasticModulus = Annotated[
    float, Number("W_p", "cm3", "Plastic section modulus", above=0, most=1e7, usual=(500, 30_000), example=5400)
]
ShearArea = Annotated[
    float,
    Number("A_s", "mm2", "Web area that carries the shear", above=0, most=1e6, usual=(2000, 30_000), example=7900),
]
PartAreas = Annotated[
    list[float],
    Items(
        Number(
            "A_i",
            "mm2",
            "Effective area of the part",
            above=0,
            most=1e6,
            usual=(1000, 20_000),
            example=6000,
            help="Effective by 3.F.5.2.3.5. Leave out the web area that carries the shear.",
        ),
        group="part",
        example=[6000, 6000],
        fewest=1,
    ),
]
PartLevers = Annotated[
    list[float],
    Items(
        Number(
            "e_pi",
            "mm",
            "Distance of its centre from the plastic neutral axis",
            least=0,
            most=10_000,
            usual=(50, 1000),
            example=450,
            help="Positive on either side. The axis is taken no lower than the lowest point of the web.",
        ),
        group="part",
        example=[450, 450],
        fewest=1,
    ),
]
_PART_YIELD = Number("R_eHi", "N/mm2", "Yield strength of the part", least=50, most=1200, usual=(235, 390), example=235)
PartYields = Annotated[list[float], Items(_PART_YIELD, group="part", example=[235, 355], fewest=1)]
WebAreas = Annotated[
    list[float],
    Items(
        Number("A_si", "mm2", "Shear area of the web part", above=0, most=1e6, usual=(1000, 20_000), example=4000),
        group="web part",
        example=[4000, 3900],
        fewest=1,
    ),
]
WebYields = Annotated[list[float], Items(_PART_YIELD, group="web part", example=[235, 355], fewest=1)]


def _equivalent_stress(normal_stress: float, shear_stress: float) -> float:
    return step("equivalent_stress", "σ_v", von_mises(normal_stress, shear_stress), "N/mm2")


def _bulkhead_factor(bulkhead_type: str) -> float:
    return step("bulkhead_factor", "c", 1.1 if bulkhead_type == "collision" else 1.0)


@calculation("11.B.5.3.1")
def bulkhead_girder_service_stresses(
    *, normal_stress: NormalStress, shear_stress: ShearStress, material_factor: MaterialFactor
) -> Result:
    """Stresses in a bulkhead girder in normal operation.

    The stresses come from a direct calculation under sea, cargo and tank loads. Buckling is checked separately.
    """
    k = material_factor
    sigma_v = _equivalent_stress(normal_stress, shear_stress)
    normal = step("permissible_normal_stress", "σ_N,perm", 150 / k, "N/mm2")
    shear = step("permissible_shear_stress", "τ_perm", 100 / k, "N/mm2")
    equivalent = step("permissible_equivalent_stress", "σ_v,perm", 180 / k, "N/mm2")
    met = all_of(
        not_above(abs(normal_stress), normal), not_above(abs(shear_stress), shear), not_above(sigma_v, equivalent)
    )
    return outputs(
        passes=verdict("passes", met),
        equivalent_stress=sigma_v,
        permissible_normal_stress=normal,
        permissible_shear_stress=shear,
        permissible_equivalent_stress=equivalent,
    )


@calculation("11.B.5.3.2", "3.K")
def flooded_bulkhead_girder_web(
    *,
    shear_force: ShearForce,
    web_height: WebHeight,
    field_long_side: LongSide,
    field_short_side: ShortSide,
    yield_strength: YieldStrength,
    location: CorrosionLocation = "general",
) -> Result:
    """Web thickness of a bulkhead girder with the hold flooded.

    The thickness includes the corrosion addition.
    """
    q, h_w, a, b = shear_force, web_height, field_long_side, field_short_side
    require(b <= a, "field_short_side", f"must not exceed the longer side, {a:g} mm")
    require(b <= h_w, "field_short_side", f"must not exceed the web's height, {h_w:g} mm")
    reading("bki.flooded_web_nested_root")
    buckling = 727 * sqrt(q / (b * h_w) * sqrt(yield_strength * (1 + 0.75 * b**2 / a**2)))
    tau = step("permissible_shear_stress", "τ_perm", at_most(buckling, yield_strength / 2.08), "N/mm2")
    net = step("net_thickness", "t′", 1000 * q / (tau * h_w), "mm")
    t_k = addition_for_steel(net, yield_strength, location)
    return outputs(
        thickness=step("thickness", "t_w", net + t_k, "mm"),
        permissible_shear_stress=tau,
        net_thickness=net,
        corrosion_addition=t_k,
    )


@calculation("11.B.5.3.3")
def bulkhead_girder_shear_height(
    *, web_height: WebHeight, required_web_thickness: RequiredWeb, fitted_web_thickness: FittedWeb
) -> Result:
    """Least part of a girder's web height that is set aside for shear."""
    require(
        not_below(fitted_web_thickness, required_web_thickness),
        "fitted_web_thickness",
        f"must be at least the required {required_web_thickness:g} mm",
    )
    height = web_height * required_web_thickness / fitted_web_thickness
    return outputs(shear_height=step("shear_height", "Δh_w", height, "mm"))


@calculation("11.B.5.3.3")
def bulkhead_girder_plastic_modulus(*, part_areas: PartAreas, part_levers: PartLevers) -> Result:
    """Plastic section modulus of a bulkhead girder."""
    w_p = total(area * lever for area, lever in zip(part_areas, part_levers, strict=True)) / 1000
    return outputs(plastic_modulus=step("plastic_modulus", "W_p", w_p, "cm3"))


@calculation("11.B.5.3.3")
def bulkhead_girder_plastic_capacity(
    *,
    bulkhead_type: BulkheadType,
    plastic_modulus: PlasticModulus,
    shear_area: ShearArea,
    yield_strength: YieldStrength,
) -> Result:
    """Plastic moment and shear force of a bulkhead girder of one steel.

    The most that a support may be taken to carry in a linear grillage calculation of the flooded hold.
    """
    c = _bulkhead_factor(bulkhead_type)
    m_p = step("plastic_moment", "M_p", plastic_modulus * yield_strength / (c * 1200), "kNm")
    q_p = step("plastic_shear_force", "Q_p", shear_area * yield_strength / (c * 2080), "kN")
    return outputs(plastic_moment=m_p, plastic_shear_force=q_p)


@calculation("11.B.5.3.3")
def hybrid_bulkhead_girder_plastic_capacity(
    *,
    bulkhead_type: BulkheadType,
    part_areas: PartAreas,
    part_levers: PartLevers,
    part_yield_strengths: PartYields,
    shear_areas: WebAreas,
    shear_yield_strengths: WebYields,
) -> Result:
    """Plastic moment and shear force of a bulkhead girder of several steels."""
    c = _bulkhead_factor(bulkhead_type)
    reading("bki.hybrid_girder_moment_areas")
    parts = zip(part_areas, part_yield_strengths, part_levers, strict=True)
    m_p = step("plastic_moment", "M_p", total(area * r_eh * lever for area, r_eh, lever in parts) / (c * 1.2e6), "kNm")
    webs = zip(shear_areas, shear_yield_strengths, strict=True)
    q_p = step("plastic_shear_force", "Q_p", total(area * r_eh for area, r_eh in webs) / (c * 2080), "kN")
    return outputs(plastic_moment=m_p, plastic_shear_force=q_p)


@calculation("11.B.5.3.3", example={"normal_stress": 205})
def flooded_bulkhead_girder_stress(
    *, normal_stress: NormalStress, shear_stress: ShearStress, yield_strength: YieldStrength
) -> Result:
    """Stress in the span of a bulkhead girder with the hold flooded.

    With plastic hinges at the supports, the equivalent stress between them may reach the yield strength.
    """
    sigma_v = _equivalent_stress(normal_stress, shear_stress)
    return outputs(passes=verdict("passes", not_above(sigma_v, yield_strength)), equivalent_stress=sigma_v)
