import { mkdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, extname } from 'node:path';
import { InputError, messageOf } from '@anaprop/core';
import type { Figure } from './figure.ts';

/** Sharp when printed across a page. */
const PIXELS_PER_UNIT = 1.5;

/** Hangul, kana and Han characters, which DejaVu Sans lacks. */
const EAST_ASIAN = /[\u2e80-\ud7ff]/;

/** Renders on a thread of its own, so several figures can be drawn at once. */
export async function toPng(figure: Figure): Promise<Uint8Array> {
  const { renderAsync } = await import('@resvg/resvg-js');
  const require = createRequire(import.meta.url);
  const fontFiles = ['DejaVuSans', 'DejaVuSans-Bold'].map((name) =>
    require.resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
  );
  const image = await renderAsync(figure.svg, {
    fitTo: { mode: 'zoom', value: PIXELS_PER_UNIT },
    // Searching the system's fonts is slow, and makes the picture depend on the machine.
    font: { fontFiles, loadSystemFonts: EAST_ASIAN.test(figure.svg) },
    logLevel: 'off',
  });
  return image.asPng();
}

/** Refuses a name that `saveFigure` would refuse, for a command to call before its long work. */
export function checkFigurePath(path: string): void {
  if (!['.png', '.svg'].includes(extname(path).toLowerCase())) {
    throw new InputError('A picture is written as PNG or SVG.', 'End the name with .png or .svg.', { file: path });
  }
}

/** Writes a PNG or an SVG, as the path's extension says. */
export async function saveFigure(path: string, figure: Figure): Promise<void> {
  checkFigurePath(path);
  const content = extname(path).toLowerCase() === '.png' ? await toPng(figure) : figure.svg;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content);
  } catch (error) {
    const problem = `The picture cannot be written (${messageOf(error)}).`;
    throw new InputError(problem, 'Name a file in a folder that you can write to.', { file: path });
  }
}
