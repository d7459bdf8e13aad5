"""The local web page and its JSON API: a thin shell over the public API that keeps nothing between requests."""

from metrule.web.app import create_app

__all__ = ["create_app"]
