import { PLUGINS } from 'generated:lite';
import { install } from '../api/install.js';
import { warn } from '../dom/warn.js';
import { setSupplier } from '../runtime/missing-plugins.js';

setSupplier((element, needs) => {
  const requests = needs.map(({ request }) => request).filter(Boolean);
  if (requests.length)
    warn(
      element,
      `${requests.join(', ')} is not in freighter.lite.min.js. Use freighter.min.js, the full file.`,
    );
});
install(PLUGINS);
