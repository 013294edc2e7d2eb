"""What a module writes its calculation with, and what comes of it."""

from fugenwerk.calculation.content import Note, Offer, Table
from fugenwerk.calculation.module import Example, Module, Proposal, Trials
from fugenwerk.calculation.sheet import Clause, Sheet

__all__ = ["Clause", "Example", "Module", "Note", "Offer", "Proposal", "Sheet", "Table", "Trials"]
