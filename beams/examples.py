"""The example beam files and card decks that ship with the product."""

from functools import cache
from pathlib import Path

from beams.engine import BeamDocument
from beams.formats import load

_PACKAGE = Path(__file__).parent
# A wheel carries them inside the package; a checkout has them at its top.
FOLDER = next(p for p in (_PACKAGE / "example_files", _PACKAGE.parent / "examples") if p.is_dir())


def _files() -> dict[str, Path]:
    return {path.stem: path for path in FOLDER.iterdir() if path.suffix in (".toml", ".dat")}


def names() -> list[str]:
    return sorted(_files())


@cache
def load_example(name: str) -> BeamDocument:
    return load(_files()[name])
