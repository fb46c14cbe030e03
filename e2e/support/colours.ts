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
