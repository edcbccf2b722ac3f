// Made by `npm run generate -- sites`. Do not edit.

import { badValue, isFinite, isLimit, isPair, UNSET } from "./returns.js";
import type { ScalarLoop } from "./line.js";
import type { PlaneLoop } from "./plane.js";
import type { ComponentLoop, PointLoop } from "./point.js";
import type { PairLoop, RegionLoop } from "./region.js";

export const SCALAR_LOOPS: readonly ScalarLoop[] = [
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
  function (points, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i]) : f(points[i], comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i]], value);
      values[i] = value as number;
    }
  },
];

export const PLANE_LOOPS: readonly PlaneLoop[] = [
  function (points, y, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i], y) : f(points[i], y, comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i], y], value, i + 1);
      values[i] = value as number;
    }
  },
  function (points, y, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i], y) : f(points[i], y, comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i], y], value, i + 1);
      values[i] = value as number;
    }
  },
  function (points, y, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i], y) : f(points[i], y, comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i], y], value, i + 1);
      values[i] = value as number;
    }
  },
  function (points, y, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i], y) : f(points[i], y, comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i], y], value, i + 1);
      values[i] = value as number;
    }
  },
  function (points, y, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i], y) : f(points[i], y, comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i], y], value, i + 1);
      values[i] = value as number;
    }
  },
  function (points, y, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i], y) : f(points[i], y, comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i], y], value, i + 1);
      values[i] = value as number;
    }
  },
  function (points, y, values) {
    const { f, comm } = this;
    for (let i = 0; i < points.length; i++) {
      const value = comm === undefined ? f(points[i], y) : f(points[i], y, comm);
      if (!isFinite(value)) throw badValue(this.routine, [points[i], y], value, i + 1);
      values[i] = value as number;
    }
  },
];

export const POINT_LOOPS: readonly PointLoop[] = [
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
  function (points, count, values) {
    const { f, comm, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      const value = comm === undefined ? f(ndim, x) : f(ndim, x, comm);
      if (!isFinite(value)) throw this.badValue(points, count, i, value);
      values[i] = value as number;
    }
  },
];

export const COMPONENT_LOOPS: readonly ComponentLoop[] = [
  function (points, count, values) {
    const { f, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      this.collect(f(ndim, x, this.nfun, this.blankOutput()), points, count, i, values);
    }
  },
  function (points, count, values) {
    const { f, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      this.collect(f(ndim, x, this.nfun, this.blankOutput()), points, count, i, values);
    }
  },
  function (points, count, values) {
    const { f, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      this.collect(f(ndim, x, this.nfun, this.blankOutput()), points, count, i, values);
    }
  },
  function (points, count, values) {
    const { f, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      this.collect(f(ndim, x, this.nfun, this.blankOutput()), points, count, i, values);
    }
  },
  function (points, count, values) {
    const { f, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      this.collect(f(ndim, x, this.nfun, this.blankOutput()), points, count, i, values);
    }
  },
  function (points, count, values) {
    const { f, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      this.collect(f(ndim, x, this.nfun, this.blankOutput()), points, count, i, values);
    }
  },
  function (points, count, values) {
    const { f, ndim, x } = this.prepared();
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < ndim; k++) x[k] = points[k * count + i];
      this.collect(f(ndim, x, this.nfun, this.blankOutput()), points, count, i, values);
    }
  },
];

export const REGION_LOOPS: readonly RegionLoop[] = [
  function (points, axis, lowers, uppers) {
    const { f, comm, ndim, x, c, d } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      c.value = d.value = UNSET;
      const returned =
        comm === undefined ? f(ndim, x, axis + 1, c, d) : f(ndim, x, axis + 1, c, d, comm);
      if (returned !== undefined || !isLimit(c.value) || !isLimit(d.value))
        this.inspect(returned, points, count, i, axis);
      lowers[i] = c.value;
      uppers[i] = d.value;
    }
  },
  function (points, axis, lowers, uppers) {
    const { f, comm, ndim, x, c, d } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      c.value = d.value = UNSET;
      const returned =
        comm === undefined ? f(ndim, x, axis + 1, c, d) : f(ndim, x, axis + 1, c, d, comm);
      if (returned !== undefined || !isLimit(c.value) || !isLimit(d.value))
        this.inspect(returned, points, count, i, axis);
      lowers[i] = c.value;
      uppers[i] = d.value;
    }
  },
  function (points, axis, lowers, uppers) {
    const { f, comm, ndim, x, c, d } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      c.value = d.value = UNSET;
      const returned =
        comm === undefined ? f(ndim, x, axis + 1, c, d) : f(ndim, x, axis + 1, c, d, comm);
      if (returned !== undefined || !isLimit(c.value) || !isLimit(d.value))
        this.inspect(returned, points, count, i, axis);
      lowers[i] = c.value;
      uppers[i] = d.value;
    }
  },
  function (points, axis, lowers, uppers) {
    const { f, comm, ndim, x, c, d } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      c.value = d.value = UNSET;
      const returned =
        comm === undefined ? f(ndim, x, axis + 1, c, d) : f(ndim, x, axis + 1, c, d, comm);
      if (returned !== undefined || !isLimit(c.value) || !isLimit(d.value))
        this.inspect(returned, points, count, i, axis);
      lowers[i] = c.value;
      uppers[i] = d.value;
    }
  },
  function (points, axis, lowers, uppers) {
    const { f, comm, ndim, x, c, d } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      c.value = d.value = UNSET;
      const returned =
        comm === undefined ? f(ndim, x, axis + 1, c, d) : f(ndim, x, axis + 1, c, d, comm);
      if (returned !== undefined || !isLimit(c.value) || !isLimit(d.value))
        this.inspect(returned, points, count, i, axis);
      lowers[i] = c.value;
      uppers[i] = d.value;
    }
  },
  function (points, axis, lowers, uppers) {
    const { f, comm, ndim, x, c, d } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      c.value = d.value = UNSET;
      const returned =
        comm === undefined ? f(ndim, x, axis + 1, c, d) : f(ndim, x, axis + 1, c, d, comm);
      if (returned !== undefined || !isLimit(c.value) || !isLimit(d.value))
        this.inspect(returned, points, count, i, axis);
      lowers[i] = c.value;
      uppers[i] = d.value;
    }
  },
  function (points, axis, lowers, uppers) {
    const { f, comm, ndim, x, c, d } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      c.value = d.value = UNSET;
      const returned =
        comm === undefined ? f(ndim, x, axis + 1, c, d) : f(ndim, x, axis + 1, c, d, comm);
      if (returned !== undefined || !isLimit(c.value) || !isLimit(d.value))
        this.inspect(returned, points, count, i, axis);
      lowers[i] = c.value;
      uppers[i] = d.value;
    }
  },
  function (points, axis, lowers, uppers) {
    const { f, comm, ndim, x, c, d } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      c.value = d.value = UNSET;
      const returned =
        comm === undefined ? f(ndim, x, axis + 1, c, d) : f(ndim, x, axis + 1, c, d, comm);
      if (returned !== undefined || !isLimit(c.value) || !isLimit(d.value))
        this.inspect(returned, points, count, i, axis);
      lowers[i] = c.value;
      uppers[i] = d.value;
    }
  },
  function (points, axis, lowers, uppers) {
    const { f, comm, ndim, x, c, d } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      c.value = d.value = UNSET;
      const returned =
        comm === undefined ? f(ndim, x, axis + 1, c, d) : f(ndim, x, axis + 1, c, d, comm);
      if (returned !== undefined || !isLimit(c.value) || !isLimit(d.value))
        this.inspect(returned, points, count, i, axis);
      lowers[i] = c.value;
      uppers[i] = d.value;
    }
  },
];

export const PAIR_LOOPS: readonly PairLoop[] = [
  function (points, axis, lowers, uppers) {
    const { f, ndim, x } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      const pair = f(ndim, x, axis + 1) as number[];
      if (!isPair(pair)) this.inspectPair(pair, points, count, i, axis);
      lowers[i] = pair[0];
      uppers[i] = pair[1];
    }
  },
  function (points, axis, lowers, uppers) {
    const { f, ndim, x } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      const pair = f(ndim, x, axis + 1) as number[];
      if (!isPair(pair)) this.inspectPair(pair, points, count, i, axis);
      lowers[i] = pair[0];
      uppers[i] = pair[1];
    }
  },
  function (points, axis, lowers, uppers) {
    const { f, ndim, x } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      const pair = f(ndim, x, axis + 1) as number[];
      if (!isPair(pair)) this.inspectPair(pair, points, count, i, axis);
      lowers[i] = pair[0];
      uppers[i] = pair[1];
    }
  },
  function (points, axis, lowers, uppers) {
    const { f, ndim, x } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      const pair = f(ndim, x, axis + 1) as number[];
      if (!isPair(pair)) this.inspectPair(pair, points, count, i, axis);
      lowers[i] = pair[0];
      uppers[i] = pair[1];
    }
  },
  function (points, axis, lowers, uppers) {
    const { f, ndim, x } = this.blanked();
    for (let i = 0, count = lowers.length; i < count; i++) {
      for (let k = 0; k < axis; k++) x[k] = points[k * count + i];
      const pair = f(ndim, x, axis + 1) as number[];
      if (!isPair(pair)) this.inspectPair(pair, points, count, i, axis);
      lowers[i] = pair[0];
      uppers[i] = pair[1];
    }
  },
];
