"""Our designer beside tables 6.7.1-1 and 6.7.2-1 of the PCI Bridge Design Manual, 2nd edition.

    python -m benchmarks.pci_tables

prints the two tables of docs/standard-and-arema.md. The published counts are model-transcribed.
"""

from typing import Any, NamedTuple

from beams.engine import BeamDocument, design, parse_document
from beams.engine.design.blanks import with_placeholders
from beams.engine.document.section import standard_section


class Option(NamedTuple):
    shape: str
    spacing: float  # ft
    topped: bool
    published: int
    fc: int = 7  # ksi


EXAMPLE_1 = (
    Option("DBT35-48", 4, False, 36),
    Option("DBT53-48", 4, False, 20),
    Option("DBT65-48", 4, False, 15),
    Option("BII-36", 3, False, 27),
    Option("BII-36", 3, True, 28),
    Option("BIII-36", 3, False, 22),
    Option("BIII-36", 3, True, 22),
    Option("BIV-36", 3, False, 25),
    Option("BIV-36", 3, True, 27),
    Option("BI-48", 4, True, 50),
    Option("BII-48", 4, False, 34),
    Option("BII-48", 4, True, 35),
    Option("BIII-48", 4, False, 28),
    Option("BIII-48", 4, True, 28),
    Option("BIV-48", 4, False, 26),
    Option("BIV-48", 4, True, 26),
)
# Where the table gives a range of spacings, both of its ends.
EXAMPLE_2 = (
    Option("Type IV", 6, True, 53),
    Option("Type V", 6, True, 40),
    Option("Type V", 10, True, 68),
    Option("Type VI", 6, True, 32),
    Option("Type VI", 12, True, 65),
    Option("BT-63", 6, True, 38),
    Option("BT-72", 6, True, 30),
    Option("BT-72", 9.5, True, 55),
    Option("DBT53-48", 4, True, 29),
    Option("DBT53-72", 6, True, 48),
    Option("DBT65-48", 4, True, 24),
    Option("DBT65-96", 8, True, 46),
    # The table gives these a deck, but its counts suit them without one, as in the first table.
    Option("DBT53-48", 4, False, 29),
    Option("DBT53-72", 6, False, 48),
    Option("DBT65-48", 4, False, 24),
    Option("DBT65-96", 8, False, 46),
    Option("BIII-36", 3, False, 36),
    Option("BIII-36", 3, True, 43),
    Option("BIV-36", 3, False, 40),
    Option("BIII-48", 4, False, 45),
    Option("BIII-48", 4, True, 50),
    Option("BIV-48", 4, False, 41),
    Option("BIV-48", 4, True, 45),
    Option("Type IV", 6, True, 34, 12),
    Option("Type IV", 8, True, 45, 12),
    Option("Type V", 6, True, 22, 12),
    Option("Type V", 12, True, 52, 12),
    Option("Type VI", 6, True, 22, 12),
    Option("Type VI", 12, True, 40, 12),
    Option("BT-54", 6, True, 29, 12),
    Option("BT-54", 8, True, 47, 12),
    Option("BT-63", 6, True, 22, 12),
    Option("BT-63", 10, True, 45, 12),
    Option("BT-72", 6, True, 20, 12),
    Option("BT-72", 12, True, 45, 12),
)


def bridge(option: Option, span: float, **criteria: Any) -> BeamDocument:
    """An interior girder under the assumptions of the manual's section 6.5."""
    spread, strong = standard_section(option.shape).shape == "I", option.fc > 7
    deck = {"thickness": "8 in", "haunch": "0.5 in"} if spread else {"thickness": "6 in"}
    lanes = option.spacing / 5.5 / 2
    superimposed = (0.040 if option.topped else 0.050) * option.spacing
    limits = {"permanent_compression": 0.6, "half_permanent_compression": 0.6}
    if strong:  # 10 and 8 times √f'c, in psi
        limits |= {"release_tension_reinforced": 0.3162, "service_tension": 0.2530}
    data = {
        "profile": "standard-17",
        "bridge": {"girders": 8, "spacing": f"{option.spacing} ft", "humidity": "75 %"},
        "deck": deck if option.topped else {"kind": "none"},
        "girder": {
            "section": option.shape,
            "concrete": {"fci": "8 ksi" if strong else "5.5 ksi", "fc": f"{option.fc} ksi"},
        },
        "strand": {"diameter": "0.6 in" if strong else "0.5 in"},
        "loads": {
            "highway": {"load_class": 25, "lane": False},
            "moment_factor": lanes,
            "shear_factor": lanes,
            "barrier": "0 kip/ft",
            "wearing_surface_load": f"{superimposed} kip/ft",
        },
        "spans": [{"length": f"{span} ft"}],
        "criteria": limits | {"check_deflection": False} | criteria,
        "design": {"locks": {"fci": True, "fc": True}},
    }
    return parse_document(with_placeholders(data))


def designed(document: BeamDocument) -> tuple[str, str, str]:
    """The fewest strands, their f'ci, and what stops two fewer or else any number.

    As in the manual's charts, f'ci may rise as far as f'c where nothing passes without that.
    """
    found, concrete, brief = design(document), document.girder.concrete, document.design
    if not found.alternatives:
        plant = brief.plant.replace(least_fci=concrete.fci, greatest_fci=concrete.fc)
        freed = brief.replace(plant=plant, locks=brief.locks.replace(fci=False))
        found = design(document.replace(design=freed))
    if not found.alternatives:
        return "none", "", min(found.obstacles, key=lambda obstacle: obstacle.ratio or 9).title
    (girder,) = found.alternatives[0].girders
    limit = girder.two_fewer.title if girder.two_fewer else ""
    return str(girder.quantities.strands), f"{girder.quantities.fci:g}", limit


def row(option: Option, span: float) -> str:
    strands, fci, limit = designed(bridge(option, span))
    finer = bridge(option, span, section_properties="transformed", flexure="strain compatibility")
    cells = (
        *(option.shape, f"{option.spacing:g}", "yes" if option.topped else "no", option.fc),
        *(option.published, strands, fci, limit, designed(finer)[0]),
    )
    return f"| {' | '.join(map(str, cells))} |"


def main() -> None:
    for table, span, options in (("6.7.1-1", 95, EXAMPLE_1), ("6.7.2-1", 120, EXAMPLE_2)):
        print(f"\n### Table {table}: {span} ft span\n")
        print("| Shape | Spacing, ft | Deck | f′c | PCI | Ours | f′ci | Limit | Finer |")
        print("|---|---|---|---|---|---|---|---|---|")
        for option in options:
            print(row(option, span), flush=True)


if __name__ == "__main__":
    main()
