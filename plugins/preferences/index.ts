import './preferences.css';

export { PreferencesEditor } from './preferences-editor';
export { PreferencesInput } from './preferences-input';
export { ShowKeys, ShowPreferences } from './show-preferences';
