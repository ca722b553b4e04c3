"""Count pass, refused, crash and wrong for each corpus and engine. A run that is stopped resumes where it was."""

import argparse
import json
import os
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor, as_completed
from importlib import import_module
from pathlib import Path

from conformance.corpora import OUT
from dendrex.model.findings import InputError, RefusedError

CORPORA = {"sbml-semantic": "semantic", "biomodels": "biomodels", "kkit": "kkit", "sbml-stochastic": "stochastic"}
OUTCOMES = ("pass", "refused", "crash", "wrong")


def outcome(corpus: str, case: Path, engine: str) -> tuple[str, str]:
    """An engine that fails, dies or times out is a crash, however clear the message."""
    try:
        return import_module(f"conformance.{CORPORA[corpus]}").check(case, engine)
    except (RefusedError, InputError) as error:
        return "refused", str(error).replace(f"{case.parent}/", "")[:300]
    except Exception as error:
        return "crash", f"{type(error).__name__}: {error}"[:300]


def run_case(corpus: str, case: Path, engines: list[str]) -> list[dict]:
    rows = []
    for engine in engines:
        started = time.perf_counter()
        result, detail = outcome(corpus, case, engine)
        seconds = round(time.perf_counter() - started, 2)
        rows.append(
            {"corpus": corpus, "case": case.name, "engine": engine}
            | {"outcome": result, "detail": detail, "seconds": seconds}
        )
    return rows


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m conformance", description=__doc__)
    parser.add_argument("corpora", nargs="*", help=f"of {', '.join(CORPORA)}; all by default")
    parser.add_argument("--on", default="roadrunner,moose,neuron", help="engines, separated by commas")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--every", type=int, default=1, help="take every Nth case")
    parser.add_argument("--skip", default="", help="cases to leave for later, by file name, separated by commas")
    parser.add_argument("--redo", default="", help="outcomes to run again, as in crash,wrong")
    arguments = parser.parse_args()
    corpora, engines = arguments.corpora or list(CORPORA), arguments.on.split(",")
    journal = OUT / "results.jsonl"
    OUT.mkdir(parents=True, exist_ok=True)
    journal.touch()
    rows = [json.loads(line) for line in journal.read_text().splitlines() if line.endswith("}")]
    done = {(row["corpus"], row["case"], row["engine"]): row for row in rows}
    done = {key: row for key, row in done.items() if row["outcome"] not in arguments.redo.split(",")}

    with ProcessPoolExecutor(arguments.jobs) as pool, journal.open("a", buffering=1) as log:
        futures = [
            pool.submit(run_case, corpus, case, left)
            for corpus in corpora
            for case in import_module(f"conformance.{CORPORA[corpus]}").cases()[:: arguments.every]
            if case.name not in arguments.skip.split(",")
            if (left := [engine for engine in engines if (corpus, case.name, engine) not in done])
        ]
        for future in as_completed(futures):
            for row in future.result():
                done[row["corpus"], row["case"], row["engine"]] = row
                log.write(json.dumps(row) + "\n")

    chosen = [row for key, row in sorted(done.items()) if key[0] in corpora and key[2] in engines]
    faults = [row for row in chosen if row["outcome"] in ("crash", "wrong")]
    for row in faults:
        print("{outcome}: {case} on {engine}: {detail}".format(**row))
    counts = Counter((row["corpus"], row["engine"], row["outcome"]) for row in chosen)
    print(f"\n| corpus | engine | {' | '.join(OUTCOMES)} |\n|---|---|{'---:|' * len(OUTCOMES)}")
    for corpus in corpora:
        for engine in engines:
            print(f"| {corpus} | {engine} | {' | '.join(str(counts[corpus, engine, o]) for o in OUTCOMES)} |")
    print(f"\nEvery case is in {journal}. Delete that file to start afresh.")
    return int(bool(faults))


if __name__ == "__main__":
    raise SystemExit(main())
