"""What a command found."""

import html
from pathlib import Path
from typing import Any, Mapping, Optional


class Result(dict[str, Any]):
    """The keys of a command's JSON. Each is an attribute too, as in `summary.verdict`."""

    def __init__(self, keys: Mapping[str, Any], page: Optional[Path] = None) -> None:
        super().__init__({key: _wrapped(value) for key, value in keys.items()})
        # Read now, since a later run may write another page of the same name.
        self._page = None if page is None else page.read_text(encoding="utf-8")

    def __getattr__(self, key: str) -> Any:
        if key not in self:
            raise AttributeError(f"this result has no '{key}', only: {', '.join(self)}")
        return self[key]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]

    def _repr_html_(self) -> Optional[str]:
        """A notebook shows the report, if there is one."""
        if self._page is None:
            return None
        return (
            '<iframe title="gbrisk report" style="width:100%;height:50rem;border:0"'
            f' sandbox="allow-scripts" srcdoc="{html.escape(self._page)}"></iframe>'
        )


def _wrapped(value: Any) -> Any:
    if isinstance(value, dict):
        return Result(value)
    return [_wrapped(item) for item in value] if isinstance(value, list) else value
