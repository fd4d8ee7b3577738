"""Section 7.C: helidecks and helicopter landing areas."""

from typing import Annotated

from shiprules.bki.quantities import MaterialFactor, Spacing
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation, corrosion_allowance
from shiprules.core import Choice, KeyTable, Number, Result, calculation, outputs, reading, sqrt, step

from .wheel_loads import AccelerationFactor, PanelBreadth, PrintArea, WheelLoad, wheel_load_coefficient

TakeOffWeight = Annotated[
    float, Number("G", "kN", "Greatest permissible take-off weight", above=0, most=1000, usual=(20, 150), example=64)
]
DeckWeight = Annotated[
    float, Number("M_e", "kN", "Weight of the helideck", least=0, most=50_000, usual=(100, 1500), example=400)
]
HelicopterWind = Annotated[
    float,
    Number(
        "W_He",
        "kN",
        "Wind load on the helicopter at 50 m/s",
        least=0,
        most=5000,
        usual=(10, 80),
        example=30,
        help="7.C.2.5 gives a first approximation.",
    ),
]
StructureWind = Annotated[
    float,
    Number(
        "W_St",
        "kN",
        "Wind load on the helideck at 50 m/s",
        least=0,
        most=50_000,
        usual=(10, 200),
        example=45,
        help="7.C.2.5 gives a first approximation.",
    ),
]
WindArea = Annotated[
    float, Number("A", "m2", "Area exposed to the wind", least=0, most=5000, usual=(5, 120), example=30)
]
WindSpeed = Annotated[
    float,
    Number(
        "v_w",
        "m/s",
        "Wind speed",
        least=0,
        most=120,
        usual=(10, 55),
        example=50,
        help="50 m/s with the helicopter lashed; for a landing, the speed admitted for flying, or 25 m/s if unknown.",
    ),
]
AirDensity = Annotated[
    float,
    Number("ρ", "kg/m3", "Density of air", least=0.8, most=2, usual=(1.1, 1.4), example=1.2, help="1.2 at 20 °C."),
]
Landing = Annotated[
    str, Choice("Landing", {"normal": "LC 3, normal landing", "emergency": "LC 4, emergency or crash landing"})
]
HelideckElement = Annotated[
    str,
    Choice(
        "Element",
        {
            "stiffener": "Stiffener or deck beam",
            "girder": "Main girder",
            "pillars": "Load-bearing structure or pillars",
        },
    ),
]
HelideckCase = Annotated[
    str,
    Choice(
        "Load case",
        {
            "LC1": "LC 1, lashed",
            "LC2": "LC 2, lashed in wind",
            "LC3": "LC 3, normal landing",
            "LC4": "LC 4, emergency landing",
        },
    ),
]

SAFETY_FACTORS = KeyTable("bki/s07_decks/table_7.3.csv", "Table 7.3")


@calculation("7.C.2.1")
def helideck_lashed_loads(
    *, take_off_weight: TakeOffWeight, deck_weight: DeckWeight, acceleration_factor: AccelerationFactor
) -> Result:
    """Helideck load case 1: vertical loads with the helicopter lashed.

    The wheel load acts at each of two wheels or skids, together with the deck's own force and the uniform load.
    """
    return outputs(
        wheel_load=step("wheel_load", "P", 0.5 * take_off_weight * (1 + acceleration_factor), "kN"),
        deck_force=step("deck_force", "", deck_weight * (1 + acceleration_factor), "kN"),
        uniform_load=step("uniform_load", "p", 2.0, "kN/m2"),
    )


@calculation("7.C.2.2")
def helideck_storm_loads(
    *,
    take_off_weight: TakeOffWeight,
    deck_weight: DeckWeight,
    helicopter_wind_load: HelicopterWind,
    structure_wind_load: StructureWind,
) -> Result:
    """Helideck load case 2: vertical and horizontal loads with the helicopter lashed.

    All act together. The lashing force and the support force are horizontal totals; the rest are vertical.
    """
    p = step("wheel_load", "P", 0.5 * take_off_weight, "kN")
    deck = step("deck_force", "", deck_weight, "kN")
    uniform = step("uniform_load", "p", 2.0, "kN/m2")
    lashing = step("lashing_force", "H_He", 0.6 * take_off_weight + helicopter_wind_load, "kN")
    reading("bki.helideck_support_force")
    support = step("support_force", "H_St", 0.6 * deck_weight + structure_wind_load, "kN")
    return outputs(wheel_load=p, deck_force=deck, uniform_load=uniform, lashing_force=lashing, support_force=support)


@calculation("7.C.2.5")
def helideck_wind_load(*, wind_speed: WindSpeed, exposed_area: WindArea, air_density: AirDensity = 1.2) -> Result:
    """Approximate wind load on a helicopter or on the structure of a helideck."""
    load = 0.5 * air_density * wind_speed**2 * exposed_area / 1000
    return outputs(wind_load=step("wind_load", "W", load, "kN", clause="7.C.2.5"))


@calculation("7.C.2.3", "7.C.2.4", example={"wind_speed": 25})
def helideck_landing_loads(
    *,
    landing: Landing,
    take_off_weight: TakeOffWeight,
    deck_weight: DeckWeight,
    exposed_area: WindArea,
    wind_speed: WindSpeed = 25.0,
) -> Result:
    """Helideck load cases 3 and 4: a normal or an emergency landing.

    The wheel load acts at each of two points, placed where they do most harm. The wind load is that on the deck's
    structure, in air at 20 °C.
    """
    if landing == "normal":
        p = step("wheel_load", "P", 0.75 * take_off_weight, "kN")
    else:
        p = step("wheel_load", "P", 1.25 * take_off_weight, "kN", clause="7.C.2.4")
    deck = step("deck_force", "", deck_weight, "kN")
    uniform = step("uniform_load", "p", 0.5, "kN/m2")
    wind = helideck_wind_load(wind_speed=wind_speed, exposed_area=exposed_area).wind_load
    return outputs(wheel_load=p, deck_force=deck, uniform_load=uniform, wind_load=wind)


@calculation("7.C.3.2", "Table 7.3")
def helideck_permissible_stress(
    *, element: HelideckElement, load_case: HelideckCase, material_factor: MaterialFactor
) -> Result:
    """Permissible stress in the stiffeners, girders and substructure of a helideck."""
    column = "LC1_LC2" if load_case in ("LC1", "LC2") else load_case
    gamma = step("safety_factor", "γ_f", SAFETY_FACTORS.row(element)[column], clause="Table 7.3")
    stress = step("permissible_stress", "σ_perm", 235 / (material_factor * gamma), "N/mm2")
    return outputs(permissible_stress=stress, safety_factor=gamma)


@calculation("7.C.3.3", example={"wheel_load": 80, "print_area": 900})
def helideck_plating_thickness(
    *,
    wheel_load: WheelLoad,
    spacing: Spacing,
    panel_length: PanelBreadth,
    material_factor: MaterialFactor,
    print_area: PrintArea = 900.0,
    location: CorrosionLocation = "general",
) -> Result:
    """Thickness of helideck plating.

    Unrounded, with the corrosion addition and the 5 % reduction of c. Give the greatest wheel load of the load cases.
    A single wheel's print is 30 cm square unless the maker says otherwise.
    """
    c = wheel_load_coefficient(print_area=print_area, spacing=spacing, panel_length=panel_length).coefficient
    c = step("reduced_coefficient", "c′", 0.95 * c)
    net = step("net_thickness", "t′", c * sqrt(wheel_load * material_factor), "mm")
    t_k = corrosion_allowance(net, material_factor, location)
    return outputs(thickness=step("thickness", "t", net + t_k, "mm"), net_thickness=net, corrosion_addition=t_k)
