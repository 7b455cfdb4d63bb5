"""Text files as people save them."""

import codecs

from beams.engine import InvalidDocument, Problem

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def refusal(message: str) -> InvalidDocument:
    return InvalidDocument([Problem("", "File", message)])


def decode(content: bytes) -> str:
    """UTF-8, or what a byte-order mark says; with Unix line ends and no final Ctrl-Z."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8")
    if encoding == "utf-8" and 0 in content[:2]:
        encoding = "utf-16-le" if content[0] else "utf-16-be"
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise refusal(
            f"Line {line} is not valid {encoding.removesuffix('-sig').upper()} text. "
            "Save the file with the encoding UTF-8."
        ) from None
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\0\n") + "\n"
