"""Quantities that recur through Section 14. Their examples describe the rudder of the book's cargo ship."""

from typing import Annotated

from shiprules.core import Choice, Flag, Number

_GREATEST = {
    "m": 30,
    "mm": 5000,
    "m2": 500,
    "cm2": 1e5,
    "cm3": 1e7,
    "cm4": 1e10,
    "m4": 100,
    "N": 1e8,
    "Nm": 1e9,
    "m/kN": 1,
}


def positive(symbol: str, unit: str, label: str, example: float, help: str = "") -> Number:
    usual = (example / 4, example * 2.5)
    return Number(symbol, unit, label, above=0, most=_GREATEST[unit], usual=usual, example=example, help=help)


def zero_or_more(symbol: str, unit: str, label: str, example: float, help: str = "") -> Number:
    usual = (0, example * 2.5)
    return Number(symbol, unit, label, least=0, most=_GREATEST[unit], usual=usual, example=example, help=help)


def second_moment(symbol: str, label: str, example: float) -> Number:
    return Number(symbol, "cm4", label, above=0, most=1e10, usual=(example / 10, example * 10), example=example)


def yield_point(symbol: str, label: str, example: float, help: str = "") -> Number:
    return Number(symbol, "N/mm2", label, least=50, most=1200, usual=(200, 500), example=example, help=help)


def steel_factor(symbol: str, part: str, example: float) -> Number:
    label = f"Material factor of the {part}"
    return Number(symbol, "", label, least=0.6, most=1.2, usual=(0.62, 1.17), example=example, help="From 14.A.4.2.")


RudderForce = Annotated[float, Number("C_R", "N", "Rudder force", above=0, most=5e7, usual=(2e4, 3e6), example=420_000)]
UpperForce = Annotated[float, positive("C_R1", "N", "Force on the upper part of the blade", 180_000, "From 14.B.2.1.")]
LowerForce = Annotated[float, positive("C_R2", "N", "Force on the lower part of the blade", 240_000, "From 14.B.2.1.")]
PintleForce = Annotated[float, positive("B_1", "N", "Support force at the pintle", 210_000, "From 14.C.3.")]
RudderTorque = Annotated[float, positive("Q_R", "Nm", "Rudder torque", 150_000, "The greater of ahead and astern.")]
NeckMoment = Annotated[
    float, zero_or_more("M_b", "Nm", "Bending moment at the neck bearing", 120_000, "Its size, from 14.C.3.")
]
RudderArea = Annotated[float, positive("A", "m2", "Movable area of the rudder", 13.5, "At the rudder's mid-plane.")]
HornArea = Annotated[float, zero_or_more("A_h", "m2", "Projected area of the rudder horn", 2, "0 without a horn.")]

ForgingYield = Annotated[float, yield_point("R_eH", "Nominal upper yield strength", 280)]
ForgingTensile = Annotated[
    float, Number("R_m", "N/mm2", "Tensile strength", least=50, most=2000, usual=(400, 900), example=520)
]
StockFactor = Annotated[float, steel_factor("k_r", "stock", 0.88)]
TorsionDiameter = Annotated[float, positive("D_t", "mm", "Stock diameter for torsion alone", 215, "From 14.C.1.1.")]
StockDiameter = Annotated[
    float, positive("D_1", "mm", "Rule diameter of the stock", 240, "From 14.C, with any increase for bending.")
]
PlateThickness = Annotated[float, positive("t", "mm", "Thickness of the rudder plating", 13, "From 14.E.2.1.1.")]
Spade = Annotated[bool, Flag("Spade rudder")]
Mounting = Annotated[
    str, Choice("Mounting", {"hydraulic": "Oil injection and hydraulic nut", "keyed": "Key and slugging nut"})
]

BladeHeight = Annotated[float, positive("ℓ_10", "m", "Height of the blade", 4.6)]
NeckLength = Annotated[float, positive("ℓ_30", "m", "Blade's upper edge to the neck bearing", 0.6)]
BearingSpacing = Annotated[float, positive("ℓ_40", "m", "Neck bearing to the upper bearing", 2.4)]
NeckInertia = Annotated[float, second_moment("I_30", "Moment of inertia of the stock below the neck bearing", 30_000)]
StockInertia = Annotated[float, second_moment("I_40", "Moment of inertia of the stock above it", 18_000)]
