import { fromScalar, type ScalarFunction } from "../shared/callbacks/line.js";
import { cyclesCall, packCycles } from "../shared/problems/cycles.js";
import { solveFourierTail } from "../shared/problems/fourier-tail.js";
import { TWO_INTEGERS_EACH } from "../shared/workspaces/workspace.js";
import { ADAPTIVE_OPTIONS, workspaceFor } from "./adaptive.js";
import { makeReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { type NameValuePairs, readOptions } from "./options.js";
import { D01AS } from "./routines.generated.js";

/**
 * Integrates against a cosine or a sine over a half-line.
 *
 * {@include fourier-tail}
 *
 * @public
 * @group Weighted integrands
 * @group Infinite range
 */
export function d01as(
  g: ScalarFunction,
  a: number,
  omega: number,
  key: number,
  epsabs: number,
  ...options: NameValuePairs
): [
  result: number,
  abserr: number,
  lst: number,
  erlst: Float64Array,
  rslst: Float64Array,
  ierlst: Int32Array,
  iw: Int32Array,
  ifail: number,
] {
  const exit = new ToolboxIfail(D01AS);
  const { limlst = D01AS.defaults.limlst, ...sizes } = readOptions("d01as", options, [
    "limlst",
    ...ADAPTIVE_OPTIONS,
  ]);
  const workspace = workspaceFor(sizes, TWO_INTEGERS_EACH);
  const erlst = makeReals("d01as", "limlst", limlst);
  const [rslst, ierlst] = [erlst.slice(), new Int32Array(erlst.length)];
  const integrand = fromScalar("d01as", "g", g);
  const args = { a, omega, key, epsabs, limlst, erlst, rslst, ierlst };
  const outcome = solveFourierTail("d01as", cyclesCall("d01as", integrand, args, workspace));
  packCycles(outcome, args, workspace.iw);
  exit.report(outcome.diagnostic);
  return [
    outcome.value,
    outcome.error,
    outcome.cycles.length,
    erlst,
    rslst,
    ierlst,
    workspace.iw,
    exit.ifail,
  ];
}
