import { terrainPlugins } from '../src/index.ts';

/** Creates a built-in terrain from files that are already found. */
export async function openTerrain({ type, ...options }, { files, ...context }) {
  const findFiles = async () => files;
  return terrainPlugins.find(({ name }) => name === type).create(options, { findFiles, note() {}, ...context });
}
