"""A triangular lever curve, whose crossings and areas follow from similar triangles."""

import pytest

from shiprules.mechanics.lever_curves import NONE, area, crossings

ANGLES, LEVERS = [0, 20, 60], [0, 0.8, 0]


def test_crossings():
    assert crossings(ANGLES, LEVERS, 0.2) == pytest.approx((5, 50))
    assert crossings(ANGLES[:2], LEVERS[:2], 0.2) == pytest.approx((5, NONE))
    assert crossings(ANGLES, LEVERS, 0.9) == (NONE, NONE)


def test_area():
    assert area(ANGLES, LEVERS, 0, 90) == pytest.approx(60 * 0.8 / 2)
    assert area(ANGLES, LEVERS, 10, 40) == pytest.approx(24 - 10 * 0.4 / 2 - 20 * 0.4 / 2)
    assert area(ANGLES, LEVERS, 30, 20) == 0
