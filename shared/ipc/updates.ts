// Finding, fetching and installing a newer version of the product.

/** One block of the release notes, as plain text. */
export interface NoteBlock {
  kind: 'heading' | 'paragraph' | 'item';
  text: string;
}

/** What has changed in one version. */
export interface VersionNotes {
  version: string;
  blocks: NoteBlock[];
}

export interface AvailableUpdate {
  version: string;
  /** Of each version since the running one, the newest first. */
  notes: VersionNotes[];
  /** The bytes to download, or what the user must do if this copy cannot replace itself. */
  way: { size: number } | { advice: string };
}

export interface UpdateCalls {
  /** Undefined if the running version is the newest. The calls below are for the update that this has last found. */
  checkForUpdate(): AvailableUpdate | undefined;
  downloadUpdate(): void;
  cancelUpdateDownload(): void;
  /** When this has succeeded, a restart starts the new version. When it has failed, nothing has changed. */
  installUpdate(): void;
}

export interface UpdateEvents {
  /** The bytes that have come so far. */
  updateDownloading(received: number): void;
}
