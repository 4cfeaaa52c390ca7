import { describe, expect, it } from 'vitest';
import { findDucts } from '../src/index.ts';

describe('findDucts', () => {
  it.each([
    [[350, 340, 352, 364], { kind: 'surface', bottomM: 0, trappingBottomM: 0, topM: 100, strengthMUnits: 10 }],
    [[330, 342, 320, 332], { kind: 'surface-based', bottomM: 0, trappingBottomM: 100, topM: 200, strengthMUnits: 22 }],
    [[330, 342, 354, 333], { kind: 'elevated', bottomM: 25, trappingBottomM: 200, topM: 300, strengthMUnits: 21 }],
  ])('reads %j', (mUnits, duct) => expect(findDucts([0, 100, 200, 300], mUnits)).toEqual([duct]));

  it('takes a fall of under 1 M-unit as noise', () => expect(findDucts([0, 10, 20], [330, 329.5, 331])).toEqual([]));
});
