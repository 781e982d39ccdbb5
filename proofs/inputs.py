"""Any value of each of the model's types, sound or not."""

from engine.symbolic import Int, choice, each, number
from model import (
    SLOTS,
    Books,
    Change,
    Count,
    Epoch,
    Interval,
    Policy,
    Price,
    Schedule,
    Vault,
    Window,
)


def fields(name: str, names: tuple[str, ...]) -> list[Int]:
    return [number(f"{name}.{field}") for field in names]


def flag(name: str) -> bool:
    return choice(name, (False, True))


def wide(name: str) -> Int:
    return number(name, 2**128 - 1)


def interval(name: str = "interval") -> Interval:
    return choice(name, list(Interval))


def books(name: str = "books") -> Books:
    return Books(*fields(name, Books._fields))


def epoch(name: str = "epoch") -> Epoch:
    return Epoch(*fields(name, Epoch._fields))


def schedule(name: str = "schedule") -> Schedule:
    change = Change(*fields("change", Change._fields)) if flag("has_change") else None
    return Schedule(interval(), flag("yearly"), number(f"{name}.now"), epoch(), change)


def policy(name: str = "policy") -> Policy:
    return Policy(*fields(name, Policy._fields))


def count(name: str = "count") -> Count:
    amount, counted_at = fields(name, ("amount", "counted_at"))
    return Count(amount, counted_at, wide(f"{name}.cleared"))


def window(name: str = "window") -> Window:
    return Window(number(f"{name}.hour"), tuple(number(f"issued.{it}") for it in range(SLOTS)))


def vault(name: str = "vault") -> Vault:
    return Vault(*fields(name, Vault._fields))


def price(name: str = "price") -> Price:
    decimals = number(f"{name}.decimals", 255)
    return Price(number(f"{name}.price"), each(decimals, 0, 9) if decimals <= 9 else decimals)
