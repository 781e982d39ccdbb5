"""Runs LLVM IR, on numbers or on symbols. It refuses an instruction that it does not know."""

import re
from collections.abc import Callable
from functools import cache, partial

from engine.arithmetic import BINARY, CASTS, INTRINSICS, OVERFLOWING, compare, signed
from engine.ir import Function, Instruction, Operand, Program, Unsupported
from engine.memory import LARGEST, Lazy, Memory, known
from engine.symbolic import Failure, Int, check, each, remainder

# A register holds one value, or the fields of a pair.
Register = list[Lazy]

# These only tell the optimiser something.
HINTS = {
    "llvm.assume",
    "llvm.experimental.noalias.scope.decl",
    "llvm.lifetime.end",
    "llvm.lifetime.start",
}


def undefined() -> Int:
    raise Failure("it uses an undefined value")


def refuse(text: str) -> Int:
    raise Unsupported(text)


def lazy(work: Callable[[], Int]) -> Register:
    return [cache(work)]


def size(kind: str) -> int:
    """In bytes, of an integer or an array of bytes."""
    if found := re.fullmatch(r"\[(\d+) x i8\]", kind):
        check(int(found[1]) <= LARGEST, "it has too large an array")
        return int(found[1])
    if kind in ("i8", "i16", "i32", "i64", "i128"):
        return int(kind[1:]) // 8
    raise Unsupported(f"the size of {kind}")


class Machine:
    def __init__(self, program: Program, blocks: int) -> None:
        self.program, self.memory = program, Memory()
        # How many more blocks of instructions may run.
        self.fuel = blocks
        self.address = cache(self.place)

    def place(self, symbol: str) -> int:
        data = self.program.data(symbol)
        address = self.memory.allocate(len(data))
        self.memory.write(address, [(known(byte), 0, 1) for byte in data])
        return address

    def run(self, function: Function, arguments: list[Register]) -> Register:
        registers = dict(zip(function.parameters, arguments, strict=True))

        def value(it: Operand) -> Register:
            if it.constant is not None:
                return [known(it.constant)]
            if it.name is None:
                return [undefined, undefined]
            if it.is_data:
                return [known(self.address(it.name))]
            return registers.get(it.name) or [partial(refuse, it.name)] * 2

        previous, block = "", next(iter(function.blocks))
        while True:
            self.fuel -= 1
            check(self.fuel > 0, "it does not end")
            *body, last = function.blocks[block]
            phis = [it for it in body if it.opcode == "phi"]
            registers |= {it.result: value(it.operands[it.sources.index(previous)]) for it in phis}
            for it in body[len(phis) :]:
                registers[it.result] = self.step(it, [value(operand) for operand in it.operands])
            if last.opcode == "ret":
                return value(last.operands[0]) if last.operands else []
            previous, block = block, successor(last, value)

    def step(self, it: Instruction, operands: list[Register]) -> Register:
        values, widths = [it[0] for it in operands], [it.bits for it in it.operands]
        match it.opcode, values:
            case "and", [a, b] if it.bits == 1:
                return lazy(lambda: b() if a() else 0)
            case opcode, [a, b] if opcode in BINARY and it.bits:
                return lazy(lambda: BINARY[opcode](a(), b(), it.bits))
            case opcode, [a] if opcode in CASTS and it.bits:
                return lazy(lambda: CASTS[opcode](a(), widths[0], it.bits))
            case "icmp", [a, b] if it.bits:
                predicate = it.detail(r"icmp (?:samesign )?(\w+)")
                return lazy(lambda: compare(predicate, a(), b(), widths[0]))
            case "select", [condition, a, b] if it.bits:
                return lazy(lambda: a() if condition() else b())
            case "extractvalue", _:
                return [operands[0][int(it.detail(r"^[^{]*{[^{]*} [^,]+, (\d)(,|$)"))]]
            case "insertvalue", [_, new]:
                pair = list(operands[0])
                pair[int(it.detail(r"^[^{]*{ \w+, \w+ } .*, (\d)(,|$)"))] = new
                return pair
            case "alloca", [count] if count() == 1:
                return [known(self.memory.allocate(size(it.detail(r"alloca ([^,]+),"))))]
            case "getelementptr", [base, index] if widths[1] == 64:
                stride = size(it.detail(r"getelementptr (?:inbounds |nus?w )*([^,]+),"))
                return lazy(lambda: base() + signed(index(), 64) * stride)
            case "load", [pointer]:
                return [self.memory.load(pointer(), size(f"i{it.bits}"))]
            case "store", [stored, pointer]:
                self.memory.store(pointer(), size(f"i{widths[0]}"), stored)
                return []
            case "call", _:
                return self.call(it, operands[:-1])
        raise Unsupported(it.text)

    def call(self, it: Instruction, arguments: list[Register]) -> Register:
        symbol = it.detail(r'@"?([^"(]+)"?\(')
        if symbol in self.program.symbols:
            return self.run(self.program.function(symbol), arguments)
        check("panic" not in symbol and symbol != "llvm.trap", "it panics")
        name, bits = re.sub(r"(\.[ip]\d+)+$", "", symbol), it.operands[0].bits
        match name, [argument[0] for argument in arguments]:
            case _, values if name in INTRINSICS:
                return lazy(lambda: INTRINSICS[name](bits, *(value() for value in values)))
            case _, [a, b] if name in OVERFLOWING:
                exact = cache(lambda: OVERFLOWING[name](a(), b()))
                return lazy(lambda: remainder(exact(), 2**bits)) + lazy(lambda: exact() >= 2**bits)
            case "llvm.memcpy", [target, source, length, _]:
                self.memory.write(target(), self.memory.read(source(), count(length())))
            case "llvm.memset", [target, byte, length, _]:
                self.memory.write(target(), [(byte, 0, 1)] * count(length()))
            case _ if name not in HINTS:
                raise Unsupported(it.text)
        return []


def count(length: Int) -> int:
    check(length <= LARGEST, "it reaches outside memory")
    return each(length, 0, LARGEST)


def successor(it: Instruction, value: Callable[[Operand], Register]) -> str:
    match it.opcode, it.operands:
        case "br", [only]:
            return str(only.name)
        case "br", [condition, otherwise, then]:
            return str((then if value(condition)[0]() else otherwise).name)
        case "switch", [subject, *_] if subject.bits > 1:
            for bits, case, label in re.findall(r"i(\d+) (-?\d+), label %(\S+)\n", it.text):
                if value(subject)[0]() == int(case) % 2 ** int(bits):
                    return str(label)
            return it.detail(r", label %(\S+) \[")
        case "unreachable", _:
            raise Failure("it panics")
    raise Unsupported(it.text)
