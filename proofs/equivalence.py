"""Each function of the compiled `frs-math` gives what the model gives, for every input."""

from collections.abc import Callable
from inspect import signature

import inputs
from compiled import Compiled, expected
from engine.symbolic import Failure, Int, assume, number
from model import (
    MAX_TIME,
    Books,
    Count,
    Epoch,
    Interval,
    Model,
    Policy,
    Price,
    Schedule,
    Vault,
    Window,
)

# The name of each in the model and the harness, and in the crate.
FUNCTIONS = {
    "asset_down": "Q::asset_down",
    "asset_up": "Q::asset_up",
    "tokens_down": "Q::tokens_down",
    "tokens_up": "Q::tokens_up",
    "adopt": "Ledger::adopt",
    "outstanding": "Ledger::outstanding",
    "in_vault": "Ledger::vault",
    "settle": "Ledger::settle",
    "issue": "Ledger::issue",
    "redeem_asset": "Ledger::redeem_asset",
    "redeem_tokens": "Ledger::redeem_tokens",
    "release": "Ledger::release",
    "check_books": "Ledger::check",
    "epoch_q": "Epoch::q",
    "new_schedule": "Schedule::new",
    "next_epoch": "Schedule::next_epoch",
    "at": "Schedule::at",
    "q": "Schedule::q",
    "announce": "Schedule::announce",
    "cancel": "Schedule::cancel",
    "check_policy": "Policy::check",
    "removed": "Removals::plus",
    "cover": "Count::cover",
    "uncovered": "Count::shortfall",
    "is_fresh": "Count::is_fresh",
    "used": "IssueWindow::used",
    "record": "IssueWindow::record",
    "deposit": "Share::deposit",
    "withdrawal": "Share::withdrawal",
    "basket_asset": "Share::asset",
    "vault": "Share::vault",
    "shortfall": "Vault::shortfall",
    "payout": "Vault::payout",
    "is_as_sound_as": "Vault::is_as_sound_as",
    "buy": "CashPrice::buy",
    "sell": "CashPrice::sell",
    "tokens_costing": "CashPrice::tokens_costing",
    "tokens_paying": "CashPrice::tokens_paying",
}

INPUTS: dict[object, Callable[[str], object]] = {
    bool: inputs.flag,
    Books: inputs.books,
    Count: inputs.count,
    Epoch: inputs.epoch,
    Interval: inputs.interval,
    Policy: inputs.policy,
    Price: inputs.price,
    Schedule: inputs.schedule,
    Vault: inputs.vault,
    Window: inputs.window,
}


def arguments(function: str) -> list[object]:
    """Any value of each parameter that the model's method has."""
    parameters = signature(getattr(Model(), function)).parameters.values()
    return [any_value(it.name, it.annotation) for it in parameters]


def any_value(name: str, kind: object) -> object:
    if kind == Int:
        return inputs.wide(name) if name == "removals" else number(name)
    return INPUTS[kind]("self" if name == "it" else name)


class TimesAlone(Model):
    """When epochs end does not depend on `q`."""

    def epoch_q(self, it: Epoch, interval: Interval, time: Int) -> Int:
        return 0


def at_most_one_epoch_ends(it: Schedule, time: Int) -> bool:
    """`Schedule::at` loops once for each, and a proof must follow every turn of a loop."""
    return time > MAX_TIME or not TimesAlone().ending(TimesAlone().turn(it, time), time)


def equals_the_model(code: Compiled, function: str) -> None:
    given = arguments(function)
    match function, given:
        case "at", [Schedule() as schedule, time] if isinstance(time, Int):
            assume(at_most_one_epoch_ends(schedule, time))
    found, wanted = code.call(function, *given), expected(function, *given)
    if found != wanted:
        plain = all(isinstance(word, int) for word in found + wanted)
        raise Failure(f"the code gives {found}, and the model {wanted}" if plain else "they differ")
