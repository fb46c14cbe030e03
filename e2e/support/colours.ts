/** The colours on the screen at these points, each as `red,green,blue`. */
export async function coloursAt(page, points) {
  const picture = [...(await page.screenshot())];
  return page.evaluate(
    async ([bytes, wanted]) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
      pen.drawImage(image, 0, 0);
      return wanted.map(([x, y]) => pen.getImageData(x, y, 1, 1).data.slice(0, 3).join());
    },
    [picture, points],
  );
}

/** The points on the screen whose colours before and after `change` have a contrast of 3:1 or more. */
export async function pixelsChangedBy(page, change) {
  const shoot = async () => (await page.screenshot()).toString('base64');
  const before = await shoot();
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
      const changed = [];
      for (let pixel = 0; pixel < one.width * one.height; pixel++) {
        const ratio = (luminance(one, pixel) + 0.05) / (luminance(other, pixel) + 0.05);
        if (ratio >= 3 || ratio <= 1 / 3) changed.push([pixel % one.width, Math.floor(pixel / one.width)]);
      }
      return changed;
    },
    [before, await shoot()],
  );
}
