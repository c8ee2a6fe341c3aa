#!/usr/bin/python3
"""Times `ddisim render` from start to file, against Pillow merely encoding the same picture."""

import argparse
import io
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from PIL import Image

SCENE = Path(__file__).parents[2] / "samples/scenes/sailboat.gdi"
DEVICES = ("ega", "dotmatrix", "dib --size 4096x4096")
ROUNDS = 9


def best_seconds(jobs: list[Callable[[], object]]) -> list[float]:
    """The jobs take turns, so that a busy moment slows them all."""
    best = [float("inf")] * len(jobs)
    for _ in range(ROUNDS):
        for index, job in enumerate(jobs):
            start = time.perf_counter()
            job()
            best[index] = min(best[index], time.perf_counter() - start)
    return best


def renderer(command: str, device: str, png: Path) -> Callable[[], object]:
    words = [command, "render", str(SCENE), "-o", str(png), "--device", *device.split()]
    return lambda: subprocess.run(words, check=True, capture_output=True)


def row_for(device: str, commands: list[str], folder: Path) -> str:
    pngs = [folder / f"{index}.png" for index in range(len(commands))]
    renders = [renderer(command, device, png) for command, png in zip(commands, pngs)]
    renders[0]()
    picture = Image.open(pngs[0]).convert("RGB")

    def encode() -> int:
        file = io.BytesIO()
        picture.save(file, "PNG")
        return file.tell()

    pillow, ours, *others = best_seconds([encode, *renders])
    cells = [device, f"{ours * 1000:.0f}", f"{ours / pillow:.2f}",
             f"{pngs[0].stat().st_size / encode():.2f}", *(f"{ours / other:.2f}" for other in others)]
    return "| " + " | ".join(cells) + " |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commands", metavar="DDISIM", nargs="+",
                        help="the command to time, and then any others to compare it with")
    commands: list[str] = parser.parse_args().commands
    print("\n| Device | Milliseconds | Time over Pillow's | Size over Pillow's |",
          *(f"Time over {other}'s |" for other in commands[1:]))
    print("|---|" + "--:|" * (2 + len(commands)))
    with tempfile.TemporaryDirectory() as folder:
        for device in DEVICES:
            print(row_for(device, commands, Path(folder)))


if __name__ == "__main__":
    main()
