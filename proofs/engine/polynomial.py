"""Polynomials with integer coefficients, each in one form, so that equal ones compare equal."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from math import gcd

# The names of unknowns that are multiplied, in order. The constant term has none.
Monomial = tuple[str, ...]
Term = tuple[Monomial, int]
# Its terms by degree, and so the constant first and the leading term last. Zero has none.
Polynomial = tuple[Term, ...]


def collect(terms: Iterable[Term]) -> Polynomial:
    sums: defaultdict[Monomial, int] = defaultdict(int)
    for monomial, coefficient in terms:
        sums[monomial] += coefficient
    return tuple(sorted((it for it in sums.items() if it[1]), key=lambda it: (len(it[0]), it[0])))


def constant(value: int) -> Polynomial:
    return (((), value),) if value else ()


def unknown(name: str) -> Polynomial:
    return (((name,), 1),)


@cache
def plus(a: Polynomial, b: Polynomial, factor: int = 1) -> Polynomial:
    """a + b × factor"""
    return collect([*a, *((monomial, coefficient * factor) for monomial, coefficient in b)])


@cache
def times(a: Polynomial, b: Polynomial) -> Polynomial:
    return collect((tuple(sorted(m + n)), c * d) for m, c in a for n, d in b)


def content(a: Polynomial) -> int:
    """The largest number that divides every coefficient."""
    return gcd(*(coefficient for _, coefficient in a))


def shrunk(a: Polynomial, factor: int) -> Polynomial:
    """a / factor, where the factor divides the content."""
    return tuple((monomial, coefficient // factor) for monomial, coefficient in a)


@cache
def split(a: Polynomial, divisor: Polynomial) -> tuple[Polynomial, Polynomial]:
    """The `whole` and `rest` with a = whole × divisor + rest, and no plain multiple in rest."""
    leader, leading = divisor[-1]
    for monomial, coefficient in reversed(a):
        if coefficient % leading == 0 and all(monomial.count(x) >= leader.count(x) for x in leader):
            others = list(monomial)
            for name in leader:
                others.remove(name)
            part = ((tuple(others), coefficient // leading),)
            whole, rest = split(plus(a, times(part, divisor), -1), divisor)
            return plus(whole, part), rest
    return (), a


@cache
def linear(a: Polynomial) -> tuple[Polynomial, int, int]:
    """The `part`, `factor` and `offset` with a = part × factor + offset, and the simplest part."""
    offset, a = (a[0][1], a[1:]) if a[0][0] == () else (0, a)
    factor = content(a) if a[-1][1] > 0 else -content(a)
    return shrunk(a, factor), factor, offset


def names(a: Polynomial) -> set[str]:
    return {name for monomial, _ in a for name in monomial}
