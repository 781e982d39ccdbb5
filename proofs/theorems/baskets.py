"""What is proved of one component of a basket. Components do not affect each other's amounts."""

from collections.abc import Callable
from typing import NamedTuple

import inputs
from engine.symbolic import Int, assume, check, choice, number
from model import ONE, Model, Vault
from theorems import twins
from theorems.registry import lemma, theorem


class Component(NamedTuple):
    share: Int
    balance: Int
    # Of the basket.
    supply: Int
    claims: Int


def any_component() -> Component:
    return Component(*inputs.fields("component", Component._fields))


def covered(it: Component) -> bool:
    """Exactly, with no rounding."""
    return it.balance * ONE >= it.supply * it.share + it.claims * ONE


def mint(m: Model, it: Component, baskets: Int) -> Component:
    paid = m.deposit(it.share, baskets)
    return it._replace(balance=it.balance + paid, supply=it.supply + baskets)


def burn(_: Model, it: Component, baskets: Int) -> Component:
    assume(baskets <= it.supply)
    return it._replace(supply=it.supply - baskets)


def redeem(m: Model, it: Component, baskets: Int) -> Component:
    paid = m.payout(m.vault(*it), m.withdrawal(it.share, baskets))
    return burn(m, it, baskets)._replace(balance=it.balance - paid)


def defer(m: Model, it: Component, baskets: Int) -> Component:
    return burn(m, it, baskets)._replace(claims=it.claims + m.withdrawal(it.share, baskets))


def claim(m: Model, it: Component, due: Int) -> Component:
    assume(due <= it.claims)
    return it._replace(balance=it.balance - m.payout(m.vault(*it), due), claims=it.claims - due)


def give(_: Model, it: Component, tokens: Int) -> Component:
    return it._replace(balance=it.balance + tokens)


def any_step(m: Model, it: Component, *steps: Callable[..., Component]) -> Component:
    return choice("step", steps)(m, it, number("amount"))


@theorem("a basket's vault always covers the supply and the claims", twins.DepositsRoundedDown)
def vaults_cover(m: Model) -> None:
    it = any_component()
    check(covered(it) == (m.shortfall(m.vault(*it)) == 0))
    assume(covered(it))
    check(covered(any_step(m, it, mint, burn, redeem, defer, claim, give)))


@theorem("no sequence of minting and redeeming a basket gains", twins.WithdrawsRoundedUp)
def baskets_never_gain(m: Model) -> None:
    """A holder's worth is its tokens, its claim and the recipe of its baskets. No step adds to it.

    The vault may be short. What it loses the holder gets, and only that holder's baskets and claim
    change.
    """
    it = any_component()
    after = any_step(m, it, mint, redeem, defer, claim)
    tokens = it.balance - after.balance + after.claims - it.claims
    check(tokens * ONE + (after.supply - it.supply) * it.share <= 0)


@theorem("leaving a basket lowers its vault's debt by all that was due", twins.WithdrawsRoundedUp)
def leaving_lowers_the_debt(m: Model) -> None:
    it, baskets = any_component(), number("baskets")
    owed = m.vault(*it).owed
    check(m.vault(*burn(m, it, baskets)).owed <= owed - m.withdrawal(it.share, baskets))
    check(m.vault(*defer(m, it, baskets)).owed <= owed)


@theorem("the first out of a short vault leaves it covering no less", twins.PaysTheFirstInFull)
def the_first_takes_its_part(m: Model) -> None:
    it, due, still_owed = inputs.vault(), number("due"), number("still_owed")
    assume(it.balance < it.owed and still_owed <= it.owed - due)
    check(m.is_as_sound_as(Vault(it.balance - m.payout(it, due), still_owed), it))


@theorem("so the next gets no less than if it were first", twins.PaysTheFirstInFull)
def being_first_gains_nothing(m: Model) -> None:
    before, after, due = inputs.vault("before"), inputs.vault("after"), number("due")
    assume(before.balance < before.owed and due <= after.owed and m.is_as_sound_as(after, before))
    as_first = m.payout(before, due)
    lemma(m, lambda: as_first <= due and as_first * after.owed <= due * after.balance)
    check(m.payout(after, due) >= as_first)
