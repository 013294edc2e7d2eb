"""What a module writes its calculation with, and what comes of it."""

from fugenwerk.calculation.card import Card, Family
from fugenwerk.calculation.content import Note, Offer, Table
from fugenwerk.calculation.material_value import Clause
from fugenwerk.calculation.module import Example, Module, Partner, Proposal, Trials
from fugenwerk.calculation.sheet import Sheet

__all__ = [
    "Card",
    "Clause",
    "Example",
    "Family",
    "Module",
    "Note",
    "Offer",
    "Partner",
    "Proposal",
    "Sheet",
    "Table",
    "Trials",
]
