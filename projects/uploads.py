"""Form fields that take a file, check its size and give its bytes."""

import io
from typing import Any

from django import forms
from PIL import Image, ImageOps

MEGABYTE = 1024 * 1024
LARGEST_UPLOAD = 100 * MEGABYTE
MAX_IMAGE_PIXELS = 25_000_000
STORED_IMAGE_SIZE = (900, 900)


class BytesField(forms.FileField):
    def __init__(self, *, limit: int, accept: str, **kwargs: Any) -> None:
        super().__init__(widget=forms.FileInput(attrs={"accept": accept}), **kwargs)
        self.limit = limit

    def clean(self, data: Any, initial: Any = None) -> bytes | None:
        upload = super().clean(data, None)
        if not upload:
            return None
        if upload.size > self.limit:
            raise forms.ValidationError(
                f"That file is too large. The limit is {self.limit // MEGABYTE} MB."
            )
        return self.convert(upload.read())

    def convert(self, content: bytes) -> bytes:
        return content


class PictureField(BytesField):
    """Gives a PNG drawn afresh from the pixels, so nothing else in the upload is ever stored."""

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(limit=2 * MEGABYTE, accept="image/png,image/jpeg", **kwargs)

    def convert(self, content: bytes) -> bytes:
        too_many = forms.ValidationError(
            f"That image is too large. The limit is {MAX_IMAGE_PIXELS // 10**6} megapixels."
        )
        try:
            with Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as image:
                if image.width * image.height > MAX_IMAGE_PIXELS:
                    raise too_many
                image.verify()  # which leaves the image unreadable, so it is opened again
            with Image.open(io.BytesIO(content)) as image:
                picture = ImageOps.exif_transpose(image).convert("RGBA")
        except Image.DecompressionBombError:
            raise too_many from None
        except (OSError, ValueError, SyntaxError):
            raise forms.ValidationError("That file is not a PNG or JPEG image.") from None
        picture.thumbnail(STORED_IMAGE_SIZE)
        picture.info.clear()
        stored = io.BytesIO()
        picture.save(stored, "PNG")
        return stored.getvalue()
