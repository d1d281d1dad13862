import { Disposable as Disposable$1, IBackend, IFileSystem, IWorkspace } from 'mullion';

/** The entries of zip archives, under roots from `Paths.rootIn('zip', file)`. */
export declare class ZipFiles implements IFileSystem {
	private readonly workspace;
	private readonly remote;
	constructor(backend: IBackend, workspace: IWorkspace);
	stat(path: string): ReturnType<IFileSystem["stat"]>;
	list(folder: string): ReturnType<IFileSystem["list"]>;
	readBytes(path: string): Promise<Uint8Array>;
	watch(path: string, listener: () => void): Disposable$1;
	/** The backend reads the disk by itself, and is sent any other archive when it has no current copy. */
	private ask;
	/** An archive in another changes only with the outermost, and its own date may be a fixed one. */
	private versionOf;
}

export {};
