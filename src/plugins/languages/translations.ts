import type { Labels } from '../../options/labels.js';
import ar from './labels/ar.json' with { type: 'json' };
import cs from './labels/cs.json' with { type: 'json' };
import da from './labels/da.json' with { type: 'json' };
import de from './labels/de.json' with { type: 'json' };
import es from './labels/es.json' with { type: 'json' };
import fa from './labels/fa.json' with { type: 'json' };
import fr from './labels/fr.json' with { type: 'json' };
import he from './labels/he.json' with { type: 'json' };
import id from './labels/id.json' with { type: 'json' };
import it from './labels/it.json' with { type: 'json' };
import ja from './labels/ja.json' with { type: 'json' };
import ko from './labels/ko.json' with { type: 'json' };
import nb from './labels/nb.json' with { type: 'json' };
import nl from './labels/nl.json' with { type: 'json' };
import pl from './labels/pl.json' with { type: 'json' };
import pt from './labels/pt.json' with { type: 'json' };
import ru from './labels/ru.json' with { type: 'json' };
import sv from './labels/sv.json' with { type: 'json' };
import tr from './labels/tr.json' with { type: 'json' };
import uk from './labels/uk.json' with { type: 'json' };
import vi from './labels/vi.json' with { type: 'json' };
import zhHans from './labels/zh-Hans.json' with { type: 'json' };
import zhHant from './labels/zh-Hant.json' with { type: 'json' };

/** By language tag. The build drops each file's keys and keeps their order: see `labelsFor`. */
export const TRANSLATIONS: Record<string, Labels> = {
  ar,
  cs,
  da,
  de,
  es,
  fa,
  fr,
  he,
  id,
  it,
  ja,
  ko,
  nb,
  nl,
  pl,
  pt,
  ru,
  sv,
  tr,
  uk,
  vi,
  'zh-Hans': zhHans,
  'zh-Hant': zhHant,
};
