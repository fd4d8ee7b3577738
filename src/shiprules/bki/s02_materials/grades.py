"""Tables 2.8 to 2.10 and Section 2.B.5.3: the grade for a class and thickness, and the grades of local members."""

from typing import Annotated

from shiprules.bki.quantities import Length, YieldStrength
from shiprules.bki.s01_general.tolerances import AsBuiltThickness
from shiprules.core import (
    BandTable,
    Choice,
    Flag,
    KeyTable,
    Number,
    Result,
    at_most,
    calculation,
    note,
    notice,
    outputs,
    reading,
    require,
    step,
)

MaterialClass = Annotated[
    str, Choice("Material class", {"I": "Class I", "II": "Class II", "III": "Class III"}, example="III")
]
ColdTemperature = Annotated[
    float, Number("t_D", "degC", "Design temperature", least=-273, most=100, usual=(-55, 0), example=-25)
]
LocalMember = Annotated[
    str,
    Choice(
        "Member",
        {
            "hawse_pipe": "Hawse pipe",
            "stern_tube": "Stern tube",
            "pipe_stanchion": "Pipe stanchion, not in a refrigerated hold",
            "girder": "Face plate or web of a girder system",
            "hatch_cover": "Hatch cover",
            "rudder_body": "Rudder body",
            "rudder_horn": "Rudder horn",
            "sole_piece": "Sole piece",
            "stern_frame": "Stern frame",
            "propeller_bracket": "Propeller bracket",
            "trunk_pipe": "Trunk pipe",
            "machinery_top_plate": "Top plate of a machinery seat outside 0.6 L amidships",
            "other": "Any other local member",
        },
        example="rudder_body",
    ),
]
RolledOrNormalised = Annotated[
    bool,
    Flag(
        "Rolled section, or machine cut from normalised plate",
        help="Normalising or thermomechanical rolling also counts. For girders and hatch covers.",
    ),
]
StressConcentration = Annotated[
    bool,
    Flag(
        "Rudder plate at a stress concentration",
        help="Such as the top of a spade rudder, or the lower support of a semi-spade rudder.",
    ),
]

CRANE_GRADES = BandTable("bki/s02_materials/table_2.8.csv", "Table 2.8", includes="upper")
CLASS_GRADES = BandTable("bki/s02_materials/table_2.9.csv", "Table 2.9", includes="upper")
LOCAL_CLASSES = KeyTable("bki/s02_materials/table_2.10.csv", "Table 2.10")

BY_TOUGHNESS = ("A", "AH", "B", "D", "DH", "E", "EH", "FH")


def grade_of(pair: str, yield_strength: float) -> str:
    """The half of an entry such as B/AH that belongs to this steel."""
    normal, higher = str(pair).split("/")
    return higher if yield_strength > 235 else normal


def toughest(*grades: str) -> str:
    return [grade for grade in BY_TOUGHNESS if grade in map(str, grades)][-1]


def class_grade(material_class: str, thickness: float, yield_strength: float) -> str:
    """The grade of a class, or A/AH for a member that has none."""
    if material_class == "none":
        return grade_of("A/AH", yield_strength)
    found = material_class_grade(material_class=material_class, thickness=thickness, yield_strength=yield_strength)
    return str(found.grade)


@calculation("Table 2.9")
def material_class_grade(
    *, material_class: MaterialClass, thickness: AsBuiltThickness, yield_strength: YieldStrength
) -> Result:
    """Steel grade for a material class and thickness.

    `grade` is A, B, D or E, or above 235 N/mm² AH, DH or EH.
    """
    require(thickness <= 100, "thickness", "must be at most 100 mm; the grade of thicker plate is agreed with BKI")
    row = CLASS_GRADES.row(thickness)
    pair = step("tabulated_grade", "", row[material_class])
    footnotes = row.footnotes(material_class)
    if ("2" in footnotes and thickness > 60) or ("4" in footnotes and yield_strength >= 390):
        note("Raised by the table's footnote")
        pair = "E/EH"
    return outputs(grade=step("grade", "", grade_of(pair, yield_strength)))


@calculation("2.B.5.4.4", "Table 2.2", "Table 2.5")
def single_strake_breadth(*, length: Length) -> Result:
    """Least breadth of a single strake of class III or of a raised grade.

    Under Tables 2.2 and 2.5 it may be narrower where the ship's geometry leaves no room.
    """
    return outputs(strake_breadth=step("strake_breadth", "b", at_most(800 + 5 * length, 1800), "mm"))


@calculation("Table 2.8", example={"thickness": 30, "design_temperature": 0})
def crane_foundation_grade(
    *, thickness: AsBuiltThickness, yield_strength: YieldStrength, design_temperature: ColdTemperature = 0.0
) -> Result:
    """Least steel grade at a crane column or its foundation.

    `grade` is A, B, D or E, or above 235 N/mm² AH, DH or EH.
    """
    require(
        design_temperature >= 0,
        "design_temperature",
        "must be 0 °C or more; colder, see BKI's Guidelines for Loading Gear",
    )
    pair = step("tabulated_grade", "", CRANE_GRADES.row(thickness)["grade"])
    return outputs(grade=step("grade", "", grade_of(pair, yield_strength)))


@calculation("Table 2.10", "2.B.5.3", example={"thickness": 22})
def local_member_grade(
    *,
    member: LocalMember,
    thickness: AsBuiltThickness,
    yield_strength: YieldStrength,
    rolled_or_normalised: RolledOrNormalised = False,
    stress_concentration: StressConcentration = False,
) -> Result:
    """Class and steel grade of a member outside the longitudinal structure.

    `material_class` is I, II, III or "none", and `grade` is A, B, D or E, or above 235 N/mm² AH, DH or EH.
    """
    clause = "Table 2.10"
    if member == "machinery_top_plate" and yield_strength > 235:
        reading("bki.machinery_top_plate_grade")
        member = "girder"
    if member in ("machinery_top_plate", "other"):
        notice("BKI may ask for a higher grade where the stress is high.", clause="2.B.5.3.3")
        material_class, clause = "none", "2.B.5.3.3"
    else:
        row = LOCAL_CLASSES.row(member)
        if "1" in row.footnotes("class") and rolled_or_normalised:
            material_class = "I"
        elif "2" in row.footnotes("class") and stress_concentration:
            material_class, clause = "III", "2.B.5.3.2"
        else:
            material_class = row["class"]
    material_class = step("material_class", "", material_class, clause=clause)
    grade = class_grade(material_class, thickness, yield_strength)
    return outputs(grade=step("grade", "", grade, label="Least grade", clause=clause), material_class=material_class)
