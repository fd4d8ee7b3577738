"""The words of search. The website is sent these same lists and patterns, so a pattern must also be JavaScript's."""


def _groups(text: str) -> list[list[str]]:
    return [[spelling.strip() for spelling in group.split(",")] for group in text.split(";")]


IGNORED = """a about against an and any are as at be by calculate can compute determine do does find for formula
formulas from how i in into is it its me much must my of on or should that the their this to what when where which
with""".split()

VARIANTS = _groups(
    """
    aluminium, aluminum; analogue, analog; ageing, aging; catalogue, catalog; centre, center; colour, color;
    centreline, centerline, centre line, center line; draught, draft; fibre, fiber; gauge, gage; grey, gray;
    harbour, harbor; litre, liter; metre, meter; millimetre, millimeter; centimetre, centimeter; mould, mold;
    manoeuvre, maneuver, manoeuver; manoeuvrability, maneuverability, manoeuverability, maneuvrability;
    sulphur, sulfur; tonne, ton; vapour, vapor; licence, license; carburettor, carburetor; flammable, inflammable;

    modulus, moduli; radius, radii; index, indices; criterion, criteria; axis, axes; gas, gases;
    maximum, max; minimum, min; diameter, dia; coefficient, coeff; figure, fig; forward, fwd;
    calculation, calculator; checklist, check list; number, numeral; permissible, allowable, permitted, allowed;

    hatch cover, hatchcover; side scuttle, sidescuttle; scuttle, porthole, port hole, portlight, port light;
    deadlight, dead light; deckhouse, deck house; wheelhouse, wheel house, pilothouse, pilot house;
    helideck, heli deck, helipad, helicopter deck;
    ia, 1a; ib, 1b; ic, 1c; forecastle, focsle, fo c sle; amidships, midship; sheer strake, sheerstrake,
    shear strake; sole piece, solepiece, shoe piece; stern frame, sternframe; stern tube, sterntube;
    rudder stock, rudderstock; fore peak, forepeak; after peak, afterpeak, aft peak, aftpeak; tween deck, tweendeck;
    watertight, water tight; weathertight, weather tight; gastight, gas tight; oiltight, oil tight;
    waterline, water line; still water, stillwater; freeboard, free board; deadweight, dead weight, dwt;
    load line, loadline; guard rail, guardrail, railing; handrail, hand rail; towline, tow line, towrope, tow rope;
    hawse pipe, hawsepipe; air pipe, airpipe; manhole, man hole; fairlead, fair lead, fairleader; gunwale, gunnel;
    icebreaker, ice breaker; breakwater, break water; cofferdam, coffer dam; lifeboat, life boat;
    liferaft, life raft; lifejacket, life jacket; flashpoint, flash point; semi spade, semispade; tug, tugboat;
    bulk carrier, bulker; freeing port, wash port, washport; face plate, faceplate; sea chest, seachest;
    stairway, staircase, stair; doubler, doubling; ship, vessel; turning, turning circle"""
)
"""Ways to write one thing. Each is read as the first of its group, in a query and in an entry alike."""

RELATED = _groups(
    """
    minimum, least; maximum, greatest; mass, weight; pressure, load; load, force; breadth, width; hatch, hatchway;
    pillar, stanchion; chain, cable; rope, line, hawser; bollard, bitt; vent, ventilator, ventilation;
    helideck, helicopter; factor, coefficient; stiffener, frame, longitudinal; torque, torsion; thick, thickness;
    scantling, size, dimension; size, diameter, thickness; scantling, thickness, modulus; speed, velocity;
    allowance, addition; spacing, distance; required, minimum; required, least; shell, hull; class, grade;
    corrugated, corrugation; scuttle, window; barge, pontoon; winch, windlass; tow, towline;
    power, output; plating, thickness; size, throat; yield, proof; baltic, ia, ib, ic;
    polar, pc1, pc2, pc3, pc4, pc5, pc6, pc7; visibility, view, vision, blind; manoeuvrability, manoeuvre"""
)
"""Words near enough in meaning that one finds the other, further down."""

ENDINGS = [
    (r"([a-z]{3}[iy])z(?=e|ing|ation)", r"\1s"),
    (r"([a-z]{2})ie[sd]$", r"\1y"),
    (r"([a-z]{2}[^siu\d])s$", r"\1"),
    (r"([aeiouy][a-z]*[^e]|[a-z][aeiouy])(?<=[a-z]{3})(?:ed|ing)$", r"\1"),
    (r"([a-z]{3})e$", r"\1"),
    (r"([a-z]{2})([bdglmnprt])\2$", r"\1\2"),
]
"""Applied in turn, they make one word of `plate`, `plates` and `plating`, and of -ize and -ise."""

GREEK = {
    letter: name
    for small, word in zip(
        "αβγδεζηθικλμνξπρστυφχψω",
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi "
        "omega".split(),
        strict=True,
    )
    for letter, name in ((small, word), (small.upper(), word.capitalize()))
}
LETTERS = GREEK | {"′": "'", "’": "'", "–": "-", "−": "-", "∇": "nabla", "ł": "l", "ø": "o", "œ": "oe"}
"""What a keyboard gives for a sign that it lacks."""

_LABELS = "table|fig|annex|appendix|supplement"

REWRITES = [
    (r"([a-z]{3})'s\b", r"\1"),
    (rf"\b({'|'.join(name for name in GREEK.values() if name.islower())}) (?=[a-z0-9]{{1,2}}(?: |$))", r"\1_"),
    (r"\b(?:figure|fig\.) ?(?=\d)", "fig "),
    (r"\b(?:tab|tbl)\.? ?(?=a?\d)", "table "),
    (r"(?:§|\b(?:to section|section|sect?\.?|clause|paragraph|para\.?|chapter|rule)) ?(?=\d)", ""),
    (r"\b(\d+),? ([a-z])[. ]?(?=\d+\b)", r"\1.\2."),
    (r"(^| )(?!1[abc]$)(\d\d?),? ?([a-z])\.?$", r"\1\2.\3"),  # 1A is an ice class
    (r"\b(\d+)\.?([a-z])\.?(?=\d)", r"\1.\2."),
    (rf"\b({_LABELS}) ?(?=a?\d|table)", r"\1."),
    (rf"(\d),? (?=(?:{_LABELS})\.)", r"\1."),
]
"""Applied in turn and without regard to case, they make one word of a clause: `Section 4, B.3` becomes `4.B.3`."""

CLAUSE = rf"^(?:(?:{_LABELS})\.)*(?:\d+|a\d+(?=\.))(?:[.-][a-z0-9]+)*$"
"""A clause in small letters, once it is rewritten."""
