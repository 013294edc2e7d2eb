from fugenwerk.codes.parameter import Parameter, everywhere, public, stand_in, unconfirmed
from fugenwerk.formula.units import ONE
from fugenwerk.text import translator

_ = translator(__file__)

FLATTEST = {
    "compression": Parameter(
        "flange_cot_theta_compression",
        "",
        _("Flattest strut in a compression flange"),
        "6.2.4 (4)",
        DIN=unconfirmed(1.2),
        OENORM=stand_in(1 / 0.6),
        EN=public(2),
    ),
    "tension": Parameter(
        "flange_cot_theta_tension",
        "",
        _("Flattest strut in a tension flange"),
        "6.2.4 (4)",
        DIN=unconfirmed(1),
        OENORM=stand_in(1.25),
        EN=public(1.25),
    ),
}
WITHOUT_BARS = Parameter(
    "flange_without_bars", "", _("Shear that needs no bars, times f_ctd"), "6.2.4 (6)", ONE, **everywhere(public(0.4))
)
