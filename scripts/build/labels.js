import { readFileSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';

const FOLDER = 'src/plugins/languages/labels';

/** The module that has every language's file as just its texts. The keys are the same in every file. */
export function translationsModule() {
  const textsIn = (file) => Object.values(JSON.parse(readFileSync(`${FOLDER}/${file}`, 'utf8')));
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.json'));
  const byTag = files.sort().map((file) => [basename(file, '.json'), textsIn(file)]);
  return `export const TRANSLATIONS = ${JSON.stringify(Object.fromEntries(byTag))};`;
}
