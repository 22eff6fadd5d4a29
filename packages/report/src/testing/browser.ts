import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CHROMIUM } from "@duewindow/testing/programs";
import { chromium } from "playwright-core";

export async function startBrowser() {
  const browser = await chromium.launch({ executablePath: CHROMIUM.path() });
  const folder = mkdtempSync(join(tmpdir(), "duewindow-report-"));
  let count = 0;
  const viewport = { width: 1000, height: 800 };
  // Starting a page takes longer than most tests do, so those that need no options of their own share one.
  const shared = await browser.newPage({ viewport });
  return {
    /** Opens a report from a file, as its reader would, and records every complaint and further request. */
    async open(source, options) {
      const file = join(folder, `${count++}.${source.startsWith("<?xml") ? "svg" : "html"}`);
      writeFileSync(file, source);
      const address = pathToFileURL(file).href;
      const page = options ? await browser.newPage({ viewport, ...options }) : shared;
      const [complaints, requests] = [[], []];
      page.on("console", (message) => complaints.push(message.text()));
      page.on("pageerror", (error) => complaints.push(error.message));
      page.on("request", (request) => request.url() !== address && requests.push(request.url()));
      await page.goto(address);
      return { page, complaints, requests };
    },
    /** Closes the tests' own pages, and puts the shared one back as it was. */
    async tidy() {
      const own = browser.contexts().filter((context) => context !== shared.context());
      await Promise.all(own.map((context) => context.close()));
      for (const event of ["console", "pageerror", "request"]) shared.removeAllListeners(event);
      await shared.mouse.move(0, 0);
      await shared.setViewportSize(viewport);
      await shared.emulateMedia({ media: null });
    },
    async stop() {
      await browser.close();
      rmSync(folder, { recursive: true });
    },
  };
}
