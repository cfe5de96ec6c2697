import { printSdl } from '../resolvers/schema.js';
import type { Command } from './command.js';

export const command: Command = () => {
  process.stdout.write(printSdl());
  return Promise.resolve(0);
};
