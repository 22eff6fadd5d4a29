import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { Hono } from "hono";
import type { AppEnv } from "./context.js";

// Every address is relative, so the page also works behind a proxy that adds a prefix.
const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>duewindow API</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="docs/swagger-ui.css">
  </head>
  <body>
    <div id="docs"></div>
    <script src="docs/swagger-ui-bundle.js"></script>
    <script src="docs/start.js"></script>
  </body>
</html>
`;

const START = `SwaggerUIBundle({ url: "openapi.json", dom_id: "#docs", validatorUrl: null, deepLinking: true });\n`;

/** The browser itself holds the page to this server. */
const POLICY =
  "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

function bundled(name: string): () => Promise<Buffer<ArrayBuffer>> {
  let content: Promise<Buffer<ArrayBuffer>> | undefined;
  return () => {
    content ??= readFile(createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`));
    return content;
  };
}

const FILES = [
  { path: "/docs", type: "text/html", read: () => PAGE },
  { path: "/docs/start.js", type: "text/javascript", read: () => START },
  { path: "/docs/swagger-ui-bundle.js", type: "text/javascript", read: bundled("swagger-ui-bundle.js") },
  { path: "/docs/swagger-ui.css", type: "text/css", read: bundled("swagger-ui.css") },
];

/** Serves Swagger UI from the installed package, with nothing from the internet. */
export function mountDocs(app: Hono<AppEnv>): void {
  for (const { path, type, read } of FILES) {
    app.get(path, async (c) => {
      c.set("route", "/docs");
      return c.body(await read(), 200, {
        "content-type": `${type}; charset=utf-8`,
        "content-security-policy": POLICY,
      });
    });
  }
  app.get("/", (c) => c.redirect("docs"));
  app.get("/docs/", (c) => c.redirect("../docs"));
}
