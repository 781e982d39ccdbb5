"""What is proved of the two limits on issuing: the count of the vault, and the cap."""

import inputs
from engine.symbolic import Int, assume, check, number
from model import HOUR, SLOTS, Model, Window
from theorems import twins
from theorems.registry import theorem


@theorem("taking asset out makes no room to issue under the same count", twins.IgnoresRemovals)
def removals_make_no_room(m: Model) -> None:
    count, removals = inputs.count(), inputs.wide("removals")
    vault, asset = number("vault"), number("asset")
    assume(asset <= vault)
    room = max(m.cover(count, removals) - vault, 0)
    check(m.cover(count, m.removed(removals, asset)) - (vault - asset) <= room)


def since(it: Window, hours: int) -> Int:
    """What was issued from the start of the hour that lies so many before the window's own."""
    return sum(it.issued[: max(hours + 1, 0)])


@theorem("what is issued in any 24 hours stays within the cap", twins.ForgetsAnHourEarly)
def the_cap_holds(m: Model) -> None:
    """Any 24 hours lie within 25 clock hours. From whichever of the last 25 one counts, an issue
    adds itself to the sum, forgets nothing, and leaves the sum within the cap."""
    it, asset, cap, now = inputs.window(), number("asset", low=1), number("cap"), number("now")
    _, after = m.record(it, asset, cap, now)
    check(after.hour == max(now // HOUR, it.hour))
    passed = next((hours for hours in range(SLOTS) if after.hour - it.hour <= hours), SLOTS)
    check(all(since(after, age) == since(it, age - passed) + asset for age in range(SLOTS)))
    check(since(after, SLOTS - 1) <= cap)
