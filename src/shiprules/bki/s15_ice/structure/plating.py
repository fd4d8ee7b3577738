"""Section 15.B.3: plating of the ice belt."""

from typing import Annotated

from shiprules.bki.quantities import Framing, Speed, YieldStrength
from shiprules.bki.s15_ice.general.belt import has_upper_belt
from shiprules.bki.s15_ice.quantities import (
    AbrasionAllowance,
    BalticIceClass,
    IceClass,
    IceDisplacement,
    IceSpacing,
    Power,
    Region,
)
from shiprules.core import (
    Number,
    Result,
    any_of,
    at_least,
    at_most,
    calculation,
    not_above,
    outputs,
    reading,
    require,
    sqrt,
    step,
)

from .loads import member_load, plate_pressure

OrdinaryThickness = Annotated[
    float,
    Number(
        "t_0",
        "mm",
        "Thickness required without ice class",
        above=0,
        most=200,
        usual=(6, 25),
        example=11,
        help="From Section 6. It stays as a minimum under 15.A.1.7.",
    ),
]
BeltThickness = Annotated[
    float, Number("t_F", "mm", "Thickness required in region F", above=0, most=200, usual=(10, 35), example=19)
]
FloorThickness = Annotated[
    float, Number("t_fl", "mm", "Floor thickness without ice class", above=0, most=200, usual=(6, 16), example=9)
]
LeastDraught = Annotated[
    float, Number("T_min", "m", "Least draught, usually in ballast", above=0, most=40, usual=(1, 6), example=2)
]
BeltLowerEdge = Annotated[
    float,
    Number("z_L", "m", "Lower edge of the belt above the keel plate", least=0, most=40, usual=(0, 5), example=1.1),
]
USUAL_ALLOWANCE = 2.0


def plate_thickness(
    framing: str, p_1: float, h: float, a: float, yield_strength: float, t_c: float, spacing_name: str
) -> float:
    ratio = step("height_ratio", "h/a", h / a, clause="15.B.3.1")
    if framing == "transverse":
        f_1 = step("plate_factor", "f_1", at_most(1.3 - 4.2 / (1.8 + ratio) ** 2, 1.0), clause="15.B.3.1")
        return 667 * a * sqrt(f_1 * p_1 / yield_strength) + t_c
    require(not_above(ratio, 1.8), spacing_name, "must be at least h/1.8 with longitudinal framing", clause="15.B.3.1")
    f_2 = step("plate_factor", "f_2", 0.6 + 0.4 / ratio if ratio <= 1 else 1.4 - 0.4 * ratio, clause="15.B.3.1")
    return 667 * a * sqrt(p_1 / (f_2 * yield_strength)) + t_c


@calculation("15.B.3.1", "15.B.2.2", "Table 15.5", "Table 15.6", "Table 15.7", "Table 15.8")
def ice_belt_thickness(
    *,
    ice_class: IceClass,
    region: Region,
    framing: Framing,
    displacement: IceDisplacement,
    power: Power,
    spacing: IceSpacing,
    yield_strength: YieldStrength,
    corrosion_addition: AbrasionAllowance = USUAL_ALLOWANCE,
    ordinary_thickness: OrdinaryThickness | None = None,
) -> Result:
    """Shell thickness in the ice belt.

    Includes the allowance and is not rounded. The pressure reported is p, of which the plating takes 75 %.
    """
    p, h = member_load(f"{framing}_shell", ice_class, region, displacement, power, spacing=spacing)
    if framing == "longitudinal":
        reading("bki.ice_longitudinal_plate_pressure")
    t = plate_thickness(framing, plate_pressure(p), h, spacing, yield_strength, corrosion_addition, "spacing")
    if ordinary_thickness is not None:
        t = at_least(t, ordinary_thickness)
    return outputs(thickness=step("thickness", "t", t, "mm"), pressure=p)


@calculation("15.B.3.2")
def ice_forward_bottom(
    *,
    least_draught: LeastDraught,
    belt_lower_edge: BeltLowerEdge,
    belt_thickness: BeltThickness,
    floor_thickness: FloorThickness,
) -> Result:
    """Bottom and floors under region F of a ship that runs shallow.

    The bottom thickness is 0 where the clause asks for no strengthening; the floors then keep their own.
    """
    required = step("strengthening_required", "", any_of(least_draught < 1.5, belt_lower_edge < 1.5))
    return outputs(
        bottom_thickness=step("bottom_thickness", "t_B", belt_thickness if required else 0.0, "mm"),
        required_floor_thickness=step(
            "required_floor_thickness", "t", 1.1 * floor_thickness if required else floor_thickness, "mm"
        ),
        strengthening_required=required,
    )


@calculation("15.B.3", "15.B.3.4", "15.B.3.5", example={"ice_class": "ES4", "speed": 18.5})
def extra_bow_ice_plating(
    *,
    ice_class: BalticIceClass,
    speed: Speed,
    framing: Framing,
    displacement: IceDisplacement,
    power: Power,
    spacing: IceSpacing,
    yield_strength: YieldStrength,
    corrosion_addition: AbrasionAllowance = USUAL_ALLOWANCE,
) -> Result:
    """Plating of the fore foot FF and the upper forward belt FU.

    Each takes the thickness of region M, worked for the framing given. A region that is not required gets 0.
    """
    t_m = ice_belt_thickness(
        ice_class=ice_class,
        region="midship",
        framing=framing,
        displacement=displacement,
        power=power,
        spacing=spacing,
        yield_strength=yield_strength,
        corrosion_addition=corrosion_addition,
    ).thickness
    foot = step("fore_foot_thickness", "t_FF", t_m if ice_class == "ES4" else 0.0, "mm", clause="15.B.3.4")
    upper = t_m if has_upper_belt(ice_class, speed) else 0.0
    upper = step("upper_belt_thickness", "t_FU", upper, "mm", clause="15.B.3.5")
    return outputs(fore_foot_thickness=foot, upper_belt_thickness=upper)
