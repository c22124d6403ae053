"""Which component a file holds, by the many names that files have for them."""

from __future__ import annotations

import re

from seisclause.basics.errors import KernelError
from seisclause.messages import Message

_NAMES = (
    (r"UP?|U-?D|V|VERT(?:ICAL)?|VRT|Z|DOWN|DWN|[BEHS][GHLN]Z|垂直向?", "U"),
    (r"[NS]|N-?S|NORTH|SOUTH|0{1,3}|180|360|[NS]00[EW]|[BEHS][GHLN]N|南北向?", "N"),
    (r"[EW]|E-?W|EAST|WEST|0?90|270|[NS]90[EW]|[BEHS][GHLN]E|東西向?", "E"),
    (r"[0-3]?[0-9]{2}|[NS][0-9]{2}[EW]|[BEHS][GHLN][12]", "NE"),
)


def directions_of(name: str) -> str:
    """Which of U, N and E a name such as `090`, `U-D` or `HNE` may stand for; nothing for an unknown name."""
    return next((found for pattern, found in _NAMES if re.fullmatch(pattern, name.strip().upper())), "")


def require_direction(own: str, component: str | None, place: str) -> None:
    """Refuse a file of one component that names another than the one asked for."""
    held = set(directions_of(own))
    if component and held and not held & set(directions_of(component)):
        raise KernelError(
            Message(
                "{place}: the file holds component {own}, not {component}.", place=place, own=own, component=component
            )
        )


def component_needed(name: str, components: list[str]) -> KernelError:
    """The error of a file with several components, of which none was chosen."""
    return KernelError(
        Message(
            "{name} holds the components {components}. Give the component to read.",
            name=name,
            components=", ".join(components),
        )
    )
