// How a carousel looks in the canvas: marked, with every item laid out, or as its preview.
import { attributesFor, colorsFor } from './attributes.js';
import { useItemCount, useScreen } from './canvas.js';
import { setPreviewed, usePreviewed, useScript } from './preview.js';
import { readStored } from './stored.js';

export function CanvasBlock({
  Block,
  props,
}: {
  Block: wp.Component<wp.BlockProps>;
  props: wp.BlockProps;
}): JSX.Element {
  const { clientId, attributes, wrapperProps } = props;
  const reading = readStored(attributes.freighter);
  const settings = reading.state === 'readable' ? reading.settings : {};
  // A carousel inside a previewed one runs too, as it will for visitors.
  const ancestors = settings.on ? wp.data.select('core/block-editor').getBlockParents(clientId, true) : [];
  const isAskedFor = usePreviewed(clientId, ...ancestors) !== undefined;
  // While its posts are loading, a Query Loop holds only a spinner and a pager, which would pass for the items.
  const isPreviewed = useItemCount(isAskedFor ? clientId : undefined) > 0 && settings.on === true;
  const screen = useScreen();
  useScript(clientId, isPreviewed);
  wp.element.useEffect(() => {
    if (!settings.on) setPreviewed(clientId, false);
  }, [clientId, settings.on]);
  if (!settings.on) return <Block {...props} />;
  const added = isPreviewed
    ? {
        ...attributesFor(settings, screen),
        'data-freighter-preview': '',
        style: { ...wrapperProps?.style, ...colorsFor(settings) },
      }
    : { 'data-freighter-mark': wp.i18n.__('Carousel', 'freighter') };
  return <Block {...props} wrapperProps={{ ...wrapperProps, ...added }} />;
}
