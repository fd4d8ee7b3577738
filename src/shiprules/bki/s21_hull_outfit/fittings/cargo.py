"""Sections 21.H and 21.K: container substructures and movable car decks."""

from typing import Annotated

from shiprules.bki.quantities import MaterialFactor, Span, YieldStrength
from shiprules.core import (
    Choice,
    Number,
    Result,
    all_of,
    at_least,
    calculation,
    not_above,
    note,
    outputs,
    step,
    verdict,
)
from shiprules.mechanics.stresses import von_mises

StackMass = Annotated[float, Number("G", "t", "Mass of the stack", above=0, most=1000, usual=(20, 200), example=60)]
Acceleration = Annotated[
    float,
    Number(
        "a_v",
        "",
        "Vertical acceleration factor",
        least=0,
        most=3,
        usual=(0.1, 0.6),
        example=0.15,
        help="From 4.C.1.1, at this position.",
    ),
]
NormalStress = Annotated[
    float,
    Number(
        "σ",
        "N/mm2",
        "Normal or bending stress",
        least=0,
        most=2000,
        usual=(20, 250),
        example=125,
        help="Its magnitude, in tension or compression.",
    ),
]
ShearStress = Annotated[
    float, Number("τ", "N/mm2", "Shear stress at the same point", least=0, most=2000, usual=(10, 150), example=60)
]
CarDeckMass = Annotated[
    float, Number("m_D", "t", "Mass of the deck panel", above=0, most=5000, usual=(5, 60), example=14)
]
CarsMass = Annotated[
    float,
    Number("m_C", "t", "Mass of the greatest number of cars on it", least=0, most=5000, usual=(5, 80), example=18),
]
CarDeckArea = Annotated[
    float, Number("A", "m2", "Area of the deck panel", above=0, most=20_000, usual=(40, 300), example=140)
]
AxleLoad = Annotated[
    float,
    Number(
        "Q",
        "kN",
        "Static axle load",
        above=0,
        most=2000,
        usual=(8, 120),
        example=16,
        help="Leave it out if there are no data: the wheel load is then 25 kN.",
    ),
]
Wheels = Annotated[int, Choice("Wheels on the axle", {2: "Two", 4: "Four", 6: "Six"})]
WheelCase = Annotated[
    str,
    Choice(
        "Case",
        {
            "some_wheels": "Only some of the axle's wheels stand on the beam or girder",
            "all_wheels": "All of the axle's wheels stand on it",
            "suspension": "Suspension of the deck",
        },
    ),
]
PlywoodStrength = Annotated[
    float,
    Number("R_m", "N/mm2", "Least ultimate strength of the plywood", above=0, most=300, usual=(30, 90), example=60),
]
Deflection = Annotated[
    float,
    Number(
        "f",
        "mm",
        "Calculated deflection",
        least=0,
        most=2000,
        usual=(5, 80),
        example=38,
        help="Under the loads of 21.K.2.",
    ),
]

WHEEL_SHARES = {2: 0.5, 4: 0.3, 6: 0.2}


def judge_stresses(normal: float, shear: float, limits: tuple[float, float, float]) -> Result:
    normal_limit = step("permissible_normal_stress", "σ_perm", limits[0], "N/mm2")
    shear_limit = step("permissible_shear_stress", "τ_perm", limits[1], "N/mm2")
    equivalent_limit = step("permissible_equivalent_stress", "σ_v,perm", limits[2], "N/mm2")
    equivalent = step("equivalent_stress", "σ_v", von_mises(normal, shear), "N/mm2")
    met = all_of(
        not_above(normal, normal_limit), not_above(shear, shear_limit), not_above(equivalent, equivalent_limit)
    )
    return outputs(
        equivalent_stress=equivalent,
        permissible_normal_stress=normal_limit,
        permissible_shear_stress=shear_limit,
        permissible_equivalent_stress=equivalent_limit,
        passes=verdict("passes", met),
    )


@calculation("21.H.2.2")
def container_stack_forces(*, stack_mass: StackMass, acceleration_factor: Acceleration) -> Result:
    """Design forces of a container stack, acting together at its centre of gravity."""
    transverse = step("transverse_force", "F_y", 0.5 * 9.81 * stack_mass, "kN")
    vertical = step("vertical_force", "F_z", (1 + acceleration_factor) * 9.81 * stack_mass, "kN")
    return outputs(vertical_force=vertical, transverse_force=transverse)


@calculation("21.H.3.2")
def container_substructure_stresses(
    *, yield_strength: YieldStrength, normal_stress: NormalStress, shear_stress: ShearStress
) -> Result:
    """Stresses in the structure under containers, cell guides and lashing fittings.

    Hatch covers in position 1 or 2 follow Section 17 instead.
    """
    return judge_stresses(
        normal_stress, shear_stress, (yield_strength / 1.5, yield_strength / 2.3, yield_strength / 1.3)
    )


@calculation("21.K.2.1")
def car_deck_uniform_load(
    *, deck_mass: CarDeckMass, cars_mass: CarsMass, deck_area: CarDeckArea, acceleration_factor: Acceleration
) -> Result:
    """Uniform load on a movable or removable car deck.

    The minimum applies to the static load. `pressure` includes the acceleration, as the stress check requires.
    """
    static = step("static_pressure", "p_0", at_least(9.81 * (deck_mass + cars_mass) / deck_area, 2.5), "kN/m2")
    p = step("pressure", "p", static * (1 + acceleration_factor), "kN/m2", clause="21.K.4.1")
    return outputs(pressure=p, static_pressure=static)


@calculation("21.K.2.1", "21.K.2.2", example={"wheels": 4, "axle_load": 60})
def car_deck_wheel_load(
    *, wheels: Wheels, case: WheelCase, acceleration_factor: Acceleration, axle_load: AxleLoad | None = None
) -> Result:
    """Load of one wheel on a movable or removable car deck.

    `wheel_load` is static. `design_wheel_load` includes the acceleration, as the stress check requires.
    """
    if axle_load is None:
        note("No axle load is given")
        p = 25.0
    elif case == "some_wheels":
        p = WHEEL_SHARES[wheels] * axle_load
    else:
        p = axle_load / wheels
    p = step("wheel_load", "P", p, "kN")
    design = step("design_wheel_load", "P_d", p * (1 + acceleration_factor), "kN", clause="21.K.4.1")
    return outputs(wheel_load=p, design_wheel_load=design)


@calculation("21.K.3.2", example={"span": 0.5})
def car_deck_plywood(*, ultimate_strength: PlywoodStrength, span: Span) -> Result:
    """Permissible stress and effective width of plywood on a car deck.

    The width is for a single load on a sheet that is supported on two sides only.
    """
    stress = step("permissible_stress", "σ_perm", ultimate_strength / 6, "N/mm2")
    return outputs(permissible_stress=stress, effective_width=step("effective_width", "b_e", 1.45 * span, "m"))


@calculation("21.K.4.1", "21.K.4.2")
def car_deck_stresses(
    *, material_factor: MaterialFactor, normal_stress: NormalStress, shear_stress: ShearStress
) -> Result:
    """Stresses in the stiffeners, girders and suspensions of a car deck.

    The stresses include the acceleration. The material factor is 1.0 for Fe 360 B and 0.72 for Fe 510 D1. For an
    aluminium alloy, enter its factor from 2.D.1.
    """
    return judge_stresses(
        normal_stress, shear_stress, (140 / material_factor, 90 / material_factor, 180 / material_factor)
    )


@calculation("21.K.5.1", example={"span": 9})
def car_deck_girder_deflection(*, span: Span, deflection: Deflection) -> Result:
    """Deflection of a car deck girder."""
    limit = step("permissible_deflection", "f_perm", 1000 * span / 200, "mm")
    return outputs(permissible_deflection=limit, passes=verdict("passes", not_above(deflection, limit)))
