"""The project, and its file."""

from fugenwerk.project.file import open_project, read_project, write_project
from fugenwerk.project.model import Project
from fugenwerk.project.position import Position
from fugenwerk.project.storage import FileError

__all__ = ["FileError", "Position", "Project", "open_project", "read_project", "write_project"]
