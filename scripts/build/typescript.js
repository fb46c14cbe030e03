import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');

/** Strips the types, file by file. Checking them is a step of `npm test`, so a build need not wait for it. */
export const typescript = () => ({
  name: 'typescript',
  resolveId(source, importer) {
    const file = importer && resolve(dirname(importer), source.replace(/\.js$/, '.ts'));
    return file && existsSync(file) ? file : null;
  },
  transform(source, fileName) {
    if (!fileName.endsWith('.ts')) return null;
    const { outputText, sourceMapText } = ts.transpileModule(source, { compilerOptions: options, fileName });
    return { code: outputText.replace(/^\/\/# sourceMappingURL.*/m, ''), map: sourceMapText };
  },
});
