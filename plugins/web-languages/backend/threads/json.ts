import { serveLanguage } from '../language-server';
import { JsonLanguage } from '../languages/json';
import { WindowPort } from '../window-port';

const port = new WindowPort();
serveLanguage(new JsonLanguage((location) => port.readSchema(location)), port);
