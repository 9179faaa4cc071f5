"""The time until the prompt takes keys, beside the time that importing sympy takes; and a student's memory."""

import os
import subprocess
import sys

import pytest

pexpect = pytest.importorskip("pexpect")
resource = pytest.importorskip("resource")

CALLS = {
    "menu": [],
    "lesson": ["practice", "formelumformen"],
    "problem": ["practice", "riementrieb"],
    "formula": ["practice", "--formula", "v = d*pi*n", "--for", "n"],
}
MOST_MEGABYTES = 150


def start(arguments):
    return pexpect.spawn(sys.executable, ["-m", "tutor", *arguments], env={**os.environ, "TERM": "xterm"})


@pytest.mark.benchmark(group="start")
def test_importing_sympy(benchmark):
    benchmark.pedantic(subprocess.run, ([sys.executable, "-c", "import sympy"],), rounds=7)


@pytest.mark.benchmark(group="start")
@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize("until", ["key", "page"])
def test_starting(benchmark, call, until):
    started = []

    def wait():
        started.append(prompt := start(CALLS[call]))
        prompt.delaybeforesend = None
        if until == "key":
            prompt.expect(">")
            prompt.send("@")
        prompt.expect("@" if until == "key" else "Goal|Wanted|Type a number")

    def close():
        while started:
            started.pop().close(force=True)

    benchmark.pedantic(wait, setup=close, rounds=7)
    close()


def test_memory_with_units_and_algebra_loaded(record_property):
    prompt = start(["practice", "schneckengetriebe"])
    prompt.expect("Wanted")
    prompt.send("a*t_b = v\rsolution\rquit\r")
    prompt.expect(pexpect.EOF)
    prompt.close()
    megabytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    record_property("megabytes", megabytes)
    assert megabytes < MOST_MEGABYTES
