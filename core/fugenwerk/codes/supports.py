"""Corbels, nibs and nodes"""

from fugenwerk.codes.parameter import Parameter, own, public, rule, stand_in, unconfirmed
from fugenwerk.text import _

NODE_WITHOUT_A_TIE = Parameter(
    "node_without_a_tie", "k_1,n", _("Factor for a node without a tie"), "6.5.4 (4)", OENORM=stand_in(1), EN=public(1)
)
NODE_WITH_A_TIE = Parameter(
    "node_with_a_tie",
    "k_2,n",
    _("Factor for a node with a tie"),
    "6.5.4 (4)",
    DIN=public(0.75),
    OENORM=stand_in(0.85),
    EN=public(0.85),
)
NODE_WITH_TWO_TIES = Parameter(
    "node_with_two_ties",
    "k_3,n",
    _("Factor for a node with ties in two directions"),
    "6.5.4 (4)",
    DIN=public(0.75),
    OENORM=stand_in(0.75),
    EN=public(0.75),
)
NODES_BY_NU_2 = rule(
    "nodes_by_nu_2",
    _("A node's strength is reduced by ν_2, in place of 1 − f_ck/250"),
    "6.5.4 (4)",
    DIN=public(True),
    OENORM=stand_in(False),
    EN=public(False),
)
# Saved projects confirm this rule under the key that it has from the first module that used it.
CORBEL_BY_HEFT_600 = rule(
    "hollow_core_corbel",
    _("Corbel: ν = 0.7 − f_ck/200 ≥ 0.5, z_0 = d (1 − 0.4 F_Ed/F_Rd), and a_c/z_0 at least 0.4"),
    "",
    DIN=unconfirmed(True),
)
LEAST_RESTRAINT = rule(
    "corbel_least_restraint",
    _("The horizontal force on a bearing is at least 0.2 F_Ed, unless it slides"),
    "Heft 600",
    DIN=public(True),
    OENORM=own(True),
    EN=own(True),
)
HORIZONTAL_LINKS = Parameter(
    "corbel_horizontal_links",
    "",
    _("Horizontal links of a short corbel, as a share of the tie"),
    "J.3 (2)",
    DIN=public(0.25),
    OENORM=stand_in(0.25),
    EN=public(0.25),
)
HORIZONTAL_LINKS_UNDER_HIGH_LOAD = Parameter(
    "corbel_horizontal_links_under_high_load",
    "",
    _("Horizontal links of a short corbel where F_Ed > 0.3 F_Rd,max, as a share of the tie"),
    "Heft 600",
    DIN=unconfirmed(0.5),
)
UPRIGHT_LINKS = Parameter(
    "corbel_upright_links",
    "",
    _("Share of the load that the upright links of a long corbel carry"),
    "J.3 (3)",
    DIN=unconfirmed(0.7, "Heft 600"),
    OENORM=stand_in(0.5),
    EN=public(0.5),
)
HOOK_UNDER_PRESSURE = rule(
    "hook_under_pressure",
    _("The pressure of a bearing plate allows α_1 = 0.7 for the loops beneath it, whatever their cover"),
    "Tab. 8.2",
    DIN=unconfirmed(True),
)
MANDREL_BY_COVER = rule(
    "mandrel_by_cover",
    _("A bar that is bent under load has a mandrel of 10 Ø, 15 Ø or 20 Ø, by its cover and spacing"),
    "Tab. 8.1DE",
    DIN=unconfirmed(True),
)
