// Made by `npm run boilerplate`. Do not edit.

import { NODES_21 } from "../../../src/adaptive/rules/kronrod.generated.js";
    import { pointOf } from "../../../src/common/point-sampler.js";
    import { badValue, isFinite, isFiniteInSize, isLimit, isPair, UNSET } from "./returns.js";
    import type { ScalarLoops } from "./line.js";
    import type { PlaneLoop } from "./plane.js";
    import type { ComponentLoop, PointLoop } from "./point.js";
    import type { PairLoop, RegionLoop } from "./region.js";

export const SCALAR_LOOPS: readonly ScalarLoops[] = [{
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }, {
      evaluate(points, values): void { const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i]); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [points[i]], bad, i + 1); },
      atNodes({ nodes, first, centre, half }, values): void { if (nodes === NODES_21) {
      const { f, comm } = this; let done = 21; let bad;
      if (comm === undefined) { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i]);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2]);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } } else { for (let i = 0; i <= 18; i += 3) { let value = f(centre + half * NODES_21[i], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i; break; } values[i] = value as number; value = f(centre + half * NODES_21[i + 1], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 1; break; } values[i + 1] = value as number; value = f(centre + half * NODES_21[i + 2], comm);
      if (!isFiniteInSize(value)) { bad = value; done = i + 2; break; } values[i + 2] = value as number; } }
      if (done < 21) throw badValue(this.routine, [centre + half * NODES_21[done]], bad, done + 1);
      return;
    } const { f, comm } = this; const count = values.length | 0; let bad;
    let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(centre + half * nodes[first + i]); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(centre + half * nodes[first + i], comm); if (!isFiniteInSize(value)) { bad = value; break; } values[i] = value as number; } }
    if (i < count) throw badValue(this.routine, [centre + half * nodes[first + i]], bad, i + 1); },
    }];

export const PLANE_LOOPS: readonly PlaneLoop[] = [function (points, y, values) {
      const { f, comm } = this; const count = values.length | 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i], y); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], y, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw badValue(this.routine, [points[i], y], bad, i + 1);
    }, function (points, y, values) {
      const { f, comm } = this; const count = values.length | 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i], y); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], y, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw badValue(this.routine, [points[i], y], bad, i + 1);
    }, function (points, y, values) {
      const { f, comm } = this; const count = values.length | 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i], y); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], y, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw badValue(this.routine, [points[i], y], bad, i + 1);
    }, function (points, y, values) {
      const { f, comm } = this; const count = values.length | 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i], y); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], y, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw badValue(this.routine, [points[i], y], bad, i + 1);
    }, function (points, y, values) {
      const { f, comm } = this; const count = values.length | 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i], y); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], y, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw badValue(this.routine, [points[i], y], bad, i + 1);
    }, function (points, y, values) {
      const { f, comm } = this; const count = values.length | 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i], y); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], y, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw badValue(this.routine, [points[i], y], bad, i + 1);
    }, function (points, y, values) {
      const { f, comm } = this; const count = values.length | 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { const value = f(points[i], y); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { const value = f(points[i], y, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw badValue(this.routine, [points[i], y], bad, i + 1);
    }];

export const POINT_LOOPS: readonly PointLoop[] = [function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }, function (points, count, values, given) {
      const { f, comm, ndim, x } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let bad;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } } else { for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } const value = f(ndim, x, comm); if (!isFinite(value)) { bad = value; break; } values[i] = value as number; } }
      if (i < count) throw this.badValue(pointOf(points, count, i, ndim, frame), i, bad);
    }];

export const COMPONENT_LOOPS: readonly ComponentLoop[] = [function (points, count, values, given) {
      const { f, ndim, x, nfun, output } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let returned;
      let i = 0; for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } output[0] = UNSET; returned = f(ndim, x, nfun, output);
          if (!this.collects(returned, values, i)) break; }
      if (i < count) throw this.badOutput(returned, pointOf(points, count, i, ndim, frame), i, values);
    }, function (points, count, values, given) {
      const { f, ndim, x, nfun, output } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let returned;
      let i = 0; for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } output[0] = UNSET; returned = f(ndim, x, nfun, output);
          if (!this.collects(returned, values, i)) break; }
      if (i < count) throw this.badOutput(returned, pointOf(points, count, i, ndim, frame), i, values);
    }, function (points, count, values, given) {
      const { f, ndim, x, nfun, output } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let returned;
      let i = 0; for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } output[0] = UNSET; returned = f(ndim, x, nfun, output);
          if (!this.collects(returned, values, i)) break; }
      if (i < count) throw this.badOutput(returned, pointOf(points, count, i, ndim, frame), i, values);
    }, function (points, count, values, given) {
      const { f, ndim, x, nfun, output } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let returned;
      let i = 0; for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } output[0] = UNSET; returned = f(ndim, x, nfun, output);
          if (!this.collects(returned, values, i)) break; }
      if (i < count) throw this.badOutput(returned, pointOf(points, count, i, ndim, frame), i, values);
    }, function (points, count, values, given) {
      const { f, ndim, x, nfun, output } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let returned;
      let i = 0; for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } output[0] = UNSET; returned = f(ndim, x, nfun, output);
          if (!this.collects(returned, values, i)) break; }
      if (i < count) throw this.badOutput(returned, pointOf(points, count, i, ndim, frame), i, values);
    }, function (points, count, values, given) {
      const { f, ndim, x, nfun, output } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let returned;
      let i = 0; for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } output[0] = UNSET; returned = f(ndim, x, nfun, output);
          if (!this.collects(returned, values, i)) break; }
      if (i < count) throw this.badOutput(returned, pointOf(points, count, i, ndim, frame), i, values);
    }, function (points, count, values, given) {
      const { f, ndim, x, nfun, output } = this.prepared(); const frame = given ?? this.identity, c0 = ndim > 0 ? frame[0] : 0, h0 = ndim > 0 ? frame[ndim + 0] : 0, c1 = ndim > 1 ? frame[1] : 0, h1 = ndim > 1 ? frame[ndim + 1] : 0, c2 = ndim > 2 ? frame[2] : 0, h2 = ndim > 2 ? frame[ndim + 2] : 0, c3 = ndim > 3 ? frame[3] : 0, h3 = ndim > 3 ? frame[ndim + 3] : 0, c4 = ndim > 4 ? frame[4] : 0, h4 = ndim > 4 ? frame[ndim + 4] : 0, c5 = ndim > 5 ? frame[5] : 0, h5 = ndim > 5 ? frame[ndim + 5] : 0; let returned;
      let i = 0; for (; i < count; i++) { x[0] = c0 + points[i] * h0; if (ndim > 1) { x[1] = c1 + points[1 * count + i] * h1; if (ndim > 2) { x[2] = c2 + points[2 * count + i] * h2; if (ndim > 3) { x[3] = c3 + points[3 * count + i] * h3; if (ndim > 4) { x[4] = c4 + points[4 * count + i] * h4; if (ndim > 5) { x[5] = c5 + points[5 * count + i] * h5; for (let k = 6, at = 6 * count + i; k < ndim; k++, at += count) x[k] = frame[k] + points[at] * frame[ndim + k]; } } } } } output[0] = UNSET; returned = f(ndim, x, nfun, output);
          if (!this.collects(returned, values, i)) break; }
      if (i < count) throw this.badOutput(returned, pointOf(points, count, i, ndim, frame), i, values);
    }];

export const REGION_LOOPS: readonly RegionLoop[] = [function (points, axis, lowers, uppers) {
      const { f, comm, ndim, c, d } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length; let returned;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } } else { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d, comm);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } }
      if (i < count || returned !== undefined) this.inspect(returned, points, count, i, axis);
    }, function (points, axis, lowers, uppers) {
      const { f, comm, ndim, c, d } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length; let returned;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } } else { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d, comm);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } }
      if (i < count || returned !== undefined) this.inspect(returned, points, count, i, axis);
    }, function (points, axis, lowers, uppers) {
      const { f, comm, ndim, c, d } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length; let returned;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } } else { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d, comm);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } }
      if (i < count || returned !== undefined) this.inspect(returned, points, count, i, axis);
    }, function (points, axis, lowers, uppers) {
      const { f, comm, ndim, c, d } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length; let returned;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } } else { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d, comm);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } }
      if (i < count || returned !== undefined) this.inspect(returned, points, count, i, axis);
    }, function (points, axis, lowers, uppers) {
      const { f, comm, ndim, c, d } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length; let returned;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } } else { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d, comm);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } }
      if (i < count || returned !== undefined) this.inspect(returned, points, count, i, axis);
    }, function (points, axis, lowers, uppers) {
      const { f, comm, ndim, c, d } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length; let returned;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } } else { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d, comm);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } }
      if (i < count || returned !== undefined) this.inspect(returned, points, count, i, axis);
    }, function (points, axis, lowers, uppers) {
      const { f, comm, ndim, c, d } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length; let returned;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } } else { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d, comm);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } }
      if (i < count || returned !== undefined) this.inspect(returned, points, count, i, axis);
    }, function (points, axis, lowers, uppers) {
      const { f, comm, ndim, c, d } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length; let returned;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } } else { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d, comm);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } }
      if (i < count || returned !== undefined) this.inspect(returned, points, count, i, axis);
    }, function (points, axis, lowers, uppers) {
      const { f, comm, ndim, c, d } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length; let returned;
      let i = 0; if (comm === undefined) { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } } else { for (; i < count; i++) { c.value = d.value = UNSET;
          returned = f(ndim, rows[i], axis + 1, c, d, comm);
          if (!isLimit(c.value) || !isLimit(d.value)) break;
          lowers[i] = c.value; uppers[i] = d.value; } }
      if (i < count || returned !== undefined) this.inspect(returned, points, count, i, axis);
    }];

export const PAIR_LOOPS: readonly PairLoop[] = [function (points, axis, lowers, uppers) {
      const { f, ndim } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length;
      let i = 0; for (; i < count; i++) { const pair = f(ndim, rows[i], axis + 1) as number[];
          if (!isPair(pair)) this.inspectPair(pair, points, count, i, axis);
          lowers[i] = pair[0]; uppers[i] = pair[1]; }
    }, function (points, axis, lowers, uppers) {
      const { f, ndim } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length;
      let i = 0; for (; i < count; i++) { const pair = f(ndim, rows[i], axis + 1) as number[];
          if (!isPair(pair)) this.inspectPair(pair, points, count, i, axis);
          lowers[i] = pair[0]; uppers[i] = pair[1]; }
    }, function (points, axis, lowers, uppers) {
      const { f, ndim } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length;
      let i = 0; for (; i < count; i++) { const pair = f(ndim, rows[i], axis + 1) as number[];
          if (!isPair(pair)) this.inspectPair(pair, points, count, i, axis);
          lowers[i] = pair[0]; uppers[i] = pair[1]; }
    }, function (points, axis, lowers, uppers) {
      const { f, ndim } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length;
      let i = 0; for (; i < count; i++) { const pair = f(ndim, rows[i], axis + 1) as number[];
          if (!isPair(pair)) this.inspectPair(pair, points, count, i, axis);
          lowers[i] = pair[0]; uppers[i] = pair[1]; }
    }, function (points, axis, lowers, uppers) {
      const { f, ndim } = this; const rows = this.rowsFor(points, lowers.length, axis); const count = lowers.length;
      let i = 0; for (; i < count; i++) { const pair = f(ndim, rows[i], axis + 1) as number[];
          if (!isPair(pair)) this.inspectPair(pair, points, count, i, axis);
          lowers[i] = pair[0]; uppers[i] = pair[1]; }
    }];
