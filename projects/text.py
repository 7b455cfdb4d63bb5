"""Makes typed text fit where only some characters may go."""

import re
import unicodedata


def one_line(text: str) -> str:
    """`text` with each run of white space or control characters as one space."""
    return re.sub(r"[\s\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]+", " ", text).strip()


def file_name(*parts: str, extension: str) -> str:
    """A name that is the same on every system: ASCII letters, digits and hyphens."""
    letters = unicodedata.normalize("NFKD", " ".join(parts)).encode("ascii", "ignore").decode()
    stems = re.findall(r"[A-Za-z0-9]+", letters)
    return f"{'-'.join(stems)[-120:].lstrip('-') or 'strandline'}.{extension}"
