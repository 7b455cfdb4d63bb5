"""The renderer reads the product's own files and nothing else."""

import os
from unittest import mock

import pytest
from weasyprint.urls import FatalURLFetchingError

from reports.calcset.fetching import STATIC, OwnFiles
from reports.calcset.html import image_url
from reports.calcset.pdf import Press
from tests.calcset.sets import png, set_of


@pytest.fixture(autouse=True)
def opener():
    """Stands in for everything that could open an address."""
    with mock.patch("urllib.request.OpenerDirector.open") as opened:
        yield opened
    opened.assert_not_called()


@pytest.fixture
def outside(tmp_path):
    path = tmp_path / "private.png"
    path.write_bytes(png(4, 4))
    return path


def test_own_files_and_the_sets_images_are_served():
    font, logo = STATIC / "fonts" / "SourceSans3-Regular.ttf", png(3, 3)
    fetcher = OwnFiles([image_url(logo)])
    assert fetcher(font.as_uri()).read() == font.read_bytes()
    assert fetcher(image_url(logo)).read() == logo


def test_every_other_address_is_refused(outside):
    addresses = [
        outside.as_uri(),
        f"{STATIC.as_uri()}/{os.path.relpath(outside, STATIC)}",
        "https://mock.invalid/logo.png",
        image_url(png(5, 5)),
    ]
    for address in addresses:
        with pytest.raises(PermissionError, match="only its own files"):
            OwnFiles([image_url(png(3, 3))])(address)


@pytest.mark.parametrize(
    "markup",
    [
        '<img src="{}">',
        '<link rel="stylesheet" href="{}">',
        '<p style="background: url({})">text</p>',
    ],
)
def test_a_reference_to_another_file_stops_the_rendering(outside, markup):
    with pytest.raises(FatalURLFetchingError):
        Press(set_of("pci-9-4")).lay_out(markup.format(outside.as_uri()))
