/** As text, which reaches the page far sooner than a list of bytes. */
const shoot = async (page) => (await page.screenshot()).toString('base64');

/** The colours on the screen at these points, each as `red,green,blue`. */
export async function coloursAt(page, points) {
  return page.evaluate(
    async ([text, wanted]) => {
      const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
      const image = await createImageBitmap(new Blob([bytes]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
      pen.drawImage(image, 0, 0);
      return wanted.map(([x, y]) => pen.getImageData(x, y, 1, 1).data.slice(0, 3).join());
    },
    [await shoot(page), points],
  );
}

/** The points on the screen whose colours before and after `change` have a contrast of 3:1 or more. */
export async function pixelsChangedBy(page, change) {
  const before = await shoot(page);
  await change();
  return page.evaluate(
    async (pictures) => {
      const [one, other] = await Promise.all(
        pictures.map(async (text) => {
          const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
          const image = await createImageBitmap(new Blob([bytes]));
          const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
          pen.drawImage(image, 0, 0);
          return pen.getImageData(0, 0, image.width, image.height);
        }),
      );
      const luminance = ({ data }, pixel) =>
        [0.2126, 0.7152, 0.0722].reduce(
          (sum, weight, n) => sum + weight * (data[4 * pixel + n] / 255) ** 2.2,
          0,
        );
      const [colours, otherColours] = [one, other].map(({ data }) => new Uint32Array(data.buffer));
      const changed = [];
      for (let pixel = 0; pixel < one.width * one.height; pixel++) {
        if (colours[pixel] === otherColours[pixel]) continue;
        const ratio = (luminance(one, pixel) + 0.05) / (luminance(other, pixel) + 0.05);
        if (ratio >= 3 || ratio <= 1 / 3) changed.push([pixel % one.width, Math.floor(pixel / one.width)]);
      }
      return changed;
    },
    [before, await shoot(page)],
  );
}
