import io

import pypdf
import pypdfium2


def page_texts(pdf):
    """With single spaces for all white space."""
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(pdf)).pages]


def ink_extents(pdf):
    """Left, bottom, right and top of all that is printed, in points, for each page."""
    extents = []
    for page in pypdfium2.PdfDocument(pdf):
        boxes = [each.get_bounds() for each in page.get_objects(max_depth=1)]
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        extents.append((min(lefts), min(bottoms), max(rights), max(tops)))
    return extents
