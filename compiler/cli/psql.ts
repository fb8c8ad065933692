// psql's backslash commands in a script on disk.
import { dirname, resolve } from 'node:path';
import { notSupported } from '../../runtime/errors.js';
import { expandCommands, type PsqlHost } from '../syntax/psql.js';
import { readSqlFile, readTextFile, reportingOn, type SqlFile } from './report.js';
import { printable, tell } from './terminal.js';

const DISK: PsqlHost = {
  read(kind, path, _, beside) {
    return kind === 'data' ? readTextFile(path) : readSqlFile(beside ? resolve(dirname(beside.name), path) : path);
  },
  within: reportingOn,
  passOver(command, at) {
    if (command === 'o' || command === 'out') throw notSupported(`psql's \\${command}`, at);
    tell(`notice: \\${printable(command)} is passed over in a script`);
  },
};

export function asPlainSql(file: SqlFile): SqlFile {
  return expandCommands(file, DISK);
}

/** The same for the script whose results are shown. */
export function asShownSql(file: SqlFile): SqlFile {
  return expandCommands(file, { ...DISK, showsResults: true });
}
