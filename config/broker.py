"""Celery's filesystem transport, with messages that appear whole or not at all."""

import time
import uuid
from pathlib import Path
from typing import Any

from kombu.transport import filesystem
from kombu.utils.json import dumps


class Channel(filesystem.Channel):
    def _put(self, queue: str, payload: dict[str, Any], **kwargs: Any) -> None:  # type: ignore[override]
        # The stock transport creates the file and then fills it, and a worker that reads it in
        # between stops with a decoding error.
        name = f"{time.time_ns()}_{uuid.uuid4()}.{queue}"
        draft = Path(self.data_folder_out, f"{name}.part")
        draft.write_text(dumps(payload), encoding="utf-8")
        draft.replace(draft.with_name(f"{name}.msg"))


class Transport(filesystem.Transport):
    Channel = Channel
