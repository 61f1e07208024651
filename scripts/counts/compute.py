"""The port's counts, in shards whose results are kept, so that a run can be stopped and resumed."""

import os
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SHARDS_SCRIPT = Path(__file__).parent.parent / "shards.sh"


def by_genus(largest: int, work: Path, jobs: int) -> dict[int, int]:
    """The count of each genus from 0. One search gives them all."""
    options = ["--genus", f"0..{largest}", "--by", "genus", "--max-genus", str(largest)]
    lines = _count(work / f"genus-{largest}", _shards(largest / 3 - 19), options, jobs)
    return {int(genus): int(count) for genus, count in map(str.split, lines.splitlines())}


def by_frobenius(largest: int, work: Path, jobs: int) -> dict[int, int]:
    """The count of each Frobenius number from 1."""

    def count(number: int) -> int:
        options = ["--frobenius", str(number), "--max-frobenius", str(number)]
        return int(_count(work / f"frobenius-{number}", _shards(number / 4 - 28), options, jobs))

    return {number: count(number) for number in range(1, largest + 1)}


def _shards(exponent: float) -> int:
    """The callers' exponents make a shard last some seconds."""
    return min(int(2 ** max(exponent, 0)), 4096)


def _count(folder: Path, shards: int, options: list[str], jobs: int) -> str:
    total = folder.with_suffix(".txt")
    if not total.exists():
        print(f"counting {' '.join(options)} in {shards} shards", flush=True)
        if not (folder / "plan").exists():
            shutil.rmtree(folder, ignore_errors=True)
            _run_script("plan", folder, shards, "count", *options)
        with ThreadPoolExecutor(jobs) as pool:
            runs = pool.map(lambda shard: _run_script("run", folder, shard + 1), range(shards))
            for done, _ in enumerate(runs, 1):
                if done % 20 == 0:
                    print(f"{done} of {shards} shards are done", flush=True)
        unfinished = total.with_suffix(".new")
        unfinished.write_text(_run_script("total", folder))
        os.replace(unfinished, total)
        shutil.rmtree(folder)
    return total.read_text()


def _run_script(*arguments: object) -> str:
    command = [str(word) for word in (SHARDS_SCRIPT, *arguments)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise SystemExit(done.stderr.strip())
    return done.stdout
