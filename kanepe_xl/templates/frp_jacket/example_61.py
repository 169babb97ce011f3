"""The published example 6.1: two fabrics on three sections, for a strength and for a strain."""

from typing import NamedTuple

from kanepe_xl.catalog import Num, Quantity, Text, given, quantity, where
from kanepe_xl.expression.nodes import apply
from kanepe_xl.methods.frp import fib, simple
from kanepe_xl.methods.frp import jacket as frp_jacket
from kanepe_xl.methods.frp.inverse import jacket_layers
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.sketch import add_sketch
from kanepe_xl.sheets.table import Column, Table
from kanepe_xl.templates.frp_jacket import lines
from kanepe_xl.templates.labels import layers_in_words, renamed

_SECTIONS = ((300, 300, 20), (250, 500, 20), (300, 300, 40))
_FABRICS = (("carbon", 0.12, 230_000, 2460), ("glass", 0.17, 70_000, 1330))
_SECTION = Quantity("section", "", "", Text("Section", "Διατομή"), digits=0)
_FABRIC = Quantity("fabric", "", "", Text("Fabric", "Ύφασμα"), digits=0)
# fmt: off
_SIMPLE_FCC = renamed("fcc", "simple_fcc", "fcc,α", "Strength with these layers", "Αντοχή με τις στρώσεις αυτές")
_SIMPLE_STRAIN = renamed("eps_ccu", "simple_eps_ccu", "εccu,α",
                         "Strain with these layers", "Παραμόρφωση με τις στρώσεις αυτές")
# fmt: on


class _Case(NamedTuple):
    wrapped: fib.Wrapped
    fibre: Num
    t_ply: Num
    layers: Num
    doubtful: Num


def add_sheet(book: Book) -> None:
    title = Text("jacket for a strength or a strain", "μανδύας για αντοχή ή παραμόρφωση")
    sheet = lines.example_sheet(book, "6.1", title, "fib 2001")
    fcc_d, eps_ccu_d, fc = sheet.input("fcc_d", 35), sheet.input("eps_ccu_d", 0.025), sheet.input("fc", 20)
    for_modulus = Text("gives Ec if that is empty", "δίνει το Ec αν εκείνο μείνει κενό")
    fck = sheet.input("fck", None, optional=True, remark=for_modulus)
    absent = Text("Give fck or ec.", "Δώστε το fck ή το ec.")
    ec = sheet.derived("ec", where(given(fck), fib.fib_modulus.body(fck), None), absent=absent, typed=33_500)
    sheet.page.gap()
    fabrics = _fabrics(sheet)
    sections = _sections(sheet)

    sheet.heading(Text("Fibres required, by fib 2001", "Απαιτούμενες ίνες κατά fib 2001"))
    heads = [
        Column(about, Text("for ", "για ") + f"{target}: " + head)
        for target in ("fcc,d", "εccu,d")
        for about, head in (("frp_thickness", "t"), ("frp_layers", Text("layers", "στρώσεις")))
    ]
    table = Table(sheet, [_SECTION, _FABRIC, *heads])
    cases = [
        _row(table, (s, f), fib.Wrapped(*section, fc, ec, ef, ffe), fibre, t_ply, fcc_d, eps_ccu_d)
        for s, section in enumerate(sections, 1)
        for f, (fibre, t_ply, ef, ffe) in enumerate(fabrics, 1)
    ]
    sheet.line(
        Text(
            "As published: the glass layers are counted with plies of 0.12 mm, not the stated 0.17 mm, "
            "and 0.244 mm of carbon is rounded down to 2 layers.",
            "Στη δημοσίευση: οι στρώσεις υαλοϋφάσματος μετρώνται με πάχος 0.12 mm αντί για 0.17 mm, "
            "και τα 0.244 mm άνθρακα στρογγυλεύονται προς τα κάτω, σε 2 στρώσεις.",
        )
    )
    _first_case(sheet, cases[0], fcc_d, eps_ccu_d)
    sheet.range_checks(lines.CHECKS)
    sheet.check(
        Text(
            "The thicknesses for εccu,d are within the model",
            "Τα πάχη για εccu,d είναι εντός του προσομοιώματος",
        ),
        ~apply("or", *(case.doubtful for case in cases)),
        Text(
            "A thickness for εccu,d leaves under 0.8·fc at rupture, or ffe/Ef is over 5%. Do not rely on it.",
            "Κάποιο πάχος για εccu,d αφήνει τάση κάτω από 0.8·fc στη θραύση, ή ffe/Ef πάνω από 5%. Μη βασιστείτε σε αυτό.",
        ),
        advisory=True,
    )
    lines.close_example(sheet)


def _fabrics(sheet: CalcSheet) -> list[list[Num]]:
    names = "fibre", "t_ply", "ef", "ffe"
    table, rows = Table(sheet, [_FABRIC, Column("fibre", quantity("fibre").label), *names[1:]]), []
    for number, values in enumerate(_FABRICS, 1):
        table.value(number)
        rows.append(
            [table.input(value, f"{name}_{number}") for name, value in zip(names, values, strict=True)]
        )
    sheet.line(
        Text(
            "ffe is the fibres' strength times ηe, usually 0.6 to 0.9; the example takes 0.85.",
            "Η ffe είναι η αντοχή των ινών επί ηe, συνήθως 0.6 έως 0.9 (0.85 στο παράδειγμα).",
        )
    )
    return rows


def _sections(sheet: CalcSheet) -> list[tuple[Num, Num, Num]]:
    names = "b", "h", "radius"
    table, rows = Table(sheet, [_SECTION, *names, lines.GROSS_AREA]), []
    for number, values in enumerate(_SECTIONS, 1):
        table.value(number)
        b, h, radius = (table.input(v, f"{name}_{number}") for name, v in zip(names, values, strict=True))
        table.value(frp_jacket.gross_area(b, h, radius))
        if number == 1:
            add_sketch(sheet, b, h, jacket=lines.ANY_WRAP, radius=radius, loads="")
        rows.append((b, h, frp_jacket.alpha_frp(b, h, radius)))
    for number, (_, _, alpha_f) in enumerate(rows, 1):
        which, about = Text("section ", "διατομή ") + str(number), quantity("alpha_f")
        with sheet.checks_about(which):
            sheet.step(about.but(name=f"alpha_f_{number}", label=about.label + ", " + which), alpha_f)
    return rows


def _row(
    table: Table, numbers: tuple[int, int], wrapped: fib.Wrapped, fibre: Num, t_ply: Num, fcc_d: Num,
    eps_ccu_d: Num,
) -> _Case:  # fmt: skip
    sheet, suffix = table.sheet, "_{}_{}".format(*numbers)
    values = {
        "thickness_fcc": fib.frp_thickness_fib_fcc(fcc_d, *wrapped),
        "layers_fcc": fib.frp_layers_fib_fcc.of(wrapped, fcc_d=fcc_d, t_ply=t_ply),
        "thickness_eps_ccu": fib.frp_thickness_fib_eps_ccu(eps_ccu_d, *wrapped),
        "layers_eps_ccu": fib.frp_layers_fib_eps_ccu.of(wrapped, eps_ccu_d=eps_ccu_d, t_ply=t_ply),
    }
    table.row(*numbers)
    # A table's cell would show #N/A without its reason.
    which = Text("Section {s}, fabric {f}: ", "Διατομή {s}, ύφασμα {f}: ").format(s=numbers[0], f=numbers[1])
    rules = sheet.rules_of(values["layers_fcc"] + values["layers_eps_ccu"], "error")
    sheet.require("case" + suffix, [rule._replace(message=which + rule.message) for rule in rules])
    for name, value in values.items():
        table.value(value, name + suffix)
    doubtful = apply("if_error", sheet.warned(values["thickness_eps_ccu"]), False)
    return _Case(wrapped, fibre, t_ply, values["layers_fcc"], doubtful)


def _first_case(sheet: CalcSheet, case: _Case, fcc_d: Num, eps_ccu_d: Num) -> None:
    wrapped = case.wrapped
    first = Text("Section 1 with fabric 1: ", "Διατομή 1 με ύφασμα 1: ")
    sheet.heading(first + Text("fib 2001, step by step", "fib 2001, βήμα προς βήμα"))
    layers = sheet.derived(lines.LAYERS, case.layers)
    t_f = sheet.step("t_f", layers * case.t_ply, main=True)
    fcc, strain = lines.fib_steps(sheet, t_f, wrapped)
    words = "{layers!s}: fcc = {fcc:.1f} MPa, εccu = {strain:.4f} (fib 2001)"
    answer = sheet.text(words, layers=layers_in_words(sheet, layers), fcc=fcc, strain=strain)
    sheet.answer(Text("Section 1 with fabric 1", "Διατομή 1 με ύφασμα 1"), answer)
    lines.curve(sheet, wrapped.fc, wrapped.ec, fcc, strain, lines.intercept_input(sheet))

    sheet.heading(first + Text("the simple models", "τα απλά προσομοιώματα"))
    model = sheet.input("simple_model", "linear")
    defaults = *simple.strength_constants(model), *simple.strain_constants(model, case.fibre)
    k_1, m, k_2, n = map(sheet.derived, ("k_1", "power_m", "k_2", "power_n"), defaults)
    sheet.step("frp_pressure", simple.frp_pressure.of(wrapped, t_f=t_f))
    strength = {"simple_model": model, "k_1": k_1, "power_m": m}
    stretch = {"simple_model": model, "k_2": k_2, "power_n": n, "fibre": case.fibre}
    sheet.step(_SIMPLE_FCC, simple.simple_fcc.of(wrapped, t_f=t_f, **strength))
    sheet.step(_SIMPLE_STRAIN, simple.simple_eps_ccu.of(wrapped, t_f=t_f, **stretch))
    for key, thickness in (
        ("fcc", simple.frp_thickness_simple_fcc.of(wrapped, fcc_d=fcc_d, **strength)),
        ("eps_ccu", simple.frp_thickness_simple_eps_ccu.of(wrapped, eps_ccu_d=eps_ccu_d, **stretch)),
    ):
        target = Text(" for ", " για ") + quantity(f"{key}_d").symbol
        thick, count = Text("Thickness", "Πάχος") + target, Text("Layers", "Στρώσεις") + target
        about = quantity("frp_thickness").but(name=f"frp_thickness_simple_{key}", symbol="t", label=thick)
        sheet.step(about, thickness)
        about = quantity("frp_layers").but(name=f"frp_layers_simple_{key}", symbol="k", label=count)
        sheet.step(about, jacket_layers(thickness, case.t_ply), clause="")
