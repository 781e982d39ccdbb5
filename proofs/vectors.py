"""Holds the translator and the model to the vectors, which `frs-math` wrote on the host."""

import json
from collections.abc import Callable
from pathlib import Path

from engine.symbolic import Int, check
from model import Books, Change, Epoch, Interval, Price, Schedule, Vault

Vector = dict[str, int]
Figures = dict[str, Int]
# Calls a function by its name, and gives the words of its result.
Call = Callable[..., list[Int]]


def schedule(call: Call, v: Vector) -> Figures:
    (interval,) = (it for it in Interval if it.seconds == v["interval"])
    change = Change(v["checkpoint"], v["nextRate"]) if v["checkpoint"] else None
    epoch = Epoch(v["start"], v["base"], v["rate"])
    before = Schedule(interval, v["yearly"] == 1, v["start"], epoch, change)
    _, _, now, start, base, rate, *_ = call("at", before, v["time"])
    (q,) = call("epoch_q", Epoch(start, base, rate), interval, now)
    return {"epochStart": start, "epochBase": base, "epochRate": rate, "q": q}


def conversion(call: Call, v: Vector) -> Figures:
    return {
        "assetDown": call("asset_down", v["q"], v["tokens"])[0],
        "assetUp": call("asset_up", v["q"], v["tokens"])[0],
        "tokensDown": call("tokens_down", v["q"], v["asset"])[0],
        "tokensUp": call("tokens_up", v["q"], v["asset"])[0],
    }


def books_after(call: Call, *arguments: object) -> Books:
    return Books(*call(*arguments)[-len(Books._fields) :])


def settlement(call: Call, v: Vector) -> Figures:
    before = Books(v["settledQ"], v["reserve"], 0, v["supply"], v["carryOwed"])
    after = books_after(call, "settle", before, v["mintSupply"], v["q"], False)
    return {"newReserve": after.reserve, "newSurplus": after.surplus, "newCarryOwed": after.owed}


def trade(call: Call, v: Vector) -> Figures:
    books = books_after(call, "issue", Books(v["q"], v["reserve"], 0, v["supply"], 0), v["issue"])
    books = books_after(call, "redeem_asset", books, v["redeemAsset"])
    books = books_after(call, "redeem_tokens", books, v["redeemTokens"])
    return {"newReserve": books.reserve, "newSupply": books.supply}


def share(call: Call, v: Vector) -> Figures:
    vault = Vault(*call("vault", v["share"], v["balance"], v["supply"], v["claims"]))
    (due,) = call("withdrawal", v["share"], v["baskets"])
    return {
        "owed": vault.owed,
        "deposit": call("deposit", v["share"], v["baskets"])[0],
        "withdrawal": due,
        "payout": call("payout", vault, due)[0],
    }


def deal(call: Call, v: Vector) -> Figures:
    price = Price(v["price"], v["decimals"])
    return {
        "cost": call("buy", price, v["q"], v["tokens"])[-1],
        "proceeds": call("sell", price, v["q"], v["tokens"])[-1],
        "tokensCosting": call("tokens_costing", price, v["q"], v["cash"])[0],
        "tokensPaying": call("tokens_paying", price, v["q"], v["cash"])[0],
    }


KINDS: dict[str, Callable[[Call, Vector], Figures]] = {
    "schedules": schedule,
    "conversions": conversion,
    "settlements": settlement,
    "trades": trade,
    "shares": share,
    "deals": deal,
}


def compare(call: Call) -> int:
    """The number of vectors, if `call` gives every figure of each."""

    def accepted(name: str, *arguments: object) -> list[Int]:
        error, *result = call(name, *arguments)
        check(error == 0, f"{name} refuses {arguments}")
        return result

    lists = json.loads((Path(__file__).parent.parent / "tests/vectors.json").read_text())
    for kind, vectors in lists.items():
        for number, texts in enumerate(vectors):
            vector = {name: int(text) for name, text in texts.items()}
            for name, figure in KINDS[kind](accepted, vector).items():
                check(figure == vector[name], f"{kind}[{number}].{name} comes to {figure}")
    return sum(map(len, lists.values()))
