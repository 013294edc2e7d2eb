import random

import pytest

import fugenwerk
from fugenwerk.rules.materials import CONCRETE_CLASSES, f_ck_of

DECK = {
    "method": "ec2",
    "restraint": "tension",
    "cause": "internal",
    "h_mm": 200,
    "diameter_mm": 12,
    "f_ct_eff_MPa": 2.9,
    "w_k_mm": 0.3,
}
OLD = {
    "method": "din1045_1988",
    "restraint": "bending",
    "h_mm": 200,
    "diameter_mm": 16,
    "beta_WN_MPa": 25,
    "sigma_s_MPa": 240,
}
SIGMA = 294.958  # √(3.48e6 · 0.3/12)
GARAGE = {
    "method": "factors",
    "e_0_mm": 10,
    "eps_s0": 0.0003,
    "k_s": 1,
    "delta_T_K": 10,
    "parts": [{"length_m": 10}, {"length_m": 20, "k_s_before": 0.5}],
}


@pytest.mark.parametrize(
    ("entries", "area"),
    [
        (DECK, 0.8 * 2900 / SIGMA),
        (DECK | {"cause": "external"}, 2900 / SIGMA),
        (DECK | {"restraint": "bending"}, 0.32 * 2900 / SIGMA),
        (DECK | {"h_mm": 550}, 0.65 * 7975 / SIGMA),
        (DECK | {"h_mm": 1000}, 0.5 * 14500 / SIGMA),
        (DECK | {"diameter_mm": 4}, 0.8 * 2900 / 500),
        (DECK | {"d1_mm": 40}, 0.8 * 2900 / SIGMA),
        (DECK | {"h_mm": 1000, "d1_mm": 40}, 29 * 180 / SIGMA),
        (DECK | {"h_mm": 1000, "d1_mm": 30, "w_k_mm": 0.075}, 29 * 150 / (SIGMA / 2)),
        (DECK | {"h_mm": 2000, "d1_mm": 40}, 29),
        (DECK | {"f_ct_eff_MPa": None, "f_ct_by": "late", "concrete": "C25/30"}, 8),
        (
            DECK | {"f_ct_eff_MPa": None, "f_ct_by": "early", "early_share": 0.5, "concrete": "C25/30"},
            800 * 1.28248 / 196.149,
        ),
        (OLD, 0.4 * 0.25 * 10.6999 / 240 * 1000),
        (OLD | {"beta_WN_MPa": 45}, 0.4 * 0.25 * 12.6515 / 240 * 1000),
    ],
)
def test_minimum_bars_by_hand(entries, area):
    assert fugenwerk.check("restraint", **entries).values["a_s_min_cm2_m"] == pytest.approx(area, rel=1e-4)


@pytest.mark.parametrize(
    ("module", "entries", "status", "words"),
    [
        ("restraint", DECK | {"spacing_mm": 150}, "fails", "at least 7.87"),
        ("restraint", DECK | {"diameter_mm": 6, "h_mm": 2000}, "fails", "thicker bars"),
        ("restraint", DECK | {"code": "EN"}, "invalid", "code"),
        ("restraint", OLD, "ok", "withdrawn"),
        ("restraint", OLD | {"sigma_s_MPa": 241}, "ok", "table 14"),
        ("restraint", DECK | {"diameter_mm": 20, "spacing_mm": 251}, "fails", "Largest spacing"),
        ("joint_opening", GARAGE | {"e_0_mm": 3}, "ok", "closes"),
        ("joint_opening", GARAGE | {"e_0_mm": 52}, "ok", "above 60 mm"),
        ("joint_opening", GARAGE | {"k_s": 0.4}, "invalid", "k_s_before"),
    ],
)
def test_verdicts(module, entries, status, words):
    result = fugenwerk.check(module, **entries)
    assert result.status == status
    assert words in " ".join(result.messages)


@pytest.mark.parametrize(
    ("changes", "e_max", "e_design"),
    [({}, 19, 20), ({"allowance_mm": 11}, 30, 30), ({"allowance_mm": 11.1}, 30.1, 40), ({"e_0_mm": 0}, 9, 20)],
)
def test_the_opening_by_hand(changes, e_max, e_design):
    values = fugenwerk.check("joint_opening", **GARAGE | changes).values
    assert (values["e_max_mm"], values["e_design_mm"]) == pytest.approx((e_max, e_design))


def test_shrinkage_and_creep_agree_with_structuralcodes():
    ec2 = pytest.importorskip("structuralcodes.codes.ec2_2004")
    rng = random.Random(1)
    for _ in range(200):
        concrete, cement, h_0, humidity = (
            rng.choice(CONCRETE_CLASSES),
            rng.choice("SNR"),
            60 * 20 ** rng.random(),
            rng.uniform(30, 99),
        )
        curing, t_0 = rng.uniform(1, 14), 60 ** rng.random()
        age, f_cm = curing + t_0 + 1000 ** rng.random(), f_ck_of(concrete) + 8
        parts = [{"length_m": 20, "age_days": age, "sigma_c_MPa": 4, "prestress_days": t_0}, {"length_m": 0}]
        values = fugenwerk.check(
            "joint_opening",
            method="ec2",
            e_0_mm=20,
            delta_T_K=0,
            concrete=concrete,
            cement=cement,
            h_0_mm=h_0,
            humidity_percent=humidity,
            curing_days=curing,
            parts=parts,
        ).values
        drying = ec2.eps_cd(
            1 - ec2.beta_ds(age, curing, h_0),
            ec2.k_h(h_0),
            ec2.eps_cd_0(ec2.alpha_ds1(cement), ec2.alpha_ds2(cement), f_cm, ec2.beta_RH(humidity)),
        )
        autogenous = ec2.eps_ca(1 - ec2.beta_as(age), ec2.eps_ca_inf(f_cm - 8))
        assert values["delta_e_shrinkage_mm"] == pytest.approx(20_000 * (drying + autogenous), rel=1e-9)
        by_humidity = ec2.phi_RH(h_0, f_cm, humidity, ec2.alpha_1(f_cm), ec2.alpha_2(f_cm))
        phi_0 = ec2.phi_0(by_humidity, ec2.beta_fcm(f_cm), ec2.beta_t0(ec2.t0_adj(t_0, ec2.alpha_cement(cement))))
        remaining = phi_0 - ec2.phi(phi_0, ec2.beta_c(t_0, age, ec2.beta_H(h_0, f_cm, humidity, ec2.alpha_3(f_cm))))
        assert values["delta_e_creep_mm"] == pytest.approx(20_000 * 4 / (1.05 * ec2.Ecm(f_cm)) * remaining, rel=1e-9)


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"d1_mm": 14}, "invalid"),
        ({"d1_mm": 41}, "fails"),  # the cover is less than Ø
        ({"d1_mm": 42}, "ok"),
        ({"diameter_mm": 40, "h_mm": 80}, "invalid"),
        ({"spacing_mm": 55}, "fails"),
        ({"spacing_mm": 56}, "ok"),
    ],
)
def test_bars_need_room(changes, status):
    assert fugenwerk.check("restraint", **DECK | {"diameter_mm": 28} | changes).status == status
