"""How any plate or stiffener is judged under BKI: its steel, the tolerances of 1.K, and the size to propose."""

from collections.abc import Callable, Sequence

from shiprules import bki
from shiprules.ships.findings import Given, Output, Worked, greatest_of
from shiprules.ships.materials import steel_of
from shiprules.ships.profiles import Stiffener, lightest, propose_profile
from shiprules.ships.schema import Values
from shiprules.ships.sheet import Sheet

WASTING_ZONE = 1.5  # m below the top of a tank under the weather deck, from Table 3.17


def material_factor(sheet: Sheet, member: Values, key: str = "material") -> Output:
    return sheet.work(bki.hull_material_factor, **steel_of(sheet, member, key))["material_factor"]


def rounded(sheet: Sheet, thickness: Given) -> Output:
    return sheet.work(bki.rounded_plate_thickness, thickness=thickness)["rounded_thickness"]


def plate(sheet: Sheet, what: str, *required: Output, fitted: float | None, clause: str = "") -> float:
    """The fitted thickness against the greatest requirement, rounded by 1.K. The item keeps that one's clause.

    Gives the thickness fitted, or else the one proposed.
    """
    governing, least = greatest_of(*required), [rounded(sheet, each) for each in required]
    proposed = greatest_of(*least).value
    sheet.at_least(
        what,
        *least,
        fitted=fitted,
        proposal=f"{proposed:g} mm",
        clause=clause or governing.clause,
        remark=f"{governing.value:.2f} mm before rounding by 1.K",
    )
    return float(fitted or proposed)


def section_properties(sheet: Sheet, profile: Stiffener, breadth: float, thickness: float) -> Worked:
    """On plating of this effective breadth (m) and thickness (mm)."""
    return sheet.work(
        bki.profile_section_properties,
        profile=profile.kind,
        profile_height=profile.height,
        web_thickness=profile.web_thickness,
        flange_breadth=profile.flange_breadth,
        flange_thickness=profile.flange_thickness,
        effective_breadth=breadth,
        plate_thickness=thickness,
    )


def corrected(sheet: Sheet, modulus: Output, profile: Stiffener) -> Output:
    """The required modulus with the profile's factor of 3.L."""
    return sheet.work(bki.profile_required_modulus, required_modulus=modulus, profile=profile.kind)["corrected_modulus"]


def stiffener(
    sheet: Sheet,
    moduli: Sequence[Output],
    fitted: Stiffener | None,
    breadth: float,
    thickness: float,
    shear_areas: Sequence[Output] = (),
    web_suffices: Callable[[Stiffener], bool] = lambda profile: True,
) -> None:
    """Judge or propose a profile on plating of this effective breadth (m) and thickness (mm).

    A rolled profile takes the 3 % tolerance of 1.K. One that is proposed takes none, and must meet `web_suffices`.
    """
    governing = greatest_of(*moduli)

    def suffices(each: Stiffener) -> bool:
        needed = bki.profile_required_modulus(required_modulus=governing.value, profile=each.kind).corrected_modulus
        has_web = all(each.shear_area >= area.value for area in shear_areas) and web_suffices(each)
        return has_web and bool(each.modulus_on(breadth, thickness) >= needed)

    if fitted is None:
        propose_profile(sheet, "Section modulus", *moduli, found=lightest(sheet, suffices))
        return
    actual = section_properties(sheet, fitted, breadth, thickness)["section_modulus"]
    required = []
    for modulus in moduli:
        least = corrected(sheet, modulus, fitted)
        if fitted.kind != "tee":
            tolerance = sheet.work(bki.profile_modulus_tolerance, required_modulus=least, fitted_modulus=actual)
            least = tolerance["least_modulus"]
        required.append(least)
    remark = f"{fitted}; {governing.value:.4g} cm³ before 3.L and 1.K"
    sheet.at_least("Section modulus", *required, fitted=actual, clause=governing.clause, remark=remark)
    if shear_areas:
        sheet.at_least("Shear area", *shear_areas, fitted=fitted.shear_area)
