"""What a module writes its calculation with, and what comes of it."""

from fugenwerk.calculation.content import Offer, Table
from fugenwerk.calculation.module import Example, Module
from fugenwerk.calculation.sheet import Sheet

__all__ = ["Example", "Module", "Offer", "Sheet", "Table"]
