"""Where the shipped data folders are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent


def data_folder(name: str) -> Path:
    """`rules`, `formulas`, `templates` or `examples`: inside a wheel's package, beside `engine/` in a checkout."""
    packaged = PACKAGE / name
    return packaged if packaged.is_dir() else PACKAGE.parent.parent / name
