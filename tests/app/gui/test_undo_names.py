from dataclasses import replace


def names(user):
    undo, redo = (user.window.menus.commands[name] for name in ("undo", "redo"))
    undo.parent().aboutToShow.emit()
    return undo.text().replace("&", "", 1), redo.text().replace("&", "", 1)


def test_an_entry_is_named_by_its_field_and_position(user):
    assert names(user) == ("Undo", "Redo")
    user.type("V_Ed_kN", "123")
    user.type("h_mm", "75")
    assert names(user) == ("Undo: Total height in 1", "Redo")
    user.command("undo")
    assert names(user) == ("Undo: Shear at the support's face in 1", "Redo: Total height in 1")


def test_the_tool_tip_names_the_step_and_keeps_an_id_as_text(user):
    user.document.rename("<B&1>")
    user.type("V_Ed_kN", "123")
    user.prefer("language=de")
    undo = user.window.menus.commands["undo"]
    user.qtbot.waitUntil(lambda: " in &lt;B&amp;1&gt;" in undo.toolTip())
    assert "Rückgängig: Querkraft" in undo.toolTip()
    assert undo.text().endswith("<B&&1>")


def test_other_steps_are_named_by_what_they_change(user):
    for command, name in (("duplicate", "Adding 2"), ("up", "Order of the positions"), ("delete", "Deleting 2")):
        user.command(command)
        assert names(user)[0] == f"Undo: {name}"
    user.type(user.window.panes.inputs.names["title"], "Beam")
    assert names(user)[0] == "Undo: Title in 1"
    user.document.change(replace(user.document.project, name="Hall"))
    assert names(user)[0] == "Undo: Project details"
