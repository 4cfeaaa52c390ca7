import type { InputLocation } from '@anaprop/core';
import type { ErrorRow, LossPicture, Radial } from '@anaprop/radar';
import type { GridExtremes } from '@anaprop/result';
import type { ModelChoices } from '@anaprop/scenario';

interface JobBase {
  readonly radial: Radial;
  readonly choices: ModelChoices;
  /** A hash of the choices. A thread keeps its models for as long as this stays the same. */
  readonly choicesHash: string;
}

export interface ErrorsJob extends JobBase {
  readonly kind: 'errors';
  readonly echoTimesMs: readonly number[];
  /** The air with each station left out in turn, where there are three or more. */
  readonly leftOut?: Radial['refractivity'][];
  /** Asks for the radial's picture too, if the same march can give it. It is no part of what the rows are stored under. */
  readonly frame?: PictureJob['frame'];
}

export interface PictureJob extends JobBase {
  readonly kind: 'picture';
  readonly frame: { readonly reachM: number; readonly columns: number; readonly rows: number };
}

/** A job is plain data, so that it runs alike on a thread and on another machine. */
export type Job = ErrorsJob | PictureJob;

/** A radial's jobs: its rows, and its picture if the report shows one. */
export type RadialJobs = readonly [ErrorsJob] | readonly [ErrorsJob, PictureJob];

export interface ErrorsPiece {
  readonly rows: readonly ErrorRow[];
  readonly grid: GridExtremes;
  readonly warnings: readonly string[];
  readonly picture?: LossPicture;
}

/** What a job gives, and the store keeps. */
export type Piece = ErrorsPiece | LossPicture;

/** How a job ended. An error's class would not survive the journey, so this is plain data too. */
export type Outcome =
  | { readonly piece: Piece }
  | { readonly failure: string }
  | { readonly badInput: { readonly problem: string; readonly remedy: string; readonly location: InputLocation } };

/** Where jobs run. */
export interface Executor {
  /** How many jobs to have out at once, so that nothing idles. */
  readonly capacity: number;
  /** Rejects only if no job can run any more. */
  run(job: Job): Promise<Outcome>;
  /** Abandons the jobs that are out. */
  close(): Promise<void>;
}
