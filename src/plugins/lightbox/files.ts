// Which of a picture's files to download. Nothing here touches the page.

export interface SizedFile {
  url: string;
  /** In the file's own pixels. */
  width: number;
}

/** The files that the page has for one picture. */
export interface Offer {
  /** Those that it names as the full picture, best first. */
  named: string[];
  /** Those of a `srcset`. */
  sized: SizedFile[];
  /** Those of unknown size, best first. */
  plain: string[];
}

export interface Need {
  /** The width on show, in the screen's own pixels. */
  width: number;
  /** Whether a smaller file that is wide enough comes before a named one, as on a phone. */
  savesData: boolean;
}

/** A URL, which may hold commas, and then its size up to the next comma. */
const SRCSET_ENTRY = /[\s,]*(\S*[^\s,])(?:,+|\s+([^,]*)|$)/g;

/** `baseWidth` is what a size such as `2x` multiplies. */
export function parseSrcset(srcset: string, baseWidth: number): SizedFile[] {
  return [...srcset.matchAll(SRCSET_ENTRY)].map(([, url = '', size = '']) => ({
    url,
    width: (parseFloat(size) || 1) * (size.includes('w') ? 1 : baseWidth),
  }));
}

/** The narrowest that is wide enough, or else the widest. Of equals, the first. */
function fittest(files: SizedFile[], width: number): SizedFile | undefined {
  const enough = Math.min(width, Math.max(...files.map((file) => file.width)));
  return files.filter((file) => file.width >= enough).sort((one, other) => one.width - other.width)[0];
}

/** WordPress never crops its 768 px size, and lists only files of one shape together. */
const UNCROPPED_SIZE = /-768x\d+(?=\.\w+$)/;

/** Whether these are sizes of the full picture. They may just as well be square crops of it. */
function areSizesOf(full: string, sized: SizedFile[]): boolean {
  const original = full.replace(/-scaled(?=\.\w+$)/, '');
  return sized.some(
    ({ url }) => url === full || (UNCROPPED_SIZE.test(url) && url.replace(UNCROPPED_SIZE, '') === original),
  );
}

/** The file to show, and then those to fall back on. */
export function filesToTry({ named, sized, plain }: Offer, { width, savesData }: Need): string[] {
  const fit = fittest(sized, width);
  const [full] = named;
  const isAsGood = savesData && full && fit && fit.width >= width && areSizesOf(full, sized);
  const urls = [isAsGood ? fit.url : undefined, ...named, fit?.url, ...plain];
  return [...new Set(urls.filter((url) => url !== undefined))];
}
