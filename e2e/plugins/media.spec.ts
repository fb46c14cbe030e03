import { silence } from '../support/sound.ts';
import { carousel, expect, items, test } from '../support/test.ts';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="15"/>';

function lazyItems(site, count) {
  for (let n = 1; n <= count; n++) site.serve(`/${n}.svg`, PICTURE);
  return items(count, 'div', (n) => `<img src="/${n}.svg" loading="lazy" width="30" height="15" alt="">`);
}
const expectFetched = (site, numbers) =>
  expect.poll(() => site.requests).toEqual(expect.arrayContaining(numbers.map((n) => `/${n}.svg`)));

test("the next page's lazy images load before it is shown, and far ones do not", async ({ site }) => {
  await site.open(carousel('data-scroll-by="3"', lazyItems(site, 30)));
  await expectFetched(site, [1, 2, 3, 4, 5, 6]);
  await site.press('Next');
  await expectFetched(site, [7, 8, 9]);
  expect(site.requests).not.toContain('/20.svg');
  expect(await site.run(`f.destroy(); return c.querySelectorAll('[loading=lazy]').length`)).toBe(30);
});

test('on a belt, so do those behind the seam', async ({ site }) => {
  await site.open(carousel('data-scroll-by="3" data-wrap="loop"', lazyItems(site, 100)));
  await expectFetched(site, [98, 99, 100]);
});

test('far down the page, images stay lazy until the carousel is reached', async ({ site }) => {
  await site.open('<div style="height:20000px"></div>' + carousel('data-scroll-by="3"', lazyItems(site, 9)));
  await site.run('await nextFrames(4)');
  expect(site.requests).not.toContain('/4.svg');
  await site.run('c.scrollIntoView()');
  await expectFetched(site, [4, 5, 6]);
});

test('media with sound is paused when it leaves the view, and other media plays on', async ({
  site,
  page,
}) => {
  site.serve('/sound.wav', silence(), { headers: { 'content-type': 'audio/wav' } });
  const source = 'src="/sound.wav" loop width="100"';
  await site.open(
    carousel(
      'data-scroll-by="2"',
      `<div class="i" data-n="1"><audio ${source}></audio><video ${source} muted></video></div><video ${source}></video>
      <div class="i" data-n="3"><video ${source}></video></div>${items(2)}`,
    ),
  );
  const findMedia = `const media = [...c.querySelectorAll('audio, video')];`;
  // Sound may only start after a click.
  await page.mouse.click(450, 500);
  await site.run(`${findMedia} for (const each of media) each.play().catch(() => {})`);
  const states = () => site.run(`${findMedia} return media.map((each) => each.paused)`);
  expect(await states()).toEqual([false, false, false, false]);
  await site.press('Next');
  await site.sees('3 1 2');
  expect(await states()).toEqual([true, false, true, false]);
});
