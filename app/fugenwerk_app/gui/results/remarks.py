"""What the result says besides its checks, with the links that act on the position."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import takewhile

from PySide6.QtCore import QObject, Signal

from fugenwerk.calculation.content import Offer
from fugenwerk.calculation.run import DOUBTS, Calculation
from fugenwerk.codes import CODES
from fugenwerk.drawing.styles import Ink
from fugenwerk.inputs import Input, Path
from fugenwerk.inputs.model import leaves_of
from fugenwerk.project.changes import differences
from fugenwerk.project.issuing import can_be_proposed, proposed_anew, released
from fugenwerk.project.position import Position, Verdict
from fugenwerk.text import Text, _, joined
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.results.partner_commands import partner_commands
from fugenwerk_app.gui.widgets.markup import Browser, inked
from fugenwerk_app.gui.widgets.theme import tint
from fugenwerk_app.gui.widgets.translation import plain, rich

_MOST_ERRORS = 12


class Remarks(QObject):
    """The methods give HTML for the browser."""

    field_wanted = Signal(str)
    adopted = Signal(str)

    def __init__(self, document: Document, browser: Browser) -> None:
        super().__init__(browser)
        self._document, self._link = document, browser.link

    def offer(self, offer: Offer, *, is_variant: bool = False) -> str:
        return self._link(offer.label, partial(self._adopt, offer, is_variant))

    def _adopt(self, offer: Offer, is_variant: bool) -> None:
        before = self._document.position
        self._document.edit(offer.changes, is_variant=is_variant)
        if before is not None and (after := self._document.position):
            entered = joined((each.text for each in differences(before, after)), "; ")
            self.adopted.emit(plain(_("Entered: {changes}", changes=entered)))

    def issued_state(self, calculation: Calculation) -> Iterator[str]:
        """Says whether the reinforcement is the issued one. If that fails, it offers the ways out."""
        position, module = self._document.position, calculation.module
        if not (position and position.issued and module and module.reinforcement_keys) or calculation.problems:
            return
        index, issued = position.issued.index, position.issued.statement.reinforcement
        if not position.is_held:
            before = issued.text if issued else module.unreinforced
            text = _("Issue {index} had: {reinforcement}", index=index, reinforcement=before)
            yield f"<p>{inked(rich(text), Ink.MUTED)}</p>"
            return
        held = rich(_("The reinforcement stays as in issue {index}.", index=index))
        if calculation.status == "ok" and not calculation.may_not_fit:
            yield f"<p>{inked(held, Ink.MUTED)}</p>"
            return
        ways = [(_("Propose anew"), proposed_anew)] if can_be_proposed(position) else []
        ways.append((_("Release for changes"), released))
        links = (self._link(text, partial(self._free, way)) for text, way in ways)
        yield f'<p style="background: {tint()}">{held}<br><b>{" &nbsp; ".join(links)}</b></p>'

    def _free(self, way: Callable[[Position], Position]) -> None:
        if position := self._document.position:
            self._document.replace_position(way(position))

    def input_problems(self, calculation: Calculation) -> Iterator[str]:
        if not calculation.problems:
            return
        ink = Ink.LINE if Verdict.of(calculation).is_incomplete else Ink.JOINT
        errors = calculation.errors(for_form=True)[:_MOST_ERRORS]
        for error, (path, _reason) in zip(errors, calculation.problems, strict=False):
            yield f"<p>{inked(rich(error), ink)} {self._link_to_mend(calculation, path)}</p>"

    def _link_to_mend(self, calculation: Calculation, path: Path) -> str:
        """A link to the invalid field. If the form has no such field, the link removes the entry."""
        if not path or calculation.module is None:
            return ""
        if path[0] == "actions":
            return self._link(_("Go to the field"), partial(self.field_wanted.emit, ".".join(map(str, path))))
        key = ".".join(map(str, takewhile(lambda part: isinstance(part, str), path)))
        model: type[Input] = calculation.module.input
        position = self._document.position
        is_linked = position is not None and key in position.linked.entries
        if is_linked and position is not None and position.input.get(key) is None:
            return ""  # it is mended in the leader
        if key in leaves_of(model) and calculation.resolved.applies(key) and not is_linked:
            return self._link(_("Go to the field"), partial(self.field_wanted.emit, key))
        return self.offer(Offer(_("Remove the entry"), {key: None}))

    def doubts(self, calculation: Calculation) -> Iterator[str]:
        for doubt, reason in DOUBTS.items():
            if entries := calculation.doubted(doubt):
                named = "; ".join(
                    self._link(text, partial(self.field_wanted.emit, key)) for key, text in entries.items()
                )
                confirm = self._link(_("Confirm these values"), partial(self._document.confirm, entries))
                yield f'<p style="background: {tint()}">{rich(reason)}: {named}.<br><b>{confirm}</b></p>'

    def partners(self) -> Iterator[str]:
        if commands := partner_commands(self._document):
            yield f"<p>{' &nbsp;·&nbsp; '.join(self._link(text, run) for text, run in commands)}</p>"

    def warnings(self, calculation: Calculation) -> Iterator[str]:
        for warning in (*self._other_code(), *calculation.warnings(with_doubts=False)):
            yield f"<p>{inked('▲', Ink.FOCUS)} {rich(warning.for_form())}</p>"

    def _other_code(self) -> Iterator[Text]:
        position, usual = self._document.position, self._document.project.defaults.get("code")
        if position is not None and position.code and usual and position.code != usual:
            yield _(
                "This position follows {own}, the project {usual}.",
                own=CODES[position.code].name,
                usual=CODES[usual].name,
            )
