"""The Baltic ice classes of BKI Section 15 and RS Section 10, with the polar plating of RS 1.2 beside them.

She is a new seagoing ship with conventional propulsion, and her shell has no ice coating.
"""

from typing import Annotated

from shiprules import bki, rs
from shiprules.bki.quantities import Framing
from shiprules.bki.s15_ice.general import quantities as form
from shiprules.bki.s15_ice.quantities import BowRake, IceDisplacement, IceSpacing, Power, PropellerCount, WaterlineAngle
from shiprules.core import Choice, InputError, Number, Result, outputs, require, sqrt, step, together
from shiprules.rs.s01_polar_class.hull.quantities import POLAR_CLASSES
from shiprules.rs.s10_baltic_ice.hull.frames import BoundaryCondition, WebHeight
from shiprules.rs.s10_baltic_ice.hull.quantities import Span, YieldStrength
from shiprules.study.comparison import Amount, Amounts, Comparison, Measure, Ship, particulars

_BKI_CLASSES = {"IA Super": "ES4", "IA": "ES3", "IB": "ES2", "IC": "ES1"}
_BKI_REGIONS = {"bow": "forward", "midbody": "midship", "stern": "aft"}
_BKI_SUPPORTS = {
    "top_wing_tanks": "wing_tanks",
    "tank_top_to_single_deck": "single_deck",
    "continuous": "between_several_decks",
    "between_two_decks": "between_two_decks",
}
_POLAR_AREAS = {"bow": "bow", "midbody": "midbody_ice_belt", "stern": "stern_ice_belt"}

IceClass = Annotated[
    str, Choice("Baltic class", {name: f"{name} ({mark})" for name, mark in _BKI_CLASSES.items()}, example="IA")
]
Region = Annotated[str, Choice("Region", {"bow": "Bow", "midbody": "Midbody", "stern": "Stern"}, example="midbody")]
PolarClass = Annotated[str, Choice("Polar class beside it", POLAR_CLASSES, example="PC7")]
Profile = Annotated[str, Choice("Frame section", {"other": "Bulb, angle or tee", "flat_bar": "Flat bar"})]
_FROM_BOW_LOAD = "Only for the polar column at the bow. rs.polar_bow_ice_load gives it, for the same polar class."
BowPressure = Annotated[
    float,
    Number("P_avg", "MPa", "Polar bow pressure", above=0, most=100, usual=(1.5, 10), example=2.5, help=_FROM_BOW_LOAD),
]
BowPatchHeight = Annotated[
    float,
    Number("b", "m", "Polar bow patch height", above=0, most=20, usual=(0.3, 1.5), example=0.5, help=_FROM_BOW_LOAD),
]


@particulars
def hull_form(
    *,
    length: form.IceLength,
    breadth: form.IceBreadth,
    draught: form.IceDraught,
    bow_length: form.BowLength,
    parallel_length: form.ParallelLength,
    bow_waterplane_area: form.BowWaterplaneArea,
    waterline_angle: WaterlineAngle,
    stem_rake: form.StemRake,
    bow_rake: BowRake,
    lower_draught: form.LowerDraught,
    lower_bow_length: form.LowerBowLength,
    lower_parallel_length: form.LowerParallelLength,
    lower_bow_waterplane_area: form.LowerBowArea,
    lower_waterline_angle: form.LowerWaterlineAngle,
    lower_stem_rake: form.LowerStemRake,
    lower_bow_rake: form.LowerBowRake,
    propeller_diameter: form.PropellerDiameter,
    propeller_count: PropellerCount,
    propulsion: form.Propulsion,
    ice_class: IceClass,
) -> Result:
    """A ship on her two ice waterlines."""
    require(lower_draught <= draught, "lower_draught", "must not exceed the draught on the upper ice waterline")
    return outputs(propeller_ratio=step("propeller_ratio", "D_p/T", propeller_diameter / draught))


@particulars
def ice_belt(
    *,
    displacement: IceDisplacement,
    power: Power,
    ice_class: IceClass,
    region: Region,
    framing: Framing,
    spacing: IceSpacing,
    span: Span,
    yield_strength: YieldStrength,
    boundary_condition: BoundaryCondition,
    web_height: WebHeight,
    profile: Profile,
    polar_class: PolarClass,
    bow_pressure: BowPressure | None = None,
    bow_patch_height: BowPatchHeight | None = None,
) -> Result:
    """A panel of the ice belt, with its frame."""
    together(bow_pressure=bow_pressure, bow_patch_height=bow_patch_height)
    return outputs(size_number=step("size_number", "k", sqrt(displacement * power) / 1000))


def _bki_output(ship: Ship) -> Amounts:
    ship.work(bki.governing_ice_engine_output, ice_class=_BKI_CLASSES[ship.ice_class])
    return ship.amounts("upper_power", "lower_power", power="required_power")


def _rs_output(ship: Ship) -> Amounts:
    ship.work(rs.baltic_governing_engine_output)
    return ship.amounts("power", "upper_power", "lower_power")


def _bki_case(ship: Ship) -> dict[str, str]:
    return {"ice_class": _BKI_CLASSES[ship.ice_class], "region": _BKI_REGIONS[ship.region]}


def _bki_pressure(ship: Ship) -> Amounts:
    ship.work(bki.ice_load_length, member=f"{ship.framing}_frame")
    ship.work(bki.design_ice_pressure, **_bki_case(ship))
    ship.work(bki.design_ice_thickness, ice_class=_BKI_CLASSES[ship.ice_class])
    return ship.amounts("pressure", "load_height")


def _rs_pressure(ship: Ship) -> Amounts:
    ship.work(rs.baltic_ice_pressure, member="frame")
    return ship.amounts("pressure", "load_height")


def _polar_patch(ship: Ship) -> Amounts:
    if ship.region != "bow":
        ship.work(rs.polar_non_bow_ice_load)
        return ship.amounts("average_pressure", "patch_height")
    if ship.bow_pressure is None:
        raise InputError("bow_pressure", allowed="must be given, as it depends on the bow's shape", clause="1.2.3.2.1")
    return ship.amounts(average_pressure="bow_pressure", patch_height="bow_patch_height")


def _polar_case(ship: Ship) -> dict[str, str]:
    return {"hull_area": _POLAR_AREAS[ship.region], "ship_type": "conventional"}


def _polar_pressure(ship: Ship) -> Amounts:
    patch = _polar_patch(ship)
    ship.work(rs.polar_hull_area_factor, **_polar_case(ship))
    average = patch["average_pressure"]
    return {"pressure": Amount(ship.area_factor * average.value, average.unit), "load_height": patch["patch_height"]}


def _bki_plating(ship: Ship) -> Amounts:
    ship.work(bki.ice_belt_thickness, **_bki_case(ship))
    return ship.amounts("thickness")


def _rs_plating(ship: Ship) -> Amounts:
    ship.work(rs.baltic_shell_thickness)
    return ship.amounts("thickness")


def _polar_plating(ship: Ship) -> Amounts:
    angle = 90 if ship.framing == "transverse" else 0
    patch = _polar_patch(ship)
    ship.work(rs.polar_shell_thickness, **_polar_case(ship), **patch, framing_angle=angle, effective_protection=False)
    return ship.amounts("thickness")


def _bki_frame(ship: Ship) -> Amounts:
    support = _BKI_SUPPORTS[ship.boundary_condition] if ship.framing == "transverse" else "bracketed_longitudinal"
    ship.work(bki.ice_frame_boundary_factor, support=support)
    ship.work(bki.ice_frame_scantlings, **_bki_case(ship))
    return ship.amounts("section_modulus", "shear_area")


def _rs_frame(ship: Ship) -> Amounts:
    if ship.framing == "transverse":
        ship.work(rs.baltic_transverse_frame)
    else:
        ship.work(rs.baltic_longitudinal_frame, boundary_factor=13.3)  # continuous, with brackets
    return ship.amounts("section_modulus", "shear_area")


def _bki_web(ship: Ship) -> Amounts:
    ship.work(bki.ice_frame_tripping, **_bki_case(ship), unsymmetrical=False, oblique=False)
    if not ship.details_required:
        raise InputError("region", ship.region, "has no least web for ice in this class", "15.B.4.1.2")
    shell = _bki_plating(ship)["thickness"]
    section = "flat_bar" if ship.profile == "flat_bar" else "profile"
    ship.work(bki.ice_frame_web_thickness, section=section, shell_thickness=shell)
    return ship.amounts("web_thickness")


def _rs_web(ship: Ship) -> Amounts:
    ship.work(rs.baltic_frame_web_thickness)
    return ship.amounts("web_thickness")


_HEADINGS = {"bki": "BKI", "rs": "RS Baltic", "polar": "RS polar"}
_KEEP = ("spacing", "span", "bow_patch_height")
_ICE_ONLY = "Unrounded, and for ice alone: the open-water requirement stays as a minimum."

engine_output = Comparison(
    "ice.engine_output",
    "Engine output in ice",
    hull_form,
    {
        "power": Measure("Required output", "kW"),
        "upper_power": Measure("On the upper waterline", "kW"),
        "lower_power": Measure("On the lower waterline", "kW"),
    },
    {"bki": _bki_output, "rs": _rs_output},
    headings=_HEADINGS,
    caution="RS prints no range for the formula. Where BKI refuses the hull, distrust the RS figure too.",
)
pressure = Comparison(
    "ice.pressure",
    "Ice pressure on a frame",
    ice_belt,
    {"pressure": Measure("Pressure", "MPa", None), "load_height": Measure("Height of the load", "m", None)},
    {"bki": _bki_pressure, "rs": _rs_pressure, "polar": _polar_pressure},
    keep=_KEEP,
    headings=_HEADINGS,
    caution="The polar figure is the patch's average times the area factor, before the peak factor. "
    "Each pressure belongs with its own rule's formulas.",
)
plating = Comparison(
    "ice.plating",
    "Ice belt plating",
    ice_belt,
    {"thickness": Measure("Thickness", "mm")},
    {"bki": _bki_plating, "rs": _rs_plating, "polar": _polar_plating},
    keep=_KEEP,
    headings=_HEADINGS,
    caution=f"{_ICE_ONLY} Each includes its addition for an unprotected shell. Equal plating is not an equal class.",
)
frames = Comparison(
    "ice.frames",
    "Ice frames",
    ice_belt,
    {"section_modulus": Measure("Section modulus", "cm3"), "shear_area": Measure("Shear area", "cm2")},
    {"bki": _bki_frame, "rs": _rs_frame},
    keep=_KEEP,
    headings=_HEADINGS,
    caution=f"{_ICE_ONLY} Longitudinals are continuous, with brackets.",
)
frame_web = Comparison(
    "ice.frame_web",
    "Least web of an ice frame",
    ice_belt,
    {"web_thickness": Measure("Web thickness", "mm")},
    {"bki": _bki_web, "rs": _rs_web},
    keep=_KEEP,
    headings=_HEADINGS,
    caution=f"{_ICE_ONLY} Frame and shell are of the same steel.",
)
