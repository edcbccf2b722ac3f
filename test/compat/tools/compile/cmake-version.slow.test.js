// The library's CMake package answers a request for a version as a package of CMake's own making does.
import fc from "fast-check";
import { expect, test } from "vitest";
import { project, tool, toolchain } from "../../../support/programs.js";

const version = fc.array(fc.nat(3), { maxLength: 3 }).map((rest) => [1, ...rest].join("."));
const anyVersion = fc.oneof(version, fc.constantFrom("0.9", "2", "1.10", "OWN"));
const request = fc.oneof(
  fc.tuple(anyVersion, fc.constantFrom("", " EXACT")),
  // CMake itself refuses an empty range.
  fc.tuple(fc.constantFrom("0.1", "0.8.9"), fc.constantFrom("...", "...<"), anyVersion),
  fc.tuple(anyVersion, fc.constantFrom("...", "...<"), fc.constant("99")),
);

test.skipIf(!toolchain("cc") || !tool("cmake"))("CMake's versions and ranges are honoured", () => {
  const { command, shell, write } = project();
  const own = command("--version").stdout.trim();
  const requests = [
    ...["", "1.0...<1.2", "1.0...<OWN", "1.0...OWN", "OWN...OWN"],
    ...fc.sample(request, { seed: 1, numRuns: 200 }).map((parts) => parts.join("")),
  ].map((text) => text.replaceAll("OWN", own));
  // CMake's own file compares EXACT as text. Ours compares numbers, so that 1.2 is 1.2.0.
  const withoutZeros = (text) => text.replace(/(\.0)+ EXACT/, " EXACT");
  const forJudge = (text) =>
    withoutZeros(text) === withoutZeros(`${own} EXACT`) ? `${own} EXACT` : text;
  const asking = (name, spelt = String) =>
    requests.map(
      (text) => `unset(${name}_DIR CACHE)
      find_package(${name} ${spelt(text)} QUIET NO_DEFAULT_PATH PATHS d01 judge)
      file(APPEND ${name}.txt "${text}: \${${name}_FOUND}\\n")`,
    );
  write({
    "judge/JudgeConfig.cmake": "",
    "CMakeLists.txt": `cmake_minimum_required(VERSION 3.19)
      project(versions NONE)
      include(CMakePackageConfigHelpers)
      write_basic_package_version_file(\${CMAKE_SOURCE_DIR}/judge/JudgeConfigVersion.cmake
        VERSION ${own} COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
      ${[...asking("Judge", forJudge), ...asking("QuadratureD01")].join("\n")}`,
  });
  command("library", "d01");
  expect(shell("cmake -B b .")).toMatchObject({ status: 0 });
  const [ours, judges] = ["QuadratureD01", "Judge"].map((name) => shell(`cat ${name}.txt`).stdout);
  expect(judges).toMatch(/^: 1\n1.0...<1.2: 0\n/);
  expect(ours).toBe(judges);
});
