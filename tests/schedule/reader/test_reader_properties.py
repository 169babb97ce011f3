"""Random schedules in random forms read back equal, and no damage to a file gives a traceback."""

import contextlib
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kanepe_xl._files import FileError
from kanepe_xl.schedule.fields import fields
from kanepe_xl.schedule.reader import read_schedule
from support.schedules import as_text, changed, read_book, read_bytes, read_rows

HEADERS = {
    "id": ["id", "Υποστύλωμα", "COLUMN"], "b": ["b", "Β", "Πλάτος"], "h": ["depth", "Ύψος διατομής"],
    "d_1": ["d_1", "D1"], "bars_b": ["bars_b", "nb"], "bars_h": ["Bars_H", "nh"], "db": ["db", "Φ"],
    "fck": ["fck", "FCK"], "fyk": ["fyk", "f_yk"], "axial": ["axial", "N", "Ν", "Αξονική"],
    "height": ["height", "Η", "Καθαρό ύψος"], "theta_d": ["theta_d", "θd", "thetad"], "ec": ["ec", "Ec"],
    "pre_1985": ["pre_1985", "pre1985"], "section": ["section", "Διατομή", "b/h", "ΔΙΑΣΤ."], "remark": ["Παρατηρήσεις"],
}  # fmt: skip
# How many of the field's own unit each unit is.
UNITS = {
    "mm": {"": "1", "mm": "1", "cm": "10", "m": "1000"}, "m": {"": "1", "m": "1", "cm": "0.01"},
    "MPa": {"": "1", "MPa": "1", "GPa": "1000"}, "kN": {"": "1", "kN": "1", "MN": "1000"},
    "rad": {"": "1", "rad": "1", "%": "0.01"}, "": {"": "1"},
}  # fmt: skip
STRENGTHS = {"B160": 12, "B225": 16, "StI": 280, "StIII": 450}
GRADES = list(STRENGTHS)
CUBES = {12: 15, 16: 20, 20: 25, 30: 37}


def random_member(random, at):
    def tenths(low, high, places=1):
        return Decimal(random.randint(low, high)).scaleb(-places)

    return {
        "id": random.choice(["Κ{}", "00{}", "=C{}", "K {}; a, b", '-"{}"']).format(at),
        "b": tenths(250, 1000, 0), "h": tenths(250, 1000, 0), "d_1": tenths(300, 700),
        "bars_b": tenths(2, 6, 0), "bars_h": tenths(2, 6, 0), "db": tenths(12, 28, 0),
        "fck": Decimal(random.choice(list(CUBES))), "fyk": Decimal(random.choice([220, 400, 500])),
        "axial": tenths(500, 40_000), "height": tenths(200, 600, 2), "theta_d": tenths(10, 60, 3),
        "ec": random.choice([None, tenths(20_000, 35_000, 0)]), "pre_1985": random.choice([None, True, False]),
        "remark": random.choice([None, "ρωγμές", "@1, 2; 3", "a\nb"]),
    }  # fmt: skip


class Form:
    def __init__(self, random):
        self.random, self.in_book = random, random.random() < 0.3
        self.mark, self.grouped, self.flipped = (
            random.choice(".,"),
            *(random.random() < 0.5 for _ in range(2)),
        )
        left_out = random.choice([("section",), ("b", "h")])
        self.names = random.sample(
            [name for name in HEADERS if name not in left_out], len(HEADERS) - len(left_out)
        )
        self.units = {name: random.choice(list(self.sizes(name))) for name in self.names}

    def sizes(self, name):
        return UNITS["mm" if name == "section" else fields()[name].unit if name in fields() else ""]

    def number(self, value, name):
        text = format((value / Decimal(self.sizes(name)[self.units[name]])).normalize(), "f")
        if self.grouped and name != "section":
            text = format(Decimal(text), ",f")
        return text.translate(str.maketrans(".,", ",.")) if self.mark == "," else text

    def cell(self, member, name):
        random, value = self.random, member.get(name)
        if name == "section":
            return random.choice(["/", "x", " Χ "]).join(self.number(member[side], name) for side in "bh")
        if isinstance(value, bool):
            return random.choice(["ΝΑΙ", "yes", "1"] if value else ["ΟΧΙ", "No", "0"])
        if not isinstance(value, Decimal):
            return value
        if name in ("fck", "fyk") and random.random() < 0.3:
            return f"C{value}/{CUBES[value]}" if name == "fck" else f"S{value}"
        value = -value if name == "axial" and self.flipped else value
        if self.in_book and random.random() < 0.7:
            return float(value / Decimal(self.sizes(name)[self.units[name]]))
        return self.number(value, name) + random.choice(["", "", " ", "\u00a0"])

    def rows(self, members):
        random, units = self.random, [self.units[name] for name in self.names]
        head = [[random.choice(HEADERS[name]) for name in self.names], units]
        if random.random() < 0.6:
            way = random.choice(["{} ({})", "{} [{}]", "{}\n{}"])
            head = [[way.format(text, unit) if unit else text for text, unit in zip(*head, strict=True)]]
        rows = [*random.choice([[], [["Πίνακας υποστυλωμάτων"]], [["Έργο", "Σχολείο, 1978"], []]]), *head]
        for member in members:
            rows += random.choice([[], [], [[]], [["ΙΣΟΓΕΙΟ"]]])
            rows.append([self.cell(member, name) for name in self.names])
        return rows

    def read(self, folder, rows, **options):
        if self.in_book:
            return read_book(folder, rows, keep_text, flip_axial=self.flipped, **options)
        delimiter = self.random.choice(",;\t")
        text = self.random.choice(["", f"sep={delimiter}\n"])
        text += as_text(rows, delimiter, self.random.choice(["\n", "\r\n"]))
        encoding = self.random.choice(["cp1253", "utf-8", "utf-8-sig", "utf-16"])
        return read_bytes(folder, text.encode(encoding), flip_axial=self.flipped, **options)


def keep_text(sheet):
    for row in sheet.iter_rows():
        for cell in row:
            cell.data_type = "s" if cell.data_type == "f" else cell.data_type


@settings(max_examples=300)
@given(random=st.randoms(use_true_random=True))
def test_random_forms_read_back_equal(tmp_path, random):
    members = [random_member(random, at) for at in range(random.randint(1, 5))]
    form = Form(random)
    rows = form.rows(members)
    schedule = form.read(tmp_path, rows)
    if errors := [error.en for member in schedule.members for error in member.errors]:
        # A few rows may hold no number that shows the decimal mark.
        assert all("--decimal" in error for error in errors)
        schedule = form.read(tmp_path, rows, decimal={".": "point", ",": "comma"}[form.mark])
    assert [(member.id, *member.extras) for member in schedule.members] == [
        (member.pop("id"), member.pop("remark")) for member in members
    ]
    assert [member.values for member in schedule.members] == [
        {name: float(value) for name, value in member.items() if value is not None} for member in members
    ]


class OldDrawing:
    """A building, and one of the ways in which an office would type it."""

    def __init__(self, random):
        self.random, pick = random, random.choice
        self.storeys = ["ΙΣΟΓΕΙΟ", "Α' ΟΡΟΦΟΣ", "2ος όροφος"][: random.randint(1, 3)]
        self.storey_in, self.cases_in = pick(["column", "caption", "sheet"]), pick(["rows", "columns"])
        self.tonnes_in = pick(["header", "below", "heading", "title", "footnote", "cell"])
        self.once_in = pick(["column", "title", "setting"])
        self.once = {"Σκυρόδεμα": pick(GRADES[:2]), "Χάλυβας": pick(GRADES[2:]), "Έτος κατασκευής": "1971"}
        self.ditto, self.cover = pick(["", "»", '"', "-//-"]), pick([True, False])
        self.expected = []

    def spelled(self, grade):
        return self.random.choice([grade, grade.upper(), grade.replace("B", "Β ").replace("St", "Stahl ")])

    def member(self, storey, at):
        pick = self.random.choice
        b, h, sides, along = pick(
            [(30, 30, 0, (2, 2)), (40, 40, 4, (3, 3)), (25, 50, 2, (2, 3)), (70, 25, 4, (4, 2))]
        )
        db, spacing, count = pick([16, 20]), pick([20, 25]), pick([1, 1, 3])
        forces = sorted(self.random.sample(range(30, 90), 2), reverse=True)
        values = {
            "b": 10 * b, "h": 10 * h, "d_1": 25 + 6 + db / 2, "bars_b": along[0], "bars_h": along[1], "db": db,
            "hoop_db": 6, "hoop_spacing": 10 * spacing, "hoop_legs": 2, "height": 3, "theta_d": 0.02, "pre_1985": True,
            "fc": STRENGTHS[self.once["Σκυρόδεμα"]], "fy": STRENGTHS[self.once["Χάλυβας"]],
        } | ({"db_side": 14} if sides else {})  # fmt: skip
        name = f"Κ{at}0" if count == 1 else pick([f"Κ{at}0-Κ{at}2", f"Κ{at}0, Κ{at}1, Κ{at}5"])
        self.expected += [
            (storey, name, count, values | {"axial": pytest.approx(n * 9.80665)}) for n in forces
        ]
        hoops = pick(["Φ6/{}", "ΣΦ6/{}", "Φ6 ανά {}", "Φ6/10-{}"]).format(spacing)
        cells = [
            f"{b}/{h}",
            25 if self.cover else values["d_1"],
            f"4Φ{db}" + (f"+{sides}Φ14" if sides else ""),
            hoops,
        ]
        cells += [3, "2%", *(map(self.spelled, self.once.values()) if self.once_in == "column" else ())]
        return name, cells, [f"{n} t" if self.tonnes_in == "cell" else n for n in forces]

    def head(self):
        pick = self.random.choice
        header = [pick(["ΥΠ/ΜΑ", "Υποστ.", "Στύλος"]), "Όροφος" if self.storey_in == "column" else "Θέση"]
        header += [
            pick(["ΔΙΑΣΤ. (cm)", "b/d (εκ.)"]),
            "Επικάλυψη" if self.cover else "d1",
            pick(["ΟΠΛ.", "Οπλ/μός"]),
        ]
        header += [
            pick(["ΣΥΝΔ.", "Συνδετήρες (cm)"]),
            "Καθ. ύψος",
            "θd",
            *(self.once if self.once_in == "column" else ()),
        ]
        gap, unit = [None] * len(header), pick(["t", "tn", "Mp", "τόνους"])
        rows = [[f"Φορτία σε {unit}"], []] if self.tonnes_in == "title" else []
        if self.once_in == "title":
            rows += [[f"{name}: {self.spelled(value)}" for name, value in self.once.items()], []]
        rows += (
            [[*gap, pick(["Φορτίο ({})", "Φορτία σε {}"]).format(unit)]]
            if self.tonnes_in == "heading"
            else []
        )
        force = pick(["Ν", "Αξονική"]) + (f" ({unit})" if self.tonnes_in == "header" else "")
        rows.append([*header, force, "Συνδυασμός" if self.cases_in == "rows" else None])
        below = [f"({unit})" if self.tonnes_in == "below" else ""] * 2
        if self.cases_in == "columns":
            labels = pick([("max", "min"), ("Συνδυασμός 1", "Συνδυασμός 2"), ("G+0,3Q+Ex", "G+0,3Q-Ex")])
            return [*rows, [*gap, *(f"{a} {b}".strip() for a, b in zip(labels, below, strict=True))]]
        return [*rows, [*gap, below[0] or None]]

    def rows(self, storey):
        rows, above = [[storey]] if self.storey_in == "caption" else [], None
        for at in range(1, self.random.randint(2, 4)):
            name, cells, forces = self.member(storey, at)
            typed = [self.ditto if self.ditto and above and above[n] == c else c for n, c in enumerate(cells)]
            start, above = [name, storey if self.storey_in == "column" and at == 1 else None, *typed], cells
            if self.cases_in == "columns":
                rows.append([*start, *forces])
            else:
                rows += [[*start, forces[0], "1"], [*[None] * len(start), forces[1], "2"]]
                above = None
        return rows

    def read(self, folder):
        options = {"settings": STRENGTHS | (self.once if self.once_in == "setting" else {})}
        foot = [["* Τα φορτία δίνονται σε τόνους"]] if self.tonnes_in == "footnote" else []
        if self.storey_in != "sheet":
            rows = [*self.head(), *(row for storey in self.storeys for row in self.rows(storey)), *foot]
            return (
                read_schedule(rows, **options)
                if self.random.random() < 0.5
                else read_rows(folder, rows, ";", **options)
            )

        def fill(first):
            for storey in self.storeys:
                sheet = first.parent.create_sheet(storey)
                for row in (*self.head(), *self.rows(storey), *foot):
                    sheet.append(row)

        return read_book(folder, [], fill, **options)


@settings(max_examples=120)
@given(random=st.randoms(use_true_random=True))
def test_random_old_drawings_read_back_equal(tmp_path, random):
    drawing = OldDrawing(random)
    schedule = drawing.read(tmp_path)
    assert [(m.storey, m.id, m.count, m.values) for m in schedule.members] == drawing.expected
    assert [len(cases) for cases in schedule.columns()] == [2] * (len(drawing.expected) // 2)
    assert not any(member.errors or member.warnings for member in schedule.members)


@settings(max_examples=300)
@given(
    edits=st.lists(
        st.tuples(
            st.integers(0, 260), st.integers(0, 6), st.text('01.,;"\n\r\t-/%()ΦxeCHbn \x00\u0301', max_size=4)
        ),
        max_size=5,
    )
)
def test_a_damaged_file_is_read_or_refused(tmp_path, edits):
    header, row = changed(
        "b h db", {"section (cm)": "40/40", "bars": "8Φ16", "pre_1985": "ΝΑΙ", "remark": "a"}
    )
    text = as_text([header, row, row])
    for at, length, typed in edits:
        text = text[:at] + typed + text[at + length :]
    with contextlib.suppress(FileError):
        for member in read_bytes(tmp_path, text.encode()).members:
            assert set(member.values) <= set(fields())
            assert bool(member.errors) == any(isinstance(value, str) for value in member.values.values())
