import react from "@vitejs/plugin-react";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig, type Plugin, type ViteUserConfig } from "vitest/config";
import { sandboxScript } from "./workers/sandbox-bundle.js";

/** KaTeX lists each font in three formats, and every browser that runs the page reads WOFF2. */
const woff2Only: Plugin = {
  name: "woff2-only",
  enforce: "pre",
  transform: {
    filter: { id: /katex\.min\.css$/ },
    handler: (css) => css.replace(/,url\([^)]+\.(woff|ttf)\) format\("[a-z]+"\)/g, ""),
  },
};

/** Precaches the whole build. A new version waits until src/ui/shell/offline.ts lets it take over. */
const offline = () =>
  VitePWA({
    // Generating it takes seconds, which a quick `npx vite build` is spared.
    disable: process.env.npm_lifecycle_event !== "build:page",
    injectRegister: false,
    manifest: false,
    workbox: {
      globPatterns: ["**/*"],
      maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
      ignoreURLParametersMatching: [/./],
      navigateFallback: null,
      clientsClaim: true,
      inlineWorkboxRuntime: true,
    },
  });

const page = (): ViteUserConfig => ({
  base: "./",
  plugins: [react(), woff2Only, sandboxScript, offline()],
  worker: { format: "es" },
  build: {
    outDir: "dist/page",
    reportCompressedSize: false,
    // The export preview, which is loaded on request, holds a whole font.
    chunkSizeWarningLimit: 1400,
    license: { fileName: "licenses.txt" },
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  test: {
    include: ["{src,workers,e2e}/**/*.test.{ts,tsx}"],
    testTimeout: 120_000,
    maxWorkers: "100%",
    isolate: false,
  },
});

const node: ViteUserConfig = {
  publicDir: false,
  plugins: [sandboxScript],
  // Dependencies come in their browser form, so that the library needs nothing of Node's.
  ssr: { noExternal: true, target: "webworker" },
  resolve: { builtins: [/^node:/] },
  build: {
    outDir: "dist/node",
    target: "node20",
    license: { fileName: "licenses.txt" },
    rolldownOptions: {
      input: {
        tracelab: "src/cli/main.ts",
        gallery: "src/cli/scripts/gallery.ts",
        reproduce: "src/cli/scripts/reproduce.ts",
        index: "src/index.ts",
      },
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? node : page()));
