import { arcsAsLatex, treeAsLatex } from '../../analysis/export/latex';
import type { Sentence } from '../../treebank/sentence';
import type { LayoutOptions } from '../drawing/options';
import type { Highlights } from '../drawing/paint';
import { standalonePicture, type Picture } from '../drawing/standalone';

export type PictureOptions = LayoutOptions & { readonly highlights?: Highlights };

/** Sharp enough for print. */
const PNG_SCALE = 3;
/** What every browser's canvas can hold. */
const LARGEST_SIDE = 16_000;
const MOST_PIXELS = 16_000_000;

async function rasterise({ svg, width, height }: Picture): Promise<Blob> {
  const scale = Math.min(
    PNG_SCALE,
    LARGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

export const SENTENCE_FILES = {
  svg: (sentence, options) => new Blob([standalonePicture(sentence, options).svg], { type: 'image/svg+xml' }),
  png: (sentence, options) => rasterise(standalonePicture(sentence, options)),
  arcs: (sentence, { rival }) => new Blob([arcsAsLatex(sentence, rival)], { type: 'application/x-tex' }),
  tree: (sentence, { rival }) => new Blob([treeAsLatex(sentence, rival)], { type: 'application/x-tex' }),
} satisfies Record<string, (sentence: Sentence, options: PictureOptions) => Blob | Promise<Blob>>;
