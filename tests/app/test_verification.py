from fugenwerk_app import verification
from fugenwerk_app.cli import main
from tests.support.pdf import page_texts


def test_verify_keeps_published_examples_apart_and_writes_a_record(tmp_path, capsys):
    assert main(["verify", "-o", str(tmp_path / "a.pdf")]) == 0
    for text in (capsys.readouterr().out, " ".join(page_texts((tmp_path / "a.pdf").read_bytes()))):
        assert text.index("Published examples") < text.index("not published")
        assert "Deviation" in text
        assert "✗" not in text


def test_verify_fails_on_a_miss(monkeypatch, capsys):
    case = verification.cases_of("interface")[0]
    case["expect"][next(iter(case["expect"]))] *= 1.05
    monkeypatch.setattr(verification, "cases_of", lambda name: [case] if name == "interface" else [])
    assert main(["verify"]) == 1
    assert [case["name"]["en"] in line for line in capsys.readouterr().out.splitlines() if "✗" in line] == [True]
