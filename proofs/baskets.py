"""What is proved of one component of a basket. Components do not affect each other's amounts."""

from collections.abc import Iterator
from dataclasses import replace

from z3 import And, BoolRef, Ints

import twins
from model import ONE, Model, Vault
from theorems import Claim, theorem, within

VAULT = Vault(*Ints("share balance supply claims"))
baskets, due, balance, owed, paid, less = Ints("baskets due balance owed paid less")
POSSIBLE = [VAULT.share > 0, VAULT.balance >= 0, VAULT.supply >= 0, VAULT.claims >= 0]


def covered(it: Vault) -> BoolRef:
    """Exactly, with no rounding."""
    return it.balance * ONE >= it.supply * it.share + it.claims * ONE


def exits(m: Model) -> Iterator[tuple[BoolRef, Vault]]:
    """Each way out of a basket: what the program requires, and the vault afterwards."""
    yield within(0, baskets, VAULT.supply), m.redeem(VAULT, baskets)
    yield within(0, baskets, VAULT.supply), m.defer(VAULT, baskets)
    yield within(0, due, VAULT.claims), m.claim(VAULT, due)


@theorem("a basket's vault always covers the supply and the claims", twins.DepositsRoundedDown)
def vaults_cover(m: Model) -> Iterator[Claim]:
    yield POSSIBLE, covered(VAULT) == (VAULT.balance >= m.owed(VAULT))
    others = [
        (baskets >= 0, m.mint(VAULT, baskets)),
        (within(0, baskets, VAULT.supply), replace(VAULT, supply=VAULT.supply - baskets)),
        (due >= 0, replace(VAULT, balance=VAULT.balance + due)),
    ]
    for allowed, after in (*others, *exits(m)):
        yield [*POSSIBLE, covered(VAULT), allowed], covered(after)


@theorem("no sequence of minting and redeeming a basket gains", twins.WithdrawsRoundedUp)
def baskets_never_gain(m: Model) -> Iterator[Claim]:
    """A holder's worth is its tokens, its claim and the recipe of its baskets. No step adds to it.

    The vault may be short. What it loses the holder gets, and only that holder's baskets and claim
    change.
    """
    yield [within(0, balance, owed), due >= 0], m.payout(balance, owed, due) <= due
    for allowed, after in ((baskets >= 0, m.mint(VAULT, baskets)), *exits(m)):
        tokens = VAULT.balance - after.balance + after.claims - VAULT.claims
        gain = tokens * ONE + (after.supply - VAULT.supply) * VAULT.share
        yield [*POSSIBLE, allowed], gain <= 0


@theorem("being first out of a short vault gains nothing", twins.PaysTheFirstInFull)
def being_first_gains_nothing(m: Model) -> Iterator[Claim]:
    short = [within(0, balance, owed - 1), within(0, due, owed)]
    # The first gets no more than its part, and what the vault owes falls by all that was due.
    yield short, within(0, m.payout(balance, owed, due) * owed, due * balance)
    taken = m.withdrawal(VAULT.share, baskets)
    leaving = [*POSSIBLE, within(0, baskets, VAULT.supply)]
    yield leaving, m.owed(m.redeem(VAULT, baskets)) <= m.owed(VAULT) - taken
    yield leaving, m.owed(m.defer(VAULT, baskets)) <= m.owed(VAULT)
    # So the part that the vault covers does not fall.
    first = And(within(0, paid * owed, due * balance), within(0, less, owed - due))
    yield [*short, first], (balance - paid) * owed >= balance * less
    # And from a vault that covers no smaller a part, the next gets no less than if it were first.
    (left,) = Ints("left")
    later = [left * owed >= balance * less, left >= 0, within(1, due, less)]
    as_first = within(0, paid * owed, due * balance)
    yield [*short, *later, as_first], And(paid <= due, paid * less <= due * left)
    yield [*later, paid <= due, paid * less <= due * left], m.payout(left, less, due) >= paid
