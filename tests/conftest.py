import os

import pytest

from metrule.cli import main


@pytest.fixture(scope="session", autouse=True)
def own_environment(tmp_path_factory):
    """Tests neither read nor fill the user's cache, and do not follow the user's language or search path."""
    base = tmp_path_factory.getbasetemp()
    shared_by_workers = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("METRULE_CACHE", str(shared_by_workers / "cache"))
        patch.setenv("METRULE_PACKS", str(base / "packs"))
        patch.setenv("METRULE_LANG", "en")
        patch.delenv("METRULE_PATH", raising=False)
        patch.delenv("METRULE_LAB", raising=False)
        yield


@pytest.fixture
def run(capsys):
    """Runs the command line and gives (status, output, errors)."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return run
