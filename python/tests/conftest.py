"""Settings that every test shares."""

from collections.abc import Iterator

import pytest
from hypothesis import HealthCheck, settings

import exact_ntt

# The same examples on every run, and no verdict that depends on the machine's load.
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def default_settings() -> Iterator[None]:
    yield
    exact_ntt.set_threads(1)
    exact_ntt.set_memory_limit(None)
