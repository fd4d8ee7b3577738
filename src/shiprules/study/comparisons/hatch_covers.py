"""One steel hatch cover and its coaming under BKI and VRS.

The ship is in unrestricted service and no bulk carrier. The hatch is in position 1 on her freeboard deck, which is
her strength deck. Stiffeners are fixed at both ends, and all scantlings are net.
"""

from typing import Annotated

from shiprules import bki, vrs
from shiprules.bki.quantities import BlockCoefficient, Breadth, Depth, Draught, Spacing, Speed, YieldStrength
from shiprules.bki.s16_superstructures.houses.walls import Wall
from shiprules.core import Flag, Number, Result, outputs, require, step
from shiprules.study.comparison import Amount, Amounts, Comparison, Measure, Ship, particulars

from .scope import HEADINGS

Length = Annotated[
    float,
    Number("L", "m", "Length", least=24, most=500, usual=(40, 350), example=110, help="Rule and load line length."),
]
Place = Annotated[
    float, Number("x/L", "", "Place, from the aft end of L", least=0, most=1, usual=(0.1, 0.95), example=0.85)
]
HatchBreadth = Annotated[
    float, Number("b′", "m", "Breadth of the hatchway", above=0, most=100, usual=(4, 40), example=12.6)
]
CoverHeight = Annotated[
    float,
    Number(
        "h",
        "m",
        "Cover top above the deck",
        above=0,
        most=10,
        usual=(0.6, 2.5),
        example=1.6,
        help="The coaming's load is taken at half this height.",
    ),
]
CoverSpan = Annotated[float, Number("ℓ", "m", "Span of cover stiffeners", above=0, most=20, usual=(1, 5), example=3)]
StaySpacing = Annotated[
    float, Number("e", "m", "Spacing of coaming stays", above=0, most=10, usual=(0.7, 3), example=1.5)
]
CargoPressure = Annotated[
    float,
    Number("p_c", "kN/m2", "Static cargo load", least=0, most=500, usual=(0, 80), example=35, help="0 for no cargo."),
]
StressShare = Annotated[
    float,
    Number(
        "σ/R_eH",
        "",
        "Stress in the top plate, over yield",
        least=0,
        most=0.9,
        usual=(0.3, 0.8),
        example=0.5,
        help="From the analysis of the girders. The one figure serves for weather and for cargo.",
    ),
]
ReducedFreeboard = Annotated[bool, Flag("Freeboard less than type B")]


@particulars
def hatch(
    *,
    length: Length,
    breadth: Breadth,
    depth: Depth,
    draught: Draught,
    block_coefficient: BlockCoefficient,
    speed: Speed,
    place: Place,
    coaming_breadth: HatchBreadth,
    cover_height: CoverHeight,
    spacing: Spacing,
    span: CoverSpan,
    stay_spacing: StaySpacing,
    yield_strength: YieldStrength,
    stress_share: StressShare,
    cargo_pressure: CargoPressure,
    wall: Wall = "unprotected_front",
    reduced_freeboard: ReducedFreeboard = False,
) -> Result:
    """A hatch on the freeboard deck of a general cargo ship."""
    require(draught < depth, "draught", "must be less than the depth")
    require(coaming_breadth <= breadth, "coaming_breadth", "must not exceed the ship's breadth")
    return outputs(
        x=step("x", "x", place * length, "m"),
        cover_top=step("cover_top", "z_c", depth + cover_height, "m", label="Cover top above the base line"),
        coaming_middle=step(
            "coaming_middle", "z", depth - draught + cover_height / 2, "m", label="Coaming above the waterline"
        ),
        plate_stress=step("plate_stress", "σ", stress_share * yield_strength, "N/mm2"),
    )


_ON_DECK = {"position": "position_1", "raised_deck": False}


def _bki_vertical(ship: Ship, member: str) -> dict[str, float]:
    """The floor of 17.B.2.1.4 is lower for a stiffener than for plating."""
    table = ship.work(bki.hatch_cover_weather_load, **_ON_DECK).pressure
    case = {"table_pressure": table, "service_range": "unlimited", "z": ship.cover_top, "member": member}
    loads = {"weather": ship.work(bki.hatch_cover_governing_weather_load, **case).pressure}
    if ship.cargo_pressure > 0:  # with a stated load, the height of a 'tween deck is not used
        cargo = ship.work(bki.cargo_deck_load, static_pressure=ship.cargo_pressure, tween_deck_height=2.5)
        loads["cargo"] = cargo.pressure
    return loads


def _vrs_vertical(ship: Ship) -> dict[str, float]:
    loads = {"weather": ship.work(vrs.hatch_cover_weather_load, **_ON_DECK).pressure}
    if ship.cargo_pressure > 0:
        loads["cargo"] = ship.work(vrs.hatch_cover_cargo_load).pressure
    return loads


def _pressures(loads: dict[str, float]) -> Amounts:
    return {name: Amount(pressure, "kN/m2") for name, pressure in loads.items()}


def _greatest(results: list[Result], output: str) -> Amount:
    return Amount(max(each.outputs[output] for each in results), results[0].calculation.outputs[output].unit)


def _bki_cover(ship: Ship) -> Amounts:
    plate = {"normal_stress": ship.plate_stress, "corrosion_addition": 0}
    plates = [
        ship.work(bki.hatch_cover_plate_thickness, pressure=pressure, load_type=kind, **plate)
        for kind, pressure in _bki_vertical(ship, "plating").items()
    ]
    cases = {"weather": "weather", "cargo": "static_and_dynamic"}
    stiffeners = [
        ship.work(bki.hatch_cover_stiffener, pressure=pressure, load_case=cases[kind], ends="clamped")
        for kind, pressure in _bki_vertical(ship, "stiffener").items()
    ]
    return {
        "thickness": _greatest(plates, "net_thickness"),
        "section_modulus": _greatest(stiffeners, "net_section_modulus"),
        "shear_area": _greatest(stiffeners, "net_shear_area"),
    }


def _vrs_cover(ship: Ship) -> Amounts:
    plate = {"flange_stress": ship.plate_stress, "corrosion_addition": 0}
    results = [
        ship.work(vrs.hatch_cover_scantlings, pressure=pressure, load_type=kind, **plate)
        for kind, pressure in _vrs_vertical(ship).items()
    ]
    return {
        "thickness": _greatest(results, "net_thickness"),
        "section_modulus": _greatest(results, "section_modulus"),
        "shear_area": _greatest(results, "shear_area"),
    }


def _bki_coaming(ship: Ship) -> Amounts:
    ship.work(bki.coaming_sea_pressure, service_range="unlimited", z=ship.coaming_middle, deck_breadth=ship.breadth)
    ship.work(bki.hatch_coaming_thickness, corrosion_addition=0, bulk_carrier=False)
    ship.work(bki.hatch_coaming_stiffener, span=ship.stay_spacing, bulk_carrier=False)
    return ship.amounts(
        "pressure", thickness="net_thickness", section_modulus="net_section_modulus", shear_area="net_shear_area"
    )


def _vrs_coaming(ship: Ship) -> Amounts:
    where = {"z": ship.coaming_middle, "location": ship.wall, "deck_breadth": ship.breadth}
    ship.work(vrs.hatch_coaming_scantlings, span=ship.stay_spacing, **where)
    return ship.amounts("pressure", "section_modulus", "shear_area", thickness="net_thickness")


_KEEP = ("cover_height", "spacing", "span", "stay_spacing")
_CAUTION = "For unrestricted service, and not for bulk carriers."
_SCANTLINGS = {
    "thickness": Measure("Net plate thickness", "mm"),
    "section_modulus": Measure("Stiffener's net modulus", "cm3"),
    "shear_area": Measure("Stiffener's net shear area", "cm2"),
}

loads = Comparison(
    "hatch_covers.loads",
    "Loads on the cover's plating",
    hatch,
    {"weather": Measure("Weather", "kN/m2"), "cargo": Measure("Cargo", "kN/m2")},
    {
        "bki": lambda ship: _pressures(_bki_vertical(ship, "plating")),
        "vrs": lambda ship: _pressures(_vrs_vertical(ship)),
    },
    keep=_KEEP,
    headings=HEADINGS,
    caution=f"{_CAUTION} Weather and cargo act one at a time.",
)
cover = Comparison(
    "hatch_covers.cover",
    "Top plating and stiffeners",
    hatch,
    _SCANTLINGS,
    {"bki": _bki_cover, "vrs": _vrs_cover},
    keep=_KEEP,
    headings=HEADINGS,
    caution=f"{_CAUTION} Add the corrosion addition. Stress, deflection and buckling may ask for more.",
)
coaming = Comparison(
    "hatch_covers.coaming",
    "Coaming",
    hatch,
    {"pressure": Measure("Horizontal load", "kN/m2")} | _SCANTLINGS,
    {"bki": _bki_coaming, "vrs": _vrs_coaming},
    keep=_KEEP,
    headings=HEADINGS,
    caution=f"{_CAUTION} Add the corrosion addition. A coaming in the hull girder has further rules.",
)
