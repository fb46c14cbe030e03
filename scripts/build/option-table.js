// The source's option table and plugin catalogue, for the build to read.
import { buildSync } from 'esbuild';

const [bundle] = buildSync({
  stdin: {
    contents:
      "export * from './table.ts'; export * from './names.ts'; export * from './text.ts'; export * from './allowed.ts'; export * from './labels.ts';",
    resolveDir: 'src/options',
  },
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;

export const { ENGLISH, MANIFESTS, OPTIONS, allowedFor, kebabCase, nameOf } = await import(
  `data:text/javascript;base64,${Buffer.from(bundle.text).toString('base64')}`
);

export const folderOf = (pluginName) => `src/plugins/${kebabCase(pluginName)}`;
