export { CssServer, HtmlServer, JsonServer, YamlServer } from './window/servers';
