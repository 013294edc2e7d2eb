"""The words in which the window and the command line say what a change does, and what differs from an issue."""

from collections import Counter
from collections.abc import Mapping

from fugenwerk.project import Project
from fugenwerk.project.position import Verdict
from fugenwerk.project.revisions import REVISIONS, Revision, parameter_changes
from fugenwerk.text import Text, _, joined, neutral
from fugenwerk_app.verdict_texts import first_few, what_to_build


def count_revisions(project: Project, counts: Mapping[Revision, int]) -> Text:
    """One line on what differs from the last issue. `counts` holds the number of positions of each kind."""
    issue = project.issues[-1]
    found = [
        neutral("{count}\u00a0{word}", count=counts[key], word=word)
        for key, word in REVISIONS.items()
        if counts.get(key)
    ]
    if parameter_changes(issue.overrides, project.overrides):
        found.append(_("other parameters"))
    if not found:
        return _("No change since issue {index}", index=issue.index)
    return _("Since issue {index}: {changes}", index=issue.index, changes=joined(found))


def issued_elsewhere_text(project: Project) -> Text | None:
    """A note for a project that came out of a PDF of only some positions."""
    names = ", ".join(first_few(project.issued_elsewhere, 12))
    return _("This file holds only a part of the project. Also issued: {names}", names=names) if names else None


def _parts(verdict: Verdict) -> Counter[tuple[str, float]]:
    return Counter((part.for_form().plain("en"), number) for part, number in verdict.parts)


def _has_the_same_name(old: Verdict, new: Verdict) -> bool:
    before, after = (each.reinforcement and each.reinforcement.for_form().plain("en") for each in (old, new))
    return before == after


def has_other_reinforcement(old: Verdict, new: Verdict) -> bool:
    return not _has_the_same_name(old, new) or _parts(old) != _parts(new) or old.plan_checksum != new.plan_checksum


def reinforcement_after(old: Verdict, new: Verdict) -> Text:
    """What is to be built after a change. If it has the old name but other pieces, the text says so."""
    if _has_the_same_name(old, new) and has_other_reinforcement(old, new):
        return _("{reinforcement}, with other sizes or places", reinforcement=what_to_build(new))
    return what_to_build(new)


def reinforcement_change(old: Verdict, new: Verdict) -> Text | None:
    """The reinforcement before and after a change, in one line. None if there is none either time."""
    if has_other_reinforcement(old, new):
        after = reinforcement_after(old, new)
        before, after = (each if each.template else neutral("–") for each in (what_to_build(old), after))
        return _("to build: {before} → {after}", before=before, after=after)
    return _("to build, as before: {reinforcement}", reinforcement=what_to_build(new)) if new.reinforcement else None
