"""Foreign pages may take time and room only in proportion to their source."""

from functools import partial

from fugenwerk.project import Project
from fugenwerk.project.model import Printing
from fugenwerk_app.exchange.foreign_pages import extract_pages
from fugenwerk_app.report import render
from tests.benchmarks.figures import Figure, in_turns
from tests.support.enclosures import pages
from tests.support.foreign import with_one_logo


def _added_and_printed(source, count, *, attachment=True):
    project = Project(printing=Printing(attachment=attachment))
    return render(project, [pages(extract_pages(source, range(count)))], "de")


def measure():
    many, few = in_turns(*(partial(_added_and_printed, with_one_logo(count), count) for count in (1000, 100)), 5)
    yield Figure("Add and print 1,000 foreign pages, against 100", 12, "×", many / few, f"{many:.1f} s")
    source = with_one_logo(200)
    size = len(_added_and_printed(source, 200, attachment=False))
    action = "Print 200 foreign pages with one logo: size of the PDF, against their source"
    yield Figure(action, 2, "×", size / len(source), f"{size / 2**20:.2f} MB")
