"""The check of a ship under VRS's Part III: Equipment, Arrangements and Outfit."""

from shiprules.ships.materials import MATERIALS
from shiprules.ships.profiles import CATALOGUE

from .particulars import PARTICULARS

__all__ = ["PARTICULARS", "TABLES"]

TABLES = {"profiles": CATALOGUE, "material": MATERIALS}
