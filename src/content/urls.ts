/** The scheme as a browser would read it, whatever spaces, tabs or letter case disguise it. Relative URLs are `https:`. */
export function schemeOf(url: string): string | undefined {
  try {
    return new URL(url, 'https://relative.invalid').protocol;
  } catch {
    return undefined;
  }
}

export const isPlainUrl = (url: string): boolean => /^(https?|mailto|tel):/.test(schemeOf(url) ?? '');
