"""How a member whose size was left out is reported."""

from shiprules.ships.bki.members import rounded
from shiprules.ships.findings import Output, greatest_of
from shiprules.ships.profiles import NO_PROFILE, Stiffener
from shiprules.ships.sheet import Sheet

from .model import Member


def propose(sheet: Sheet, member: Member, what: str, *required: Output) -> None:
    """The size was found by trial, so it may be well above this one requirement."""
    is_profile, clause = isinstance(member.size, Stiffener), greatest_of(*required).clause
    if not is_profile:
        required = tuple(rounded(sheet, thickness) for thickness in required)
    if member.is_sized:
        words = member.size.name if is_profile else f"{member.size:g} mm"
        remark = "chosen to meet all its checks and the hull girder's"
        sheet.at_least(what, *required, fitted=None, proposal=words, remark=remark, clause=clause)
    else:
        why = NO_PROFILE if is_profile else "no thickness meets all its checks"
        sheet.no_size_suffices(what, *required, why=why, clause=clause)
