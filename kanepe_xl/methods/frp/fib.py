"""Concrete confined by an FRP jacket, by the model of fib Bulletin 14 (2001), and its inverses."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from kanepe_xl.catalog import Example, Text, expect, formula, only_if, quantity, require_between, where
from kanepe_xl.catalog.values import Num
from kanepe_xl.methods.frp.inverse import THINNEST, Search, buildable, thickness_towards
from kanepe_xl.methods.frp.jacket import chapter, fibre_ratio
from kanepe_xl.methods.materials import EPS_C2, EPS_CU, concrete_modulus

# fmt: off
EXAMPLE_61 = {
    "b": 300, "h": 300, "alpha_f": 0.49734, "t_f": 0.3951, "t_ply": 0.12, "fc": 20, "ec": 33_500,
    "ef": 230_000, "ffe": 2460, "fcc_d": 35, "eps_ccu_d": 0.025,
}
# fmt: on
FIB = "fib 2001; " + chapter("(6.3–6.9)")
_NOT_LIGHT = Text(
    "fib 2001: stress at rupture at least 0.8·fc", "fib 2001: τάση στη θραύση τουλάχιστον 0.8·fc"
)
_LIGHT = Text(
    "The jacket is light: at εccu by fib 2001 the stress has fallen to {share:.2f}·fc. Do not rely on that strain.",
    "Ο μανδύας είναι ελαφρός: στην εccu κατά fib 2001 η τάση έχει πέσει σε {share:.2f}·fc. Μη βασιστείτε σε αυτήν.",
)


class Confined(NamedTuple):
    """The model's terms, up to the strain and the stress at which the jacket ruptures."""

    pressure: Num
    a_1: Num
    a_2: Num
    eps_cc: Num
    e_cc: Num
    e_sec: Num
    strain: Num
    stress: Num


class Wrapped(NamedTuple):
    """A section and its fabric: all that the model takes but the thickness."""

    b: Num
    h: Num
    alpha_f: Num
    fc: Num
    ec: Num
    ef: Num
    ffe: Num

    def confined(self, t_f: Num) -> Confined:
        pressure, fc, ec = self._pressure(t_f), self.fc, self.ec
        a_1 = 2.254 * np.sqrt(1 + 7.94 * pressure) - 2 * pressure - 1.254
        a_2 = 1 - self._oblongness * np.sqrt(pressure)
        eps_cc = EPS_C2 * (1 + 5 * (a_1 * a_2 - 1))
        e_cc = a_1 * a_2 * fc / eps_cc
        e_sec = ec / (1 + 2 * (ec / fc - 500) * self.ffe / self.ef)
        strain = eps_cc * (e_cc * (ec - e_sec) / (e_sec * (ec - e_cc))) ** (1 - e_cc / ec)
        return Confined(pressure, a_1, a_2, eps_cc, e_cc, e_sec, strain, e_sec * strain)

    def at_rupture(self, t_f: Num) -> Confined:
        """The model, with the limits of its use."""
        self._require_sound_moduli()
        past_the_peak = Text(
            "Past its peak, fib 2001 gives less for more fibres.",
            "Πέρα από το μέγιστό του, το fib 2001 δίνει λιγότερα για περισσότερες ίνες.",
        )
        require_between("t_f", t_f, 0, self._limits[1], past_the_peak)
        return self.confined(t_f)

    def for_strength(self, target: Num) -> Search:
        found = self._thickness(lambda t_f: self.confined(t_f).stress, target, self.fc)
        return Search("fcc_d", target, "fib 2001", self.strength, found)

    def for_strain(self, target: Num) -> Search:
        found = self._thickness(lambda t_f: self.confined(t_f).strain, target, EPS_CU)
        return Search("eps_ccu_d", target, "fib 2001", self.strain, found)

    def strength(self, t_f: Num) -> Num:
        return self._trusted(t_f, self.confined(t_f).stress, self.fc)

    def strain(self, t_f: Num) -> Num:
        return self._trusted(t_f, self.confined(t_f).strain, EPS_CU)

    def usable(self, amount: Num, t_ply: Num | None = None) -> Num:
        """A thickness, or layers of ``t_ply``, with a warning if next to no fibres give the large strain."""
        t_f = amount if t_ply is None else amount * t_ply
        stress = self.confined(t_f).stress
        with only_if(t_f > 0):
            expect(stress >= 0.8 * self.fc, _NOT_LIGHT, _LIGHT, share=stress / self.fc)
        return amount

    def _pressure(self, t_f: Num) -> Num:
        return self.alpha_f * fibre_ratio(np.minimum(self.b, self.h), t_f) * self.ffe / self.fc

    @property
    def _oblongness(self) -> Num:
        ratio = np.minimum(self.b, self.h) / np.maximum(self.b, self.h)
        return 0.6 * ratio**2 - 1.4 * ratio + 0.8

    @property
    def _limits(self) -> tuple[Num, Num]:
        """A thickness just past the dip of a1·a2, and one just past its peak, for any ratio of the sides."""
        shape, per_mm = self._oblongness, self._pressure(1)
        return np.maximum(THINNEST, (shape / 12) ** 2 / per_mm), (1.6 / (1 + 1.2 * shape)) ** 2 / per_mm

    def _require_sound_moduli(self) -> None:
        least = Text(
            "fib 2001 needs Ec well over the secant modulus at the peak stress.",
            "Το fib 2001 απαιτεί Ec αρκετά μεγαλύτερο από το τέμνον μέτρο στη μέγιστη τάση.",
        )
        # Ecc is 500·fc without a jacket, and up to 553·fc in the dip.
        require_between("ec", self.ec, 560 * self.fc, quantity("ec").high, least)
        expect(
            self.ffe / self.ef <= 0.05,
            Text("Rupture strain of the jacket up to 5%", "Παραμόρφωση θραύσης μανδύα έως 5%"),
            Text(
                "ffe/ef = {strain:.3f} is more than carbon, glass or aramid can stretch. Check both.",
                "Το ffe/ef = {strain:.3f} υπερβαίνει την επιμήκυνση άνθρακα, υαλονημάτων ή αραμιδίου. Ελέγξτε τα.",
            ),
            strain=self.ffe / self.ef,
        )

    def _thickness(self, capacity: Callable[[Num], Num], target: Num, unconfined: Num) -> Num:
        self._require_sound_moduli()
        early = Text(
            "A jacket that ruptures earlier gives fib 2001 no single peak to solve for.",
            "Με μανδύα που θραύεται νωρίτερα το fib 2001 δεν έχει μοναδική λύση.",
        )
        least_strain = where(self.ec >= 750 * self.fc, 0.001, 0.003)
        require_between("ffe", self.ffe, least_strain * self.ef, quantity("ffe").high, early)
        found = thickness_towards(capacity, target, *self._limits)
        return buildable(where(target > unconfined, found, 0), False)

    def _trusted(self, t_f: Num, value: Num, unconfined: Num) -> Num:
        """A jacket that the model does not cover counts as none."""
        return where((t_f > 0) & (t_f <= self._limits[1]), np.maximum(unconfined, value), unconfined)


@formula(
    Text(
        "Initial modulus of the concrete, as the fib 2001 model of FRP confinement takes it.",
        "Αρχικό μέτρο ελαστικότητας σκυροδέματος, όπως το λαμβάνει το προσομοίωμα περίσφιγξης fib 2001.",
    ),
    chapter("§6.2.2"),
    "source",
    Example({"fck": 16}, 28_773),
    result="ec",
)
def fib_modulus(fck: Num) -> Num:
    return 1.05 * concrete_modulus(fck)


@formula(
    Text(
        "Strength of concrete in an FRP jacket by fib 2001, at least fc. For a circle, b = h = diameter.",
        "Αντοχή σκυροδέματος με μανδύα ΙΟΠ κατά fib 2001, τουλάχιστον fc. Για κύκλο, b = h = διάμετρος.",
    ),
    FIB,
    "checked",
    Example(EXAMPLE_61, 35.0),
    result="fcc",
)
def fib_fcc(b: Num, h: Num, alpha_f: Num, t_f: Num, fc: Num, ec: Num, ef: Num, ffe: Num) -> Num:
    return np.maximum(fc, Wrapped(b, h, alpha_f, fc, ec, ef, ffe).at_rupture(t_f).stress)


@formula(
    Text(
        "Ultimate strain of concrete in an FRP jacket by fib 2001; 0.0035 without a jacket.",
        "Οριακή παραμόρφωση σκυροδέματος με μανδύα ΙΟΠ κατά fib 2001· 0.0035 χωρίς μανδύα.",
    ),
    FIB,
    "checked",
    Example(EXAMPLE_61 | {"t_f": 0.3116}, 0.025),
    result="eps_ccu",
)
def fib_eps_ccu(b: Num, h: Num, alpha_f: Num, t_f: Num, fc: Num, ec: Num, ef: Num, ffe: Num) -> Num:
    wrapped = Wrapped(b, h, alpha_f, fc, ec, ef, ffe)
    strain = wrapped.at_rupture(t_f).strain
    return where(wrapped.usable(t_f) > 0, np.maximum(EPS_CU, strain), EPS_CU)


@formula(
    Text(
        "Least fibre thickness for a target strength, by fib 2001.",
        "Ελάχιστο πάχος ινών για στοχευόμενη αντοχή, κατά fib 2001.",
    ),
    FIB,
    "checked",
    Example(EXAMPLE_61, 0.39514),
    result="frp_thickness",
)
def frp_thickness_fib_fcc(
    fcc_d: Num, b: Num, h: Num, alpha_f: Num, fc: Num, ec: Num, ef: Num, ffe: Num
) -> Num:
    return Wrapped(b, h, alpha_f, fc, ec, ef, ffe).for_strength(fcc_d).least()


@formula(
    Text(
        "Fewest layers for a target strength, by fib 2001.",
        "Ελάχιστες στρώσεις για στοχευόμενη αντοχή, κατά fib 2001.",
    ),
    FIB,
    "checked",
    Example(EXAMPLE_61, 4),
    result="frp_layers",
)
def frp_layers_fib_fcc(
    fcc_d: Num, b: Num, h: Num, alpha_f: Num, t_ply: Num, fc: Num, ec: Num, ef: Num, ffe: Num
) -> Num:
    return Wrapped(b, h, alpha_f, fc, ec, ef, ffe).for_strength(fcc_d).layers(t_ply)


@formula(
    Text(
        "Least fibre thickness for a target ultimate strain, by fib 2001.",
        "Ελάχιστο πάχος ινών για στοχευόμενη οριακή παραμόρφωση, κατά fib 2001.",
    ),
    FIB,
    "checked",
    Example(EXAMPLE_61, 0.31156),
    result="frp_thickness",
)
def frp_thickness_fib_eps_ccu(
    eps_ccu_d: Num, b: Num, h: Num, alpha_f: Num, fc: Num, ec: Num, ef: Num, ffe: Num
) -> Num:
    wrapped = Wrapped(b, h, alpha_f, fc, ec, ef, ffe)
    return wrapped.usable(wrapped.for_strain(eps_ccu_d).least())


@formula(
    Text(
        "Fewest layers for a target ultimate strain, by fib 2001.",
        "Ελάχιστες στρώσεις για στοχευόμενη οριακή παραμόρφωση, κατά fib 2001.",
    ),
    FIB,
    "checked",
    Example(EXAMPLE_61, 3),
    result="frp_layers",
)
def frp_layers_fib_eps_ccu(
    eps_ccu_d: Num, b: Num, h: Num, alpha_f: Num, t_ply: Num, fc: Num, ec: Num, ef: Num, ffe: Num
) -> Num:
    wrapped = Wrapped(b, h, alpha_f, fc, ec, ef, ffe)
    return wrapped.usable(wrapped.for_strain(eps_ccu_d).layers(t_ply), t_ply)
