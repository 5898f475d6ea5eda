import react from "@vitejs/plugin-react";
import { defineConfig, type ViteUserConfig } from "vitest/config";

const page: ViteUserConfig = {
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  build: { outDir: "dist/page" },
  test: { include: ["{src,workers}/**/*.test.{ts,tsx}"], testTimeout: 120_000 },
};

const node: ViteUserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    outDir: "dist/node",
    target: "node20",
    rolldownOptions: { input: { tracelab: "src/cli/main.ts" } },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? node : page));
