import json
import shutil

from fugenwerk_app import verification
from fugenwerk_app.cli import main
from tests.core.test_cases import CASES
from tests.support.pdf import page_texts


def test_verify_keeps_published_examples_apart_and_writes_a_record(tmp_path, capsys):
    assert main(["verify", "-o", str(tmp_path / "a.pdf")]) == 0
    for text in (capsys.readouterr().out, " ".join(page_texts((tmp_path / "a.pdf").read_bytes()))):
        assert text.index("Published examples") < text.index("not published")
        assert "Deviation" in text
        assert "✗" not in text


def test_verify_fails_on_a_miss(tmp_path, monkeypatch, capsys):
    shutil.copytree(verification.ROOT / "verification", tmp_path / "verification")
    file = tmp_path / "verification" / "published.jsonl"
    case = json.loads(file.read_text(encoding="utf-8").splitlines()[0])
    key = next(iter(case["expect"]))
    case["expect"][key] *= 1.05
    file.write_text(json.dumps(case))
    monkeypatch.setattr(verification, "ROOT", tmp_path)
    assert main(["verify"]) == 1
    assert [case["name"] in line for line in capsys.readouterr().out.splitlines() if "✗" in line] == [True]


def test_every_case_has_its_german_name_and_source():
    german = json.loads((verification.ROOT / "verification" / "de.json").read_text(encoding="utf-8"))
    assert set(german) == {case[key] for case in CASES for key in ("name", "source")}
