"""Section 2.3: the rudder stock."""

from typing import Annotated

from shiprules.core import Choice, Number, Result, calculation, cbrt, greatest, not_above, outputs, sqrt, step, verdict
from shiprules.mechanics.stresses import von_mises
from shiprules.vrs.quantities import TensileStrength, YieldStrength

from .general import usable_yield
from .quantities import RudderTorque

FORGING = {"yield_strength": 280, "tensile_strength": 500}

AsternTorque = Annotated[
    float,
    Number(
        "M_as",
        "kNm",
        "Torque astern",
        least=0,
        most=200_000,
        usual=(0, 2000),
        example=335,
        help="From 2.2.2.4. The rule gives none for a nozzle: enter 0.",
    ),
]
BendingMoment = Annotated[
    float,
    Number(
        "M_b",
        "kNm",
        "Bending moment ahead",
        least=-1e6,
        most=1e6,
        usual=(0, 3000),
        example=420,
        help="M_1, M_2 or M_3 at the section. Its sign does not matter.",
    ),
]
AsternMoment = Annotated[
    float,
    Number(
        "M_b,as",
        "kNm",
        "Bending moment astern",
        least=-1e6,
        most=1e6,
        usual=(0, 1000),
        example=110,
        help="At the same section, from F_as. Its sign does not matter. 0 for a nozzle.",
    ),
]
SectionTorque = Annotated[
    float,
    Number(
        "M_t", "kNm", "Torque", least=0, most=200_000, usual=(10, 2000), example=330, help="M_t ahead, or M_as astern."
    ),
]
SectionMoment = Annotated[
    float,
    Number(
        "M_b",
        "kNm",
        "Bending moment",
        least=-1e6,
        most=1e6,
        usual=(0, 3000),
        example=420,
        help="At the section, in the same condition. Its sign does not matter.",
    ),
]
Condition = Annotated[str, Choice("Condition", {"ahead": "Ahead", "astern": "Astern"})]
Diameter = Annotated[
    float, Number("d_i", "cm", "Diameter of the stock at the section", above=0, most=300, usual=(8, 70), example=34)
]
UpperDiameter = Annotated[
    float, Number("d_u", "cm", "Required diameter at the upper section", above=0, most=300, usual=(8, 70), example=28)
]
LowerDiameter = Annotated[
    float, Number("d_l", "cm", "Required diameter at the lower section", above=0, most=300, usual=(8, 70), example=34)
]
Share = Annotated[
    float,
    Number("ξ", "", "Share of the way from the upper section to the lower", least=0, most=1, usual=(0, 1), example=0.5),
]
FlangeDiameter = Annotated[
    float, Number("d", "cm", "Diameter of the stock at the flange", above=0, most=300, usual=(8, 70), example=34)
]


@calculation("2.3.2", "2.3.1", "2.1.6", "1.5.2", example=FORGING)
def rudder_stock_diameter(
    *,
    rudder_torque: RudderTorque,
    astern_torque: AsternTorque,
    bending_moment: BendingMoment,
    astern_bending_moment: AsternMoment,
    yield_strength: YieldStrength,
    tensile_strength: TensileStrength,
) -> Result:
    """Diameters of a solid rudder stock: at a section in bending, and at its head.

    Each is the worse of ahead and astern. The first is the least that meets the stresses of 2.3.2, and is not raised
    to the diameter of the head.
    """
    r_eh = usable_yield(yield_strength, tensile_strength)
    ahead = step("ahead_head_diameter", "d_0,ah", 26.1 * cbrt(rudder_torque / r_eh), "cm", clause="2.3.1")
    astern = step("astern_head_diameter", "d_0,as", 23.3 * cbrt(astern_torque / r_eh), "cm", clause="2.3.1")
    d_0 = step("head_diameter", "d_0", greatest(ahead, astern), "cm", clause="2.3.1")

    def stressed_to(share: float, moment: float, torque: float) -> float:
        return cbrt(sqrt((10.2e3 * moment) ** 2 + 3 * (5.1e3 * torque) ** 2) / (share * r_eh))

    ahead = step("ahead_diameter", "d_i,ah", stressed_to(0.5, bending_moment, rudder_torque), "cm")
    astern = step("astern_diameter", "d_i,as", stressed_to(0.7, astern_bending_moment, astern_torque), "cm")
    return outputs(diameter=step("diameter", "d_i", greatest(ahead, astern), "cm"), head_diameter=d_0)


@calculation("2.3.2", example=FORGING)
def rudder_stock_stress(
    *,
    diameter: Diameter,
    rudder_torque: SectionTorque,
    bending_moment: SectionMoment,
    condition: Condition,
    yield_strength: YieldStrength,
    tensile_strength: TensileStrength,
) -> Result:
    """Working stress in a fitted solid stock, against the allowable."""
    sigma = step("bending_stress", "σ", 10.2e3 * abs(bending_moment) / diameter**3, "N/mm2")
    tau = step("shear_stress", "τ", 5.1e3 * rudder_torque / diameter**3, "N/mm2")
    stress = step("equivalent_stress", "σ_eq", von_mises(sigma, tau), "N/mm2")
    r_eh = usable_yield(yield_strength, tensile_strength)
    allowed = step("allowable_stress", "σ_a", (0.5 if condition == "ahead" else 0.7) * r_eh, "N/mm2")
    return outputs(
        equivalent_stress=stress,
        allowable_stress=allowed,
        bending_stress=sigma,
        shear_stress=tau,
        passes=verdict("passes", not_above(stress, allowed)),
    )


@calculation("2.3.3")
def rudder_stock_taper(*, upper_diameter: UpperDiameter, lower_diameter: LowerDiameter, share: Share) -> Result:
    """Least diameter of the stock between two design sections."""
    return outputs(diameter=step("diameter", "d", upper_diameter + (lower_diameter - upper_diameter) * share, "cm"))


@calculation("2.3.3")
def rudder_stock_fillet(*, diameter: FlangeDiameter) -> Result:
    """Least radius of the fillet where the stock runs into its flange."""
    return outputs(fillet_radius=step("fillet_radius", "r", 0.12 * diameter, "cm"))
