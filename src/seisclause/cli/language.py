"""The language of a run, and a parser whose help and errors follow it."""

from __future__ import annotations

import argparse
import locale
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from seisclause.messages import LANGUAGES, Message, localised

# What argparse says itself.
_OWN = {
    str(message): message
    for message in (
        Message("usage: "),
        Message("options"),
        Message("positional arguments"),
        Message("show this help message and exit"),
        Message("%(prog)s: error: %(message)s\n"),
        Message("argument %(argument_name)s: %(message)s"),
        Message("the following arguments are required: %s"),
        Message("unrecognized arguments: %s"),
        Message("invalid choice: %(value)r (choose from %(choices)s)"),
        Message("ignored explicit argument %r"),
        Message("expected one argument"),
        Message("expected at least one argument"),
        Message("expected %s arguments"),
    )
}


def language_named(text: str) -> str:
    """`zh` may also be written `zh-TW` or `zh-Hant`."""
    return "zh" if text.lower().replace("_", "-") in ("zh-tw", "zh-hant") else text


def language_of(argv: Sequence[str]) -> str:
    """That of `--lang`. Without it, the system's on a terminal, and English in a pipe."""
    words = [part for word in argv for part in (word.split("=", 1) if word.startswith("--lang=") else [word])]
    asked = [language_named(value) for flag, value in zip(words, words[1:], strict=False) if flag == "--lang"]
    if asked and asked[-1] in LANGUAGES:
        return asked[-1]
    return "zh" if sys.stdout.isatty() and _system_locale().lower().startswith("zh") else "en"


def _system_locale() -> str:
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if os.environ.get(name):
            return os.environ[name]
    if sys.platform == "win32":
        import ctypes

        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return locale.setlocale(locale.LC_CTYPE)


class Parser(argparse.ArgumentParser):
    """Its help texts, and the errors of its arguments' types, may be messages."""

    def __init__(self, lang: str, **options: Any) -> None:
        self.lang = lang
        super().__init__(allow_abbrev=False, **options)

    def add_argument(self, *names: str, **options: Any) -> argparse.Action:
        if options.get("help"):
            options["help"] = localised(options["help"], self.lang)
        if "type" in options:
            options["type"] = self._translating(options["type"])
        return super().add_argument(*names, **options)

    def _translating(self, read: Callable[[str], object]) -> Callable[[str], object]:
        def translated(text: str) -> object:
            try:
                return read(text)
            except ValueError:
                wanted = Message('"{text}" is not a number', text=text)
                if read is int:
                    wanted = Message('"{text}" is not a whole number', text=text)
                raise argparse.ArgumentTypeError(localised(wanted, self.lang)) from None
            except argparse.ArgumentTypeError as error:
                raise argparse.ArgumentTypeError(localised(error, self.lang)) from None

        return translated


@contextmanager
def argparse_in(lang: str) -> Iterator[None]:
    """argparse takes its words from gettext's one global domain, so they are swapped for the length of a parse."""

    def translated(text: str) -> str:
        return localised(_OWN[text], lang) if text in _OWN else text

    names = vars(argparse)
    before = {name: names[name] for name in ("_", "ngettext")}
    names.update(_=translated, ngettext=lambda one, several, count: translated(one if count == 1 else several))
    try:
        yield
    finally:
        names.update(before)
