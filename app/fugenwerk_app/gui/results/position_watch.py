"""Tells a change to the current position from a step to another one."""

from fugenwerk_app.gui.document.document import Document


class PositionWatch:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._identity: object = None
        self._calculation: object = None

    def has_moved_on(self) -> bool:
        """Whether another position is current than at the last call. A renamed one keeps its calculation."""
        document, position = self._document, self._document.position
        identity = position and (document.path, position.id, position.module)
        has_moved = identity != self._identity and document.calculation is not self._calculation
        self._identity, self._calculation = identity, document.calculation
        return has_moved
