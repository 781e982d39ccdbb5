"""What is proved of one turn of a sound schedule. `Schedule::at` is a chain of such turns."""

import inputs
from engine.symbolic import assume, check, number
from model import MAX_TIME, Model, Schedule
from theorems import twins
from theorems.invariant import sound_schedule
from theorems.registry import lemma, theorem


def any_schedule(m: Model) -> Schedule:
    it = inputs.schedule()
    assume(sound_schedule(m, it, m.rate_max))
    return it


def turned(m: Model, it: Schedule) -> Schedule:
    """The schedule after any turn, in which the old line only falls."""
    after, (start, base, rate) = m.turn(it, number("time", MAX_TIME)), it.epoch
    early, late = ((time - start) // it.interval.seconds for time in (it.now, after.now))
    lemma(m, lambda: rate * base * (late - early) >= 0)
    return after


@theorem("q never rises, whatever the clock does", twins.ClockGoesBack)
def q_never_rises(m: Model) -> None:
    it = any_schedule(m)
    check(m.q(turned(m, it)) <= m.q(it))


@theorem("the schedule does not depend on when cranks run", twins.RebasesAtEachCrank)
def schedule_ignores_cranks(m: Model) -> None:
    it, time, later = any_schedule(m), number("time"), number("later", MAX_TIME)
    assume(time <= later)
    early, late = m.turn(it, time), m.turn(it, later)
    check(late == (early if m.ending(it, time) else m.turn(early, later)))
