// Coordinate systems in well-known text, as .prj and .aux.xml files hold them: ESRI's form, and OGC's versions 1 and 2.
import { InputError } from 'anaprop/plugin';
import { type Crs, type CrsContext, crsOfDefinition, WGS84 } from './crs.ts';
import { type HeightSystem, METRES_PER_FOOT } from './heights.ts';

/** Datums on a modern ellipsoid that lie far from WGS 84, by their names in well-known text. */
const OFFSET_MODERN_DATUMS = /DATUM\["[^"]*(Israel|GGRS|Greek_Geodetic|Vietnam|VN.2000|KUDAMS|Kuwait_Utility|ST87)/i;
const HORIZONTAL = /\b(PROJCS|GEOGCS|PROJCRS|GEOGCRS|GEODCRS)\s*\[/;
const VERTICAL = /\b(VERTCS|VERT_CS|VERTCRS)\s*\[/;

/** The first element that starts with this keyword, up to its closing bracket. */
function elementOf(text: string, keyword: RegExp): string | undefined {
  const start = text.search(keyword);
  if (start < 0) return undefined;
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(/"[^"]*"|[[\]]/g)) {
    if (token === '[') depth++;
    if (token === ']' && --depth === 0) return text.slice(start, start + index + 1);
  }
  return text.slice(start);
}

export async function crsOfWkt(text: string, context: CrsContext): Promise<Crs> {
  const horizontal = elementOf(text, HORIZONTAL);
  if (!horizontal) {
    const problem = 'The file beside it does not give a coordinate system on the earth in well-known text.';
    throw new InputError(problem, 'Name the system in terrain.crs.', { file: context.file });
  }
  if (/^GEOG(CS|CRS)\["(GCS_WGS_1984|WGS_1984_3D|WGS 84)"/.test(horizontal)) return WGS84;
  const shift = text.includes('TOWGS84[') ? 'known' : OFFSET_MODERN_DATUMS.test(text) ? 'unknown' : undefined;
  return crsOfDefinition(horizontal, shift, context);
}

export function heightsOfWkt(text: string): HeightSystem {
  const vertical = elementOf(text, VERTICAL);
  // Without a vertical element, a third axis is the height above the ellipsoid.
  const thirdAxis = vertical ? undefined : /AXIS\["ellipsoidal height.*|LINUNIT\[.*/is.exec(text)?.[0];
  const unitM = Number(/UNIT\["[^"]*",\s*([\d.e+-]+)/i.exec(vertical ?? thirdAxis ?? '')?.[1]) || undefined;
  if (thirdAxis) return { unitM, isAboveEllipsoid: true };
  // ArcInfo's older .prj files are lines of keywords.
  if (!vertical) return /^\s*Zunits\s+(FEET|FOOT)/im.test(text) ? { unitM: METRES_PER_FOOT } : {};
  return {
    unitM,
    isDepth: /"Direction",\s*-1|AXIS\["[^"]*",\s*down/i.test(vertical),
    // ESRI gives such a system a horizontal datum, and OGC's version 1 gives its datum the type 2002.
    isAboveEllipsoid: /SPHEROID\[|VERT_DATUM\["[^"]*",\s*2002|DATUM\["Ellipsoid/i.test(vertical),
  };
}
