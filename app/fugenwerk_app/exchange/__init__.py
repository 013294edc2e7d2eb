"""Other programs' files: tables in and out, DXF, and the project within a PDF."""
