import pytest

from formulas.notation import nearest, possible_products


@pytest.mark.parametrize(
    ("name", "names", "meant"),
    [
        ("r1", "R1 R2", "R1"),
        ("I", "F l", "l"),
        ("vO", "v v_0", "v_0"),
        ("Rgs", "R_ges R1", "R_ges"),
        ("lamda", "lambda a", "lambda"),
        ("dT", "T ΔT", "Delta_T"),
        ("q", "v d n", None),
    ],
)
def test_nearest(name, names, meant, known):
    assert getattr(nearest(name, known(names)), "name", None) == meant


@pytest.mark.parametrize(
    ("names", "products"),
    [
        ("v at t", {"at": "a t"}),
        ("E mgh m", {"mgh": "m g h"}),
        ("s v0t v_0", {"v0t": "v_0 t"}),
        ("y ωt ω t", {"omega_t": "omega t"}),
        ("dw da c", {}),
        ("R Rges R1", {}),
        ("d d_a", {}),
        ("T ΔT", {}),
        ("theta t h eta", {}),
    ],
)
def test_possible_products(names, products, known):
    found = possible_products(known(names))
    assert {name.name: " ".join(part.name for part in parts) for name, parts in found.items()} == products
