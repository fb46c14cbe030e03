import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');

/** Several builds read the same files. */
const compiled = new Map();

function compile(fileName) {
  const { outputText, sourceMapText } = ts.transpileModule(readFileSync(fileName, 'utf8'), {
    compilerOptions: options,
    fileName,
  });
  return { code: outputText.replace(/^\/\/# sourceMappingURL.*/m, ''), map: sourceMapText };
}

/** Strips the types, file by file. Checking them is a step of `npm test`, so a build need not wait for it. */
export const typescript = () => ({
  name: 'typescript',
  resolveId(source, importer) {
    const file = importer && resolve(dirname(importer), source.replace(/\.js$/, '.ts'));
    return file && existsSync(file) ? file : null;
  },
  load(id) {
    // A query makes another module of the same file.
    const fileName = id.replace(/\?\w+$/, '');
    if (!fileName.endsWith('.ts')) return null;
    if (!compiled.has(fileName)) compiled.set(fileName, compile(fileName));
    return compiled.get(fileName);
  },
});
