// The module of the probe's program: its formulas, its callbacks and its printing.
import type { CallbackForm, Parameter } from "../../shared/signatures/parameters.js";
import { BATCH_SIZE, INTEGRAND } from "./prediction.js";
import { MOST_PRINTED } from "./questions.js";

/** Each line of the program's output begins with this, so that a library's own messages may stand between. */
export const PREFIX = "probe";

export const realLiteral = (x: number): string => `${x.toExponential()}_wp`;

/** A formula as Fortran, in which x and y are the first and the last coordinate. */
function translate(formula: string): string {
  return formula
    .replaceAll("x[0]", "x")
    .replaceAll("x[x.length - 1]", "y")
    .replace(/\*\* \d+(?![.\d])|\d+\.?\d*(?:e-?\d+)?/g, (number) =>
      number.startsWith("*") ? number : realLiteral(Number(number)),
    )
    .replace(/\*\* (-[\w.+-]+)/g, "** ($1)");
}

export function declaration({ name, type, nativeType, length }: Parameter, size: string): string {
  if (nativeType === "c_ptr") return `type(c_ptr) :: ${name}`;
  const kind =
    type === "text" ? "character(40)" : (nativeType ?? type) === "real" ? "real(wp)" : "integer";
  return `${kind} :: ${name}${(length ?? nativeType) ? `(${size})` : ""}`;
}

const loop = (index: string, count: string, ...body: string[]): string[] => [
  `do ${index} = 1, ${count}`,
  ...body,
  "end do",
];

function bodyOf(own: string, name: string, style: string, count: string): string[] {
  const limit = (which: string): string => `formula(${which}, 0.0_wp, 0.0_wp, j)`;
  const onLine = loop("i", count, "fv(i) = sample(x(i), 0.0_wp, 1)");
  const bodies: Record<string, string[]> = {
    scalar: [`${own} = sample(x, 0.0_wp, 1)`],
    inner: [`${own} = formula(${name === "phi1" ? "lower" : "upper"}, 0.0_wp, y, 1)`],
    plane: [`${own} = sample(x, y, 1)`],
    point: [`${own} = sample(x(1), x(ndim), 1)`],
    vector: onLine,
    user: onLine,
    components: loop("i", "nfun", "f(i) = sample(z(1), z(ndim), i)"),
    region: [`c = ${limit("lower")}`, `d = ${limit("upper")}`],
    vecfun: loop("i", "m", "fv(i) = sample(x(i), x((ndim - 1)*m + i), 1)"),
    vecreg: [`c(1:m) = ${limit("lower")}`, `d(1:m) = ${limit("upper")}`],
    sparse: loop(
      "i",
      "nx",
      "ends = xtr",
      "do k = icolzp(i), icolzp(i + 1) - 1",
      "if (irowix(k) == 1) ends(1) = xs(k)",
      "if (irowix(k) == ndim) ends(2) = xs(k)",
      "end do",
      ...loop("k", "ni", "fm((i - 1)*ni + k) = sample(ends(1), ends(2), k)"),
    ),
  };
  return bodies[style];
}

export function callbackUnit(routine: string, name: string, form: CallbackForm): string[] {
  const own = `${routine}_${name}`;
  const unit = form.isFunction ? "function" : "subroutine";
  const count = form.parameters.find((parameter) => BATCH_SIZE.test(parameter.name))?.name ?? "1";
  const body = bodyOf(own, name, form.style, count);
  const isUsed = (local: string): boolean => body.some((line) => line.startsWith(local));
  return [
    `${form.isFunction ? "real(wp) " : ""}${unit} ${own}(${form.parameters.map((parameter) => parameter.name).join(", ")})`,
    ...form.parameters.map((parameter) => declaration(parameter, "*")),
    ...["i", "k"].filter((index) => isUsed(`do ${index}`)).map((index) => `integer :: ${index}`),
    ...(isUsed("ends") ? ["real(wp) :: ends(2)"] : []),
    ...(INTEGRAND.test(name) ? [`call count_call(${count})`] : []),
    ...body,
    `end ${unit}`,
  ];
}

/** @param formulas - The program names each by its place, counted from 1. */
export function supportModule(formulas: readonly string[], callbacks: readonly string[]): string[] {
  return `module probe_support
use, intrinsic :: iso_c_binding, only: c_ptr, c_null_ptr
use, intrinsic :: iso_fortran_env, only: output_unit
implicit none
integer, parameter :: wp = kind(1.0d0), most = ${MOST_PRINTED}
integer :: integrand, lower, upper, evaluations, calls, batch, asked = 0
real(wp) :: sampled(most)
contains
subroutine say(line)
character(*), intent(in) :: line
write (output_unit, '(a)') '${PREFIX} ' // line
flush (output_unit)
end subroutine
subroutine begin(id, f, from, to)
character(*), intent(in) :: id
integer, intent(in) :: f, from, to
integrand = f
lower = from
upper = to
evaluations = 0
calls = 0
batch = 0
asked = asked + 1
call say('ask ' // id)
end subroutine
subroutine show(name, values)
character(*), intent(in) :: name
real(wp), intent(in) :: values(:)
character(32) :: digits
integer :: i
do i = 1, min(size(values), most)
write (digits, '(es26.17e3)') values(i)
call say('value ' // name // ' ' // trim(adjustl(digits)))
end do
end subroutine
subroutine show_text(name, text)
character(*), intent(in) :: name, text
integer :: i
call show(name, [(real(iachar(text(i:i)), wp), i = 1, len_trim(text))])
end subroutine
subroutine count_call(points)
integer, intent(in) :: points
if (calls == 0) batch = points
calls = calls + 1
end subroutine
real(wp) function sample(x, y, j)
real(wp), intent(in) :: x, y
integer, intent(in) :: j
evaluations = evaluations + 1
if (evaluations <= most) sampled(evaluations) = x
sample = formula(integrand, x, y, j)
end function
real(wp) function formula(which, x, y, j)
integer, intent(in) :: which, j
real(wp), intent(in) :: x, y
formula = 0
select case (which)
${formulas.map((formula, i) => `case (${i + 1})\nformula = ${translate(formula)}`).join("\n")}
end select
end function
${callbacks.join("\n")}
end module`.split("\n");
}
