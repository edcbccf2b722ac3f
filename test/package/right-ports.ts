// Ports that are right, and that the compiler must accept. package.test.js compiles this file.
import { d01gyf, type Ref, ref } from "quadrature-d01";
import * as nag from "quadrature-d01/c";

export function testsItsCodeTwice(key: nag.Nag_QuadWeight): string {
  const [fail, qp] = [nag.nagError(), nag.nagQuadProgress()];
  const f = (x: number, _comm: nag.Nag_User) => x;
  nag.d01sjc(f, 0, 1, 0, 1e-6, 9, ref(), ref(), qp, nag.NAGUSER_DEFAULT, fail);
  if (fail.code !== nag.NE_NOERROR) return "first";
  nag.d01spc(f, 0, 1, 0, 0, key, 0, 1e-6, 9, ref(), ref(), qp, nag.NAGUSER_DEFAULT, fail);
  return fail.code === nag.NE_QUAD_MAX_SUBDIV ? "second" : "none";
}

export function testsIfailTwice(ifail: Ref): boolean {
  d01gyf(2, 11, [0, 0], ifail);
  if (ifail.value !== 0) return false;
  d01gyf(2, 12, [0, 0], ifail);
  return ifail.value === 3;
}

nag.d01bdc((x: number, _comm: nag.Nag_Comm) => x, 0, 1, 0, 1e-6, ref(), ref(), nag.NAGCOMM_NULL);
