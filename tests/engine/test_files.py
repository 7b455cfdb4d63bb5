import json

import pytest

from beams import examples, formats
from beams.engine import InvalidDocument, dump_document

CLEAN = (examples.FOLDER / "pci-9-4.toml").read_text("utf-8")


@pytest.mark.parametrize("name", examples.names())
def test_toml_and_json_lose_nothing(name):
    document = examples.load_example(name)
    for text in (formats.to_toml(document), json.dumps(dump_document(document))):
        assert dump_document(formats.loads(text.encode())) == dump_document(document)


def test_a_blank_criterion_stays_blank_in_toml():
    data = CLEAN.replace('profile = "lrfd-2"', "profile = { name = 'Ours', parent = 'iowa' }")
    stored = dump_document(formats.loads(data.encode()))
    stored["profile"]["values"]["final_multiplier"] = None
    document = formats.loads(json.dumps(stored).encode())
    assert formats.loads(formats.to_toml(document).encode()).rules.final_multiplier is None


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.encode() + b"\x1a",
    ],
)
def test_a_file_as_windows_saves_it_is_the_same_beam(content):
    assert formats.loads(content) == examples.load_example("pci-9-4")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (CLEAN.replace("48 strands", "48 brins, é").encode("cp1252"), "Line 4 is not valid UTF-8"),
        (CLEAN.replace('"9 ft"', "“9 ft”").encode(), "straight quotes"),
        (CLEAN.replace('"9 ft"', "9 ft").encode(), "line 9.*in quotes"),
        (CLEAN.replace('"9 ft"', '"9\'-0""').encode(), "inch mark"),
        (b"", "empty"),
        (b'{"title": "a", "title": "b"}', "given twice"),
        (b"a = " + b"[" * 50_000, "nested"),
        (b"a" + b".a" * 50_000 + b" = 1", "nested"),
        (b"#" * 1_000_001, "1,000,000 bytes"),
    ],
    ids=range(9),
)
def test_a_file_that_cannot_be_read_says_why(content, words):
    with pytest.raises(InvalidDocument, match=words):
        formats.loads(content)
