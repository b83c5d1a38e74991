"""Files in an S3-compatible bucket. It needs the `s3` extra."""

from typing import Any

from botocore.config import Config  # type: ignore[import-untyped]
from storages.backends.s3 import S3Storage  # type: ignore[import-untyped]


class BucketStorage(S3Storage):
    """It uses the keys that it is given and no others, and never overwrites a file."""

    def __init__(self, **options: Any) -> None:
        client = Config(
            connect_timeout=5,
            read_timeout=30,
            retries={"mode": "standard", "total_max_attempts": 2},
            s3={"addressing_style": "path" if options["endpoint_url"] else "auto"},
            # Many compatible stores refuse the newer checksums.
            request_checksum_calculation="when_required",
            response_checksum_validation="when_required",
        )
        super().__init__(
            client_config=client,
            file_overwrite=False,
            max_memory_size=16 * 2**20,
            security_token=None,
            session_profile=None,
            **options,
        )
