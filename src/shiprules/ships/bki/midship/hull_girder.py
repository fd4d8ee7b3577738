"""Section 5: the section's properties, the strength required of it, and the stresses that it puts on each member."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from shiprules import bki
from shiprules.core.figures import printed_unit
from shiprules.mechanics.sections import Part, Point, combined
from shiprules.ships.bki.members import material_factor
from shiprules.ships.findings import Output, Worked, greatest_of
from shiprules.ships.sheet import Sheet
from shiprules.ships.strips import FirstMoments, horizontal_inertia, part_of

from .keys import BOTTOM_SHELL, MOMENTS, SHEARS, SIDE_SHELL
from .loads import amidships, at_draught
from .model import Longitudinals, Section, Strake

OPEN_DECK_FACTOR = 1.1  # the greatest of Table 5.4
FLANGES = {"deck": ("strength_deck", "sheer_strake"), "bottom": BOTTOM_SHELL}
_IN_SHEAR = (*SIDE_SHELL, "bilge", "hopper", "topside", "longitudinal_bulkhead")
_MOST_PARTS = 500
_LOAD_CASES = ("1a", "1b", "2a", "2b", "3a", "3b")
_LEAST_STRESS_RATIO = -3.0  # more tension would only help
_NO_TORSION = dict.fromkeys(
    (
        "static_warping_stress",
        "wave_warping_stress",
        "horizontal_shear_stress",
        "static_torsion_shear_stress",
        "wave_torsion_shear_stress",
    ),
    0.0,
)
_NO_SHEAR = dict.fromkeys(("still_water_shear_stress", "wave_shear_stress", "reduced_wave_shear_stress"), 0.0)


class Stresses(NamedTuple):
    """The greatest of each over the load cases of Table 5.3, hogging and sagging."""

    normal: Output
    compression: Output
    shear: Output
    equivalent: Output
    vertical_shear: Worked | None  # from the total shear force, on plating that carries it


def strake_of(member: Strake | Longitudinals) -> Strake:
    return member if isinstance(member, Strake) else member.strake


def points_of(member: Strake | Longitudinals) -> list[Point]:
    if isinstance(member, Strake):
        return [member.line.start, member.line.end]
    return [member.strake.line.at(position) for position in member.positions]


class HullGirder:
    """The section with its members' present sizes."""

    def __init__(self, sheet: Sheet, section: Section) -> None:
        self.section, table, x = section, section.table, amidships(sheet)
        by_member = [member.strips() for member in section.continuous]
        strips, parts = [strip for each in by_member for strip in each], list(map(part_of, by_member))
        step = 1 + len(parts) // _MOST_PARTS
        parts = [Part(*combined(*zip(*parts[n : n + step], strict=True))) for n in range(0, len(parts), step)]
        areas, heights, inertias = map(list, zip(*parts, strict=True))
        self.properties = sheet.work(
            bki.hull_girder_section_properties, part_areas=areas, part_heights=heights, part_inertias=inertias
        )
        self.horizontal_inertia = horizontal_inertia(strips)
        self._first_moments = FirstMoments(strips, self.properties.neutral_axis)
        self.opening_factor = table.opening_factor or (OPEN_DECK_FACTOR if section.has_hatchway else 1.0)

        waves, wave_shears = (
            sheet.work(c, x=x) for c in (bki.vertical_wave_bending_moment, bki.vertical_wave_shear_force)
        )
        self._waves = {name: waves[name] for name in ("hogging_moment", "sagging_moment")}
        self._wave_shears = {name: wave_shears[name] for name in ("positive_shear", "negative_shear")}
        self._horizontal = sheet.work(bki.horizontal_wave_bending_moment, x=x, **at_draught(sheet))["horizontal_moment"]
        self.has_moments, self.has_shears = (table[keys[0]] is not None for keys in (MOMENTS, SHEARS))
        self.still_water: Sequence[Any] = [table[key] for key in MOMENTS] if self.has_moments else self._estimate(sheet)
        self._still_shears = [table[key] or 0.0 for key in SHEARS]
        moments = dict(zip(MOMENTS, self.still_water, strict=True))
        self.total_moment = sheet.work(bki.total_bending_moment, **moments, **self._waves)["total_moment"]

    def _estimate(self, sheet: Sheet) -> list[Output]:
        """The still water moments that 5.E.1 allows a section with just the minimum modulus."""
        x = amidships(sheet)
        modulus = sheet.work(bki.minimum_midship_section_modulus, material_factor=1.0)["section_modulus"]
        stress = sheet.work(bki.required_hull_section_modulus, x=x, total_moment=0.0, material_factor=1.0)
        flanges = dict.fromkeys(("deck_modulus", "bottom_modulus"), modulus)
        flanges |= dict.fromkeys(("deck_stress", "bottom_stress"), stress["permissible_stress"])
        limits = sheet.work(bki.permissible_still_water_moments, x=x, opening_factor=1.0, **flanges, **self._waves)
        return [limits["hogging_limit"], limits["sagging_limit"]]

    def _shear_stresses(self, sheet: Sheet, strake: Strake, low: float, high: float) -> dict[str, Any]:
        """Any plating that is not level is taken to carry half the shear force, as a single side does."""
        if strake.kind not in _IN_SHEAR:
            return {}
        level = min(max(self.properties.neutral_axis, low), high)
        pairs = zip(self._still_shears, self._wave_shears.values(), strict=True)
        still, wave = max(pairs, key=lambda pair: abs(pair[0] + pair[1].value))
        stresses = sheet.work(
            bki.vertical_shear_stresses,
            still_water_shear=still,
            wave_shear=wave,
            first_moment=self._first_moments.at(level),
            hull_inertia=self.properties["hull_inertia"],
            thickness=strake.size,
            shear_member="shell_alone",
        )
        tau = stresses["wave_shear_stress"]
        reduced = sheet.work(bki.oblique_sea_wave_stresses, x=amidships(sheet), hogging_stress=tau, sagging_stress=0.0)
        return {
            "still_water_shear_stress": stresses["still_water_shear_stress"],
            "wave_shear_stress": tau,
            "reduced_wave_shear_stress": reduced["greatest_moment_stress"],
        }

    def _cases(self, sheet: Sheet, y: float, z: float, shear: dict[str, Any]) -> list[Worked]:
        """Table 5.3 in hogging, then in sagging."""
        axis = {name: self.properties[name] for name in ("hull_inertia", "neutral_axis")}
        hog, sag = (
            sheet.work(bki.vertical_bending_stresses, still_water_moment=still, wave_moment=wave, z=z, **axis)
            for still, wave in zip(self.still_water, self._waves.values(), strict=True)
        )
        waves = {"hogging_stress": hog["wave_stress"], "sagging_stress": sag["wave_stress"]}
        reduced = sheet.work(bki.oblique_sea_wave_stresses, x=amidships(sheet), **waves)
        horizontal = sheet.work(
            bki.horizontal_bending_stress,
            horizontal_moment=self._horizontal,
            horizontal_inertia=self.horizontal_inertia,
            distance_to_port=-y,
        )
        return [
            sheet.work(
                bki.hull_girder_stress_combinations,
                still_water_stress=vertical["still_water_stress"],
                wave_stress=vertical["wave_stress"],
                reduced_wave_stress=reduced[primed],
                horizontal_stress=horizontal["horizontal_stress"],
                **(shear or _NO_SHEAR),
                **_NO_TORSION,
            )
            for vertical, primed in ((hog, "greatest_moment_stress"), (sag, "smallest_moment_stress"))
        ]

    def stresses(self, sheet: Sheet, member: Strake | Longitudinals) -> Stresses:
        """At the member's outermost point, and at its farthest from the neutral axis on each side of that."""
        points, axis = points_of(member), self.properties.neutral_axis
        y, low, high = max(y for y, _ in points), min(z for _, z in points), max(z for _, z in points)
        shear = self._shear_stresses(sheet, strake_of(member), low, high)
        below = self._cases(sheet, y, max(low, 0), shear) if low < axis else []
        above = self._cases(sheet, y, high, shear) if high >= axis else []
        normal, tau, equivalent = (
            greatest_of(*[case[name] for case in (*below, *above)])
            for name in ("normal_stress", "shear_stress", "equivalent_stress")
        )
        compression = greatest_of(*[case["normal_stress"] for case in (*below[:1], *above[1:])])
        return Stresses(normal, compression, tau, equivalent, shear["wave_shear_stress"].worked if shear else None)

    def panel_stresses(self, sheet: Sheet, strake: Strake, y: float, low: float, high: float) -> list[dict[str, Any]]:
        """For a panel that reaches from one height to another: each load case that compresses an edge of it.

        Table 5.3 turns horizontal bending to add to the vertical, so beyond the neutral axis it would give tension.
        The far edge's stress is therefore continued in a straight line from the compressed side.
        """
        axis, found = self.properties.neutral_axis, []
        shear = self._shear_stresses(sheet, strake, low, high)
        for sense, z, inner in ((0, low, min(high, axis - 0.001)), (1, high, max(low, axis + 0.001))):
            if (z - inner) * (1 if sense else -1) <= 0:
                continue
            outer_cases, inner_cases = (self._cases(sheet, y, level, shear)[sense] for level in (z, inner))
            for case in _LOAD_CASES:
                near, within = (-each[f"normal_{case}"].value for each in (outer_cases, inner_cases))
                far = near + (within - near) * (high - low) / abs(z - inner)
                if (most := max(near, far)) > 0:
                    ratio = max(min(near, far) / most, _LEAST_STRESS_RATIO)
                    tau = outer_cases[f"shear_{case}"]
                    found.append({"stress_across": most, "stress_ratio_across": ratio, "shear_stress": tau})
        return found

    def _at_least(self, sheet: Sheet, what: str, *required: Output, fitted: Output, on_proposals: bool) -> None:
        """Strength that rests on proposed sizes is no pass, but a shortfall is still a failure."""
        if on_proposals and fitted.value >= greatest_of(*required).value:
            words = f"the proposed sizes, which give {fitted.value:.4g} {printed_unit(fitted.unit)}"
            sheet.at_least(what, *required, fitted=None, proposal=words)
        else:
            remark = "it falls short even with the proposed sizes" if on_proposals else ""
            sheet.at_least(what, *required, fitted=fitted, remark=remark)

    def judge_flange(self, sheet: Sheet, flange: str, on_proposals: bool = False) -> Output:
        """The deck or bottom modulus, for the weakest steel in that flange. Gives the inertia that it calls for."""
        members, depth = self.section.continuous, sheet.ship.depth
        factors = [material_factor(sheet, member.row) for member in members]
        k = greatest_of(
            *[f for f, each in zip(factors, members, strict=True) if strake_of(each).kind in FLANGES[flange]]
        )
        required = []
        if self.has_moments:
            bending = sheet.work(
                bki.required_hull_section_modulus,
                x=amidships(sheet),
                total_moment=self.total_moment,
                material_factor=k,
                opening_factor=self.opening_factor,
            )
            required = [bending["section_modulus"]]
        minimum = sheet.work(
            bki.minimum_midship_section_modulus, material_factor=k, bending_modulus=next(iter(required), None)
        )
        required.append(minimum["section_modulus"])
        fitted = self.properties[f"{flange}_modulus"]
        self._at_least(sheet, f"Section modulus at the {flange}", *required, fitted=fitted, on_proposals=on_proposals)

        level = depth if flange == "deck" else 0.0
        weaker = [each for f, each in zip(factors, members, strict=True) if f.value > k.value]
        if weaker:
            extent = sheet.work(
                bki.higher_strength_flange_extent,
                flange_distance=abs(level - self.properties.neutral_axis),
                actual_modulus=fitted,
                rule_modulus=greatest_of(*required),
                material_factor=k,
            )["flange_extent"]
            reach = max(min(depth - z if level else z for each in weaker for _, z in points_of(each)), 0)
            sheet.at_least(f"Depth of higher strength steel at the {flange}", extent, fitted=round(reach, 6))
        return minimum["moment_of_inertia"]

    def judge(self, sheet: Sheet, on_proposals: bool = False) -> None:
        inertias = [self.judge_flange(sheet, flange, on_proposals) for flange in FLANGES]
        fitted = self.properties["hull_inertia"]
        self._at_least(sheet, "Moment of inertia", *inertias, fitted=fitted, on_proposals=on_proposals)


def judge_stresses(sheet: Sheet, stresses: Stresses, k: Output) -> None:
    """5.D.1.2 and 5.C.6. The equivalent stress is that of the worst case of Table 5.3."""
    limit = sheet.work(bki.hull_girder_equivalent_stress, normal_stress=0.0, shear_stress=0.0, material_factor=k)
    sheet.at_most("Hull girder stress", limit["permissible_stress"], fitted=stresses.equivalent)
    if (vertical := stresses.vertical_shear) is not None:
        total = vertical.still_water_shear_stress + vertical.wave_shear_stress
        shear = sheet.work(bki.hull_girder_shear_check, vertical_shear_stress=total, material_factor=k)
        sheet.at_most("Hull girder shear stress", shear["permissible_stress"], fitted=shear["shear_stress"])
