"""A learner's name or number as a source of chance."""

from random import Random


def chance_for(topic: str, seed: object) -> Random:
    """The same whatever the seed's case and spacing. Draw with `random()` alone: only it stays so in later Pythons."""
    return Random(f"{topic} {' '.join(str(seed).casefold().split())}")
