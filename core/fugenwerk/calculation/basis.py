"""The code, the design situation and the project's own settings under which a position is calculated."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from fugenwerk.calculation.content import UsedParameter
from fugenwerk.codes import CODES, Evidence, Parameter, Situation
from fugenwerk.codes.parameter import Confirmation
from fugenwerk.formula import Quantity


@dataclass(frozen=True)
class Basis:
    code: str = "DIN"
    situation: Situation = "persistent"
    overrides: Mapping[str, float] = field(default_factory=dict)
    confirmed: Mapping[str, Confirmation] = field(default_factory=dict)

    def look_up(self, parameter: Parameter) -> UsedParameter:
        usual, evidence, clause = parameter.entries[self.code]
        value, confirmation = self.overrides.get(parameter.key, usual), None
        if value != usual:
            evidence = Evidence.OVERRIDDEN
        elif evidence is Evidence.UNCONFIRMED and (confirmation := self.confirmed.get(parameter.key)):
            evidence = Evidence.CONFIRMED
        quantity = Quantity(parameter.symbol, float(value), parameter.unit, is_exact=round(value, 6) == value)
        return UsedParameter(parameter, quantity, evidence, clause or self.cited(parameter.clause), usual, confirmation)

    def cited(self, clause: str) -> str:
        """A clause of the 2004 edition, as a sheet under this code cites it."""
        return clause and CODES[self.code].earlier_edition + clause
