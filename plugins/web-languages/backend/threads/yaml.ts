import { serveLanguage } from '../language-server';
import { YamlLanguage } from '../languages/yaml';
import { WindowPort } from '../window-port';

const port = new WindowPort();
serveLanguage(new YamlLanguage((location) => port.readSchema(location)), port);
