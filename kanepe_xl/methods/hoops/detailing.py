"""The hoops that Eurocode 8 asks for in the critical regions of a new column. Design strengths."""

from dataclasses import dataclass
from functools import cached_property, reduce
from operator import and_

import numpy as np

from kanepe_xl.catalog import (
    Example,
    Option,
    Text,
    define,
    expect,
    formula,
    pick,
    quantity,
    require,
    require_between,
    where,
)
from kanepe_xl.catalog.function import Function
from kanepe_xl.catalog.quantity import NO, YES
from kanepe_xl.catalog.values import Choice, Flag, Num
from kanepe_xl.methods.confinement.sizing import SPACING_STEP, rounded_down
from kanepe_xl.methods.hoops import layout
from kanepe_xl.methods.hoops.ductility import verdict
from kanepe_xl.methods.materials import ES

_CLASSES = (Option("dcm", Text("DCM", "ΚΠΜ")), Option("dch", Text("DCH", "ΚΠΥ")))
_REQUIREMENTS = (
    Option("all", Text("all", "όλες")),
    Option("confinement", Text("confinement", "περίσφιγξη")),
    Option("omega_wd", Text("omega_wd", "ωwd")),
    Option("bar_distance", Text("bar_distance", "ράβδοι")),
    Option("spacing", Text("spacing", "απόσταση")),
    Option("diameter", Text("diameter", "διάμετρος")),
    Option("axial", Text("axial", "αξονική")),
)

# fmt: off
define("ductility_class", "", "", "Ductility class", "Κατηγορία πλαστιμότητας", options=_CLASSES)
define("hoop_requirement", "", "", "Requirement to check", "Απαίτηση προς έλεγχο", options=_REQUIREMENTS)
define("at_base", "", "", "Critical region at the base of the building", "Κρίσιμη περιοχή στη βάση του κτιρίου",
       options=(YES, NO))
define("q_0", "q0", "", "Basic value of the behaviour factor", "Βασική τιμή του συντελεστή συμπεριφοράς",
       1, 8, digits=2)
define("t_1", "T1", "s", "Fundamental period of the building", "Θεμελιώδης ιδιοπερίοδος του κτιρίου",
       0.02, 10, digits=2)
define("t_c", "TC", "s", "Period at the end of the spectrum's plateau",
       "Περίοδος στο τέλος του οριζόντιου κλάδου του φάσματος", 0.1, 2, digits=2)
define("nu_d", "νd", "", "Axial force over Ac·fcd, seismic combination",
       "Ανηγμένη αξονική δύναμη σεισμικού συνδυασμού", -2, 2, digits=4)
define("omega_wd_min", "min ωwd", "", "Least ωwd", "Ελάχιστο ωwd", digits=2)
define("bar_distance_limit", "lim bi", "mm", "Limit of the distance between held bars",
       "Όριο απόστασης συγκρατούμενων ράβδων", digits=0)
define("hoop_spacing_limit", "lim s", "mm", "Limit of the spacing", "Όριο απόστασης συνδετήρων", digits=1)
define("hoop_db_min", "min dbw", "mm", "Least diameter of the hoops", "Ελάχιστη διάμετρος συνδετήρων", digits=1)
define("hoop_spacing_max", "max s", "mm", "Largest spacing that passes every check",
       "Μέγιστη απόσταση που ικανοποιεί όλους τους ελέγχους", digits=0, whole=True)

WORKED_DESIGN = layout.WORKED_DRAWING | {
    "hoop_requirement": "all", "ductility_class": "dcm", "q_0": 3.9, "t_1": 0.6, "t_c": 0.5, "mu_phi": 6.8,
    "nu_d": 0.4, "b_0": 332,
}
# fmt: on
CLAUSE = "EN 1998-1 §5.4.3.2.2, §5.5.3.2.2"


@formula(
    Text(
        "Curvature ductility that the behaviour factor demands, with class C steel.",
        "Δείκτης πλαστιμότητας καμπυλοτήτων που απαιτεί ο συντελεστής συμπεριφοράς, με χάλυβα κατηγορίας C.",
    ),
    "EN 1998-1 (5.4, 5.5)",
    "source",
    Example(WORKED_DESIGN, 6.8),
    result="mu_phi",
)
def ec8_mu_phi(q_0: Num, t_1: Num, t_c: Num) -> Num:
    return where(t_1 >= t_c, 2 * q_0 - 1, 1 + 2 * (q_0 - 1) * t_c / t_1)


@formula(
    Text(
        "The α·ωwd that hoops must give. b and b_0 are the smaller sides of the section and of its core.",
        "Το α·ωwd που πρέπει να δίνουν οι συνδετήρες. Τα b και b_0 είναι οι μικρότερες πλευρές διατομής και πυρήνα.",
    ),
    "EN 1998-1 (5.15)",
    "source",
    Example(WORKED_DESIGN, 0.17872),
    result="alpha_omega_wd",
)
def ec8_alpha_omega_wd(mu_phi: Num, nu_d: Num, fyd: Num, b: Num, b_0: Num) -> Num:
    inside = Text("The core lies inside the section.", "Ο πυρήνας βρίσκεται μέσα στη διατομή.")
    require_between("b_0", b_0, quantity("b_0").low, b, inside)
    expect(
        nu_d >= 0,
        Text("Axial force is compression", "Η αξονική δύναμη είναι θλιπτική"),
        Text(
            "νd = {nu_d:.3f} is tension, which needs no confinement. Check the sign: compression is positive.",
            "Το νd = {nu_d:.3f} είναι εφελκυσμός και δεν απαιτεί περίσφιγξη. Ελέγξτε το πρόσημο: θετική είναι η θλίψη.",
        ),
        nu_d=nu_d,
    )
    return np.maximum(0, 30 * mu_phi * nu_d * (fyd / ES) * b / b_0 - 0.035)


@formula(
    Text("Least ωwd in a column's critical region.", "Ελάχιστο ωwd στην κρίσιμη περιοχή υποστυλώματος."),
    CLAUSE,
    "source",
    Example(WORKED_DESIGN, 0.08),
    result="omega_wd_min",
)
def ec8_omega_wd_min(ductility_class: Choice, at_base: Flag = True) -> Num:
    return pick(ductility_class, dcm=where(at_base, 0.08, 0), dch=where(at_base, 0.12, 0.08))


@formula(
    Text(
        "Largest distance allowed between held bars.", "Μέγιστη επιτρεπόμενη απόσταση συγκρατούμενων ράβδων."
    ),
    CLAUSE,
    "source",
    Example(WORKED_DESIGN, 200),
    result="bar_distance_limit",
)
def ec8_bar_distance_limit(ductility_class: Choice) -> Num:
    return pick(ductility_class, dcm=200, dch=150)


@formula(
    Text(
        "Largest spacing that the detailing rule allows. b_0 is the core's smaller side, db the thinnest bar.",
        "Μέγιστη απόσταση κατά την κατασκευαστική διάταξη. Το b_0 είναι η μικρότερη πλευρά του πυρήνα "
        "και το db η λεπτότερη ράβδος.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_DESIGN, 128),
    result="hoop_spacing_limit",
)
def ec8_spacing_limit(ductility_class: Choice, b_0: Num, db: Num) -> Num:
    medium, high = (reduce(np.minimum, limits) for limits in ((b_0 / 2, 175, 8 * db), (b_0 / 3, 125, 6 * db)))
    return pick(ductility_class, dcm=medium, dch=high)


@formula(
    Text(
        "Least diameter of the hoops. db is the thickest bar. In DCH, hoops weaker than the bars must be thicker.",
        "Ελάχιστη διάμετρος συνδετήρων. Το db είναι η παχύτερη ράβδος. Στην ΚΠΥ αυξάνεται αν fywd < fyd.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_DESIGN | {"ductility_class": "dch"}, 6.4),
    result="hoop_db_min",
)
def ec8_hoop_db_min(ductility_class: Choice, db: Num, fyd: Num, fywd: Num) -> Num:
    return pick(ductility_class, dcm=6, dch=np.maximum(6, 0.4 * db * np.sqrt(np.maximum(1, fyd / fywd))))


@dataclass(frozen=True, kw_only=True)
class CriticalRegion(layout.Drawing):
    """All that the checks depend on, but for the spacing."""

    ductility_class: Choice
    fcd: Num
    fyd: Num
    fywd: Num
    nu_d: Num
    mu_phi: Num
    at_base: Flag

    def given_to(self, function: Function, **named: Num | Choice) -> Num:
        """A call that takes the optional arguments from here too."""
        optional = (p.name for p in function.parameters if not p.required)
        return function.of(self, **{name: getattr(self, name) for name in optional}, **named)

    @cached_property
    def alpha_n(self) -> Num:
        return self.given_to(layout.hoop_alpha_n)

    @cached_property
    def bar_distance(self) -> Num:
        return self.given_to(layout.hoop_bar_distance)

    @cached_property
    def demand(self) -> Num:
        return ec8_alpha_omega_wd.of(self, b=np.minimum(self.b, self.h), b_0=np.minimum(*self.core))

    @cached_property
    def omega_wd_min(self) -> Num:
        return ec8_omega_wd_min(self.ductility_class, self.at_base)

    @cached_property
    def spacing_limit(self) -> Num:
        return ec8_spacing_limit(self.ductility_class, np.minimum(*self.core), self.db)

    def omega_wd(self, spacing: Num) -> Num:
        return self.given_to(layout.hoop_omega_wd, hoop_spacing=spacing)

    def alpha(self, spacing: Num) -> Num:
        return self.alpha_n * layout.hoop_alpha_s.of(self, hoop_spacing=spacing)

    def layout_requirements(self) -> dict[str, tuple[Num, Num]]:
        """Those that no spacing can mend, each as two values of which the first must not be the larger."""
        return {
            "axial": (self.nu_d, pick(self.ductility_class, dcm=0.65, dch=0.55)),
            "bar_distance": (self.bar_distance, ec8_bar_distance_limit(self.ductility_class)),
            "diameter": (ec8_hoop_db_min.of(self), self.hoop_db),
        }

    def requirements(self, spacing: Num) -> dict[str, tuple[Num, Num]]:
        return {
            "confinement": (self.demand, self.alpha(spacing) * self.omega_wd(spacing)),
            "omega_wd": (self.omega_wd_min, self.omega_wd(spacing)),
            "spacing": (spacing, self.spacing_limit),
            **self.layout_requirements(),
        }

    @cached_property
    def omega_wd_times_spacing(self) -> Num:
        return layout.mechanical_ratio(self.steel_per_core_area, self.fywd, self.fcd)

    @cached_property
    def spacing_for_demand(self) -> Num:
        """Where α·ωwd falls to the demand. αs is 1 − p·s + q·s² and ωwd goes as 1/s, so this is a quadratic."""
        b_0, h_0 = self.core
        along_h = where(self.hoop_layout == "spiral", 0, 1 / (2 * h_0))
        supply = self.alpha_n * self.omega_wd_times_spacing
        linear = supply * (1 / (2 * b_0) + along_h) + self.demand
        root = 2 * supply / (linear + np.sqrt(np.maximum(0, linear**2 - 2 * supply**2 * along_h / b_0)))
        return where(self.demand > 0, root, self.spacing_limit)

    @cached_property
    def spacing_for_omega_wd_min(self) -> Num:
        return where(
            self.omega_wd_min > 0,
            np.divide(self.omega_wd_times_spacing, self.omega_wd_min),
            self.spacing_limit,
        )

    @cached_property
    def exact_spacing(self) -> Num:
        limits = self.spacing_for_demand, self.spacing_for_omega_wd_min, self.spacing_limit
        return reduce(np.minimum, limits)


def all_hold(pairs: dict[str, tuple[Num, Num]]) -> Flag:
    return reduce(and_, (lesser <= greater for lesser, greater in pairs.values()))


@formula(
    Text(
        "pass or fail, for one requirement of Eurocode 8 on a column's hoops: confinement, omega_wd, "
        "bar_distance, spacing, diameter, axial (the limit of νd), or all.",
        "pass ή fail, για μία απαίτηση του Ευρωκώδικα 8 για τους συνδετήρες: confinement, omega_wd, "
        "bar_distance, spacing, diameter, axial (το όριο του νd) ή all (όλες).",
    ),
    CLAUSE,
    "source",
    Example(WORKED_DESIGN, "fail"),
    result="verdict",
)
def ec8_hoop_check(
    hoop_requirement: Choice, ductility_class: Choice, hoop_layout: Choice, b: Num, h: Num, hoop_cover: Num, hoop_db: Num,
    hoop_spacing: Num, db: Num, fcd: Num, fyd: Num, fywd: Num, nu_d: Num, mu_phi: Num, at_base: Flag = True,
    legs_b: Num | None = None, legs_h: Num | None = None, bars_b: Num | None = None, bars_h: Num | None = None,
) -> Choice:  # fmt: skip
    region = CriticalRegion(
        hoop_layout, b, h, hoop_cover, hoop_db, legs_b, legs_h, db, bars_b, bars_h, at_base=at_base,
        ductility_class=ductility_class, fcd=fcd, fyd=fyd, fywd=fywd, nu_d=nu_d, mu_phi=mu_phi,
    )  # fmt: skip
    holds = {name: lesser <= greater for name, (lesser, greater) in region.requirements(hoop_spacing).items()}
    return verdict(pick(hoop_requirement, all=reduce(and_, holds.values()), **holds))


NO_SPACING = {
    "axial": Text(
        "No spacing passes: νd = {lesser:.3f} is over {greater}, the limit of this class. The section must be larger.",
        "Καμία απόσταση δεν αρκεί: το νd = {lesser:.3f} υπερβαίνει το όριο {greater} της κατηγορίας. "
        "Χρειάζεται μεγαλύτερη διατομή.",
    ),
    "bar_distance": Text(
        "No spacing passes: held bars are {lesser:.0f} mm apart, over {greater} mm. Add legs.",
        "Καμία απόσταση δεν αρκεί: οι συγκρατούμενες ράβδοι απέχουν {lesser:.0f} mm, πάνω από {greater} mm. "
        "Προσθέστε σκέλη.",
    ),
    "diameter": Text(
        "No spacing passes: hoops of {greater} mm are under the least diameter, {lesser:.1f} mm.",
        "Καμία απόσταση δεν αρκεί: η διάμετρος {greater} mm είναι κάτω από την ελάχιστη, {lesser:.1f} mm.",
    ),
    "confinement": Text(
        "No spacing passes: even touching hoops confine too little. Use thicker hoops or more legs.",
        "Καμία απόσταση δεν αρκεί για την περίσφιγξη. Χρειάζονται παχύτεροι συνδετήρες ή περισσότερα σκέλη.",
    ),
}


def spacing_obstacles(region: CriticalRegion) -> dict[str, tuple[Num, Num]]:
    """What must hold, the first value not over the second, for any spacing to pass. Keys of ``NO_SPACING``."""
    closest = SPACING_STEP * np.ceil(np.maximum(quantity("hoop_spacing").low, region.hoop_db) / SPACING_STEP)
    return region.layout_requirements() | {"confinement": (closest, region.exact_spacing)}


@formula(
    Text(
        "Largest spacing, in steps of 5 mm, at which hoops pass every check of ec8_hoop_check. "
        "An error if the layout, the diameter or νd fails.",
        "Μέγιστη απόσταση, ανά 5 mm, με την οποία ικανοποιούνται όλοι οι έλεγχοι της ec8_hoop_check. "
        "Σφάλμα αν δεν επαρκεί η διάταξη ή η διάμετρος, ή αν το νd υπερβαίνει το όριο.",
    ),
    CLAUSE,
    "source",
    Example(WORKED_DESIGN, 95),
    result="hoop_spacing_max",
)
def ec8_hoop_spacing(
    ductility_class: Choice, hoop_layout: Choice, b: Num, h: Num, hoop_cover: Num, hoop_db: Num, db: Num, fcd: Num,
    fyd: Num, fywd: Num, nu_d: Num, mu_phi: Num, at_base: Flag = True,
    legs_b: Num | None = None, legs_h: Num | None = None, bars_b: Num | None = None, bars_h: Num | None = None,
) -> Num:  # fmt: skip
    region = CriticalRegion(
        hoop_layout, b, h, hoop_cover, hoop_db, legs_b, legs_h, db, bars_b, bars_h, at_base=at_base,
        ductility_class=ductility_class, fcd=fcd, fyd=fyd, fywd=fywd, nu_d=nu_d, mu_phi=mu_phi,
    )  # fmt: skip
    for name, (lesser, greater) in spacing_obstacles(region).items():
        require(lesser <= greater, NO_SPACING[name], lesser=lesser, greater=greater)
    spacing = rounded_down(region.exact_spacing)
    expect(
        spacing >= layout.CLOSEST_USUAL_SPACING,
        Text(
            "The largest spacing can be built, 50 mm or more", "Η μέγιστη απόσταση κατασκευάζεται, από 50 mm"
        ),
        Text(
            "Hoops at {s} mm are hard to concrete. Use thicker hoops or more legs.",
            "Συνδετήρες ανά {s} mm δυσχεραίνουν τη σκυροδέτηση. Προτιμήστε παχύτερους ή περισσότερα σκέλη.",
        ),
        s=spacing,
    )
    return spacing
