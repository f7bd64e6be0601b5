"""Decides every lemma, or those whose names contain an argument. Run it with scripts/prove."""

import re
import sys

import centered
import fields
import lanes
import reductions
import wide
from solver import SOURCE, Lemma, holds

VERDICTS = {True: "proved", False: "refuted", None: "undecided"}


def unproved_arithmetics(lemmas: list[Lemma]) -> set[str]:
    """The types in the source that butterflies run on, and after which no lemma is named."""
    files = SOURCE.rglob("*.rs")
    source = "".join(file.read_text(encoding="utf-8") for file in files)
    types = set(
        re.findall(r"^impl.* (?:Arithmetic|Butterflies)\s+for (\w\w+)", source, re.MULTILINE)
    )
    assert types, "the trait has another name"
    return types - {lemma.name.split(",")[0] for lemma in lemmas}


def main(words: list[str]) -> int:
    modules = (lanes, fields, centered, reductions, wide)
    lemmas = [lemma for module in modules for lemma in module.lemmas()]
    if unproved := unproved_arithmetics(lemmas):
        print(f"No lemma covers {', '.join(sorted(unproved))}; see CONTRIBUTING.md.")
        return 1
    lemmas = [lemma for lemma in lemmas if not words or any(word in lemma.name for word in words)]
    failed = 0
    for lemma in lemmas:
        true, false = holds(lemma.true), holds(lemma.false)
        passed = true is True and false is False
        failed += not passed
        verdicts = f"{VERDICTS[true]}, and its false variant {VERDICTS[false]}"
        print(f"{'ok  ' if passed else 'FAIL'} {lemma.name}: {verdicts}", flush=True)
    print(f"lemmas: {len(lemmas) - failed} passed, {failed} failed")
    return 1 if failed or not lemmas else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
