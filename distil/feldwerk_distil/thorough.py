"""The thorough encoder: the lower layers of a pretrained language model, fine-tuned."""

from random import Random
from typing import Any

import torch
from torch import Tensor, nn

from .clauses import Agency, short_clauses
from .corpora import Corpora
from .encoder import Encoder, pretrained
from .example import Example
from .fit import Round, batches_of_like_length, sample
from .heads import Heads, padded
from .slips import with_slip
from .untidy import untidy

# The top two of the twelve layers are left out: they cost a sixth of time and size.
LAYERS, FROZEN = 10, 3
OPENING, CLOSING = 102, 103


def spread(rows: Tensor, present: Tensor) -> Tensor:
    """The rows at their places in a padded batch."""
    return rows.new_zeros(*present.shape, rows.shape[-1]).index_put((present,), rows)


def run_layer(layer: Any, states: Tensor, present: Tensor) -> Tensor:
    """One of BERT's layers, on a row for each piece. Only attention is padded, which saves a fifth of the work."""
    own = layer.attention.self
    query, key, value = (
        spread(view(states), present).unflatten(-1, (own.num_attention_heads, -1)).transpose(1, 2)
        for view in (own.query, own.key, own.value)
    )
    attended = nn.functional.scaled_dot_product_attention(query, key, value, present[:, None, None])
    states = layer.attention.output(attended.transpose(1, 2).flatten(2)[present], states)
    result: Tensor = layer.output(layer.intermediate(states), states)
    return result


class Thorough(Encoder):
    def __init__(self) -> None:
        super().__init__()
        model = pretrained()
        self.embeddings = model.embeddings.requires_grad_(False)
        self.layers = nn.ModuleList(list(model.encoder.layer)[:LAYERS])
        self.layers[:FROZEN].requires_grad_(False)
        for depth, layer in enumerate(self.layers):
            for module in layer.modules():
                if isinstance(module, nn.Dropout):
                    module.p = 0.05 * (depth >= FROZEN)
        self.mix = nn.Parameter(torch.linspace(-1, 1, LAYERS - FROZEN))
        self.heads = Heads(model.config.hidden_size, 384, 384, 0.15)

    def pieces_of(self, example: Example) -> tuple[Tensor, Tensor]:
        """The sentence's pieces, and the places of each token's first and last."""
        pieces, ends = [OPENING], []
        for form in example.forms:
            own = self.inputs.pieces[form]
            ends.append([len(pieces), len(pieces) + len(own) - 1])
            pieces += own
        return torch.tensor([*pieces, CLOSING]), torch.tensor(ends)

    def states(self, batch: list[Example]) -> Tensor:
        pieces, ends = (padded(list(part)) for part in zip(*map(self.pieces_of, batch), strict=True))
        present = pieces != 0
        self.embeddings.eval()
        states, shares = self.embeddings(input_ids=pieces)[present], self.mix.softmax(0)
        mixed = torch.zeros_like(states)
        for depth, layer in enumerate(self.layers):
            states = run_layer(layer, states, present)
            if depth >= FROZEN:
                mixed = mixed + shares[depth - FROZEN] * states
        mixed = spread(mixed, present)
        first, last = (mixed.gather(1, ends[..., side, None].expand(-1, -1, mixed.shape[-1])) for side in (0, 1))
        return (first + last) / 2

    def optimisers(self) -> list[torch.optim.Optimizer]:
        groups = [
            {"params": list(self.layers[FROZEN:].parameters()), "lr": 1.3e-4},
            {"params": [self.mix, *self.heads.parameters()], "lr": 1.5e-3},
        ]
        return [torch.optim.AdamW(groups, betas=(0.9, 0.98), fused=True)]


def has_grammar_error(example: Example) -> bool:
    return any(token.error in ("order", "determiner", "adjective", "verb") for token in example.tokens)


def thorough_rounds(corpora: Corpora, effort: float) -> list[Round]:
    """First all trees; then the best ones, with learners' sentences."""
    random = Random(1)
    trees = corpora.annotated + corpora.large + corpora.silver
    clauses = short_clauses(trees, Agency(trees, corpora.first_names), random)
    best = [example for example in corpora.annotated if example.has_tree]
    tagged = [example for example in corpora.annotated if not example.has_tree]
    everything = best + tagged + corpora.large
    # Sentences without an error of grammar teach little.
    learner = [own for own in corpora.learner if has_grammar_error(own) or random.random() < 0.2]
    random.shuffle(learner)

    def some(examples: list[Example], words: int) -> list[Example]:
        return sample(examples, words, random)

    def round_of(examples: list[Example], words: int) -> Round:
        return batches_of_like_length(random.sample(examples, round(effort * len(examples))), words, random)

    def plain(examples: list[Example]) -> list[Example]:
        return [untidy(own, random) for own in examples]

    def with_errors(examples: list[Example], start: int, end: int) -> list[Example]:
        learners = learner[len(learner) * start // 100 : len(learner) * end // 100]
        return plain([with_slip(own, random) for own in examples]) + learners

    return [
        round_of(plain(everything + some(clauses, 25_000)), 480),
        round_of(plain(some(everything + some(clauses, 30_000), 225_000)), 480),
        round_of(with_errors(some(corpora.large, 20_000) + some(clauses, 8_000), 0, 50), 480),
        round_of(with_errors(best + some(clauses, 8_000), 50, 85) + plain(some(tagged, 10_000)), 400),
        round_of(with_errors(best + some(clauses, 6_000), 85, 100) + plain(some(tagged, 8_000)), 360),
    ]
