"""Section 5.C.8.2.2: average stress against average strain. Compression is positive here."""

from typing import Annotated, NamedTuple

from shiprules.bki.quantities import YOUNGS_MODULUS, YieldStrength, amount
from shiprules.core import (
    PI,
    Choice,
    Items,
    Number,
    Result,
    at_least,
    at_most,
    calculation,
    clamp,
    least,
    outputs,
    reading,
    require,
    sqrt,
    step,
    total,
)
from shiprules.mechanics.sections import centroid, inertia_about

from .quantities import size

TENSION, COMPRESSION = "5.C.8.2.2.1", "5.C.8.2.2.2"
PROFILES = {"flat_bar": "Flat bar", "angle": "Angle, or bulb as an equivalent angle", "tee": "Tee"}

STRAIN = "The strain over the yield strain R_eH/E. Compression is positive."
RelativeStrain = Annotated[
    float, Number("ε", "", "Relative strain", least=-50, most=50, usual=(-2, 3), example=1, help=STRAIN)
]
TensileStrain = Annotated[
    float, Number("ε", "", "Relative strain", least=-50, most=0, usual=(-3, 0), example=-0.6, help=STRAIN)
]
Profile = Annotated[str, Choice("Profile", PROFILES, example="tee")]
ELEMENT_LENGTH = size("a", "mm", "Length between transverse supports", 2800, (600, 5000))
WEB_HEIGHT = "Clear of the plating and the flange."
TORSIONAL_FACTOR = Number(
    "κ_T",
    "",
    "Torsional buckling factor",
    above=0,
    most=1,
    usual=(0.6, 1),
    example=0.9,
    help="Of the stiffener. Section 3.F does not give it in our copy: agree it with BKI. 1 means no tripping.",
)
ElementLength = Annotated[float, ELEMENT_LENGTH]
TorsionalFactor = Annotated[float, TORSIONAL_FACTOR]
FirstBreadth = Annotated[float, size("b_1", "mm", "Breadth of the plate field on side 1", 700, (400, 1000))]
SecondBreadth = Annotated[float, size("b_2", "mm", "Breadth of the plate field on side 2", 700, (400, 1000))]
FirstThickness = Annotated[float, size("t_1", "mm", "Gross thickness on side 1", 12, (7, 30))]
SecondThickness = Annotated[float, size("t_2", "mm", "Gross thickness on side 2", 12, (7, 30))]
WebHeight = Annotated[float, size("h_w", "mm", "Web height", 200, (80, 500), WEB_HEIGHT)]
WebThickness = Annotated[float, size("t_w", "mm", "Web thickness", 9, (6, 25))]
FlangeBreadth = Annotated[float, amount("b_f", "mm", "Flange breadth", 90, (40, 200), "Ignored for a flat bar.")]
FlangeThickness = Annotated[float, amount("t_f", "mm", "Flange thickness", 12, (8, 30), "Ignored for a flat bar.")]
CornerBreadths = Annotated[
    list[float],
    Items(size("b", "mm", "Breadth of plate field", 700, (300, 1200)), group="plate", example=[700, 800], fewest=1),
]
CornerThicknesses = Annotated[
    list[float], Items(size("t", "mm", "Gross thickness", 14, (7, 30)), group="plate", example=[16, 13], fewest=1)
]


class Plate(NamedTuple):
    breadth: float
    thickness: float

    @property
    def area(self) -> float:
        return self.breadth * self.thickness


class Stiffener(NamedTuple):
    profile: str
    web: Plate
    flange: Plate
    torsional_factor: float


def edge_function(relative_strain: float) -> float:
    return step("edge_function", "Φ", clamp(relative_strain, -1, 1))


def element_strain(relative_strain: float, yield_strength: float) -> float:
    return step("element_strain", "ε_E", relative_strain * yield_strength / YOUNGS_MODULUS)


def slenderness(name: str, mark: str, strain: float, thickness: float, breadth: float, k: float) -> float:
    return step(f"{name}_slenderness", f"λ_{mark}", sqrt(strain / (0.9 * (thickness / breadth) ** 2 * k)))


# Table 3.12 under uniform stress. Section 3's calculations find the slenderness from R_eH, not from a strain.
C = 1.13
LIMIT_SLENDERNESS = C / 2 * (1 + (1 - 0.88 / C) ** 0.5)


def supported_breadth(name: str, mark: str, strain: float, plate: Plate, length: float) -> float:
    """Effective breadth of a field held on four edges: case 1 of Table 3.12, or case 2 if it is wider than long."""
    if length >= plate.breadth:
        lam = slenderness(name, mark, strain, plate.thickness, plate.breadth, 4)
        kappa = 1.0 if lam <= LIMIT_SLENDERNESS else C * (1 / lam - 0.22 / lam**2)
    else:
        k = step(f"{name}_buckling_factor", f"K_{mark}", (1 + (length / plate.breadth) ** 2) ** 2, clause="Table 3.12")
        lam = slenderness(name, mark, strain, plate.thickness, length, k)
        r = lam * (1 - lam / C) if lam < LIMIT_SLENDERNESS else 0.22
        r = step(f"{name}_r", f"R_{mark}", r, label="Term R", clause="Table 3.12")
        t = step(f"{name}_t", f"T_{mark}", lam + 14 / (15 * lam) + 1 / 3, label="Term T", clause="Table 3.12")
        h = at_least(lam - 2 * lam / (C * (t + sqrt(t**2 - 4))), r)
        h = step(f"{name}_h", f"H_{mark}", h, label="Term H", clause="Table 3.12")
        f = at_least(1 - (k / 0.91 - 1) / clamp(lam**2 - 0.5, 1, 3), 0)
        f = step(f"{name}_f", f"F_{mark}", f, label="Term F", clause="Table 3.12")
        kappa = at_most(C * (1 / lam - (r + f**2 * (h - r)) / lam**2), 1.0)
    return step(f"{name}_effective_breadth", f"b_m,{mark}", kappa * plate.breadth, "mm")


def free_breadth(name: str, mark: str, strain: float, plate: Plate, outstand: float, length: float) -> float:
    """Effective breadth of a flat bar or flange: case 3 of Table 3.12."""
    lam = slenderness(name, mark, strain, plate.thickness, outstand, 0.425 + (outstand / length) ** 2)
    kappa = 1.0 if lam <= 0.7 else 1 / (lam**2 + 0.51)
    return step(f"{name}_effective_breadth", f"b_m,{mark}", kappa * plate.breadth, "mm")


def column_factor(strain: float, length: float, stiffener: Stiffener, one: Plate, two: Plate) -> float:
    """K_BC of the stiffener with half of each effective plate field."""
    web, flange = stiffener.web, stiffener.flange
    areas = [one.area / 2, two.area / 2, web.area, flange.area]
    depths = [one.thickness, two.thickness, web.breadth, flange.thickness]
    heights = [-one.thickness / 2, -two.thickness / 2, web.breadth / 2, web.breadth + flange.thickness / 2]
    a_x = step("column_area", "A_x", total(areas), "mm2")
    axis = step("column_axis", "e_x", centroid(areas, heights), "mm", label="Neutral axis from the foot of the web")
    inertia = inertia_about(axis, areas, heights, [a * d**2 / 12 for a, d in zip(areas, depths, strict=True)])
    i_x = step("column_inertia", "I_x", inertia / 10_000, "cm4")
    lam = step("column_slenderness", "λ_K", sqrt(strain * length**2 * a_x / (PI**2 * i_x) / 10_000))
    k_d = step("column_term", "k_D", (1 + 0.21 * (lam - 0.2) + lam**2) / 2)
    return step("column_factor", "K_BC", 1.0 if lam <= 0.2 else 1 / (k_d + sqrt(k_d**2 - lam**2)))


def collapse_stresses(
    relative_strain: float, yield_strength: float, length: float, stiffener: Stiffener, one: Plate, two: Plate
) -> tuple[float, float, float]:
    """The three modes of a compressed plate-stiffener combination: beam column, torsional and local."""
    profile, web, flange, kappa_t = stiffener
    unbuckled = edge_function(relative_strain) * yield_strength
    strain = element_strain(relative_strain, yield_strength)
    first = Plate(supported_breadth("first_plate", "1", strain, one, length), one.thickness)
    second = first if two is one else Plate(supported_breadth("second_plate", "2", strain, two, length), two.thickness)
    a_stif = step("stiffener_area", "A_Stif", web.area + flange.area, "mm2")
    whole = step("element_area", "A", a_stif + one.area / 2 + two.area / 2, "mm2")
    plating = step("effective_plating_area", "A_m", first.area / 2 + second.area / 2, "mm2")
    k_bc = column_factor(strain, length, stiffener, first, second)
    if profile == "flat_bar":
        local = free_breadth("web", "w", strain, web, web.breadth, length) * web.thickness
    else:
        local = supported_breadth("web", "w", strain, web, length) * web.thickness
        outstand = flange.breadth / 2 if profile == "tee" else flange.breadth
        local = local + free_breadth("flange", "f", strain, flange, outstand, length) * flange.thickness
    return (
        unbuckled * k_bc * (a_stif + plating) / whole,
        unbuckled * (a_stif * kappa_t + plating) / whole,
        unbuckled * (local + plating) / whole,
    )


def corner_stress(relative_strain: float, yield_strength: float, length: float, plates: list[Plate]) -> float:
    unbuckled = edge_function(relative_strain) * yield_strength
    strain = element_strain(relative_strain, yield_strength)
    effective = [
        supported_breadth(f"plate_{number}", str(number), strain, plate, length) * plate.thickness
        for number, plate in enumerate(plates, 1)
    ]
    return unbuckled * total(effective) / total(plate.area for plate in plates)


def stiffener_readings() -> None:
    reading("bki.collapse_plate_load_cases")
    reading("bki.collapse_torsional_factor")
    reading("bki.collapse_local_slenderness")


@calculation(TENSION)
def hull_element_tension_stress(*, relative_strain: TensileStrain, yield_strength: YieldStrength) -> Result:
    """Average stress of a stretched element.

    Elastic, then perfectly plastic. Tension is negative in the collapse analysis.
    """
    return outputs(stress=step("stress", "σ_CR0", edge_function(relative_strain) * yield_strength, "N/mm2"))


@calculation(COMPRESSION, TENSION)
def stiffened_element_stress(
    *,
    relative_strain: RelativeStrain,
    yield_strength: YieldStrength,
    element_length: ElementLength,
    first_breadth: FirstBreadth,
    first_thickness: FirstThickness,
    second_breadth: SecondBreadth,
    second_thickness: SecondThickness,
    profile: Profile,
    web_height: WebHeight,
    web_thickness: WebThickness,
    flange_breadth: FlangeBreadth,
    flange_thickness: FlangeThickness,
    torsional_factor: TorsionalFactor,
) -> Result:
    """Average stress of a stiffener with its plating.

    The least of three modes of collapse. Compression is positive; in tension all are σ_CR0. Effective breadths follow
    Table 3.12 under uniform stress, without shear lag and with E = 206000 N/mm²: case 1 with F_long = 1 for plating
    and flanged webs (case 2 if wider than long), and case 3 for panels UP-B for flat bars and flange outstands.
    """
    flange = Plate(0.0, 0.0) if profile == "flat_bar" else Plate(flange_breadth, flange_thickness)
    if profile != "flat_bar":
        require(flange_breadth > 0, "flange_breadth", "must be above 0 for an angle or tee")
        require(flange_thickness > 0, "flange_thickness", "must be above 0 for an angle or tee")
    if relative_strain <= 0:
        column = torsional = local = edge_function(relative_strain) * yield_strength
    else:
        stiffener_readings()
        stiffener = Stiffener(profile, Plate(web_height, web_thickness), flange, torsional_factor)
        plates = Plate(first_breadth, first_thickness), Plate(second_breadth, second_thickness)
        column, torsional, local = collapse_stresses(
            relative_strain, yield_strength, element_length, stiffener, *plates
        )
    column = step("beam_column_stress", "σ_CR1", column, "N/mm2")
    torsional = step("torsional_stress", "σ_CR2", torsional, "N/mm2")
    local = step("local_stress", "σ_CR3", local, "N/mm2")
    sigma = step("stress", "σ", least(column, torsional, local), "N/mm2")
    return outputs(stress=sigma, beam_column_stress=column, torsional_stress=torsional, local_stress=local)


@calculation(COMPRESSION, TENSION)
def hard_corner_stress(
    *,
    relative_strain: RelativeStrain,
    yield_strength: YieldStrength,
    element_length: ElementLength,
    corner_breadths: CornerBreadths,
    corner_thicknesses: CornerThicknesses,
) -> Result:
    """Average stress of a hard corner.

    Compression is positive. Each field follows Table 3.12 under uniform stress, with E = 206000 N/mm²: case 1 with
    F_long = 1, or case 2 with F_tran = c_1 = 1 if it is wider than long. A bilge strake is entered by its girth, as
    a plane field: Table 3.13 is not used.
    """
    if relative_strain <= 0:
        sigma = edge_function(relative_strain) * yield_strength
    else:
        reading("bki.collapse_plate_load_cases")
        plates = [Plate(*each) for each in zip(corner_breadths, corner_thicknesses, strict=True)]
        sigma = corner_stress(relative_strain, yield_strength, element_length, plates)
    return outputs(stress=step("stress", "σ_CR4", sigma, "N/mm2"))
