"""The thorough encoder labels text for the quick one, with its doubts."""

import gzip
import io
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from random import Random

import torch

from .corpora import Corpora
from .encoder import Encoder
from .engine import feldwerk, write_whole
from .example import Example, Odds, Token
from .fit import batches_of_like_length, look_up, sample
from .heads import GROUP_SIZES
from .labels import CELLS, CHOICES, PARADIGMS, RELATIONS, TAGS, UPOS, paradigms_of

PARTS = 14
# For each part, from each of the two folders of text, and from learners.
WORDS_OF_TEXT, WORDS_OF_LEARNERS = 13_000, 6_000
LONGEST = 50
# The teacher is too sure of itself.
TEMPERATURE = 1.5

Labelled = tuple[list[str], torch.Tensor, torch.Tensor, torch.Tensor]


def sample_of_text(folder: Path, part: int, effort: float) -> list[Example]:
    """Sentences of all files, from a different share of their lines for each part."""
    files = sorted(folder.glob("*.txt.gz"))
    lines = [line for file in files for line in gzip.decompress(file.read_bytes()).decode().split("\n")[part::PARTS]]
    Random(part).shuffle(lines)
    chosen, words = [], 0
    for line in lines:
        words += line.count(" ")
        chosen.append(line)
        if words > WORDS_OF_TEXT * effort:
            break
    sentences = feldwerk("examples", "tokens", given="\n\n".join(chosen)).splitlines()
    return [Example(tuple(map(Token, sentence.split("\t")))) for sentence in sentences]


def unlabelled(corpora: Corpora, part: int, effort: float) -> list[Example]:
    """The upgraded trees are labelled anew, which brings them to GSD's conventions."""
    trees, learner = corpora.large[part::PARTS], corpora.learner[part::PARTS]
    examples = [
        *trees[: round(effort * len(trees))],
        *sample(learner, round(effort * WORDS_OF_LEARNERS), Random(part)),
        *(own for folder in ("text", "more-text") for own in sample_of_text(corpora.data / folder, part, effort)),
    ]
    return [Example(tuple(map(Token, own.forms))) for own in examples if len(own) <= LONGEST]


@torch.no_grad()
def labelled(teacher: Encoder, batch: list[Example]) -> Iterator[Labelled]:
    def odds(scores: torch.Tensor) -> torch.Tensor:
        return (scores / TEMPERATURE).softmax(-1).half()

    scores = teacher(batch)
    choices = torch.cat([odds(group) for group in scores.choices.split(GROUP_SIZES, -1)], -1)
    heads = odds(scores.arcs)
    relations = odds(teacher.heads.relations(scores, heads.argmax(-1)))
    for row, example in enumerate(batch):
        end = len(example)
        yield (
            example.forms,
            choices[row, :end].clone(),
            heads[row, :end, : end + 1].clone(),
            relations[row, :end].clone(),
        )


def example_of(forms: list[str], odds: Odds) -> Example:
    """With the likeliest labels. The odds are cleared where they mean nothing, as a verb's case does."""
    groups = dict(zip(CHOICES, odds.choices.split(GROUP_SIZES, -1), strict=True))
    best = {name: group.argmax(-1).tolist() for name, group in groups.items()}
    heads, relations = odds.heads.argmax(-1).tolist(), odds.relations.argmax(-1).tolist()
    tokens = []
    for place, form in enumerate(forms):
        tag = TAGS[best["tag"][place]]
        cells = ((PARADIGMS[own], CELLS[own][best[own][place]]) for own in paradigms_of(tag))
        features = {name: value for names, values in cells for name, value in zip(names, values, strict=True)}
        tokens.append(
            Token(form, (tag,), features, UPOS[best["upos"][place]], heads[place], RELATIONS[relations[place]])
        )
    for paradigm in PARADIGMS:
        groups[paradigm].mul_(torch.tensor([[paradigm in paradigms_of(token.tag)] for token in tokens]))
    groups["error"].zero_()
    return Example(tuple(tokens), odds=odds)


def taught_examples(teacher: Callable[[], Encoder], corpora: Corpora, effort: float) -> list[Example]:
    """Each part is kept as soon as it is done."""
    examples = []
    for part in range(PARTS):
        file = corpora.work / "taught" / f"part-{part}.pt"
        if not file.exists():
            sentences = unlabelled(corpora, part, effort)
            look_up(teacher().eval(), sentences)
            batches = map(partial(labelled, teacher()), batches_of_like_length(sentences, 1000, Random(part)))
            content = io.BytesIO()
            torch.save([sentence for batch in batches for sentence in batch], content)
            write_whole(file, content.getvalue())
            print(f"Labelled part {part + 1} of {PARTS}", file=sys.stderr, flush=True)
        examples += [example_of(forms, Odds(*odds)) for forms, *odds in torch.load(file)]
    return examples
