"""Quantities that recur in 10.7. Their examples describe the open propeller of one IA cargo ship."""

from typing import Annotated

from shiprules.core import Choice, Flag, Number
from shiprules.rs.quantities import positive

DATA = "rs/s10_baltic_ice/machinery"


IceClass = Annotated[
    str, Choice("Baltic ice class", {name: name for name in ("IA Super", "IA", "IB", "IC")}, example="IA")
]
Submerged = Annotated[
    bool, Flag("Propeller fully submerged in ballast", example=True, help="If not, IB and IC are designed as IA.")
]
PrimeMover = Annotated[
    str, Choice("Prime mover", {"diesel": "Diesel engine", "turbine": "Turbine", "electric": "Electric motor"})
]
Diameter = Annotated[float, Number("D", "m", "Propeller diameter", above=0, most=15, usual=(2, 8), example=5)]
AreaRatio = Annotated[
    float, Number("EAR", "", "Expanded blade area ratio", above=0, most=1.5, usual=(0.4, 0.9), example=0.55)
]
NominalSpeed = Annotated[
    float, Number("n_n", "rev/s", "Propeller speed at MCR, running free", above=0, most=30, usual=(1, 6), example=2.1)
]
BollardSpeed = Annotated[
    float, Number("n_b", "rev/s", "Propeller speed in bollard condition", above=0, most=30, usual=(1, 6), example=2.1)
]
BackwardForce = Annotated[float, positive("F_b", "kN", "Backward blade force", (100, 2000), 580)]
ForwardForce = Annotated[float, positive("F_f", "kN", "Forward blade force", (100, 2000), 716)]
IceTorque = Annotated[
    float,
    positive("Q_max", "kNm", "Maximum ice torque on the propeller", (50, 3000), 691, "From 10.7.5.3.1 or 10.7.5.3.2."),
]
IceLoadCount = Annotated[
    float,
    Number(
        "N_ice",
        "",
        "Ice loads on one blade in the ship's life",
        least=10,
        most=1e11,
        usual=(1e6, 1e8),
        example=9e6,
        help="From 10.7.5.1.9.",
    ),
]
ProofStrength = Annotated[float, positive("σ_0.2", "MPa", "Proof strength of the blade material", (170, 550), 245)]
TensileStrength = Annotated[float, positive("σ_u", "MPa", "Tensile strength of the blade material", (550, 800), 590)]
