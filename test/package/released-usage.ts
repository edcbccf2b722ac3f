// Programs that compiled against a release, and so must compile for ever. They are never run.
import { d01gyf, d01zlf, type Ref, ref } from "quadrature-d01";
import * as nag from "quadrature-d01/c";
import { threaded, type ThreadPool, type Vecfun, type Vecreg } from "quadrature-d01/threads";

const [qp, fail] = [nag.nagQuadProgress(), nag.nagError()];
const out = [ref(), ref()] as const;
type Data = nag.Nag_User<number>;

export function untypedScalars(text: string) {
  const ifail = ref(JSON.parse(text).ifail);
  d01gyf(2, 11, [0, 0], ifail);
  ifail.value = -1;
  d01zlf("Identify", ref(), ref(), ref(""), ref(JSON.parse(text)), [], [], ifail);

  const state = ref(JSON.parse(text).state);
  nag.d01gbc(1, () => 1, 0, 0, [0], [1], ref(), 9, 0, ...out, state, fail);
  nag.d01gbc(1, () => 1, 0, 0, [0], [1], ref(), 9, 0, ...out, ref(null), fail);
  return ifail.value.toFixed(0);
}

export function typedScalars(maybe?: number) {
  const made: ReturnType<typeof ref>[] = [ref(), ref(1), ref(maybe), ...[1, 2].map(ref)];
  // @ts-expect-error: a string is no ifail
  d01gyf(2, 11, [0, 0], ref(""));
  // @ts-expect-error: no scalar is a boolean
  ref(true);
  return made satisfies Ref[];
}

export function nullableComm(comm: Data | null) {
  nag.d01sjc((x, own) => ((own = null), own ?? x), 0, 1, 0, 0, 9, ...out, qp, comm, fail);
  nag.d01uac(0, 0, 1, 4, (x, nx, fv, iflag, own) => void ((own = null), own), ref(), comm, fail);
  nag.d01sjc((x, own) => own?.p ?? x, 0, 1, 0, 0, 9, ...out, qp, comm, fail);
  nag.d01sjc((x, own) => own.p * x, 0, 1, 0, 0, 9, ...out, qp, comm, fail);
  nag.d01sjc((x, own: Data) => own.p * x, 0, 1, 0, 0, 9, ...out, qp, comm, fail);
  nag.d01sjc((x, own: Data) => own.p * x, 0, 1, 0, 0, 9, ...out, qp, null, fail);
  nag.d01sjc<Data>((x, own) => own.p * x, 0, 1, 0, 0, 9, ...out, qp, null, fail);
}

export function commKeepsItsType(comm: Data) {
  // @ts-expect-error: there is no such field
  nag.d01sjc((x, own) => own.other, 0, 1, 0, 0, 9, ...out, qp, comm, fail);
  // @ts-expect-error: the callback needs other data
  nag.d01sjc((x, own: string) => own.length, 0, 1, 0, 0, 9, ...out, qp, comm, fail);
  nag.d01sjc((x, own: { p: "a" }) => own.p.length, 0, 1, 0, 0, 9, ...out, qp, { p: "a" }, fail);
}

export function genericWrappers<Comm>(f: nag.ScalarCallback<Comm>, comm: Comm, maybe: Comm | null) {
  nag.d01sjc(f, 0, 1, 0, 0, 9, ...out, qp, comm, fail);
  nag.d01sjc(f, 0, 1, 0, 0, 9, ...out, qp, maybe, fail);
  nag.d01sjc(f, 0, 1, 0, 0, 9, ...out, qp, null, fail);
  nag.d01sjc<Comm>(f, 0, 1, 0, 0, 9, ...out, qp, maybe, fail);
  nag.d01sjc((x, own) => f(x, own), 0, 1, 0, 0, 9, ...out, qp, comm, fail);
}

export async function poolOrPlain(
  vecfun: Vecfun,
  vecreg: Vecreg,
  module?: URL,
): Promise<ThreadPool> {
  return module ? threaded(module) : { vecfun, vecreg, close: () => Promise.resolve() };
}
