"""Section 23.B.2.2: the hull girder with one hold flooded."""

from typing import Annotated

from shiprules.core import Choice, Number, Result, at_least, calculation, outputs, step

from .quantities import Permeability

StillMoment = Annotated[
    float,
    Number(
        "M_swf",
        "kNm",
        "Still water moment, hold flooded",
        least=0,
        most=100_000_000,
        usual=(200000, 5000000),
        example=2200000,
        help="Magnitude, in the same sense as the wave moment.",
    ),
]
WaveMoment = Annotated[
    float,
    Number(
        "M_wv",
        "kNm",
        "Wave bending moment",
        least=0,
        most=100_000_000,
        usual=(200000, 5000000),
        example=2400000,
        help="Magnitude of the full value from 5.B.3.1.",
    ),
]
StillShear = Annotated[
    float,
    Number(
        "Q_swf",
        "kN",
        "Still water shear force, hold flooded",
        least=0,
        most=1_000_000,
        usual=(5000, 120000),
        example=60000,
        help="Magnitude, in the same sense as the wave shear force.",
    ),
]
WaveShear = Annotated[
    float,
    Number(
        "Q_wv",
        "kN",
        "Wave shear force",
        least=0,
        most=1_000_000,
        usual=(5000, 60000),
        example=25000,
        help="Magnitude of the full value from 5.B.3.2.",
    ),
]
HullModulus = Annotated[
    float,
    Number(
        "W_z",
        "cm3",
        "Hull girder section modulus",
        above=0,
        most=1_000_000_000,
        usual=(5000000, 60000000),
        example=21000000,
        help="At the point checked. 1 m³ is 1,000,000 cm³.",
    ),
]
EmptyVolume = Annotated[
    float,
    Number(
        "V_e",
        "m3",
        "Flooded volume without cargo",
        least=0,
        most=100_000,
        usual=(0, 15000),
        example=7000,
        help="Below the equilibrium waterline.",
    ),
]
CargoVolume = Annotated[
    float,
    Number(
        "V_c",
        "m3",
        "Flooded gross volume of cargo",
        least=0,
        most=100_000,
        usual=(0, 15000),
        example=4500,
        help="Below the equilibrium waterline.",
    ),
]

FloodedCargo = Annotated[
    str,
    Choice(
        "Cargo",
        {
            "ore_or_cement": "Iron ore or cement",
            "other_bulk": "Other bulk cargo",
            "packed": "Packed cargo, such as steel",
        },
    ),
]


@calculation("23.B.2.2", "23.B.2.2.2")
def flooded_hold_water_mass(
    *, empty_volume: EmptyVolume, cargo_volume: CargoVolume, cargo: FloodedCargo, permeability: Permeability = 0.3
) -> Result:
    """Mass of the sea water in a flooded hold.

    Ore, at 3.0 t/m³, and cement, at 1.3 t/m³, have a permeability of at least 0.3. Packed cargo has none.
    """
    if cargo == "packed":
        perm = 0.0
    else:
        perm = at_least(permeability, 0.3) if cargo == "ore_or_cement" else permeability
    perm = step("cargo_permeability", "perm_c", perm)
    return outputs(
        water_mass=step("water_mass", "m_w", 1.025 * (0.95 * empty_volume + perm * cargo_volume), "t"),
        cargo_permeability=perm,
    )


@calculation("23.B.2.2.4", "23.B.2.2.3")
def flooded_hull_girder_loads(
    *,
    still_water_moment: StillMoment,
    wave_moment: WaveMoment,
    section_modulus: HullModulus,
    still_water_shear: StillShear,
    wave_shear: WaveShear,
) -> Result:
    """Hull girder stress and shear force with a hold flooded.

    Both are then held against the limits of Section 5.
    """
    moment = step("total_moment", "M_fld", still_water_moment + 0.8 * wave_moment, "kNm")
    sigma = step("bending_stress", "σ_fld", moment / section_modulus * 1000, "N/mm2")
    q_wvf = step("flooded_wave_shear", "Q_wvf", 0.8 * wave_shear, "kN")
    return outputs(
        bending_stress=sigma,
        total_moment=moment,
        total_shear=step("total_shear", "Q_fld", still_water_shear + q_wvf, "kN"),
    )
