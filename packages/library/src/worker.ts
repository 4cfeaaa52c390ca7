/* The module that each worker thread runs. */
import { serveJobs } from '@anaprop/runner/thread';
import { builtInPlugins } from '@anaprop/built-ins';

serveJobs(builtInPlugins);
