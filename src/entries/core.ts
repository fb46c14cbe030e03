import { PLUGINS } from 'generated:core';
import { installPlugins } from '../api/use.js';
import { warn } from '../dom/warn.js';
import { setSupplier } from '../runtime/missing-plugins.js';

setSupplier((element, needs) => {
  for (const { name, request } of needs)
    if (request)
      warn(
        element,
        `${request} needs the plugin ${name}. Import it from "freighter-auto/plugins", and pass it to Freighter.use.`,
      );
});
installPlugins(PLUGINS);

export * from '../api/exports.js';
export { Freighter as default } from '../api/exports.js';
