"""1.2.12: material classes and steel grades."""

from typing import Annotated

from shiprules.core import (
    BandTable,
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    calculation,
    not_below,
    note,
    outputs,
    require,
    step,
)

from ..quantities import SUMMER_CLASSES, PolarClass

MEMBERS = KeyTable("rs/s01_polar_class/hull/structure/table_1.2.12.2.csv", "Table 1.2.12.2")
GRADES = BandTable("rs/s01_polar_class/hull/structure/table_1.2.12.4.csv", "Table 1.2.12.4", includes="upper")
CLASSES = {"I": "Class I", "II": "Class II", "III": "Class III"}

Member = Annotated[
    str,
    Choice(
        "Member",
        {
            "bow_shell": "Shell of the bow or the bow intermediate ice belt",
            "exposed_at_ends": "Exposed secondary or primary member outside 0.4 L_UI amidships",
            "appendage": "Plating of stem, stern frame, rudder or another appendage struck by ice",
            "inboard_framing": "Framing on exposed plating, or adjoining member within 600 mm of the shell",
            "open_hold": "Exposed plating and framing of a hold left open in cold weather",
            "special_forward": "Exposed special member within 0.2 L_UI of the forward perpendicular",
        },
    ),
]
GeneralClass = Annotated[
    str,
    Choice("Material class by Part II", CLASSES, help="From Table 1.2.3.7-1 of Part II, whatever the ship's length."),
]
MaterialClass = Annotated[str, Choice("Material class", CLASSES, example="II")]
Thickness = Annotated[float, Number("t", "mm", "As-built thickness", above=0, most=200, usual=(8, 50), example=23)]
HighTensile = Annotated[bool, Flag("Higher strength steel", example=True)]
SingleStrake = Annotated[bool, Flag("Single side strake, at most 1.8 m wide, from 0.3 m below the lower ice waterline")]
UpperEdge = Annotated[
    float,
    Number(
        "z", "m", "Height of the plate's upper edge above the base line", least=0, most=100, usual=(0, 15), example=7
    ),
]
LowerDraught = Annotated[
    float,
    Number(
        "T_LI", "m", "Draught at the lower ice waterline, at the plate", above=0, most=40, usual=(3, 12), example=5.5
    ),
]


@calculation("1.2.12.2", "Table 1.2.12.2", "1.2.12")
def polar_material_class(*, member: Member, general_class: GeneralClass) -> Result:
    """Material class of a member of a polar ship: the higher of the polar and the general one."""
    polar = step("polar_material_class", "", MEMBERS.row(member)["material_class"], clause="Table 1.2.12.2")
    note("the higher of the two classes")
    higher = next(name for name in reversed(CLASSES) if name in (polar, general_class))
    return outputs(material_class=step("material_class", "", higher))


@calculation("1.2.12.3", "1.2.12")
def polar_steel_grade_zone(*, upper_edge: UpperEdge, lower_ice_draught: LowerDraught) -> Result:
    """Whether a shell plate counts as weather exposed in the choice of its grade.

    If any of it lies above the boundary, Table 1.2.12.4 applies; otherwise Table 1.2.3.7-2 of Part II.
    """
    boundary = step("boundary_height", "z_0", lower_ice_draught - 0.3, "m")
    exposed = step("weather_exposed", "", not not_below(boundary, upper_edge))
    return outputs(boundary_height=boundary, weather_exposed=exposed)


@calculation("Table 1.2.12.4", "1.2.12.4", "1.2.12")
def polar_steel_grade(
    *,
    polar_class: PolarClass,
    material_class: MaterialClass,
    thickness: Thickness,
    higher_strength: HighTensile,
    single_strake: SingleStrake = False,
) -> Result:
    """Steel grade of a polar ship's weather-exposed plating and its framing.

    For steel above a level 0.3 m below the lower ice waterline, up to 50 mm thick.
    """
    if polar_class in SUMMER_CLASSES:
        classes = "PC6-7"
    elif material_class != "III":
        classes = "PC1-5"
    else:
        classes = "PC4-5" if polar_class in ("PC4", "PC5") else "PC1-3"
    group = next(name for name in CLASSES if name == material_class)
    column = f"{group}_{classes}_{'HT' if higher_strength else 'MS'}"
    row = GRADES.row(thickness)
    require(row.has(column), "higher_strength", "must be true: the table has no mild steel grade for this thickness")
    if single_strake and row.footnotes(column):
        note("footnote 2 eases the grade of this one strake")
        return outputs(grade=step("grade", "", "DH" if higher_strength else "D"))
    return outputs(grade=step("grade", "", row[column]))
