import { expect, test } from "vitest";
import { unverifiedFacts } from "../../../../build/compat/tools/probe/facts.js";
import { unverifiedFacts as onPage } from "../../../../build/docs/compose/parts.js";
import { findDeclarations, isRoutine } from "../../../../build/docs/compose/routines.js";

test("the probe answers for exactly the facts that the Fortran pages list as not verified", () => {
  const pages = findDeclarations("compat/fortran", ".ts").filter(isRoutine);
  const listed = pages.flatMap(({ parts, routine }) =>
    onPage(parts, routine).map((text) => `${routine}: ${text}`),
  );
  const probed = unverifiedFacts().flatMap(({ routine, text }) =>
    (routine === "every routine" ? pages : [{ routine }]).map((page) => `${page.routine}: ${text}`),
  );
  expect(probed.sort()).toEqual(listed.sort());
});
