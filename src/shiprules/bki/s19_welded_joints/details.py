"""Section 19.B.2: design details."""

from typing import Annotated

from shiprules.bki.quantities import YieldStrength, millimetres
from shiprules.core import (
    BandTable,
    Result,
    all_of,
    at_least,
    at_most,
    calculation,
    not_above,
    not_below,
    notice,
    outputs,
    step,
    verdict,
)

from .fillets import least_throat
from .quantities import OtherThickness, Thickness, thinner_and_thicker

WebDepth = Annotated[float, millimetres("h", "Depth of one web", (100, 1000), 300)]
OtherWebDepth = Annotated[float, millimetres("h_o", "Depth of the other web", (100, 1000), 240)]
DoublerThickness = Annotated[float, millimetres("t_D", "Thickness of the doubling plate", (6, 40), 15)]
DoublerWidth = Annotated[float, millimetres("b_D", "Width of the doubling plate", (100, 1000), 300)]
InnerRadius = Annotated[float, millimetres("r", "Inner bending radius", (10, 300), 40)]
ShaftDiameter = Annotated[float, millimetres("d", "Diameter of the adjoining shaft", (80, 600), 250)]

BENDING_RADII = BandTable("bki/s19_welded_joints/table_19.1.csv", "Table 19.1", includes="upper")


@calculation("19.B.2.1.5", "19.B.2")
def web_depth_transition(*, web_depth: WebDepth, other_web_depth: OtherWebDepth) -> Result:
    """Least length of the transition between webs of different depth."""
    return outputs(transition_length=step("transition_length", "ℓ", 2 * abs(web_depth - other_web_depth), "mm"))


@calculation("19.B.2.1.6", "19.B.2")
def butt_weld_thickness_transition(*, thickness: Thickness, other_thickness: OtherThickness) -> Result:
    """Bevel at a butt between plates of different thickness.

    For a joint across the main stress, with one face flush. The length is 0 where the weld may take up the step.
    A fatigue class may call for a gentler slope than 1 in 3.
    """
    t_1, t_2 = thinner_and_thicker(thickness, other_thickness)
    difference = step("thickness_difference", "Δt", t_2 - t_1, "mm")
    within_weld = step("taken_up_in_weld", "", not_above(difference, 3))
    length = step("bevel_length", "ℓ", 0.0 if within_weld else 3 * difference, "mm")
    return outputs(bevel_length=length, taken_up_in_weld=within_weld)


@calculation("19.B.2.2.1")
def minimum_weld_spacing(*, thickness: Thickness) -> Result:
    """Least distances between welds, and least width of an inserted strip.

    The fillet distance holds between two fillets, and between a fillet and a butt.
    """
    return outputs(
        butt_distance=step("butt_distance", "e_butt", 50 + 4 * thickness, "mm"),
        fillet_distance=step("fillet_distance", "e_fillet", 30 + 2 * thickness, "mm"),
        strip_width=step("strip_width", "b", at_least(10 * thickness, 300), "mm"),
    )


@calculation("19.B.2.2.2")
def socket_weldment_size(*, thickness: Thickness) -> Result:
    """Least size of a flange or reinforcement let into plating.

    The size is the diameter of a round one or the side of an angular one. The thickness is that of the plating.
    """
    return outputs(
        minimum_size=step("minimum_size", "D_min", at_least(170 + 3 * (thickness - 10), 170), "mm"),
        corner_radius=step("corner_radius", "r", at_least(5 * thickness, 50), "mm"),
    )


@calculation("19.B.2.3.1", "19.B.2")
def welding_cut_out_radius(*, thickness: Thickness) -> Result:
    """Least radius of a cut-out that lets a weld pass a crossing member."""
    return outputs(radius=step("radius", "r", at_least(2 * thickness, 25), "mm"))


@calculation("19.B.2.4.3", "19.B.2.4.2", "19.B.2")
def doubling_plate_welds(
    *, thickness: Thickness, doubler_thickness: DoublerThickness, doubler_width: DoublerWidth
) -> Result:
    """Welds and limits of a doubling plate.

    The thickness t is that of the plating beneath. The throats are this clause's own, with a notice where they
    fall below the general minimum of B.3.3.3.
    """
    edge = step("edge_throat", "a", 0.3 * doubler_thickness, "mm")
    end = step("end_throat", "a_end", at_most(0.5 * doubler_thickness, thickness), "mm")
    if not not_below(edge, least_throat(*thinner_and_thicker(thickness, doubler_thickness))):
        notice("The edge throat is below the minimum of B.3.3.3. Weld at least a_min at the edges and the ends.")
    pitch = step("maximum_slot_spacing", "e_max", 30 * doubler_thickness, "mm", clause="19.B.2.4.2")
    slots = step("slot_welds_required", "", doubler_width > pitch, clause="19.B.2.4.2")
    passes = verdict("thickness_passes", not_above(doubler_thickness, 2 * thickness), clause="19.B.2.4.2")
    return outputs(
        edge_throat=edge, end_throat=end, slot_welds_required=slots, maximum_slot_spacing=pitch, thickness_passes=passes
    )


@calculation("19.B.2.6.1", "Table 19.1", "19.B.2.6.2", "19.B.2.6.3")
def cold_formed_weld_check(
    *, thickness: Thickness, inner_radius: InnerRadius, yield_strength: YieldStrength = 235
) -> Result:
    """Welding on or beside a cold-formed bend.

    The least radius is for hull structural steel and its like. For other materials it may have to be found by test.
    """
    strain = step("elongation", "ε", 100 / (1 + 2 * inner_radius / thickness), "%")
    avoid = step("avoid_if_strain_ageing", "", strain > 5, label="Avoid welding if the steel tends to strain ageing")
    radius = step(
        "minimum_radius", "r_min", BENDING_RADII.row(thickness)["radius_ratio"] * thickness, "mm", clause="Table 19.1"
    )
    passes = verdict("passes", not_below(inner_radius, radius), clause="19.B.2.6.2")
    proof = all_of(yield_strength > 355, not_below(thickness, 30), not_below(strain, 2))
    proof = step(
        "toughness_proof_possible", "", proof, label="Proof of toughness may be asked for", clause="19.B.2.6.3"
    )
    return outputs(
        elongation=strain,
        minimum_radius=radius,
        passes=passes,
        avoid_if_strain_ageing=avoid,
        toughness_proof_possible=proof,
    )


@calculation("19.B.2.7.1", "19.B.2")
def build_up_weld_collar(*, shaft_diameter: ShaftDiameter) -> Result:
    """Least diameter of the collar under a build-up weld on a rudder stock or pintle."""
    return outputs(collar_diameter=step("collar_diameter", "d_c", shaft_diameter + 20, "mm"))
