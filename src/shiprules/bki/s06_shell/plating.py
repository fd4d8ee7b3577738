"""Section 6.A: what the plating formulas of the shell and decks have in common."""

from typing import Annotated

from shiprules.bki.quantities import Framing, Length, MaterialFactor
from shiprules.bki.s03_design_principles.general.corrosion import corrosion_allowance
from shiprules.bki.s03_design_principles.general.plate_factors import plate_aspect_factor, plate_curvature_factor
from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    at_least,
    calculation,
    note,
    notice,
    outputs,
    require,
    sqrt,
    step,
)

from .minimum import minimum_shell_thickness

ShellRegion = Annotated[
    str,
    Choice(
        "Region",
        {"midship": "Within 0.4 L amidships", "ends": "Aftmost 0.1 L or foremost 0.05 L"},
        help="Matters only in the simple method for ships under 90 m. Taper the thickness between the two regions.",
    ),
]
StrengthProved = Annotated[
    bool,
    Flag(
        "Longitudinal strength has been proved",
        help="Lets a ship under 90 m use the formulas for longer ships (6.A.1.1). No effect from 90 m.",
    ),
]
HullGirderStress = Annotated[
    float,
    Number(
        "σ",
        "N/mm2",
        "Hull girder bending stress at the plate",
        least=-600,
        most=600,
        usual=(0, 150),
        example=100,
        help="The greatest design value from 5.D.1; its sign is ignored. Left out, the first approximation is used.",
    ),
]
HullGirderShearStress = Annotated[
    float,
    Number(
        "τ",
        "N/mm2",
        "Hull girder shear stress at the plate",
        least=-400,
        most=400,
        usual=(0, 80),
        example=40,
        help="The greatest design value from 5.D.1; its sign is ignored. Left out, the first approximation is used.",
    ),
]
PanelLength = Annotated[
    float,
    Number(
        "b",
        "m",
        "Longer side of the plate panel",
        above=0,
        most=100,
        usual=(1, 5),
        example=2.8,
        help="The spacing is the shorter side. Where optional, giving it takes the factor f_2 of 3.A.3.",
    ),
]
CurvatureRadius = Annotated[
    float,
    Number(
        "r",
        "m",
        "Radius of curvature of the plate",
        above=0,
        most=1000,
        usual=(1, 10),
        example=3,
        help="Giving it takes the factor f_1 of 3.A.3. Leave it out for a flat plate.",
    ),
]
PlateThickness = Annotated[float, Number("t", "mm", "Plate thickness", above=0, most=200, usual=(6, 35), example=12)]
DeckThickness = Annotated[
    float, Number("t_D", "mm", "Thickness of the strength deck", above=0, most=200, usual=(6, 35), example=14)
]
SideThickness = Annotated[
    float, Number("t_S", "mm", "Thickness of the side shell", above=0, most=200, usual=(6, 25), example=12.5)
]
BendingStress = Annotated[
    float, Number("σ", "N/mm2", "Bending stress, as a magnitude", least=0, most=2000, usual=(20, 200), example=100)
]
ShearStress = Annotated[
    float, Number("τ", "N/mm2", "Shear stress, as a magnitude", least=0, most=2000, usual=(10, 120), example=50)
]


def framing_factor(framing: str) -> float:
    return step("framing_factor", "n_f", 1.0 if framing == "transverse" else 0.83, clause="6.A.2")


@calculation("6.A.2")
def permissible_shell_stress(*, length: Length, framing: Framing, material_factor: MaterialFactor) -> Result:
    """Permissible stress and framing factor of the shell plating.

    The stress is shared between hull girder bending and the bending of the plate between its stiffeners.
    """
    n_f = framing_factor(framing)
    stress = (0.8 + length / 450) * 230 / material_factor if length < 90 else 230 / material_factor
    return outputs(permissible_stress=step("permissible_stress", "σ_perm", stress, "N/mm2"), framing_factor=n_f)


def is_simple_method(length: float, strength_proved: bool, *stresses: float | None) -> bool:
    """Whether 6.B.1.1 and 6.C.1.1 apply, in place of the formulas with hull girder stresses."""
    if length >= 90 or strength_proved:
        return False
    if any(stress is not None for stress in stresses):
        notice(
            "Under 90 m the hull girder stresses are used only if longitudinal strength is marked as proved.",
            clause="6.A.1.1",
        )
    return True


def approximate_bottom_stress(length: float, material_factor: float) -> float:
    note("First approximation")
    stress = 12.6 * sqrt(length) / material_factor if length < 90 else 120 / material_factor
    return step("bottom_bending_stress", "σ_LB", stress, "N/mm2", clause="6.B.1.2")


def plate_stress_reserve(permissible: float, bending: float, shear: float) -> float:
    """What the hull girder leaves of the permissible stress for the plate's own bending."""
    square = permissible**2 - 3 * shear**2
    require(square > 0, "hull_girder_shear_stress", "uses up the whole permissible stress of the plate")
    reserve = sqrt(square) - 0.89 * bending
    require(reserve > 0, "hull_girder_stress", "leaves the plate, with the shear, no stress to carry the pressure")
    return reserve


def require_long_side(spacing: float, panel_length: float) -> None:
    require(panel_length >= spacing, "panel_length", f"must be the panel's longer side, at least a = {spacing:g} m")


def panel_factors(spacing: float, panel_length: float | None, curvature_radius: float | None = None) -> list[float]:
    """Those reductions of 3.A.3 whose dimensions are given."""
    factors = []
    if curvature_radius is not None:
        require(curvature_radius >= spacing / 2, "curvature_radius", "must be at least half the spacing")
        factors.append(plate_curvature_factor(spacing=spacing, radius=curvature_radius).curvature_factor)
    if panel_length is not None:
        require_long_side(spacing, panel_length)
        factors.append(plate_aspect_factor(spacing=spacing, span=panel_length).aspect_factor)
    return factors


def reduced(thickness: float, factors: list[float]) -> float:
    for factor in factors:
        thickness = thickness * factor
    return thickness


def finish_shell_plate(net: float, length: float, material_factor: float, location: str, clause: str) -> Result:
    """Add the corrosion addition, then apply the minimum."""
    t_k = corrosion_allowance(net, material_factor, location)
    t_min = minimum_shell_thickness(length=length, material_factor=material_factor).minimum_thickness
    t = step("thickness", "t", at_least(net + t_k, t_min), "mm", label="Required thickness", clause=clause)
    return outputs(thickness=t, net_thickness=net, corrosion_addition=t_k, minimum_thickness=t_min)


def strake_width(length: float) -> float:
    return 800 + 5 * length
