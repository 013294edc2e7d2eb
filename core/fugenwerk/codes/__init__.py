"""The standards and their parameters. National differences are data here, never conditions in a check."""

from fugenwerk.codes.parameter import CODES, Code, Entry, Evidence, Parameter, Situation

__all__ = ["CODES", "Code", "Entry", "Evidence", "Parameter", "Situation"]
