import type { Site } from '../../yaml/file.ts';
import { DescriptionError } from '../../basics/errors.ts';

/** A mistake in a package becomes one in the YAML file that names it, so that the rest of that file is checked too. */
export function reportingAt<T>(site: Site, read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    const error = thrown as Error;
    if (error instanceof DescriptionError) {
      for (const { file, at, message } of error.diagnostics) site.report(`${file}:${at.line}: ${message}`);
    } else if (['UsageError', 'UnreadableText'].includes(error.name)) site.report(error.message);
    else throw error;
    return undefined;
  }
}
