import { failureCases } from '../support/starter.ts';
import { test } from '../support/test.ts';

// These tests hold back or count the requests for the starter’s parts.
test.use({ allowsCaching: false });

for (const [name, run] of Object.entries(failureCases((site, code) => site.edit(code))))
  test(name, ({ site }) => run(site));
