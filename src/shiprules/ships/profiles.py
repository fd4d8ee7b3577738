"""Stiffeners as a ship file names them, and the sizes from which one is proposed."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from shiprules.core import Items
from shiprules.core.paths import shipped
from shiprules.core.quantities import Quantity, Unfit
from shiprules.mechanics import profiles as shapes

from .findings import Output
from .schema import Key
from .sheet import Sheet

_KINDS = {"FB": "flat_bar", "HP": "bulb", "L": "angle", "T": "tee"}
_SIZE_COUNTS = {"FB": (2,), "HP": (2,), "L": (3, 4), "T": (4,)}
_SIZE = r"\d{1,4}(?:\.\d{1,2})?"
_NAME = re.compile(rf"\s*(FB|HP|L|T)\s*({_SIZE}(?:\s*[x×х*/+]\s*{_SIZE})+)\s*", re.IGNORECASE)


class Stiffener(NamedTuple):
    """Sizes in mm. The height is overall."""

    name: str
    kind: str
    height: float
    web_thickness: float
    flange_breadth: float | None = None
    flange_thickness: float | None = None

    @property
    def shape(self) -> shapes.Profile:
        if self.flange_breadth is None or self.flange_thickness is None:
            return (shapes.bulb_flat if self.kind == "bulb" else shapes.flat_bar)(self.height, self.web_thickness)
        return shapes.angle(self.height, self.web_thickness, self.flange_breadth, self.flange_thickness)

    @property
    def area(self) -> float:
        shape = self.shape
        return shape.web_height * shape.web_thickness + shape.flange_breadth * shape.flange_thickness

    @property
    def web_depth(self) -> float:
        """Up to the flange. A bulb flat is all web."""
        return self.height - (self.flange_thickness or 0)

    @property
    def shear_area(self) -> float:
        """In cm², over the whole height."""
        return self.height * self.web_thickness / 100

    @property
    def thinnest(self) -> float:
        return min(self.web_thickness, self.flange_thickness or self.web_thickness)

    @property
    def flange_outstand(self) -> float:
        """Of an angle or tee, from the middle of the web."""
        breadth = self.shape.flange_breadth
        return breadth / 2 if self.kind == "tee" else breadth - self.web_thickness / 2

    def modulus_on(self, breadth: float, thickness: float) -> float:
        """In cm³, on plating of this breadth in m and thickness in mm."""
        return shapes.properties(self.shape, 1000 * breadth, thickness).modulus / 1000

    def __str__(self) -> str:
        return self.name


class ProfileName(Quantity):
    """Reads as a `Stiffener`."""

    def __init__(self, label: str = "Profile", help: str = "Leave it out to have one proposed.") -> None:
        self.label, self.help, self.example = label, help, "HP 200x10"

    @property
    def allowed(self) -> str:
        return (
            'a profile in mm: "FB 150x10", "HP 200x10" (60 to 430 high), "L 200x90x10" (or with the flange\'s own '
            'thickness, "L 200x90x10x14") or "T 400x10/150x15" (web, then flange)'
        )

    def check(self, value: Any) -> Stiffener:
        found = _NAME.fullmatch(value) if isinstance(value, str) else None
        if found:
            letters, sizes = found[1].upper(), [float(size) for size in re.findall(_SIZE, found[2])]
            if len(sizes) in _SIZE_COUNTS[letters] and all(sizes):
                if letters == "L":
                    sizes = [sizes[0], sizes[2], sizes[1], sizes[-1]]
                elif letters == "T":
                    sizes[0] += sizes[3]
                height, web, *flange = sizes
                is_sound = web < height and (not flange or (flange[1] < height and web <= flange[0]))
                if is_sound and (letters != "HP" or 60 <= height <= 430):
                    return Stiffener(value.strip(), _KINDS[letters], *sizes)
        raise Unfit(f"must be {self.allowed}")


PROFILE = Key(ProfileName(), None)
NO_PROFILE = "no profile in the catalogue meets all its checks"
CATALOGUE = Key(Items(ProfileName("Profiles to propose from", ""), group="profile", example=[], fewest=1), None)


@cache
def standard_sizes() -> list[Stiffener]:
    lines = (shipped("data") / "ships" / "profiles.txt").read_text(encoding="utf-8").splitlines()
    return [ProfileName().check(line) for line in lines if not line.startswith("#")]


def catalogue_of(sheet: Sheet) -> list[Stiffener]:
    """The file's own profiles, or else the standard sizes, lightest first."""
    return sorted(sheet.file["profiles"] or standard_sizes(), key=lambda each: each.area)


def lightest(sheet: Sheet, suffices: Callable[[Stiffener], bool]) -> Stiffener | None:
    return next(filter(suffices, catalogue_of(sheet)), None)


def propose_profile(sheet: Sheet, what: str, *required: Output, found: Stiffener | None) -> None:
    if found is None:
        sheet.no_size_suffices(what, *required, why=NO_PROFILE)
    else:
        sheet.at_least(what, *required, fitted=None, proposal=found.name)
