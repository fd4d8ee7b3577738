"""Sub-chapters 9.3, 9.7 and 9.8: doors, scuttles and emergency exits."""

from typing import Annotated

from shiprules.core import (
    PI,
    Choice,
    Flag,
    Number,
    Result,
    all_of,
    calculation,
    least,
    not_above,
    not_below,
    notice,
    outputs,
    step,
    verdict,
)
from shiprules.prs.quantities import OpeningShape, OperatingArea

from .covers import OpeningLength, OpeningWidth

DoorTop = Annotated[
    float,
    Number(
        "h",
        "m",
        "Top of the door above the deck or floor",
        above=0,
        most=5,
        usual=(1.6, 2.3),
        example=1.95,
        help="In metres, sill included. A sliding or folding flap may count.",
    ),
]
DoorWidth = Annotated[float, Number("b", "m", "Clear width of the door", above=0, most=5, usual=(0.5, 1), example=0.65)]
SillInMillimetres = Annotated[
    float,
    Number(
        "h_s",
        "mm",
        "Height of the sill",
        least=0,
        most=2000,
        usual=(0, 500),
        example=200,
        help="In millimetres, not metres.",
    ),
]
ClosedSuperstructure = Annotated[bool, Flag("Doorway of a closed superstructure", example=True)]
GlassDiameter = Annotated[
    float,
    Number(
        "d",
        "m",
        "Inner diameter of the light",
        above=0,
        most=2,
        usual=(0.1, 0.4),
        example=0.15,
        help="In metres, not millimetres.",
    ),
]
GlassThickness = Annotated[
    float, Number("t", "mm", "Thickness of the glass", above=0, most=100, usual=(3, 12), example=6)
]
Glass = Annotated[
    str, Choice("Glass", {"hardened": "Hardened", "wire_reinforced": "Wire-reinforced", "ordinary": "Neither"})
]


@calculation("9.3.8", "9.3")
def superstructure_door_sill(*, operating_area: OperatingArea) -> Result:
    """Least height of a door sill in a closed superstructure.

    The safety clearance of Part IV, 5.4.4 may call for more.
    """
    return outputs(sill_height=step("sill_height", "h_s,min", 300.0 if operating_area == "1" else 150.0, "mm"))


@calculation("9.3.6", "9.3.7", "9.3.8", "9.3")
def crew_door_size(
    *,
    door_top: DoorTop,
    door_width: DoorWidth,
    fitted_sill_height: SillInMillimetres,
    closed_superstructure: ClosedSuperstructure,
    operating_area: OperatingArea,
) -> Result:
    """Whether a door in the crew accommodation has the right size and sill."""
    size = verdict("size_passes", all_of(not_below(door_top, 1.9), not_below(door_width, 0.6)))
    limits = [not_above(fitted_sill_height, 400)]
    if closed_superstructure:
        limits.append(
            not_below(fitted_sill_height, superstructure_door_sill(operating_area=operating_area).sill_height)
        )
    sill = verdict("sill_passes", all_of(*limits), clause="9.3.7")
    return outputs(passes=verdict("passes", all_of(size, sill)), size_passes=size, sill_passes=sill)


@calculation("9.7.2", "9.7")
def scuttle_storm_covers(*, operating_area: OperatingArea) -> Result:
    """Whether scuttles below the freeboard deck need fixed storm covers.

    Where they do not, removable ones are still needed.
    """
    return outputs(fixed_covers_required=step("fixed_covers_required", "", operating_area == "1"))


@calculation("9.7.3", "9.7")
def skylight_glass(*, light_diameter: GlassDiameter, glass_thickness: GlassThickness, glass: Glass) -> Result:
    """Whether the glass of a skylight is of the right kind and thickness.

    Hardened glass in a light over 0.15 m must be thicker than 5 mm, but the rule does not say by how much.
    """
    if glass == "wire_reinforced" or not_above(light_diameter, 0.15):
        thick = not_below(glass_thickness, 5)
    else:
        notice("The rule asks only for more than 5 mm in a light of this size. Agree the thickness with PRS.")
        thick = glass_thickness > 5
    return outputs(passes=verdict("passes", all_of(thick, glass != "ordinary")))


@calculation("9.8.2", "9.8", example={"opening_width": 0.55, "opening_length": 0.7})
def crew_emergency_exit(
    *, opening_shape: OpeningShape, opening_width: OpeningWidth, opening_length: OpeningLength
) -> Result:
    """Whether an emergency exit from the crew accommodation is large enough."""
    if opening_shape == "round":
        area, narrowest = PI * opening_width**2 / 4, opening_width
    else:
        area, narrowest = opening_width * opening_length, least(opening_width, opening_length)
    area = step("clear_area", "A", area, "m2")
    return outputs(passes=verdict("passes", all_of(not_below(area, 0.36), not_below(narrowest, 0.5))), clear_area=area)
