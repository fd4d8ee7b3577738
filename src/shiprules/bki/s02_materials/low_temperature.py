"""Section 2.B.5.4 and Tables 2.11 and 2.12: steel for cold air and cold cargo."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, FromAftEnd, Length, YieldStrength
from shiprules.bki.s01_general.tolerances import AsBuiltThickness
from shiprules.core import (
    BandTable,
    Choice,
    KeyTable,
    Number,
    Result,
    at_most,
    calculation,
    notice,
    outputs,
    reading,
    require,
    step,
)

from .grades import CLASS_GRADES, ColdTemperature, MaterialClass, grade_of, single_strake_breadth, toughest
from .hull_grades import midship_zone

AirTemperature = Annotated[
    float,
    Number(
        "t_A",
        "degC",
        "Lowest mean daily average air temperature",
        least=-90,
        most=40,
        usual=(-50, 0),
        example=-20,
        help="In the area and season of operation. In polar regions, the mean of at least ten years.",
    ),
]
PolarServiceTemperature = Annotated[
    float,
    Number(
        "PST",
        "degC",
        "Polar Service Temperature",
        least=-90,
        most=0,
        usual=(-60, -20),
        example=-38,
        help="Leave it out unless the ship is to have a Polar Ship Certificate.",
    ),
]
CargoTemperature = Annotated[
    float, Number("t_c", "degC", "Design minimum cargo temperature", least=-273, most=100, usual=(-55, -5), example=-20)
]
ExposedMember = Annotated[
    str,
    Choice(
        "Member above the lowest ballast waterline",
        {
            "weather_deck": "Weather deck in general",
            "side_plating": "Side plating",
            "transverse_bulkhead": "Transverse bulkhead, next to exposed plating",
            "strength_deck": "Strength deck plating",
            "stressed_hatch_corner": "Strength deck at a highly stressed corner of a large hatch",
            "members_above_strength_deck": "Continuous member above the strength deck, not a coaming",
            "longitudinal_bulkhead": "Longitudinal bulkhead, next to exposed plating",
            "top_wing_tank": "Top wing tank plating, next to exposed plating",
            "sheer_strake": "Sheer strake at the strength deck",
            "stringer_plate": "Stringer plate of the strength deck",
            "deck_strake_at_bulkhead": "Deck strake at a longitudinal bulkhead",
            "continuous_hatch_coaming": "Continuous longitudinal hatch coaming",
        },
        example="sheer_strake",
    ),
]

EXPOSED_CLASSES = KeyTable("bki/s02_materials/table_2.11.csv", "Table 2.11")
COLD_GRADES = {
    name: BandTable(f"bki/s02_materials/table_2.12_class_{name}.csv", "Table 2.12", includes="upper")
    for name in ("I", "II", "III")
}
TEMPERATURE_BANDS = ((-11, -15), (-16, -25), (-26, -35), (-36, -45), (-46, -55))


def temperature_band(temperature: float) -> tuple[int, int]:
    for band in TEMPERATURE_BANDS[:-1]:
        if temperature >= band[1]:
            return band
    return TEMPERATURE_BANDS[-1]


def cold_grade(material_class: str, thickness: float, yield_strength: float, temperature: float, name: str) -> str:
    """Read Table 2.12. `name` is the input that holds the temperature."""
    require(temperature < -10, name, "must be below −10 °C; otherwise use the grades of 2.B.5.2 and 2.B.5.3")
    require(
        temperature >= -55, name, "must be −55 °C or more; BKI considers colder service specially", clause="2.B.5.4.3"
    )
    warmest, coldest = temperature_band(temperature)
    if temperature > warmest:
        reading("bki.cold_grade_between_columns")
    band = f"{warmest} to {coldest}"
    row = COLD_GRADES[material_class].row(thickness)
    require(
        row.has(f"higher {band}"), "thickness", "is too great for any grade at this temperature", clause="Table 2.12"
    )
    column = f"{'higher' if yield_strength > 235 else 'normal'} {band}"
    require(
        row.has(column),
        "yield_strength",
        "must be that of a higher strength steel: only FH will do",
        clause="Table 2.12",
    )
    grade: str = step("grade", "", row[column], clause="Table 2.12")
    if yield_strength >= 390 and grade == "DH" and "4" in CLASS_GRADES.row(thickness).footnotes(material_class):
        notice("Table 2.9 asks more of this plate even in warm service: EH, by its footnote 4.", clause="Table 2.9")
    return grade


@calculation("2.B.5.4.5", "2.B.5.4.2", "2.B.5.4")
def cold_service_design_temperature(
    *, air_temperature: AirTemperature, polar_service_temperature: PolarServiceTemperature | None = None
) -> Result:
    """Design temperature of a ship that works in cold air.

    `cold_grades_apply` says whether it is below −10 °C, so that exposed structure follows Tables 2.11 and 2.12.
    """
    t_d = air_temperature
    if polar_service_temperature is not None:
        t_d = at_most(t_d, polar_service_temperature + 13)
    t_d = step("design_temperature", "t_D", t_d, "degC")
    return outputs(
        design_temperature=t_d, cold_grades_apply=step("cold_grades_apply", "", t_d < -10, clause="2.B.5.4.2")
    )


@calculation("Table 2.12", "2.B.5.4.3")
def low_temperature_grade(
    *,
    material_class: MaterialClass,
    thickness: AsBuiltThickness,
    yield_strength: YieldStrength,
    design_temperature: ColdTemperature,
) -> Result:
    """Steel grade for a material class and thickness below −10 °C.

    `grade` is A, B, D or E, or above 235 N/mm² AH, DH, EH or FH. A case for which the table has no grade is refused.
    """
    return outputs(
        grade=cold_grade(material_class, thickness, yield_strength, design_temperature, "design_temperature")
    )


@calculation("Table 2.11", "2.B.5.4.2", "2.B.5.4.4", "2.B.5.4")
def cold_exposed_member_grade(
    *,
    member: ExposedMember,
    length: Length,
    breadth: Breadth,
    x: FromAftEnd,
    thickness: AsBuiltThickness,
    yield_strength: YieldStrength,
    design_temperature: ColdTemperature,
) -> Result:
    """Class and least steel grade of a member exposed to air below −10 °C.

    `strake_breadth` is the least breadth of a single strake: that of 2.B.5.4.4 for class III or grade E, EH or FH,
    else 600 mm for inner plating next to the exposed hull, else 0. The ordinary grades of 2.B.5.2 are not included.
    """
    zone = "within_0.4L" if midship_zone(x, length) == "within_0.4L" else "outside_0.4L"
    row = EXPOSED_CLASSES.row(member)
    material_class = step("material_class", "", row[zone])
    footnotes = row.footnotes(zone)
    tabulated = low_temperature_grade(
        material_class=material_class,
        thickness=thickness,
        yield_strength=yield_strength,
        design_temperature=design_temperature,
    )
    grades = [tabulated.grade]
    if "2" in footnotes and length > 250:
        grades.append(step("long_ship_minimum", "", grade_of("E/EH", yield_strength)))
    if "4" in footnotes:
        grades.append(step("coaming_minimum", "", grade_of("D/DH", yield_strength)))
    grade = step("grade", "", toughest(*grades), label="Least grade, the toughest of these")
    if "1" in footnotes:
        notice("Corners of large hatches are specially considered. Grade E/EH may stand for class III.")
    if "3" in footnotes and breadth > 70:
        notice("In a ship over 70 m broad, at least three deck strakes are of class III.")
        if zone == "outside_0.4L":
            reading("bki.broad_ship_deck_strakes")
    if material_class == "III" or grade in ("E", "EH", "FH"):
        strake = single_strake_breadth(length=length).strake_breadth
    else:
        strake = 600.0 if "6" in footnotes else 0.0
    return outputs(
        grade=grade, material_class=material_class, strake_breadth=step("strake_breadth", "b_min", strake, "mm")
    )


@calculation("2.B.5.4.6", "2.B.5.4")
def cold_cargo_tank_grade(
    *, cargo_temperature: CargoTemperature, thickness: AsBuiltThickness, yield_strength: YieldStrength
) -> Result:
    """Steel grade of a tank boundary for liquid cargo below −10 °C.

    Class I of Table 2.12, at the cargo's temperature. Not for liquefied gas carriers.
    """
    return outputs(grade=cold_grade("I", thickness, yield_strength, cargo_temperature, "cargo_temperature"))
