import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { staticServer } from "./static-server.ts";

const folder = mkdtempSync(join(tmpdir(), "tracelab-"));
for (const inner of ["page/assets", "page-old"]) mkdirSync(join(folder, inner), { recursive: true });
for (const file of ["page/index.html", "page/assets/a b.js", "page/.hidden", "outside.txt", "page-old/x.txt"])
  writeFileSync(join(folder, file), file);
symlinkSync(join(folder, "page-old"), join(folder, "page/link"), "junction");

const server = staticServer(join(folder, "page")).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike fetch, it sends the path as it is. */
async function ask(path, method = "GET") {
  const sent = request({ host: "127.0.0.1", port: server.address().port, path, method, agent: false }).end();
  const [response] = await once(sent, "response");
  return { status: response.statusCode, type: response.headers["content-type"], body: await text(response) };
}

test("it gives out the built files with their types", async () => {
  expect(await ask("/?from=mail")).toEqual({
    status: 200,
    type: "text/html; charset=utf-8",
    body: "page/index.html",
  });
  expect(await ask("/assets/a%20b.js")).toMatchObject({
    status: 200,
    type: "text/javascript; charset=utf-8",
  });
  expect(await ask("/", "HEAD")).toMatchObject({ status: 200, body: "" });
});

test.each([
  "/../outside.txt",
  "/%2e%2e/outside.txt",
  "/assets/..%2f..%2foutside.txt",
  "/..%5coutside.txt",
  "/link/x.txt",
  "/.hidden",
  "/assets",
  "/assets/",
  "/%00",
  "/%E0%A4",
])("%s is not found", async (path) => expect((await ask(path)).status).toBe(404));

test("it takes no uploads", async () => expect((await ask("/", "PUT")).status).toBe(405));
