"""The papers' figures and claims."""

import json
import os
from collections.abc import Callable, Sequence
from dataclasses import asdict
from importlib import import_module
from pathlib import Path

from dendrex import specs
from dendrex._api.sweeping import open_cache
from dendrex.converters.output import check_output, write_file
from dendrex.model.findings import InputError, suggest
from dendrex.runners.engines import MissingEngineError, engine_named
from dendrex.runners.pools import Pool, open_pool
from dendrex.runners.sweep_runs import Tally
from dendrex.validation.bench import Bench
from dendrex.validation.claims import Claims, read_claims
from dendrex.validation.reproduction import Reproduction


def reproduce(
    study: str | None = None,
    *,
    out: str | os.PathLike[str],
    on: Sequence[str] | None = None,
    quick: bool = False,
    numerics: str | None = None,
    claims: Sequence[str] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    cache: bool = True,
    progress: Callable[[str, Tally], None] | None = None,
) -> Reproduction:
    """Check the claims of a shipped study, or of all, and write `claims.json` and the figures into the folder `out`.

    `numerics` keeps to `converged` or to `published`. `claims` keeps to those ids, and draws nothing.
    """
    files = specs.claims_files()
    if study is not None and study not in files:
        raise InputError.of(study, "is not a study with claims", suggest(study, files))
    named = [engine_named(name).name for name in dict.fromkeys([on] if isinstance(on, str) else on or ())]
    documents = {name: read_claims(path) for name, path in files.items() if study in (None, name)}
    ids = {claim.id for document in documents.values() for claim in document.claims}
    if unknown := set(claims or ()) - ids:
        raise InputError.of(min(unknown), "is not a claim", suggest(min(unknown), ids))
    ways = [
        (name, engine, way)
        for name, document in documents.items()
        for way, settings in document.numerics.items()
        for engine in settings.engines or document.engines
        if numerics in (None, way) and engine in (named or [engine])
    ]
    if not ways:
        offered = {
            f"{way} on {', '.join(s.engines or d.engines)}" for d in documents.values() for way, s in d.numerics.items()
        }
        raise InputError.of(study or "", "has nothing to run so", f"There is: {'; '.join(sorted(offered))}.")
    listing, found = Path(out, "claims.json"), Reproduction()
    check_output(listing)
    with open_cache(cache) as store, open_pool(jobs, scheduler) as pool:
        for engine in named:
            pool.versions(engine)
        for name, document in documents.items():
            benches = [
                Bench(
                    study=name, folder=files[name].parent, engine=engine, numerics=way, quick=quick, pool=pool,
                    settings=document.numerics[way], cache=store, progress=progress or (lambda *_: None),
                    costly=bool(scheduler or claims),
                )
                for owner, engine, way in ways
                if owner == name
            ]  # fmt: skip
            _study(found, name, document, benches, claims, Path(out))
    write_file(listing, json.dumps([asdict(claim) for claim in found.claims], indent=1, allow_nan=False) + "\n")
    found.files.append(listing)
    return found


def _study(
    found: Reproduction, name: str, document: Claims, benches: list[Bench], only: Sequence[str] | None, out: Path
) -> None:
    if not benches:
        found.notes.append(f"{name} is left out: it does not run on these engines under these numerics.")
        return
    module = import_module(f"{specs.__name__}.{document.module or f'{name}.study'}")
    if document.note:
        found.notes.append(f"{name}: {document.note}")
    problems = {bench.engine: _problem(bench.pool, bench.engine) for bench in benches}
    for bench in benches:
        for claim in document.claims:
            if not only or claim.id in only:
                found.check(claim, bench, module.CLAIMS.get(claim.id), problems[bench.engine])
    if not (working := [bench for bench in benches if not problems[bench.engine]]):
        found.failures.append(f"{name}: none of its engines works here. `dendrex doctor` says why.")
    elif not only:
        for label, output in module.OUTPUTS.items():
            found.write(out / f"{name}-{label}", output, working)


def _problem(pool: Pool, engine: str) -> str:
    try:
        pool.versions(engine)
    except MissingEngineError as error:
        return str(error)
    return ""
