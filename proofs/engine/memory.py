"""Memory as bytes, in blocks that lie far apart."""

from collections.abc import Callable
from functools import cache
from itertools import groupby

from engine.symbolic import Int, check, each, remainder

# A value is worked out only when something depends on it. LLVM computes values ahead of the test
# that says whether they mean anything, and those that do not must not count.
Lazy = Callable[[], Int]
# A byte is one of those of a stored value: the value, the byte's place in it, and the value's size.
Byte = tuple[Lazy, int, int]

LARGEST = 2**16
# No offset of 64 bits, times the size of an element, leads from one block to another.
SPACING = 2**96


def known(value: Int) -> Lazy:
    return lambda: value


class Memory:
    def __init__(self) -> None:
        self.blocks: list[list[Byte | None]] = [[]]

    def allocate(self, size: int) -> int:
        check(size <= LARGEST, "it allocates too much")
        self.blocks.append([None] * size)
        return (len(self.blocks) - 1) * SPACING

    def find(self, address: Int, size: int) -> tuple[list[Byte | None], slice]:
        check(0 <= address < len(self.blocks) * SPACING, "it reaches outside memory")
        number, start = divmod(each(address, 0, len(self.blocks) * SPACING), SPACING)
        check(start + size <= len(self.blocks[number]), "it reaches outside a block of memory")
        return self.blocks[number], slice(start, start + size)

    def read(self, address: Int, size: int) -> list[Byte | None]:
        block, place = self.find(address, size)
        return block[place]

    def write(self, address: Int, data: list[Byte | None]) -> None:
        block, place = self.find(address, len(data))
        block[place] = data

    def store(self, address: Int, size: int, value: Lazy) -> None:
        self.write(address, [(value, place, size) for place in range(size)])

    def load(self, address: Int, size: int) -> Lazy:
        data = self.read(address, size)
        return cache(lambda: joined(data))


def joined(data: list[Byte | None]) -> Int:
    """The number that the bytes spell, least significant first."""
    known = [(at, *byte) for at, byte in enumerate(data) if byte]
    check(len(known) == len(data), "it uses memory that was never written")
    total: Int = 0
    for _, group in groupby(known, key=lambda it: (it[1], it[0] - it[2])):
        (at, value, place, size), *rest = group
        length = len(rest) + 1
        piece = value() // 256**place if place else value()
        total += (piece if place + length == size else remainder(piece, 256**length)) * 256**at
    return total
