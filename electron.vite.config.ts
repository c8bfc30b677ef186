import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

// A sandboxed preload must be CommonJS, and workers inside an asar are known to work as CommonJS.
// Chunks stay beside the entries, where installation.ts expects to be.
const commonJs = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' } as const

// Packages under `dependencies` load files of their own and stay external; all others are bundled.
export default defineConfig({
  main: {
    build: {
      license: { fileName: 'LICENSES.md' },
      rollupOptions: {
        input: {
          cli: 'src/main/hosts/cli/main.ts',
          worker: 'src/main/planning/worker.ts',
        },
        output: commonJs,
      },
    },
  },
})
