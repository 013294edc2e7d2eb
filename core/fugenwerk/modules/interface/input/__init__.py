"""The input of a composite joint.

Each group of the form has a file with its fields and the conflicts between them. Each group's class extends that of
the group before it, so the fields stand in the order of the form: basics, geometry, joint, member, loads,
reinforcement.
"""

from fugenwerk.modules.interface.input.joint import SURFACE_HELP
from fugenwerk.modules.interface.input.model import InterfaceInput

__all__ = ["SURFACE_HELP", "InterfaceInput"]
