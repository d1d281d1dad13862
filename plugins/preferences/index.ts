import './preferences.css';

export { PreferencesEditor } from './preferences-editor';
export { PreferencesInput } from './preferences-input';
export { ShowPreferences } from './show-preferences';
