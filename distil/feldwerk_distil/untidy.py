"""Sentences as people write them: without capitals, without the final stop, or in old spelling."""

import re
from random import Random

from .example import Example

LOWER_CASE, NO_STOP, OLD_SPELLING = 0.08, 0.08, 0.03
# The engine modernises the words that it recognises, so only some stay old.
OLD_WORDS = 0.35
OLD_SPELLINGS = [
    (re.compile(modern), old)
    for modern, old in [
        (r"(?<![sc])([Tt])(?=[aeiouäöü])", r"\1h"),
        (r"(?<=[aeiouäöü])t$", "th"),
        (r"ei", "ey"),
        (r"(?<=[nlr])k", "ck"),
        (r"(?<=[nlr])z", "tz"),
        (r"(?<=[aeiourlnp])f(?!f)", "ff"),
        (r"ss|(?<=[aiul])s$", "ß"),
        (r"(?<=[nl])[dt]$", "dt"),
        (r"ier", "ir"),
        (r"^K(?=[aoul])", "C"),
        (r"^u(?=[nm])", "v"),
        (r"(?<=[bgknhlr])t$", "et"),
        (r"(?<=[aeo])h(?=[lmnr])", ""),
        (r"(?<=[aeo])(?=[lmnr]e)", "h"),
        (r"(?<=u)m$", "mb"),
        (r"ä", "e"),
    ]
]


def in_old_spelling(form: str, random: Random) -> str:
    spellings = [pattern.sub(old, form, count=1) for pattern, old in OLD_SPELLINGS if pattern.search(form)]
    return random.choice(spellings) if spellings else form


def untidy(example: Example, random: Random) -> Example:
    """Most often the sentence as it is. It keeps its labels."""
    if random.random() < NO_STOP and len(example) > 2 and example.tokens[-1].form == ".":
        example = example.without_last()
    draw = random.random()
    if draw < LOWER_CASE:
        return example.with_forms([form.lower() for form in example.forms])
    if draw < LOWER_CASE + OLD_SPELLING:
        forms = [in_old_spelling(form, random) if random.random() < OLD_WORDS else form for form in example.forms]
        return example.with_forms(forms)
    return example
