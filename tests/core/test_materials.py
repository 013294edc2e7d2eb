import pytest

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.basis import Basis
from fugenwerk.rules.materials import CONCRETE_CLASSES, Concrete, Steel, f_ck_of

ec2 = pytest.importorskip("structuralcodes.codes.ec2_2004")


@pytest.mark.parametrize("grade", CONCRETE_CLASSES)
@pytest.mark.parametrize(
    ("code", "situation", "alpha", "gamma_c", "gamma_s"),
    [
        ("DIN", "persistent", 0.85, 1.5, 1.15),
        ("DIN", "accidental", 0.85, 1.3, 1),
        ("OENORM", "persistent", 1, 1.5, 1.15),
        ("OENORM", "accidental", 1, 1.2, 1),
        ("EN", "persistent", 1, 1.5, 1.15),
        ("EN", "accidental", 1, 1.2, 1),
        ("DIN", "characteristic", 1, 1, 1),
    ],
)
def test_strengths_agree_with_structuralcodes(grade, code, situation, alpha, gamma_c, gamma_s):
    sheet, f_ck = Sheet(Basis(code, situation)), f_ck_of(grade)
    concrete, f_ctk = Concrete(sheet, grade), ec2.fctk_5(ec2.fctm(f_ck))
    ours = concrete.f_cd, concrete.f_ctm, concrete.f_ctk, concrete.f_ctd, Steel(sheet, "B500B").f_yd
    theirs = ec2.fcd(f_ck, alpha, gamma_c), ec2.fctm(f_ck), f_ctk, alpha * f_ctk / gamma_c, ec2.fyd(500, gamma_s)
    assert [each.value for each in ours] == pytest.approx(theirs, rel=1e-9)
