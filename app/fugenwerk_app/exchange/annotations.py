"""Paints a foreign page's annotations and form fields as a viewer shows them, and says what it cannot paint.

An annotation usually brings its picture, which the PDF standard calls its appearance. `appearances` draws missing ones.
"""

from typing import NamedTuple

import pikepdf
from pikepdf import AnnotationFlag, Array, Dictionary, Name, Object

from fugenwerk.text import Text, _
from fugenwerk_app.exchange.appearances import Appearance, draw_appearance, inherited, text_of

_WITHOUT_COMMENT = ("/FreeText", "/Link", "/Widget")
"""The text of any other annotation is a comment, which a viewer shows in a window beside the page."""
_LONGEST_QUOTE = 1000


class PaintedAnnotations(NamedTuple):
    commands: bytes
    forms: dict[str, Object]
    """The forms that the commands name."""
    remarks: list[Text]


class AnnotationPainter:
    def __init__(self, document: pikepdf.Pdf) -> None:
        self._document = document
        found = document.Root.get("/AcroForm")
        self._acro_form = found if isinstance(found, Dictionary) else Dictionary()

    def paint(self, page: pikepdf.Page) -> PaintedAnnotations:
        commands, forms, remarks = list[bytes](), dict[str, Object](), list[Text]()
        for annotation in _annotations_of(page):
            try:
                flags = int(annotation.get("/F", 0))
                if flags & AnnotationFlag.hidden or self._is_switched_off(annotation.get("/OC")):
                    continue
                if flags & AnnotationFlag.no_view:
                    if flags & AnnotationFlag.print:
                        remarks.append(_remark(_("A mark that shows only on paper is left out."), annotation))
                    continue
                appearance = self._appearance(annotation)
                if appearance is None:
                    continue
                name = f"/Annotation{len(forms)}"
                commands.append(_placed(appearance.form, name, annotation, page.rotation))
                forms[name] = self._on_its_layer(appearance.form, annotation)
            except (NotImplementedError, AttributeError, LookupError, TypeError, ValueError):
                remarks.append(_remark(_("An annotation cannot be printed."), annotation))
                continue
            if appearance.is_simplified:
                remarks.append(_remark(_("An annotation or form entry is printed in a simpler form."), annotation))
            elif annotation.get("/Subtype") not in _WITHOUT_COMMENT and text_of(annotation):
                remarks.append(_remark(_("It has a comment."), annotation))
        return PaintedAnnotations(b"".join(commands), forms, remarks)

    def _is_switched_off(self, layer: Object | None) -> bool:
        """What depends on several layers is painted, and left to the viewer to hide."""
        if layer is None or layer.get("/Type") != "/OCG":
            return False
        setting = self._document.Root.get("/OCProperties", Dictionary()).get("/D", Dictionary())
        on, off = ({each.objgen for each in setting.get(key, Array()) if each is not None} for key in ("/ON", "/OFF"))
        return layer.objgen in off or (setting.get("/BaseState") == "/OFF" and layer.objgen not in on)

    def _appearance(self, annotation: Object) -> Appearance | None:
        """Returns None if a viewer shows nothing."""
        stored = pikepdf.Annotation(annotation).get_appearance_stream(Name.N)
        # With NeedAppearances, the file says that the pictures of its fields may show earlier values.
        is_outdated = self._acro_form.get("/NeedAppearances") and inherited(annotation, "/FT") in ("/Tx", "/Ch")
        if not isinstance(stored, pikepdf.Stream) or is_outdated:
            if not is_outdated and isinstance(annotation.get("/AP", Dictionary()).get("/N"), Dictionary):
                return None  # a check box that has no picture for the state "off"
            return draw_appearance(self._document, annotation, self._acro_form)
        if "/Resources" not in stored and "/DR" in self._acro_form:
            stored.Resources = self._acro_form.DR
        return Appearance(stored, is_simplified=False)

    def _on_its_layer(self, form: Object, annotation: Object) -> Object:
        if "/OC" not in annotation:
            return form
        # Other annotations may share the form, so it is wrapped rather than changed.
        matrix = pikepdf.Matrix(form.Matrix) if "/Matrix" in form else pikepdf.Matrix()
        return self._document.make_stream(
            b"/OC /Layer BDC /Form Do EMC",
            Subtype=Name.Form,
            BBox=matrix.transform(pikepdf.Rectangle(Array(form.BBox.as_list()))).as_array(),
            Resources=Dictionary(XObject=Dictionary(Form=form), Properties=Dictionary(Layer=annotation.OC)),
        )


def _annotations_of(page: pikepdf.Page) -> list[Object]:
    """A pop-up is left out. It is only the window for another annotation's comment."""
    found = page.obj.get("/Annots")
    listed = list(found) if isinstance(found, Array) else []
    return [each for each in listed if isinstance(each, Dictionary) and each.get("/Subtype") != "/Popup"]


def _placed(form: Object, name: str, annotation: Object, page_rotation: int) -> bytes:
    """Returns the commands that fit the form into the annotation's rectangle."""
    stand_in = Dictionary(Rect=annotation.Rect, F=annotation.get("/F", 0), AP=Dictionary(N=form))
    if "/BBox" not in form:
        raise ValueError("an appearance needs a size")
    return pikepdf.Annotation(stand_in).get_page_content_for_appearance(Name(name), page_rotation)


def _remark(statement: Text, annotation: Object) -> Text:
    text = " ".join(text_of(annotation).split())
    quote = text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + " …"
    return _("{statement} Its text is “{text}”.", statement=statement, text=quote) if text else statement
