"""Beam documents for the engine's tests: examples with changes, and random valid girders."""

import copy
import random
import tomllib

from beams.engine import check, parse_document
from beams.engine.document.catalogue import location_of
from beams.engine.document.placement import strand_grid, strands_at
from beams.engine.document.section import standard_section
from beams.examples import FOLDER

PROFILES = ("lrfd-10", "lrfd-9", "lrfd-8", "lrfd-7", "lrfd-2", "iowa")


def changed(data, changes):
    """A copy of plain data with values set by path. `span.` is `spans[0].`; None removes."""
    data = copy.deepcopy(data)
    for path, value in changes.items():
        *steps, last = location_of(path.replace("span.", "spans[0].", 1))
        target = data
        for step in steps:
            target = target[step] if isinstance(step, int) else target.setdefault(step, {})
        if value is None:
            target.pop(last, None)
        else:
            target[last] = value
    return data


def example(changes=None, name="lrfd-10-bt72"):
    return changed(tomllib.loads((FOLDER / f"{name}.toml").read_text("utf-8")), changes or {})


def checked(changes=None, name="lrfd-10-bt72"):
    """The one span of an example's result."""
    return check(parse_document(example(changes, name))).spans[0]


def _strands(rng, section, length):
    grid = strand_grid(section)
    wanted = rng.uniform(0.015, 0.04) * length
    rows, total = [], 0
    for positions in (p for p in grid if p.height < 0.3 * section.depth + 0.1):
        count = strands_at(positions.offsets) // 2 * 2
        if total < wanted and count:
            rows.append({"count": count, "height": f"{positions.height} in"})
            total += count
    style = rng.choice(("straight", "harped", "debonded", "both"))
    web = [p for p in grid if p.harpable and p.height > 0.3 * section.depth + 0.1]
    if style in ("harped", "both") and section.single_web and len(web) > 6:
        for i in range(rng.randint(1, 3)):
            low, high = web[i].height, web[i - 3].height
            rows.append({"count": 2, "height": f"{low} in", "end_height": f"{high} in"})
    if style in ("debonded", "both") and rows[0]["count"] >= 6:
        rows[0]["count"] -= 2
        debond = f"{rng.uniform(0.03, 0.12) * length:.1f} in"
        rows.append({"count": 2, "height": rows[0]["height"], "debond": debond})
    if style == "straight" and rng.random() < 0.5 and strands_at(grid[-1].offsets) >= 2:
        rows.append(
            {"count": 2, "height": f"{grid[-1].height} in", "temporary": rng.random() < 0.5}
        )
    return rows


def random_girder(seed, name):
    """A valid, symmetric girder of a library shape. It need not pass its checks."""
    rng, section = random.Random(f"{name} {seed}"), standard_section(name)
    length = max(rng.uniform(15, 26) * section.depth, 240)
    adjacent = section.shape != "I" and (section.shape != "box" or rng.random() < 0.6)
    spacing = section.width + 0.5 if adjacent else section.width + rng.uniform(24, 84)
    deck = rng.choice(("composite", "non-composite", "none")) if adjacent else "composite"
    profile, fci = rng.choice(PROFILES), rng.uniform(4, 8)
    criteria = {
        "section_properties": rng.choice(("gross", "transformed")),
        "elastic_gains": rng.choice(("none", "dead load", "dead and live load")),
        "flexure": rng.choice(("approximate", "approximate", "strain compatibility")),
        "camber_method": rng.choice(("PCI multipliers", "improved multipliers")),
        "always_check_principal": rng.random() < 0.3,
        "rigid_section": rng.random() < 0.3,
        "check_handling": True,
    }
    if profile != "lrfd-2":
        criteria["losses"] = rng.choice(("refined", "refined", "approximate"))
    span = {
        "length": f"{length:.1f} in",
        "end_distance": f"{rng.uniform(6, 15):.1f} in",
        "bearing_length": f"{rng.uniform(0, 12):.1f} in",
        "bearing_width": "16 in",
        "strands": _strands(rng, section, length),
        "stirrups": [
            {"bar": "#5", "spacing": f"{rng.randint(4, 8)} in", "to": f"{0.15 * length:.0f} in"},
            {"bar": "#4", "spacing": f"{rng.randint(9, 18)} in"},
        ],
        "confinement": {"bar": "#4", "length": "13 ft"},
    }
    if rng.random() < 0.4:
        top = {"count": 4, "height": f"{section.depth - 2} in", "length": f"{0.3 * length:.0f} in"}
        span["bars"] = [top, {"count": 2, "height": "3 in"}]
    if rng.random() < 0.3:
        span["diaphragms"] = [{"at": f"{float(span['length'][:-3]) / 2} in", "weight": "2 kip"}]
    girder = {
        "section": name,
        "concrete": {"fci": f"{fci:.1f} ksi", "fc": f"{fci + rng.uniform(0.5, 4):.1f} ksi"},
    }
    if rng.random() < 0.2 and "solid" not in section.shape:
        girder["end_block"] = {
            "length": "3 ft",
            "taper": "2 ft",
            "web_width": f"{section.web_width + 6} in",
        }
    return {
        "profile": profile,
        "bridge": {
            "girders": rng.randint(5, 10) if adjacent else rng.randint(3, 8),
            "spacing": f"{spacing:.2f} in",
            "position": rng.choice(("interior", "exterior")),
            "skew": f"{rng.choice((0, 0, 20, 45))} deg",
            "joints": rng.choice(("unit", "hinged")),
            "barrier_width": "1 ft",
        },
        "deck": {"kind": deck, "thickness": "6 in" if adjacent else "8 in", "haunch": "1 in"},
        "girder": girder,
        "strand": {"diameter": rng.choice(("0.5 in", "0.6 in"))},
        "spans": [span],
        "criteria": criteria,
    }
