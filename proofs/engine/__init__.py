"""Runs plain Python, and LLVM IR, on every input at once. This package is what the proofs trust."""
