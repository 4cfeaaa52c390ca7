import type { WeatherSection } from '@anaprop/atmosphere';

/** A radial's path loss against range and height, with the curves drawn over it. It is plain data. */
export interface LossPicture {
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
  /** Column c of `columns` is at (c + 1)·reachM/columns. */
  readonly reachM: number;
  readonly columns: number;
  /** Row r of `rows` is the r-th equal band from `bottomM` up to `topM`. */
  readonly bottomM: number;
  readonly topM: number;
  readonly rows: number;
  /** At [c·rows + r], averaged in power over the band. NaN under the ground. */
  readonly lossDb: Float32Array;
  /** Heights at each column. The ray's are NaN once it is blocked, and the beam's where there is none. */
  readonly boresightM: Float32Array;
  readonly rayM: Float32Array;
  readonly beamM: Float32Array;
}

export type PictureFrame = Pick<LossPicture, 'reachM'> &
  Partial<Pick<LossPicture, 'bottomM' | 'topM' | 'columns' | 'rows'>> & {
    /** With this the picture shows the total loss, and without it the loss of the marched field alone. */
    readonly weather?: WeatherSection;
  };
