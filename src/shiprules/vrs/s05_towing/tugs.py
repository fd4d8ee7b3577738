"""Section 5.4: the towing gear of a tug."""

from typing import Annotated

from shiprules.core import Flag, Number, Result, calculation, not_below, outputs, step, verdict
from shiprules.vrs.quantities import TensileStrength, YieldStrength
from shiprules.vrs.s01_general.stresses import design_yield_strength

BollardPull = Annotated[
    float,
    Number(
        "BP", "t", "Bollard pull", above=0, most=600, usual=(5, 150), example=65, help="Taken as the rated towing pull."
    ),
]
HookElongation = Annotated[
    float,
    Number(
        "A_5",
        "%",
        "Elongation of the hook's material",
        least=0,
        most=80,
        usual=(10, 35),
        example=22,
        help="On a specimen five diameters long.",
    ),
]
StraightBar = Annotated[bool, Flag("The hook itself, calculated as a straight bar")]


@calculation("Table 5.4.2.2", "5.4.7", "5.4.8", "5.4.9", "5.4.10", "5.4")
def tug_towing_gear(*, bollard_pull: BollardPull) -> Result:
    """Loads for a tug's towline, hook and stopper, in tonnes-force.

    The hook must slip at any load from zero to the release load.
    """
    if bollard_pull < 40:
        factor = 3.0
    else:
        factor = 3.8 - bollard_pull / 50 if bollard_pull <= 90 else 2.0
    factor = step("towline_factor", "k", factor)
    return outputs(
        towline_breaking_load=step("towline_breaking_load", "MBL", factor * bollard_pull, "t"),
        hook_release_load=step("hook_release_load", "", 3 * bollard_pull, "t", clause="5.4.7"),
        shock_absorber_load=step("shock_absorber_load", "", 1.3 * bollard_pull, "t", clause="5.4.8"),
        hook_proof_load=step("hook_proof_load", "", 2 * bollard_pull, "t", clause="5.4.9"),
        stopper_breaking_load=step("stopper_breaking_load", "", 1.5 * bollard_pull, "t", clause="5.4.10"),
    )


@calculation("5.4.3", "5.4.4", "5.4")
def tug_gear_allowable_stress(
    *, yield_strength: YieldStrength, tensile_strength: TensileStrength, straight_bar: StraightBar
) -> Result:
    """Allowable stress in a tug's gear and its fastenings under the towline's breaking load."""
    r_eh = design_yield_strength(yield_strength=yield_strength, tensile_strength=tensile_strength).design_yield_strength
    factor = step("method_factor", "k", 0.65 if straight_bar else 1.0, clause="5.4.4")
    return outputs(allowable_stress=step("allowable_stress", "σ", 0.95 * factor * r_eh, "N/mm2"))


@calculation("5.4.6", "5.4")
def tow_hook_ductility(*, hook_elongation: HookElongation) -> Result:
    """Check of the ductility of a tow hook's material."""
    return outputs(passes=verdict("passes", not_below(hook_elongation, 18)))
