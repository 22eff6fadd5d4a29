import { CHROMIUM } from "@duewindow/testing/programs";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { sharedServer } from "../testing/server.js";

const server = sharedServer(() => ({ API_KEYS: "a-key" }));

test("/ leads to /docs, whose files all come from this server", async () => {
  const { text, headers } = await server.request("/");
  expect(headers.get("content-security-policy")).toContain("default-src 'self'");
  const files = text.match(/(?<=(src|href)=")(?!data:)[^"]+/g) ?? [];
  expect(files).toEqual(["docs/swagger-ui.css", "docs/swagger-ui-bundle.js", "docs/start.js"]);
  for (const file of files) expect((await server.request(`/${file}`)).status).toBe(200);
});

test.skipIf(CHROMIUM.isSkipped())(
  "in a browser with no network, /docs takes a key and solves its example",
  async () => {
    const browser = await chromium.launch({ executablePath: CHROMIUM.path() });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    const complaints: string[] = [];
    page.on("pageerror", ({ message }) => complaints.push(message));
    page.on("console", (line) => line.type() === "error" && complaints.push(line.text()));
    await page.route(
      ({ origin }) => origin !== server.url,
      (route) => {
        complaints.push(route.request().url());
        return route.abort();
      },
    );

    await page.goto(`${server.url}/docs`);
    await page.getByRole("button", { name: "Authorize", exact: true }).click();
    await page.locator(".auth-container input").fill("a-key");
    await page.getByRole("button", { name: "Apply credentials" }).click();
    await page.getByRole("button", { name: "Close", exact: true }).last().click();
    await page.getByText("Find the best plan").click();
    await page.getByRole("button", { name: "Try it out" }).click();
    await page.getByRole("button", { name: "Execute" }).click();
    expect(await page.locator(".live-responses-table .highlight-code").innerText()).toContain(
      '"status": "optimal"',
    );
    expect(complaints).toEqual([]);
  },
);
