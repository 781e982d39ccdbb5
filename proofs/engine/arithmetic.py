"""What LLVM's integer instructions and intrinsics compute. Values are unsigned, and wrap."""

import operator
import re
from collections.abc import Callable
from math import gcd

from engine.polynomial import content
from engine.symbolic import Int, Symbol, check, common_bits, each, polynomial, remainder

COMPARISONS: dict[str, Callable[[Int, Int], bool]] = {
    name: getattr(operator, name) for name in ("eq", "ne", "lt", "le", "gt", "ge")
}


def signed(a: Int, bits: int) -> Int:
    return a if a < 2 ** (bits - 1) else a - 2**bits


def compare(predicate: str, a: Int, b: Int, bits: int) -> int:
    if predicate.startswith("s"):
        a, b = signed(a, bits), signed(b, bits)
    return int(COMPARISONS[predicate[-2:]](a, b))


def add(a: Int, b: Int, bits: int) -> Int:
    return a + b if a + b < 2**bits else a + b - 2**bits


def shift(amount: Int, bits: int) -> int:
    check(amount < bits, "it shifts too far")
    return 1 << each(amount, 0, bits - 1)


def shl(a: Int, b: Int, bits: int) -> Int:
    return remainder(a, 2**bits // shift(b, bits)) * shift(b, bits)


def divisor(b: Int) -> Int:
    check(b > 0, "it divides by zero")
    return b


def masked(a: Int, b: Int, bits: int) -> Int:
    """a & b. Where one of them is a constant, it is the sum of the runs of bits that it keeps."""
    value, mask = (b, a) if isinstance(b, Symbol) else (a, b)
    if isinstance(value, Symbol) and isinstance(mask, Symbol):
        return common_bits(value, mask)
    runs = (it.span() for it in re.finditer("1+", f"{mask:b}"[::-1]))
    return sum(remainder(value, 2**end) - value % 2**start for start, end in runs)


def shared(a: Int, b: Int, bits: int) -> Int:
    """a & b. It is 0 if one is a multiple of a power of two, and the other is below it."""
    for high, low in ((a, b), (b, a)):
        power = gcd(content(polynomial(high)), 2**bits)
        if isinstance(high, Symbol) and power > 2**15 and low < power:
            return 0
    return masked(a, b, bits)


BINARY: dict[str, Callable[[Int, Int, int], Int]] = {
    "add": add,
    "sub": lambda a, b, bits: a - b if a >= b else a - b + 2**bits,
    "mul": lambda a, b, bits: remainder(a * b, 2**bits),
    "udiv": lambda a, b, _: a // divisor(b),
    "urem": lambda a, b, _: a % divisor(b),
    "shl": shl,
    "lshr": lambda a, b, bits: a // shift(b, bits),
    "and": masked,
    "or": lambda a, b, bits: remainder(a + b - shared(a, b, bits), 2**bits),
    "xor": lambda a, b, bits: a + b - 2 * shared(a, b, bits),
}

# Each takes the operand, its width and the result's.
CASTS: dict[str, Callable[[Int, int, int], Int]] = {
    "zext": lambda a, _, __: a,
    "sext": lambda a, old, new: a if a < 2 ** (old - 1) else a + 2**new - 2**old,
    "trunc": lambda a, _, bits: remainder(a, 2**bits),
    "freeze": lambda a, _, __: a,
}


def fshl(bits: int, high: Int, low: Int, by: Int) -> Int:
    places = each(by % bits, 0, bits - 1)
    return shl(high, places, bits) + low // (1 << bits - places)


# Each takes the width of its first operand, and then the operands.
INTRINSICS: dict[str, Callable[..., Int]] = {
    "llvm.umax": lambda _, a, b: max(a, b),
    "llvm.umin": lambda _, a, b: min(a, b),
    "llvm.usub.sat": lambda _, a, b: max(a - b, 0),
    "llvm.uadd.sat": lambda bits, a, b: min(a + b, 2**bits - 1),
    "llvm.fshl": fshl,
    # It keeps a later pass from moving its second operand.
    "llvm.bpf.passthrough": lambda _, __, a: a,
}

# Each gives a pair: the result, wrapped, and whether it overflowed.
OVERFLOWING: dict[str, Callable[[Int, Int], Int]] = {
    "llvm.uadd.with.overflow": operator.add,
    "llvm.umul.with.overflow": operator.mul,
}
