"""The published examples 6.2 to 6.5, a sheet each."""

from kanepe_xl.catalog import Num, Quantity, Text, where
from kanepe_xl.catalog.quantity import NO, YES
from kanepe_xl.methods import materials
from kanepe_xl.methods.frp import buckling, laps
from kanepe_xl.methods.frp import jacket as frp_jacket
from kanepe_xl.methods.frp import rotation as frp_rotation
from kanepe_xl.methods.frp.inverse import in_layers
from kanepe_xl.methods.frp.records import Fabric
from kanepe_xl.methods.member import rotation
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.sketch import add_sketch
from kanepe_xl.templates import existing_column as existing
from kanepe_xl.templates.frp_jacket import lines
from kanepe_xl.templates.labels import layers_in_words, renamed

_COLUMN_62 = {
    "b": 250, "h": 250, "d_1": 35, "bars_b": 2, "bars_h": 2, "db": 14, "fc": 28, "fy": 450, "axial": 300,
    "height": 3.2, "pre_1985": False, "gamma_rd": 1,
}  # fmt: skip
_DUCTILITY = renamed("mu_theta", "mu_theta_tastani", "μθ,f",
                     "Ductility with these layers", "Πλαστιμότητα με τις στρώσεις αυτές")  # fmt: skip
_WALL = Quantity("wall", "", "", Text("The member is a wall", "Το μέλος είναι τοίχωμα"), options=(YES, NO))
_JACKET = Text("Jacket", "Μανδύας")
_RESULT = Text("Result", "Αποτέλεσμα")
_PUBLISHED = Text("As published: ", "Στη δημοσίευση: ")


def _inputs(sheet: CalcSheet, **values: Num) -> list[Num]:
    return [sheet.input(name, value) for name, value in values.items()]


def _effectiveness(sheet: CalcSheet, b: Num, h: Num, radius: Num, as_tot: Num, *bars: Num) -> Num:
    add_sketch(sheet, b, h, *bars, jacket=lines.ANY_WRAP, radius=radius)
    sheet.heading(lines.EFFECTIVENESS)
    lines.section_steps(sheet, b, h, radius, as_tot)
    return sheet.derived("alpha_f", frp_jacket.alpha_frp(b, h, radius, as_tot))


def _conclude(sheet: CalcSheet, label: Text, answer: Num, *remarks: Text) -> None:
    sheet.heading(_RESULT)
    sheet.answer(label, answer)
    for remark in remarks:
        sheet.assumption(remark)
    sheet.range_checks(lines.CHECKS)
    lines.close_example(sheet)


def _jacket(sheet: CalcSheet, layers: Num, t_ply: Num) -> Num:
    words = Text("{layers!s} of {t} mm", "{layers!s} των {t} mm")
    jacket = sheet.text(words, layers=layers_in_words(sheet, layers), t=t_ply)
    return where(layers > 0, jacket, sheet.text(Text("None is needed", "Δεν απαιτείται")))


def add_rotation(book: Book) -> None:
    title = Text("ultimate chord rotation with a jacket", "γωνία στροφής αστοχίας με μανδύα")
    sheet = lines.example_sheet(
        book, "6.2", title, Text("empirical relation of EN 1998-3", "εμπειρική σχέση του EN 1998-3")
    )
    c = existing.column_data(sheet, _COLUMN_62)
    wall = sheet.input(_WALL, False)
    without_hooks = Text("of the hoops; 0 without 135° hooks", "των συνδετήρων (0 χωρίς άγκιστρα 135°)")
    alpha = sheet.input("alpha", 0.12, remark=without_hooks)
    rho_s, fyw, radius, fibre, t_ply, ef, fu = _inputs(
        sheet, rho_s=0.002, fyw=460, radius=25, fibre="carbon", t_ply=0.12, ef=225_000, fu=3500
    )
    sheet.validate(frp_jacket.require_rounding_clears, c.d_1, c.db, 0, radius)
    layers = sheet.input(lines.LAYERS, 2)
    in_alpha_f = Text("for αf only; the example leaves it out", "μόνο για τον αf· το παράδειγμα τον αγνοεί")
    as_tot = sheet.input("as_tot", 0, remark=in_alpha_f)
    alpha_f = _effectiveness(sheet, c.b, c.h, radius, as_tot, c.d_1, c.bars_b, c.bars_h, c.db)

    sheet.heading(Text("Without the jacket", "Χωρίς τον μανδύα"))
    existing.axial_ratio_step(sheet, c)
    existing.unconfined_rotation_steps(sheet, c)
    member = {
        "alpha": alpha,
        "rho_s": rho_s,
        "fyw": fyw,
        "rho_d": 0,
        "pre_1985": c.pre_1985,
        "gamma_rd": c.gamma_rd,
    }
    total = sheet.step(lines.BARE_THETA_UM, rotation.theta_um.of(c, **member))
    plastic = sheet.step("theta_um_pl", frp_rotation.theta_um_pl.of(c, **member))

    sheet.heading(Text("With the jacket", "Με τον μανδύα"))
    t_f = sheet.step("t_f", layers * t_ply)
    fabric = lines.usable_strength_steps(sheet, Fabric(fibre=fibre, t_ply=t_ply, ef=ef, fu=fu))
    lines.ec8_steps(sheet, c, fabric, alpha_f, t_f)
    jacket = {"alpha_f": alpha_f, "t_f": t_f, "eps_fu": fabric.eps_fu}
    plastic_part = renamed(
        "theta_um_pl", "theta_um_pl_frp_ec8", "θum,pl,f", "Its plastic part", "Το πλαστικό τμήμα της"
    )
    total, plastic = (
        sheet.step(about, frp_rotation.theta_um_frp_ec8.of(c, fabric, theta_um=bare, **jacket), main=True)
        for about, bare in (
            (lines.JACKETED_THETA_UM, where(wall, frp_rotation.theta_um_wall(total), total)),
            (plastic_part, where(wall, frp_rotation.theta_um_pl_wall(plastic), plastic)),
        )
    )
    words = Text(
        "θum = {total:.4f} rad, of which {plastic:.4f} is plastic",
        "θum = {total:.4f} rad, με πλαστικό τμήμα {plastic:.4f}",
    )
    unresolved = Text(
        "4.3%, which does not follow from its data. Dividing by 1.2 (before 1985) and by γRd = 1.5 gives 4.24%, "
        "which may be what was meant.",
        "4.3%, τιμή που δεν προκύπτει από τα δεδομένα της. Με διαίρεση δια 1.2 (προ του 1985) και δια γRd = 1.5 "
        "προκύπτει 4.24%, που ίσως είναι το ζητούμενο.",
    )
    _conclude(
        sheet,
        lines.JACKETED_THETA_UM.label,
        sheet.text(words, total=total, plastic=plastic),
        _PUBLISHED + unresolved,
    )


def add_ductility(book: Book) -> None:
    title = Text("jacket for a target ductility", "μανδύας για στοχευόμενη πλαστιμότητα")
    sheet = lines.example_sheet(book, "6.3", title, "Tastani & Pantazopoulou 2002")
    mu_theta, b, h, radius, as_tot, fc, t_ply, fu = _inputs(
        sheet, mu_theta=4, b=300, h=400, radius=25, as_tot=1525, fc=11, t_ply=0.12, fu=3500
    )
    eta_e = sheet.input("eta_e", 0.9, remark=lines.USUAL_ETA)
    alpha_f = _effectiveness(sheet, b, h, radius, as_tot)
    ffe = lines.effective_strength_step(sheet, eta_e, fu)
    sheet.heading(Text("Ductility", "Πλαστιμότητα"))
    thickness = frp_rotation.frp_thickness_tastani(mu_theta, b, alpha_f, fc, ffe)
    _, layers = lines.sized(sheet, "tastani", in_layers(thickness, t_ply))
    sheet.step(_DUCTILITY, frp_rotation.mu_theta_tastani(b, alpha_f, layers * t_ply, fc, ffe))
    rounded = Text(
        "0.35 mm and μθ = 4.15, with αf rounded to 0.48.",
        "0.35 mm και μθ = 4.15, με τον αf στρογγυλευμένο σε 0.48.",
    )
    _conclude(sheet, _JACKET + " (Tastani)", _jacket(sheet, layers, t_ply), _PUBLISHED + rounded)


def add_lap(book: Book) -> None:
    title = Text("jacket for a short lap", "μανδύας για ανεπαρκή μάτιση")
    sheet = lines.example_sheet(
        book, "6.4", title, Text("straight ribbed bars", "ευθύγραμμες ράβδοι με νευρώσεις")
    )
    b, h, radius, as_tot, db, fy, cover, spacing, lap, lap_min, t_ply, ef, ffe, friction, gamma_rd = _inputs(
        sheet, b=300, h=400, radius=25, as_tot=1525, db=16, fy=230, bar_cover=30, bar_spacing=220, lap=250,
        lap_min=350, t_ply=0.13, ef=240_000, ffe=2600, friction=laps.FRICTION, gamma_rd=frp_jacket.GAMMA_RD,
    )  # fmt: skip
    alpha_f = _effectiveness(sheet, b, h, radius, as_tot)
    sheet.heading(Text("Bond of the lap", "Συνάφεια της μάτισης"))
    lines.lap_steps(sheet, laps.LappedBars(db, cover, spacing), ef, ffe)
    thickness = laps.frp_thickness_lap(
        b, h, alpha_f, db, fy, lap, lap_min, cover, spacing, ef, ffe, friction, gamma_rd
    )
    _, layers = lines.sized(sheet, "lap", in_layers(thickness, t_ply))
    rounded = Text(
        "0.64 mm and 5 layers, with αf rounded up to 0.48. Unrounded, the thickness just passes five layers; "
        "type 0.48 over αf to see the published count.",
        "0.64 mm και 5 στρώσεις, με τον αf στρογγυλευμένο σε 0.48. Χωρίς στρογγύλευση το πάχος μόλις ξεπερνά τις πέντε "
        "στρώσεις· γράψτε 0.48 στον αf για το δημοσιευμένο πλήθος.",
    )
    label = _JACKET + Text(" (lap)", " (μάτιση)")
    _conclude(sheet, label, _jacket(sheet, layers, t_ply), lines.CORNER_BARS, _PUBLISHED + rounded)


def add_buckling(book: Book) -> None:
    title = Text("jacket against bar buckling", "μανδύας έναντι λυγισμού ράβδων")
    sheet = lines.example_sheet(book, "6.5", title, "Priestley 1996")
    b, h, radius, db, t_ply, ef, gamma_rd = _inputs(
        sheet, b=300, h=400, radius=25, db=18, t_ply=0.12, ef=230_000, gamma_rd=frp_jacket.GAMMA_RD
    )
    bars = sheet.input(frp_jacket.BARS, 10)
    alpha_f = _effectiveness(
        sheet, b, h, radius, sheet.step("as_tot", materials.bar_area(db, bars), clause="")
    )
    sheet.heading(Text("Bar buckling", "Λυγισμός ράβδων"))
    thickness = buckling.frp_thickness_buckling(h, alpha_f, bars, ef, gamma_rd)
    _, layers = lines.sized(sheet, "buckling", in_layers(thickness, t_ply))
    when = Text(
        "Buckling is a risk where Ls/h > 4 and the hoops are sparse.",
        "Κίνδυνος λυγισμού υπάρχει όταν Ls/h > 4 και οι συνδετήρες είναι αραιοί.",
    )
    rounded = Text("0.54 mm and 5 layers, with αf = 0.48.", "0.54 mm και 5 στρώσεις, με αf = 0.48.")
    label = _JACKET + Text(" (buckling)", " (λυγισμός)")
    _conclude(sheet, label, _jacket(sheet, layers, t_ply), when, _PUBLISHED + rounded)
