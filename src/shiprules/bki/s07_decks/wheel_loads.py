"""Section 7.B.2: decks under wheels."""

from typing import Annotated

from shiprules.bki.quantities import MaterialFactor, Spacing
from shiprules.bki.s03_design_principles.general.corrosion import CorrosionLocation, corrosion_allowance
from shiprules.bki.s06_shell.plating import BendingStress, require_long_side
from shiprules.core import (
    Choice,
    Count,
    KeyTable,
    Number,
    Result,
    at_most,
    calculation,
    interpolate,
    not_above,
    not_below,
    outputs,
    require,
    sqrt,
    step,
    verdict,
)

AxleLoad = Annotated[
    float,
    Number(
        "Q",
        "kN",
        "Axle load",
        above=0,
        most=5000,
        usual=(10, 400),
        example=100,
        help="For a fork lift truck, in general its total weight.",
    ),
]
AccelerationFactor = Annotated[
    float,
    Number(
        "a_v",
        "",
        "Vertical acceleration factor",
        least=0,
        most=5,
        usual=(0, 0.7),
        example=0.15,
        help="From 4.C.1.1 at sea; 0 in harbour.",
    ),
]
WheelLoad = Annotated[
    float,
    Number(
        "P",
        "kN",
        "Load of one wheel or group of wheels",
        above=0,
        most=5000,
        usual=(5, 200),
        example=57.5,
        help="On one plate panel, acceleration included.",
    ),
]
PrintArea = Annotated[
    float, Number("f", "cm2", "Print area of the wheel or group", above=0, most=1e5, usual=(100, 2500), example=720)
]
PanelBreadth = Annotated[
    float,
    Number(
        "b",
        "m",
        "Longer side of the plate panel",
        above=0,
        most=100,
        usual=(1, 4),
        example=2.1,
        help="The spacing is the shorter side.",
    ),
]
Wheels = Annotated[
    int, Count("n", "", "Wheels or groups of wheels on the axle", least=1, most=16, usual=(2, 4), example=2)
]
Vehicle = Annotated[
    str,
    Choice(
        "Vehicle",
        {"truck": "Truck", "private_car": "Private car", "trailer": "Trailer", "fork_lift": "Fork lift truck"},
    ),
]
Tyres = Annotated[str, Choice("Tyres", {"pneumatic": "Pneumatic", "solid": "Solid rubber"})]

WHEEL_PRESSURES = KeyTable("bki/s07_decks/table_7.2.csv", "Table 7.2")


@calculation("7.B.2.1")
def deck_wheel_load(*, axle_load: AxleLoad, wheels: Wheels, acceleration_factor: AccelerationFactor) -> Result:
    """Design load of one wheel or group of wheels."""
    return outputs(wheel_load=step("wheel_load", "P", axle_load / wheels * (1 + acceleration_factor), "kN"))


@calculation("7.B.2.2", "Table 7.2")
def wheel_print_area(*, wheel_load: WheelLoad, vehicle: Vehicle, tyres: Tyres) -> Result:
    """Approximate print area of a wheel, where the real one is not known."""
    row = WHEEL_PRESSURES.row(vehicle)
    require(row.has(tyres), "tyres", "must be pneumatic: Table 7.2 has no solid tyres for this vehicle")
    p = step("wheel_pressure", "p", row[tyres], "bar", clause="Table 7.2")
    return outputs(print_area=step("print_area", "f", wheel_load / p * 100, "cm2"), wheel_pressure=p)


@calculation("Table 7.1")
def wheel_load_coefficient(*, print_area: PrintArea, spacing: Spacing, panel_length: PanelBreadth) -> Result:
    """Coefficient c for plating under a wheel."""
    require_long_side(spacing, panel_length)
    panel = step("panel_area", "F", at_most(spacing * panel_length, 2.5 * spacing**2) * 10_000, "cm2", clause="7.B.2.1")
    require(
        not_above(print_area, panel),
        "print_area",
        "must not exceed the panel area F; take only the load and print that lie on one panel",
    )
    share = step("area_ratio", "f/F", print_area / panel)
    if not_below(share, 0.3):
        square, long = 1.20 - 0.40 * share, 1.20 - 0.517 * share
    else:
        square, long = 1.87 - sqrt(share * (3.4 - 4.4 * share)), 2.00 - sqrt(share * (5.2 - 7.2 * share))
    square = step("square_panel_coefficient", "c_1", square)
    long = step("long_panel_coefficient", "c_2.5", long)
    aspect = step("aspect_ratio", "b/a", panel_length / spacing)
    c = long if aspect >= 2.5 else interpolate(aspect, (1.0, square), (2.5, long))
    return outputs(coefficient=step("coefficient", "c", c), area_ratio=share)


@calculation("7.B.2.1", "Table 7.1")
def wheel_deck_thickness(
    *,
    wheel_load: WheelLoad,
    print_area: PrintArea,
    spacing: Spacing,
    panel_length: PanelBreadth,
    material_factor: MaterialFactor,
    location: CorrosionLocation = "general",
) -> Result:
    """Thickness of deck plating under a wheel.

    Unrounded, with the corrosion addition. The deck's other requirements and minima still apply.
    """
    c = wheel_load_coefficient(print_area=print_area, spacing=spacing, panel_length=panel_length).coefficient
    net = step("net_thickness", "t′", c * sqrt(wheel_load * material_factor), "mm")
    t_k = corrosion_allowance(net, material_factor, location)
    return outputs(
        thickness=step("thickness", "t", net + t_k, "mm"), net_thickness=net, corrosion_addition=t_k, coefficient=c
    )


@calculation("7.B.2.3", example={"bending_stress": 140})
def wheel_deck_beam_stress_check(*, bending_stress: BendingStress, material_factor: MaterialFactor) -> Result:
    """Check of the stress in a deck beam or girder under wheel loads."""
    limit = step("permissible_stress", "σ_perm", 165 / material_factor, "N/mm2")
    return outputs(permissible_stress=limit, passes=verdict("passes", not_above(bending_stress, limit)))
