"""Physical constants, as all the books round them."""

GRAVITY = 9.81  # m/s²
