"""Sections 2.B.1 to 2.B.3, 2.B.7, 2.C and 2.E: the strength that each kind of steel is credited with."""

from typing import Annotated

from shiprules.bki.quantities import YieldStrength
from shiprules.core import (
    Flag,
    KeyTable,
    Number,
    Result,
    at_most,
    calculation,
    interpolate,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    refuse,
    require,
    step,
    verdict,
)

FatigueAssessed = Annotated[
    bool,
    Flag("Fatigue of the structure assessed", help="To BKI's requirements. It changes Table 2.1 at 390 N/mm² only."),
]
StainlessProofStress = Annotated[
    float,
    Number(
        "R_p0.2",
        "N/mm2",
        "0.2 % proof stress",
        least=50,
        most=1200,
        usual=(170, 460),
        example=270,
        help="From the Rules for Materials, 4.G.6.2. Above 50 °C, the reduced value at the design temperature.",
    ),
]
OnePercentProofStress = Annotated[
    float, Number("R_p1.0", "N/mm2", "1 % proof stress", least=50, most=1200, usual=(200, 500), example=260)
]
TensileStrength = Annotated[
    float, Number("R_m", "N/mm2", "Tensile strength", least=50, most=2000, usual=(350, 800), example=520)
]
WarmTemperature = Annotated[
    float, Number("T", "degC", "Design temperature", least=-273, most=600, usual=(0, 100), example=20)
]
SpeciallyApproved = Annotated[bool, Flag("BKI has approved the 1 % proof stress", example=True)]

MATERIAL_FACTORS = KeyTable("bki/s02_materials/table_2.1.csv", "Table 2.1")


def factor_column(fatigue_assessed: bool) -> str:
    return "k_with_fatigue_assessment" if fatigue_assessed else "k"


@calculation("2.B.1", "2.B.2.1", "Table 2.1", example={"yield_strength": 355})
def hull_material_factor(*, yield_strength: YieldStrength, fatigue_assessed: FatigueAssessed = False) -> Result:
    """Material factor of hull structural steel.

    From the nominal upper yield strength. A strength in Table 2.1 takes the table's value, and others below 390 N/mm² a
    formula. Above 390 N/mm² only 460 has a factor.
    """
    if yield_strength < 235:
        notice("Steel below 235 N/mm² is for special structures, where BKI has accepted it.", clause="2.B.1.4")
        k, clause = 235 / yield_strength, "2.B.1.4"
    elif yield_strength == 235:
        k, clause = 1.0, "2.B.1.2"
    elif yield_strength in (315, 355, 390, 460):
        k, clause = MATERIAL_FACTORS.row(yield_strength)[factor_column(fatigue_assessed)], "Table 2.1"
    elif yield_strength < 390:
        k, clause = 295 / (yield_strength + 60), "2.B.2.1"
    else:
        refuse("yield_strength", "must be at most 390 N/mm², or exactly 460: no other has a factor", clause="2.B.2.1")
    k = step("material_factor", "k", k, clause=clause)
    if yield_strength == 460:
        notice("Steel of 460 N/mm² needs the notation Container ship or ECC, or BKI's agreement.", clause="2.B.3")
    return outputs(material_factor=k)


@calculation("2.B.7")
def stainless_material_factor(
    *,
    proof_stress: StainlessProofStress,
    design_temperature: WarmTemperature = 20.0,
    fatigue_assessed: FatigueAssessed = False,
) -> Result:
    """Material factor of solid austenitic or duplex stainless steel.

    Interpolated in Table 2.1. `minimum_thickness_factor` is the factor to use in the minimum thickness of 6.B.3.
    """
    require(proof_stress <= 460, "proof_stress", "must be at most 460 N/mm², where Table 2.1 ends")
    r_eh = step("yield_strength", "R_eH", proof_stress, "N/mm2", clause="2.B.7.1")
    column = factor_column(fatigue_assessed)
    if r_eh <= 235:
        k = 235 / r_eh
    elif r_eh <= 315:
        k = interpolate(r_eh, (235, 1.0), (315, MATERIAL_FACTORS.row(315)[column]))
    else:
        low, high = (315, 355) if r_eh <= 355 else (355, 390) if r_eh <= 390 else (390, 460)
        k = interpolate(r_eh, (low, MATERIAL_FACTORS.row(low)[column]), (high, MATERIAL_FACTORS.row(high)[column]))
    k = step("material_factor", "k", k, clause="2.B.7.1")
    for_minimum = step("minimum_thickness_factor", "k_min", at_most(k, 1.0), clause="2.B.7.1")
    if r_eh > 390:
        notice("Duplex steel above 390 N/mm² may need a further fatigue assessment.", clause="2.B.7.1")
    if design_temperature > 50:
        notice("Above 50 °C the proof stress must be the reduced value agreed with BKI.", clause="2.B.7.3")
    return outputs(material_factor=k, minimum_thickness_factor=for_minimum)


@calculation("2.C.1.2", "2.C")
def forging_tensile_strength(*, tensile_strength: TensileStrength) -> Result:
    """Least tensile strength of a steel forging or casting in the hull."""
    minimum = step("minimum_tensile_strength", "R_m,min", 400.0, "N/mm2")
    return outputs(passes=verdict("passes", not_below(tensile_strength, minimum)), minimum_tensile_strength=minimum)


@calculation("2.E", example={"proof_stress": 220})
def austenitic_design_strength(
    *,
    proof_stress: StainlessProofStress,
    one_percent_proof_stress: OnePercentProofStress,
    tensile_strength: TensileStrength,
    specially_approved: SpeciallyApproved = False,
) -> Result:
    """Proof stress of austenitic steel to use for scantlings.

    With special approval, a steel whose 0.2 % proof stress is at most half its tensile strength may use the 1 % value.
    """
    require(one_percent_proof_stress >= proof_stress, "one_percent_proof_stress", "must not be below the 0.2 % value")
    require(tensile_strength >= one_percent_proof_stress, "tensile_strength", "must not be below the 1 % proof stress")
    ratio = step("strength_ratio", "R_p0.2/R_m", proof_stress / tensile_strength)
    strength = proof_stress
    if specially_approved:
        reading("bki.austenitic_strength_ratio")
        if not_above(ratio, 0.5):
            strength = one_percent_proof_stress
    return outputs(design_strength=step("design_strength", "R_p", strength, "N/mm2"), strength_ratio=ratio)
