"""Checks the joint between a precast beam and its in-situ slab, and prints the verdict.

It is the first position of the user's guide. docs/inputs.md lists all keys.
"""

import fugenwerk

result = fugenwerk.check(
    "interface",
    code="DIN",
    concrete_old="C35/45",
    concrete_new="C30/37",
    steel="B500A",
    system="tee",
    h_mm=700,
    h_new_mm=180,
    d_mm=650,
    b_mm=400,
    b_eff_mm=1200,
    bearing_left_mm=40,
    bearing_right_mm=40,
    cover_mm=30,
    surface="rough",
    V_Ed_kN=350,
    direct_support=True,
    # Leave these three out, and Fugenwerk proposes the stirrups.
    bar_mm=10,
    legs=2,
    spacing_mm=125,
)
if result.status == "invalid":
    raise SystemExit("\n".join(result.messages))

print(f"Status: {result.status}")
print(f"Required: {result.values['a_s_req_cm2_m']:.2f} cm²/m")
print(f"Chosen: {result.reinforcement}")
for check in result.checks:
    print(f"{check['name']}: {check['utilisation']:.2f}")
for message in result.messages:
    print(f"Message: {message}")
for condition in result.conditions:
    print(f"Condition: {condition}")
