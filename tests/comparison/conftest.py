import pytest
from revising import RULES

from support import load


@pytest.fixture(scope="session")
def original(tmp_path_factory):
    return load(tmp_path_factory.mktemp("original"), RULES)


@pytest.fixture
def revised(tmp_path):
    """The invented rule set, with each text replaced by the one after it."""
    made = []

    def revised(*texts, part=RULES):
        for old, new in zip(texts[::2], texts[1::2], strict=True):
            assert old in part, old
            part = part.replace(old, new)
        made.append(load(tmp_path / f"revised-{len(made)}", part))
        return made[-1]

    return revised
