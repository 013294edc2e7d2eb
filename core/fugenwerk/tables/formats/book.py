"""What every format offers."""

from abc import ABC, abstractmethod

from fugenwerk.progress import Progress
from fugenwerk.tables.cells import Worksheet


class Book(ABC):
    sheets: dict[str, bool]
    """Whether each is visible."""
    encoding: str | None = None
    """Of a text file, where its bytes leave a doubt."""

    @abstractmethod
    def read(self, name: str, progress: Progress, most_rows: int | None) -> Worksheet: ...
