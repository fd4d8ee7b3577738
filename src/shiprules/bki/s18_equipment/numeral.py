"""Section 18.B: the equipment numeral."""

from typing import Annotated

from shiprules.bki.quantities import Breadth, Displacement
from shiprules.core import Items, Number, Result, calculation, note, outputs, require, step, total

Freeboard = Annotated[
    float,
    Number(
        "a",
        "m",
        "Freeboard amidships",
        least=0,
        most=50,
        usual=(0.5, 12),
        example=2.2,
        help="From the summer load waterline to the upper deck at side.",
    ),
]
TierHeights = Annotated[
    list[float],
    Items(
        Number(
            "h",
            "m",
            "Height of tier",
            above=0,
            most=60,
            usual=(2, 4),
            example=2.7,
            help="On the centreline. Screens and bulwarks of 1.5 m or more count as houses.",
        ),
        group="tier",
        example=[2.8, 2.7, 2.7, 2.6],
    ),
]
TierBreadths = Annotated[
    list[float],
    Items(
        Number("b", "m", "Breadth of tier", above=0, most=100, usual=(2, 40), example=12),
        group="tier",
        example=[18, 14, 12, 4],
    ),
]
FunnelFrontArea = Annotated[
    float,
    Number(
        "A_FS",
        "m2",
        "Front area of the funnel",
        least=0,
        most=5000,
        usual=(0, 400),
        example=55,
        help="From the upper deck up to where it narrows to B/4; 0 if nowhere wider. Add several funnels together.",
    ),
]
FunnelShieldedArea = Annotated[
    float,
    Number(
        "S_shield",
        "m2",
        "Part of it behind houses",
        least=0,
        most=5000,
        usual=(0, 300),
        example=41,
        help="Only houses wider than B/4 shield, and each is taken to be as wide as the ship.",
    ),
]
EquipmentNumber = Annotated[
    float, Number("Z", "", "Equipment numeral", above=0, most=100_000, usual=(30, 6000), example=920)
]
DeckCargoArea = Annotated[
    float,
    Number(
        "A_c",
        "m2",
        "Side area added by deck cargo",
        least=0,
        most=50_000,
        usual=(0, 4000),
        example=450,
        help="With the most deck cargo that the ship can carry. Leave out what A already counts.",
    ),
]
SideArea = Annotated[
    float,
    Number(
        "A",
        "m2",
        "Side area above the summer waterline",
        above=0,
        most=50_000,
        usual=(30, 8000),
        example=480,
        help="Hull, and the houses and funnels wider than B/4, within L. Without deck cargo.",
    ),
]


@calculation("18.B.1")
def equipment_number(
    *,
    displacement: Displacement,
    breadth: Breadth,
    freeboard: Freeboard,
    tier_heights: TierHeights,
    tier_breadths: TierBreadths,
    funnel_front_area: FunnelFrontArea,
    funnel_shielded_area: FunnelShieldedArea,
    side_area: SideArea,
) -> Result:
    """Equipment numeral.

    A measure of the pull of current and wind on the ship at anchor.
    """
    require(funnel_shielded_area <= funnel_front_area, "funnel_shielded_area", "must not exceed the front area")
    note("Only tiers wider than a quarter of the breadth count")
    wide = [height for height, width in zip(tier_heights, tier_breadths, strict=True) if width > breadth / 4]
    h = step("effective_height", "h", total([freeboard, *wide]), "m")
    s_fun = step("funnel_area", "S_fun", funnel_front_area - funnel_shielded_area, "m2", label="Exposed funnel area")
    z = displacement ** (2 / 3) + 2 * (h * breadth + s_fun) + side_area / 10
    return outputs(equipment_number=step("equipment_number", "Z", z, label="Equipment numeral"), effective_height=h)


@calculation("18.B.2")
def rope_equipment_number(
    *, equipment_number: EquipmentNumber, side_area: SideArea, deck_cargo_area: DeckCargoArea
) -> Result:
    """Equipment numeral for mooring lines and towlines.

    Start from the numeral and side area of 18.B.1, which leave deck cargo out. The cargo adds to A, but not to h.
    """
    area = step("rope_side_area", "A_r", side_area + deck_cargo_area, "m2", label="Side area with deck cargo")
    z = step("rope_equipment_number", "Z_r", equipment_number + deck_cargo_area / 10, label="Numeral for ropes")
    return outputs(rope_equipment_number=z, rope_side_area=area)
