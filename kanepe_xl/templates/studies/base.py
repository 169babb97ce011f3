"""The first sheet: the column that every study starts from, and which route governs it."""

from dataclasses import dataclass

from kanepe_xl.catalog import Num, Quantity, Text, quantity, where
from kanepe_xl.expression.nodes import lift
from kanepe_xl.methods import materials
from kanepe_xl.methods.confinement.routes import LARGEST_TARGET, Routes, governing_route, lead_of_route_2
from kanepe_xl.sheets.book import Book
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.sketch import add_sketch
from kanepe_xl.templates import confinement
from kanepe_xl.templates import existing_column as existing
from kanepe_xl.templates.confinement.data import STRENGTHENING
from kanepe_xl.templates.existing_column import ExistingColumn
from kanepe_xl.templates.labels import shown

TITLE = Text(
    "The two routes to confinement: parametric studies",
    "Οι δύο μέθοδοι υπολογισμού της περίσφιγξης: παραμετρική διερεύνηση",
)
ROUTE_1, ROUTE_2 = Text("Route 1", "Μέθοδος 1"), Text("Route 2", "Μέθοδος 2")
_NO_VERDICT = Text(
    "Shear, laps, plain bars and the other direction. This compares the routes on mean values, and is no verdict.",
    "Διάτμηση, ματίσεις, λείες ράβδοι και η άλλη διεύθυνση. Είναι σύγκριση μεθόδων με μέσες τιμές, όχι αποτίμηση.",
)
_CAGE = ("b_p", "h_p", "strap_fyk", "gamma_c", "gamma_s")
_ALL_BUT_THE_END = LARGEST_TARGET - 1e-6


@dataclass(frozen=True)
class Base:
    """``typed_over`` holds where θy or av was typed in, which only this column can use."""

    sheet: CalcSheet
    column: ExistingColumn
    theta_d: Num
    cage: dict[str, Num]
    routes: Routes
    typed_over: Num


def add_sheet(book: Book) -> Base:
    sheet = CalcSheet(book, Text("Base data", "Δεδομένα"), TITLE, confinement.SUBTITLE)
    sheet.heading(Text("Data: the column and its target", "Δεδομένα: υποστύλωμα και στόχος"))
    theta_d = sheet.input("theta_d", 0.04)
    column = existing.column_data(sheet)
    sheet.heading(Text("Data: the steel cage", "Δεδομένα: μεταλλικός κλωβός"))
    cage = {
        about.name: sheet.input(about, value) for about, value in STRENGTHENING.items() if about.name in _CAGE
    }
    fcd = sheet.step("fcd", column.fck / cage["gamma_c"])
    fyw = sheet.step("fyw", materials.mean_strength(cage["strap_fyk"]))
    fywd = sheet.step("fywd", cage["strap_fyk"] / cage["gamma_s"])
    sheet.heading(Text("Yield and failure", "Διαρροή και αστοχία"))
    yielding = existing.yield_steps(sheet, column)
    nu = existing.axial_ratio_step(sheet, column)
    theta_um = existing.unconfined_rotation_steps(sheet, column)
    routes = Routes(yielding.theta_y, theta_um, nu, column.fy, column.fc, fcd, fyw, fywd)
    sheet.heading(Text("The two routes, for a steel cage", "Οι δύο μέθοδοι, για μεταλλικό κλωβό"))
    _compare(sheet, routes, theta_d)
    _cross(sheet, routes)
    sheet.answer(Text("Not checked", "Δεν ελέγχθηκαν"), sheet.text(_NO_VERDICT))
    sheet.range_checks(Text("Checks", "Έλεγχοι"))
    existing.data_checks(sheet, column, yielding)
    existing.data_notes(sheet, column)
    bars = column.d_1, column.bars_b, column.bars_h, column.db
    add_sketch(sheet, column.b, column.h, *bars, angles=(cage["b_p"], cage["h_p"]))
    sheet.finish()
    typed_over = sheet.was_typed(yielding.theta_y) | sheet.was_typed(yielding.av)
    return Base(sheet, column, theta_d, cage, routes, typed_over)


def demand(name: str, symbol: str, label: Text) -> Quantity:
    return quantity("alpha_omega_wd").but(name=name, symbol=symbol, label=label, digits=4)


def _compare(sheet: CalcSheet, routes: Routes, theta_d: Num) -> None:
    first = routes.by_ductility(theta_d)
    strain = lift(first).args[0]
    sheet.step("mu_phi", strain.args[0])
    sheet.step("eps_cu_c", strain)
    label = ROUTE_1 + Text(": by ductility", ": μέσω της πλαστιμότητας")
    sheet.step(demand("alpha_omega_wd_ductility", "α·ωwd,1", label), first, main=True)
    label = ROUTE_2 + Text(": empirical", ": εμπειρική")
    second = sheet.step(
        demand("alpha_omega_wd_empirical", "α·ωwd,2", label), routes.empirical(theta_d), main=True
    )
    about = shown(
        "governing_route", "", "", "The route that governs; 0 for neither", "Κρίσιμη μέθοδος· 0 για καμία", 0
    )
    route = sheet.step(about, governing_route(first, second), main=True)
    governs = Text(
        "Route {route} governs at θd = {theta_d}: α·ωwd is {first} by route 1 and {second} by route 2.",
        "Για θd = {theta_d} κρίσιμη είναι η μέθοδος {route}: α·ωwd = {first} με τη μέθοδο 1 και {second} με τη 2.",
    )
    neither = Text(
        "Neither route asks for confinement at θd = {theta_d}.",
        "Για θd = {theta_d} καμία μέθοδος δεν απαιτεί περίσφιγξη.",
    )
    values = {"route": route, "theta_d": theta_d, "first": first, "second": second}
    sheet.answer(
        Text("Which route governs", "Κρίσιμη μέθοδος"),
        where(route > 0, sheet.text(governs, **values), sheet.text(neither, **values)),
    )


def _cross(sheet: CalcSheet, routes: Routes) -> None:
    lead = lead_of_route_2(routes)
    overtakes = "Route 2 asks for more from", "Η μέθοδος 2 απαιτεί περισσότερα από"
    overtaken = "Route 1 asks for more again from", "Η μέθοδος 1 απαιτεί πάλι περισσότερα από"
    with sheet.only_if(lead.exists):
        sheet.step(shown("theta_d_crossing", "θd,1→2", "rad", *overtakes), +lead.start, main=True)
        with sheet.only_if(lead.end < _ALL_BUT_THE_END):
            sheet.step(shown("theta_d_crossing_back", "θd,2→1", "rad", *overtaken), +lead.end)

    def say(en: str, el: str) -> Num:
        return sheet.text(Text(en, el), start=lead.start, end=lead.end, largest=LARGEST_TARGET)

    begins = where(
        routes.by_ductility(routes.theta_um) > 0,
        say(
            "They cross at θd = {start}: route 1 asks for more below it, and route 2 above it",
            "Τέμνονται σε θd = {start}: πριν από αυτή απαιτεί περισσότερα η μέθοδος 1 και μετά η μέθοδος 2",
        ),
        say(
            "Neither asks for confinement up to θd = {start}; route 2 asks for more above it",
            "Έως θd = {start} καμία δεν απαιτεί περίσφιγξη· μετά απαιτεί περισσότερα η μέθοδος 2",
        ),
    )
    ends = where(
        lead.end < _ALL_BUT_THE_END,
        say(
            ", up to θd = {end}, where route 1 passes it.", ", έως θd = {end}, όπου την ξεπερνά η μέθοδος 1."
        ),
        ".",
    )
    never = say(
        "They do not cross: up to θd = {largest}, route 2 never asks for more than route 1.",
        "Δεν τέμνονται: έως θd = {largest} η μέθοδος 2 δεν απαιτεί ποτέ περισσότερα από τη μέθοδο 1.",
    )
    sentence = sheet.text("{begins!s}{ends!s}", begins=begins, ends=ends)
    sheet.answer(Text("Where the routes cross", "Τομή των δύο μεθόδων"), where(lead.exists, sentence, never))
