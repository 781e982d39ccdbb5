"""A copy of the checkout in which `frs-math` can be broken, compiled and proved."""

import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from compiled import Compiled

ROOT = Path(__file__).parent.parent


class Scratch:
    def __init__(self) -> None:
        self.root = Path(os.environ["CARGO_TARGET_DIR"]) / "scratch"
        built = shutil.ignore_patterns(".git", "node_modules", "target")
        shutil.copytree(
            ROOT, self.root, ignore=built, copy_function=shutil.copy, dirs_exist_ok=True
        )

    def run(self, *command: str | Path, timeout: float | None = None) -> bool:
        environment = os.environ | {"CARGO_TARGET_DIR": str(self.root / "target")}
        done = subprocess.run(
            command, cwd=self.root, env=environment, capture_output=True, timeout=timeout
        )
        self.errors = done.stderr.decode()
        return done.returncode == 0

    def compile(self) -> Compiled | None:
        compiles = self.run(self.root / "proofs/compile")
        return Compiled(self.root / "target/bitcode") if compiles else None

    @contextmanager
    def changed(self, file: Path, text: str) -> Iterator[None]:
        """While this lasts, the file of that relative path has this text."""
        (self.root / file).write_text(text)
        try:
            yield
        finally:
            shutil.copy(ROOT / file, self.root / file)
