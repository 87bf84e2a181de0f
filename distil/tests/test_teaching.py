import torch
from sentences import MARKED, UNMARKED
from test_fit import ByPlace

from feldwerk_distil import fit
from feldwerk_distil.example import Odds
from feldwerk_distil.heads import GROUP_SIZES, targets_of
from feldwerk_distil.labels import CHOICES
from feldwerk_distil.teaching import example_of, labelled


def trained(batch, folder, steps=60):
    encoder = ByPlace()
    encoder.heads.drop.p = 0
    fit.fit(encoder, [[batch] * steps], [], folder / "run.pt", pace=0.2)
    return encoder.eval()


def taught_by(teacher, example):
    [(forms, *odds)] = labelled(teacher, [example])
    return example_of(forms, Odds(*odds))


def test_a_student_learns_the_teachers_doubt(tmp_path, monkeypatch):
    monkeypatch.setattr(fit, "look_up", lambda *_: None)
    taught = taught_by(trained([MARKED], tmp_path / "teacher"), MARKED)
    assert [(own.head, own.relation) for own in taught.tokens] == [(own.head, own.relation) for own in MARKED.tokens]
    taught.odds.heads[0] = torch.tensor([0, 0, 0.7, 0, 0, 0.3, 0])
    student = trained([taught], tmp_path / "student", 150)
    assert torch.allclose(student([taught]).arcs[0, 0].softmax(-1)[[2, 5]], torch.tensor([0.7, 0.3]), atol=0.05)


def test_odds_are_kept_only_where_they_mean_something(tmp_path, monkeypatch):
    monkeypatch.setattr(fit, "look_up", lambda *_: None)
    taught = taught_by(trained([MARKED], tmp_path), MARKED)
    sums = {
        name: own.sum(-1).round() for name, own in zip(CHOICES, taught.odds.choices.split(GROUP_SIZES, -1), strict=True)
    }
    assert sums["declension"].tolist() == [1, 1, 0, 1, 1, 0]
    assert sums["tense"].tolist() == [0, 0, 1, 0, 0, 0]
    assert not sums["error"].any()
    assert taught.select([1, 2]).odds is None

    targets = targets_of([taught.without_last(), UNMARKED])
    assert targets.is_taught.tolist() == [True, False]
    assert targets.odds.heads.sum(-1).round().tolist() == [[1, 1, 1, 1, 1, 0], [0] * 6]
