"""Clauses 4.2.1 to 4.2.6: the total mass of the bow anchors."""

from typing import Annotated

from shiprules.core import (
    BandTable,
    Choice,
    Flag,
    LineTable,
    Number,
    Result,
    calculation,
    note,
    notice,
    outputs,
    reading,
    require,
    sqrt,
    step,
)
from shiprules.prs.quantities import Breadth, Deadweight, Depth, DisplacementVolume, Draught, Length

CargoCarrier = Annotated[str, Choice("Vessel", {"cargo_vessel": "Cargo vessel", "lighter": "Lighter"})]
CONTAINER_WINDAGE = Number(
    "F_N",
    "m2",
    "Windage area of the deck containers",
    least=0,
    most=5000,
    usual=(0, 400),
    example=0,
    help="Seen from the side, of the containers alone. 0 if none are carried on deck.",
)
ContainerWindage = Annotated[float, CONTAINER_WINDAGE]
ShortHaul = Annotated[
    bool, Flag("Short-haul relief accepted", help="Below 400 t deadweight, on set short routes only (4.2.3).")
]
SingleCentrelineAnchor = Annotated[bool, Flag("One bow anchor only, with its hawse pipe on the centreline")]
ShipBorne = Annotated[
    bool, Flag("Shipborne lighter", help="A lighter built to be carried aboard a seagoing ship. Lighters only.")
]
WorkingCraft = Annotated[
    str, Choice("Craft", {"floating_equipment": "Floating equipment", "worksite_craft": "Worksite craft"})
]
SelfPropelled = Annotated[bool, Flag("Self-propelled", example=True)]

EMPIRICAL_FACTORS = BandTable("prs/s04_anchors/table_4.2.1.csv", "Table 4.2.1", includes="upper")
WINDAGE_ADDITIONS = LineTable("prs/s04_anchors/table_4.2.2.csv", "Table 4.2.2")


def slenderness_factor(length: float, breadth: float) -> float:
    return sqrt(length / (8 * breadth))


def mass_for_windage(area: float) -> float:
    """Table 4.2.2 with its two footnotes. It makes no step, so that a caller can name its own."""
    if area < 35:
        return 20 * area / 35
    if area <= 210:
        return WINDAGE_ADDITIONS.at(area, "additional_mass")
    reading("prs.anchor_windage_above_210")
    return 220 + 50 * (area - 210) / 70


def basic_mass(length: float, breadth: float, draught: float, size: float, is_lighter: bool, clause: str) -> float:
    """`size` enters Table 4.2.1: the deadweight, or the volume of displacement."""
    c = step("empirical_factor", "c", EMPIRICAL_FACTORS.row(size)["c"], clause="Table 4.2.1")
    k = step("anchor_factor", "k", c if is_lighter else c * slenderness_factor(length, breadth), clause="4.2.1")
    return step("basic_anchor_mass", "P", k * breadth * draught, "kg", clause=clause)


def cargo_carrier_mass(basic: float, deadweight: float, windage_area: float, short_haul: bool) -> float:
    """The mass after 4.2.2 and 4.2.3, on which both the bow and the stern anchors are based."""
    if short_haul:
        require(deadweight < 400, "short_haul", "is open only to vessels below 400 t deadweight", clause="4.2.3")
        basic = step("short_haul_mass", "P_short", 2 / 3 * basic, "kg", clause="4.2.3")
    addition = container_anchor_mass_addition(container_windage_area=windage_area).windage_addition
    if short_haul and windage_area > 0:
        reading("prs.short_haul_with_containers")
    return step("full_anchor_mass", "P_full", basic + addition, "kg", label="Mass with deck containers", clause="4.2.2")


def total_bow_mass(mass: float, single_centreline_anchor: bool) -> float:
    mass = 0.85 * mass if single_centreline_anchor else mass
    return step("total_anchor_mass", "P_bow", mass, "kg", label="Total mass of the bow anchors", clause="4.2.11")


@calculation("4.2.2", "Table 4.2.2", example={"container_windage_area": 150})
def container_anchor_mass_addition(*, container_windage_area: ContainerWindage) -> Result:
    """Additional bow anchor mass for containers on deck."""
    addition = mass_for_windage(container_windage_area)
    return outputs(windage_addition=step("windage_addition", "ΔP", addition, "kg", label="Addition for windage"))


@calculation("4.2.1", "Table 4.2.1", "4.2.2", "Table 4.2.2", "4.2.3", "4.2.11")
def bow_anchor_mass(
    *,
    ship_type: CargoCarrier,
    length: Length,
    breadth: Breadth,
    draught: Draught,
    deadweight: Deadweight,
    container_windage_area: ContainerWindage,
    short_haul: ShortHaul,
    single_centreline_anchor: SingleCentrelineAnchor,
    ship_borne: ShipBorne = False,
) -> Result:
    """Total mass of the bow anchors of a cargo vessel or lighter.

    For all the bow anchors together, of the Hall type, unrounded. The short-haul relief comes first, then the
    addition for containers, then the relief for a single anchor. A shipborne lighter up to 40 m needs none: 0 kg.
    """
    if ship_borne:
        require(ship_type == "lighter", "ship_borne", "applies to lighters only")
        if length <= 40:
            note("A shipborne lighter of this length is exempt")
            none = step("total_anchor_mass", "P_bow", 0.0, "kg", label="Total mass of the bow anchors")
            return outputs(total_anchor_mass=none)
    basic = basic_mass(length, breadth, draught, deadweight, ship_type == "lighter", "4.2.1")
    full = cargo_carrier_mass(basic, deadweight, container_windage_area, short_haul)
    return outputs(total_anchor_mass=total_bow_mass(full, single_centreline_anchor))


@calculation("4.2.4", "4.2.5", example={"depth": 2.2})
def working_craft_anchor_mass(
    *, craft: WorkingCraft, breadth: Breadth, depth: Depth, self_propelled: SelfPropelled = True
) -> Result:
    """Anchor of floating equipment or a worksite craft that lies to working anchors or spuds.

    The least mass that remains once 4.2.1 and 4.2.7 are waived: 0 kg for a craft without propulsion.
    """
    clause = "4.2.4" if craft == "floating_equipment" else "4.2.5"
    notice("This holds only if the inspection body waives the ordinary bow and stern anchors.", clause=clause)
    if self_propelled:
        if craft == "worksite_craft":
            reading("prs.worksite_craft_depth")
        mass = step("anchor_factor", "k", 45.0, clause=clause) * breadth * depth
    else:
        mass = 0.0
    return outputs(total_anchor_mass=step("total_anchor_mass", "P", mass, "kg", clause=clause))


@calculation(
    "4.2.6", "Table 4.2.1", "4.2.11", example={"length": 28, "breadth": 7, "draught": 1.7, "displacement_volume": 200}
)
def non_cargo_bow_anchor_mass(
    *,
    length: Length,
    breadth: Breadth,
    draught: Draught,
    displacement_volume: DisplacementVolume,
    single_centreline_anchor: SingleCentrelineAnchor = False,
) -> Result:
    """Total mass of the bow anchors of a vessel that carries no cargo.

    For a tug or service vessel, with Hall anchors. Pushers are exempt, and passenger vessels follow 15.2.1.
    """
    basic = basic_mass(length, breadth, draught, displacement_volume, False, "4.2.6")
    return outputs(total_anchor_mass=total_bow_mass(basic, single_centreline_anchor))
