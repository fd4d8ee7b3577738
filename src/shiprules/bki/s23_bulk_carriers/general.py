"""Sections 23.A, 23.B.1 and 23.B.10: what applies to which ship, and the net load on the double bottom."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, Length
from shiprules.core import (
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    calculation,
    least,
    not_above,
    notice,
    outputs,
    step,
    verdict,
)

from .quantities import BottomHeight, CargoDensity, Corrugated, HoldVolume, SideWidth

InboardDistance = Annotated[
    float,
    Number(
        "b_lb",
        "m",
        "Longitudinal bulkhead's distance from the side",
        least=0,
        most=50,
        usual=(0, 14),
        example=0,
        help="Least, at the summer load line, square to the centreline. 0 for a single skin.",
    ),
]
FloorSpacing = Annotated[
    float, Number("e", "m", "Spacing of plate floors", above=0, most=10, usual=(0.6, 3), example=1.7)
]
FrameSpacing = Annotated[
    float,
    Number(
        "a",
        "m",
        "Frame spacing",
        above=0,
        most=5,
        usual=(0.6, 1),
        example=0.85,
        help="Used with transverse framing only.",
    ),
]
HoldContents = Annotated[
    float,
    Number(
        "M_h", "t", "Mass in the hold and its double bottom", least=0, most=200_000, usual=(0, 30000), example=14000
    ),
]
HoldHeight = Annotated[
    float, Number("h", "m", "Height from inner bottom to top of coaming", above=0, most=60, usual=(10, 25), example=19)
]
LocalDraught = Annotated[float, Number("T", "m", "Draught at the hold", above=0, most=40, usual=(5, 18), example=14)]
Longitudinal = Annotated[bool, Flag("Longitudinally framed double bottom")]
CommonForm = Annotated[bool, Flag("Single deck, double bottom, topside and hopper tanks, mainly for dry bulk")]
Unrestricted = Annotated[bool, Flag("Self-propelled, with unrestricted navigation")]
Since2015 = Annotated[bool, Flag("Contracted on or after 1 July 2015")]


@calculation("23.A.2")
def heavy_cargo_floor_spacing(
    *,
    longitudinal_framing: Longitudinal,
    double_bottom_height: BottomHeight,
    frame_spacing: FrameSpacing,
    floor_spacing: FloorSpacing,
) -> Result:
    """Greatest spacing of plate floors under heavy cargo."""
    limit = step("maximum_spacing", "e_max", double_bottom_height if longitudinal_framing else frame_spacing, "m")
    return outputs(maximum_spacing=limit, passes=verdict("passes", not_above(floor_spacing, limit)))


@calculation(
    "23.B.1",
    "23.B.2.2.1",
    "23.B.10",
    "23.D.1",
    "23.E.1",
    example={"length": 217, "breadth": 32.2, "unrestricted": True, "typical_form": True, "corrugated_bulkheads": True},
)
def bulk_carrier_scope(
    *,
    length: Length,
    breadth: Breadth,
    cargo_density: CargoDensity,
    side_width: SideWidth,
    inboard_distance: InboardDistance,
    typical_form: CommonForm,
    unrestricted: Unrestricted,
    contracted_since_2015: Since2015,
    corrugated_bulkheads: Corrugated,
) -> Result:
    """Which requirements apply to a bulk carrier.

    Give the densest solid bulk cargo. The flooding check covers the hull girder (23.B.2.2) and hold loading (23.D).
    """
    single = step("single_side_skin", "", side_width < 1.0)
    csr = step("common_rules_apply", "", all_of(length >= 90, typical_form, unrestricted, contracted_since_2015))
    if csr:
        notice("The hull structure follows Pt.1, Vol.XVII, which this handbook does not hold.", clause="23.B.1")
    reach = step("damage_reach", "b_d", least(breadth / 5, 11.5), "m", clause="23.B.2.2.1")
    exposed = any_of(single, not_above(inboard_distance, reach))
    flooding = step(
        "flooding_check_required", "", all_of(length >= 150, cargo_density >= 1.0, exposed), clause="23.B.2.2.1"
    )
    return outputs(
        flooding_check_required=flooding,
        single_side_skin=single,
        common_rules_apply=csr,
        bulkhead_check_required=step(
            "bulkhead_check_required", "", all_of(flooding, corrugated_bulkheads), clause="23.E.1"
        ),
        loading_instrument_required=step(
            "loading_instrument_required",
            "",
            length >= 150,
            label="Loading manual and instrument to 23.B.10 required",
            clause="23.B.10",
        ),
    )


@calculation("23.B.10.2")
def net_double_bottom_load(
    *, hold_contents: HoldContents, hold_volume: HoldVolume, hold_height: HoldHeight, draught: LocalDraught
) -> Result:
    """Net load on the double bottom, for the loading sequence form.

    Positive downwards. For two adjacent holds, give their joint mass and volume and their mean draught.
    """
    return outputs(net_load=step("net_load", "p_net", hold_contents / hold_volume * hold_height - draught, "t/m2"))
