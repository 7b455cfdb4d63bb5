"""Writes the requirements files from pyproject.toml and the versions now installed."""

import tomllib
from importlib.metadata import distribution
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parent.parent
HEADER = "# Written by `make requirements`.\n"


def pins(requirements: list[str]) -> set[str]:
    """`name==version` for these requirements and everything that they need."""
    seen: set[tuple[str, str]] = set()
    waiting = [Requirement(line) for line in requirements]
    while waiting:
        wanted = waiting.pop()
        name = canonicalize_name(wanted.name)
        for extra in {"", *wanted.extras}:
            if (name, extra) not in seen:
                seen.add((name, extra))
                needs = map(Requirement, distribution(name).requires or [])
                waiting += [n for n in needs if not n.marker or n.marker.evaluate({"extra": extra})]
    return {f"{name}=={distribution(name).version}\n" for name, _ in seen}


if __name__ == "__main__":
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    product = pins(project["dependencies"])
    development = pins(project["optional-dependencies"]["dev"]) - product
    (ROOT / "requirements.txt").write_text(HEADER + "".join(sorted(product)))
    (ROOT / "requirements-dev.txt").write_text(
        HEADER + "-r requirements.txt\n" + "".join(sorted(development))
    )
