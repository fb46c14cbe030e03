import { silence } from '../../support/sound.ts';
import { carousel, expect, items, test } from '../../support/test.ts';

const ONE = 'data-num-items-visible="1"';
const first = (content) =>
  carousel(
    `${ONE} data-auto-scroll-interval="1"`,
    items(3, 'div', (n) => (n === 1 ? content : n)),
  );

/** Starts an autoplay that would move at once. */
async function expectHeld(site) {
  await site.run('f.play(); await nextFrames(20)');
  await site.sees('1');
}

for (const [ending, end] of [
  ['paused', 'v.pause()'],
  ['muted', 'v.muted = true'],
  ['removed', 'v.remove()'],
]) {
  test(`autoplay waits for a video with sound, until that is ${ending}`, async ({ site }) => {
    site.serve('/sound.wav', silence(), { headers: { 'content-type': 'audio/wav' } });
    await site.open(
      first(
        '<video id="v" src="/sound.wav"></video><button onclick="v.play().catch(() => {})">Watch</button>',
      ),
    );
    await site.press('Watch');
    await expectHeld(site);
    await site.edit(end);
    await site.sees('3');
  });
}

test('autoplay waits while a frame has the focus', async ({ site, page }) => {
  site.serve('/frame.html', '<p>A player');
  await site.open(first(`<iframe src="${site.otherOrigin}/frame.html" width="800"></iframe>`) + '<input>');
  await page.mouse.click(400, 80);
  await expect.poll(() => site.edit('return document.activeElement.localName')).toBe('iframe');
  await expectHeld(site);
  await page.locator('input').click();
  await site.sees('3');
});

for (const [kind, markup, open, close] of [
  ['a dialog', '<dialog id="d">Hello</dialog>', 'd.showModal()', 'd.close()'],
  ['a popover', '<div id="d" popover>Hello</div>', 'd.showPopover()', 'd.hidePopover()'],
]) {
  test(`autoplay waits while ${kind} is open`, async ({ site }) => {
    await site.open(first(`<button onclick="${open}">Open</button>${markup}`));
    await site.press('Open');
    await site.edit('await nextFrames()');
    await expectHeld(site);
    await site.edit(close);
    await site.sees('3');
  });
}

// Stand-ins on loopback, which obey the message that each player's own script sends for "pause". The real ones were not run.
const standIn = (test) => `<script>addEventListener('message', ({ data }) => {
  const message = JSON.parse(data);
  if (${test}) parent.postMessage(name, '*');
})</script>`;
const YOUTUBE = standIn(`message.event === 'command' && message.func === 'pauseVideo'`);
const VIMEO = standIn(`message.method === 'pause'`);

test('YouTube and Vimeo frames are paused as they leave the view, but no background', async ({ site }) => {
  site.serve('/youtube/embed/1', YOUTUBE);
  site.serve('/player.vimeo.com/video/1', VIMEO);
  const frames = Object.entries({
    background: '/player.vimeo.com/video/1?background=1',
    plain: '/youtube/embed/1',
    vimeo: '/player.vimeo.com/video/1',
    youtube: '/youtube/embed/1?rel=0&enablejsapi=1',
    staying: '/youtube/embed/1?enablejsapi=1',
  }).map(([name, path]) => `<iframe name="${name}" src="${site.otherOrigin}${path}" width="50"></iframe>`);
  const content = (n) => [frames.slice(0, 4).join(''), frames[4]][n - 1] ?? n;
  await site.open(`<script>paused = []; onmessage = ({ data }) => paused.push(data)</script>
    ${carousel('', items(4, 'div', content))}`);
  await site.press('Next');
  await site.sees('2 3 4');
  await expect.poll(() => site.edit('return paused.sort()')).toEqual(['vimeo', 'youtube']);
});
