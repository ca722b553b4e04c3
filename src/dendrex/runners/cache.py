"""Finished runs, kept by a digest of all that decides them. Any number of commands can share the file."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from dendrex.converters.support.cache_folder import cache_folder
from dendrex.model.findings import InputError

CACHE_FORMAT = 1
LARGEST_ENTRY = 500_000_000
"""Bytes. SQLite holds no value above a gigabyte."""


def cache_file() -> Path:
    return cache_folder() / f"runs-{CACHE_FORMAT}.sqlite"


class Cache:
    """Each `put` is a transaction of its own, so a process that is killed loses nothing that it has put."""

    def __init__(self, path: Path) -> None:
        self._path, self._lock = path, threading.Lock()
        with self._guarded():
            path.parent.mkdir(parents=True, exist_ok=True)
            self._database = sqlite3.connect(path, timeout=120, isolation_level=None, check_same_thread=False)
            # A write-ahead log would be faster, but fails on the network file systems that clusters keep homes on.
            self._database.executescript(
                "PRAGMA journal_mode = PERSIST; PRAGMA synchronous = OFF;"
                "CREATE TABLE IF NOT EXISTS runs (key BLOB PRIMARY KEY, outcome BLOB NOT NULL)"
            )

    def get(self, key: bytes) -> bytes | None:
        with self._guarded():
            rows = self._database.execute("SELECT outcome FROM runs WHERE key = ?", (key,)).fetchall()
        return bytes(rows[0][0]) if rows else None

    def put(self, key: bytes, outcome: bytes) -> None:
        if len(outcome) <= LARGEST_ENTRY:
            with self._guarded():
                self._database.execute("INSERT OR REPLACE INTO runs VALUES (?, ?)", (key, outcome))

    def close(self) -> None:
        with self._guarded():
            self._database.close()

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        try:
            with self._lock:
                yield
        except (sqlite3.Error, OSError) as error:
            remedy = "Delete it if it is damaged, set DENDREX_CACHE to a folder with room, or use --no-cache."
            raise InputError.of("", f"cannot serve as the cache: {error}", remedy, self._path) from None
