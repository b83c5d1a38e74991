"""Reading the operator's choices from the environment and the data folder."""

import ipaddress
import os
import secrets
import sys
from importlib.util import find_spec
from pathlib import Path
from typing import Any, cast
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo

import dj_database_url
from django.core.exceptions import ImproperlyConfigured
from filelock import FileLock
from platformdirs import user_data_path

SQLITE_FILE = "hullbook.sqlite3"
# Without these, a request to a database whose host has vanished waits for a quarter of an hour or more.
_GIVE_UP_ON_SILENCE = {
    "connect_timeout": 10,
    "keepalives_idle": 30,
    "keepalives_interval": 10,
    "keepalives_count": 3,
    "tcp_user_timeout": 60_000,
}


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def names(name: str) -> list[str]:
    return [part.strip() for part in text(name).split(",") if part.strip()]


def choice(name: str, *allowed: str) -> str:
    """One of `allowed`, the first being the default."""
    value = text(name, allowed[0]).lower()
    if value not in allowed:
        raise ImproperlyConfigured(f"{name} must be one of {', '.join(allowed)}, not {value!r}.")
    return value


def number(name: str, default: int) -> int:
    try:
        return int(text(name, str(default)))
    except ValueError:
        raise ImproperlyConfigured(f"{name} must be a whole number, not {text(name)!r}.") from None


def origin(name: str) -> str:
    """A scheme and host without a path, or an empty string."""
    url = text(name).rstrip("/")
    parts = urlsplit(url)
    if url and (parts.scheme not in ("http", "https") or not parts.hostname or parts.path or parts.query):
        raise ImproperlyConfigured(f"{name} must look like https://hullbook.example.org, not {url!r}.")
    return url


def networks(name: str) -> list[ipaddress.IPv4Network | ipaddress.IPv6Network]:
    try:
        return [ipaddress.ip_network(each) for each in names(name)]
    except ValueError:
        raise ImproperlyConfigured(f"{name} must be networks such as 10.1.0.0/16, not {text(name)!r}.") from None


def cache() -> dict[str, Any]:
    """It holds only the counts of requests. In Redis, all web processes share them."""
    if not (url := text("REDIS_URL")):
        return {"BACKEND": "django.core.cache.backends.locmem.LocMemCache", "OPTIONS": {"MAX_ENTRIES": 10_000}}
    return {
        "BACKEND": "django.core.cache.backends.redis.RedisCache",
        "LOCATION": url,
        "KEY_PREFIX": text("HULLBOOK_REDIS_PREFIX", "hullbook:"),
        "OPTIONS": {"socket_connect_timeout": 0.5, "socket_timeout": 0.5},
    }


def time_zone(name: str) -> str:
    key = text(name, "UTC")
    try:
        ZoneInfo(key)
    except (KeyError, ValueError, OSError):
        raise ImproperlyConfigured(f"{name} must be a time zone such as Europe/London, not {key!r}.") from None
    return key


def log_format(name: str) -> str:
    """By default text for a person at a terminal, and JSON for whatever else collects the log."""
    return choice(name, "text", "json") if sys.stderr and sys.stderr.isatty() else choice(name, "json", "text")


def file_storage() -> dict[str, Any]:
    """Where uploads are kept: in a bucket if one is named, and otherwise in the data folder."""
    options = {
        "bucket_name": text("HULLBOOK_S3_BUCKET"),
        "access_key": text("HULLBOOK_S3_ACCESS_KEY"),
        "secret_key": text("HULLBOOK_S3_SECRET_KEY"),
    }
    if not any(options.values()):
        return {"BACKEND": "fleet.files.folder_storage.FolderStorage"}
    if not all(options.values()):
        raise ImproperlyConfigured("HULLBOOK_S3_BUCKET, HULLBOOK_S3_ACCESS_KEY and HULLBOOK_S3_SECRET_KEY go together.")
    if not (find_spec("storages") and find_spec("boto3")):
        raise ImproperlyConfigured("HULLBOOK_S3_BUCKET needs the s3 extra: run `pip install '.[s3]'` in the clone.")
    place = {
        "endpoint_url": origin("HULLBOOK_S3_ENDPOINT") or None,
        "region_name": text("HULLBOOK_S3_REGION", "us-east-1"),
        "location": text("HULLBOOK_S3_PREFIX").strip("/"),
    }
    return {"BACKEND": "fleet.files.bucket_storage.BucketStorage", "OPTIONS": options | place}


def data_path() -> Path:
    return Path(text("HULLBOOK_DATA_DIR") or user_data_path("hullbook", appauthor=False)).expanduser().resolve()


def data_dir() -> Path:
    """The data folder, made if it is not there."""
    path = data_path()
    try:
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(f"HULLBOOK_DATA_DIR: cannot use {path} as a folder: {error.strerror}.") from None
    return path


def secret_key(folder: Path) -> str:
    """The installation's key, made on first use and readable by its owner alone."""
    path = folder / "secret_key"
    try:
        with FileLock(folder / "locks" / "secret_key"):
            if not path.exists() or not path.stat().st_size:
                path.touch(mode=0o600)
                path.write_text(secrets.token_urlsafe(50))
            return path.read_text().strip()
    except OSError as error:
        raise ImproperlyConfigured(f"HULLBOOK_DATA_DIR: cannot keep {path}: {error.strerror}.") from None


def database(folder: Path) -> dict[str, Any]:
    if url := text("DATABASE_URL"):
        try:
            config = dict(dj_database_url.parse(url))
        except ValueError:
            config = {}
        if config.get("ENGINE") != "django.db.backends.postgresql":
            raise ImproperlyConfigured("DATABASE_URL must look like postgresql://user:password@host/name.")
        options = _GIVE_UP_ON_SILENCE | dict(cast(dict[str, Any], config.get("OPTIONS", {})))
        return config | {"CONN_MAX_AGE": 60, "CONN_HEALTH_CHECKS": True, "OPTIONS": options}
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": folder / SQLITE_FILE,
        "CONN_MAX_AGE": 60,
        "OPTIONS": {
            # A transaction that starts as a reader cannot wait for the write lock later: it fails at once.
            "transaction_mode": "IMMEDIATE",
            "timeout": 120,
            "init_command": (
                "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA cache_size=-2048;"
                "PRAGMA temp_store=MEMORY; PRAGMA journal_size_limit=67108864"
            ),
        },
    }
