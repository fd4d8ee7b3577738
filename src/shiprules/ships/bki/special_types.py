"""What Sections 22 to 39 ask of a ship of this type, and no part of the check applies."""

from collections.abc import Iterator

from shiprules.ships.schema import Values
from shiprules.ships.sheet import Omission, Part, Sheet

_UNDESCRIBED = "the file does not describe this"
_ON_THE_SAFE_SIDE = "the general rules are applied without them"
_COMMON_RULES_FROM = {"bulk_carrier": (90, "23.B.1.3"), "oil_tanker": (150, "24.A.1.1")}  # m

_BY_TYPE: dict[str, list[Omission]] = {
    "container": [("Plates over 50 mm thick", "their toughness and crack arrest are not worked", "39")],
    "bulk_carrier": [
        ("Flooded holds", "hull girder, hold loading and corrugated bulkheads", "23.B.2.2, 23.D, 23.E"),
        ("Double bottom and hold bulkheads as a whole", "they need a direct calculation", "23.B.4.1, 23.B.8.3"),
        ("Hopper under heeled cargo", "the cargo is taken upright, and not at 20° of heel", "23.B.4.3.1"),
        ("Hopper longitudinals", "they are not held to the modulus of the side longitudinals", "23.B.5.1"),
        ("Frame brackets and welds, and frames of the foremost hold", _UNDESCRIBED, "23.B.5.2, 23.B.5.4"),
        ("Transverses of the hopper and topside slopes", _UNDESCRIBED, "23.B.7"),
        ("Coaming stays, and the notation G", _UNDESCRIBED, "23.B.4.3.2, 23.B.9"),
        ("Loading information, loading conditions and forecastle", _UNDESCRIBED, "23.B.10, 23.F, 23.G"),
    ],
    "oil_tanker": [
        ("Double hull, tank lengths and arrangement", "they need the deadweight and the tank plan", "24.A.3"),
        ("Bow height, gangway, towing arrangements and other outfit", _UNDESCRIBED, "24.A"),
        ("Girders and transverses in the cargo area", "they need an analysis of stress and buckling", "24.B"),
        ("Stiffener connections, swash bulkheads, hatches and ends", _UNDESCRIBED, "24.C.1.4, 24.D to 24.F"),
    ],
    "tug": [
        ("Deck and bow strengthening, stern frame, bar keel and fender", _UNDESCRIBED, "27.B.2 to 27.B.5"),
        ("Casings, deckhouses and deck openings", _UNDESCRIBED, "27.B.6, 27.F"),
        ("Towing gear and its foundations", "add bki.tug_towing_gear as a [[calculation]]", "27.B.7, 27.C"),
        ("Steering, pushing and escort duty", _UNDESCRIBED, "27.D, 27.E.3, 27.H"),
    ],
    "passenger": [
        ("Subdivision and the extent of the double bottom", _UNDESCRIBED, "29.I.C, 29.I.D"),
        ("Superstructure decks", _UNDESCRIBED, "29.I.E"),
        ("Shell openings, closures, cross-flooding, pipes and windows", _UNDESCRIBED, "29.I.F to 29.I.K"),
    ],
    "barge": [
        ("Reductions of 5 % in longitudinal members", _ON_THE_SAFE_SIDE, "31.B.2, 31.B.3"),
        ("Lifting by crane, and heavy equipment on deck", _UNDESCRIBED, "31.B.4, 31.B.5"),
        ("Aft collision bulkhead, ends, and pushing and towing devices", _UNDESCRIBED, "31.C, 31.D, 31.F"),
        ("Numeral of a crane pontoon, and wire for chain", "add them as calculations", "31.G.3, 31.G.6"),
        ("Oil or bulk cargo", "Sections 23 and 24 are not applied to a barge", "31.A.2"),
    ],
    "dredger": [
        ("Hull girder while dredging and unloading", _UNDESCRIBED, "32.D, 32.M"),
        ("Strakes at wells and doors, raked ends and deck openings", _UNDESCRIBED, "32.E.2 to 32.F"),
        ("Bottom structure, hoppers, wells and box keel", "spoil and grounding do not load them here", "32.G to 32.J"),
        ("Stern frame, bulwarks and overflows", _UNDESCRIBED, "32.K.1, 32.L"),
    ],
    "supply": [
        ("Stern, heavy cargo areas, stowracks and bulwarks", _UNDESCRIBED, "34.B.1.2, 34.B.1.3, 34.C.2 to 34.C.6"),
        ("Superstructures, deckhouses and access", _UNDESCRIBED, "34.D, 34.E"),
        ("Heavier chain for her service", "the rule gives no figure", "34.F"),
    ],
}
_SHELTERED: list[Omission] = [
    ("Lighter deck load, shell and bulkheads in sheltered water", _ON_THE_SAFE_SIDE, "30.A.3, 30.B, 30.C"),
    ("Casings and companionways", _UNDESCRIBED, "30.D.2"),
]


def _omissions(ship: Values) -> Iterator[Omission]:
    if ship.type in _COMMON_RULES_FROM and ship.service_range == "unlimited":
        least_length, clause = _COMMON_RULES_FROM[ship.type]
        if ship.length >= least_length:
            why = "a new ship of this type and length is normally built to Volume XVII, which is not in this handbook"
            yield "Common structural rules", why, clause
    yield from _BY_TYPE.get(ship.type, ())
    if ship.type == "oil_tanker" and ship.length < 90:
        yield "Trunk deck, and girders without the deduction for restricted service", "they are not worked", "24.H"
    if ship.service_range == "T":
        yield from _SHELTERED


def _check(sheet: Sheet, ship: Values) -> None:
    omissions = list(_omissions(ship))
    if omissions:
        omissions.append(("Fire protection, stability and corrosion protection", _UNDESCRIBED, "22, 36, 38"))
    for omission in omissions:
        sheet.not_checked(*omission)


PARTS = [Part("special_type", "Further rules for her type", None, _check, order=90)]
