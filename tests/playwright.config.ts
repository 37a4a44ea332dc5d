import { defineConfig } from "@playwright/test";

import { chromiumOptions } from "./support/chromium.js";

export default defineConfig({
  testMatch: "**/*.spec.ts",
  outputDir: "../build/script-tests",
  timeout: 180_000,
  expect: { timeout: 20_000 },
  workers: 2,
  reporter: "list",
  use: { launchOptions: chromiumOptions(), viewport: { width: 1280, height: 760 } },
});
