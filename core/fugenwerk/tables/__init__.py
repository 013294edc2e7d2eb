"""The one reader of tables. Every filled cell is read, or reported as left out, or refused by its place.

`formats` gives a sheet's cells, `head` its titles, and `mapping` what each column means. `reading` applies that.
`series`, `update` and `pasting` make positions, revisions and rows of it.
"""
