"""Results that no load changes are worked out once for all load cases."""

from typing import Any, TypeVar

from fugenwerk.lazy import lazy

T = TypeVar("T")


class same_for_all_loads(lazy[T]):  # noqa: N801
    """A lazy value of an object that has a `sheet`, and an `identity` that holds all that the value depends on."""

    def __get__(self, instance: Any, owner: type | None = None) -> T:
        if instance is None:
            return self  # type: ignore[return-value]
        value: T = instance.sheet.once((self, instance.identity), lambda: self.work(instance))
        instance.__dict__[self.name] = value
        return value
