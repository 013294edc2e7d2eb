"""Linked positions on the sheet, in a PDF, on the command line and in a worker process."""

import json
from dataclasses import replace

from fugenwerk.project.file import read_project, write_project
from fugenwerk.project.links import unlinked
from fugenwerk_app import several_cores
from fugenwerk_app.cli import main
from fugenwerk_app.report import render
from tests.support.links import G_AND_Q, chain, shear_force, with_entries, with_fields
from tests.support.pdf import page_texts


def test_the_pdf_of_a_follower_names_its_leader_and_carries_the_chain(tmp_path):
    project = chain()
    pdf = render(project, project.positions[2:], "en")
    text = " ".join(page_texts(pdf))
    assert "Loads from position K2" in text and "Taken from item K2 (Half joint): Standard; Design situation" in text
    (path := tmp_path / "a.pdf").write_bytes(pdf)
    assert shear_force(read_project(path).positions[2]) == 150


def test_calc_gives_a_follower_the_leaders_combinations(tmp_path, capsys):
    project = with_fields(with_entries(chain(), 0, F_Ed_kN=None), 0, actions=G_AND_Q)
    write_project(path := tmp_path / "a.json", project.spliced(3, 3, unlinked(project.positions[2])))
    main(["calc", str(path), "--json"])
    linked, typed_in = json.loads(capsys.readouterr().out)["positions"][2:]
    assert linked == typed_in and linked["status"] == "ok" and "1.35 G" in linked["case"].replace("\u00a0", " ")


def test_a_worker_gets_a_followers_leaders_with_it():
    shear = chain().positions[2]
    worker = several_cores._Worker()
    try:
        [(_nothing, verdict)] = worker.ask(several_cores._nothing, [shear])
    finally:
        worker.connection.close()
        worker.process.join()
    assert (verdict.status, verdict.utilisation) == ("ok", replace(shear).verdict.utilisation)
