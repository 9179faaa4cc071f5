import pytest

from formulas.notation import latex, read_formula, readings, unicode

FORMULA = "P_1erf = (m*g*mu + m*v/t_b)*d/2000*n_2/(9550*eta_z*eta_d*eta_w)"


def test_reading_a_formula(benchmark):
    assert len(benchmark(read_formula, FORMULA).line.symbols) == 11


def test_reading_a_line_with_two_readings(benchmark):
    symbols = read_formula("T = 2*pi*sqrt(l/g)").line.symbols
    assert len(benchmark(readings, "l = T²g/4π²", symbols)) == 2


@pytest.mark.parametrize("write", [unicode, latex])
def test_printing(benchmark, write):
    assert "9550" in benchmark(write, read_formula(FORMULA).line)
