"""The one road for design and check: a module proposes, and its check runs on that as if it had been entered."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from fugenwerk.calculation.basis import Basis
from fugenwerk.calculation.envelope import Envelope
from fugenwerk.calculation.load_cases import Case, extremes
from fugenwerk.calculation.loading import PositionLoads
from fugenwerk.calculation.module import AnyModule, Entries, Proposal
from fugenwerk.calculation.record import Record
from fugenwerk.calculation.sheet import Sheet, Unprinted
from fugenwerk.calculation.sources import Source, linked
from fugenwerk.codes import Situation
from fugenwerk.inputs import Input, InputError
from fugenwerk.inputs.resolve import ResolvedInput, resolve
from fugenwerk.inputs.validate import validate
from fugenwerk.progress import Progress


@dataclass
class _Trials:
    module: AnyModule
    basis: Basis
    resolved: ResolvedInput
    input: Input
    sources: Sequence[Source]
    cases: list[Case]

    def inputs(self) -> list[Any]:
        return [case.applied_to(self.input) for case in self.cases]

    def designs(self, entries: Entries | None = None) -> list[Any]:
        return [design for design, _record in self._run(entries)]

    def records(self, entries: Entries) -> list[Record]:
        return [record for _design, record in self._run(entries)]

    def _run(self, entries: Entries | None) -> list[tuple[Any, Record]]:
        trial = Envelope(self.module, self.basis, self.adopted(entries)[1] if entries else self.input)
        return [trial.run(case) for case in self.cases]

    def scratch(self, situation: Situation) -> Sheet:
        return Unprinted(replace(self.basis, situation=situation))

    def adopted(self, entries: Entries) -> tuple[ResolvedInput, Input]:
        resolved = resolve(self.module.input, {**self.resolved.entries, **entries})
        return resolved, validate(self.module.input, linked(self.module.input, resolved, self.sources))

    def propose(self) -> Proposal | None:
        try:
            return self.module.propose(self.input, self) if self.module.propose else None
        except InputError:
            return None  # the check meets it again, and names the case


class Reinforced(NamedTuple):
    proposal: Proposal | None
    resolved: ResolvedInput
    """With the proposal adopted."""
    envelope: Envelope
    """It has no results where the form's loads are the only case."""
    decisive: list[Case]
    """The cases that the proposal was made for."""


def reinforce(
    module: AnyModule, basis: Basis, loads: PositionLoads, sources: Sequence[Source], progress: Progress | None
) -> Reinforced:
    """Strengthens the proposal until it serves every case, or nothing stronger is found. Raises InputError."""
    entered, cases = (loads.resolved, loads.input), loads.cases
    trials = _Trials(module, basis, *entered, sources, extremes(loads.input, cases))
    proposal = trials.propose()
    while True:
        resolved, checked = trials.adopted(proposal.entries) if proposal else entered
        found = Reinforced(proposal, resolved, Envelope(module, basis, checked), trials.cases)
        if len(cases) == 1:
            return found
        found.envelope.check_all(cases, progress)
        served = {case.row for case in trials.cases}
        unserved = [each for each in found.envelope.results if each.utilisation > 1 and each.case.row not in served]
        if not unserved:
            return found
        worst = max(unserved, key=lambda each: each.utilisation)
        neediest = max(unserved, key=lambda each: each.need.value if each.need else 0)
        trials.cases += [worst.case] if worst is neediest else [worst.case, neediest.case]
        proposal, before = trials.propose(), proposal
        if (proposal and proposal.entries) == (before and before.entries):
            return found._replace(proposal=proposal)
