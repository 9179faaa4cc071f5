import pytest


def test_the_order_of_a_model_solution(tutor, lesson):
    text = " ".join(tutor("solution", lesson(), "--exercise", "saw", "--lang", "de").out.split())
    pieces = [
        "The motor turns at 1410 1/min.",
        "Gegeben: n₁ = 1410 1/min driving speed",
        "Gesucht: a) n₂ in 1/min",
        "(Speeds, Table book p. 259)",
        "n₁·d₁ = n₂·d₂ | : d₂",
        "3626 1/min ═══",
        "Antwort: Es ergibt sich n₂ ≈ 3626 1/min (driven speed).",
        "i ≈ 0,3889",
        "Antwort: Die Bedingung n₂ < n₁ ist nicht erfüllt.",
    ]
    places = [text.index(piece) for piece in pieces]
    assert places == sorted(places)


def test_json(tutor, lesson):
    saw, wheel, turn = tutor("solution", lesson(), "--format", "json").json["exercises"]
    assert saw["results"][0] == {"symbol": "n_2", "value": pytest.approx(3625.714286), "unit": "1/min"}
    assert [condition["met"] for condition in saw["conditions"]] == [False]
    assert (wheel["id"], wheel["results"][0]["value"]) == ("wheel", 140)
    assert (turn["results"], turn["solutions"]) == ([], ["n_1*d_1/n_2"])


def test_a_ratio_is_stated_as_it_was_given(tutor, lesson):
    assert "i = 70 : 1" in tutor("solution", lesson(), "--exercise", "wheel").out


def test_a_seed_gives_other_numbers(tutor, lesson):
    assert "1410" not in tutor("solution", lesson(), "--exercise", "saw", "--seed", 3).out


@pytest.mark.parametrize(
    ("name", "pieces"),
    [
        ("seiltrommelantrieb", ["Tabellenbuch S. 259", "a = 104 mm", "z₄ = 140"]),
        ("riementrieb", ["Kontrolle:", "überein. ✓", "Umrechnen: d_s = 250 mm = 0,25 m; n₂ ≈ 3626 1/min ≈ 60,43 1/s"]),
        ("schneckengetriebe", ["1,25 ←", "über 8 h bis 12 h", "SGH74/1", "nicht erfüllt", "in Nm, F_u in N, d in mm"]),
    ],
)
def test_references_cross_checks_tables_and_conditions_appear(tutor, name, pieces):
    text = " ".join(tutor("solution", name, "--lang", "de").out.split())
    assert [piece for piece in pieces if piece not in text] == []


def test_two_formulas_with_two_unknowns(tutor, lesson):
    path = lesson("formulas: {sum: s = a + b, ratio: i = b/a}\nexercises: [{given: {s: 12, i: 3}, find: [a]}]")
    text = tutor("solution", path).out
    assert text.index("to put it into the next formula") < text.index("The result is a = 3.")


def test_a_second_root_is_named(tutor, lesson):
    path = lesson("formulas: {q: x^2 + q = p*x}\nexercises: [{given: {p: 5, q: 6}, find: [x]}]")
    text = tutor("solution", path).out
    assert text.index("x = 2") < text.index("x = 3")


def test_a_folder_has_a_sheet_for_each_lesson(lesson, write, pages):
    lesson("title: Forces\nexercises: [{rearrange: F = m*a, for: a}]", "forces.yaml")
    titles = [page.splitlines()[0] for page in pages(write("pdf", "solution", lesson().parent))]
    assert {"Forces: solutions", "Pulleys: solutions"} <= set(titles)


@pytest.mark.parametrize("command", ["solution", "worksheet"])
@pytest.mark.parametrize(("chosen", "status"), [([], 1), (["--exercise", "saw"], 0)])
def test_a_broken_lesson_is_a_finding_that_spares_its_neighbours(tutor, lesson, tmp_path, command, chosen, status):
    lesson("title: [", "broken.yaml")
    run = tutor(command, lesson().parent, *chosen, "-o", tmp_path / "out.txt")
    assert (run.status, "broken.yaml:" in run.err) == (status, True)
    assert "The motor turns" in (tmp_path / "out.txt").read_text("utf-8")
