// How each system and file system is best watched.
import fs from 'node:fs';
import path from 'node:path';
import { onDisk } from '../files/disk';

/** Linux's numbers for NFS, the three kinds of SMB, 9P, Ceph and FUSE. Others' changes bring no event there. */
const REMOTE_TYPES = [0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0x01021997, 0x00c36400, 0x65735546];

export function isRemote(file: string): boolean {
  if (process.platform !== 'linux') return false;
  try {
    return REMOTE_TYPES.includes(fs.statfsSync(onDisk(file)).type >>> 0);
  } catch {
    return path.dirname(file) !== file && isRemote(path.dirname(file));
  }
}

/**
 * Where to listen for one entry. On Windows nowhere, since a watched folder keeps every folder above it
 * from being renamed. On macOS a watch of a folder hears all under it, so the nearest must do.
 */
export function entryStrategy(platform: NodeJS.Platform): 'polling' | 'nearest' | 'ancestors' {
  if (platform === 'win32') return 'polling';
  return platform === 'linux' ? 'ancestors' : 'nearest';
}

/** Whether the watches in a folder must end before it can be moved or deleted. */
export const watchesHoldFolders = (platform: NodeJS.Platform): boolean => platform === 'win32';
