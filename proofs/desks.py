"""What is proved of a desk's trades. `scale` is 10^(18 - d), for cash of d decimals."""

from collections.abc import Iterator
from functools import partial

from z3 import ArithRef, Ints, IntVal

import twins
from model import ONE, Q_FLOOR, Model
from theorems import Claim, theorem, within

q, scale, bid, ask, tokens, more = Ints("q scale bid ask tokens more")
market, floor, ceiling, limit = Ints("market floor ceiling limit")
POSSIBLE = [within(Q_FLOOR, q, ONE), scale > 0, tokens >= 0, more >= 0, bid >= 0, ask >= 0]
HINTS = [q == ONE // 2, scale == 10, *(within(0, it, 20) for it in (bid, ask, market, tokens))]


def buying(m: Model, amount: ArithRef) -> ArithRef:
    return m.cost(m.asset_up(q, amount), ask, scale)


def selling(m: Model, amount: ArithRef) -> ArithRef:
    return m.proceeds(m.asset_down(q, amount), bid, scale)


def gain(amount: ArithRef, cash: ArithRef) -> ArithRef:
    """Exactly what a customer gains at the market's price, who gets tokens and pays cash."""
    return amount * q * market - cash * scale * ONE


@theorem("no round trip at one quote gains", twins.CostsRoundedDown, *HINTS)
def round_trips_never_gain(m: Model) -> Iterator[Claim]:
    """At any price between the bid and the ask, no trade adds to a customer's worth.

    So no sequence of trades ends with as many tokens and more cash.
    """
    quote = [*POSSIBLE, within(bid, market, ask)]
    yield quote, gain(tokens, buying(m, tokens)) <= 0
    yield quote, gain(-tokens, -selling(m, tokens)) <= 0
    yield quote, selling(m, tokens) <= buying(m, tokens)


@theorem("splitting a trade gains nothing", twins.ProceedsRoundedUp, *HINTS)
def splitting_gains_nothing(m: Model) -> Iterator[Claim]:
    """Two parts come to no better an asset than the whole, so no better a value, or cash."""
    up, down = (partial(rounded, q) for rounded in (m.asset_up, m.asset_down))
    yield POSSIBLE, up(tokens) + up(more) >= up(tokens + more)
    yield POSSIBLE, down(tokens) + down(more) <= down(tokens + more)
    one, other, whole = Ints("one other whole")
    parts = [*POSSIBLE, one >= 0, other >= 0, whole >= 0]
    yield [*parts, one + other >= whole], one * ask + other * ask >= whole * ask
    yield [*parts, one + other <= whole], one * bid + other * bid <= whole * bid
    # Cash depends on asset × price alone, so a value is an asset at a price of 1.
    cost, paid = (
        [cash(value, IntVal(1), scale) for value in (one, other, whole)]
        for cash in (m.cost, m.proceeds)
    )
    yield [*parts, one + other >= whole], cost[0] + cost[1] >= cost[2]
    yield [*parts, one + other <= whole], paid[0] + paid[1] <= paid[2]


@theorem("a pricer's thief gains at most (ceiling - floor) x limit", twins.BuysRoundedDown, *HINTS)
def a_thief_is_bounded(m: Model) -> Iterator[Claim]:
    """A trade gains at most the asset that it counts, times the market's distance from its bound.

    The asset of each side adds up to no more than the limit.
    """
    known = [*POSSIBLE, within(0, floor, market), market <= ceiling, ask >= floor, bid <= ceiling]
    bought, sold = m.asset_up(q, tokens), m.asset_down(q, tokens)
    yield known, gain(tokens, buying(m, tokens)) <= bought * (market - floor) * ONE
    yield known, gain(-tokens, -selling(m, tokens)) <= sold * (ceiling - market) * ONE
    bought, sold = Ints("bought sold")
    day = [*known, within(0, bought, limit), within(0, sold, limit)]
    yield day, bought * (market - floor) + sold * (ceiling - market) <= limit * (ceiling - floor)
