"""The opening and its warnings, by hand and against structuralcodes."""

import random

import pytest

import fugenwerk
from fugenwerk.rules.materials import CONCRETE_CLASSES, f_ck_of

GARAGE = {
    "method": "factors",
    "e_0_mm": 10,
    "eps_s0": 0.0003,
    "k_s": 1,
    "delta_T_K": 10,
    "parts": [{"length_m": 10}, {"length_m": 20, "k_s_before": 0.5}],
}


@pytest.mark.parametrize(
    ("entries", "status", "words"),
    [
        (GARAGE | {"e_0_mm": 3}, "ok", "closes"),
        (GARAGE | {"e_0_mm": 52}, "ok", "above 60 mm"),
        (GARAGE | {"k_s": 0.4}, "invalid", "k_s_before"),
    ],
)
def test_the_joints_verdicts(entries, status, words):
    result = fugenwerk.check("joint_opening", **entries)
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
