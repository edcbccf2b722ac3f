"""Sets the `expect` of each run in quadpack-decisions.json from SciPy's QUADPACK.

    python3 reference-data/quadpack-decisions.generator.py
    npx prettier --write reference-data/quadpack-decisions.json

To add a run, add its inputs to that file. A run is refused if noise in the last bits of its
points and values changes its code or its counts. Its tolerances come from the spread under that noise.
"""

import json
import math
import random
from pathlib import Path

import scipy
from scipy.integrate import _quadpack  # `quad` does not return the exit code.

FILE = Path(__file__).with_name("quadpack-decisions.json")
NOISE = 2.0**-51
NOISY_RUNS = 6
MOMENT_LEVELS = 50


def solve(run, f):
    """Returns the result, the error estimate, the details and the exit code."""
    algorithm, a, b = run["algorithm"], run.get("a"), run.get("b")
    rest = ((), 1, run["epsabs"], run.get("epsrel"), run["limit"])
    if algorithm == "qags":
        return _quadpack._qagse(f, a, b, *rest)
    if algorithm == "qagi":
        return _quadpack._qagie(f, run["bound"], run["inf"], *rest)
    if algorithm == "qagp":
        return _quadpack._qagpe(f, a, b, [*run["points"], 0.0, 0.0], *rest)
    if algorithm == "qawo":
        return _quadpack._qawoe(f, a, b, run["omega"], run["key"], *rest, MOMENT_LEVELS, 1)
    if algorithm == "qaws":
        return _quadpack._qawse(f, a, b, (run["alfa"], run["beta"]), run["key"], *rest)
    if algorithm == "qawc":
        return _quadpack._qawce(f, a, b, run["c"], *rest)
    sizes = (run["limlst"], run["limit"], MOMENT_LEVELS)
    return _quadpack._qawfe(f, a, run["omega"], run["key"], (), 1, run["epsabs"], *sizes)


def decisions(details, ier):
    counts = {"ier": ier, "evaluations": details["neval"]}
    if "lst" in details:
        return {**counts, "ierlst": [int(flag) for flag in details["ierlst"][: details["lst"]]]}
    # qawo leaves `last` at 0 if it makes no bisection.
    return {**counts, "subintervals": max(details["last"], 1)}


def expected(run):
    f = eval("lambda x: " + run["f"], vars(math).copy())
    result, abserr, *ending = solve(run, f)
    decided = decisions(*ending)
    result_tol = 1e-13 * abs(result)
    abserr_tol = result_tol + 1e-6 * abserr
    noise = random.Random(1)

    def blurred(value):
        return value * (1 + NOISE * noise.uniform(-1, 1))

    for _ in range(NOISY_RUNS):
        value, error, *ending = solve(run, lambda x: blurred(f(blurred(x))))
        if decisions(*ending) != decided:
            raise ValueError(f"Rounding decides the course of {run}.")
        result_tol = max(result_tol, 30 * abs(value - result))
        abserr_tol = max(abserr_tol, 30 * abs(error - abserr))
    return {
        **decided,
        "result": result,
        "resultTol": float(f"{result_tol:.1e}"),
        "abserr": abserr,
        "abserrTol": float(f"{abserr_tol:.1e}"),
    }


if __name__ == "__main__":
    runs = [{**run, "expect": expected(run)} for run in json.loads(FILE.read_text())["runs"]]
    origin = f"QUADPACK as SciPy {scipy.__version__} has it"
    FILE.write_text(json.dumps({"origin": origin, "runs": runs}))
