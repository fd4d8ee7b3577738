"""Sections 13.C.5 and 13.C.6.1: the loads that a semi-spade rudder puts on its horn."""

from typing import Annotated

from shiprules.core import Number, Result, calculation, not_above, outputs, require, step

from .quantities import RudderForce, SupportForce

ForceLever = Annotated[
    float,
    Number(
        "b",
        "m",
        "Lever of the rudder force",
        above=0,
        most=40,
        usual=(2, 10),
        example=4.6,
        help="From Fig. 13.7, not in our copy. By statics, from the upper bearing to the rudder area's centroid.",
    ),
]
BearingLever = Annotated[
    float,
    Number(
        "c",
        "m",
        "Lever of the horn's bearing",
        above=0,
        most=40,
        usual=(2, 10),
        example=4.2,
        help="From Fig. 13.7, not in our copy. By statics, from the upper bearing to the bearing in the horn.",
    ),
]
HornHeight = Annotated[
    float,
    Number(
        "d",
        "m",
        "Height of the horn",
        above=0,
        most=20,
        usual=(1.5, 7),
        example=2.6,
        help="The lever of its lowest bearing about its root: d in Figs. 13.8 and 13.9.",
    ),
]
SectionHeight = Annotated[
    float, Number("z", "m", "Section above the horn's lowest bearing", least=0, most=20, usual=(0, 5), example=2.6)
]
TorsionLever = Annotated[
    float,
    Number(
        "e(z)",
        "m",
        "Torsion lever at the section",
        least=0,
        most=10,
        usual=(0.2, 2),
        example=0.7,
        help="The lever of the bearing force about the section's own axis, as in Figs. 13.8 and 13.9.",
    ),
]
BearingDistance = Annotated[
    float,
    Number("d_lu", "m", "Distance between the horn's two bearings", above=0, most=20, usual=(0.8, 4), example=1.8),
]
LowerForce = Annotated[
    float,
    Number(
        "F_A1",
        "N",
        "Force at the lower bearing",
        least=-1e8,
        most=1e8,
        usual=(1e4, 2e6),
        example=520_000,
        help="B_1, from 14.C.3.",
    ),
]
UpperForce = Annotated[
    float,
    Number(
        "F_A2",
        "N",
        "Force at the upper bearing",
        least=-1e8,
        most=1e8,
        usual=(-1e6, 1e6),
        example=-110_000,
        help="B_2, from 14.C.3. Its sign is opposite to that of F_A1 if it acts the other way.",
    ),
]


def _require_on_horn(section_height: float, horn_height: float) -> None:
    require(
        not_above(section_height, horn_height), "section_height", f"must lie on the horn, up to d = {horn_height:g} m"
    )


@calculation("13.C.5.1")
def preliminary_rudder_horn_force(
    *, rudder_force: RudderForce, force_lever: ForceLever, bearing_lever: BearingLever
) -> Result:
    """Preliminary force on a rudder horn with one bearing, taking the horn as rigid."""
    return outputs(support_force=step("support_force", "B_1", rudder_force * force_lever / bearing_lever, "N"))


@calculation("13.C.5.1", example={"support_force": 460_000})
def one_bearing_horn_loads(
    *, support_force: SupportForce, horn_height: HornHeight, section_height: SectionHeight, torsion_lever: TorsionLever
) -> Result:
    """Bending moment, shear force and torque in a rudder horn with one bearing."""
    _require_on_horn(section_height, horn_height)
    return outputs(
        bending_moment=step("bending_moment", "M_b", support_force * section_height, "Nm"),
        greatest_bending_moment=step("greatest_bending_moment", "M_b,max", support_force * horn_height, "Nm"),
        shear_force=step("shear_force", "Q", support_force, "N"),
        torque=step("torque", "M_T", support_force * torsion_lever, "Nm"),
    )


@calculation("13.C.6.1")
def two_bearing_horn_loads(
    *,
    lower_force: LowerForce,
    upper_force: UpperForce,
    bearing_distance: BearingDistance,
    horn_height: HornHeight,
    section_height: SectionHeight,
    torsion_lever: TorsionLever,
) -> Result:
    """Bending moment, shear force and torque in a rudder horn with two bearings.

    The results keep their signs. A section level with the upper bearing counts as between the bearings.
    """
    f_1, f_2, z, e = lower_force, upper_force, section_height, torsion_lever
    require(
        bearing_distance <= horn_height, "bearing_distance", f"must not exceed the horn's height, {horn_height:g} m"
    )
    _require_on_horn(z, horn_height)
    if not_above(z, bearing_distance):
        moment, shear, torque = f_1 * z, f_1, f_1 * e
    else:
        moment, shear, torque = f_1 * z + f_2 * (z - bearing_distance), f_1 + f_2, f_1 * e + f_2 * e
    return outputs(
        bending_moment=step("bending_moment", "M_H", moment, "Nm"),
        shear_force=step("shear_force", "Q_H", shear, "N"),
        torque=step("torque", "M_T", torque, "Nm"),
    )
