"""The interface that the reader of each file format implements."""

from abc import ABC, abstractmethod

from fugenwerk.progress import Progress
from fugenwerk.tables.cells import Worksheet


class Book(ABC):
    sheets: dict[str, bool]
    """The name of each worksheet, and whether it is visible."""
    encoding: str | None = None
    """The encoding that was assumed for a text file that is not Unicode."""

    @abstractmethod
    def read(self, name: str, progress: Progress, most_rows: int | None) -> Worksheet: ...
