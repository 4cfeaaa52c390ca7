/* The job that gives the path loss picture of one radial, for the report. */
import { pictureRadial, type LossPicture, type PictureFrame } from '@anaprop/radar';
import type { Fields } from '../fields.ts';
import type { JobBase, JobKind } from './kind.ts';

export interface PictureJob extends JobBase {
  readonly kind: 'picture';
  readonly frame: Required<Pick<PictureFrame, 'reachM' | 'columns' | 'rows' | 'weather'>>;
}

function faultOfPicture({ radial, frame }: PictureJob, picture: Fields): string | undefined {
  const { columns, rows } = frame;
  const holds = (key: string, length: number) => picture[key] instanceof Float32Array && picture[key].length === length;
  const isSound =
    picture.azimuthDeg === radial.azimuthDeg &&
    picture.elevationDeg === radial.elevationDeg &&
    picture.columns === columns &&
    picture.rows === rows &&
    ['reachM', 'bottomM', 'topM'].every((key) => Number.isFinite(picture[key])) &&
    ['boresightM', 'rayM', 'beamM'].every((key) => holds(key, columns)) &&
    holds('lossDb', columns * rows);
  return isSound ? undefined : 'it is not the picture that was asked for';
}

export const pictureKind: JobKind<PictureJob, LossPicture> = {
  compute: (job, models) => pictureRadial(job.radial, models, job.frame),
  faultOf: faultOfPicture,
  isOptional: true,
};
