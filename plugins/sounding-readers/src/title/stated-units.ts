// A title may give the columns' units in place of their headings: "Heights in feet", or RAOB's "GPM, AGL".
import { hasKnownUnit, meaningOf, type Column } from '../columns/headings.ts';
import { HEIGHTS, isAmong, isQuantity, type Role } from '../columns/names.ts';
import { squash } from '../columns/units.ts';

const STATEMENT =
  /(\p{L}+(?: point)?)(?:(?: units?| reference| datum)? ?[:=,\t] ?|(?: are| is)?(?: given)? in |(?: are| is)? (?=above|agl))([^\d;:=]{1,40})/giu;
const ABOVE_GROUND = /\bagl\b|above (?:the )?(?:ground|station|surface)/i;

/** The columns, with the units that the title gives for those whose headings give none. */
export function withStatedUnits(columns: readonly Column[], titleLines: readonly string[]): Column[] {
  const units = new Map<Role, string>();
  let isAboveGround = false;
  for (const clause of titleLines.flatMap((line) =>
    line.slice(0, 500).split(/[;.] |(?:, | and )(?=\p{L}{4,}(?: point)?s? (?:in|are) )/u),
  )) {
    for (const [, name = '', rest = ''] of clause.matchAll(STATEMENT)) {
      const role = (meaningOf(name) ?? meaningOf(name.replace(/s$/i, '')))?.role;
      if (!role || !isQuantity(role)) continue;
      if (isAmong(HEIGHTS, role) && ABOVE_GROUND.test(rest)) isAboveGround = true;
      const words = rest
        .split(/[\s,]+/)
        .map(squash)
        .map((word) => (word === 'f' && isAmong(HEIGHTS, role) ? 'ft' : word));
      const unit = words.slice(0, 2).find((word) => word !== '' && hasKnownUnit({ role, unit: word }));
      if (unit) units.set(role, unit);
    }
  }
  return columns.map((column) => {
    if (column.namedAs !== undefined) return column;
    const role =
      isAboveGround && column.role === 'heightM' && !/sl\b|sea/i.test(column.heading) ? 'aboveGroundM' : column.role;
    return { ...column, role, unit: column.unit || (units.get(column.role) ?? '') };
  });
}
