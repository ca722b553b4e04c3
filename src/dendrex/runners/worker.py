"""The worker process: `python worker.py FD MODULE...`.

It imports its engine once. NEURON and MOOSE keep global state that cannot be reset, so each export is loaded in
a fork, which starts warm and clean. This file imports nothing of dendrex: an export must run without it.
"""

import gc
import importlib
import os
import runpy
import signal
import sys
import threading
import time
import traceback
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any, NoReturn


def _die_with_owner(owner: int) -> None:
    """An owner that is killed outright cannot stop its workers, so they watch for that."""
    while os.getppid() == owner:
        time.sleep(0.5)
    os.killpg(0, signal.SIGKILL)


def _explain(error: BaseException) -> str:
    traceback.print_exc()
    return f"{type(error).__name__}: {error}"


def _serve(connection: Connection, folder: str, log: str) -> NoReturn:
    """Answer calls on one export until told to stop."""
    try:
        with Path(log).open("ab", buffering=0) as output:
            os.dup2(output.fileno(), 1)
            os.dup2(output.fileno(), 2)
        os.chdir(folder)
        sys.path.insert(0, folder)
        simulation: Any = None
        while request := connection.recv():
            method, arguments = request
            try:
                simulation = simulation or runpy.run_path(f"{folder}/run.py", run_name="run")["load"]()
                reply = ("ok", getattr(simulation, method)(**arguments))
            except (Exception, SystemExit) as error:
                reply = ("error", _explain(error))
            connection.send(reply)
    finally:
        os._exit(0)


def main() -> None:
    connection = Connection(int(sys.argv[1]))
    owner = os.getppid()
    try:
        for module in ("numpy", "numpy.ma", *sys.argv[2:]):
            if module.startswith("-"):
                sys.modules[module[1:]] = None  # type: ignore[assignment]
            else:
                importlib.import_module(module)
    except Exception as error:
        connection.send(("error", _explain(error)))
        return
    gc.freeze()  # Otherwise each fork would walk, and so copy, all that was imported.
    threading.Thread(target=_die_with_owner, args=(owner,), daemon=True).start()
    connection.send(("ok", None))
    while True:
        try:
            folder, log = connection.recv()
        except (EOFError, OSError):
            return
        sys.stdout.flush()
        if (child := os.fork()) == 0:
            _serve(connection, folder, log)
        connection.send(("ended", os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])))


if __name__ == "__main__":
    main()
    os._exit(0)
