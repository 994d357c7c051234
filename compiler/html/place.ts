/** Where a value lands, as the runtime function that writes it there and the constants that follow the value. */
export interface Place {
  readonly writer: string;
  readonly args: readonly unknown[];
}

export const place = (writer: string, ...args: unknown[]): Place => ({ writer, args });

export const RAW = place('display');
export const ELEMENT_TEXT = place('inText');
export const PLAIN_TEXT = place('inPlainText');
export const ATTRIBUTE = place('inAttribute');

/** Whether a place escapes each character by itself, so that a text may be written in parts, and digits as they are. */
export const isPiecewise = (where: Place): boolean => where === ELEMENT_TEXT || where === ATTRIBUTE || where === RAW;
