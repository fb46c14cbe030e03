export const NO_TOUCH = 'Only Chromium can be sent real touch input';

/**
 * One finger on a touch screen. Its events carry their own clock, so that the speed of a swipe does not depend on the
 * speed of the machine.
 */
export async function fingerOn(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 2 });
  let time = Date.now();
  let place;
  const send = (type, points, ms) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      timestamp: (time += ms) / 1000,
    });

  const finger = {
    down: (at, ms = 500) => send('touchStart', [(place = at)], ms),
    async move([deltaX, deltaY], ms = 400) {
      const [x, y] = place;
      for (let step = 1; step <= 5; step++) {
        place = [x + (deltaX * step) / 5, y + (deltaY * step) / 5];
        await send('touchMove', [place], ms / 5);
      }
      // Moves reach the page with its next frame.
      await page.evaluate(() => window.nextFrames());
    },
    /** Lifts after resting this long. */
    up: (ms = 300) => send('touchEnd', [], ms),
    cancel: () => send('touchCancel', [], 1),
    async tap(at) {
      await finger.down(at);
      await finger.up(30);
    },
    async doubleTap(at) {
      await finger.tap(at);
      await finger.down(at, 100);
      await finger.up(30);
    },
    async swipe(from, by) {
      await finger.down(from);
      await finger.move(by);
      await finger.up();
    },
    async flick(from, by) {
      await finger.down(from);
      await finger.move(by, 40);
      await finger.up(1);
    },
    /** Spreads two fingers sideways from a point. */
    async spread([x, y]) {
      const apart = (reach) => [
        [x - reach, y],
        [x + reach, y],
      ];
      await send('touchStart', apart(20), 500);
      for (let reach = 40; reach <= 200; reach += 20) await send('touchMove', apart(reach), 30);
      await finger.up();
    },
  };
  return finger;
}

/** The mouse, with the same methods as a finger. */
export function mouseOn({ mouse }) {
  let place;
  const pointer = {
    async down(at) {
      await mouse.move(...(place = at));
      await mouse.down();
    },
    move: ([deltaX, deltaY]) => mouse.move(...(place = [place[0] + deltaX, place[1] + deltaY]), { steps: 5 }),
    up: () => mouse.up(),
    tap: (at) => mouse.click(...at),
    async swipe(from, by) {
      await pointer.down(from);
      await pointer.move(by);
      await pointer.up();
    },
  };
  return pointer;
}
