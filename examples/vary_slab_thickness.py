"""Shows how thick a flat slab must be to need no punching reinforcement at an interior column."""

import fugenwerk

COLUMN = {
    "code": "DIN",
    "concrete": "C30/37",
    "c1_mm": 350,
    "c2_mm": 350,
    "rho_x_percent": 1.0,
    "rho_y_percent": 1.0,
    "V_Ed_kN": 700,
    "reinforcement": "none",
}

for h_mm in range(240, 321, 20):
    result = fugenwerk.check("punching", **COLUMN, h_mm=h_mm, d_mm=h_mm - 40)
    if result.status == "invalid":
        raise SystemExit("\n".join(result.messages))
    resistance = result.values["V_Rd_c_kN"]
    print(f"h = {h_mm} mm: V_Rd,c = {resistance:.0f} kN, utilisation {result.utilisation:.2f}, {result.status}")
