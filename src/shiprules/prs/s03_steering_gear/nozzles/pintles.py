"""3.11 and 3.13.1: the pintle and bearings of a steering nozzle. Sizes are in cm."""

from typing import Annotated

from shiprules.core import Result, all_of, calculation, not_above, not_below, outputs, require, sqrt, step, verdict
from shiprules.prs.quantities import YieldStrength
from shiprules.prs.s03_steering_gear.quantities import BearingMaterial, centimetres, newtons
from shiprules.prs.s03_steering_gear.rudders.bearings import allowed_pressure

PintleForce = Annotated[float, newtons("R_2", "Reaction at the pintle", 36_000, "From Table 3.3.4.")]
Reaction = Annotated[float, newtons("R", "Reaction at the pintle or stock bearing", 36_000, "From Table 3.3.4.")]
BareDiameter = Annotated[float, centimetres("d", "Fitted diameter without liner", 8)]
LinedDiameter = Annotated[float, centimetres("d_3", "Fitted diameter over any liner", 9)]
LinerHeight = Annotated[float, centimetres("h", "Height of the liner", 10)]
RequiredDiameter = Annotated[float, centimetres("d_req", "Required diameter of the pintle", 7.1, "From 3.11.1.")]
ConeLength = Annotated[float, centimetres("l_c", "Length of the cone", 9)]
SmallEnd = Annotated[float, centimetres("d_min", "Diameter at the cone's small end", 7)]
ThreadDiameter = Annotated[float, centimetres("d_g", "Outside diameter of the thread as fitted", 6)]


@calculation("3.11.1")
def nozzle_pintle_diameter(*, pintle_force: PintleForce, yield_strength: YieldStrength) -> Result:
    """Diameter of a nozzle's pintle without its liner, in centimetres."""
    d_3 = sqrt(pintle_force / (471 + yield_strength))
    return outputs(pintle_diameter_cm=step("pintle_diameter_cm", "d_3", d_3, "cm", label="Pintle diameter"))


@calculation("3.11", "3.11.2", "3.11.3", "3.11.4")
def nozzle_pintle_proportions(
    *,
    pintle_diameter_cm: RequiredDiameter,
    bare_diameter_cm: BareDiameter,
    lined_diameter_cm: LinedDiameter,
    cone_length_cm: ConeLength,
    small_end_cm: SmallEnd,
    thread_diameter_cm: ThreadDiameter,
) -> Result:
    """Cone, thread, nut, journal and housing of a nozzle's pintle, in centimetres.

    The cone starts at the bare diameter. `passes` judges that diameter, the cone's length and taper, and the thread.
    The other outputs are limits: the nut's follow the fitted thread, and the housing includes its bush.
    """
    require(lined_diameter_cm >= bare_diameter_cm, "lined_diameter_cm", "must not be less than the bare diameter")
    require(small_end_cm < bare_diameter_cm, "small_end_cm", "must be less than the bare diameter")
    taper = step(
        "taper", "c", (bare_diameter_cm - small_end_cm) / cone_length_cm, label="Taper on the diameter", clause="3.11.2"
    )
    thread = step("least_thread_cm", "d_g,min", 0.8 * small_end_cm, "cm", label="Least thread", clause="3.11.2")
    met = all_of(
        not_below(bare_diameter_cm, pintle_diameter_cm),
        not_below(cone_length_cm, pintle_diameter_cm),
        not_above(taper, 1 / 6),
        not_below(thread_diameter_cm, thread),
    )
    return outputs(
        passes=verdict("passes", met, clause="3.11.2"),
        taper=taper,
        least_thread_cm=thread,
        nut_diameter_cm=step(
            "nut_diameter_cm", "d_n", 1.5 * thread_diameter_cm, "cm", label="Nut diameter", clause="3.11.2"
        ),
        nut_length_cm=step("nut_length_cm", "h_n", 0.6 * thread_diameter_cm, "cm", label="Nut length", clause="3.11.2"),
        shortest_journal_cm=step(
            "shortest_journal_cm", "h_min", lined_diameter_cm, "cm", label="Shortest journal", clause="3.11.3"
        ),
        longest_journal_cm=step(
            "longest_journal_cm", "h_max", 1.3 * lined_diameter_cm, "cm", label="Longest journal", clause="3.11.3"
        ),
        housing_thickness_cm=step(
            "housing_thickness_cm", "t", 0.5 * bare_diameter_cm, "cm", label="Housing thickness", clause="3.11.4"
        ),
    )


@calculation("3.11.6", "Table 3.8.1", "3.13.1", "3.3.1.3")
def nozzle_bearing_pressure(
    *,
    bearing_force: Reaction,
    lined_diameter_cm: LinedDiameter,
    liner_height_cm: LinerHeight,
    bearing_material: BearingMaterial,
) -> Result:
    """Surface pressure on a nozzle's pintle or stock bearing."""
    p = step("pressure", "p", bearing_force / (lined_diameter_cm * liner_height_cm) * 1e-2, "MPa")
    p_a = allowed_pressure(bearing_material)
    return outputs(pressure=p, allowed_pressure=p_a, passes=verdict("passes", not_above(p, p_a)))
