// The University of Wyoming's TEXT:LIST, as a saved page or pasted as text. Its TEXT:CSV is an ordinary table.
import type { TextRow } from '@anaprop/files';
import { cellsUnder, CUT_SHORT_NOTE, isCutShort, spansOf } from './aligned.ts';
import { levelsOf, numberReaderFor } from './cells.ts';
import { layoutOf } from './headings.ts';
import { readLabels } from './labels.ts';
import type { Launch, SoundingReader } from './reader.ts';
import { parseTime } from './times.ts';

const HEADER = /^(?: *|.{0,200}>  *)PRES +HGHT +TEMP /im;
const ROW = /^ *\d[\d.,]*(?: +[-−*\d]|\s*$)/;
/** `72357 OUN Norman Observations at 00Z 04 May 1999`, or `Observations for Station 72357 at 00 UTC 04 May 1999`. */
const TITLE = /^(.{0,80}?)Observations (?:for Station (\S+) )?at (\d\d) ?(?:Z|UTC) (\d\d? \w{3} \d{4})/i;

export const wyomingReader: SoundingReader = {
  recognises: ({ headText }) => HEADER.test(headText),

  async *launches(source) {
    const lines = withoutMarkup(await source.text()).split('\n');
    const headers = lines.flatMap((line, index) => (HEADER.test(line) ? [index] : []));
    const starts = headers.map((header, table) => {
      const after = headers[table - 1] ?? 0;
      const title = lines.slice(after, header).findLastIndex((line) => TITLE.test(line));
      return title >= 0 ? after + title : table > 0 ? header : 0;
    });
    for (const [table, header] of headers.entries()) {
      yield launchOf(lines, { start: starts[table]!, header, end: starts[table + 1] ?? lines.length }, source.file);
    }
  },
};

/** Lines keep their numbers, and a row of an HTML table becomes `name: value`. */
function withoutMarkup(page: string): string {
  return page
    .replace(/<\/td>[ \t]*<td[^<>\n]*>/gi, ': ')
    .replace(/<\/?[a-z][^<>\n]*>/gi, '')
    .replace(/&nbsp;|\u00a0/g, ' ');
}

function launchOf(
  lines: string[],
  { start, header, end }: Record<'start' | 'header' | 'end', number>,
  file: string,
): Launch {
  const labels = readLabels(
    lines
      .slice(start, end)
      .filter((line) => !ROW.test(line))
      .join('\n'),
  );
  const [, before = '', station, hour, date] = TITLE.exec(lines[start]!) ?? [];
  const titleIds = /^\s*(\d{5})\b(?: ([A-Z]{3,4})\b)?/.exec(before)?.slice(1) ?? [station];
  return {
    ...labels,
    file,
    ids: [...new Set([...titleIds, ...labels.ids])].filter((id) => id !== undefined),
    timeMs: date ? parseTime(`${date} ${hour!}`) : labels.timeMs,
    levels(note) {
      const headings = spansOf(lines[header]!);
      const units = spansOf(lines[header + 1] ?? '');
      const hasUnits = units.length === headings.length && !ROW.test(lines[header + 1]!);
      const layout = layoutOf(headings.map(({ text }, index) => (hasUnits ? `${text} (${units[index]!.text})` : text)));

      const rows: TextRow[] = [];
      for (let index = header + 1; index < end; index++) {
        if (!ROW.test(lines[index]!)) continue;
        const values = spansOf(lines[index]!);
        const line = index + 1;
        // A level under the ground has only a pressure and a height, which need no spacing to tell apart.
        if (values.length <= 2) rows.push({ line, cells: [] });
        else if (isCutShort(lines, index, lines[index]!.length, headings[4]?.end ?? 0)) note(CUT_SHORT_NOTE);
        else rows.push({ line, cells: cellsUnder(headings, values, { file, line }) });
      }
      return levelsOf(rows, layout, numberReaderFor(rows, file), file, note);
    },
  };
}
