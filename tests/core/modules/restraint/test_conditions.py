"""Each condition on the sheet is tried at the number that it states."""

from fugenwerk import check
from tests.support.verdicts import stated_numbers


def test_restraint_holds_at_the_stated_strength():
    entries = {"method": "ec2", "w_k_mm": 0.3, "f_ct_eff_MPa": 2.17, "restraint": "tension", "cause": "internal"}
    entries |= {"h_mm": 300, "diameter_mm": 12}
    result = check("restraint", **entries)
    (strength,) = stated_numbers(result, "When it cracks")
    assert check("restraint", **entries | result.proposal | {"f_ct_eff_MPa": strength}).status == "ok"
