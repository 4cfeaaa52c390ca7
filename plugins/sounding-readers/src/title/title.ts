// What the lines above a table say about its launch. A value that is there and is not understood whole is refused.
import { NumberReader, utcMs } from '@anaprop/files';
import { InputError, parseNumber, parseTime, type Place } from '@anaprop/plugin';
import { isMissingCode } from '../columns/cells.ts';
import { LENGTH, PRESSURE, squash, type Units } from '../columns/units.ts';
import { elevationOf, isHemisphere, parseDegrees, placeOf, type Axis } from '../place.ts';
import { labelsIn, type Key, type Label } from './labels.ts';

const STARTS_NUMBER = /^(?:[nsew] ?)?[-+−–]?[.,]?\d/i;
const SEA_LEVEL = /(?:above|from)(?:mean)?sealevel|a?msl|asl/g;

export class Title {
  constructor(
    private readonly labels: readonly Label[],
    private readonly file: string,
  ) {}

  static of(lines: readonly string[], firstLine: number, file: string): Title {
    return new Title(labelsIn(lines, firstLine), file);
  }

  /** The title of a later table in the same file. What it leaves unsaid still holds, unless it names another station. */
  followedBy(lines: readonly string[], firstLine: number): Title {
    const later = Title.of(lines, firstLine, this.file);
    if (later.labels.length === 0) return this;
    const isSameStation = later.ids().length === 0 || later.ids()[0] === this.ids()[0];
    const kept = this.labels.filter(({ key }) => isSameStation && !later.labels.some((label) => label.key === key));
    return new Title([...later.labels, ...kept], this.file);
  }

  /** A number comes first, since it is most likely the WMO's. A name of several words also answers to its first. */
  ids(): string[] {
    const names = this.all('station').flatMap(({ cells }) => {
      const [whole, first] = [cells[0]!, /^[\p{L}\d][\p{L}\d_-]*/u.exec(cells[0]!)?.[0]];
      return first === undefined ? [] : /^\d+$/.test(first) ? [first] : [whole, first];
    });
    return [...new Set([...names.filter((name) => /^\d+$/.test(name)), ...names])];
  }

  /** `doubt` is a phrase for a warning. */
  time(): { timeMs?: number; doubt?: string } {
    const [year, month, day, hour, minute] = (['year', 'month', 'day', 'hour', 'minute'] as const).map((key) =>
      parseNumber(this.all(key)[0]?.cells[0] ?? ''),
    );
    const date = this.all('date')[0]?.cells[0] ?? '';
    const written = [...this.all('time'), ...this.all('date').filter(({ cells }) => /\d:\d\d|\dz/i.test(cells.join()))];
    const isLocal = (label: Label): boolean => /local|\bl[st]t?\b/i.test(`${label.name} ${label.qualifier}`);
    for (const label of written.toSorted((first, second) => Number(isLocal(first)) - Number(isLocal(second)))) {
      const zone = isLocal(label)
        ? ''
        : (/^[a-z]{3,4}$|(?:utc|gmt)[+-][\d:]+/i.exec(label.qualifier.replace(/[_()[\]]/g, ''))?.[0] ?? '');
      const texts = [label.cells.join(' '), label.cells.slice(0, 2).join(' '), label.cells[0]!];
      const whole = texts.filter((text, at) => at === 0 || !/^[a-z]{1,4}$/i.test(label.cells[at === 1 ? 2 : 1] ?? ''));
      const timeMs = whole
        .flatMap((text) => (/^\d\d?(?::\d\d|\d\d)?(?::\d\d)? ?[a-z]*$/i.test(text) ? `${date} ${text}` : text))
        .map((text) => parseTime(/[a-z]$/i.test(text) && !/[ap]m$/i.test(text) ? text : `${text} ${zone}`))
        .find((ms) => ms !== undefined);
      if (timeMs !== undefined)
        return isLocal(label) ? { timeMs, doubt: 'its time is local, and is used as if it were UTC' } : { timeMs };
    }
    if (year && month && day && hour !== undefined) return { timeMs: utcMs(year, month, day, hour, minute) };
    const unclear = written
      .map(({ cells }) => `${date} ${cells.join(' ')}`.trim())
      .find((text) => /\d[-/.]\w+[-/.]\d/.test(text));
    return unclear === undefined ? {} : { doubt: unclearTime(unclear) };
  }

  place(): Place | undefined {
    const [latitude, longitude] = [this.degrees('latitude'), this.degrees('longitude')];
    const [position] = this.numeric('position');
    if (latitude !== undefined || !position) return placeOf(latitude, longitude);

    const text = position.cells.join(' , ');
    const halves =
      /^([^ns]*?\d[^ns]*[ns])[ ,/]+(.*[ew])$/i.exec(text) ??
      /^([ns][^ew]*?)[ ,/]+([ew].*)$/i.exec(text) ??
      /^([-+−]?\d+\.\d+)°?[ ,/]+([-+−]?\d+\.\d+)°?$/.exec(text);
    const isLongitudeFirst = /lon.*lat/i.test(position.qualifier);
    const [north = '', east = ''] = isLongitudeFirst ? [halves?.[2], halves?.[1]] : [halves?.[1], halves?.[2]];
    // A location may as well be an address, so one that is not a position is passed over.
    return placeOf(parseDegrees(north, 'latitude'), parseDegrees(east, 'longitude'));
  }

  /** @param acceptsAltitude A bare "altitude" may be the balloon's, and so counts only where nothing else gives one. */
  elevationM(acceptsAltitude = false): number | undefined {
    // A dropsonde is released at its aircraft's height.
    if (this.all('ascending').some(({ cells }) => /^(?:false|no)$/i.test(cells[0]!))) return undefined;
    const [label] = [...this.numeric('elevation'), ...(acceptsAltitude ? this.numeric('altitude') : [])];
    return label && elevationOf(this.measure(label, LENGTH, 'a height such as 320 m or 1050 ft'));
  }

  surfacePressureHpa(): number | undefined {
    const [label] = this.numeric('surfacePressure');
    return label && this.measure(label, PRESSURE, 'a pressure such as 1012.5 hPa');
  }

  /** The numbers that stand for a missing value. */
  missingCodes(): number[] {
    return this.all('missing').flatMap(({ cells }) => parseNumber(cells[0]!) ?? []);
  }

  /** RAOB's files keep the heading TD whatever the column holds, and say so here. */
  hasHumidityForDewPoint(): boolean {
    return this.all('moisture').some(({ cells }) => /^rh$/i.test(cells[0]!));
  }

  private all(key: Key): Label[] {
    return this.labels.filter((label) => label.key === key);
  }

  /** Those whose value is a number, and not a word or a row of stars for a missing one. */
  private numeric(key: Key): Label[] {
    return this.all(key).filter(({ cells }) => STARTS_NUMBER.test(cells[0]!));
  }

  private degrees(axis: Axis): number | undefined {
    const [label] = this.numeric(axis);
    if (!label) return undefined;
    const belongs = (cell: string) =>
      /^[\d.]+['"]? ?[nsew]?$|^units=|^(?:deg|rad)|^\p{L}$/iu.test(cell) || isHemisphere(cell, axis);
    const degrees = parseDegrees(
      `${withoutRemark(valueOf(label, belongs))} ${label.qualifier.replace(/^in /, '')}`.trim(),
      axis,
    );
    if (degrees !== undefined && Math.abs(degrees) <= (axis === 'latitude' ? 90 : 360)) return degrees;
    if (degrees !== undefined && isMissingCode(degrees, { role: axis, unit: '' })) return undefined;
    throw this.refusal(
      label,
      axis === 'latitude' ? "a latitude such as -33.95 or 33°57' S" : "a longitude such as -70.6 or 70°36' W",
    );
  }

  private measure(label: Label, units: Units, example: string): number {
    const spellingOf = (text: string) =>
      squash(text)
        .replace(/^units|^in(?!hg)/, '')
        .replace(SEA_LEVEL, '')
        .replace(/^f$/, 'ft');
    const belongs = (cell: string) => /^\p{L}{1,3}$/u.test(cell) || units.has(spellingOf(cell));
    const [, digits = '', after = ''] = /^([-+−–]?[\d.,' ]*\d)(.*)$/.exec(withoutRemark(valueOf(label, belongs))) ?? [];
    const numbers = new NumberReader();
    const value = numbers.read(digits);
    // Three digits after a point may be thousands, as in 1.050 m, and digits in the next cell may be the number's rest.
    const isUnclear = (/^\d\.\d{3}$/.test(digits) && spellingOf(after) !== 'km') || /^\d/.test(label.cells[1] ?? '');
    const spellings = new Set(
      [after, label.qualifier].map((text) => (text.trim() === "'" ? 'ft' : spellingOf(text))).filter(Boolean),
    );
    const named = new Set([...spellings].map((spelling) => units.get(spelling)));
    const [unit] = named.size === 0 ? units.values() : named;
    if (typeof value !== 'number' || isUnclear || !unit || named.size > 1) throw this.refusal(label, example);
    return unit.convert(value);
  }

  private refusal({ name, qualifier, cells, line }: Label, example: string): InputError {
    return new InputError(
      `${JSON.stringify(`${name}${qualifier && ` ${qualifier}`}: ${cells.join(', ')}`.slice(0, 80))} has no one clear meaning.`,
      `Write ${example}, with no thousands mark. A scenario can give the station under atmosphere.stations instead.`,
      { file: this.file, line },
    );
  }
}

export function unclearTime(text: string): string {
  return `its time, ${JSON.stringify(text.slice(0, 40))}, is unclear: write it as 2023-01-12T00:00Z`;
}

/** The first cell, with those after it that are part of the same value: its minutes, hemisphere or unit. */
function valueOf({ cells }: Label, belongs: (cell: string) => boolean): string {
  const end = cells.findIndex((cell, at) => at > 0 && !belongs(cell));
  return cells.slice(0, end < 0 ? undefined : end).join(' ');
}

/** Takes away a closing remark such as "(barometer)", unless it might hold a unit or a hemisphere. */
function withoutRemark(text: string): string {
  return text.replace(/ ?\(([^()]*)\)$/, (whole, remark: string) =>
    /\b\p{L}{1,3}\b|south|west|feet|foot|rad|ground/iu.test(remark) ? whole : '',
  );
}
