import { readFileSync } from 'node:fs';

const FILE = 'node_modules/axe-core/axe.min.js';

/** As a module from the server, axe is compiled once for many tests. A frame that cannot import it is sent its text. */
async function loadAxe(frame) {
  const imported = await frame.evaluate(`import('/${FILE}').then(() => true, () => false)`);
  if (!imported) await frame.evaluate(readFileSync(FILE, 'utf8'));
  await frame.evaluate(() => window.axe.configure({ allowedOrigins: ['<unsafe_all_origins>'] }));
}

/** Each rule that is broken in these elements or in their frames, with the first element that breaks it. */
export async function violationsIn(page, selector) {
  await Promise.all(page.frames().map(loadAxe));
  return page.evaluate(async (include) => {
    const { violations } = await window.axe.run({ include: [include] }, { resultTypes: ['violations'] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  }, selector);
}
