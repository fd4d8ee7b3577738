"""Table 20.3: the catalogue of details, and the notes that move a class up or down."""

from typing import Annotated

from shiprules.bki.quantities import millimetres
from shiprules.core import (
    BandTable,
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    at_least,
    at_most,
    calculation,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    refuse,
    require,
    step,
)

from .quantities import Material, NominalRange, Thickness, stress_range

DETAILS = KeyTable("bki/s20_fatigue/table_20.3.csv", "Table 20.3")
STEEL_SERIES = BandTable("bki/s20_fatigue/categories_steel.csv", "Steel categories", includes="lower")
ALUMINIUM_SERIES = BandTable("bki/s20_fatigue/categories_aluminium.csv", "Aluminium categories", includes="lower")
NAMES = {
    key: f"{key.partition('_')[0]}: {words}"
    for key, words in zip(DETAILS.column("detail"), DETAILS.column("description"), strict=True)
}
TYPES = {key: key.partition("_")[0] for key in NAMES}


def details(*types: str) -> dict[str, str]:
    return {key: words for key, words in NAMES.items() if TYPES[key] in types}


Detail = Annotated[str, Choice("Detail", NAMES, example="A3")]
Tubular = Annotated[bool, Flag("Tubular profile", help="Lifts a one-sided butt of type A6 by one category.")]
InterruptedWeld = Annotated[str, Choice("Detail", details("B5", "B6"))]
HollowJoint = Annotated[str, Choice("Detail", details("D4", "D5"))]
Lap = Annotated[str, Choice("Detail", details("C3"))]
ShearRange = Annotated[float, stress_range("Δτ", "Shear stress range in the web", 30, least=0)]
Position = Annotated[
    str,
    Choice(
        "Gusset stands on",
        {"face": "The face of a plate or flange", "bulb": "A bulb profile", "edge": "The edge of a plate or flange"},
    ),
]
GussetEnd = Annotated[
    str,
    Choice(
        "End of the gusset",
        {
            "square": "Square",
            "sniped": "Sniped",
            "radius": "Radiused",
            "ground_radius": "Full penetration, ground to a radius (on an edge)",
        },
    ),
]
AttachedLength = Annotated[float, millimetres("ℓ", "Length of the attachment along the stress", (30, 500), 200)]
MemberThickness = Annotated[float, millimetres("t_1", "Thickness of the stressed member", (6, 40), 14)]
GussetThickness = Annotated[float, millimetres("t_2", "Thickness of the gusset", (5, 25), 10)]
Radius = Annotated[float, millimetres("r", "Radius of the end", (20, 300), 100, "For a radiused end.")]
Height = Annotated[
    float,
    millimetres(
        "h",
        "Height of the gusset",
        (50, 400),
        150,
        "For a radiused end: h on the sketch of the type in the printed table.",
    ),
]
Snipe = Annotated[
    float,
    Number("φ", "deg", "Angle of the snipe", above=0, most=90, usual=(10, 45), example=20, help="For a sniped end."),
]
Toe = Annotated[
    float,
    Number(
        "c",
        "mm",
        "Height of the toe",
        least=0,
        most=1000,
        usual=(0, 40),
        example=15,
        help="For a sniped or radiused end.",
    ),
]
NearEdge = Annotated[bool, Flag("Weld less than 10 mm from an edge", help="For a gusset on a face or bulb.")]
Bending = Annotated[bool, Flag("Member is in bending", help="For a gusset on an edge, bending in the plate's plane.")]
DoublerThickness = Annotated[float, millimetres("t_D", "Thickness of the doubler or plug", (5, 40), 12)]
ReinforcedEnds = Annotated[bool, Flag("End welds reinforced as in 19.B.2.4.3")]
ShallowToe = Annotated[bool, Flag("Weld toe angle of 30° or less")]


def listed_class(detail: str, material: str) -> float:
    return step(
        "listed_class",
        "Δσ_R0",
        DETAILS.row(detail)[material],
        "N/mm2",
        label=f"Class listed for type {TYPES[detail]}",
        clause="Table 20.3",
    )


def moved(fat_class: float, material: str, categories: int) -> float:
    """The class so many categories up the series, or down it."""
    if not categories:
        return fat_class
    reading("bki.fatigue_category_series")
    series = STEEL_SERIES if material == "steel" else ALUMINIUM_SERIES
    shifted: float = series.row(fat_class, shift=categories)["fat_class"]
    return shifted


def classed(fat_class: float) -> Result:
    return outputs(fat_class=step("fat_class", "Δσ_R", fat_class, "N/mm2", label="FAT class"))


@calculation("Table 20.3")
def fatigue_detail_class(*, detail: Detail, material: Material = "steel", tubular: Tubular = False) -> Result:
    """FAT class of any detail in the catalogue, as listed.

    Types B5, B6, C1 to C3, C5, C6, C9, D4 and D5 move up or down with their proportions and loading, and each has
    its own calculation for that.
    """
    listed = listed_class(detail, material)
    if "a" in DETAILS.row(detail).footnotes(material):
        notice("This type's class can move up or down with its proportions and loading: use its own calculation.")
    return classed(moved(listed, material, 1 if tubular and detail in ("A6_tested", "A6_untested") else 0))


@calculation("Table 20.3")
def interrupted_weld_fatigue_class(
    *, detail: InterruptedWeld, nominal_range: NominalRange, shear_range: ShearRange, material: Material = "steel"
) -> Result:
    """FAT class of an intermittent or scalloped lengthwise weld with shear in the web (B5, B6).

    The nominal range is that in the flange at the weld's ends.
    """
    reduced = listed_class(detail, material) * (1 - shear_range / nominal_range)
    return classed(at_least(reduced, 36 if material == "steel" else 14))


def length_band(length: float) -> str:
    if length <= 50:
        return "50"
    if length <= 150:
        return "150"
    return "300" if length <= 300 else "long"


def ground_radius_band(radius: float, height: float) -> str:
    if radius >= 150 or not not_above(radius / height, 1 / 3):
        return "large"
    return "small" if not_above(radius / height, 1 / 6) else "medium"


def soft_end(
    end: str, thickness: float, radius: float | None, height: float | None, angle: float | None, toe: float | None
) -> str:
    """The row of type C2 or C6 that the end earns, or nothing if it counts as square."""
    if end == "square":
        return ""
    if toe is None:
        refuse("toe_height", "must be given for a sniped or radiused end")
    if end == "sniped":
        if angle is None:
            refuse("snipe_angle", "must be given for a sniped end")
        row = "small" if angle <= 20 else ""
    else:
        radius, height = radius_and_height(radius, height)
        row = "large" if not_below(radius, 0.5 * height) else "small"
    return row if not_above(toe, at_most(2 * thickness, 25)) else ""


def radius_and_height(radius: float | None, height: float | None) -> tuple[float, float]:
    if radius is None:
        refuse("end_radius", "must be given for a radiused end")
    if height is None:
        refuse("gusset_height", "must be given for a radiused end")
    return radius, height


@calculation("Table 20.3", example={"end_radius": 100, "gusset_height": 150, "snipe_angle": 20, "toe_height": 15})
def gusset_fatigue_class(
    *,
    position: Position,
    end: GussetEnd,
    attachment_length: AttachedLength,
    member_thickness: MemberThickness,
    gusset_thickness: GussetThickness,
    near_edge: NearEdge,
    bending: Bending,
    material: Material = "steel",
    end_radius: Radius | None = None,
    gusset_height: Height | None = None,
    snipe_angle: Snipe | None = None,
    toe_height: Toe | None = None,
) -> Result:
    """FAT class of a member with a lengthwise gusset (C1, C2, C5, C6, C6a).

    A snipe steeper than 20°, or a toe higher than 2 t_2 or 25 mm, counts as a square end. The increase for a thin
    gusset is taken, with its cap, before any decrease.
    """
    if end == "ground_radius":
        require(position == "edge", "end", "can be a ground radius only on an edge; on a face, use f_w of B.3.2.4")
        return classed(
            listed_class(f"C6a_{ground_radius_band(*radius_and_height(end_radius, gusset_height))}", material)
        )
    soft = soft_end(end, gusset_thickness, end_radius, gusset_height, snipe_angle, toe_height)
    if position == "edge":
        fat = listed_class(f"C6_{soft}" if soft else f"C5_{length_band(attachment_length)}", material)
        thin = not_above(gusset_thickness, 0.7 * member_thickness)
        cap = 56 if material == "steel" else 20
    else:
        fat = listed_class(f"C2_{soft}" if soft else f"C1_{length_band(attachment_length)}", material)
        thin = position == "face" and not_above(gusset_thickness, 0.5 * member_thickness)
        cap = 80 if material == "steel" else 28
    if thin:
        reading("bki.gusset_thickness_symbols")
        raised = moved(fat, material, 1)
        fat = step(
            "raised_class", "Δσ_R1", raised if soft else at_most(raised, cap), "N/mm2", label="Class for a thin gusset"
        )
    lowered = (position != "edge" and near_edge) or (not soft and bending)
    return classed(moved(fat, material, -1 if lowered else 0))


@calculation("Table 20.3")
def lap_attachment_fatigue_class(
    *, detail: Lap, attachment_length: AttachedLength, bending: Bending, material: Material = "steel"
) -> Result:
    """FAT class of a member with a square-ended lap that carries no load (C3)."""
    listed = listed_class(detail, material)
    for_length = -1 if attachment_length > 150 else 1 if attachment_length <= 50 else 0
    return classed(moved(listed, material, for_length - (1 if bending else 0)))


@calculation("Table 20.3", example={"attachment_length": 450})
def doubler_end_fatigue_class(
    *,
    thickness: Thickness,
    doubler_thickness: DoublerThickness,
    attachment_length: AttachedLength,
    reinforced_ends: ReinforcedEnds = False,
    shallow_toe: ShallowToe = False,
    material: Material = "steel",
) -> Result:
    """FAT class of a flange at the end of a doubling plate (C9).

    Reinforced ends, a shallow toe or a length up to 300 mm earn one category, and a length up to 150 mm two.
    The increases are not added together.
    """
    ratio = step("thickness_ratio", "t_D/t", doubler_thickness / thickness)
    listed = listed_class(
        "C9_thin" if not_above(ratio, 0.8) else "C9_medium" if not_above(ratio, 1.5) else "C9_thick", material
    )
    features = [met for met in (reinforced_ends, shallow_toe, attachment_length <= 300) if met]
    if len(features) > 1:
        reading("bki.doubler_class_increases")
    return classed(moved(listed, material, 2 if attachment_length <= 150 else 1 if features else 0))


@calculation("Table 20.3")
def hollow_section_fatigue_class(*, detail: HollowJoint, thickness: Thickness, material: Material = "steel") -> Result:
    """FAT class of a hollow section welded to a plate (D4, D5).

    The thickness is that of its wall.
    """
    return classed(moved(listed_class(detail, material), material, -1 if thickness <= 8 else 0))
