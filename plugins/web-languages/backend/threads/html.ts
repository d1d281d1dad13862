import { serveLanguage } from '../language-server';
import { HtmlLanguage } from '../languages/html';
import { WindowPort } from '../window-port';

serveLanguage(new HtmlLanguage(), new WindowPort());
