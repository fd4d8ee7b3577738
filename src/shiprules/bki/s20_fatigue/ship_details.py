"""Tables 20.4 and 20.5 and Section 20.B.1: ship details and their nominal stresses."""

from typing import Annotated

from shiprules.bki.quantities import millimetres
from shiprules.core import (
    BandTable,
    Choice,
    KeyTable,
    Number,
    Result,
    calculation,
    greatest,
    least,
    not_above,
    not_below,
    outputs,
    reading,
    refuse,
    require,
    step,
)

from .catalogue import Bending, DoublerThickness, classed, listed_class, moved
from .quantities import NominalRange, Thickness

INTERSECTIONS = KeyTable("bki/s20_fatigue/table_20.4.csv", "Table 20.4")
ROUND_PARTS = BandTable("bki/s20_fatigue/table_20.5.csv", "Table 20.5", includes="upper")

Intersection = Annotated[
    str,
    Choice(
        "Intersection",
        dict(zip(INTERSECTIONS.column("intersection"), INTERSECTIONS.column("description"), strict=True)),
        example="direct_short",
    ),
]
Column = Annotated[
    str,
    Choice(
        "Profile's column",
        {name: name.capitalize() for name in ("first", "second", "third", "fourth")},
        help="Counted from the left in the printed Table 20.4. Our copy has lost the sketches that head the columns.",
    ),
]
RoundPart = Annotated[
    str,
    Choice(
        "Part",
        {
            "doubler": "Round doubler",
            "full_penetration_plug": "Drain plug, full penetration",
            "partial_penetration_plug": "Drain plug, partial penetration",
        },
    ),
]
Diameter = Annotated[float, millimetres("d", "Diameter", (50, 250), 120)]
Gap = Annotated[
    float,
    Number(
        "v", "mm", "Unwelded gap", least=0, most=200, usual=(0, 10), example=3, help="For a partial penetration weld."
    ),
]
CornerRadius = Annotated[
    float,
    millimetres("r", "Corner radius of the opening", (100, 400), 250, "For an ellipse, the mean of the half axes."),
]
HolderLength = Annotated[float, millimetres("ℓ", "Length of the holder", (30, 150), 100)]
FlangeForce = Annotated[
    float, Number("F_g", "N", "Force in the flange", least=0, most=1e9, usual=(1e4, 1e6), example=300_000)
]
FlangeRadius = Annotated[float, millimetres("r", "Radius of the flange's curve", (100, 2000), 500)]
OtherThickness = Annotated[
    float, millimetres("t_o", "Thickness of the other plate", (5, 60), 18, "Thicker or thinner.")
]
NotchFactor = Annotated[
    float, Number("K_t", "", "Notch factor", least=1, most=20, usual=(1, 4), example=2.4, help="From Section 3.J.")
]


@calculation("20.B.1.3")
def unequal_butt_stress_factor(*, thickness: Thickness, other_thickness: OtherThickness) -> Result:
    """First estimate of the stress increase at a butt between plates of different thickness."""
    k_s = greatest(thickness, other_thickness) / least(thickness, other_thickness)
    return outputs(stress_factor=step("stress_factor", "K_s", k_s))


@calculation("Table 20.3", "20.A.2.6")
def plate_edge_notch_range(*, nominal_range: NominalRange, notch_factor: NotchFactor) -> Result:
    """Peak stress range at the edge of an opening, from the nominal range on the net section."""
    return outputs(stress_range=step("stress_range", "Δσ_max", notch_factor * nominal_range, "N/mm2"))


@calculation("Table 20.4")
def longitudinal_intersection_fatigue_class(*, intersection: Intersection, profile_column: Column) -> Result:
    """FAT class of a steel longitudinal where it passes a web.

    No increase for purely lengthwise load is taken.
    """
    reading("bki.intersection_table_headings")
    return classed(INTERSECTIONS.row(intersection)[profile_column])


@calculation("Table 20.5")
def curved_flange_web_stress(*, flange_force: FlangeForce, flange_radius: FlangeRadius, thickness: Thickness) -> Result:
    """Stress across the web's weld under a curved, unstiffened flange.

    The thickness is the web's. Assess the stress as type D1, D2 or D3.
    """
    return outputs(stress=step("stress", "σ", flange_force / (flange_radius * thickness), "N/mm2"))


@calculation("Table 20.5")
def holder_at_opening_fatigue_class(*, corner_radius: CornerRadius, holder_length: HolderLength) -> Result:
    """Class of a steel holder along the edge of an opening, and its least distance from a rounded corner.

    Not for hatch corners.
    """
    require(100 <= corner_radius <= 400, "corner_radius", "must be from 100 to 400 mm")
    require(holder_length <= 150, "holder_length", "must be at most 150 mm")
    distance = step("minimum_distance", "x", 15 + 0.175 * corner_radius, "mm")
    reading("bki.holder_at_opening_class")
    return outputs(minimum_distance=distance, fat_class=step("fat_class", "Δσ_R", 71, "N/mm2", label="FAT class"))


@calculation("Table 20.5")
def transverse_holder_fatigue_class(*, bending: Bending) -> Result:
    """FAT class of a steel stiffener with a holder welded across it, all round or not (C7)."""
    return classed(moved(listed_class("C7", "steel"), "steel", -1 if bending else 0))


@calculation("Table 20.5", example={"weld_gap": 3})
def round_doubler_fatigue_class(
    *,
    part: RoundPart,
    diameter: Diameter,
    thickness: Thickness,
    doubler_thickness: DoublerThickness,
    weld_gap: Gap | None = None,
) -> Result:
    """FAT class of steel plating at a round doubler or a drain plug.

    A gap of 0.4 times either thickness, or more, makes the weld type A7, which is assessed on its throat stress.
    """
    require(part != "doubler" or diameter <= 150, "diameter", "must be at most 150 mm; a larger doubler is type C9")
    ratio = step("thickness_ratio", "t_D/t", doubler_thickness / thickness)
    column = "doubler_or_full_penetration"
    if part == "partial_penetration_plug":
        if weld_gap is None:
            refuse("weld_gap", "must be given for a partial penetration weld")
        if not_below(weld_gap, 0.4 * least(thickness, doubler_thickness)):
            if not not_below(weld_gap, 0.4 * greatest(thickness, doubler_thickness)):
                reading("bki.drain_plug_gap")
            return classed(listed_class("A7", "steel"))
        require(
            not not_above(ratio, 0.2) and not not_below(ratio, 2),
            "doubler_thickness",
            "must be between 0.2 and 2 times the plating's",
        )
        column = "partial_penetration"
    listed = step("listed_class", "Δσ_R0", ROUND_PARTS.row(ratio)[column], "N/mm2")
    return classed(moved(listed, "steel", -1 if diameter > 150 else 0))
