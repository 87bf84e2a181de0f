"""From a data folder to the shipped encoders. Run again, it goes on where it stopped."""

import argparse
import gc
import subprocess
import sys
from functools import cache, partial
from hashlib import sha256
from pathlib import Path

import torch

from .corpora import Corpora
from .engine import REPOSITORY, write_whole
from .example import Example
from .export import model_files
from .fit import Round, after_pass
from .quick import Quick, quick_rounds
from .teaching import TEMPERATURE, taught_examples
from .thorough import Thorough, thorough_rounds

# The learning rates of quick's second pass, as a share of the first one's.
SECOND_PACE = 0.7


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m feldwerk_distil", description=__doc__)
    parser.add_argument("data", type=Path, help="the data folder")
    parser.add_argument("work", type=Path, help="a folder for checkpoints, outside the repository")
    parser.add_argument(
        "--only", choices=["thorough", "quick"], help="write one encoder; quick still needs thorough as its teacher"
    )
    parser.add_argument(
        "--output", type=Path, default=REPOSITORY, help="where the files go, if not into the repository"
    )
    parser.add_argument("--effort", type=float, default=1.0, help="the share of the examples to learn from, up to 1")
    parser.add_argument("--threads", type=int, default=torch.get_num_threads())
    arguments = parser.parse_args()
    if not 0 < arguments.effort <= 1:
        parser.error("--effort must be above 0, and at most 1")
    return arguments


def origin_of(data: Path) -> dict[str, object]:
    commit = subprocess.run(
        ["git", "rev-parse", "--short", "HEAD"], cwd=REPOSITORY, capture_output=True, text=True, check=False
    )
    files = [
        file
        for folder in ("train", "more-trees", "silver", "learner", "lexicon")
        for file in sorted(data.glob(f"{folder}/*"))
    ]
    digests = {file.relative_to(data).as_posix(): sha256(file.read_bytes()).hexdigest()[:12] for file in files}
    return {"commit": commit.stdout.strip(), "data": digests}


def main() -> None:
    arguments = parse_arguments()
    corpora = Corpora(arguments.data, arguments.work)
    torch.set_num_threads(arguments.threads)
    torch.set_flush_denormal(True)
    # The examples are millions of objects without cycles, which the collector would search again and again.
    gc.disable()

    effort, dev, work = arguments.effort, corpora.dev, corpora.work

    @cache
    def thorough() -> Thorough:
        torch.manual_seed(1)
        encoder = Thorough()
        after_pass(encoder, partial(thorough_rounds, corpora, effort), dev, work / "thorough.pt")
        return encoder

    @cache
    def taught() -> list[Example]:
        return taught_examples(thorough, corpora, effort)

    def quick() -> Quick:
        def rounds(*, second_pass: bool) -> list[Round]:
            is_needed = second_pass or not corpora.silver
            return quick_rounds(corpora, taught() if is_needed else [], effort, second_pass=second_pass)

        torch.manual_seed(1)
        encoder = Quick()
        after_pass(encoder, partial(rounds, second_pass=False), dev, work / "quick.pt")
        after_pass(encoder, partial(rounds, second_pass=True), dev, work / "quick-2.pt", SECOND_PACE)
        # The engine's weights and thresholds suit scores that are as sharp as thorough's.
        encoder.heads.sharpen(arcs=TEMPERATURE, choices=1.2)
        return encoder

    # Writing an encoder rounds its weights, so the teacher is written last.
    for name, make in (("quick", quick), ("thorough", thorough)):
        if arguments.only in (None, name):
            for path, content in model_files(make(), origin_of(corpora.data)).items():
                write_whole(arguments.output / path, content)
                print(f"Wrote {path}, {len(content) / 1e6:.1f} MB", file=sys.stderr)


if __name__ == "__main__":
    main()
