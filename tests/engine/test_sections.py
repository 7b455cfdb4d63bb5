import pytest
import shapely
from sectionproperties.analysis import Section as Meshed
from sectionproperties.pre import Geometry

from beams.engine import library, parse_document
from beams.engine.document import parse_part
from beams.engine.document.placement import place_strands, strand_grid
from beams.engine.document.section import Section, standard_section
from beams.engine.mechanics.geometry import geometry_of
from tests.engine.girders import checked, example


def polygon(section):
    return shapely.Polygon(section.rings[0], section.rings[1:])


@pytest.mark.parametrize("name", library.sections())
def test_each_library_outline_gives_its_published_properties(name):
    section = parse_part(Section, library.sections()[name])
    area, centroid, inertia = geometry_of(section.rings).widths.properties
    assert section.source
    assert (area, centroid) == pytest.approx((polygon(section).area, polygon(section).centroid.y))
    if name in ("BTB", "BTC"):
        assert "published" in section.note
    else:
        assert (area, centroid) == pytest.approx(
            (section.published_area, section.published_centroid), rel=0.005
        )
        assert inertia == pytest.approx(section.published_inertia, rel=0.01)
    derived = [(x, row.height) for row in strand_grid(section) if row.derived for x in row.offsets]
    assert strand_grid(section)[0].height <= 2.5
    assert polygon(section).buffer(-1.85).covers(shapely.MultiPoint(derived)) or not derived


@pytest.mark.parametrize("name", ["BT-72", "BIII-48", "SII-36"])
def test_both_inertias_agree_with_a_meshed_section(name):
    section = standard_section(name)
    meshed = Meshed(Geometry(polygon(section)).create_mesh(0, coarse=True))
    meshed.calculate_geometric_properties()
    ours = geometry_of(section.rings)
    assert (ours.widths.properties.inertia, ours.lateral_inertia) == pytest.approx(
        meshed.get_ic()[:2]
    )


@pytest.mark.parametrize(
    ("shape", "web", "sizes", "area"),
    [
        # AASHTO Type IV, whose published area is 789 in².
        (
            "I",
            8,
            {
                "depth": 54,
                "top_width": 20,
                "top_flange": 8,
                "top_taper": 6,
                "bottom_width": 26,
                "bottom_flange": 8,
                "bottom_taper": 9,
            },
            789,
        ),
        (
            "box",
            10,
            {
                "depth": 39,
                "top_width": 48,
                "top_flange": 5.5,
                "top_taper": 3,
                "bottom_flange": 5.5,
                "bottom_taper": 3,
            },
            48 * 39 - 38 * 28 + 18,
        ),
        (
            "double tee",
            12,
            {"depth": 30, "top_width": 96, "top_flange": 4, "stem_spacing": 48},
            96 * 4 + 12 * 26,
        ),
        ("channel", 12, {"depth": 24, "top_width": 48, "top_flange": 6}, 48 * 6 + 12 * 18),
        ("solid slab", 48, {"depth": 12, "top_width": 48}, 576),
    ],
)
def test_a_section_by_dimensions_has_the_area_worked_from_them(shape, web, sizes, area):
    data = {
        "shape": shape,
        "web_width": f"{web} in",
        "dimensions": {k: f"{v} in" for k, v in sizes.items()},
    }
    assert geometry_of(parse_part(Section, data).rings).widths.properties.area == pytest.approx(
        area
    )


def test_a_clockwise_polygon_with_a_void_is_the_same_section():
    box = library.sections()["BIII-48"]
    backward = parse_part(
        Section, box | {"outline": box["outline"][::-1], "voids": box["voids"][::-1]}
    )
    assert geometry_of(backward.rings).widths.properties.area == pytest.approx(812.5)


def test_a_derived_grid_says_so():
    notes = checked({"girder.section": "NU1800"}).topics["strand_detailing"].notes
    assert any("derived from its outline and cover" in note for note in notes)
    assert not checked().topics["strand_detailing"].notes


def test_end_blocks_change_weight_section_and_web():
    span = checked(
        {"girder.end_block": {"length": "4.5 ft", "taper": "4 ft", "web_width": "10 in"}}
    )
    # 4 in more over the 54 in web, and the slivers of the two tapers.
    extra = 4 * 54 + 4 * 0.9 / 2 + 4 * 2 / 2
    assert span.value("section.girder.area", "support") == pytest.approx(767 + extra, rel=1e-3)
    assert span.value("section.girder.area") == pytest.approx(767)
    w = extra * 0.150 / 1728
    assert span.value("moment.end_blocks") == pytest.approx(w * (48 * 24 + 24 * 64), rel=2e-3)
    assert span.value("reaction.end_blocks.left") == pytest.approx(w * (54 + 24), rel=2e-3)
    assert 6 < span.value("shear.bv", "critical") < 10


def test_a_debonded_strand_is_the_same_whether_placed_or_given():
    rows = [{"count": 8, "height": "2 in"}, {"count": 4, "height": "2 in", "debond": "6 ft"}]
    document = parse_document(example({"span.strands": rows}))
    placed = place_strands(document.girder.section, document.spans[0].strands)
    assert placed == ((1, 3, 7, 11), (5, 9))
    given = [
        row | {"offsets": [f"{x} in" for x in offsets]}
        for row, offsets in zip(rows, placed, strict=True)
    ]
    one, other = checked({"span.strands": rows}), checked({"span.strands": given[::-1]})
    assert {i: (c.status, pytest.approx(c.ratio)) for i, c in one.checks.items()} == {
        i: (c.status, c.ratio) for i, c in other.checks.items()
    }
