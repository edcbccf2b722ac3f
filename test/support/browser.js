import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { tool } from "./programs.js";

export const CHROMIUM = tool("chromium", "chromium-browser", "google-chrome");

/** A page in a browser that is closed when the test ends. */
export async function newPage() {
  const browser = await chromium.launch({
    executablePath: CHROMIUM,
    args: ["--disable-gpu", "--disable-quic"],
  });
  onTestFinished(() => browser.close());
  return browser.newPage();
}
