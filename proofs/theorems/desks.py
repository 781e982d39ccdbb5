"""What is proved of a desk's trades. `scale` is 10^(18 - d), for cash of d decimals."""

from engine.symbolic import Int, assume, check, choice, each, number
from model import ONE, Deal, Model, Price
from theorems import twins
from theorems.ledger import any_q
from theorems.registry import theorem


def any_decimals() -> int:
    return each(number("decimals", 9), 0, 9)


def gain(m: Model, deal: Deal, q: Int, market: Price) -> Int:
    """Exactly what a buyer gains at the market's price. A seller gains the opposite."""
    return deal.tokens * q * market.price - deal.cash * m.scale(market) * ONE


@theorem("no round trip at one quote gains", twins.CostsRoundedDown)
def round_trips_never_gain(m: Model) -> None:
    """At any price between the bid and the ask, no trade adds to a customer's worth.

    So no sequence of trades ends with as many tokens and more cash.
    """
    q, tokens, decimals = any_q(m, "q"), number("tokens"), any_decimals()
    quote, market = Price(number("quote"), decimals), Price(number("market"), decimals)
    trade, side = choice("side", ((m.buy, 1), (m.sell, -1)))
    assume((quote.price - market.price) * side >= 0)
    check(gain(m, trade(quote, q, tokens), q, market) * side <= 0)


@theorem("splitting a trade gains nothing", twins.ProceedsRoundedUp)
def splitting_gains_nothing(m: Model) -> None:
    q, price = any_q(m, "q"), Price(number("price"), any_decimals())
    tokens, more = number("tokens"), number("more")
    trade, side = choice("side", ((m.buy, 1), (m.sell, -1)))
    one, other, whole = (trade(price, q, amount) for amount in (tokens, more, tokens + more))
    check((one.asset + other.asset - whole.asset) * side >= 0)
    check((one.cash + other.cash - whole.cash) * side >= 0)


@theorem("a pricer's thief gains at most (ceiling - floor) × limit", twins.BuysRoundedDown)
def a_thief_is_bounded(m: Model) -> None:
    """A trade gains at most the asset that it counts, times the market's distance from its bound.

    The asset of each side adds up to no more than the limit.
    """
    q, tokens, decimals = any_q(m, "q"), number("tokens"), any_decimals()
    quote, market = Price(number("quote"), decimals), Price(number("market"), decimals)
    floor, ceiling = number("floor"), number("ceiling")
    assume(floor <= market.price <= ceiling)
    match choice("part", ("buying", "selling", "a day")):
        case "buying" if quote.price >= floor:
            deal = m.buy(quote, q, tokens)
            check(gain(m, deal, q, market) <= deal.asset * (market.price - floor) * ONE)
        case "selling" if quote.price <= ceiling:
            deal = m.sell(quote, q, tokens)
            check(-gain(m, deal, q, market) <= deal.asset * (ceiling - market.price) * ONE)
        case "a day":
            bought, sold, limit = number("bought"), number("sold"), number("limit")
            assume(bought <= limit and sold <= limit)
            taken = bought * (market.price - floor) + sold * (ceiling - market.price)
            check(taken <= limit * (ceiling - floor))
