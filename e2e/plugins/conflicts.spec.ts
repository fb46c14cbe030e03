import { carousel, expect, test } from '../support/test.ts';

const FRACTION = 'data-num-items-visible="3.5"';
const CUSTOM = 'data-effect="custom"';
const PAIRS = {
  'data-effect="scale"': ['data-fade'],
  'data-effect="coverflow"': ['data-marquee'],
  'data-effect="cards"': ['data-rows="2"', 'data-free-scroll', 'data-bleed'],
  'data-fade': ['data-center', 'data-free-scroll', FRACTION, 'data-bleed', CUSTOM],
  'data-marquee': [
    'data-rows="2"',
    'data-center',
    'data-free-scroll',
    'data-scrollbar',
    'data-adaptive-height',
    'data-entrance="rise"',
  ],
  'data-vertical': ['data-rows="2"', 'data-adaptive-height', 'data-bleed'],
  'data-rows="2"': ['data-item-width="auto"', FRACTION, 'data-center', 'data-adaptive-height', CUSTOM],
  'data-resize="stretch-gap"': [FRACTION],
};

for (const [winner, losers] of Object.entries(PAIRS)) {
  test(`beside ${winner}, what has no meaning warns once and changes nothing`, async ({ site }) => {
    const afterTwoMoves = `f.pause(); await f.goTo(0); await f.next(); c.className = 'edited'; await f.next();
      return [c.offsetHeight, shown(c)]`;
    await site.open(carousel(winner));
    const alone = await site.run(afterTwoMoves);
    for (const loser of losers) {
      await site.open(carousel(`${winner} ${loser}`));
      expect(await site.run(afterTwoMoves), loser).toEqual(alone);
      const used = winner.replace('="2"', '');
      expect(site.warnings.splice(0), loser).toEqual([expect.stringContaining(`Using ${used}.`)]);
    }
  });
}
