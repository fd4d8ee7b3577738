"""The equivalent stress, against its definition by principal stresses."""

import math

import pytest

from shiprules.mechanics.stresses import biaxial_von_mises, von_mises


def from_principal_stresses(along, across, shear):
    centre, radius = (along + across) / 2, math.hypot((along - across) / 2, shear)
    first, second = centre + radius, centre - radius
    return math.sqrt(((first - second) ** 2 + first**2 + second**2) / 2)


@pytest.mark.parametrize(
    "along, across, shear", [(120, 0, 0), (0, 0, 50), (90, 90, 0), (110, -60, 35), (-80, -20, -45)]
)
def test_equivalent_stress(along, across, shear):
    assert biaxial_von_mises(along, across, shear) == pytest.approx(from_principal_stresses(along, across, shear))
    assert von_mises(along, shear) == pytest.approx(from_principal_stresses(along, 0, shear))
