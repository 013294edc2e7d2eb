"""What is known of a section in shear before any of it is checked."""

from dataclasses import dataclass

from fugenwerk.formula import Expr, Quantity, absolute
from fugenwerk.rules.materials import Concrete, Steel


@dataclass(frozen=True, kw_only=True)
class Section:
    concrete: Concrete
    steel: Steel
    """Of the tension bars."""
    links_steel: Steel
    is_slab: bool
    b: Quantity
    h: Quantity
    d: Quantity
    A_sl: Quantity
    V_Ed: Quantity
    """Without its sign."""
    V_reduced: Quantity | None = None
    """The smaller shear at a direct support. It sizes the links, while the strut and the spacings keep V_Ed."""
    N_Ed: Quantity | None = None
    A_chord: Quantity | None = None
    """The tension bars that are anchored at the section, where these are other than A_sl."""
    entered_z: Quantity | None = None
    entered_cot_theta: Quantity | None = None
    has_links: bool = False
    alpha: Quantity | None = None
    """The angle of inclined links. None for upright ones."""

    @property
    def V_design(self) -> Quantity:
        return self.V_reduced or self.V_Ed

    @property
    def z_without_links(self) -> Expr:
        """The cover limits only the lever arm of a truss, and so not that of a slab without shear reinforcement."""
        return self.entered_z or 0.9 * self.d

    def z_for_the_chord(self, printed_z: Quantity) -> Expr:
        """The same for a formula: the symbol z, unless the cover has given that another value."""
        return printed_z if printed_z.value == self.z_without_links.value else self.z_without_links

    @property
    def half_tension(self) -> Expr | None:
        """Each face carries half of an axial tension."""
        return absolute(self.N_Ed) / 2 if self.N_Ed is not None and self.N_Ed < 0 else None

    @property
    def chord_resistance(self) -> Expr:
        return (self.A_chord or self.A_sl) * self.steel.f_yd

    @property
    def chord_reserve(self) -> Expr:
        """The force that the tension bars have left for the shear, after any axial tension."""
        return self.chord_resistance if self.half_tension is None else self.chord_resistance - self.half_tension
