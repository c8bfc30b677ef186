import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import type { Plugin } from 'vite'
import { CONTENT_POLICY } from './src/shared/content-policy.ts'

// A sandboxed preload must be CommonJS, and workers inside an asar are known to work as CommonJS.
// Chunks stay beside the entries, where installation.ts expects to be.
const commonJs = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' } as const

// Packages under `dependencies` load files of their own and stay external. All others are bundled, with their licences.
const license = { fileName: 'LICENSES.md' }

/** A page loaded from a file gets no headers, so it carries its policy itself. */
const contentPolicy: Plugin = {
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_POLICY } },
  ],
}

export default defineConfig({
  main: {
    build: {
      license,
      rollupOptions: {
        input: {
          electron: 'src/main/hosts/electron/main.ts',
          cli: 'src/main/hosts/cli/main.ts',
          worker: 'src/main/planning/threads/worker.ts',
          background: 'src/main/background/worker.ts',
        },
        output: commonJs,
      },
    },
  },
  preload: {
    build: { rollupOptions: { input: { preload: 'src/main/hosts/electron/preload.ts' }, output: commonJs } },
  },
  renderer: {
    plugins: [vue(), contentPolicy],
    // The policy allows no data: URLs.
    build: { license, minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
  },
})
