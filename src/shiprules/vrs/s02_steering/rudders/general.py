"""Section 2.1: pintles, nozzles in ice, yield strength and bearing pressure."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    KeyTable,
    Number,
    Result,
    all_of,
    any_of,
    at_most,
    calculation,
    outputs,
    reading,
    refuse,
    require,
    step,
    verdict,
)
from shiprules.vrs.quantities import Length, TensileStrength, YieldStrength
from shiprules.vrs.s01_general.stresses import design_yield_strength

from .quantities import BALTIC_CLASSES, ICEBREAKERS, POLAR_CLASSES, IceClass

PINTLES = KeyTable("vrs/s02_steering/rudders/table_2.1.5.csv", "Table 2.1.5")
BEARINGS = KeyTable("vrs/s02_steering/rudders/table_2.1.7.csv", "Table 2.1.7")

StrengthProved = Annotated[
    bool,
    Flag(
        "Icebreaker accepted with fewer pintles",
        help="An exceptional case, on submitted calculations of strength in ice. It does nothing for other ships.",
    ),
]
HeelPintle = Annotated[bool, Flag("The nozzle has a lower pintle in the sole piece")]
TwinNozzles = Annotated[bool, Flag("Two steering nozzles")]
BearingPair = Annotated[
    str,
    Choice(
        "Bearing materials",
        {
            "lignum_vitae": "Stainless steel or bronze on lignum vitae",
            "synthetic": "Stainless steel or bronze on textolite or synthetic",
            "bronze": "Stainless steel on bronze, or the reverse",
            "white_metal": "Steel on white metal",
        },
    ),
]
Lubrication = Annotated[str, Choice("Lubrication", {"water": "Water", "oil": "Oil"})]
AgreedPressure = Annotated[
    float,
    Number(
        "p_m",
        "N/mm2",
        "Agreed pressure for a synthetic bearing",
        above=0,
        most=100,
        usual=(2, 10),
        example=5.5,
        help="From the maker's agreed specification. Ignored for other materials.",
    ),
]
PersonsCarried = Annotated[int, Count("n", "", "Persons carried", least=0, most=20_000, usual=(0, 500), example=120)]
VerticalZones = Annotated[int, Count("n_z", "", "Main vertical zones", least=1, most=20, usual=(1, 6), example=2)]
SteeredShip = Annotated[
    str,
    Choice("Ship type", {"passenger": "Passenger ship", "special_purpose": "Special purpose ship", "other": "Other"}),
]


@calculation("Table 2.1.5", "2.1.5", example={"ice_class": "Ice5"})
def rudder_pintle_count(*, ice_class: IceClass, strength_proved: StrengthProved = False) -> Result:
    """Least number of rudder pintles.

    It is 0 where the rules set no number.
    """
    if ice_class in ("IB", "IC"):
        reading("vrs.pintles_of_light_baltic_classes")
    if ice_class == "Ice4":
        reading("vrs.pintles_from_ice4")
    if ice_class in ("none", "IB", "IC"):
        count = 0
    elif ice_class in ICEBREAKERS and strength_proved:
        count = 2
    else:
        count = PINTLES.row(ice_class)["pintles"]
    return outputs(pintle_count=step("pintle_count", "n", count, label="Least number of pintles"))


@calculation("2.1", "2.1.5", "2.1.8", "2.1.9", example={"ice_class": "Ice4"})
def steering_nozzle_in_ice(
    *, ice_class: IceClass, heel_pintle: HeelPintle, twin_nozzles: TwinNozzles = False
) -> Result:
    """Whether an ice class permits a steering nozzle, and what must be submitted for it."""
    if ice_class in POLAR_CLASSES:
        reading("vrs.polar_class_nozzles")
    if ice_class == "Ice6":
        reading("vrs.ice6_nozzles")
    barred = ice_class in (*ICEBREAKERS, *POLAR_CLASSES)
    pintle = step("heel_pintle_required", "", ice_class in ("Ice4", "Ice5", *BALTIC_CLASSES), clause="2.1.5")
    if barred:
        permitted = False
    else:
        permitted = heel_pintle if pintle else True
    permitted = verdict("permitted", permitted, clause="2.1.5")
    twin = all_of(twin_nozzles, ice_class in ("Ice5", "Ice6", "PC5", "PC6", "IA Super"))
    twin = step("strength_calculation_required", "", twin, clause="2.1.8")
    protection = step("ice_protection_required", "", ice_class not in ("none", "IB", "IC"), clause="2.1.9")
    return outputs(
        permitted=permitted,
        heel_pintle_required=pintle,
        strength_calculation_required=twin,
        ice_protection_required=protection,
    )


@calculation("2.1.6", "2.1", "1.5.2", example={"yield_strength": 280, "tensile_strength": 500})
def steering_yield_strength(*, yield_strength: YieldStrength, tensile_strength: TensileStrength) -> Result:
    """Yield strength to put into the formulas of Section 2."""
    general = design_yield_strength(yield_strength=yield_strength, tensile_strength=tensile_strength)
    capped = at_most(general.design_yield_strength, 390)
    return outputs(
        steering_yield_strength=step(
            "steering_yield_strength", "R_eH,s", capped, "N/mm2", label="Yield strength for Section 2"
        )
    )


def usable_yield(yield_strength: float, tensile_strength: float) -> float:
    """R_eH for a formula of Section 2, with both its caps shown in the working."""
    capped: float = steering_yield_strength(
        yield_strength=yield_strength, tensile_strength=tensile_strength
    ).steering_yield_strength
    return capped


@calculation("Table 2.1.7", "2.1.7", example={"bearing_materials": "bronze"})
def steering_bearing_pressure_limit(
    *, bearing_materials: BearingPair, lubrication: Lubrication, agreed_pressure: AgreedPressure | None = None
) -> Result:
    """Greatest surface pressure on a pintle or stock bearing.

    White metal runs in oil and the others in water. Any other combination is refused.
    """
    lubricant = "oil" if bearing_materials == "white_metal" else "water"
    require(lubrication == lubricant, "lubrication", f"must be {lubricant} for these materials")
    if bearing_materials != "synthetic":
        pressure = BEARINGS.row(bearing_materials)[lubrication]
    elif agreed_pressure is None:
        refuse("agreed_pressure", "must be given for a textolite or synthetic bearing")
    else:
        pressure = agreed_pressure
    return outputs(allowable_pressure=step("allowable_pressure", "p", pressure, "N/mm2"))


@calculation("2.1.10", "2.1")
def steering_casualty_rules_apply(
    *, ship_type: SteeredShip, length: Length, main_vertical_zones: VerticalZones, persons: PersonsCarried
) -> Result:
    """Whether the steering gear must also meet 2.2.6.8 of Part VI, Fire Protection.

    The threshold of 60 persons is applied to special purpose ships only.
    """
    if ship_type == "passenger" and persons <= 60:
        reading("vrs.sixty_persons_for_special_purpose_ships")
    covered = persons > 60 if ship_type == "special_purpose" else ship_type == "passenger"
    applies = all_of(covered, any_of(length >= 120, main_vertical_zones >= 3))
    return outputs(applies=step("applies", "", applies, label="Part VI applies"))
