"""The induction: `sound` is true of a new token, and every operation keeps it and cannot overflow.

An instruction moves the schedule on by turns, settles, and then does at most one thing more. Here
the operations may come in any order, so this covers every history that the program can have.
"""

from collections.abc import Callable

import inputs
from engine.symbolic import Failure, assume, check, choice, number
from model import Error, Model, Refused
from theorems import twins
from theorems.invariant import Token, sound
from theorems.registry import theorem
from theorems.schedule import turned


def create(m: Model) -> Token:
    policy, rate, supply = inputs.policy(), number("rate"), number("supply")
    m.check_policy(policy, rate)
    schedule = m.new_schedule(inputs.interval(), inputs.flag("yearly"), rate, number("now"))
    return Token(policy, schedule, m.adopt(supply), supply)


def turn(m: Model, it: Token) -> Token:
    return it._replace(schedule=turned(m, it.schedule))


def announce(m: Model, it: Token) -> Token:
    _, schedule = m.announce(it.schedule, it.policy, number("rate"), number("effective_at"))
    return it._replace(schedule=schedule)


def cancel(m: Model, it: Token) -> Token:
    return it._replace(schedule=m.cancel(it.schedule)[1])


def burn(_: Model, it: Token) -> Token:
    tokens = number("tokens")
    assume(tokens <= it.minted)
    return it._replace(minted=it.minted - tokens)


def settle(m: Model, it: Token) -> Token:
    done, books = m.settle(it.books, it.minted, m.q(it.schedule), inputs.flag("can_mint"))
    m.check_books(books, it.minted + done.minted)
    return it._replace(books=books, minted=it.minted + done.minted)


def issue(m: Model, it: Token) -> Token:
    tokens, books = m.issue(it.books, number("asset"))
    return it._replace(books=books, minted=it.minted + tokens)


def redeem_asset(m: Model, it: Token) -> Token:
    tokens, books = m.redeem_asset(it.books, number("asset"))
    # Token-2022 burns no more than there are.
    assume(tokens <= it.minted)
    return it._replace(books=books, minted=it.minted - tokens)


def redeem_tokens(m: Model, it: Token) -> Token:
    tokens = number("tokens")
    assume(tokens <= it.minted)
    return it._replace(books=m.redeem_tokens(it.books, tokens)[1], minted=it.minted - tokens)


def release(m: Model, it: Token) -> Token:
    return it._replace(books=m.release(it.books, number("asset"))[1])


Operation = Callable[[Model, Token], Token]
OPERATIONS: list[tuple[Operation, type[Model]]] = [
    (turn, twins.ClockGoesBack),
    (announce, twins.GivesNoNotice),
    (settle, twins.MintsRoundedUp),
    (issue, twins.MintsRoundedUp),
    (redeem_asset, twins.BurnsRoundedDown),
    (redeem_tokens, twins.PaysRoundedUp),
]


def ends_sound(m: Model, step: Callable[[], Token]) -> None:
    try:
        after = step()
        check(sound(m, after), "the invariant breaks")
        # The program checks its books at the end of each instruction.
        m.check_books(after.books, after.books.supply)
    except Refused as refusal:
        # Turning and settling have no other errors, so nothing can jam a sound token.
        if refusal.error in (Error.BrokenInvariant, Error.Overflow):
            raise Failure(f"it is refused: {refusal.error.name}") from None
        raise


def keeps_the_invariant(m: Model, operation: Operation) -> None:
    before = Token(inputs.policy(), inputs.schedule(), inputs.books(), number("minted"))
    assume(sound(m, before))
    ends_sound(m, lambda: operation(m, before))


@theorem("a new token is sound", twins.NoRateCheck)
def creation(m: Model) -> None:
    ends_sound(m, lambda: create(m))


def register(operation: Operation, twin: type[Model]) -> None:
    name = f"`{operation.__name__}` keeps a token sound"
    theorem(name, twin)(lambda m: keeps_the_invariant(m, operation))


for pair in OPERATIONS:
    register(*pair)


@theorem("`cancel`, `release` and a direct burn keep a token sound", twins.ReleasesTheReserve)
def the_others(m: Model) -> None:
    keeps_the_invariant(m, choice("operation", (cancel, release, burn)))
