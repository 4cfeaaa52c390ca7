export * from './radar-equation.ts';
export * from './swerling.ts';
