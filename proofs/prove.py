"""Proves that the compiled `frs-math` equals the model, and the theorems of the model.

usage: prove.py BITCODE_FOLDER [FUNCTION...]
"""

import multiprocessing
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import vectors
from compiled import Compiled, expected
from engine.ir import Unsupported
from engine.symbolic import Failure, Refuted, prove
from equivalence import FUNCTIONS, equals_the_model
from model import Model
from theorems import THEOREMS, Theorem

# A title, and the work, which returns a remark or else fails.
Job = tuple[str, Callable[[], str]]
JOBS: list[Job] = []


def function_job(code: Compiled, function: str) -> str:
    return f"{prove(partial(equals_the_model, code, function))} paths"


def theorem_job(theorem: Theorem) -> str:
    prove(partial(theorem.of, Model))
    try:
        prove(partial(theorem.of, theorem.twin))
    except Refuted:
        return f"{theorem.twin.__name__} refuted"
    raise Failure(f"it holds for its twin {theorem.twin.__name__} too")


def vectors_job(call: vectors.Call) -> str:
    return f"{vectors.compare(call)} vectors"


def work(number: int) -> tuple[bool, str]:
    title, job = JOBS[number]
    try:
        return True, f"ok      {title} ({job()})"
    except Failure as failure:
        return False, f"FAILED  {title}: {failure}"
    except Unsupported as what:
        return False, f"FAILED  {title}: the translator does not know `{what}`"


def main(folder: str, *chosen: str) -> int:
    if unknown := set(chosen) - set(FUNCTIONS):
        sys.exit(f"error: {min(unknown)!r} is not one of: {', '.join(FUNCTIONS)}")
    code = Compiled(Path(folder))
    for function in chosen or FUNCTIONS:
        title = f"{FUNCTIONS[function]} equals the model"
        JOBS.append((title, partial(function_job, code, function)))
    if not chosen:
        JOBS.extend((theorem.name, partial(theorem_job, theorem)) for theorem in THEOREMS)
        translated = partial(code.call, blocks=10**6)
        JOBS.append(("the translated code gives the vectors", partial(vectors_job, translated)))
        JOBS.append(("the model gives the vectors", partial(vectors_job, expected)))

    # Each job starts in a fresh process, so no verdict depends on what ran before it.
    passed = 0
    with multiprocessing.get_context("fork").Pool(maxtasksperchild=1) as pool:
        for ok, line in pool.imap(work, range(len(JOBS))):
            print(line, flush=True)
            passed += ok
    print(f"{passed} of {len(JOBS)} hold")
    return 0 if passed == len(JOBS) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
