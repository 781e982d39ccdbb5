"""Each mutant that changes proved code, and fails a test, must also fail a proof."""

import json
import re
import subprocess
import sys
from collections import Counter
from functools import partial
from pathlib import Path
from typing import Any

from compiled import Compiled
from engine.ir import Function, Unsupported
from engine.symbolic import Failure, Refuted, prove
from equivalence import FUNCTIONS, equals_the_model
from scratch import ROOT, Scratch

# Files that no proved function calls into.
UNPROVED = ("decimal", "mass", "price")
SURVIVES = "PASSES THE PROOFS, AND FAILS A TEST"


def text(code: Compiled, function: Function) -> list[object]:
    """Its instructions, and those of all that it calls, without LLVM's numbered notes."""
    lines = [it.text for block in function.blocks.values() for it in block]
    called = {name for line in lines for name in re.findall(r"@([\w.$]+)\(", line)}
    inner = (code.program.function(name) for name in sorted(called & code.program.symbols))
    return [*(re.sub(r"[!#]\d+", "", line) for line in lines), *(text(code, it) for it in inner)]


def texts(code: Compiled) -> dict[str, list[object]]:
    return {name: text(code, code.program.entry("frs_harness", name)) for name in FUNCTIONS}


def mutated(mutant: dict[str, Any]) -> str:
    lines = (ROOT / mutant["file"]).read_text().splitlines(keepends=True)
    start, end = (
        len("".join(lines[: it["line"] - 1])) + it["column"] - 1
        for it in (mutant["span"]["start"], mutant["span"]["end"])
    )
    return "".join(lines)[:start] + str(mutant["replacement"]) + "".join(lines)[end:]


def fate(scratch: Scratch, sound: dict[str, list[object]]) -> str:
    if not (code := scratch.compile()):
        return "does not compile"
    touched = {name: len(str(it)) for name, it in texts(code).items() if it != sound[name]}
    if not touched:
        return "leaves the proved code as it was"
    try:
        for function in sorted(touched, key=touched.__getitem__):
            prove(partial(equals_the_model, code, function))
    except Refuted:
        return "fails a proof, with a counterexample"
    except (Failure, Unsupported):
        return "fails a proof, with none"
    passes = scratch.run("cargo", "test", "--locked", "--package", "frs-math", timeout=3_600)
    return "passes the proofs and the tests" if passes else SURVIVES


def main() -> int:
    scratch, fates = Scratch(), Counter[str]()
    sound = texts(scratch.compile() or sys.exit(scratch.errors))
    listing = ["cargo", "mutants", "--package", "frs-math", "--list", "--json"]
    listing += [f"--exclude={name}.rs" for name in UNPROVED]
    for mutant in json.loads(subprocess.check_output(listing, cwd=ROOT)):
        with scratch.changed(Path(mutant["file"]), mutated(mutant)):
            outcome = fate(scratch, sound)
        fates[outcome] += 1
        print(f"{mutant['name']}: {outcome}", flush=True)
    print(*(f"{count:4} {outcome}" for outcome, count in fates.most_common()), sep="\n")
    return 1 if SURVIVES in fates else 0


if __name__ == "__main__":
    sys.exit(main())
