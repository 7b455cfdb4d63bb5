"""What the PDF renderer may read: the product's own files, and the images that it was handed."""

import base64
import mimetypes
from collections.abc import Iterable
from pathlib import Path

from weasyprint.urls import URLFetcher, URLFetcherResponse

STATIC = Path(__file__).resolve().with_name("static") / "calcset"


class OwnFiles(URLFetcher):  # type: ignore[misc]
    """Answers from a fixed list of addresses. Any other stops the rendering."""

    def __init__(self, images: Iterable[str] = ()) -> None:
        super().__init__(fail_on_errors=True)
        self.files = {path.as_uri(): path for path in STATIC.rglob("*") if path.is_file()}
        self.images = set(filter(None, images))

    def fetch(self, url: str, headers: dict[str, str] | None = None) -> URLFetcherResponse:
        if url in self.files:
            media_type = mimetypes.guess_type(url)[0] or "application/octet-stream"
            body = self.files[url].read_bytes()
        elif url in self.images:
            media_type, _, data = url.removeprefix("data:").partition(";base64,")
            body = base64.b64decode(data)
        else:
            raise PermissionError(f"A calculation set reads only its own files, not {url[:200]}")
        return URLFetcherResponse(url, body, {"Content-Type": media_type})
