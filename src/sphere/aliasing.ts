// Nested rules all take a harmonic whose frequency is a multiple of their size for a constant, and
// agree on a wrong answer. So a mesh that seems to have converged is tried in other directions.
import { ROUNDING_NOISE } from "../common/machine.js";
import { AngleRule } from "./angle-rule.js";
import { DirectionGrid } from "./direction-grid.js";
import type { Mesh } from "./mesh.js";
import type { Shell } from "./shell.js";

/** More intervals than the mesh has, on alternate shells. A harmonic rarely fools all three. */
const EXTRA_INTERVALS = [1, 3];

/** Shells with less than this share of the allowed error in them are not worth checking. */
const NEGLIGIBLE_SHARE = 1e-3;

/** Multiples of these are spread evenly over a turn, and never fall on a node of any grid. */
const IRRATIONAL_STEPS = [0.6180339887498949, 0.41421356237309503, 0.7320508075688772];

export interface Aliasing {
  readonly error: number;
  /** The angles that are to blame. */
  readonly axes: () => number[];
}

const NONE: Aliasing = { error: 0, axes: () => [] };

function shifted(mesh: Mesh, extra: (axis: number) => number): DirectionGrid {
  return new DirectionGrid(
    mesh.grid.rules.map(
      ({ power, intervals }, axis) => new AngleRule(power, intervals + extra(axis)),
    ),
  );
}

/**
 * Whether the integrand depends on the radius alone. Where the mesh has seen nothing else, single
 * points in new directions, on every other shell, are as good a test as whole shells.
 */
function isIsotropic(mesh: Mesh): boolean {
  const { shells, sampler, grid } = mesh;
  const isAlike = (shell: Shell, value: number): boolean =>
    Math.abs(value - shell.values[0]) <= ROUNDING_NOISE * Math.abs(value);
  if (!shells.every((shell) => shell.values.every((value) => isAlike(shell, value)))) return false;
  const probes = Math.max(shells.length >> 1, shifted(mesh, () => 1).size);
  for (let probe = 0; probe < probes; probe++) {
    const shell = shells[Math.floor(((probe + 0.5) * shells.length) / probes)];
    const angles = grid.rules.map(
      ({ power }, axis) =>
        (power === 0 ? 2 : 1) * Math.PI * (((probe + 1) * IRRATIONAL_STEPS[axis]) % 1),
    );
    if (!isAlike(shell, sampler.valueAt(shell, angles))) return false;
  }
  return true;
}

/**
 * Redoes shells all along the radius on other grids, and returns the change in the integral.
 * Undefined if the budget does not allow it.
 */
export function findAliasing(mesh: Mesh, allowed: number, budget: number): Aliasing | undefined {
  const grids = EXTRA_INTERVALS.map((extra) => shifted(mesh, () => extra));
  const affordable = Math.floor(budget / grids[1].size) - 1;
  if (affordable < grids.length) return undefined;
  if (isIsotropic(mesh)) return NONE;
  const weighty = mesh.shells.filter(
    (shell) => mesh.step * shell.density * shell.magnitude > NEGLIGIBLE_SHARE * allowed,
  );
  const stride = Math.max(2, Math.ceil(weighty.length / affordable));
  const changeOn = (shell: Shell, grid: DirectionGrid): number =>
    stride *
    mesh.step *
    shell.density *
    (mesh.sampler.fill(mesh.shellAt(shell.t), grid).sum - shell.sum);
  const checked = weighty.filter((_, i) => i % stride === 0);
  const changes = checked.map((shell, i) => changeOn(shell, grids[i % grids.length]));
  const totals = grids.map((_, k) =>
    changes.reduce((sum, change, i) => (i % grids.length === k ? sum + change : sum), 0),
  );
  const axes = (): number[] => {
    const all = mesh.grid.rules.map((_, axis) => axis);
    if (all.length === 1) return all;
    const worst = changes.reduce(
      (best, change, i) => (Math.abs(change) > Math.abs(changes[best]) ? i : best),
      0,
    );
    const extra = EXTRA_INTERVALS[worst % grids.length];
    const own = all.map((axis) =>
      Math.abs(
        changeOn(
          checked[worst],
          shifted(mesh, (other) => (other === axis ? extra : 0)),
        ),
      ),
    );
    return all.filter((axis) => own[axis] >= 0.5 * Math.max(...own));
  };
  return { error: totals.reduce((sum, total) => sum + Math.abs(total), 0), axes };
}
