import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'

const layer = (name) => ({
  regex: `^(\\.\\./)+${name}/`,
  message: 'Imports point one way: renderer -> shared; main -> solver -> shared.',
})
const electron = {
  regex: '^electron($|/)',
  message: 'Only hosts/electron may import it: under Node it starts a download.',
}
const platform = { regex: '^(node:|better-sqlite3)', message: 'Files, threads and SQLite belong to src/main.' }
const view = { regex: '^(vue|pinia)$', message: 'Vue belongs to src/renderer.' }
const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } })

export default defineConfig(
  globalIgnores(['out', 'dist', '.cache']),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'],
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  { files: ['src/renderer/**', 'test/browser/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { 'vue/no-v-html': 'error' },
  },
  {
    files: ['src/**/*.ts', 'bench/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  forbid(['src/shared/**'], layer('(main|solver|renderer)'), electron, platform, view),
  forbid(['src/solver/**'], layer('(main|renderer)'), electron, platform, view),
  forbid(['src/renderer/**'], layer('(main|solver)'), electron, platform),
  forbid(['src/main/**'], layer('renderer'), electron, view),
  forbid(['src/main/hosts/electron/**'], layer('renderer'), view),
)
