"""Section 34: the mark, and the requirements that the head count, length and tonnage switch on."""

from typing import Annotated

from shiprules.core import (
    Choice,
    Count,
    Flag,
    Number,
    Result,
    all_of,
    any_of,
    calculation,
    not_above,
    not_below,
    notice,
    outputs,
    reading,
    refuse,
    require,
    step,
    verdict,
)

Industrial = Annotated[int, Count("n_i", "", "Industrial personnel", least=1, most=5000, usual=(1, 300), example=60)]
Special = Annotated[int, Count("n_s", "", "Special personnel", least=0, most=5000, usual=(0, 50), example=6)]
Passengers = Annotated[int, Count("n_p", "", "Passengers", least=0, most=5000, usual=(0, 12), example=2)]
Crew = Annotated[int, Count("n_c", "", "Crew, with the master", least=0, most=1000, usual=(3, 60), example=22)]
Persons = Annotated[
    int,
    Count(
        "n",
        "",
        "Persons on board",
        least=13,
        most=20_000,
        usual=(13, 400),
        example=90,
        help="Everyone, crew included. The requirements apply only if more than 12 of them are not crew.",
    ),
]
GrossTonnage = Annotated[
    float, Number("GT", "", "Gross tonnage", above=0, most=500_000, usual=(100, 15_000), example=6000)
]
Length = Annotated[float, Number("L_LL", "m", "Load line length", above=0, most=500, usual=(20, 180), example=84)]
Zones = Annotated[int, Count("n_z", "", "Main vertical zones", least=1, most=20, usual=(1, 5), example=2)]
International = Annotated[bool, Flag("Engaged on international voyages")]
SupportType = Annotated[bool, Flag("Similar in type to a support vessel")]
BulkCargo = Annotated[
    str,
    Choice(
        "Liquid cargo in bulk",
        {
            "oil_or_noxious": "Oil or noxious liquid, neither toxic nor acid",
            "toxic": "Toxic chemical (IBC Code 15.12), or gas needing toxic vapour detection",
            "acid": "Acid (IBC Code 15.11)",
            "flammable_gas": "Liquefied gas needing flammable vapour detection",
            "other_gas": "Liquefied gas needing neither detection",
        },
    ),
]
Flashpoint = Annotated[
    float,
    Number(
        "t_f",
        "degC",
        "Flashpoint",
        least=-200,
        most=500,
        usual=(20, 120),
        example=65,
        help="Needed for oil and noxious liquids only. For one that does not burn, give any value above 60.",
    ),
]


def persons_over(limit: int, persons_on_board: int, clause: str) -> bool:
    reading("rs.industrial_persons_include_crew")
    return step(f"over_{limit}_persons", "", persons_on_board > limit, clause=clause)


def caution_small_ship(gross_tonnage: float) -> None:
    if gross_tonnage < 500:
        notice("Below 500 gross tonnage these apply only as far as is reasonable and practicable.", clause="34.4.1.1")


@calculation("34.1", "34.1.1.2", "34.1.1.6", "34.1.1.7")
def industrial_personnel_mark(
    *,
    industrial_personnel: Industrial,
    special_personnel: Special,
    passengers: Passengers,
    crew: Crew,
    gross_tonnage: GrossTonnage,
) -> Result:
    """Mark of a cargo ship that carries industrial personnel.

    `IPS1(N)`, `IPS2(N)` or `none`. The aggregate number leaves out the crew; the persons on board include them.
    """
    require(passengers <= 12, "passengers", "must not exceed 12 on a cargo ship", clause="34.1.1.2")
    aggregate = step(
        "aggregate_number", "n_a", industrial_personnel + special_personnel + passengers, clause="34.1.1.2"
    )
    if aggregate <= 12:
        mark = step("mark", "", "none", clause="34.1.1.7")
    elif not_below(gross_tonnage, 500):
        mark = step("mark", "", "IPS1(N)", clause="34.1.1.6")
    else:
        mark = step("mark", "", "IPS2(N)", clause="34.1.1.6")
    return outputs(
        mark=mark, aggregate_number=aggregate, persons_on_board=step("persons_on_board", "n", aggregate + crew)
    )


@calculation("34.3", "34.3.3", "34.3.7", "34.3.8.1", "34.3.9.3", "34.3.10", "34.4.1.1")
def industrial_personnel_systems(
    *, persons_on_board: Persons, load_line_length: Length, vertical_zones: Zones, gross_tonnage: GrossTonnage
) -> Result:
    """Outfit and systems of a ship that carries industrial personnel.

    Each yes means that the further requirement applies. `casualty_systems` stands for Part VI 2.2.6 and 2.2.7.4 on
    steering, power-operated doors, bilge, ballast and ventilation. `ventilation_rule` is `Part VIII 12.2` or
    `Part VIII 12.3`. `emergency_source_rule` is `Part XI 20.1.2`, `Part XI 20.1.2.3.1`, or `cargo_ship` if nothing
    is added.
    """
    caution_small_ship(gross_tonnage)
    over_60 = persons_over(60, persons_on_board, "34.3.3.6")
    over_240 = persons_over(240, persons_on_board, "34.3.3.2")
    large = step("large_ship", "", any_of(not_below(load_line_length, 120), vertical_zones >= 3), clause="34.3.3.1")
    if any_of(large, over_240):
        reading("rs.industrial_large_ship_condition")
    casualty = step("casualty_systems", "", all_of(over_240, large), clause="34.3.3.1")
    steering = step("steering_gear", "", over_240, label="Steering gear to Part III 2.9.5", clause="34.3.3.2")
    escape = step(
        "escape_routes", "", over_60, label="Escape routes to Part III 8.5.3.1, 8.5.3.7, 8.5.4.2", clause="34.3.3.6"
    )
    lighting = step("low_location_lighting", "", over_240, clause="34.3.3.7")
    ventilation = step("ventilation_rule", "", "Part VIII 12.3" if over_240 else "Part VIII 12.2", clause="34.3.7")
    tanks = step("fuel_tanks", "", over_60, label="Free-standing fuel tanks to Part VII 4.3.2", clause="34.3.8.1")
    if over_60:
        source = step("emergency_source_rule", "", "Part XI 20.1.2", clause="34.3.10.2")
    elif not_below(load_line_length, 50):
        source = step("emergency_source_rule", "", "Part XI 20.1.2.3.1", clause="34.3.10.1")
    else:
        source = step("emergency_source_rule", "", "cargo_ship", clause="34.3.10")
    distribution = step("distribution", "", over_60, label="Distribution to Part XI 20.1.1.4", clause="34.3.10.3")
    return outputs(
        casualty_systems=casualty,
        steering_gear=steering,
        escape_routes=escape,
        low_location_lighting=lighting,
        ventilation_rule=ventilation,
        fuel_tanks=tanks,
        emergency_source_rule=source,
        distribution=distribution,
    )


@calculation("34.3", "34.3.4", "34.3.6", "34.3.12", "34.4", "34.4.2", "34.4.4", "34.4.5")
def industrial_personnel_standards(
    *,
    persons_on_board: Persons,
    gross_tonnage: GrossTonnage,
    international_voyages: International = True,
    support_vessel_type: SupportType = False,
) -> Result:
    """Stability, fire and life-saving standards of a ship that carries industrial personnel.

    Stability is `cargo_ship`, `passenger_ship` or, below 500 gross tonnage, `part_iv_3.6_and_3.11.4`.
    Fire protection is `cargo_ship`, `passenger_up_to_36`, `passenger_over_36` or, below 500, `part_vi_section_8`.
    Life-saving is `cargo_ship`, `solas_passenger` or `equipment_rules_section_3` (of their Part II).
    `eased_lever_curve` says whether 34.3.4.3 allows the righting lever curve of Part IV 3.11.4.
    """
    over_60 = persons_over(60, persons_on_board, "34.3.6.1")
    over_240 = persons_over(240, persons_on_board, "34.3.6.2")
    small = step("below_500_gross_tonnage", "", gross_tonnage < 500, clause="34.4")
    if small:
        stability = step("stability", "", "part_iv_3.6_and_3.11.4", clause="34.4.2.1")
        fire = step("fire_protection", "", "part_vi_section_8", clause="34.4.4.1")
    elif over_240:
        stability = step("stability", "", "passenger_ship", clause="34.3.4.1")
        fire = step("fire_protection", "", "passenger_over_36", clause="34.3.6.2")
    else:
        stability = step("stability", "", "cargo_ship", clause="34.3.4.2")
        fire = step("fire_protection", "", "passenger_up_to_36" if over_60 else "cargo_ship", clause="34.3.6.1")
    if not over_60:
        life_saving = step("life_saving", "", "cargo_ship", clause="34.1.1.5")
    elif small:
        life_saving = step("life_saving", "", "equipment_rules_section_3", clause="34.4.5.1")
    elif international_voyages:
        life_saving = step("life_saving", "", "solas_passenger", clause="34.3.12.1")
    else:
        life_saving = step("life_saving", "", "equipment_rules_section_3", clause="34.3.12.2")
    if not small and not international_voyages:
        reading("rs.industrial_eased_lever_curve")
    eligible = all_of(support_vessel_type, persons_on_board <= 240, any_of(small, not international_voyages))
    eased = step("eased_lever_curve", "", eligible, clause="34.3.4.3")
    return outputs(stability=stability, fire_protection=fire, life_saving=life_saving, eased_lever_curve=eased)


@calculation("34.3.13", "34.3.13.2.1", "34.3.13.3.1", "34.3.13.4.3.1", "34.3.13.4.5", example={"flashpoint": 65})
def industrial_personnel_dangerous_goods(
    *,
    persons_on_board: Persons,
    gross_tonnage: GrossTonnage,
    bulk_cargo: BulkCargo,
    flashpoint: Flashpoint | None = None,
) -> Result:
    """Dangerous goods carried together with industrial personnel.

    `cargo_allowed` judges the bulk liquid against the head count only. `passenger_ship_rules` says whether packaged
    and solid bulk goods follow Part VI 7.2.10.2 for over 36 passengers, and the IMDG Code for a passenger ship.
    """
    caution_small_ship(gross_tonnage)
    reading("rs.industrial_persons_include_crew")
    if bulk_cargo == "oil_or_noxious":
        if flashpoint is None:
            refuse("flashpoint", "must be given for oil or a noxious liquid", clause="34.3.13.4.5")
        restricted = step("restricted_product", "", not_above(flashpoint, 60), clause="34.3.13.4.5")
    else:
        restricted = step("restricted_product", "", bulk_cargo != "other_gas", clause="34.3.13.4.5")
    allowed = verdict("cargo_allowed", persons_on_board <= 60 if restricted else True, clause="34.3.13.4.3.1")
    passenger = step("passenger_ship_rules", "", persons_on_board > 240, clause="34.3.13.2.1")
    return outputs(cargo_allowed=allowed, restricted_product=restricted, passenger_ship_rules=passenger)
