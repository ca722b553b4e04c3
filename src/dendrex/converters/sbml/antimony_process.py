"""A script that turns the Antimony on its input into SBML: antimony_process.py FOLDER CPU_SECONDS BYTES

libAntimony writes rules and submodels out in full, and cannot be interrupted, so it gets a process with limits.
"""

import json
import resource
import sys
from contextlib import suppress

import antimony


def main(folder: str, seconds: str, memory: str) -> None:
    for kind, most in ((resource.RLIMIT_CORE, 0), (resource.RLIMIT_CPU, seconds), (resource.RLIMIT_AS, memory)):
        with suppress(ValueError, OSError):  # A lower limit is already in force, or the system has none of this kind.
            resource.setrlimit(kind, (int(most), int(most)))
    antimony.addDirectory(folder)
    valid = antimony.loadAntimonyString(sys.stdin.buffer.read().decode() + "\n") >= 0
    sbml = antimony.getSBMLString(antimony.getMainModuleName()) if valid else None
    try:
        message = antimony.getLastError()
    except UnicodeDecodeError as error:  # It quotes one byte of the character that it met.
        message = error.object.decode(errors="replace")
    print("\n" + json.dumps([valid, sbml, message]))


if __name__ == "__main__":
    main(*sys.argv[1:])
