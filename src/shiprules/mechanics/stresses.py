"""The equivalent stress of von Mises. Any one unit will do, and the working shows the whole formula."""

from shiprules.core import sqrt


def von_mises(normal: float, shear: float) -> float:
    return sqrt(normal**2 + 3 * shear**2)


def biaxial_von_mises(along: float, across: float, shear: float) -> float:
    """For two normal stresses at right angles, each with its sign."""
    return sqrt(along**2 + across**2 - along * across + 3 * shear**2)
