"""A theorem is a claim about a model, and a twin of the model for which it must fail."""

from collections.abc import Callable
from typing import NamedTuple

from engine.symbolic import Excluded, check
from model import Model, Refused

Claim = Callable[[Model], None]


class Theorem(NamedTuple):
    name: str
    claim: Claim
    twin: type[Model]

    def of(self, model: type[Model]) -> None:
        """A refusal changes nothing, so a claim is about what is accepted unless it says more."""
        try:
            self.claim(model())
        except Refused:
            raise Excluded from None


def lemma(m: Model, step: Callable[[], bool]) -> None:
    """A step without which Z3 stalls. A twin skips it, and so must fail the conclusion."""
    if type(m) is Model:
        check(step())


THEOREMS: list[Theorem] = []


def theorem(name: str, twin: type[Model]) -> Callable[[Claim], Claim]:
    def register(claim: Claim) -> Claim:
        THEOREMS.append(Theorem(name, claim, twin))
        return claim

    return register
