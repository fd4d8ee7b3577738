"""Section 5.E: the still water loads that the loading manual may allow."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, FromAftEnd, Length, MaterialFactor, amount
from shiprules.bki.s04_design_loads.basic_loads import relative_position
from shiprules.core import (
    Choice,
    Result,
    at_least,
    at_most,
    calculation,
    least,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    require,
    step,
    verdict,
)

from .quantities import (
    BottomModulus,
    DeckModulus,
    HoggingMoment,
    HullInertia,
    NegativeShear,
    OpeningFactor,
    PlateThickness,
    PositiveShear,
    SaggingMoment,
    moment,
    size,
)
from .required_strength import permissible_shear_stress
from .stress_components import FirstMoment, ShearMember, ShellAreaRatio, shear_share_factor

SeaCondition = Annotated[
    str, Choice("Condition", {"sea": "At sea", "offshore_terminal": "At an offshore terminal", "harbour": "In harbour"})
]
FLANGE = "The σ_SW + σ_WV for which its plating and longitudinals are designed; no more than σ_p of 5.C.1.1."
DeckStress = Annotated[float, size("σ_D", "N/mm2", "Bending stress allowed in the deck", 175, (80, 280), FLANGE)]
BottomStress = Annotated[float, size("σ_B", "N/mm2", "Bending stress allowed in the bottom", 150, (80, 280), FLANGE)]
MIDSHIP = "This calculation's result at x = L/2. It caps the result from 0.3 L to 0.7 L."
MidshipHogging = Annotated[float, moment("M_mid,hog", "Hogging limit amidships", 230_000, (0, 2e6), MIDSHIP)]
MidshipSagging = Annotated[float, moment("M_mid,sag", "Sagging limit amidships", -195_000, (-2e6, 0), MIDSHIP)]
PermissibleTotalShear = Annotated[
    float,
    size("Q_T,perm", "kN", "Permissible total shear force", 19_900, (3000, 150_000), "The section's least value."),
]
HoldMass = Annotated[
    float,
    amount(
        "P", "t", "Mass in the hold", 3200, (0, 30_000), "Cargo or ballast, with the tanks in the flat bottom below."
    ),
]
HoldDraught = Annotated[float, size("T*", "m", "Draught at the middle of the hold", 6.5, (2, 20))]
BottomLength = Annotated[float, size("ℓ", "m", "Length of the flat part of the double bottom", 24, (10, 40))]
BottomBreadth = Annotated[float, size("b", "m", "Breadth of the flat part of the double bottom", 14, (6, 40))]
HoldHeight = Annotated[float, size("h", "m", "Inner bottom to top of hatch coaming", 9.2, (4, 28))]
HoldVolume = Annotated[float, size("V", "m3", "Volume of the hold with its hatchway", 3700, (800, 25_000))]
HandlingTorsion = Annotated[
    float, amount("M_ST", "kNm", "Static torsional moment during cargo work", 35_000, (0, 1e6), "Its size.")
]
WaveTorsion = Annotated[
    float, amount("M_WT", "kNm", "Wave torsional moment", 80_000, (0, 2e6), "From 5.B.3.5, at the same section.")
]

WAVE_SHARES = {"sea": 1.0, "offshore_terminal": 0.5, "harbour": 0.1}


def wave_share(condition: str) -> float:
    return step("wave_share", "f_W", WAVE_SHARES[condition], label="Share of the wave load", clause="5.E.1")


def caution_if_exhausted(upper: float, lower: float) -> None:
    if upper < 0 or lower > 0:
        notice("The wave load alone exceeds what the section may carry, so one limit has the opposite sign.")


@calculation("5.E.1")
def permissible_still_water_moments(
    *,
    length: Length,
    x: FromAftEnd,
    deck_modulus: DeckModulus,
    bottom_modulus: BottomModulus,
    deck_stress: DeckStress,
    bottom_stress: BottomStress,
    hogging_moment: HoggingMoment,
    sagging_moment: SaggingMoment,
    condition: SeaCondition = "sea",
    opening_factor: OpeningFactor = 1.0,
    midship_hogging_limit: MidshipHogging | None = None,
    midship_sagging_limit: MidshipSagging | None = None,
) -> Result:
    """Permissible still water bending moments.

    Give the full wave moments; the condition reduces them. The sagging limit is negative.
    """
    position = relative_position(x, length)
    reading("bki.permissible_moment_flange_stresses")
    m_t = least(deck_stress * deck_modulus, bottom_stress * bottom_modulus) * 1000 / opening_factor
    m_t = step("permissible_total_moment", "M_T,perm", m_t, "kNm")
    share = wave_share(condition)
    hog, sag = m_t - share * hogging_moment, -m_t - share * sagging_moment
    if midship_hogging_limit is not None and not_below(position, 0.3) and not_above(position, 0.7):
        hog = at_most(hog, midship_hogging_limit)
    hog = step("hogging_limit", "M_SW,hog", hog, "kNm")
    if midship_sagging_limit is not None and not_below(position, 0.3) and not_above(position, 0.7):
        sag = at_least(sag, midship_sagging_limit)
    sag = step("sagging_limit", "M_SW,sag", sag, "kNm")
    caution_if_exhausted(hog, sag)
    uncapped = midship_hogging_limit is None or midship_sagging_limit is None
    if uncapped and position != 0.5 and not_below(position, 0.3) and not_above(position, 0.7):
        notice("From 0.3 L to 0.7 L the limits should not exceed those amidships. Give both of those to apply the cap.")
    return outputs(hogging_limit=hog, sagging_limit=sag, permissible_total_moment=m_t)


@calculation("5.E.2", "5.D.3.1")
def permissible_total_shear_force(
    *,
    first_moment: FirstMoment,
    hull_inertia: HullInertia,
    thickness: PlateThickness,
    material_factor: MaterialFactor,
    shear_member: ShearMember,
    shell_area_ratio: ShellAreaRatio | None = None,
) -> Result:
    """Total shear force that brings one strake to the permissible stress.

    The approximation of 5.D.3.1 at the 110/k of 5.C.6, without torsion. The least over all strakes is the section's.
    """
    require(first_moment > 0, "first_moment", "must be above 0: a level without shear stress sets no limit")
    tau = permissible_shear_stress(material_factor)
    alpha = shear_share_factor(shear_member, shell_area_ratio)
    q_t = tau * hull_inertia * thickness / (first_moment * (0.5 - alpha))
    return outputs(permissible_total_shear=step("permissible_total_shear", "Q_T,perm", q_t, "kN"))


@calculation("5.E.2")
def permissible_still_water_shear_forces(
    *,
    permissible_total_shear: PermissibleTotalShear,
    positive_shear: PositiveShear,
    negative_shear: NegativeShear,
    condition: SeaCondition = "sea",
) -> Result:
    """Permissible still water shear forces.

    Give the full wave shear forces; the condition reduces them. Each limit has its sign.
    """
    share = wave_share(condition)
    up = step("positive_limit", "Q_SW,pos", permissible_total_shear - share * positive_shear, "kN")
    down = step("negative_limit", "Q_SW,neg", -permissible_total_shear - share * negative_shear, "kN")
    caution_if_exhausted(up, down)
    return outputs(positive_limit=up, negative_limit=down)


@calculation("5.E.2.3")
def hold_shear_force_correction(
    *,
    breadth: Breadth,
    hold_mass: HoldMass,
    hold_draught: HoldDraught,
    bottom_length: BottomLength,
    bottom_breadth: BottomBreadth,
    hold_height: HoldHeight,
    hold_volume: HoldVolume,
) -> Result:
    """Shear force correction at a hold's bulkhead.

    The load that the bottom girders pass straight to each end bulkhead: positive when cargo outweighs buoyancy.
    """
    require(bottom_breadth <= breadth, "bottom_breadth", "must not exceed the ship's breadth")
    kappa = step("grillage_factor", "κ", breadth / (2.3 * (breadth + bottom_length)))
    u = 10 * kappa * bottom_length * bottom_breadth * hold_height / hold_volume
    u = step("cargo_coefficient", "u", u, "kN/t")
    v = step("buoyancy_coefficient", "v", 10 * kappa * bottom_length * bottom_breadth, "kN/m")
    return outputs(shear_correction=step("shear_correction", "ΔQ", u * hold_mass - v * hold_draught, "kN"))


@calculation("5.E.3", "5.E.3.2")
def cargo_handling_torsion_limit(*, handling_torsion: HandlingTorsion, wave_torsion: WaveTorsion) -> Result:
    """Static torsion allowed during loading and unloading.

    A particular proof may justify more.
    """
    limit = step("torsion_limit", "M_ST,lim", 0.75 * wave_torsion, "kNm", clause="5.E.3.2")
    return outputs(torsion_limit=limit, passes=verdict("passes", not_above(handling_torsion, limit), clause="5.E.3.2"))
