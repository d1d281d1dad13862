declare module 'yauzl/crc32' {
  export default function crc32(bytes: Uint8Array): number;
}
