"""The example beam files that ship with the product."""

from pathlib import Path

from beams.engine import BeamDocument
from beams.formats import load

_PACKAGE = Path(__file__).parent
# A wheel carries them inside the package; a checkout has them at its top.
FOLDER = next(p for p in (_PACKAGE / "example_files", _PACKAGE.parent / "examples") if p.is_dir())


def names() -> list[str]:
    return sorted(path.stem for path in FOLDER.glob("*.toml"))


def load_example(name: str) -> BeamDocument:
    if name not in names():
        raise KeyError(name)
    return load(FOLDER / f"{name}.toml")
