"""Proves each theorem, refutes its broken twin, and compares the model with the Rust."""

import sys
from pathlib import Path

from z3 import BoolRef, CheckSatResult, Context, Not, SimpleSolver, sat, unknown, unsat

import baskets  # noqa: F401 (it registers its theorems)
import desks  # noqa: F401
import vectors
from model import Model
from theorems import THEOREMS, Claim

# Counted in Z3's own steps, so that the verdict is the same on a slow machine.
EFFORT = 300_000
SEEDS = 50


def counterexample(claim: Claim, *hints: BoolRef) -> CheckSatResult:
    """`unsat` if there is none. Z3 can stall on products, so a search that does is begun afresh."""
    premises, conclusion = claim
    for seed in range(SEEDS):
        solver = SimpleSolver(ctx=Context())
        solver.set(rlimit=EFFORT, random_seed=seed)
        solver.add([term.translate(solver.ctx) for term in (*premises, *hints, Not(conclusion))])
        if (result := solver.check()) != unknown:
            return result
    return unknown


def main() -> int:
    failures = []
    for theorem in THEOREMS:
        proved = all(counterexample(claim) == unsat for claim in theorem.claims(Model()))
        broken = theorem.claims(theorem.twin())
        refuted = any(counterexample(claim, *theorem.hints) == sat for claim in broken)
        twin = f"{theorem.twin.__name__} {'refuted' if refuted else 'NOT REFUTED'}"
        print(f"{'proved' if proved else 'NOT PROVED'}: {theorem.name} ({twin})", flush=True)
        if not (proved and refuted):
            failures.append(theorem.name)

    count, differences = vectors.compare(Path(__file__).parent.parent / "tests/vectors.json")
    print(*differences, f"{count} vectors, {len(differences)} figures differ", sep="\n")
    return 1 if failures or differences else 0


if __name__ == "__main__":
    sys.exit(main())
