"""Both themes are legible, and the window takes all of a theme when it is chosen."""

import pytest
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication, QLineEdit

from fugenwerk_app.gui.widgets import theme

ROLE = QPalette.ColorRole


def contrast(one, other):
    """As the Web Content Accessibility Guidelines define it."""

    def luminance(colour):
        linear = [each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4 for each in colour.getRgbF()[:3]]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]

    darker, lighter = sorted(map(luminance, (one, other)))
    return (lighter + 0.05) / (darker + 0.05)


@pytest.mark.parametrize(("before", "name"), [("dark", "light"), ("light", "dark")])
def test_every_text_stands_out_from_its_ground(user, before, name):
    user.show("shear")
    user.prefer(f"theme={before}")
    user.prefer(f"theme={name}")
    palette = QApplication.palette()
    pairs = [(ROLE.WindowText, ROLE.Window), (ROLE.Text, ROLE.Base), (ROLE.ButtonText, ROLE.Button)]
    pairs += [(ROLE.HighlightedText, ROLE.Highlight), (ROLE.Link, ROLE.Base), (ROLE.PlaceholderText, ROLE.Base)]
    assert min(contrast(palette.color(text), palette.color(ground)) for text, ground in pairs) >= 4.5
    assert contrast(palette.color(ROLE.Text), QColor(theme.tint())) >= 4.5
    fields = [each for each in user.window.findChildren(QLineEdit) if each.isVisible()]
    assert {each.palette().color(ROLE.Base).lightness() < 128 for each in fields} == {name == "dark"}
    assert (user.window.grab().toImage().pixelColor(user.window.width() - 5, 5).lightness() < 128) == (name == "dark")
