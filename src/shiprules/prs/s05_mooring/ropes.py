"""Sub-chapter 5.2: mooring ropes."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Flag,
    Number,
    Result,
    at_most,
    calculation,
    not_below,
    note,
    outputs,
    reading,
    require,
    step,
    verdict,
)
from shiprules.prs.quantities import Breadth, Draught, Length

BareLighter = Annotated[
    bool,
    Flag(
        "Lighter without steering system, accommodation, engine room or boiler room",
        help="1.1.5 takes such a lighter out of sub-chapter 5.2.",
    ),
]
FlashPoint = Annotated[
    float,
    Number(
        "t_f", "degC", "Lowest flashpoint of the liquids carried", least=-150, most=400, usual=(-40, 120), example=40
    ),
]
RopeDeck = Annotated[
    str,
    Choice(
        "Where the wire is used or stowed",
        {
            "superstructure": "Superstructure deck that is not the top of a cargo space",
            "cargo_space_top": "Any deck that is the top of a cargo space",
            "other": "Any other deck",
        },
    ),
]
CargoPipes = Annotated[bool, Flag("Loading or discharge pipes are led through that deck")]
CargoDistance = Annotated[
    float,
    Number("a", "m", "Distance of that deck from the liquid's spaces", least=0, most=300, usual=(0, 10), example=4),
]


@calculation("5.2.1", "5.2.2")
def mooring_ropes(*, length: Length, breadth: Breadth, draught: Draught, bare_lighter: BareLighter = False) -> Result:
    """Number, lengths and breaking load of the mooring ropes.

    The same for steel wire and for any other material. The third rope's length is 0 where two ropes are enough.
    """
    require(
        not bare_lighter, "bare_lighter", "must be false: no ropes are prescribed for such a lighter", clause="1.1.5"
    )
    count = step("rope_count", "n", 2 if length < 20 else 3, label="Number of ropes")
    first = step("first_rope_length", "l_1", at_most(length + 20, 100), "m")
    second = step("second_rope_length", "l_2", 2 / 3 * first, "m")
    third = step("third_rope_length", "l_3", 0.0 if length < 20 else first / 3, "m")
    lbt = step("size", "LBT", length * breadth * draught, "m3", label="Product of the main dimensions", clause="5.2.2")
    r_s = 60 + lbt / 10 if lbt <= 1000 else 150 + lbt / 100
    r_s = step("breaking_load", "R_s", r_s, "kN", label="Least breaking load of each rope", clause="5.2.2")
    return outputs(
        breaking_load=r_s, rope_count=count, first_rope_length=first, second_rope_length=second, third_rope_length=third
    )


@calculation("5.2.3", "5.2")
def tanker_wire_mooring_rope(
    *, flash_point: FlashPoint, deck: RopeDeck, cargo_pipes: CargoPipes, cargo_distance: CargoDistance
) -> Result:
    """Whether steel wire mooring ropes may be used or stowed at a place on a tanker."""
    if flash_point > 60:
        note("No restriction applies to this cargo")
        permitted = True
    elif deck != "superstructure" or cargo_pipes:
        permitted = False
    else:
        reading("prs.wire_rope_cargo_distance")
        permitted = not_below(cargo_distance, 3)
    return outputs(permitted=verdict("permitted", permitted, label="Steel wire permitted"))
