// The site, built once in a run of the tests, by the first file that asks for it. Tests only read it.
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { beforeAll, inject } from "vitest";
import { newPage } from "./browser.js";

// Each run has a new consumer's folder, so no site of an earlier run is ever found.
const FOLDER = join(inject("consumer"), "typedoc");
/** This file appears when the build has ended. It is empty unless that has failed. */
const ERRORS = join(FOLDER, "errors");
export const SITE = join(FOLDER, "site");

/** Only one of the processes that try can make the folder. */
function claimBuild() {
  try {
    mkdirSync(FOLDER);
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  }
}

async function buildSite() {
  if (claimBuild()) {
    const { status, stdout, stderr } = spawnSync("npx", ["typedoc", "--out", SITE]);
    writeFileSync(`${ERRORS}.new`, status === 0 ? "" : `typedoc failed.\n${stdout}${stderr}`);
    renameSync(`${ERRORS}.new`, ERRORS);
  }
  while (!existsSync(ERRORS)) await setTimeout(100);
  const errors = readFileSync(ERRORS, "utf8");
  if (errors) throw new Error(errors);
}

/** Makes the tests of a `describe` wait for the site. */
export const needSite = () => beforeAll(buildSite, 600_000);

export async function offlinePage() {
  const page = await newPage();
  await page.context().setOffline(true);
  return page;
}

export const visit = (page, path, site = SITE) => page.goto(`${pathToFileURL(site).href}/${path}`);

export const pathOf = (routine) =>
  `functions/${readdirSync(join(SITE, "functions")).find((name) => name.endsWith(`.${routine}.html`))}`;

export const manualPaths = () =>
  readdirSync(join(SITE, "documents")).map((name) => `documents/${name}`);

/** An example as its page gives it, without any edit. An edit hides it, and innerText would then drop its line breaks. */
export const sourceOf = (box) =>
  box
    .locator("pre > code")
    .first()
    .evaluate(({ childNodes }) =>
      Array.from(childNodes, (node) => (node.nodeName === "BR" ? "\n" : node.textContent)).join(""),
    );

/** Runs an example, after an edit if one is given. */
export async function run(box, edit) {
  // typedoc hides the page at first.
  await box.waitFor();
  const source = await sourceOf(box);
  if (edit) {
    const button = box.getByRole("button", { name: "Edit", exact: true });
    if ((await button.count()) > 0) await button.click();
    await box.locator(".cm-content").fill(edit(source));
  }
  await box.getByRole("button", { name: "Run" }).click();
  await box.and(box.page().locator('[aria-busy="false"]')).waitFor();
  return {
    lines: (await box.locator(".output").innerText()).trimEnd().split("\n"),
    captions: await box.locator("figcaption").allInnerTexts(),
  };
}
