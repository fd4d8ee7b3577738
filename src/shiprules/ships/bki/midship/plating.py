"""Sections 6 to 8 and 12: each strake, on its widest panel under its worst loads."""

from typing import Any

from shiprules import bki
from shiprules.ships.bki.members import material_factor, plate
from shiprules.ships.findings import Output, greatest_of
from shiprules.ships.geometry import TOUCHING
from shiprules.ships.sheet import Sheet

from . import bottom, buckling
from .additions import added_thicknesses
from .hull_girder import HullGirder, Stresses, judge_stresses
from .keys import BOTTOM_SHELL, GIRDERS, SIDE_SHELL
from .loads import Loads, amidships, at_draught, loads_on, tank_minima, tank_type
from .model import Strake
from .proposals import propose

_MAY_BE_UNCEILED = ("bulk_carrier", "container", "oil_tanker", "tug")  # 8.B.4.2 is for general cargo ships


class _Panel:
    """A strake with what acts on it. `k` may be that of another strake, whose requirement follows from this one's."""

    def __init__(self, sheet: Sheet, hull: HullGirder, strake: Strake, k: Output) -> None:
        self.sheet, self.hull, self.section, self.strake, self.k = sheet, hull, hull.section, strake, k
        self.loads: Loads = loads_on(sheet, hull.section, strake, strake.load_centres, "plating")
        self.stresses: Stresses = hull.stresses(sheet, strake)
        self.plate: dict[str, Any] = {"spacing": strake.spacing, "material_factor": k, "location": self.loads.location}

    def shell(self) -> Output:
        """Without still water loads, the side takes the rule's first approximation of its shear stress."""
        strake, hull = self.strake, self.hull
        inputs = self.plate | {"region": "midship", "framing": strake.framing, "pressure": self.loads.sea}
        if hull.has_moments or self.sheet.ship.length >= 90:
            inputs |= {"longitudinal_strength_proved": hull.has_moments, "hull_girder_stress": self.stresses.normal}
            if hull.has_shears or strake.kind in BOTTOM_SHELL:
                inputs["hull_girder_shear_stress"] = self.stresses.shear
        if strake.kind in BOTTOM_SHELL:
            inputs |= {"panel_length": strake.panel_length}
            # Curvature stiffens a panel only across its shorter side.
            radius = strake.line.radius if strake.framing == "longitudinal" else None
            return self.sheet.work(bki.bottom_plating_thickness, **inputs, curvature_radius=radius)["thickness"]
        inputs |= {"panel_length": strake.panel_length} if strake.framing == "transverse" else {}
        return self.sheet.work(bki.side_plating_thickness, **inputs, beam_sea_pressure=self.loads.beam_sea)["thickness"]

    def keel(self) -> Output:
        beside = [each for each, _ in self.strake.seams.values() if isinstance(each, Strake) and each.kind == "bottom"]
        plating = greatest_of(
            *[self.shell(), *(_Panel(self.sheet, self.hull, each, self.k).shell() for each in beside)]
        )
        return self.sheet.work(bki.flat_keel_scantlings, x=amidships(self.sheet), bottom_thickness=plating)["thickness"]

    def sheer_strake(self) -> Output:
        """The hull's modulus sets what the deck needs amidships, so its thickness as built stands for that."""
        sizes = {"deck_thickness": self.section.stringer.size, "side_thickness": self.shell()}
        return self.sheet.work(bki.sheer_strake_scantlings, **sizes)["thickness"]

    def strength_deck(self) -> list[Output]:
        deck = self.sheet.work(
            bki.strength_deck_thickness,
            **self.plate,
            region="midship",
            pressure=self.loads.sea,
            cargo_pressure=self.loads.cargo or 0.0,
            panel_length=self.strake.panel_length,
        )["thickness"]
        if self.strake is not self.section.stringer:
            return [deck]
        side = _Panel(self.sheet, self.hull, self.section.top_of_side, self.k).shell()
        stringer = self.sheet.work_if_covered(
            bki.deck_stringer_plate, "length", deck_thickness=deck, side_thickness=side
        )
        return [deck, stringer["thickness"]] if stringer else [deck]

    def lower_deck(self) -> Output:
        is_second = self.strake.line.start[1] > self.section.second_deck_height - 0.5
        return self.sheet.work(
            bki.lower_deck_thickness,
            **self.plate,
            deck="second" if is_second else "other",
            pressure=self.loads.cargo,
            panel_length=self.strake.panel_length,
        )["thickness"]

    def inner_bottom(self) -> Output:
        """A hopper continues the inner bottom, so it is held to the same formula."""
        height, hold = self.strake.heights[0], self.section.table.hold
        area = "other" if self.sheet.ship.type in _MAY_BE_UNCEILED else "unceiled_hold"
        overflows = [
            each.tank.top + max(each.tank.row.overflow_height, each.tank.row.overflow_system_height or 0)
            for each in self.loads.tanks
        ]
        return self.sheet.work(
            bki.inner_bottom_plating,
            **self.plate,
            **at_draught(self.sheet),
            double_bottom_height=height,
            overflow_head=round(max([height, *overflows]) - height, 6),
            cargo_pressure=self.loads.cargo or 0.0,
            area="ceiled_hold" if hold is not None and hold.ceiling else area,
        )["thickness"]

    def boundary(self, kind: str, **pressures: Any) -> Output:
        return self.sheet.work(
            bki.tank_plating_thickness,
            **self.plate,
            **pressures,
            tank_type=kind,
            hull_girder_stress=self.stresses.normal,
            hull_girder_shear_stress=self.stresses.shear,
            stiffening=self.strake.framing,
        )["thickness"]

    def _by_kind(self) -> list[Output]:
        kind = self.strake.kind
        if kind == "keel":
            return [self.keel()]
        if kind == "sheer_strake":
            return [self.shell(), self.sheer_strake()]
        if kind in (*BOTTOM_SHELL, *SIDE_SHELL):
            return [self.shell()]
        if kind == "strength_deck":
            return self.strength_deck()
        if kind == "lower_deck":
            return [self.lower_deck()]
        if kind in ("inner_bottom", "hopper"):
            return [self.inner_bottom()]
        if kind in GIRDERS and self.section.inner_bottom:
            found = bottom.scantlings(self.sheet, self.section, self.k)
            return [found[f"{kind}_thickness"]]
        if self.loads.cargo is not None:
            return [self.boundary("other", pressure=self.loads.cargo, maximum_static_pressure=0.0)]
        return []

    def thicknesses(self) -> list[Output]:
        tanks = [self.boundary(tank_type(self.sheet, each.tank), **each.inputs) for each in self.loads.tanks]
        inside = [tank for tank in self.loads.wetted_by if all(tank is not each.tank for each in self.loads.tanks)]
        ordinary = [*self._by_kind(), *tanks, *tank_minima(self.sheet, inside)]
        return [*ordinary, *added_thicknesses(self.sheet, self.section, self.strake, self.k, ordinary)]


def judge_strake(sheet: Sheet, hull: HullGirder, strake: Strake, as_proposal: bool) -> None:
    k = material_factor(sheet, strake.row)
    panel = _Panel(sheet, hull, strake, k)
    if strake.kind in GIRDERS and not hull.section.inner_bottom:
        sheet.not_checked("Scantlings", "the section has no inner bottom, and a single bottom is not checked", "8.A")
    required = panel.thicknesses()
    if as_proposal:
        propose(sheet, strake, "Thickness", *(required or [buckling.plate_slenderness(sheet, strake, k, panel.loads)]))
        return
    if required:
        plate(sheet, "Thickness", *required, fitted=strake.size)
    judge_stresses(sheet, panel.stresses, k)
    buckling.judge_plate(sheet, hull, strake, k, panel.loads, panel.stresses)


def judge_width(sheet: Sheet, strake: Strake) -> None:
    """Of a keel or sheer strake, with those of its kind that it is welded to."""
    if strake.kind not in ("keel", "sheer_strake"):
        return
    run = strake.run
    width = 1000 * sum(each.line.length for each in run)
    if strake.kind == "keel":
        found = sheet.work(bki.flat_keel_scantlings, x=amidships(sheet), bottom_thickness=strake.size)
        width *= 2 if min(each.point(end)[0] for each in run for end in (0, 1)) < TOUCHING else 1
    else:
        found = sheet.work(bki.sheer_strake_scantlings, deck_thickness=strake.size, side_thickness=strake.size)
    sheet.at_least("Width", found["width"], fitted=round(width, 3))
