"""Integers that stand for every value at once.

A claim is a plain function that takes its inputs from `number`, and ends in `check`. It is run once
for each way that its comparisons can come out. A comparison is left unexplored only where Z3 shows
that it cannot come out that way, so a claim that never fails holds for every input.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from math import gcd, prod
from typing import TypeVar

from engine import solver
from engine.polynomial import (
    Polynomial,
    constant,
    content,
    linear,
    names,
    plus,
    shrunk,
    split,
    times,
    unknown,
)
from engine.solver import Fact, Product

T = TypeVar("T")


class Failure(Exception):
    """The claim does not hold on this path."""


class Refuted(Failure):
    """The claim fails at an input that was found, and then tried as plain numbers."""


class Excluded(Exception):
    """The claim's premises leave this path out."""


# Each quotient is an unknown. The same dividend and divisor always give the same one.
QUOTIENTS: dict[str, tuple[Polynomial, Polynomial]] = {}
NAMES: dict[tuple[Polynomial, Polynomial], str] = {}
COMMON: dict[tuple[Polynomial, Polynomial], str] = {}


@dataclass
class Path:
    """One run of a claim: the turns that it must take first, and what it has learned."""

    turns: list[bool] = field(default_factory=list)
    taken: int = 0
    inputs: dict[str, Int] = field(default_factory=dict)
    # For a run on plain numbers: the value of an input, from its name and its limits.
    given: Callable[[str, int, int], int] | None = None
    bounds: dict[Polynomial, tuple[int | None, int | None]] = field(default_factory=dict)
    products: set[Product] = field(default_factory=set)

    def described(self) -> str:
        return ", ".join(f"{name} = {value}" for name, value in self.inputs.items())

    def facts(self) -> frozenset[Fact]:
        return frozenset((a, *bounds) for a, bounds in self.bounds.items())

    def with_fact(self, a: Polynomial) -> Fact:
        """The bounds on the unknown part of `a`, were it also known that a ≥ 0."""
        part, factor, offset = linear(a)
        low, high = self.bounds.get(part, (None, None))
        limit = offset // abs(factor)
        if factor > 0:
            return part, -limit if low is None else max(low, -limit), high
        return part, low, limit if high is None else min(high, limit)

    def learn(self, a: Int) -> None:
        """Records that a ≥ 0."""
        if isinstance(a, Symbol):
            part, low, high = self.with_fact(a.value)
            self.bounds[part] = low, high

    def implies(self, a: Int) -> bool:
        """Whether a ≥ 0 plainly follows from what is known."""
        opposite = -1 - a
        if isinstance(opposite, int):
            return opposite < 0
        part, low, high = fact = self.with_fact(opposite.value)
        if low is not None and high is not None and low > high:
            return True
        if (low, high) == self.bounds.get(part):
            return False
        # Z3 is quick and steady if each monomial is an unknown of its own. What it then misses
        # about a quotient, it sees once the question is multiplied by the positive divisor.
        divisors = {QUOTIENTS[name][1] for name in names(part) & QUOTIENTS.keys()}
        scaled = {(times(opposite.value, it), 0, None) for it in divisors if names(it)}
        return solver.refuted(self.facts() | {fact} | scaled)

    def multiplies(self, a: Symbol, b: Symbol) -> None:
        """Records a product, and its size if both factors plainly fit in a word or two."""
        self.products.add((a.value, b.value))
        sizes = [
            next((size for size in (2**32 - 1, 2**64 - 1) if self.implies(size - it)), 0)
            for it in (a, b)
        ]
        if all(sizes) and self.implies(a) and self.implies(b):
            self.learn(Symbol(times(a.value, b.value)))
            self.learn(prod(sizes) - Symbol(times(a.value, b.value)))

    def decide(self, a: Int) -> bool:
        """Whether a ≥ 0. If it can go either way, the other way is left for a later run."""
        if self.implies(a):
            outcome = True
        elif self.implies(-1 - a):
            outcome = False
        else:
            if self.taken == len(self.turns):
                self.turns.append(True)
            outcome = self.turns[self.taken]
            self.taken += 1
        self.learn(a if outcome else -1 - a)
        return outcome


path = Path()


class Symbol:
    """An integer of unlimited size, as a polynomial in the inputs and in quotients."""

    def __init__(self, value: Polynomial) -> None:
        self.value = value

    def __add__(self, other: Int) -> Int:
        return integer(plus(self.value, polynomial(other)))

    def __sub__(self, other: Int) -> Int:
        return integer(plus(self.value, polynomial(other), -1))

    def __mul__(self, other: Int) -> Int:
        if isinstance(other, Symbol):
            path.multiplies(self, other)
        return integer(times(self.value, polynomial(other)))

    def __floordiv__(self, other: Int) -> Int:
        return divide(self, other)

    def __mod__(self, other: Int) -> Int:
        return self - integer(times(polynomial(self // other), polynomial(other)))

    def __neg__(self) -> Int:
        return self * -1

    def __radd__(self, other: int) -> Int:
        return self + other

    def __rsub__(self, other: int) -> Int:
        return integer(plus(constant(other), self.value, -1))

    def __rmul__(self, other: int) -> Int:
        return self * other

    def __rfloordiv__(self, other: int) -> Int:
        return divide(other, self)

    def __rmod__(self, other: int) -> Int:
        return other - other // self * self

    def __ge__(self, other: Int) -> bool:
        return path.decide(self - other)

    def __le__(self, other: Int) -> bool:
        return path.decide(other - self)

    def __gt__(self, other: Int) -> bool:
        return not self <= other

    def __lt__(self, other: Int) -> bool:
        return not self >= other

    def __eq__(self, other: object) -> bool:
        return isinstance(other, int | Symbol) and self >= other and self <= other

    def __bool__(self) -> bool:
        return self != 0


Int = int | Symbol


def polynomial(a: Int) -> Polynomial:
    return a.value if isinstance(a, Symbol) else constant(a)


def integer(a: Polynomial) -> Int:
    return Symbol(a) if a and a[-1][0] else sum(coefficient for _, coefficient in a)


def divide(dividend: Int, divisor: Int) -> Int:
    """The quotient, rounded down.

    Three identities bring it to one form, in which long division by 32-bit words and division at
    a stroke come to the same unknown.
    """
    check(divisor > 0, "it divides by zero")
    # (whole × d + rest) // d = whole + rest // d
    whole, rest = split(polynomial(dividend), polynomial(divisor))
    if not rest:
        return integer(whole)
    # (c × a) // (c × d) = a // d
    common = gcd(content(rest), content(polynomial(divisor)))
    a, d = integer(shrunk(rest, common)), integer(shrunk(polynomial(divisor), common))
    if isinstance(a, int) and isinstance(d, int):
        return integer(whole) + a // d
    quotient = simplest(a, d)
    path.products.add((polynomial(quotient), polynomial(d)))
    left = (a - integer(times(polynomial(quotient), polynomial(d)))) * common
    path.learn(left)
    path.learn(divisor - 1 - left)
    return integer(whole) + quotient


def simplest(a: Int, d: Int) -> Int:
    # (a // c) // d = a // (c × d)
    for name in names(polynomial(a)) & QUOTIENTS.keys():
        inner, c = map(integer, QUOTIENTS[name])
        if polynomial(a) == unknown(name) and (isinstance(c, int) or isinstance(d, int)):
            return inner // (c * d)
    key = polynomial(a), polynomial(d)
    name = NAMES.setdefault(key, f"/{len(NAMES):05}")
    QUOTIENTS[name] = key
    return Symbol(unknown(name))


def remainder(a: Int, modulus: int) -> Int:
    """a % modulus, which is `a` itself wherever that can be seen."""
    if not (path.implies(a) and path.implies(modulus - 1 - a)):
        return a % modulus
    path.learn(a)
    path.learn(modulus - 1 - a)
    return a


def common_bits(a: Symbol, b: Symbol) -> Int:
    """a & b, of which no more is known than that it lies between zero and each of them."""
    name = COMMON.setdefault((a.value, b.value), f"&{len(COMMON):05}")
    bits = Symbol(unknown(name))
    for fact in (bits, a - bits, b - bits):
        path.learn(fact)
    return bits


def number(name: str, high: int = 2**64 - 1, low: int = 0) -> Int:
    """An input: any integer from `low` to `high`."""
    assert name not in path.inputs, f"two inputs are named {name}"
    value: Int = path.given(name, low, high) if path.given else Symbol(unknown(name))
    path.learn(value - low)
    path.learn(high - value)
    path.inputs[name] = value
    return value


def each(a: Int, low: int, high: int) -> int:
    """The plain value of `a`, which lies from `low` to `high`. Each value has runs of its own."""
    if isinstance(a, int):
        return a
    part, factor, offset = linear(a.value)
    least, most = path.bounds.get(part, (None, None))
    if least is not None and least == most:
        return least * factor + offset
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if a <= middle else (middle + 1, high)
    return low


def choice(name: str, options: Sequence[T]) -> T:
    """An input: any one of the options."""
    return options[each(number(name, len(options) - 1), 0, len(options) - 1)]


def assume(premise: bool) -> None:
    if not premise:
        raise Excluded


def check(conclusion: bool, failure: str = "it does not hold") -> None:
    if not conclusion:
        raise Failure(failure)


def run(claim: Callable[[], object], on: Path) -> bool:
    """Whether the premises held."""
    global path
    path = on
    try:
        claim()
    except Excluded:
        return False
    return True


def prove(claim: Callable[[], object]) -> int:
    """The number of paths on which the claim holds, or a `Failure` that gives a counterexample."""
    waiting, paths = deque[list[bool]]([[]]), 0
    while waiting:
        start = waiting.popleft()
        turns = list(start)
        try:
            paths += run(claim, Path(turns))
        except Failure as failure:
            refute(claim, failure)
        waiting.extend([*turns[:new], False] for new in range(len(start), len(turns)))
    check(paths > 0, "its premises never hold")
    return paths


def refute(claim: Callable[[], object], failure: Failure) -> None:
    """Returns only if no input takes the path that has just failed."""
    try:
        values = solver.example(path.facts(), frozenset(path.products))
    except solver.Undecided:
        raise Failure(f"Z3 could not rule out that {failure}") from None
    if values is None:
        return
    try:
        run(claim, Path(given=lambda name, low, _: values.get(name, low)))
    except Failure as confirmed:
        raise Refuted(f"at {path.described()}: {confirmed}") from None
    raise Failure(f"Z3 could not rule out that {failure}")
