// Each kind of region as an image of the unit cube.
import { halfLength } from "../common/machine.js";
import type { RegionLimits } from "../common/point-sampler.js";
import { type Coordinates, Shell } from "../sphere/shell.js";

export type Domain =
  | { readonly shape: "box"; readonly lower: Float64Array; readonly upper: Float64Array }
  | { readonly shape: "limits"; readonly dimensions: number; readonly region: RegionLimits }
  | {
      readonly shape: "ball";
      readonly dimensions: number;
      readonly radius: number;
      readonly coordinates: Coordinates;
    }
  | {
      readonly shape: "simplex";
      readonly vertices: readonly Float64Array[];
      readonly volume: number;
    };

/** Sets a batch of points from one in the cube, and multiplies each weight by the Jacobian. */
export type CubeMap = (
  units: Float64Array,
  count: number,
  points: Float64Array,
  weights: Float64Array,
) => void;

/** The radial variable t stays within these, which is 2e-14 from the centre and from the surface. */
const RADIAL_REACH = 3;

/** A distance from the surface is exact, and may go down to 1e-100. */
const REACH_FROM_SURFACE = 5;

export function dimensionsOf(domain: Domain): number {
  if (domain.shape === "box") return domain.lower.length;
  return domain.shape === "simplex" ? domain.vertices.length - 1 : domain.dimensions;
}

function withinLimits(dimensions: number, region: RegionLimits): CubeMap {
  return (units, count, points, weights) => {
    const [lowers, uppers] = [new Float64Array(count), new Float64Array(count)];
    points.fill(NaN);
    for (let axis = 0; axis < dimensions; axis++) {
      region.limits(points, axis, lowers.fill(NaN), uppers.fill(NaN));
      for (let i = 0; i < count; i++) {
        const half = halfLength(lowers[i], uppers[i]);
        points[axis * count + i] = lowers[i] + 2 * (half * units[axis * count + i]);
        weights[i] *= 2 * half;
      }
    }
  };
}

function inBall(dimensions: number, radius: number, coordinates: Coordinates): CubeMap {
  const span = RADIAL_REACH + (coordinates === "from-surface" ? REACH_FROM_SURFACE : RADIAL_REACH);
  return (units, count, points, weights) => {
    for (let i = 0; i < count; i++) {
      const shell = new Shell(span * units[i] - RADIAL_REACH, dimensions);
      let remaining = radius * shell.radius;
      weights[i] *= span * shell.density * radius ** dimensions;
      for (let axis = 1; axis < dimensions; axis++) {
        const turn = axis + 1 === dimensions ? 2 * Math.PI : Math.PI;
        const angle = turn * units[axis * count + i];
        const sine = Math.sin(angle);
        for (let power = axis + 1; power < dimensions; power++) weights[i] *= sine;
        weights[i] *= turn;
        if (coordinates === "cartesian") {
          points[(dimensions - axis) * count + i] = remaining * Math.cos(angle);
        } else points[axis * count + i] = angle;
        remaining *= sine;
      }
      points[i] =
        coordinates === "cartesian"
          ? remaining
          : radius * (coordinates === "spherical" ? shell.radius : shell.depth);
    }
  };
}

/** Each variable takes its share of the barycentric weight that the earlier ones have left. */
function inSimplex(vertices: readonly Float64Array[], volume: number): CubeMap {
  const n = vertices.length - 1;
  return (units, count, points, weights) => {
    points.fill(0);
    for (let i = 0; i < count; i++) {
      let left = 1;
      weights[i] *= volume;
      vertices.forEach((vertex, k) => {
        const share = k < n ? left * (1 - units[k * count + i]) : left;
        for (let axis = 0; axis < n; axis++) points[axis * count + i] += share * vertex[axis];
        if (k < n) weights[i] *= (k + 1) * left;
        left -= share;
      });
    }
  };
}

export function cubeMapOf(domain: Domain): CubeMap {
  switch (domain.shape) {
    case "box":
      return withinLimits(domain.lower.length, {
        limits(_, axis, lowers, uppers): void {
          lowers.fill(domain.lower[axis]);
          uppers.fill(domain.upper[axis]);
        },
      });
    case "limits":
      return withinLimits(domain.dimensions, domain.region);
    case "ball":
      return inBall(domain.dimensions, domain.radius, domain.coordinates);
    case "simplex":
      return inSimplex(domain.vertices, domain.volume);
  }
}
