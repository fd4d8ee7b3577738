"""How a chapter says which case a calculator or a picture opens on."""

from collections.abc import Mapping, Sequence
from typing import Any

from shiprules.core import Calculation, Result, catalogue
from shiprules.study.units import convert

Subject = Calculation[...] | Result | str
Source = Mapping[str, Any] | Result


def _taken(source: Source, name: str, unit: str) -> Any:
    if not isinstance(source, Result):
        return source[name]
    return convert(source.outputs[name], source.calculation.outputs[name].unit, unit, name)


def opening_case(
    subject: Subject, sources: Sequence[Source], inputs: Mapping[str, Any]
) -> tuple[Calculation[...], dict[str, Any]]:
    """The example, overlaid with whatever the sources hold that is an input, and then with `inputs`.

    A source is a mapping, such as a ship's particulars, or an earlier result, which offers its outputs.
    An output in another unit than the input of its name is converted, or else refused.
    """
    if isinstance(subject, Result):
        calculation, case = subject.calculation, dict(subject.inputs)
    else:
        calculation = catalogue.get(subject) if isinstance(subject, str) else subject
        case = calculation.example
    offered = {name: each for each in sources for name in (each.outputs if isinstance(each, Result) else each)}
    for name, source in offered.items():
        if name in calculation.inputs and name not in inputs:
            case[name] = _taken(source, name, calculation.inputs[name].unit)
    case |= inputs
    calculation.check_names(case)
    return calculation, case
