import { failureCases } from '../support/starter.ts';
import { test } from './driver.ts';

for (const [name, run] of Object.entries(failureCases((site, code) => site.run(code))))
  test(name, ({ site }) => run(site));
