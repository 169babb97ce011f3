"""``kanepe-xl build`` here and in another version: ``python -m benchmarks.build [CHECKOUT or REVISION]``."""

import io
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from benchmarks.timing import Figure, best_times

ROOT, FIRST_RELEASE = Path(__file__).parents[1], "bc2a8c8"
TEMPLATES = ("confinement", "section", "slender-column", "frp-jacket", "hoops", "studies")


def measure(baseline: str = FIRST_RELEASE) -> Iterator[Figure]:
    with TemporaryDirectory() as scratch:
        other = Path(baseline)
        if not other.is_dir():
            packed = subprocess.check_output(["git", "archive", "--format=zip", baseline], cwd=ROOT)
            ZipFile(io.BytesIO(packed)).extractall(other := Path(scratch, "baseline"))
        command = [sys.executable, "-m", "kanepe_xl", "build", *TEMPLATES, "-o", scratch, "--force"]
        # ``-m`` takes the package from the working folder, ahead of an installed one.
        builds = (partial(subprocess.check_output, command, cwd=folder) for folder in (other, ROOT))
        before, now = best_times(*builds, repeats=3)
    detail = f"{before:.1f} s and {now:.1f} s"
    yield Figure(f"build of six templates: {baseline} over this", before / now, at_least=3, detail=detail)


if __name__ == "__main__":
    for figure in measure(*sys.argv[1:2]):
        print(f"{figure.what}: {figure.value:.2f} ({figure.detail})")
