"""A training sentence over the engine's tokens. What is None, or empty, is not known."""

from dataclasses import dataclass, field, replace
from enum import IntEnum

from torch import Tensor


class Source(IntEnum):
    """Whose conventions the relations and UPOS tags follow. The shipped models follow GSD's."""

    GSD = 0
    OTHER_TREEBANK = 1
    UPGRADED = 2


@dataclass(frozen=True, slots=True)
class Token:
    form: str
    # Any of these STTS tags counts as right.
    tags: tuple[str, ...] = ()
    features: dict[str, str] = field(default_factory=dict)
    upos: str | None = None
    # The head's index plus one, or 0 for the root.
    head: int | None = None
    relation: str | None = None
    # One of labels.ERRORS, in learners' text.
    error: str | None = None

    @property
    def tag(self) -> str:
        return self.tags[0] if self.tags else ""


@dataclass(frozen=True, slots=True)
class Odds:
    """A teacher's probabilities, with a row for each token. The relations are those to its likeliest head."""

    choices: Tensor
    heads: Tensor
    relations: Tensor


@dataclass(frozen=True, slots=True)
class Example:
    tokens: tuple[Token, ...]
    source: Source = Source.GSD
    # Where there are odds, they are learned in place of the tokens' labels.
    odds: Odds | None = None

    def __len__(self) -> int:
        return len(self.tokens)

    @property
    def forms(self) -> list[str]:
        return [token.form for token in self.tokens]

    @property
    def has_tree(self) -> bool:
        return any(token.head is not None for token in self.tokens)

    def dependents(self, index: int) -> list[int]:
        return [i for i, token in enumerate(self.tokens) if token.head == index + 1]

    def with_forms(self, forms: list[str]) -> "Example":
        tokens = (replace(token, form=form) for token, form in zip(self.tokens, forms, strict=True))
        return replace(self, tokens=tuple(tokens))

    def without_last(self) -> "Example":
        odds = self.odds and Odds(self.odds.choices[:-1], self.odds.heads[:-1, :-1], self.odds.relations[:-1])
        return replace(self.select(list(range(len(self) - 1))), odds=odds)

    def select(self, order: list[int]) -> "Example":
        """These tokens in this order, without odds. One whose head is left out becomes the root."""
        place = {old + 1: new for new, old in enumerate(order, 1)}

        def moved(token: Token) -> Token:
            if token.head is None:
                return token
            head = place.get(token.head, 0)
            return replace(token, head=head, relation=token.relation if head else "root")

        return Example(tuple(moved(self.tokens[i]) for i in order), self.source)
