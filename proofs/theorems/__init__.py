"""What is proved of the model, and so of the code that equals it."""

from theorems import baskets, desks, histories, issues, ledger, schedule
from theorems.registry import THEOREMS, Theorem

__all__ = ["THEOREMS", "Theorem", "baskets", "desks", "histories", "issues", "ledger", "schedule"]
