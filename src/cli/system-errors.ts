import { getSystemErrorMap } from 'node:util';
import { GeometryError } from '../../kernel/errors.js';

/** The `code` of one of Node's errors, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A refusal by the operating system in plain words. Any other error is returned as it is. */
export function asFileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const errno = (error as NodeJS.ErrnoException | undefined)?.errno;
  if (errno === undefined) return error;
  const cause = codeOf(error) === 'EISDIR' ? 'it is a directory' : getSystemErrorMap().get(errno)?.[1];
  return new GeometryError('bad-file', `cannot ${action} ${path}: ${cause ?? codeOf(error)}`);
}
