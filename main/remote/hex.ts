// A command line and its answer cross the socket as hexadecimal digits, so that a client needs no JSON library.

export const toHex = (text: string): string => Buffer.from(text).toString('hex');

export const fromHex = (digits: string): string => Buffer.from(digits, 'hex').toString();
