"""Times the sweep's groups beside an earlier release: `bench-release.py OLD NEW GROUP...`.

OLD and NEW are two builds of `orbitsum-bench`. They take turns, since a shared machine's speed
drifts, and the median of the ratios counts.
"""

import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

MOST_ROUNDS = 7
ENOUGH_SECONDS = 60


def seconds(bench: str, group: str) -> float:
    # A sweep skips a group that has a result, so each run gets a folder of its own.
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "tests").symlink_to(Path("tests").resolve())
        command = [str(Path(bench).resolve()), "sweep", group]
        subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
        return float(Path(folder, "target/sweep", f"{group}.tsv").read_text().split("\t")[4])


def main() -> None:
    old, new, *groups = sys.argv[1:]
    print("group\tseconds_there\tseconds\tratio")
    for group in groups:
        before: list[float] = []
        now: list[float] = []
        while len(now) < MOST_ROUNDS and sum(before + now) < ENOUGH_SECONDS:
            before.append(seconds(old, group))
            now.append(seconds(new, group))
        ratio = median(own / other for own, other in zip(now, before))
        print(f"{group}\t{median(before):.5f}\t{median(now):.5f}\t{ratio:.2f}", flush=True)


if __name__ == "__main__":
    main()
