import pytest

from sheet_support import RULES, Reader
from support import load


@pytest.fixture(scope="session")
def read(tmp_path_factory):
    """Reads files under a small invented rule set."""
    return Reader(load(tmp_path_factory.mktemp("rules"), RULES))
