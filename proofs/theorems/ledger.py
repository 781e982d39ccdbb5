"""What is proved of sound books, beyond their staying sound."""

import inputs
from engine.symbolic import Int, assume, check, number
from model import ONE, VAULT_MAX, Books, Model
from theorems import twins
from theorems.invariant import sound_books
from theorems.registry import theorem


def any_books(m: Model) -> Books:
    it = inputs.books()
    assume(sound_books(m, it))
    return it


def any_q(m: Model, name: str) -> Int:
    return number(name, ONE, m.q_floor)


@theorem("settling keeps the vault whole, and leaves less than one unit over", twins.MintsTooFew)
def settling_is_exact(m: Model) -> None:
    it = any_books(m)
    _, after = m.settle(it, number("minted"), any_q(m, "q"), inputs.flag("can_mint"))
    check(after.reserve + after.surplus == it.reserve + it.surplus)
    check((after.supply + after.owed + 1) * after.q > after.reserve * ONE)


@theorem("carry does not depend on when cranks run", twins.CarryFromSupply)
def carry_ignores_cranks(m: Model) -> None:
    it, minted, q, can_mint = any_books(m), number("minted"), any_q(m, "q"), inputs.flag("can_mint")
    _, early = m.settle(it, minted, any_q(m, "early_q"), inputs.flag("can_mint_early"))
    _, twice = m.settle(early, early.supply, q, can_mint)
    _, once = m.settle(it, minted, q, can_mint)
    check(twice.supply + twice.owed == once.supply + once.owed)
    check((twice.reserve, twice.surplus) == (once.reserve, once.surplus))


@theorem("an issue, then a redemption at once or later, never gains", twins.RoundsForTheHolder)
def round_trips_never_gain(m: Model) -> None:
    q, later_q, asset = any_q(m, "q"), any_q(m, "later_q"), number("asset", VAULT_MAX)
    assume(later_q <= q)
    minted = m.tokens_down(q, asset)
    check(m.asset_down(later_q, minted) <= asset)
    check(m.tokens_up(later_q, asset) >= minted)
