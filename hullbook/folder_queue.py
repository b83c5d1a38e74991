"""Kombu's file transport, which carries job ids to the embedded worker when there is no Redis."""

import time
import uuid
from contextlib import suppress
from pathlib import Path
from queue import Empty
from typing import Any

from kombu.transport import filesystem
from kombu.utils.json import dumps, loads


class Channel(filesystem.Channel):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        Path(self.data_folder_out).mkdir(exist_ok=True)

    def _queue_bind(self, *args: Any) -> None:
        """Messages go straight to a queue, so Kombu's table of bindings, which a full disk corrupts, is not kept."""

    def _put(self, queue: str, payload: Any, **kwargs: Any) -> None:  # type: ignore[override]
        """Write, then rename. Kombu writes in place, and a worker that polls quickly can read half a message."""
        draft = Path(self.data_folder_out) / f"{time.time_ns()}_{uuid.uuid4()}.part"
        try:
            draft.write_text(dumps(payload), encoding="utf-8")
            draft.rename(draft.with_suffix(f".{queue}.msg"))
        finally:
            draft.unlink(missing_ok=True)

    def _get(self, queue: str, timeout: float | None = None) -> Any:
        """Whoever deletes the file has the message. Kombu copies it to another disk first, which two workers can do."""
        for file in sorted(Path(self.data_folder_in).glob(f"*.{queue}.msg")):
            with suppress(FileNotFoundError, ValueError):  # A power cut can leave an empty file.
                text = file.read_text(encoding="utf-8")
                file.unlink()
                return loads(text)
        raise Empty


class Transport(filesystem.Transport):
    Channel = Channel
