"""Quantities that recur in 1.3. The examples are of one PC5 ship with an open, controllable pitch propeller."""

from typing import Annotated

from shiprules.core import Choice, Count, Flag, Number
from shiprules.rs.quantities import positive

DATA = "rs/s01_polar_class/machinery"


PolarClass = Annotated[str, Choice("Polar class", {f"PC{n}": f"PC{n}" for n in range(1, 8)}, example="PC5")]
Icebreaker = Annotated[bool, Flag("Has the notation Icebreaker")]
PrimeMover = Annotated[
    str, Choice("Drive", {"diesel": "Diesel engine", "turbine": "Turbine", "electric": "Electric motor"})
]
Diameter = Annotated[float, Number("D", "m", "Propeller diameter", least=0.3, most=15, usual=(2, 8), example=4.3)]
HubDiameter = Annotated[float, positive("d", "m", "Outer diameter of the hub in the propeller plane", (0.5, 1.9), 1.4)]
AreaRatio = Annotated[float, Number("EAR", "", "Expanded area ratio", above=0, most=1.5, usual=(0.4, 0.9), example=0.6)]
NominalSpeed = Annotated[
    float, positive("n_n", "rev/s", "Nominal propeller speed", (1, 5), 2.3, "At MCR, running free in open water.")
]
BollardSpeed = Annotated[
    float,
    positive("n_b", "rev/s", "Propeller speed in bollard condition", (1, 5), 2.3, "If unknown, from Table 1.3.5.6.1."),
]
BackwardForce = Annotated[
    float, positive("F_b", "kN", "Backward blade force", (100, 4000), 808, "Its magnitude, from 1.3.5.3.")
]
ForwardForce = Annotated[float, positive("F_f", "kN", "Forward blade force", (100, 4000), 693, "From 1.3.5.3.")]
FailureLoad = Annotated[float, positive("F_ex", "kN", "Blade failure load", (500, 10_000), 2720, "From 1.3.5.4.1.")]
IceTorque = Annotated[float, positive("Q_max", "kNm", "Design ice torque", (100, 4000), 904, "From 1.3.5.6.1.")]
PeakTorque = Annotated[
    float, positive("Q_peak", "kNm", "Peak torque", (100, 4000), 950, "At this component, from 1.3.5.6.3 or 1.3.5.7.")
]
TorqueAmplitude = Annotated[
    float,
    positive(
        "Q_Amax", "kNm", "Greatest torque amplitude", (50, 2000), 400, "Half the range of the response, 1.3.5.6.2.2."
    ),
]
IceCycles = Annotated[
    float,
    Number(
        "N_ice",
        "",
        "Ice load cycles on one blade",
        least=1e3,
        most=1e10,
        usual=(5e6, 1e8),
        example=2.2e7,
        help="From 1.3.5.3.9.",
    ),
]
SpectrumCycles = Annotated[
    float,
    Number(
        "ZN_ice",
        "",
        "Load cycles of the shaft line",
        least=1e3,
        most=1e11,
        usual=(1e7, 4e8),
        example=8.8e7,
        help="The cycles of one blade times the number of blades, 1.3.5.3.9.",
    ),
]
Cycles = Annotated[
    float, Number("N", "", "Cycles that reach the load sought", least=1, most=1e11, usual=(1, 1e6), example=5e4)
]
BladeYield = Annotated[float, positive("σ_0.2", "MPa", "Yield or 0.2 % proof strength of the blade", (170, 580), 245)]
BladeTensile = Annotated[float, positive("σ_u", "MPa", "Tensile strength of the blade", (440, 800), 590)]
Yield = Annotated[float, positive("σ_0.2", "MPa", "Yield or 0.2 % proof strength of this part", (280, 800), 500)]
Tensile = Annotated[float, positive("σ_u", "MPa", "Tensile strength of this part", (500, 1100), 750)]
PitchCircle = Annotated[
    float,
    Number(
        "PCD",
        "m",
        "Pitch circle diameter",
        above=0,
        most=5,
        usual=(0.4, 1.5),
        example=0.8,
        help="In metres, though Table 1.3.4.1 lists millimetres.",
    ),
]
PinCount = Annotated[
    int, Count("z_pin", "", "Number of pins or fitted bolts", least=1, most=60, usual=(1, 12), example=2)
]
BoltCount = Annotated[int, Count("z_b", "", "Number of bolts", least=2, most=60, usual=(6, 16), example=8)]
Tightening = Annotated[
    str,
    Choice(
        "Tightening",
        {
            "torque": "Torque guided",
            "elongation": "Elongation guided",
            "angle": "Angle guided",
            "other_means": "Elongated by other additional means",
        },
    ),
]
ProvenTightening = Annotated[
    float,
    Number(
        "α",
        "",
        "Tightening factor accepted by the Register",
        least=1,
        most=4,
        usual=(1.1, 1.6),
        example=1.4,
        help="Replaces the rule's value for the method.",
    ),
]

TIGHTENING_FACTORS = {"torque": 1.6, "elongation": 1.3, "angle": 1.2, "other_means": 1.1}
