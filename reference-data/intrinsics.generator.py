"""Writes intrinsics.json: Fortran's special functions at 50 digits, by mpmath."""
import json
import pathlib
import mpmath

mpmath.mp.dps = 50
FUNCTIONS = {
    "erf(x)": mpmath.erf,
    "erfc(x)": mpmath.erfc,
    "erfc_scaled(x)": lambda x: mpmath.erfc(x) * mpmath.exp(x * x),
    "gamma(x)": mpmath.gamma,
    "log_gamma(x)": mpmath.loggamma,
    **{f"bessel_j{n}(x)": lambda x, n=n: mpmath.besselj(n, x) for n in (0, 1)},
    **{f"bessel_y{n}(x)": lambda x, n=n: mpmath.bessely(n, x) for n in (0, 1)},
    **{f"bessel_jn({n},x)": lambda x, n=n: mpmath.besselj(n, x) for n in (2, 7)},
    **{f"bessel_yn({n},x)": lambda x, n=n: mpmath.bessely(n, x) for n in (2, 7)},
}
POINTS = [0.001, 0.3, 1.4, 2.9, 4.6, 7.9, 12.5, 24.1, 57.3, 140.7]

values = {name: [[x, float(f(mpmath.mpf(x)))] for x in POINTS] for name, f in FUNCTIONS.items()}
text = json.dumps({"origin": f"mpmath {mpmath.__version__}", "values": values})
pathlib.Path(__file__).with_name("intrinsics.json").write_text(text + "\n")
