"""What is proved, for every input that the program accepts.

A new token is `sound`, and each step from a sound state leads to another. So what is proved of
one step holds, by induction, for every history.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from z3 import And, ArithRef, Bool, BoolRef, Implies, Ints, Not, Or

import twins
from model import MAX_TIME, ONE, VAULT_MAX, WORD, YEAR, Books, Model, Schedule

# Premises, and what must follow from them.
Claim = tuple[list[BoolRef], BoolRef]
Claims = Callable[[Model], Iterator[Claim]]


@dataclass(frozen=True)
class Theorem:
    name: str
    claims: Claims
    twin: type[Model]
    # Narrows the search for the twin's counterexample. The proof does not use it.
    hints: list[BoolRef]


THEOREMS: list[Theorem] = []


def theorem(name: str, twin: type[Model], *hints: BoolRef) -> Callable[[Claims], Claims]:
    def register(claims: Claims) -> Claims:
        THEOREMS.append(Theorem(name, claims, twin, list(hints)))
        return claims

    return register


def within(low: ArithRef | int, value: ArithRef, high: ArithRef | int) -> BoolRef:
    return And(low <= value, value <= high)


def same(a: Books | Schedule, b: Books | Schedule) -> BoolRef:
    return And([value == vars(b)[name] for name, value in vars(a).items()])


def sound_schedule(m: Model, it: Schedule) -> BoolRef:
    return And(
        within(1, it.start, it.now),
        it.now <= MAX_TIME,
        within(m.q_floor, it.base, ONE),
        within(0, it.rate, m.rate_max),
        within(0, it.next_rate, m.rate_max),
        Or(it.checkpoint == 0, within(it.now + 1, it.checkpoint, MAX_TIME)),
        Implies(it.yearly, it.now < it.start + YEAR),
    )


def sound(m: Model, it: Books) -> BoolRef:
    return And(
        within(m.q_floor, it.q, ONE),
        *(amount >= 0 for amount in (it.reserve, it.surplus, it.supply, it.owed)),
        it.reserve + it.surplus <= VAULT_MAX,
        (it.supply + it.owed) * it.q <= it.reserve * ONE,
    )


SCHEDULES = [
    Schedule(interval, Bool("yearly"), *Ints("now start base rate checkpoint next_rate"))
    for interval in (1, 3_600, 86_400)
]
BOOKS = Books(*Ints("q reserve surplus supply owed"))
time, later, q1, q2, mint_supply, asset, tokens = Ints("time later q1 q2 mint_supply asset tokens")
can_mint = Bool("can_mint")
FALLING = [BOOKS.q == ONE, q1 == ONE * 7 // 10, q2 == ONE * 3 // 10]


def settling(m: Model) -> tuple[list[BoolRef], Books]:
    premises = [
        sound(m, BOOKS),
        within(0, mint_supply, BOOKS.supply),
        within(m.q_floor, q1, BOOKS.q),
    ]
    return premises, m.settle(BOOKS, mint_supply, q1, can_mint)


def issuing(m: Model) -> tuple[list[BoolRef], Books]:
    room = VAULT_MAX - BOOKS.reserve - BOOKS.surplus
    return [sound(m, BOOKS), within(0, asset, room)], m.issue(BOOKS, asset)


def redeeming_asset(m: Model) -> tuple[list[BoolRef], Books]:
    after = m.redeem_asset(BOOKS, asset)
    return [sound(m, BOOKS), within(0, asset, BOOKS.reserve), after.supply >= 0], after


def redeeming_tokens(m: Model) -> tuple[list[BoolRef], Books]:
    return [sound(m, BOOKS), within(0, tokens, BOOKS.supply)], m.redeem_tokens(BOOKS, tokens)


@theorem("q never rises, whatever the clock does", twins.ClockGoesBack)
def q_never_rises(m: Model) -> Iterator[Claim]:
    for it in SCHEDULES:
        premises, after = [sound_schedule(m, it), within(0, time, MAX_TIME)], m.turn(it, time)
        # The line falls, and the next one starts where it ends.
        on_line, then = m.q(replace(it, now=after.now)), replace(it, now=later)
        grows = m.accrued(it) <= m.accrued(then)
        yield premises, within(it.now, after.now, MAX_TIME)
        yield [*premises, it.now <= later], grows
        yield [*premises, it.now <= later, grows], m.q(then) <= m.q(it)
        yield premises, m.q(after) == on_line
        yield premises, And(sound_schedule(m, after), within(m.q_floor, m.q(it), ONE))


@theorem("the schedule does not depend on when cranks run", twins.RebasesAtEachCrank)
def schedule_ignores_cranks(m: Model) -> Iterator[Claim]:
    for it in SCHEDULES:
        premises = [sound_schedule(m, it), within(0, time, later), later <= MAX_TIME]
        (ended, _), early, late = m.ends(it, time), m.turn(it, time), m.turn(it, later)
        yield [*premises, Not(ended)], same(m.turn(early, later), late)
        yield [*premises, ended], same(early, late)


@theorem("carry does not depend on when cranks run", twins.CarryFromSupply, *FALLING)
def carry_ignores_cranks(m: Model) -> Iterator[Claim]:
    premises, early = settling(m)
    twice = m.settle(early, early.supply, q2, Bool("can_mint_later"))
    once = m.settle(BOOKS, mint_supply, q2, Bool("can_mint_later"))
    total = twice.supply + twice.owed == once.supply + once.owed
    vault = And(twice.reserve == once.reserve, twice.surplus == once.surplus)
    yield [*premises, within(m.q_floor, q2, q1)], And(total, vault)


@theorem("settling keeps S × q ≤ R, and leaves less than one unit over", twins.MintsRoundedUp)
def settling_is_sound(m: Model) -> Iterator[Claim]:
    premises, after = settling(m)
    yield premises, sound(m, after)
    yield premises, (after.supply + after.owed + 1) * after.q > after.reserve * ONE
    yield premises, after.reserve + after.surplus == BOOKS.reserve + BOOKS.surplus


@theorem("issuing keeps S × q ≤ R", twins.MintsRoundedUp)
def issuing_is_sound(m: Model) -> Iterator[Claim]:
    premises, after = issuing(m)
    yield premises, sound(m, after)


@theorem("redeeming asset keeps S × q ≤ R", twins.BurnsRoundedDown)
def redeeming_asset_is_sound(m: Model) -> Iterator[Claim]:
    premises, after = redeeming_asset(m)
    yield premises, sound(m, after)


@theorem("redeeming tokens keeps S × q ≤ R", twins.PaysRoundedUp)
def redeeming_tokens_is_sound(m: Model) -> Iterator[Claim]:
    premises, after = redeeming_tokens(m)
    yield premises, sound(m, after)


@theorem("an issue, then a redemption at once or later, never gains", twins.RoundsForTheHolder)
def round_trips_never_gain(m: Model) -> Iterator[Claim]:
    premises = [within(m.q_floor, q2, q1), q1 <= ONE, within(0, asset, VAULT_MAX)]
    minted = m.tokens_down(q1, asset)
    yield premises, m.asset_down(q2, minted) <= asset
    yield premises, m.tokens_up(q2, asset) >= minted


@theorem("nothing in the books overflows or divides by zero", twins.FloorTooLow)
def books_fit(m: Model) -> Iterator[Claim]:
    for operation in (settling, issuing, redeeming_asset, redeeming_tokens):
        m.fits.clear()
        premises, _ = operation(m)
        yield from ((premises, fits) for fits in list(m.fits))


@theorem("nothing in the schedule overflows, to the year 9999", twins.NoRateCap)
def schedules_fit(m: Model) -> Iterator[Claim]:
    for it in SCHEDULES:
        m.fits.clear()
        m.turn(it, time)
        yield from (
            ([sound_schedule(m, it), within(0, time, MAX_TIME)], fits) for fits in list(m.fits)
        )


@theorem("multiplying by 32-bit words is exact", twins.DropsTheCarry)
def long_product_is_exact(m: Model) -> Iterator[Claim]:
    amount, factor = Ints("amount factor")
    premises = [within(0, amount, 2**64 - 1), within(0, factor, WORD - 1)]
    yield premises, m.long_product(amount, factor) == amount * factor
    yield from ((premises, fits) for fits in list(m.fits))


@theorem("each step of dividing by 32-bit words is exact", twins.DropsTheCarry)
def long_division_is_exact(m: Model) -> Iterator[Claim]:
    """If the words so far are `quotient × divisor + rest`, so they are with one word more."""
    quotient, rest, word, divisor = Ints("quotient rest word divisor")
    premises = [
        quotient >= 0,
        within(0, rest, divisor - 1),
        divisor < WORD,
        within(0, word, WORD - 1),
    ]
    step = m.long_step(rest, word, divisor)
    words = (quotient * divisor + rest) * WORD + word
    yield premises, words == (quotient * WORD + step / divisor) * divisor + step % divisor
    yield from ((premises, fits) for fits in list(m.fits))
