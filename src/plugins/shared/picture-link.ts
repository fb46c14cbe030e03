export const hasPictureExtension = (link: HTMLAnchorElement): boolean =>
  /\.(jpe?g|png|gif|webp|avif|svg)$/i.test(link.pathname);
