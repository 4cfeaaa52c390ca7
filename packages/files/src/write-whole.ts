/* Writing a file whole or not at all. */
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

/** Has `fill` write a draft, and then gives it its name. The draft's name starts with a dot, so no glob matches it. */
export async function writeByDraft(path: string, fill: (draft: string) => Promise<void>): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${basename(path)}.${crypto.randomUUID()}`);
  try {
    await fill(draft);
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

export function writeWhole(path: string, content: string | Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
  return writeByDraft(path, async (draft) => {
    const file = await open(draft, 'w');
    try {
      for await (const piece of typeof content === 'string' || content instanceof Uint8Array ? [content] : content)
        await file.appendFile(piece);
      await file.sync();
    } finally {
      await file.close();
    }
  });
}
