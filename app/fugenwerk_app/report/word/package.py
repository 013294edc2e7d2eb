"""The archive: its files, their types, and what refers to what."""

import io
import zipfile

from fugenwerk_app.report.word.markup import escaped

_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_NAMESPACES = (
    f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main" xmlns:m="{_SCHEMAS}/officeDocument/2006/math" '
    f'xmlns:r="{_RELATION}" xmlns:wp="{_SCHEMAS}/drawingml/2006/wordprocessingDrawing" '
    f'xmlns:a="{_SCHEMAS}/drawingml/2006/main" xmlns:pic="{_SCHEMAS}/drawingml/2006/picture"'
)
_ROOTS = {"header": "hdr", "footer": "ftr", "fontTable": "fonts"}
_TYPE = "application/vnd.openxmlformats-"
_EMU = 12700
_MAIN = "document.xml"


class Package:
    def __init__(self) -> None:
        self._file = io.BytesIO()
        self._archive = zipfile.ZipFile(self._file, "w", zipfile.ZIP_DEFLATED)
        self._types: list[str] = []
        self._relations: dict[str, list[str]] = {}
        self._images: dict[bytes, str] = {}
        self._shown = 0

    def _write(self, name: str, content: str) -> None:
        self._archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{content}')

    def _relate(self, owner: str, kind: str, target: str) -> str:
        known = self._relations.setdefault(owner, [])
        known.append(f'<Relationship Id="r{len(known) + 1}" Type="{kind}" Target="{target}"/>')
        return f"r{len(known)}"

    def add(self, kind: str, content: str, name: str = "") -> str:
        """Adds an XML file to the archive, and returns the key by which the document refers to it."""
        name, root = name or f"{kind}.xml", _ROOTS.get(kind, kind)
        self._write(f"word/{name}", f"<w:{root} {_NAMESPACES}>{content}</w:{root}>")
        media = f"{_TYPE}officedocument.wordprocessingml.{kind}{'.main' if name == _MAIN else ''}+xml"
        self._types.append(f'<Override PartName="/word/{name}" ContentType="{media}"/>')
        return "" if name == _MAIN else self._relate(_MAIN, f"{_RELATION}/{kind}", name)

    def add_theme(self, elements: str) -> None:
        self._write("word/theme.xml", f'<a:theme {_NAMESPACES} name="Fugenwerk">{elements}</a:theme>')
        self._types.append(f'<Override PartName="/word/theme.xml" ContentType="{_TYPE}officedocument.theme+xml"/>')
        self._relate(_MAIN, f"{_RELATION}/theme", "theme.xml")

    def image(self, file: bytes, width: float, height: float, description: str, owner: str = _MAIN) -> str:
        """A run that shows a PNG, JPEG or EMF file in the file `owner`."""
        if file not in self._images:
            ending = {b"\x89": "png", b"\x01": "emf"}.get(file[:1], "jpeg")
            self._images[file] = f"media/image{len(self._images) + 1}.{ending}"
            compression = zipfile.ZIP_DEFLATED if ending == "emf" else zipfile.ZIP_STORED
            self._archive.writestr(f"word/{self._images[file]}", file, compression)
        key = self._relate(owner, f"{_RELATION}/image", self._images[file])
        self._shown += 1
        size = f'cx="{max(round(_EMU * width), 1)}" cy="{max(round(_EMU * height), 1)}"'
        name = f'id="{self._shown}" name="{self._shown}" descr="{escaped(description)}"'
        return (
            '<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">'
            f"<wp:extent {size}/><wp:docPr {name}/><a:graphic>"
            f'<a:graphicData uri="{_SCHEMAS}/drawingml/2006/picture"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{key}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )

    def finished(self, title: str, author: str) -> bytes:
        self._write(
            "docProps/core.xml",
            f'<cp:coreProperties xmlns:cp="{_SCHEMAS}/package/2006/metadata/core-properties" '
            f'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{escaped(title)}</dc:title>'
            f"<dc:creator>{escaped(author)}</dc:creator></cp:coreProperties>",
        )
        self._relate("", f"{_RELATION}/officeDocument", f"word/{_MAIN}")
        self._relate("", f"{_SCHEMAS}/package/2006/relationships/metadata/core-properties", "docProps/core.xml")
        for owner, relations in self._relations.items():
            self._write(
                f"word/_rels/{owner}.rels" if owner else "_rels/.rels",
                f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(relations)}</Relationships>',
            )
        endings = {
            "rels": f"{_TYPE}package.relationships+xml",
            "xml": "application/xml",
            "png": "image/png",
            "jpeg": "image/jpeg",
            "emf": "image/x-emf",
        }
        self._write(
            "[Content_Types].xml",
            f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
            + "".join(f'<Default Extension="{ending}" ContentType="{media}"/>' for ending, media in endings.items())
            + f'<Override PartName="/docProps/core.xml" ContentType="{_TYPE}package.core-properties+xml"/>'
            + f"{''.join(self._types)}</Types>",
        )
        self._archive.close()
        return self._file.getvalue()
