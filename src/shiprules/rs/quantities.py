"""Quantities that recur in several sections: those of a propeller in ice, which 1.3 and 10.7 share."""

from typing import Annotated

from shiprules.core import Choice, Count, Flag, Number


def positive(symbol: str, unit: str, label: str, usual: tuple[float, float], example: float, help: str = "") -> Number:
    """A size above zero. Twenty times the top of its usual range is taken for a slip in the unit."""
    return Number(symbol, unit, label, above=0, most=20 * usual[1], usual=usual, example=example, help=help)


Ducted = Annotated[bool, Flag("Ducted propeller")]
PitchType = Annotated[str, Choice("Pitch", {"controllable": "Controllable", "fixed": "Fixed"})]
BladeCount = Annotated[int, Count("Z", "", "Number of blades", least=2, most=9, usual=(3, 6), example=4)]
TabulatedBlades = Annotated[int, Count("Z", "", "Number of blades", least=3, most=6, usual=(3, 6), example=4)]
NominalTorque = Annotated[float, positive("Q_n", "kNm", "Torque at MCR, running free", (50, 3000), 420)]
MotorTorque = Annotated[float, positive("Q_motor", "kNm", "Peak torque of the electric motor", (50, 4000), 600)]
TwoStroke = Annotated[bool, Flag("Directly coupled two-stroke diesel without flexible coupling")]
