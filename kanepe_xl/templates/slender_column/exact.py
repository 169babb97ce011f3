"""The exact method's sheet. Its iterations are far too many for a table, so it needs the add-in."""

from itertools import accumulate

from kanepe_xl.catalog import Num, Text, quantity, where
from kanepe_xl.methods.section import resistance as section
from kanepe_xl.methods.section.records import DesignedSection
from kanepe_xl.methods.slender import cantilever
from kanepe_xl.methods.slender.column import with_eccentricity
from kanepe_xl.methods.slender.shooting import Segment
from kanepe_xl.sheets.following import following_sheet
from kanepe_xl.sheets.sheet import CalcSheet
from kanepe_xl.sheets.table import Column, Table
from kanepe_xl.templates.designed_section import ITERATED, has_value
from kanepe_xl.templates.slender_column.actions import Actions

_SEGMENTS = 4
_COLUMNS = (
    "lengths",
    "b",
    "h",
    "d_1",
    "as_1",
    "as_2",
    "as_v",
    "axial_loads",
    "lateral_loads",
    "moment_loads",
)
_TITLE = Text("Exact method", "Ακριβής μέθοδος")


def add(
    main: CalcSheet, designed: DesignedSection, actions: Actions, added: Num, otherwise_sound: Num
) -> CalcSheet:
    """``otherwise_sound`` is that the first sheet's other checks hold."""
    title = _TITLE + Text(": a cantilever in segments", ": πρόβολος σε τμήματα")
    sheet = following_sheet(main, "exact_", _TITLE, title, Text("NEKOS 1995, §14.3.7", "ΝΕΚΩΣ 1995, §14.3.7"))
    column = _segments(sheet, designed, actions, added)
    sheet.note(
        main.was_typed(actions.along_h.l_0) | main.was_typed(actions.along_h.m_0),
        Text(
            "l0 or M0 is typed in on the first sheet. This sheet follows neither: it takes l, H and Mk.",
            "Στο πρώτο φύλλο δόθηκε δική σας τιμή για l0 ή M0. Το φύλλο αυτό δεν τις ακολουθεί: χρησιμοποιεί τα l, H και Mk.",
        ),
    )
    sheet.heading(Text("Resistance of the segments", "Αντοχή των τμημάτων"))
    for number, (axial, *shape) in enumerate(zip(accumulate(column.axial), *column[1:7], strict=True), 1):
        label = Text(f"Segment {number}", f"Τμήμα {number}")
        about = quantity("m_rd").but(name=f"m_rd_{number}", symbol=f"MRd,{number}", label=label)
        arguments = *shape, designed.fcd, designed.fyd, axial, *designed.limits
        resistance = section.m_rd(*arguments)
        with sheet.checks_about(None):  # They are about bending the other way, which the method covers.
            sheet.step(about, resistance, formula="ΣF = ΣP, " + ITERATED)

    sheet.heading(Text("Equilibrium of the deflected column", "Ισορροπία του παραμορφωμένου υποστυλώματος"))
    arguments = *column[:7], designed.fcd, designed.fyd, *column[7:], *designed.limits
    about, how = quantity("cantilever_deflection").but(name="e_2"), "∫φ(M, N)·x·dx, " + ITERATED
    deflection = sheet.step_unless_refused(about, cantilever.cantilever_deflection(*arguments), how)
    about = quantity("cantilever_moment").but(name="m_total")
    moment = sheet.step_unless_refused(about, cantilever.cantilever_moment(*arguments), "M1 + ΣP·e")
    sheet.range_checks(Text("Checks", "Έλεγχοι"))
    stable = Text("Stable equilibrium, no section failed", "Ευσταθής ισορροπία, χωρίς αστοχία διατομής")
    sheet.check(stable, has_value(deflection), cantilever.FALLS, name="check", clause=cantilever.EXACT_METHOD)
    words = Text(
        "e2 = {e:.1f} mm, {m:.1f} kNm at the base: adequate", "e2 = {e:.1f} mm, {m:.1f} kNm στη βάση: επαρκεί"
    )
    fails = sheet.text(Text("No equilibrium: NOT adequate", "Χωρίς ισορροπία: ΔΕΝ επαρκεί"))
    sheet.answer(
        Text("Along h", "Κατά h"),
        where(has_value(deflection), sheet.text(words, e=deflection, m=moment), fails),
    )
    sheet.check(
        Text("The first sheet's other checks hold", "Ικανοποιούνται οι λοιποί έλεγχοι του πρώτου φύλλου"),
        otherwise_sound,
        Text(
            "This sheet covers the direction of h alone. See the first sheet for b, biaxial bending, sway and λ.",
            "Εδώ ελέγχεται μόνο η διεύθυνση της h. Βλ. στο πρώτο φύλλο τη b, τη διαξονική κάμψη, τη μεταθετότητα και τη λ.",
        ),
        advisory=True,
    )
    return sheet


def _segments(sheet: CalcSheet, designed: DesignedSection, actions: Actions, added: Num) -> Segment:
    sheet.heading(
        Text("Data: the segments, from the top down", "Δεδομένα: τα τμήματα, από την κορυφή προς τη βάση")
    )
    sheet.line(
        Text(
            "Cells in italics follow the first sheet until you type over them. Loads act at the top of their segment, "
            "and positive H and M put As1 in tension. Include P·Δe in the M of each load that you add.",
            "Τα κελιά με πλάγια γραφή ακολουθούν το πρώτο φύλλο, εκτός αν γράψετε δική σας τιμή. Τα φορτία δρουν στην κορυφή "
            "του τμήματος· θετικά H και M εφελκύουν τον As1. Για κάθε νέο φορτίο συμπεριλάβετε στην M την P·Δe.",
        )
    )
    quantities = [quantity(name).but(series=False) for name in _COLUMNS]
    table = Table(sheet, [Column("bars", Text("Segment", "Τμήμα"), span=2), *quantities])
    at_top = actions.axial, actions.lateral, with_eccentricity(actions.m_top, actions.axial, added)
    for number in range(1, _SEGMENTS + 1):
        table.value(number)
        defaults = actions.height / _SEGMENTS, *designed[:6], *(at_top if number == 1 else (0, 0, 0))
        for about, default in zip(quantities, defaults, strict=True):
            table.derived(default, f"{about.name}_{number}")
    return Segment(*(table.refs(at) for at in range(1, len(_COLUMNS) + 1)))
