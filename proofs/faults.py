"""Plants a fault at one seeded input of each function. Its proof must fail, and name that input."""

import re
import sys
from functools import partial
from itertools import count
from pathlib import Path
from random import Random

from compiled import WORDS, Compiled, words
from engine import symbolic
from engine.symbolic import Refuted, prove, run
from equivalence import FUNCTIONS, arguments, equals_the_model
from scratch import ROOT, Scratch

# The harness's reader, inside the crate, tells whether an argument is the chosen one.
PLANTED = """
#[allow(missing_docs, dead_code)]
mod planted {
    use crate as frs_math;
    WORDS
    pub trait Is: Read + PartialEq + Sized {
        fn is(&self, input: &mut Input) -> bool { *self == Self::read(input) }
    }
    impl<T: Read + PartialEq> Is for T {}
}
"""


def chosen(code: Compiled, function: str, seed: int) -> tuple[str, list[object]] | None:
    """A seeded input, as a proof would print it and as arguments, if the proof covers it."""

    def given(name: str, low: int, high: int) -> int:
        return Random(f"{function} {name} {seed}").randint(low, min(high, 10**9))

    if not run(partial(equals_the_model, code, function), symbolic.Path(given=given)):
        return None
    values: list[object] = []
    run(lambda: values.extend(arguments(function)), symbolic.Path(given=given))
    return symbolic.path.described(), values


def wrong(result: str, right: list[symbolic.Int]) -> str:
    """A value of the type that is not the right one."""
    if result.startswith("Result"):
        return "Err(crate::Error::UnitsDiffer)"
    if result.startswith("Option"):
        return "None" if right[0] else "Some((0, Rate(0)))"
    return str(not right[0]).lower() if result == "bool" else f"{result}({right[0] + 1})"


def planted(code: Compiled, function: str, values: list[object]) -> tuple[Path, str]:
    """The function's file, and its text with the fault."""
    kind, name = FUNCTIONS[function].split("::")
    header = rf"impl {kind} {{.*?pub fn {name}\((.*?)\) -> (.*?) {{"
    for file in sorted((ROOT / "crates/math/src").iterdir()):
        text = file.read_text()
        if found := re.search(header, text, re.DOTALL):
            names = re.findall(r"\bself\b|\w+(?=:)", found[1])
            listed = (words(tuple(values)) + [0] * WORDS)[:WORDS]
            matches = " && ".join(f"{it}.is(&mut input)" for it in names)
            fault = f"""
                use planted::Is;
                let mut input = planted::Input::new(&{listed});
                if {matches} {{ return {wrong(found[2], code.call(function, *values))}; }}"""
            reader = (ROOT / "proofs/harness/src/words.rs").read_text().split("\n", 1)[1]
            text = text[: found.end()] + fault + text[found.end() :]
            return file.relative_to(ROOT), text + PLANTED.replace("WORDS", reader)
    raise LookupError(function)


def main() -> int:
    scratch, missed = Scratch(), 0
    sound = scratch.compile() or sys.exit(scratch.errors)
    for function in sys.argv[1:] or FUNCTIONS:
        described, values = next(filter(None, (chosen(sound, function, it) for it in count())))
        with scratch.changed(*planted(sound, function, values)):
            broken = scratch.compile() or sys.exit(scratch.errors)
        try:
            prove(partial(equals_the_model, broken, function))
            outcome = "it was proved"
        except Refuted as refutation:
            outcome = str(refutation)
        found = outcome.startswith(f"at {described}:")
        missed += not found
        print("found " if found else "MISSED", FUNCTIONS[function], outcome, flush=True)
    print(f"{missed} missed")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
