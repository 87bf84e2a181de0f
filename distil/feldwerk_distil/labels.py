"""What the heads choose among. A model file lists these, so the engine needs no copy."""

from itertools import product

from .example import Token

TAGS = """ADJA ADJD ADV APPR APPRART APPO APZR ART CARD FM ITJ KOUI KOUS KON KOKOM NN NE PDS PDAT PIS PIAT
PPER PPOSS PPOSAT PRELS PRELAT PRF PWS PWAT PWAV PAV PTKZU PTKNEG PTKVZ PTKANT PTKA TRUNC VVFIN VVIMP
VVINF VVIZU VVPP VAFIN VAIMP VAINF VAPP VMFIN VMINF VMPP XY $, $. $(""".split()
UPOS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()
RELATIONS = """acl advcl advmod amod appos aux aux:pass case cc ccomp compound compound:prt conj cop csubj
csubj:pass dep det det:poss discourse expl expl:pv fixed flat mark nmod nsubj nsubj:pass nummod obj obl
obl:agent obl:arg parataxis punct root vocative xcomp""".split()
ERRORS = ["none", "order", "determiner", "adjective", "noun", "verb", "punctuation", "spelling", "other"]

VALUES = {
    "Case": ["Nom", "Gen", "Dat", "Acc"],
    "Number": ["Sing", "Plur"],
    "Gender": ["Masc", "Fem", "Neut"],
    "Person": ["1", "2", "3"],
    "Tense": ["Pres", "Past"],
    "Mood": ["Ind", "Sub"],
}
# Features that are chosen jointly.
PARADIGMS = {
    "declension": ("Case", "Number", "Gender"),
    "person": ("Person", "Number"),
    "tense": ("Tense", "Mood"),
}
CELLS = {name: list(product(*(VALUES[feature] for feature in own))) for name, own in PARADIGMS.items()}

# The choices for each token, in the order of the output columns.
CHOICES: dict[str, list[str]] = {
    "tag": TAGS,
    **{name: [" ".join(cell) for cell in cells] for name, cells in CELLS.items()},
    "error": ERRORS,
    "upos": UPOS,
}


def paradigms_of(tag: str) -> list[str]:
    if tag.endswith("FIN"):
        return ["person", "tense"]
    if tag.endswith("IMP"):
        return ["person"]
    is_pronoun = tag.startswith("P") and not tag.startswith("PTK") and not tag.endswith("AV")
    return ["declension"] if is_pronoun or tag in ("NN", "NE", "ADJA", "ART", "APPRART") else []


def right_cells(token: Token, paradigm: str) -> list[bool]:
    """Verbs have person and tense; whatever else is inflected has a declension."""
    applies = token.tag.startswith("V") != (paradigm == "declension")
    wanted = [token.features.get(feature) if applies else None for feature in PARADIGMS[paradigm]]
    return [all(own in (None, value) for own, value in zip(wanted, cell, strict=True)) for cell in CELLS[paradigm]]


def right_choices(token: Token) -> list[bool]:
    """For each output column, whether it counts as right. Where nothing is known, all do."""
    groups = [
        [tag in token.tags for tag in TAGS],
        *(right_cells(token, paradigm) for paradigm in PARADIGMS),
        [error == token.error for error in ERRORS],
        [upos == token.upos for upos in UPOS],
    ]
    return [right or not any(group) for group in groups for right in group]
