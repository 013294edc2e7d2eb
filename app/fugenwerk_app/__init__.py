"""The command line, the window and the PDF. Nothing here is public but the command line itself."""
