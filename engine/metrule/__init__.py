"""metrule: judge measurement records against regulations that are kept as data."""

from metrule.api import *  # noqa: F403
from metrule.api import __all__ as __all__
