"""Sections 16.E.1, 16.E.4 and 16.E.5: arrangement and strength of a deckhouse's elastic mounting."""

from typing import Annotated

from shiprules.bki.quantities import MaterialFactor, YieldStrength
from shiprules.bki.s03_design_principles.general.corrosion import NetThickness, corrosion_allowance
from shiprules.core import (
    Choice,
    KeyTable,
    Number,
    Result,
    all_of,
    calculation,
    least,
    not_above,
    not_below,
    outputs,
    reading,
    require,
    sqrt,
    step,
    verdict,
)
from shiprules.mechanics.stresses import von_mises

from .mounting_loads import Clearance

CoamingHeight = Annotated[
    float,
    Number(
        "h_c", "mm", "Coaming of the fixed part on the weather deck", least=0, most=5000, usual=(200, 800), example=380
    ),
]
TensileStrength = Annotated[
    float, Number("R_m", "N/mm2", "Tensile strength", least=100, most=2000, usual=(400, 800), example=400)
]
NormalStress = Annotated[
    float, Number("σ_n", "N/mm2", "Normal stress, as a magnitude", least=0, most=5000, usual=(0, 250), example=110)
]
ShearStress = Annotated[float, Number("τ", "N/mm2", "Shear stress", least=0, most=5000, usual=(0, 250), example=45)]
BoltTension = Annotated[
    float, Number("σ_n", "N/mm2", "Longitudinal tension in the bolt", least=0, most=5000, usual=(0, 250), example=250)
]
TorqueStress = Annotated[
    float, Number("τ_t", "N/mm2", "Stress from the tightening torque", least=0, most=5000, usual=(0, 250), example=90)
]
BearingPressure = Annotated[
    float, Number("p_l", "N/mm2", "Bearing pressure", least=0, most=5000, usual=(0, 250), example=200)
]
BoltLoad = Annotated[
    float,
    Number(
        "P",
        "kN",
        "Load on one turnbuckle",
        least=0,
        most=1e5,
        usual=(20, 500),
        example=230,
        help="The greater of the uplifts of 16.E.3.2.3 and 16.E.3.3.4, shared out.",
    ),
]
SafeWorkingLoad = Annotated[
    float, Number("SWL", "kN", "Safe working load of the turnbuckle", above=0, most=1e5, usual=(20, 320), example=125)
]
MountingLoadCase = Annotated[str, Choice("Load case", {"service": "Service", "extraordinary": "Extraordinary"})]

STRUCTURE_STRESSES = KeyTable("bki/s16_superstructures/mountings_and_breakwaters/table_16.3.csv", "Table 16.3")
BOLT_STRESSES = KeyTable("bki/s16_superstructures/mountings_and_breakwaters/table_16.4.csv", "Table 16.4")


@calculation("16.E.1")
def mounted_deckhouse_arrangement(*, clearance: Clearance, coaming_height: CoamingHeight) -> Result:
    """Access space and coaming under an elastically mounted deckhouse.

    The clear height of 0.6 m is the normal minimum; the coaming's 380 mm is that of the Load Line Convention.
    """
    access = verdict("access_passes", not_below(clearance, 0.6), clause="16.E.1.2")
    coaming = verdict("coaming_passes", not_below(coaming_height, 380), clause="16.E.1.3")
    return outputs(passes=verdict("passes", all_of(access, coaming)), access_passes=access, coaming_passes=coaming)


@calculation("Table 16.3", "16.E.4.2.1", "16.E.4.2.3")
def deckhouse_mounting_stress_check(
    *,
    load_case: MountingLoadCase,
    yield_strength: YieldStrength,
    tensile_strength: TensileStrength,
    normal_stress: NormalStress,
    shear_stress: ShearStress,
) -> Result:
    """Stresses in the rails, securing devices and substructure of a deckhouse mounting.

    Where the table offers a share of the yield or of the tensile strength, the lesser is taken.
    """
    require(tensile_strength >= yield_strength, "tensile_strength", "must not be below the yield strength")
    reading("bki.mounting_stress_lesser")
    row = STRUCTURE_STRESSES.row(load_case)
    normal = least(row["normal_of_yield"] * yield_strength, row["normal_of_tensile"] * tensile_strength)
    normal = step("permissible_normal_stress", "σ_n,perm", normal, "N/mm2")
    shear = least(row["shear_of_yield"] * yield_strength, row["shear_of_tensile"] * tensile_strength)
    shear = step("permissible_shear_stress", "τ_perm", shear, "N/mm2")
    limit = step("permissible_equivalent_stress", "σ_v,perm", row["equivalent_of_yield"] * yield_strength, "N/mm2")
    sigma_v = step("equivalent_stress", "σ_v", von_mises(normal_stress, shear_stress), "N/mm2")
    met = all_of(not_above(normal_stress, normal), not_above(shear_stress, shear), not_above(sigma_v, limit))
    return outputs(
        permissible_normal_stress=normal,
        permissible_shear_stress=shear,
        permissible_equivalent_stress=limit,
        equivalent_stress=sigma_v,
        passes=verdict("passes", met),
    )


@calculation("Table 16.4", "16.E.4.2.4", example={"yield_strength": 640})
def deckhouse_mounting_bolt_check(
    *,
    load_case: MountingLoadCase,
    yield_strength: YieldStrength,
    tension: BoltTension,
    torque_stress: TorqueStress,
    shear_stress: ShearStress,
    bearing_pressure: BearingPressure,
) -> Result:
    """Stresses in a screwed connection of a deckhouse mounting.

    One yield strength serves all three limits. Where the plate is weaker than the bolt, check its bearing pressure
    again with the plate's own.
    """
    row = BOLT_STRESSES.row(load_case)
    pull = step("permissible_tension", "σ_n,perm", row["tension"] * yield_strength, "N/mm2")
    bearing = step("permissible_bearing_pressure", "p_l,perm", row["bearing"] * yield_strength, "N/mm2")
    limit = step("permissible_equivalent_stress", "σ_v,perm", row["equivalent"] * yield_strength, "N/mm2")
    sigma_v = step("equivalent_stress", "σ_v", sqrt(tension**2 + 3 * (shear_stress**2 + torque_stress**2)), "N/mm2")
    met = all_of(not_above(tension, pull), not_above(bearing_pressure, bearing), not_above(sigma_v, limit))
    return outputs(
        permissible_tension=pull,
        permissible_bearing_pressure=bearing,
        permissible_equivalent_stress=limit,
        equivalent_stress=sigma_v,
        passes=verdict("passes", met),
    )


@calculation("16.E.4.2.5")
def deckhouse_turnbuckle_check(*, bolt_load: BoltLoad, safe_working_load: SafeWorkingLoad) -> Result:
    """Load on a turnbuckle that holds a deckhouse down.

    For turnbuckles to DIN 82008, in the two uplift cases only.
    """
    proof = step("proof_load", "P_p", 2 * safe_working_load, "kN")
    return outputs(proof_load=proof, passes=verdict("passes", not_above(bolt_load, proof)))


@calculation("16.E.5", example={"net_thickness": 7})
def deck_below_mounted_deckhouse(*, net_thickness: NetThickness, material_factor: MaterialFactor) -> Result:
    """Corrosion addition of the deck under an elastically mounted deckhouse.

    The thickness is the given one plus the addition. The deck's own minimum thickness still applies.
    """
    t_k = corrosion_allowance(net_thickness, material_factor, "deck_below_elastic_deckhouse")
    return outputs(thickness=step("thickness", "t", net_thickness + t_k, "mm"), corrosion_addition=t_k)
