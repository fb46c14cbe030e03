// The pictured designs to start from.
import type { Design } from '../schema.js';
import { type Editing, areSame, settingsOf } from './editing.js';
import { setPreviewed } from './preview.js';

const { BaseControl, Button } = wp.components;

/** Each picture is two paths in a 60 by 36 box: the items, and what is drawn darker. */
const DESIGNS: Record<Design, { name: string; items: string; details: string }> = {
  row: {
    name: wp.i18n.__('Row', 'freighter'),
    items: 'M2 9h22v18H2zM27 9h22v18H27zM52 9h8v18h-8z',
    details: 'm54 14 4 4-4 4z',
  },
  hero: {
    name: wp.i18n.__('Hero', 'freighter'),
    items: 'M2 2h56v32H2z',
    details: 'M9 10h26v4H9zM9 17h17v2H9zM19 28h6v2h-6zM27 28h6v2h-6zM35 28h6v2h-6z',
  },
  cards: {
    name: wp.i18n.__('Cards', 'freighter'),
    items: 'M2 3h17v24H2zM21.5 3h17v24h-17zM41 3h17v24H41z',
    details: 'M5 20h11v2H5zM24.5 20h11v2h-11zM44 20h11v2H44zM24 31h2v2h-2zM29 31h2v2h-2zM34 31h2v2h-2z',
  },
  logos: {
    name: wp.i18n.__('Logos', 'freighter'),
    items: 'M0 14h4v8H0zM56 14h4v8h-4z',
    details: 'M10 18a4.5 4.5 0 1 0 9 0 4.5 4.5 0 1 0-9 0M25 22l5-9 5 9zM45.5 13l5 5-5 5-5-5z',
  },
  gallery: {
    name: wp.i18n.__('Gallery', 'freighter'),
    items: 'M8 2h44v24H8zM21 28h8v6h-8zM31 28h8v6h-8zM41 28h8v6h-8z',
    details: 'M11 28h8v6h-8zM16 22l10-13 7 9 4-4 7 8z',
  },
};

export function Designs({ clientId, settings, change }: Editing): JSX.Element {
  function choose(design: Design): void {
    change(settingsOf(design, settings));
    setPreviewed(clientId, true);
  }

  return (
    <fieldset className="freighter-panel__designs">
      <legend>
        <BaseControl.VisualLabel>{wp.i18n.__('Start from a design', 'freighter')}</BaseControl.VisualLabel>
      </legend>
      <div>
        {(Object.keys(DESIGNS) as Design[]).map((design) => (
          <Button
            key={design}
            aria-current={areSame(settings, settingsOf(design, settings))}
            onClick={() => choose(design)}
          >
            <svg viewBox="0 0 60 36" aria-hidden>
              <path d={DESIGNS[design].items} opacity={0.25} />
              <path d={DESIGNS[design].details} />
            </svg>
            {DESIGNS[design].name}
          </Button>
        ))}
      </div>
    </fieldset>
  );
}
