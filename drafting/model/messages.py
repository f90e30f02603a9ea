"""What Kulman tells its user: English text that can be said again in another language."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Self


class Message(str):
    """Reads as its English text. `template` is also its key in the other languages' catalogues.

    A value may be a `Message` itself; any other, a user's text included, is never translated.
    """

    template: str
    values: Mapping[str, Any]

    def __new__(cls, template: str, /, **values: Any) -> Self:
        message = super().__new__(cls, template.format(**values))
        message.template, message.values = template, values
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), dict(self.values)

    def translated(self, translate: Callable[[str], str]) -> str:
        values = {
            name: value.translated(translate) if isinstance(value, Message) else value
            for name, value in self.values.items()
        }
        return translate(self.template).format(**values)


def joined(parts: Iterable[str], separator: str = ", ") -> Message:
    """Like `separator.join(parts)`, but those that are messages can still be translated."""
    values = {f"part{number}": part for number, part in enumerate(parts)}
    template = "{separator}".join(f"{{{name}}}" for name in values)
    return Message(template, separator=separator, **values)
