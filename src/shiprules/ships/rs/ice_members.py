"""What the polar and Baltic checks share: the keys of a framed panel, and the sizes to propose."""

from collections.abc import Callable

from shiprules.ships.findings import Output
from shiprules.ships.materials import FRAME_MATERIAL, MATERIAL, THICKNESS
from shiprules.ships.profiles import PROFILE, Stiffener, lightest
from shiprules.ships.schema import Values
from shiprules.ships.scratch import Scratch
from shiprules.ships.sheet import Sheet
from shiprules.ships.sizes import PLATE_STEP, judge_size

SIZES = {"thickness": THICKNESS, "material": MATERIAL, "profile": PROFILE, "frame_material": FRAME_MATERIAL}


def is_sized(panel: Values) -> bool:
    return panel.thickness is not None and panel.profile is not None


def shell(sheet: Sheet, panel: Values, required: Output) -> float:
    """Gives the thickness fitted, or else the one proposed."""
    return judge_size(sheet, "Shell thickness", required, fitted=panel.thickness, step=PLATE_STEP)


def lightest_frame(sheet: Sheet, panel: Values, judge: Callable[[Sheet, Stiffener], None]) -> Stiffener | None:
    """The lightest profile that passes `judge`."""
    scratch = Scratch(sheet)

    def suffices(profile: Stiffener) -> bool:
        def trial(blank: Sheet) -> None:
            with blank.within(table=panel) as frames:
                judge(frames, profile)

        return not scratch.failures(trial)

    return lightest(sheet, suffices)
