export const SOURCE_ID = 'soch';

const LONGEST_PATH = 200;
/** Leaves out what a URL or CQL would give a meaning to. */
const SEGMENT = /^(?!\.+$)[^\s\p{C}/\\?#*^"<>]+$/u;

/** `organization/service/id`. */
export function isRecordPath(path: string): boolean {
  const segments = path.split('/');
  return path.length <= LONGEST_PATH && segments.length === 3 && segments.every((one) => SEGMENT.test(one));
}

/** Undefined for anything but the URI of a record in SOCH. */
export function pathOf(uri: string): string | undefined {
  const path = /^https?:\/\/(?:www\.)?kulturarvsdata\.se\/(.+)$/.exec(uri)?.[1];
  return path !== undefined && isRecordPath(path) ? path : undefined;
}

/** Identifiers keep `http://`, wherever the service is reached. */
export function uriOf(path: string): string {
  return `http://kulturarvsdata.se/${path}`;
}
