"""Sections 35.A, 35.B.7, 35.B.8 and 35.C: from deformation energies to the COLL notation."""

from typing import Annotated

from shiprules.core import BandTable, Items, Number, Result, calculation, outputs, require, sqrt, step

ENERGY = "Critical deformation energy in collision cases 1 to 4, by a method that BKI recognises (35.B.1)."


def _energies(symbol: str, label: str, usual: tuple[float, float], example: list[float]) -> Items:
    energy = Number(symbol, "kJ", label, above=0, most=1e8, usual=usual, example=example[0], help=ENERGY)
    return Items(energy, group="case", example=example, fewest=4)


PlainBefore = Annotated[
    list[float], _energies("E_01", "Plain bow, unstrengthened side", (1000, 10000), [3200, 3800, 4100, 3500])
]
PlainAfter = Annotated[
    list[float], _energies("E_11", "Plain bow, strengthened side", (5000, 60000), [14500, 17200, 18800, 15900])
]
BulbBefore = Annotated[
    list[float], _energies("E_02", "Bulbous bow, unstrengthened side", (1000, 10000), [2400, 2900, 3100, 2600])
]
BulbAfter = Annotated[
    list[float], _energies("E_22", "Bulbous bow, strengthened side", (5000, 60000), [11800, 13500, 14900, 12400])
]
StrikingCases = Annotated[
    list[float],
    Items(
        Number(
            "D_1",
            "t",
            "Displacement of the striking ship",
            above=0,
            most=1e6,
            usual=(2000, 60000),
            example=9500,
            help="In collision cases 1 to 4, at the draughts of 35.C.2, without added mass.",
        ),
        group="case",
        example=[9500, 13200, 15000, 15000],
        fewest=4,
    ),
]
StruckCases = Annotated[
    list[float],
    Items(
        Number(
            "D_2",
            "t",
            "Displacement of the struck ship",
            above=0,
            most=1e6,
            usual=(2000, 60000),
            example=15000,
            help="In collision cases 1 to 4, at the draughts of 35.C.2, without added mass.",
        ),
        group="case",
        example=[15000, 15000, 13200, 9500],
        fewest=4,
    ),
]
Energy = Annotated[
    float,
    Number(
        "E_cr",
        "kJ",
        "Critical deformation energy",
        above=0,
        most=1e8,
        usual=(2000, 60000),
        example=14500,
        help="By a method that BKI recognises (35.B.1).",
    ),
]
Striking = Annotated[
    float,
    Number(
        "D_1",
        "t",
        "Displacement of the striking ship",
        above=0,
        most=1e6,
        usual=(2000, 60000),
        example=9500,
        help="Without added mass.",
    ),
]
Struck = Annotated[
    float,
    Number(
        "D_2",
        "t",
        "Displacement of the struck ship",
        above=0,
        most=1e6,
        usual=(2000, 60000),
        example=15000,
        help="Without added mass.",
    ),
]
Ratio = Annotated[
    float, Number("C*", "", "Characteristic energy ratio", least=0, most=1e12, usual=(1, 25), example=4.65)
]
MeanSpeed = Annotated[
    float, Number("v*_cr", "kn", "Characteristic critical speed", least=0, most=1e9, usual=(0.5, 8), example=3.75)
]

BY_RATIO = BandTable("bki/s35_collisions/table_35.1.csv", "Table 35.1", includes="lower")
BY_SPEED = BandTable("bki/s35_collisions/table_35.2.csv", "Table 35.2", includes="lower")


def weighted(cases: list[float]) -> float:
    return (cases[0] + 3 * cases[1] + 3 * cases[2] + cases[3]) / 8


def masses(striking: float, struck: float, name: str = "", mark: str = "") -> tuple[float, float]:
    m_1 = step(f"striking_mass{name}", f"m_1{mark}", 1.1 * striking, "t", clause="35.C.1")
    return m_1, step(f"struck_mass{name}", f"m_2{mark}", 1.4 * struck, "t", clause="35.C.1")


def speed_for(energy: float, m_1: float, m_2: float) -> float:
    return 2.75 * sqrt(energy / m_2 * (1 + m_2 / m_1))


def index_for(ratio: float, speed: float) -> tuple[int, int, int]:
    by_ratio = step("index_by_ratio", "n_C", BY_RATIO.row(ratio)["index"], clause="Table 35.1")
    by_speed = step("index_by_speed", "n_v", BY_SPEED.row(speed)["index"], clause="Table 35.2")
    index = step(
        "collision_index", "n", by_ratio if by_ratio <= by_speed else by_speed, label="COLL index", clause="35.B.9"
    )
    return index, by_ratio, by_speed


@calculation("35.C.1")
def collision_critical_speed(
    *, deformation_energy: Energy, striking_displacement: Striking, struck_displacement: Struck
) -> Result:
    """Critical speed of the striking ship in one collision."""
    m_1, m_2 = masses(striking_displacement, struck_displacement)
    return outputs(critical_speed=step("critical_speed", "v_cr", speed_for(deformation_energy, m_1, m_2), "kn"))


@calculation("Table 35.1", "Table 35.2")
def collision_notation_index(*, energy_ratio: Ratio, critical_speed: MeanSpeed) -> Result:
    """COLL index from the characteristic ratio and speed.

    The highest index whose ratio and speed are both reached; 0 means none. BKI alone may go above 6.
    """
    index, by_ratio, by_speed = index_for(energy_ratio, critical_speed)
    return outputs(collision_index=index, index_by_ratio=by_ratio, index_by_speed=by_speed)


@calculation("35.B.7", "35.B.8", "35.C.1", "35.C.4", "Table 35.1", "Table 35.2")
def collision_notation(
    *,
    plain_bow_unstrengthened_energies: PlainBefore,
    plain_bow_strengthened_energies: PlainAfter,
    bulbous_bow_unstrengthened_energies: BulbBefore,
    bulbous_bow_strengthened_energies: BulbAfter,
    striking_displacements: StrikingCases,
    struck_displacements: StruckCases,
) -> Result:
    """COLL notation from the deformation energies.

    Each list holds collision cases 1 to 4. The speeds use the strengthened side. An index of 0 means no notation.
    """
    require(len(striking_displacements) == 4, "striking_displacements", "must hold just the four collision cases")
    e_01 = step("plain_bow_unstrengthened_mean", "Ē_01", weighted(plain_bow_unstrengthened_energies), "kJ")
    e_11 = step("plain_bow_strengthened_mean", "Ē_11", weighted(plain_bow_strengthened_energies), "kJ")
    e_02 = step("bulbous_bow_unstrengthened_mean", "Ē_02", weighted(bulbous_bow_unstrengthened_energies), "kJ")
    e_22 = step("bulbous_bow_strengthened_mean", "Ē_22", weighted(bulbous_bow_strengthened_energies), "kJ")
    c_1 = step("plain_bow_ratio", "C_1", e_11 / e_01, clause="35.B.8")
    c_2 = step("bulbous_bow_ratio", "C_2", e_22 / e_02, clause="35.B.8")
    ratio = step("energy_ratio", "C*", (c_1 + c_2) / 2, clause="35.B.8")

    ships = [masses(striking_displacements[i], struck_displacements[i], f"_{i + 1}", f",{i + 1}") for i in range(4)]
    bows = (("plain", plain_bow_strengthened_energies), ("bulbous", bulbous_bow_strengthened_energies))
    means = []
    for shape, (bow, energies) in enumerate(bows, 1):
        speeds = [
            step(
                f"{bow}_bow_speed_{i + 1}",
                f"v_{shape}cr{i + 1}",
                speed_for(energies[i], *ships[i]),
                "kn",
                clause="35.C.1",
            )
            for i in range(4)
        ]
        means.append(step(f"{bow}_bow_speed", f"v_cr{shape}", weighted(speeds), "kn", clause="35.C.4"))
    speed = step("critical_speed", "v*_cr", (means[0] + means[1]) / 2, "kn", clause="35.C.4")
    return outputs(collision_index=index_for(ratio, speed)[0], energy_ratio=ratio, critical_speed=speed)
