"""metrule: judge measurement records against regulations that are kept as data."""

from typing import TYPE_CHECKING

from metrule import api
from metrule.api import __all__ as __all__

if TYPE_CHECKING:
    from metrule.api import *  # noqa: F403
else:
    # A star would import at once what the API imports late.
    globals().update({name: found for name, found in vars(api).items() if name in (*__all__, "__getattr__")})
