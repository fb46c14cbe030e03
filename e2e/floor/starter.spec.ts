import { failureCases } from '../support/starter.ts';
import { test } from '../support/test.ts';

for (const [name, run] of Object.entries(failureCases((site, code) => site.edit(code))))
  test(name, ({ site }) => run(site));
