"""Asks Z3 whether integers exist that satisfy some facts about polynomials."""

from collections.abc import Iterable
from functools import cache

import z3

from engine.polynomial import Polynomial, names, times

# low ≤ polynomial ≤ high, where None is no limit.
Fact = tuple[Polynomial, int | None, int | None]
Product = tuple[Polynomial, Polynomial]

# Effort is counted in Z3's own steps, so that a verdict is the same on a slow machine.
GLANCE = 30_000
EFFORT = 300_000
SEEDS = 50


def number(value: int) -> str:
    return str(value) if value >= 0 else f"(- {-value})"


@cache
def term(a: Polynomial) -> str:
    """Each monomial stands as an unknown of its own, so the term is linear."""
    parts = (f"(* {number(c)} |{' '.join(m)}|)" if m else number(c) for m, c in a)
    return f"(+ 0 {' '.join(parts)})"


def script(facts: Iterable[Fact], products: Iterable[Product] | None) -> str:
    """Without `products`, Z3 is not told how a monomial follows from its unknowns."""
    claims, used = set(), set()
    for a, low, high in facts:
        claims |= {f"(<= {number(low)} {term(a)})"} if low is not None else set()
        claims |= {f"(<= {term(a)} {number(high)})"} if high is not None else set()
        used |= {monomial for monomial, _ in a if monomial}
    for a, b in products or ():
        claims.add(f"(= (* {term(a)} {term(b)}) {term(times(a, b))})")
        used |= {monomial for monomial, _ in (*a, *b, *times(a, b)) if monomial}
    if products is not None:
        for monomial in [it for it in used if len(it) > 1]:
            factors = " ".join(f"|{name}|" for name in monomial)
            claims.add(f"(= |{' '.join(monomial)}| (* {factors}))")
            used |= {(name,) for name in monomial}
    declared = (f"(declare-const |{' '.join(monomial)}| Int)" for monomial in sorted(used))
    return "".join([*declared, *(f"(assert {claim})" for claim in sorted(claims))])


def solver(text: str, effort: int, seed: int = 0) -> z3.Solver:
    it = z3.SimpleSolver()
    it.set(rlimit=effort, random_seed=seed)
    it.from_string(text)
    return it


@cache
def refuted(facts: frozenset[Fact]) -> bool:
    """Whether a short search shows that the facts cannot all hold."""
    return bool(solver(script(facts, None), GLANCE).check() == z3.unsat)


class Undecided(Exception):
    """Z3 found neither a proof nor a counterexample."""


def example(facts: frozenset[Fact], products: frozenset[Product]) -> dict[str, int] | None:
    """Values that satisfy the facts, or None if there are none.

    Z3 can stall on products, so a search that does is begun afresh.
    """
    texts = script(facts, products), script(facts, ())
    for seed in range(SEEDS):
        it = solver(texts[seed % 2], EFFORT, seed)
        verdict = it.check()
        if verdict == z3.unsat:
            return None
        if verdict == z3.sat:
            wanted = {name for a, _, _ in facts for name in names(a)}
            return {name: it.model().eval(z3.Int(name), True).as_long() for name in wanted}
    raise Undecided
