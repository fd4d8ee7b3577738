"""Sections 15.2.6 and 15.2.7: loads from the seabed, and the hull girder aground."""

from typing import Annotated

from shiprules.core import (
    Flag,
    Number,
    Result,
    at_least,
    calculation,
    clamp,
    notice,
    outputs,
    reading,
    require,
    sqrt,
    step,
    tan,
    together,
    verdict,
)
from shiprules.mechanics.constants import GRAVITY

from .quantities import Displacement, Draught, Length, Mark, Yield

Loaded = Annotated[
    float, Number("A_i", "m2", "Area of the member's strain zone", above=0, most=1000, usual=(0.3, 8), example=0.72)
]
Drop = Annotated[
    float, Number("Δd", "m", "Fall of the mean draught below d_N", least=0, most=25, usual=(0.3, 4), example=1.5)
]
Ground = Annotated[
    float, Number("R_0", "kPa", "Design resistance of the ground", above=0, most=5000, usual=(30, 200), example=60)
]
Vehicles = Annotated[bool, Flag("Worked aground by heavy wheeled or tracked vehicles")]
Dry = Annotated[bool, Flag("The hull dries out fully")]
Waterplane = Annotated[
    float,
    Number("α", "", "Waterplane coefficient at the summer load line", above=0, most=1, usual=(0.8, 0.95), example=0.87),
]
Block = Annotated[float, Number("c_b", "", "Block coefficient", above=0, most=1, usual=(0.6, 0.8), example=0.77)]
Hold = Annotated[float, Number("L_OS", "m", "Length of the compartment", above=0, most=200, usual=(8, 30), example=24)]
Bottom = Annotated[
    float,
    Number("L_BN", "m", "Length of the bottom along the keel line", above=0, most=400, usual=(30, 115), example=72),
]
Uneven = Annotated[
    float,
    Number(
        "k_φ",
        "",
        "Factor for uneven bearing",
        above=0,
        most=5,
        usual=(1, 2),
        example=1.5,
        help="1.5 unless the design justifies another value.",
    ),
]
Mismatch = Annotated[
    float,
    Number(
        "ψ_Σ",
        "deg",
        "Size of the net angle between keel and seabed",
        least=0,
        most=20,
        usual=(0, 4),
        example=2,
        help="The angle in Formula (15.2.6.3-4), damaged in our copy. Confirm it with RS. "
        "It includes the trim ψ_ON from grounding under way, which is zero for NAABSA1.",
    ),
]
Impact = Annotated[
    float,
    Number(
        "R_ON",
        "kN",
        "Initial bow reaction on grounding under way",
        least=0,
        most=1000000,
        usual=(0, 5000),
        example=1500,
        help="From the designer's grounding calculation. Taken as zero for NAABSA1.",
    ),
]
Still = Annotated[
    float,
    Number(
        "M_SW",
        "kNm",
        "Still-water sagging moment, negative",
        least=-20000000,
        most=0,
        usual=(-100000, 0),
        example=-32000,
        help="Zero for a ship that never sags.",
    ),
]
Partial = Annotated[
    float,
    Number(
        "R_Nn",
        "kN",
        "Distributed reaction when partly dried out",
        above=0,
        most=2000000,
        usual=(2000, 30000),
        example=13300,
        help="NAABSA1 only. Leave it out for a hull that dries fully.",
    ),
]

SAGGING = {
    "NAABSA1": (-0.363, 2.45, "15.2.6.4.4"),
    "NAABSA2": (-0.629, 3.27, "15.2.6.4.5"),
    "NAABSA3": (-0.921, 4.09, "15.2.6.4.6"),
}
END_TWELFTHS = {"NAABSA1": 3, "NAABSA2": 4, "NAABSA3": 5}


@calculation("15.2.6.1")
def naabsa_seabed_pressure(*, draught: Draught, loaded_area: Loaded) -> Result:
    """Local pressure of the seabed on a bottom member."""
    reading("rs.naabsa_local_pressure")
    return outputs(pressure=step("pressure", "p", 10 * draught * (1 + 0.8 / sqrt(loaded_area)), "kPa"))


@calculation("15.2.8.12")
def naabsa_web_pressure(*, draught: Draught, loaded_area: Loaded) -> Result:
    """Design pressure on floors, girders and bulkhead plates next to the shell.

    It includes the safety factor. The thickness follows from 3.10.4.9.2 of Part II.
    """
    k_p = step("safety_factor", "k_p", 1.5)
    return outputs(pressure=step("pressure", "p", 10 * draught * (1 + 4 / sqrt(loaded_area)) * k_p, "kPa"))


@calculation("15.2.6.2")
def naabsa_contact_area(
    *, displacement: Displacement, draught_change: Drop, ground_resistance: Ground, heavy_vehicles: Vehicles = False
) -> Result:
    """Least area of contact with the seabed when fully dried out.

    With heavy vehicles, 100 kPa replaces the given resistance. The ground passes if its resistance exceeds 10 Δd.
    """
    r_0 = step("design_resistance", "R_0", 100.0 if heavy_vehicles else ground_resistance, "kPa")
    if heavy_vehicles and ground_resistance < 100:
        notice("The ground is softer than the 100 kPa used here for heavy vehicles, so this area is too small for it.")
    lowest = step("least_resistance", "R_min", 10 * draught_change, "kPa")
    area = step("contact_area", "A_N", GRAVITY * displacement / r_0, "m2")
    return outputs(contact_area=area, least_resistance=lowest, ground_passes=verdict("ground_passes", r_0 > lowest))


@calculation("15.2.6.3")
def naabsa_compartment_load(
    *,
    displacement: Displacement,
    compartment_length: Hold,
    bottom_length: Bottom,
    draught_change: Drop | None = None,
    draught: Draught | None = None,
    waterplane_coefficient: Waterplane | None = None,
    block_coefficient: Block | None = None,
    bearing_factor: Uneven = 1.5,
) -> Result:
    """Distributed seabed reaction, and its share on one compartment.

    For a hull that dries only partly, give the change of draught, the draught and both form coefficients.
    """
    require(compartment_length <= bottom_length, "compartment_length", "must not exceed the length of the bottom")
    reaction = GRAVITY * displacement
    if draught_change is not None:
        together(
            draught_change=draught_change,
            draught=draught,
            waterplane_coefficient=waterplane_coefficient,
            block_coefficient=block_coefficient,
        )
        assert draught is not None and waterplane_coefficient is not None and block_coefficient is not None
        require(draught_change <= draught, "draught_change", "must not exceed the draught")
        reaction = reaction * (draught_change / draught) * (waterplane_coefficient / block_coefficient)
        if reaction > GRAVITY * displacement:
            notice("The formula for partial drying gives more than the ship weighs. Compare with the fully dried hull.")
    reaction = step("distributed_reaction", "R_Nn", reaction, "kN")
    load = step("compartment_load", "Q_OS", bearing_factor * reaction * compartment_length / bottom_length, "kN")
    return outputs(compartment_load=load, distributed_reaction=reaction)


@calculation("15.2.6.3")
def naabsa_end_reaction(
    *,
    naabsa_class: Mark,
    displacement: Displacement,
    length: Length,
    draught: Draught,
    net_angle: Mismatch,
    impact_reaction: Impact,
    fully_dried: Dry = True,
) -> Result:
    """Seabed reaction on one end of the ship.

    The minimum applies only to a hull that dries out fully.
    """
    reading("rs.naabsa_end_reaction_angle")
    r_on = step("initial_reaction", "R_ON", 0.0 if naabsa_class == "NAABSA1" else impact_reaction, "kN")
    reaction = step(
        "formula_reaction", "R_f", GRAVITY * displacement * (tan(net_angle) / 6 * length / draught) + r_on, "kN"
    )
    minimum = step(
        "minimum_reaction",
        "R_min",
        END_TWELFTHS[naabsa_class] * GRAVITY * displacement / 12 if fully_dried else 0.0,
        "kN",
    )
    return outputs(
        end_reaction=step("end_reaction", "R_Nm", at_least(reaction, minimum), "kN"), minimum_reaction=minimum
    )


@calculation("15.2.7", "15.2.6.4.1", "15.2.6.4.3", "15.2.6.4.4", "15.2.6.4.5", "15.2.6.4.6", "15.2.6.4.7")
def naabsa_hull_girder_strength(
    *,
    naabsa_class: Mark,
    displacement: Displacement,
    length: Length,
    still_water_moment: Still,
    yield_strength: Yield,
    partial_reaction: Partial | None = None,
) -> Result:
    """Hull girder loads aground, and the ultimate section modulus at the end of service life.

    Sagging is negative. The sagging moment is the seabed's part alone; the total adds the still-water moment.
    """
    if naabsa_class == "NAABSA1":
        require(
            length > 50, "length", "must exceed 50 m: a shorter NAABSA1 ship needs no such check", clause="15.2.6.4.1"
        )
    borne = displacement
    if partial_reaction is not None:
        require(naabsa_class == "NAABSA1", "partial_reaction", "applies to NAABSA1 only", clause="15.2.6.4.3")
        reading("rs.naabsa_partial_hogging")
        borne = step(
            "borne_mass",
            "Δ_R",
            clamp(partial_reaction / GRAVITY, displacement / 2, displacement),
            "t",
            clause="15.2.6.4.3",
        )
    hog = step("hogging_moment", "M_hog", 0.315 * borne * length, "kNm", clause="15.2.6.4.3")
    hog_shear = step("hogging_shear_force", "N_hog", -1.03 * borne, "kN", clause="15.2.6.4.3")
    moment, shear, clause = SAGGING[naabsa_class]
    sag = step("sagging_moment", "M_N", moment * displacement * length, "kNm", clause=clause)
    sag_shear = step("sagging_shear_force", "N_N", shear * displacement, "kN", clause=clause)
    whole = step("total_sagging_moment", "M_T", sag + still_water_moment, "kNm", clause="15.2.6.4.7")
    reading("rs.naabsa_still_water_moment")
    modulus = step("section_modulus", "W_LM", 1.1 * abs(0.92 * sag + still_water_moment) / yield_strength * 1000, "cm3")
    return outputs(
        section_modulus=modulus,
        hogging_moment=hog,
        hogging_shear_force=hog_shear,
        sagging_moment=sag,
        sagging_shear_force=sag_shear,
        total_sagging_moment=whole,
    )
