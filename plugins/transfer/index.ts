import './transfer.css';

export { ExportPerspectives } from './export-perspectives';
export { ExportPreferences } from './export-preferences';
export { ImportPerspectives } from './import-perspectives';
export { ImportPreferences } from './import-preferences';
