"""Section 1.5: working and allowable stresses."""

from typing import Annotated

from shiprules.core import Number, Result, at_most, calculation, outputs, require, step
from shiprules.mechanics.stresses import von_mises
from shiprules.vrs.quantities import TensileStrength, YieldStrength

NormalStress = Annotated[
    float,
    Number(
        "σ",
        "N/mm2",
        "Normal stress",
        least=-5000,
        most=5000,
        usual=(0, 250),
        example=70,
        help="In the section considered. Its sign does not matter.",
    ),
]
ShearStress = Annotated[
    float,
    Number(
        "τ",
        "N/mm2",
        "Shear stress",
        least=-5000,
        most=5000,
        usual=(0, 150),
        example=30,
        help="In the same section. Its sign does not matter.",
    ),
]


@calculation("1.5.1")
def equivalent_stress(*, normal_stress: NormalStress, shear_stress: ShearStress) -> Result:
    """Equivalent stress, which is what this Part means by working stress."""
    sigma = step("equivalent_stress", "σ_eq", von_mises(normal_stress, shear_stress), "N/mm2")
    return outputs(equivalent_stress=sigma)


@calculation("1.5.2", example={"yield_strength": 355, "tensile_strength": 490})
def design_yield_strength(*, yield_strength: YieldStrength, tensile_strength: TensileStrength) -> Result:
    """Yield strength of which the allowable stresses are fractions."""
    require(yield_strength <= tensile_strength, "yield_strength", "must not exceed the tensile strength")
    capped = at_most(yield_strength, 0.7 * tensile_strength)
    return outputs(design_yield_strength=step("design_yield_strength", "R_eH,d", capped, "N/mm2"))
