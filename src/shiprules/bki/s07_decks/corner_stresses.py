"""Section 7.A.3.7: stresses in the deck strips and hatch corners of ships with large deck openings."""

from typing import Annotated

from shiprules.bki.quantities import Depth, Draught, MaterialFactor
from shiprules.core import Number, Result, calculation, not_above, outputs, require, step, verdict

LateralMoment = Annotated[
    float,
    Number(
        "M_Q",
        "kNm",
        "Bending moment of the deck strip about the vertical axis",
        least=0,
        most=1e7,
        usual=(200, 20000),
        example=2500,
        help="From the sea and cargo loads, as a magnitude.",
    ),
]
StripModulus = Annotated[
    float,
    Number(
        "W_1",
        "m3",
        "Section modulus of the deck strip about the vertical axis",
        above=0,
        most=100,
        usual=(0.02, 0.5),
        example=0.05,
        help="With the effective side shell and bulkhead, and the coaming if it runs well past the hatch ends.",
    ),
]
BasicLoad = Annotated[
    float,
    Number(
        "p_0",
        "kN/m2",
        "Basic external dynamic load",
        above=0,
        most=200,
        usual=(8, 40),
        example=14.5,
        help="From 4.A.2.2.",
    ),
]
ContainerHatchLength = Annotated[
    float, Number("ℓ_L", "m", "Length of the hatchway", above=0, most=400, usual=(6, 14), example=12.8)
]
GirderStress = Annotated[
    float,
    Number(
        "σ_L",
        "N/mm2",
        "Hull girder stress at the corner",
        least=-600,
        most=600,
        usual=(50, 200),
        example=135,
        help="From 5.D.1. Its sign is ignored.",
    ),
]
LateralStress = Annotated[
    float, Number("σ_Q", "N/mm2", "Stress from lateral loads", least=0, most=1e6, usual=(5, 100), example=35)
]


@calculation("7.A.3.7")
def deck_strip_lateral_stress(*, lateral_moment: LateralMoment, strip_modulus: StripModulus) -> Result:
    """Stress in the deck strip beside a hatch from lateral loads."""
    return outputs(lateral_stress=step("lateral_stress", "σ_Q", lateral_moment / (strip_modulus * 1000), "N/mm2"))


@calculation("7.A.3.7")
def container_deck_strip_stress(
    *,
    draught: Draught,
    depth: Depth,
    basic_dynamic_load: BasicLoad,
    hatch_length: ContainerHatchLength,
    strip_modulus: StripModulus,
) -> Result:
    """Lateral stress in the deck strip of a container ship.

    For hatchways up to about 14 m long, between transverse box girders of about equal rigidity.
    """
    require(draught <= depth, "draught", f"must not exceed the depth H = {depth:g} m")
    require(
        hatch_length <= 14,
        "hatch_length",
        "must not exceed 14 m; for a longer hatch find M_Q and use bki.deck_strip_lateral_stress",
    )
    stress = (draught**3 / depth + 0.25 * depth * basic_dynamic_load) * hatch_length**2 / (7.2 * strip_modulus * 1000)
    return outputs(lateral_stress=step("lateral_stress", "σ_Q", stress, "N/mm2"))


@calculation("7.A.3.7")
def hatch_corner_stress_check(
    *, hull_girder_stress: GirderStress, lateral_stress: LateralStress, material_factor: MaterialFactor
) -> Result:
    """Check of the combined stress at a hatch corner of a ship with large deck openings."""
    combined = step("combined_stress", "σ", abs(hull_girder_stress) + lateral_stress, "N/mm2")
    limit = step("permissible_stress", "σ_V", 190 / material_factor, "N/mm2", clause="5.D.1.2")
    return outputs(
        combined_stress=combined, permissible_stress=limit, passes=verdict("passes", not_above(combined, limit))
    )
