"""What goes wrong, and where."""

from __future__ import annotations

import errno
from collections.abc import Iterable
from typing import NamedTuple

from seisclause.basics.text import display_width
from seisclause.messages import Message, in_turn


class Problem(NamedTuple):
    """One fault of a pack or a case. `source` is the line it stands in, underlined from `column` for `width`."""

    place: str
    message: str
    source: str = ""
    column: int = 0
    width: int = 0

    def as_message(self) -> str:
        """The place and the message, over any underlined source."""
        head = in_turn([self.place, self.message], ": ") if self.place else self.message
        if not self.source:
            return head
        indent = display_width(self.source[: self.column])
        marked = display_width(self.source[self.column : self.column + self.width])
        return head + f"\n    {self.source}\n    {' ' * indent}{'^' * max(marked, 1)}"

    def __str__(self) -> str:
        return str(self.as_message())


class InputError(ValueError):
    """A case, a pack or an argument that cannot be used. The message lists every problem found."""

    def __init__(self, problems: str | Iterable[Problem]) -> None:
        self.problems = [Problem("", problems)] if isinstance(problems, str) else list(dict.fromkeys(problems))
        super().__init__(self.problems)

    def as_message(self) -> str:
        """A problem to a line."""
        return in_turn(self.problems, "\n")

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class KernelError(Exception):
    """A kernel has no answer, and says why: an unstable model, no convergence, a file that it cannot read."""


def refusal(place: str, message: str) -> InputError:
    """The error of one problem."""
    return InputError([Problem(place, message)])


def cause_of(error: Exception) -> str:
    """Why the system or a library refused, without a closing stop. Only the commoner reasons are known in Chinese."""
    known = {
        errno.ENOENT: Message("No such file or directory"),
        errno.EACCES: Message("Permission denied"),
        errno.EISDIR: Message("Is a directory"),
        errno.ENOTDIR: Message("Not a directory"),
        errno.ENOSPC: Message("No space left on device"),
        errno.EROFS: Message("Read-only file system"),
        errno.ENAMETOOLONG: Message("File name too long"),
    }
    if isinstance(error, OSError) and error.strerror:
        return known.get(error.errno or 0, error.strerror)
    return str(error).partition("\n")[0].rstrip(".")
