/** Modules that each use the last three, and a program whose call has a name from the first and one from none. */
export function moduleGraph(count) {
  const modules = Array.from({ length: count }, (_, i) => {
    const uses = [i - 3, i - 2, i - 1].filter((k) => k >= 0).map((k) => `use m${k}\n`);
    return `module m${i}\n${uses.join("")}double precision k${i}\nend\n`;
  });
  return `${modules.join("")}use m${count - 1}\ndouble precision r, e\nexternal f\ncall d01bdf(f, k0 / 2, dble(sqrt(x)), 0d0, 1d-3, r, e)\nend\n`;
}
