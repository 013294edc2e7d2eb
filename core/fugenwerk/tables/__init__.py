"""Reads tables from files and from the clipboard.

Every filled cell is read, or reported as left out, or refused with its row and column.

`source` opens a table, and `formats` gives the cells of a worksheet. `head` finds its titles and units, and `mapping`
says what each column means. `reading` then turns the rows into entries. From those, `series` makes new positions,
`update` revises existing ones, and `pasting` fills a table in the window.
"""
