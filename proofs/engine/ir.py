"""Reads LLVM bitcode, by llvmlite, into plain records."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from llvmlite import binding
from llvmlite.binding import ValueKind, ValueRef


class Unsupported(Exception):
    """The code has something whose meaning is not written down here."""


@dataclass(frozen=True)
class Operand:
    # A register, a block or a global; or else a constant; or else undefined.
    name: str | None
    constant: int | None
    bits: int
    is_data: bool = False


@dataclass(frozen=True)
class Instruction:
    result: str
    opcode: str
    bits: int
    operands: list[Operand]
    # For a phi, the block that each operand comes from.
    sources: list[str]
    # As LLVM prints it, which has what llvmlite does not tell: a predicate, a type or an index.
    text: str

    def detail(self, pattern: str) -> str:
        if not (found := re.search(pattern, self.text)):
            raise Unsupported(self.text)
        return found[1]


@dataclass(frozen=True)
class Function:
    parameters: list[str]
    # The entry comes first.
    blocks: dict[str, list[Instruction]]


def bits(value: ValueRef) -> int:
    """The width of an integer or a pointer, and 0 for anything else."""
    kind = str(value.type)
    return 64 if kind == "ptr" else int(kind[1:]) if re.fullmatch(r"i\d+", kind) else 0


def operand(value: ValueRef) -> Operand:
    if value.value_kind == ValueKind.constant_int:
        text = str(value).split()[1]
        number = {"true": 1, "false": 0}[text] if text.isalpha() else int(text)
        return Operand(None, number % 2 ** bits(value), bits(value))
    if value.value_kind in (ValueKind.undef_value, ValueKind.poison_value):
        return Operand(None, None, bits(value))
    # Whatever else has no name, such as a constant expression, is refused by its text when used.
    is_data = value.value_kind == ValueKind.global_variable
    return Operand(value.name or str(value), None, bits(value), is_data)


def instruction(it: ValueRef) -> Instruction:
    sources = [block.name for block in it.incoming_blocks] if it.opcode == "phi" else []
    operands = [operand(value) for value in it.operands]
    return Instruction(it.name, it.opcode, bits(it), operands, sources, str(it).strip())


class Program:
    """Several modules, linked."""

    def __init__(self, files: list[Path]) -> None:
        self.module, *others = (binding.parse_bitcode(file.read_bytes()) for file in files)
        for other in others:
            self.module.link_in(other)
        self.symbols = {str(it.name) for it in self.module.functions if not it.is_declaration}
        self.function = cache(self.read)

    def entry(self, crate: str, name: str) -> Function:
        """A function at the root of a crate, in either of Rust's manglings."""
        path = f"{len(crate)}{crate}{len(name)}{name}(17h[0-9a-f]{{16}}E)?$"
        (symbol,) = (it for it in self.symbols if re.search(path, it))
        return self.function(symbol)

    def data(self, symbol: str) -> bytes:
        """The bytes of a constant global."""
        (text,) = (str(it) for it in self.module.global_variables if it.name == symbol)
        if not (found := re.search(r' constant \[\d+ x i8\] c"([^"]*)"', text)):
            raise Unsupported(text)
        pieces = re.findall(r"\\([0-9A-F]{2})|\\?(.)", found[1])
        return bytes(int(code, 16) if code else ord(plain) for code, plain in pieces)

    def read(self, symbol: str) -> Function:
        function = self.module.get_function(symbol)
        blocks = list(function.blocks)
        results = (it for block in blocks for it in block.instructions if str(it.type) != "void")
        for number, value in enumerate([*function.arguments, *blocks, *results]):
            value.name = f"value.{number}"
        return Function(
            [it.name for it in function.arguments],
            {block.name: [instruction(it) for it in block.instructions] for block in blocks},
        )
