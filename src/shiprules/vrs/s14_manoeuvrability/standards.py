"""Section 14.1: which ships must meet the IMO standards."""

from typing import Annotated

from shiprules.core import Flag, Result, any_of, calculation, outputs, step
from shiprules.vrs.quantities import Length

GasOrChemical = Annotated[bool, Flag("Gas carrier or chemical tanker")]


@calculation("14.1.3", "14.1")
def manoeuvring_standards_apply(*, length: Length, gas_or_chemical_carrier: GasOrChemical = False) -> Result:
    """Whether IMO resolution MSC.137(76) applies.

    For a convoy, give the length of the whole.
    """
    return outputs(applies=step("applies", "", any_of(length > 100, gas_or_chemical_carrier)))
