"""Calls the compiled `frs-math` through `harness/`, and says what the model expects of a call."""

from pathlib import Path

from engine.ir import Program
from engine.machine import Machine
from engine.memory import known
from engine.symbolic import Int, each
from model import Change, Model, Refused, Schedule

WORDS = 32
WORD = 16
# These return no `Result`.
INFALLIBLE = {"next_epoch", "is_fresh", "shortfall", "is_as_sound_as"}
# These change their first argument, unless they refuse.
CHANGING = {"settle", "issue", "redeem_asset", "redeem_tokens", "release"}
CHANGING |= {"announce", "cancel", "record"}


def optional(it: Change | None) -> list[Int]:
    return [1, *it] if it else [0]


def words(it: object) -> list[Int]:
    """A value of the model, as `harness/src/words.rs` lists it."""
    if isinstance(it, Schedule):
        return words(it[:-1]) + optional(it.change)
    if isinstance(it, tuple):
        return [word for field in it for word in words(field)]
    assert isinstance(it, Int)
    return [int(it) if isinstance(it, int) else it]


def expected(name: str, *arguments: object) -> list[Int]:
    try:
        result = getattr(Model(), name)(*arguments)
    except Refused as refusal:
        return words((refusal.error, arguments[0] if name in CHANGING else ()))
    if name == "next_epoch":
        return optional(result)
    return words(result if name in INFALLIBLE else (0, result))


class Compiled:
    def __init__(self, folder: Path) -> None:
        self.program = Program([folder / "frs_harness.bc", folder / "frs_math.bc"])

    def call(self, name: str, *arguments: object, blocks: int = 1_000) -> list[Int]:
        machine = Machine(self.program, blocks)
        memory = machine.memory
        given, results = memory.allocate(WORDS * WORD), memory.allocate(WORDS * WORD)
        listed = words(arguments)
        for place, word in enumerate(listed + [0] * (WORDS - len(listed))):
            memory.store(given + place * WORD, WORD, known(word))
        entry = self.program.entry("frs_harness", name)
        (written,) = machine.run(entry, [[known(given)], [known(results)]])
        places = range(each(written(), 0, WORDS))
        return [memory.load(results + place * WORD, WORD)() for place in places]
