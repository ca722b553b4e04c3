"""One export, loaded on its engine in a worker process."""

import atexit
import os
import re
import signal
import socket
import subprocess
import sys
import tempfile
import threading
from collections import defaultdict
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any, Self

from dendrex.converters.export import Export
from dendrex.converters.output import write_export
from dendrex.model.findings import EngineError, InputError
from dendrex.runners.engines import Engine, MissingEngineError, engine_named

DEFAULT_TIMEOUT_S = 1800.0

_COLOUR = re.compile(r"\x1b\[[0-9;]*m")
_IF_STUCK = "If the model does not blow up there, try a looser --rtol, or another engine."
_ENVIRONMENT = {
    "NEURON_MODULE_OPTIONS": "-nogui",
    "MPLBACKEND": "Agg",
    "OPENBLAS_NUM_THREADS": "1",
    "OMP_NUM_THREADS": "1",
}


def default_timeout_s() -> float:
    text = os.environ.get("DENDREX_TIMEOUT", "")
    try:
        return float(text) if text else DEFAULT_TIMEOUT_S
    except ValueError:
        raise InputError.of("DENDREX_TIMEOUT", f"'{text}' is not a number", "Give it in seconds.") from None


# rxd compiles every model. With C's own math.h in place of libstdc++'s, that takes half the time.
_DEFAULTS = {"CXX": "g++ -D_GLIBCXX_INCLUDE_NEXT_C_HEADERS"}


class _Worker:
    def __init__(self, engine: Engine) -> None:
        ours, theirs = socket.socketpair()
        script = Path(__file__).with_name("worker.py")
        with theirs:
            # Its own process group keeps Ctrl-C from it, and lets us stop it with all that it started.
            self.process = subprocess.Popen(
                [sys.executable, "-P", str(script), str(theirs.fileno()), *engine.modules],
                pass_fds=[theirs.fileno()],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                env={**_DEFAULTS, **os.environ, **_ENVIRONMENT},
                process_group=0,
            )
        self.connection = Connection(ours.detach())
        self.ready = False
        self._closing = threading.Lock()
        _alive.add(self)

    def kill(self) -> None:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        # Under Ctrl-C two threads get here at once. A second close could hit another file that has taken the number.
        with self._closing:
            self.connection.close()
        _alive.discard(self)


_alive: set[_Worker] = set()
_idle: defaultdict[str, list[_Worker]] = defaultdict(list)


@atexit.register
def stop_workers() -> None:
    _idle.clear()
    for worker in list(_alive):
        worker.kill()


def _forget_workers() -> None:
    _idle.clear()
    _alive.clear()


os.register_at_fork(after_in_child=_forget_workers)


def warm_up(engine: str) -> None:
    """Start importing an engine now, while the caller does something else."""
    if not _idle[engine] and not engine_named(engine).problem:
        _idle[engine].append(_Worker(engine_named(engine)))


class Session:
    """Calls the methods that `Export` describes. If the engine dies, that call fails and the next starts afresh.

    A session serves one thread at a time.
    """

    def __init__(self, engine: str, export: Export, *, timeout_s: float | None = None) -> None:
        self.engine = engine_named(engine)
        self.engine.require()
        self.export = export
        self.timeout_s = timeout_s or default_timeout_s()
        self._worker: _Worker | None = None
        self._scratch = tempfile.TemporaryDirectory(prefix="dendrex-", ignore_cleanup_errors=True)
        self._folder = Path(self._scratch.name, "export")
        self._log = Path(self._scratch.name, "engine.log")
        write_export(export, self._folder)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def call(self, method: str, **arguments: object) -> Any:
        """Raises `EngineError` if the engine fails, dies or overruns its time limit."""
        try:
            worker = self._worker or self._attach()
            worker.connection.send((method, arguments))
            status, result = self._receive(worker)
        except (EOFError, OSError):
            code = self._worker.process.wait() if self._worker else 1
            self._abandon()
            raise self._death(code) from None
        except BaseException:
            self._abandon()
            raise
        if status == "ended":
            self._abandon()
            raise self._death(result)
        if status == "error":
            remedy = [self._last_words(), _IF_STUCK if "CVODE" in result else ""]
            raise EngineError.of(self.engine.name, f"failed: {result}", " ".join(filter(None, remedy)))
        return result

    def close(self) -> None:
        if worker := self._worker:
            with suppress(EOFError, OSError):
                worker.connection.send(None)
                if worker.connection.poll(5) and worker.connection.recv() == ("ended", 0):
                    _idle[self.engine.name].append(worker)
                    self._worker = None
            self._abandon()
        self._scratch.cleanup()

    def _attach(self) -> _Worker:
        while self._worker is None:
            try:
                self._worker = _idle[self.engine.name].pop()
            except IndexError:
                self._worker = _Worker(self.engine)
            else:
                if self._worker.ready and self._worker.process.poll() is not None:
                    self._abandon()
        worker = self._worker
        if not worker.ready:
            status, result = self._receive(worker, least_s=120)
            if status == "error":
                remedy = f"Run: pip install --force-reinstall {self.engine.package}"
                raise MissingEngineError.of(self.engine.name, f"cannot be imported ({result})", remedy)
            worker.ready = True
        worker.connection.send((str(self._folder), str(self._log)))
        return worker

    def _receive(self, worker: _Worker, least_s: float = 0) -> tuple[str, Any]:
        if not worker.connection.poll(max(self.timeout_s, least_s)):
            remedy = "Shorten the run, or raise the limit with DENDREX_TIMEOUT (seconds)."
            raise EngineError.of(self.engine.name, f"timed out after {self.timeout_s:.3g} s", remedy)
        status, result = worker.connection.recv()
        return status, result

    def _abandon(self) -> None:
        if self._worker:
            self._worker.kill()
            self._worker = None

    def _death(self, code: int) -> EngineError:
        how = f"by signal {signal.Signals(-code).name}" if code < 0 else f"with exit code {code}"
        return EngineError.of(self.engine.name, f"died {how}", self._last_words() or "Try another engine.")

    def _last_words(self) -> str:
        """The end of what the engine printed, less any Python traceback."""
        if not self._log.exists():
            return ""
        printed = _COLOUR.sub("", self._log.read_bytes()[-20_000:].decode(errors="replace"))
        self._log.write_bytes(b"")
        lines = [line.strip() for line in printed.partition("Traceback (most")[0].splitlines() if line.strip()]
        return f"It printed: {' | '.join(lines[-3:])[-400:]}" if lines else ""
