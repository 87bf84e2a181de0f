"""What both encoders end in: choices for each token, and a biaffine parser. The engine's twin is encode/heads.ts."""

from dataclasses import dataclass
from functools import cache

import torch
from torch import Tensor, nn
from torch.nn import functional

from .example import Example, Odds, Source, Token
from .labels import CHOICES, RELATIONS, UPOS, right_choices

# Heads that are further away count as this far.
REACH = 20
OFFSETS = 2 * REACH + 2
ARC_SCALE = 0.25
UNKNOWN = -100
IMPOSSIBLE = -1e4
GROUP_SIZES = [len(choices) for choices in CHOICES.values()]
GROUP_WEIGHTS = {"tag": 0.7, "declension": 0.6, "person": 0.3, "tense": 0.3, "error": 0.7, "upos": 0.3}


@dataclass
class Scores:
    """A row for each token of each sentence. `label_heads` and the columns of `arcs` start with the root."""

    choices: Tensor
    arcs: Tensor
    label_dependents: Tensor
    label_heads: Tensor


@dataclass
class Targets:
    choices: Tensor
    heads: Tensor
    relations: Tensor
    # Whether each sentence is learned from its odds. Those of the others are zero.
    is_taught: Tensor
    odds: Odds


def padded(tensors: list[Tensor], value: float = 0) -> Tensor:
    return nn.utils.rnn.pad_sequence(tensors, batch_first=True, padding_value=value)


@cache
def choice_row(
    tags: tuple[str, ...], features: tuple[tuple[str, str], ...], upos: str | None, error: str | None
) -> Tensor:
    return torch.tensor(right_choices(Token("", tags, dict(features), upos, error=error)))


def padded_odds(batch: list[Example]) -> Odds:
    longest = max(map(len, batch))
    odds = Odds(*(torch.zeros(len(batch), longest, size) for size in (sum(GROUP_SIZES), longest + 1, len(RELATIONS))))
    for row, example in enumerate(batch):
        if own := example.odds:
            end = len(example)
            odds.choices[row, :end] = own.choices
            odds.heads[row, :end, : end + 1] = own.heads
            odds.relations[row, :end] = own.relations
    return odds


def targets_of(batch: list[Example]) -> Targets:
    def column(values: list[list[int]]) -> Tensor:
        return padded([torch.tensor(own) for own in values], UNKNOWN)

    def relation(token: Token) -> int:
        is_known = token.head is not None and token.relation in RELATIONS
        return RELATIONS.index(token.relation or "") if is_known else UNKNOWN

    rows = [[choice_row(t.tags, tuple(t.features.items()), t.upos, t.error) for t in own.tokens] for own in batch]
    return Targets(
        padded([torch.stack(own) for own in rows], True),
        column([[UNKNOWN if token.head is None else token.head for token in own.tokens] for own in batch]),
        column([[relation(token) for token in own.tokens] for own in batch]),
        torch.tensor([own.odds is not None for own in batch]),
        padded_odds(batch),
    )


def offsets_of(heads: Tensor, dependents: Tensor) -> Tensor:
    """The class of an arc's length and direction; the root has the last."""
    return torch.where(heads == 0, OFFSETS - 1, (heads - dependents).clamp(-REACH, REACH) + REACH)


class Heads(nn.Module):
    def __init__(self, size: int, arc: int, label: int, dropout: float) -> None:
        super().__init__()
        self.root = nn.Parameter(torch.randn(size) * 0.1)
        # GSD's row stays zero, so the engine needs none of them.
        self.source = nn.Embedding(len(Source), size, padding_idx=Source.GSD, _weight=torch.zeros(len(Source), size))
        self.drop = nn.Dropout(dropout)
        self.choices = nn.Linear(size, sum(GROUP_SIZES) - len(UPOS))
        self.upos = nn.Linear(size, len(UPOS))
        self.dependent = nn.Linear(size, arc)
        self.head = nn.Linear(size, arc)
        self.bilinear = nn.Linear(arc, arc)
        self.distance = nn.Linear(arc, OFFSETS)
        self.label_dependent = nn.Linear(size, label)
        self.label_head = nn.Linear(size, label)
        self.label_offset = nn.Embedding(OFFSETS, label, _weight=torch.zeros(OFFSETS, label))
        self.label = nn.Linear(label, len(RELATIONS))
        nn.init.zeros_(self.bilinear.weight)

    def forward(self, states: Tensor, batch: list[Example]) -> Scores:
        states = self.drop(states)
        words = states + self.source(torch.tensor([own.source for own in batch]))[:, None]
        nodes = torch.cat([self.root.expand(len(words), 1, -1), words], 1)
        dependents, heads = self.drop(self.dependent(words).relu()), self.drop(self.head(nodes).relu())
        places = torch.arange(nodes.shape[1])
        offsets = offsets_of(places[None], places[1:, None]).expand(len(words), -1, -1)
        arcs = self.bilinear(dependents) @ heads.transpose(1, 2) * ARC_SCALE + self.distance(dependents).gather(
            2, offsets
        )
        lengths = torch.tensor([len(own) for own in batch])
        barred = (places[None, None] > lengths[:, None, None]) | (places[None] == places[1:, None])
        return Scores(
            torch.cat([self.choices(states), self.upos(words)], -1),
            arcs.masked_fill(barred, IMPOSSIBLE),
            self.label_dependent(words),
            self.label_head(nodes),
        )

    def relations(self, scores: Scores, heads: Tensor) -> Tensor:
        heads = heads.clamp(min=0)
        above = scores.label_heads.gather(1, heads[..., None].expand(-1, -1, scores.label_heads.shape[-1]))
        offsets = self.label_offset(offsets_of(heads, torch.arange(1, heads.shape[1] + 1)))
        result: Tensor = self.label(self.drop((scores.label_dependents + above + offsets).relu()))
        return result

    @torch.no_grad()
    def sharpen(self, arcs: float, choices: float) -> None:
        """Multiplies the scores, which changes how sure they are but not which is best."""
        for factor, layers in (
            (arcs, (self.bilinear, self.distance, self.label)),
            (choices, (self.choices, self.upos)),
        ):
            for weights in nn.ModuleList(layers).parameters():
                weights.mul_(factor)

    def loss(self, scores: Scores, targets: Targets) -> Tensor:
        is_taught, odds = targets.is_taught[:, None], targets.odds

        def cost(found: Tensor, wanted: Tensor, taught: Tensor) -> Tensor:
            found = found.log_softmax(-1)
            wanted = wanted.masked_fill(is_taught, UNKNOWN)
            return functional.nll_loss(found.flatten(0, 1), wanted.flatten(), reduction="sum") - (taught * found).sum()

        total = cost(scores.arcs, targets.heads, odds.heads)
        total = total + cost(self.relations(scores, targets.heads), targets.relations, odds.relations)
        tables = (scores.choices, targets.choices | is_taught[..., None], odds.choices)
        for name, found, right, taught in zip(CHOICES, *(own.split(GROUP_SIZES, -1) for own in tables), strict=True):
            found = found.log_softmax(-1)
            missed = -found.masked_fill(~right, IMPOSSIBLE).logsumexp(-1).sum() - (taught * found).sum()
            total = total + GROUP_WEIGHTS[name] * missed
        return total
