import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    setupFiles: ['test/support/seed.js'],
    maxWorkers: '100%',
    // Generous, so that a busy machine fails no test: speed is measured in bench/.
    testTimeout: 240_000,
    hookTimeout: 120_000,
    // Node runs the source itself, as it does in worker threads, without a transform in the solver's inner loops.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
})
