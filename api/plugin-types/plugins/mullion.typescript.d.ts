import { IBackend } from 'mullion';

export declare class BundledServer {
	private readonly backend;
	constructor(backend: IBackend);
	getLaunch(): Promise<{
		command: string;
		args: string[];
		env: {
			PATH: string;
		};
	}>;
}

export {};
