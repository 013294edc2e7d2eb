"""Results that no load changes are worked out once for all load cases."""

from typing import Any, TypeVar

from fugenwerk.lazy import lazy

T = TypeVar("T")


class same_for_all_loads(lazy[T]):  # noqa: N801
    """A lazy value of an object that has a `sheet`, and an `identity` that holds all that the value depends on."""

    def __get__(self, instance: Any, owner: type | None = None) -> T:
        if instance is None or not instance.sheet.is_brief:
            return super().__get__(instance, owner)
        shared, key = instance.sheet.shared, (self, instance.identity)
        if key not in shared:
            shared[key] = self.work(instance)
        value: T = shared[key]
        instance.__dict__[self.name] = value
        return value
