import { serveLanguage } from '../language-server';
import { CssLanguage } from '../languages/css';
import { WindowPort } from '../window-port';

serveLanguage(new CssLanguage(), new WindowPort());
