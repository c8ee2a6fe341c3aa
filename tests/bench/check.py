#!/usr/bin/python3
"""Times `ddisim check` against a shell loop over `render --raw`, on small scenes and three devices."""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SCENES = 300
DEVICES = ("ega", "dotmatrix", "coco")
ROUNDS = 3


def seconds_of(script: str, folder: str) -> float:
    start = time.perf_counter()
    subprocess.run(["bash", "-ec", script], cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> None:
    ddisim = Path(sys.argv[1]).resolve()
    numbers = random.Random(1)
    check = f"'{ddisim}' check . --golden golden " + " ".join(f"--device {name}" for name in DEVICES)
    loop = (f"for scene in *.gdi; do for device in {' '.join(DEVICES)}; do "
            f"'{ddisim}' render $scene --device $device --raw; done; done")
    with tempfile.TemporaryDirectory() as folder:
        for index in range(SCENES):
            points = " ".join(str(numbers.randrange(32)) for _ in range(12))
            Path(folder, f"{index}.gdi").write_text(f"CreatePen PS_DASH 0 #aa0000\nPolyline {points}\n")
        seconds_of(check + " --update", folder)
        rounds = [(seconds_of(check, folder), seconds_of(loop, folder)) for _ in range(ROUNDS)]
    ours, theirs = (min(times) for times in zip(*rounds))
    print(f"\ncheck: {ours:.1f} s; the loop: {theirs:.1f} s; ratio {ours / theirs:.2f}; target 0.5")


if __name__ == "__main__":
    main()
