"""The quick encoder: a BiLSTM over word pieces and the lexicon's readings, which learns from the teacher's labels."""

from random import Random

import torch
from torch import Tensor, nn

from .clauses import Agency, short_clauses
from .corpora import Corpora
from .encoder import Encoder, pretrained
from .example import Example
from .fit import Round, batches_of_one_length, sample
from .heads import Heads
from .untidy import untidy

PIECE, FEATURE, INPUT, STATE, LAYERS = 128, 64, 192, 160, 3
# For each round of the second pass, the words that it takes of the first one's trees and text.
KEPT_WORDS = [450_000, 450_000, 400_000, 300_000, 200_000, 100_000]
FIRST_ROUNDS = 7


def reduced_pieces() -> Tensor:
    """The language model's table of pieces, along its main axes."""
    table = pretrained().embeddings.word_embeddings.weight.detach()
    table = table - table.mean(0)
    reduced: Tensor = table @ torch.linalg.eigh(table.T @ table).eigenvectors[:, -PIECE:]
    return reduced / reduced.std() / 2


class Quick(Encoder):
    feature_rows = 16384

    def __init__(self) -> None:
        super().__init__()
        table = reduced_pieces()
        self.pieces = nn.Embedding(len(table), PIECE, _weight=table, sparse=True)
        self.features = nn.EmbeddingBag(self.feature_rows, FEATURE, mode="sum", sparse=True)
        nn.init.normal_(self.features.weight, std=0.04)
        self.input = nn.Linear(3 * PIECE + FEATURE, INPUT)
        self.input_norm = nn.LayerNorm(INPUT)
        sizes = [INPUT, *[2 * STATE] * (LAYERS - 1)]
        self.layers = nn.ModuleList(nn.LSTM(size, STATE, batch_first=True, bidirectional=True) for size in sizes)
        self.norms = nn.ModuleList(nn.LayerNorm(2 * STATE) for _ in sizes)
        self.heads = Heads(2 * STATE, 160, 160, 0.12)

    def states(self, batch: list[Example]) -> Tensor:
        """The sentences have one length."""
        forms = [form for example in batch for form in example.forms]
        cut = map(self.inputs.pieces.__getitem__, forms)
        pieces = self.pieces(torch.tensor([(own[0], own[-1], own[-2] if len(own) > 2 else 0) for own in cut]))
        bags = [self.inputs.features[form] for form in forms]
        starts = torch.tensor([0, *map(len, bags[:-1])]).cumsum(0)
        features = self.features(torch.tensor([row for bag in bags for row in bag]), starts)
        states: Tensor = self.input_norm(self.input(torch.cat([pieces.flatten(1), features], -1)))
        states = states.view(len(batch), -1, INPUT)
        for depth, (layer, norm) in enumerate(zip(self.layers, self.norms, strict=True)):
            own = layer(self.heads.drop(states))[0]
            states = norm(own + states if depth else own)
        return states

    def optimisers(self) -> list[torch.optim.Optimizer]:
        dense = [own for name, own in self.named_parameters() if not name.startswith(("pieces", "features"))]
        return [
            torch.optim.AdamW(dense, 2.5e-3, (0.9, 0.98), weight_decay=0.03, fused=True),
            torch.optim.SparseAdam([self.pieces.weight, self.features.weight], 5e-3, (0.9, 0.98)),
        ]


def quick_rounds(corpora: Corpora, taught: list[Example], effort: float, *, second_pass: bool) -> list[Round]:
    """The first pass takes `taught` only in place of silver text that the data folder lacks."""
    random = Random(1 + second_pass)
    labelled = corpora.large + (corpora.silver or taught)
    trees = corpora.annotated + labelled
    agency = Agency(trees, corpora.first_names)

    def round_of(examples: list[Example]) -> Round:
        examples = examples + corpora.annotated + sample(short_clauses(trees, agency, random), 90_000, random)
        drawn = random.sample(examples, round(effort * len(examples)))
        return batches_of_one_length([untidy(example, random) for example in drawn], 1100, random)

    if second_pass:
        return [round_of(corpora.annotated + taught + sample(labelled, words, random)) for words in KEPT_WORDS]
    return [round_of(trees) for _ in range(FIRST_ROUNDS)]
