"""The one invariant of a token, in its parts."""

from typing import NamedTuple

from engine.symbolic import Int
from model import DAY, MAX_TIME, ONE, VAULT_MAX, YEAR, Books, Model, Policy, Schedule


class Token(NamedTuple):
    policy: Policy
    schedule: Schedule
    books: Books
    # The mint's own supply, which a holder can lower by burning.
    minted: Int


def sound_schedule(m: Model, it: Schedule, rate_cap: Int) -> bool:
    start, base, rate = it.epoch
    return (
        0 <= start <= it.now <= MAX_TIME
        and m.q_floor <= base <= ONE
        and 0 <= rate <= rate_cap
        and (not it.yearly or it.now < start + YEAR)
        and (not it.change or it.now < it.change.checkpoint <= MAX_TIME)
        and (not it.change or 0 <= it.change.rate <= rate_cap)
    )


def sound_books(m: Model, it: Books) -> bool:
    return (
        m.q_floor <= it.q <= ONE
        and all(amount >= 0 for amount in it)
        and it.reserve + it.surplus <= VAULT_MAX
        and (it.supply + it.owed) * it.q <= it.reserve * ONE
    )


def sound(m: Model, it: Token) -> bool:
    return (
        DAY <= it.policy.notice <= YEAR
        and it.policy.rate_cap <= m.rate_max
        and sound_schedule(m, it.schedule, it.policy.rate_cap)
        and sound_books(m, it.books)
        and 0 <= it.minted <= it.books.supply
        and m.q(it.schedule) <= it.books.q
    )
