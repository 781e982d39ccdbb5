"""The vectors run the engine on numbers. These check what it does with symbols."""

import operator
import tempfile
import unittest
from itertools import product
from pathlib import Path

from llvmlite import binding

from engine.arithmetic import BINARY, CASTS, INTRINSICS, compare
from engine.ir import Program, Unsupported
from engine.machine import Machine
from engine.memory import Memory, known
from engine.symbolic import Failure, Refuted, assume, check, each, number, prove

OPERATORS = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "udiv": operator.floordiv,
    "urem": operator.mod,
    "shl": operator.lshift,
    "lshr": operator.rshift,
    "and": operator.and_,
    "or": operator.or_,
    "xor": operator.xor,
}
FAR_STORE = """%p = alloca i64
%q = alloca i64
%far = getelementptr i8, ptr %p, i64 65536
store i64 %a, ptr %far
ret i64 0"""


def agree(symbolic, plain, high=7):
    """On every pair of inputs up to `high`, each of which must be reached."""
    reached = set()

    def claim():
        a, b = number("a", high), number("b", high)
        result = symbolic(a, b)
        pair = each(a, 0, high), each(b, 0, high)
        check(result == plain(*pair))
        reached.add(pair)

    prove(claim)
    assert reached == set(product(range(high + 1), repeat=2))


def run(body):
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "test.bc"
        module = binding.parse_assembly(f"declare i64 @g()\ndefine i64 @f(i64 %a) {{\n{body}\n}}")
        file.write_bytes(module.as_bitcode())
        program = Program([file])
    prove(lambda: Machine(program, 99).run(program.function("f"), [[known(number("a"))]])[0]())


class Arithmetic(unittest.TestCase):
    def test_each_instruction_wraps_as_three_bits_do(self):
        self.assertEqual(OPERATORS.keys(), BINARY.keys())
        for name in ("add", "sub", "mul"):
            agree(lambda a, b: BINARY[name](a, b, 3), lambda a, b: OPERATORS[name](a, b) % 8)
        for name in ("udiv", "urem"):
            agree(lambda a, b: BINARY[name](a, b + 1, 4), lambda a, b: OPERATORS[name](a, b + 1))
        for name in ("shl", "lshr"):
            agree(
                lambda a, b: BINARY[name](a, b % 3, 3), lambda a, b: OPERATORS[name](a, b % 3) % 8
            )
        for name in ("and", "or", "xor"):
            agree(lambda a, b: BINARY[name](a, each(b, 0, 7), 3), OPERATORS[name])
        agree(lambda a, b: INTRINSICS["llvm.fshl"](3, a, b, 1), lambda a, b: (a << 1 | b >> 2) % 8)
        agree(lambda a, _: CASTS["sext"](a, 3, 5), lambda a, _: a | 24 * (a >> 2))
        agree(lambda a, b: compare("slt", a, b, 3), lambda a, b: a ^ 4 < b ^ 4)

    def test_a_quotient_keeps_its_value_in_its_simplest_form(self):
        for formula in (
            lambda a, b: (6 * a - 4 * b + 2) // 4,
            lambda a, b: (a * 5 // 2) // (b + 1),
            lambda a, b: (a * b + 3 * a + b) // (b + 3) // 2,
            lambda a, b: (2 * a * b - 7) % (2 * b + 2),
        ):
            agree(formula, formula)

    def test_an_or_is_a_sum_only_where_the_bits_are_apart(self):
        def claim(low):
            a, b = number("a", 2**32 - 1) * 2**32, number("b", low)
            check(BINARY["or"](a, b, 64) == a + b)

        prove(lambda: claim(2**32 - 1))
        self.assertRaises(Failure, prove, lambda: claim(2**32))

    def test_a_load_may_span_parts_of_two_stores(self):
        def middle(a, b):
            memory = Memory()
            address = memory.allocate(4)
            memory.store(address, 2, known(a * 9_001))
            memory.store(address + 2, 2, known(b * 9_001))
            return memory.load(address + 1, 2)()

        agree(middle, lambda a, b: a * 9_001 >> 8 | (b * 9_001 & 255) << 8)


class Refusals(unittest.TestCase):
    def test_a_false_claim_names_its_one_counterexample(self):
        with self.assertRaisesRegex(Refuted, "at a = 1234567890123:"):
            prove(lambda: check(number("a") * 3 != 3_703_703_670_369))

    def test_premises_that_never_hold_prove_nothing(self):
        self.assertRaisesRegex(Failure, "never hold", prove, lambda: assume(number("a") < 0))

    def test_what_is_not_known_is_refused(self):
        run("%b = udiv i64 %a, 3\nret i64 %b")
        for line in ("sdiv i64 %a, 3", "call i64 @g()", "add i64 %a, ptrtoint (ptr @g to i64)"):
            self.assertRaises(Unsupported, run, f"%b = {line}\nret i64 %b")
        switch = "%b = icmp eq i64 %a, 7\nswitch i1 %b, label %l [i1 true, label %l]\nl:\nret i64 0"
        self.assertRaises(Unsupported, run, switch)

    def test_what_has_no_meaning_fails(self):
        for body, failure in (
            ("%b = udiv i64 3, %a\nret i64 %b", "at a = 0: it divides by zero"),
            ("%b = shl i64 1, %a\nret i64 %b", "shifts too far"),
            ("ret i64 poison", "undefined"),
            ("%p = alloca i64\n%b = load i64, ptr %p\nret i64 %b", "never written"),
            ("%p = alloca i32\n%b = load i64, ptr %p\nret i64 %b", "outside"),
            (FAR_STORE, "outside"),
            ("br label %l\nl:\nbr label %l", "does not end"),
            ("unreachable", "panics"),
        ):
            self.assertRaisesRegex(Refuted, failure, run, body)
