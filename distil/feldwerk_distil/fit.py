"""The training loop. It saves every few minutes, and goes on from what it saved."""

import gc
import io
import sys
import time
from collections import defaultdict
from collections.abc import Callable
from itertools import accumulate
from pathlib import Path
from random import Random

import torch
from torch import nn

from .encoder import Encoder, vocabulary_file
from .engine import read_inputs, write_whole
from .example import Example
from .heads import UNKNOWN, targets_of

Batch = list[Example]
Round = list[Batch]

WARM_UP = 100
SECONDS_BETWEEN_SAVES = 240


def sample(examples: list[Example], words: int, random: Random) -> list[Example]:
    """Random sentences of about so many words in all."""
    shuffled = random.sample(examples, len(examples))
    return [own for own, total in zip(shuffled, accumulate(map(len, shuffled)), strict=True) if total <= words]


def batches_of_like_length(examples: list[Example], words: int, random: Random) -> Round:
    def size(example: Example) -> float:
        """Near enough to the number of pieces, so that little padding is needed."""
        return sum(1 + max(0, len(form) - 6) / 6 for form in example.forms) + random.random()

    batches: Round = [[]]
    for example in sorted(examples, key=size):
        if sum(map(len, batches[-1])) >= words:
            batches.append([])
        batches[-1].append(example)
    return random.sample(batches, len(batches))


def batches_of_one_length(examples: list[Example], words: int, random: Random) -> Round:
    by_length = defaultdict(list)
    for example in examples:
        by_length[len(example)].append(example)
    batches = [
        own[start : start + max(1, words // length)]
        for length, own in by_length.items()
        for start in range(0, len(own), max(1, words // length))
    ]
    return random.sample(batches, len(batches))


def look_up(encoder: Encoder, examples: list[Example]) -> None:
    forms = (token.form for example in examples for token in example.tokens)
    encoder.inputs = read_inputs(forms, vocabulary_file(), encoder.feature_rows)


@torch.inference_mode()
def attachment_score(encoder: Encoder, examples: list[Example]) -> float:
    """LAS of the bare network: each token's likeliest arc, with subtypes."""
    encoder.eval()
    right = total = 0
    for batch in batches_of_one_length(examples, 1000, Random(0)):
        scores, targets = encoder(batch), targets_of(batch)
        heads = scores.arcs.argmax(-1)
        relations = encoder.heads.relations(scores, heads).argmax(-1)
        right += int(((heads == targets.heads) & (relations == targets.relations)).sum())
        total += int((targets.heads != UNKNOWN).sum())
    encoder.train()
    return 100 * right / max(total, 1)


def fit(encoder: Encoder, rounds: list[Round], dev: list[Example], checkpoint: Path, pace: float = 1) -> None:
    """The learning rates rise to `pace` times the encoder's own, and then fall to nothing."""
    batches = [batch for own in rounds for batch in own if batch]
    look_up(encoder, [example for batch in batches for example in batch] + dev)
    optimisers = encoder.optimisers()
    rates = [pace * group["lr"] for optimiser in optimisers for group in optimiser.param_groups]
    done = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        done = saved["steps"]
        encoder.load_state_dict(saved["weights"])
        for optimiser, state in zip(optimisers, saved["optimisers"], strict=True):
            optimiser.load_state_dict(state)
    groups = [group for optimiser in optimisers for group in optimiser.param_groups]
    dense = [weights for group in optimisers[0].param_groups for weights in group["params"]]
    words = sum(len(example) for batch in batches for example in batch) / len(batches)
    print(f"{checkpoint.stem}: {len(batches)} steps of {words:.0f} words, {done} done", file=sys.stderr, flush=True)
    encoder.train()
    saved_at = time.monotonic()
    gc.freeze()
    gc.enable()
    for step, batch in enumerate(batches[done:], done + 1):
        torch.manual_seed(step)
        for group, rate in zip(groups, rates, strict=True):
            group["lr"] = rate * min(step / WARM_UP, 1 - (step - 1) / len(batches))
        torch.autograd.backward(encoder.heads.loss(encoder(batch), targets_of(batch)) / words)
        nn.utils.clip_grad_norm_(dense, 2.0)
        for optimiser in optimisers:
            optimiser.step()
            optimiser.zero_grad()
        if step == len(batches) or time.monotonic() - saved_at > SECONDS_BETWEEN_SAVES:
            content = io.BytesIO()
            states = [optimiser.state_dict() for optimiser in optimisers]
            torch.save({"steps": step, "weights": encoder.state_dict(), "optimisers": states}, content)
            write_whole(checkpoint, content.getvalue())
            score = attachment_score(encoder, dev if step == len(batches) else dev[::3])
            print(f"{checkpoint.stem}: step {step} of {len(batches)}, LAS {score:.1f}", file=sys.stderr, flush=True)
            saved_at = time.monotonic()
    finished(checkpoint).touch()


def finished(checkpoint: Path) -> Path:
    return checkpoint.with_suffix(".finished")


def load_finished(encoder: Encoder, checkpoint: Path) -> bool:
    """Takes the weights of a run that has ended, if there is one."""
    if finished(checkpoint).exists():
        encoder.load_state_dict(torch.load(checkpoint)["weights"])
    return finished(checkpoint).exists()


def after_pass(
    encoder: Encoder, rounds: Callable[[], list[Round]], dev: list[Example], checkpoint: Path, pace: float = 1
) -> None:
    """Leaves the encoder as this pass ends, and trains only as far as that is still to do."""
    if not load_finished(encoder, checkpoint):
        fit(encoder, rounds(), dev, checkpoint, pace)
