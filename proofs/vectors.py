"""Ties the model to the code: its terms, on the shared vectors, give what `frs-math` gave."""

import json
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from z3 import ArithRef, BoolVal, IntVal, is_true, simplify

from model import ONE, WORD, Books, Model, Schedule, Vault

Vector = dict[str, ArithRef]


def schedule(m: Model, v: Vector) -> Vector:
    terms = (v[name] for name in ("start", "start", "base", "rate", "checkpoint", "nextRate"))
    it = Schedule(v["interval"].as_long(), v["yearly"] == 1, *terms)
    while is_true(simplify(it.now < v["time"])):
        turned = vars(m.turn(it, v["time"])).items()
        it = replace(it, **{name: simplify(term) for name, term in turned if name != "interval"})
    return {"epochStart": it.start, "epochBase": it.base, "epochRate": it.rate, "q": m.q(it)}


def long_division(m: Model, dividend: ArithRef, divisor: ArithRef) -> ArithRef:
    step = dividend / WORD**2
    quotient = step / divisor
    for word in (dividend / WORD % WORD, dividend % WORD):
        step = m.long_step(step % divisor, word, divisor)
        quotient = quotient * WORD + step / divisor
    return quotient


def conversion(m: Model, v: Vector) -> Vector:
    return {
        "assetDown": m.asset_down(v["q"], v["tokens"]),
        "assetUp": m.asset_up(v["q"], v["tokens"]),
        "tokensDown": m.tokens_down(v["q"], v["asset"]),
        "tokensUp": m.tokens_up(v["q"], v["asset"]),
    }


def long_conversion(m: Model, v: Vector) -> Vector:
    return {"tokensDown": long_division(m, m.long_product(v["asset"], IntVal(ONE)), v["q"])}


def settlement(m: Model, v: Vector) -> Vector:
    before = Books(v["settledQ"], v["reserve"], IntVal(0), v["supply"], v["carryOwed"])
    after = m.settle(before, v["mintSupply"], v["q"], BoolVal(False))
    return {"newReserve": after.reserve, "newSurplus": after.surplus, "newCarryOwed": after.owed}


def trade(m: Model, v: Vector) -> Vector:
    books = Books(v["q"], v["reserve"], IntVal(0), v["supply"], IntVal(0))
    issued = m.issue(books, v["issue"])
    by_asset = m.redeem_asset(issued, v["redeemAsset"])
    after = m.redeem_tokens(by_asset, v["redeemTokens"])
    return {"newReserve": after.reserve, "newSupply": after.supply}


def share(m: Model, v: Vector) -> Vector:
    it, baskets = Vault(v["share"], v["balance"], v["supply"], v["claims"]), v["baskets"]
    return {
        "owed": m.owed(it),
        "deposit": m.mint(it, baskets).balance - it.balance,
        "withdrawal": m.defer(it, baskets).claims - it.claims,
        "payout": it.balance - m.redeem(it, baskets).balance,
    }


def deal(m: Model, v: Vector) -> Vector:
    scale = IntVal(10 ** (18 - v["decimals"].as_long()))
    return {
        "cost": m.cost(m.asset_up(v["q"], v["tokens"]), v["price"], scale),
        "proceeds": m.proceeds(m.asset_down(v["q"], v["tokens"]), v["price"], scale),
    }


CHECKS: list[tuple[str, Callable[[Model, Vector], Vector]]] = [
    ("schedules", schedule),
    ("conversions", conversion),
    ("conversions", long_conversion),
    ("settlements", settlement),
    ("trades", trade),
    ("shares", share),
    ("deals", deal),
]


def compare(path: Path) -> tuple[int, list[str]]:
    """The number of vectors, and a line for each figure that differs."""
    lists = json.loads(path.read_text())
    differences = []
    for kind, check in CHECKS:
        for number, texts in enumerate(lists[kind]):
            vector = {name: IntVal(text) for name, text in texts.items()}
            for name, term in check(Model(), vector).items():
                if str(simplify(term)) != texts[name]:
                    differences.append(f"{kind}[{number}].{name} is {simplify(term)} in the model")
    return sum(map(len, lists.values())), differences
