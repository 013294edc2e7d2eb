"""Members that several test files calculate by hand."""

F_YD = 500 / 1.15

COMPOSITE_BEAM = {
    "system": "tee",
    "concrete_old": "C35/45",
    "concrete_new": "C25/30",
    "h_mm": 600,
    "h_new_mm": 180,
    "b_mm": 400,
    "d_mm": 550,
    "surface": "rough",
    "V_Ed_kN": 198,  # v_Edi = 198 000/(495 · 400) = 1
}

# DIN: z = 450, f_cd = 17, V_Rd,cc = 0.24 · 30^(1/3) · 300 · 450 = 100.674 kN, b z ν_1 f_cd = 1721.25 kN
SHEAR_BEAM = {
    "member": "beam",
    "concrete": "C30/37",
    "b_mm": 300,
    "h_mm": 550,
    "d_mm": 500,
    "c_v_mm": 20,
    "A_sl_cm2": 15,
    "V_Ed_kN": 300,
}

BEAM_WEB = {"member": "beam", "concrete": "C25/30", "b_mm": 400, "h_mm": 600, "d_mm": 550, "c_v_mm": 35, "A_sl_cm2": 20}

DOWELLED_BEAM = {
    "concrete": "C30/37",
    "dowel": "CRET-128",
    "opening_mm": 20,
    "rows": 2,
    "columns": 1,
    "b_o_mm": 300,
    "h_o_mm": 279,
    "V_Ed_kN": 200,
}
