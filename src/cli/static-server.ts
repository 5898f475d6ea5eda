import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { pipeline } from "node:stream/promises";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".csv": "text/csv; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".woff2": "font/woff2",
};

/** The file that an address names, unless it is hidden or lies outside `root`, by dots or by a link. */
async function locate(root: string, url: string): Promise<{ file: string; size: number } | undefined> {
  try {
    const path = decodeURIComponent(url.split("?")[0]);
    if (path.split(/[/\\]/).some((part) => part.startsWith("."))) return undefined;
    const file = await realpath(join(root, path.endsWith("/") ? `${path}index.html` : path));
    const found = await stat(file);
    return found.isFile() && file.startsWith((await realpath(root)) + sep)
      ? { file, size: found.size }
      : undefined;
  } catch {
    return undefined;
  }
}

async function respond(root: string, { method, url = "/" }: IncomingMessage, response: ServerResponse) {
  const plain = { "Content-Type": TYPES[".txt"] };
  if (method !== "GET" && method !== "HEAD") {
    return response.writeHead(405, { ...plain, Allow: "GET, HEAD" }).end("Method not allowed\n");
  }
  const found = await locate(root, url);
  if (!found) return response.writeHead(404, plain).end("Not found\n");
  response.writeHead(200, {
    "Content-Type": TYPES[extname(found.file)] ?? "application/octet-stream",
    "Content-Length": found.size,
    // The names in assets/ change with their content.
    "Cache-Control": url.includes("/assets/") ? "max-age=31536000, immutable" : "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  return method === "HEAD" ? response.end() : pipeline(createReadStream(found.file), response);
}

/** Gives out the files under `root`, and nothing else. */
export function staticServer(root: string): Server {
  return createServer((request, response) => {
    respond(root, request, response).catch(() => response.destroy());
  });
}
