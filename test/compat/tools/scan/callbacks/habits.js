// Callbacks in habits that the random ones lack. Each defines a function F of one double.
// A `@` stands for the number of its case, so that all can be linked together.

const f = (body, ...others) =>
  [`real(8) function f@(x)\nreal(8) x\n${body}\nend`, ...others].join("\n");
const inModule = (declarations, body, ...others) =>
  [
    `module m@\n${declarations}\ncontains`,
    ...others,
    "end module",
    f(`use m@\n${body}`).replace("real(8) x\nuse m@", "use m@\nreal(8) x"),
  ].join("\n");

const counting = (length, make) => Array.from({ length }, (_, k) => make(k + 2));

export const HABITS = {
  "a loop by GO TO, with its test at the end": f(
    "real(8) t\nt = 1\nf@ = 1\nk = 0\n10 k = k + 1\nt = t*x/k\nf@ = f@ + t\nif (abs(t) > 1e-9) go to 10",
  ),
  "a loop that is entered in its middle": f(
    "k = 0\nf@ = x\ngo to 20\n10 f@ = f@/2 + k\n20 k = k + 1\nif (k < 4) go to 10",
  ),
  "an arithmetic IF with three ways": f(
    "if (x) 1, 2, 3\n1 f@ = -x\nreturn\n2 f@ = 7\nreturn\n3 f@ = x/3",
  ),
  "a computed GO TO that falls through": f(
    "f@ = 0\ngo to (1, 2, 1), int(x) + 1\nf@ = 5\n1 f@ = f@ + 1\n2 f@ = f@ + x",
  ),
  "a label at the END":
    "real(8) function f@(x)\nreal(8) x\nf@ = 1\nif (x < 0) go to 9\nf@ = x\n9 end",
  "the index after its loop": f(
    "do i = 1, int(x), 2\nend do\ndo j = 5, 1, -2\nend do\nf@ = i + 10*j",
  ),
  "a real index": f("f@ = x\ndo t = 0.1, 1., 0.1\nf@ = f@ + t\nend do"),
  "ranges and a logical in SELECT CASE": f(
    "select case (nint(x))\ncase (:-2)\nf@ = 1\ncase (-1:1, 7)\nf@ = 2\ncase default\nf@ = 3\nend select\nselect case (x > 0)\ncase (.true.)\nf@ = f@*x\nend select",
  ),
  "a BLOCK that hides a name": f(
    "k = 3\nblock\nreal(8) k\nk = x/2\nf@ = k\nend block\nf@ = f@ + k/2",
  ),
  "the result as an argument that is set": f(
    "call s@(x, f@)\nf@ = f@ + 1",
    "subroutine s@(x, y)\nreal(8) x, y\ny = 2*x\nend",
  ),
  "a function that sets its argument": f(
    "real(8) g@, v(2)\nv = x\nk = 1\nf@ = g@(v(2), k)\nf@ = f@ + v(2)*k",
    "real(8) function g@(y, k)\nreal(8) y\nk = k + 2\ny = y*k\ng@ = y - 1\nend",
  ),
  "an element as the start of an array": f(
    "real(8) a(3, 2), total@\na = reshape([1, 2, 3, 4, 5, 6], [3, 2])*x\nf@ = total@(a(2, 1), 4) + total@(a(1, 2), 3)/7",
    "real(8) function total@(v, n)\nreal(8) v(*)\ntotal@ = sum(v(:n))\nend",
  ),
  "a dummy array of one element, as in Fortran 66": f(
    "real(8) c(3), horner@\ndata c /1, 2.5, -0.1/\nf@ = horner@(c, 3, x)",
    "real(8) function horner@(c, n, x)\nreal(8) c(1), x\nhorner@ = 0\ndo 1 i = n, 1, -1\n1 horner@ = horner@*x + c(i)\nend",
  ),
  "one variable for two arguments": f(
    "real(8) y\ny = x\ncall s@(y, y)\nf@ = y",
    "subroutine s@(a, b)\nreal(8) a, b\na = a + 1\nb = b*a\nend",
  ),
  "a variable of COMMON as an argument": f(
    "real(8) p\ncommon /c@/ p\np = x\ncall s@(p)\nf@ = p",
    "subroutine s@(a)\nreal(8) a, q\ncommon /c@/ q\na = a + 1\nq = q*a\nend",
  ),
  "a shorter declaration of a block": f(
    "real(8) p, q\ncommon /c@/ p, q, n\np = x\nq = 2\nn = 3\ncall s@\nf@ = p*q + n",
    "subroutine s@\nreal(8) a\ncommon /c@/ a\na = a**2\nend",
  ),
  "a block whose matrix is a vector elsewhere": f(
    "real(8) a(2, 2)\ncommon /c@/ a\ncall s@(x)\nf@ = a(1, 2) - 3*a(2, 1)",
    "subroutine s@(x)\nreal(8) v(0:3), x\ncommon /c@/ v\nv = [(x*i, i = 0, 3)]\nend",
  ),
  "a procedure as an argument": f(
    "real(8) twice@, g@, h@\nexternal g@, h@\nintrinsic dsin\nf@ = twice@(g@, x) + twice@(h@, x) + twice@(dsin, x)",
    "real(8) function twice@(p, x)\nreal(8) p, x\ntwice@ = p(p(x))\nend",
    "real(8) function g@(y)\nreal(8) y\ng@ = y/3 + 1\nend",
    "real(8) function h@(y)\nreal(8) y\nh@ = y*y\nend",
  ),
  "the program's own function under an intrinsic's name": f(
    "f@ = gamma(x)\ncontains\nreal(8) function gamma(v)\nreal(8) v\ngamma = 1/sqrt(1 - v*v/100)\nend function",
  ),
  "names that JavaScript has": f(
    "real(8) new, math, in(2), var, nan\nnew = x\nmath = sqrt(abs(x))\nin = new\nvar = sum(in)\nnan = 2\nlet = 3\nf@ = var*math + nan/let",
  ),
  "an internal subroutine that sets its host's variables": f(
    "real(8) s\ns = 0\ndo i = 1, 3\ncall add(x**i)\nend do\nf@ = s\ncontains\nsubroutine add(t)\nreal(8) t\ns = s + t/i\nend subroutine",
  ),
  "an initialiser, which implies SAVE": f("integer :: calls = 0\ncalls = calls + 1\nf@ = x*calls"),
  "a table that is made at the first call": f(
    "real(8) t(0:4)\nlogical first\nsave\ndata first /.true./\nif (first) then\nt(0) = 1\ndo i = 1, 4\nt(i) = t(i - 1)*i\nend do\nfirst = .false.\nend if\nf@ = x/t(mod(abs(int(x)), 5))",
  ),
  "DATA with an implied DO and a count": f(
    "real(8) a(2, 3)\ndata ((a(i, j), j = 1, 3), i = 1, 2) /2*0.1, 3d0, -4, 2*5.5/\nf@ = a(1, 2) + x*a(2, 1) + a(1, 3)",
  ),
  "constant arrays": f(
    "real(8), parameter :: c(0:2) = [0.1, 0.2, 0.3], d(*) = c**2 + 1\nf@ = c(0)*x + d(3) + size(d) + ubound(c, 1)",
  ),
  "sections that overlap": f(
    "real(8) v(5)\nv = [(x + i, i = 1, 5)]\nv(2:) = v(:4)*2\nv(5:1:-1) = v - v(1)\nf@ = v(1) + 10*v(2) + 100*v(4)",
  ),
  "an automatic array": f(
    "real(8) g@\nf@ = g@(x, 4)",
    "real(8) function g@(x, n)\nreal(8) x, p(-1:n)\np(-1) = 0\np(0) = 1\ndo k = 1, n\np(k) = ((2*k - 1)*x*p(k - 1) - (k - 1)*p(k - 2))/k\nend do\ng@ = maxval(p) - minval(p(1:))\nend",
  ),
  "an allocatable array": f(
    "real(8), allocatable :: v(:)\nn = 2 + abs(int(x))\nallocate (v(0:n))\nv = x\nv(0) = 1\nf@ = sum(v)/size(v)\ndeallocate (v)",
  ),
  masks: f(
    "real(8) v(4)\nv = [-1d0, x, 2d0, x*x]\nf@ = sum(v, mask=v > 0) + count(v < 1)\nif (any(v > 8) .and. all(v > -2)) f@ = -f@",
  ),
  "optional and keyword arguments": inModule(
    "",
    "f@ = g(x) + g(scale=2d0, y=x)",
    "real(8) function g(y, scale)\nreal(8), intent(in) :: y\nreal(8), optional :: scale\ng = y\nif (present(scale)) g = g*scale\nend function",
  ),
  "an elemental function": inModule(
    "",
    "f@ = sum(g([1d0, 2d0, x], x))",
    "elemental real(8) function g(a, b)\nreal(8), intent(in) :: a, b\ng = a/(1 + b*b)\nend function",
  ),
  "a function that returns an array": inModule(
    "",
    "real(8) v(3)\nv = powers(x, 3) + powers(2d0, 3)\nf@ = dot_product(v, powers(x/2, 3))",
    "function powers(y, n) result(p)\nreal(8) y, p(n)\np = [(y**k, k = 1, n)]\nend function",
  ),
  "a matrix of assumed shape": inModule(
    "",
    "real(8) a(2, 0:2)\na = reshape([1, 2, 3, 4, 5, 6], shape(a))\nf@ = corner(a)*x + corner(a(:, 1:))",
    "real(8) function corner(b)\nreal(8) b(:, :)\ncorner = b(size(b, 1), 1) + 10*b(1, size(b, 2)) + sum(b(2, :))\nend function",
  ),
  "an argument by value": inModule(
    "",
    "real(8) y\ny = x\nf@ = g(y)\nf@ = f@ + y",
    "real(8) function g(z)\nreal(8), value :: z\nz = z*2\ng = z\nend function",
  ),
  "integers of eight bytes": f(
    "integer(8) n\nn = 1\ndo i = 1, 17\nn = n*i\nend do\nf@ = x + n/1000003 + mod(n, 19_8)",
  ),
  "integer powers and signs": f(
    "k = int(x)\nf@ = (-1)**k + 2**(-1) + 2.**(-k) + x**5 - (-7)/2 + mod(-7, 3) + isign(3, k*0)",
  ),
  "complex numbers in single precision": f(
    "complex z\nz = cmplx(x, 0.1)\nz = z*conjg(z + 1)/(z - (0, 2))**2\nf@ = real(z) + aimag(z)",
  ),
  "the parts of a complex variable": f(
    "complex(8) z\nz = dcmplx(x, 2*x)**2\nz%im = z%re + 1\nf@ = z%im*z%re",
  ),
  "a complex function on its branch cut": f(
    "complex(8) z\nz = -1 - x*x\nf@ = aimag(sqrt(z)) + 3*aimag(log(conjg(z)))",
  ),
  "special functions": f(
    "f@ = erf(x) + gamma(abs(x) + 1) + bessel_j0(x) + bessel_jn(2, x) + log_gamma(x*x + 3) + hypot(x, 1d0)",
  ),
  "an expression of 4,000 tokens, and a table of 1,500 numbers": f(
    `real(8), parameter :: t(1500) = [${counting(1500, (k) => `${k}.5d0`).join(", ")}]
    f@ = t(77) + ${counting(700, (k) => `${k}.1d0/(x + ${k})`).join(" + ")}`,
  ),
  "a list that is allocated empty, and grows": f(
    "real(8), allocatable, save :: xs(:)\nf@ = 1\nif (.not. allocated(xs)) allocate (xs(0))\nif (allocated(xs)) f@ = 2\nxs = [xs, x]\nf@ = f@ + sum(xs)\nif (size(xs) > 2) deallocate (xs)",
  ),
  "ALLOCATE with a source, and constructors with a type": f(
    "real(8), allocatable :: a(:), b(:)\nallocate (a(3), source=x, stat=k)\nallocate (b, source=[real(8) :: 1, .1, x])\nf@ = dot_product(a, b) + sum([real :: (x*i, i = 1, 2)]) + k",
  ),
  "random number generators that let 32 bits wrap": f(
    "data ix, iy, iz, mult /12345, 7, 9, 69069/\nix = ix*65539\nif (ix < 0) ix = ix + 2147483647 + 1\niy = iand(iy*1103515245 + 12345, 2147483647)\niz = mult*iz + 1\nf@ = x + ix + iy/3d0 + iz/7d0",
  ),
  "a generator in eight bytes whose products a double holds": f(
    "integer(8) :: s = 12345\ns = mod(16807_8*s, 2147483647_8)\nf@ = x + s",
  ),
  "many jumps to one label": f(
    `f@ = 1\n${counting(8, (k) => `if (x < ${k - 3}) go to 9\nf@ = f@ + ${k}*x`).join("\n")}\n9 f@ = f@/3`,
  ),
  "the machine's constants": f(
    "f@ = x*epsilon(x)/epsilon(1.) + log(huge(x))/log(tiny(1.)) + digits(x) + precision(x)",
  ),
};
