/** One of Node's own modules, or undefined in a browser. An import would keep the audit out of browsers. */
export function builtin<Name extends keyof Modules>(name: Name): Modules[Name] | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?: (name: string) => unknown } };
  return process?.getBuiltinModule?.(name) as Modules[Name] | undefined;
}

interface Modules {
  child_process: typeof import("node:child_process");
  fs: typeof import("node:fs");
  module: typeof import("node:module");
  path: typeof import("node:path");
  process: NodeJS.Process;
  url: typeof import("node:url");
  vm: typeof import("node:vm");
}
