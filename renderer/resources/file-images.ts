// The icons of file types, from Material Icon Theme.
import audioIcon from 'material-icon-theme/icons/audio.svg';
import cIcon from 'material-icon-theme/icons/c.svg';
import consoleIcon from 'material-icon-theme/icons/console.svg';
import cppIcon from 'material-icon-theme/icons/cpp.svg';
import csharpIcon from 'material-icon-theme/icons/csharp.svg';
import cssIcon from 'material-icon-theme/icons/css.svg';
import databaseIcon from 'material-icon-theme/icons/database.svg';
import diffIcon from 'material-icon-theme/icons/diff.svg';
import dockerIcon from 'material-icon-theme/icons/docker.svg';
import documentIcon from 'material-icon-theme/icons/document.svg';
import fontIcon from 'material-icon-theme/icons/font.svg';
import gitIcon from 'material-icon-theme/icons/git.svg';
import goIcon from 'material-icon-theme/icons/go.svg';
import hIcon from 'material-icon-theme/icons/h.svg';
import hppIcon from 'material-icon-theme/icons/hpp.svg';
import htmlIcon from 'material-icon-theme/icons/html.svg';
import imageIcon from 'material-icon-theme/icons/image.svg';
import javaIcon from 'material-icon-theme/icons/java.svg';
import javascriptIcon from 'material-icon-theme/icons/javascript.svg';
import jsonIcon from 'material-icon-theme/icons/json.svg';
import kotlinIcon from 'material-icon-theme/icons/kotlin.svg';
import lessIcon from 'material-icon-theme/icons/less.svg';
import licenseIcon from 'material-icon-theme/icons/license.svg';
import lockIcon from 'material-icon-theme/icons/lock.svg';
import logIcon from 'material-icon-theme/icons/log.svg';
import luaIcon from 'material-icon-theme/icons/lua.svg';
import makefileIcon from 'material-icon-theme/icons/makefile.svg';
import markdownIcon from 'material-icon-theme/icons/markdown.svg';
import nodejsIcon from 'material-icon-theme/icons/nodejs.svg';
import npmIcon from 'material-icon-theme/icons/npm.svg';
import pdfIcon from 'material-icon-theme/icons/pdf.svg';
import phpIcon from 'material-icon-theme/icons/php.svg';
import powershellIcon from 'material-icon-theme/icons/powershell.svg';
import pythonIcon from 'material-icon-theme/icons/python.svg';
import reactIcon from 'material-icon-theme/icons/react.svg';
import reactTsIcon from 'material-icon-theme/icons/react_ts.svg';
import readmeIcon from 'material-icon-theme/icons/readme.svg';
import rubyIcon from 'material-icon-theme/icons/ruby.svg';
import rustIcon from 'material-icon-theme/icons/rust.svg';
import sassIcon from 'material-icon-theme/icons/sass.svg';
import settingsIcon from 'material-icon-theme/icons/settings.svg';
import svelteIcon from 'material-icon-theme/icons/svelte.svg';
import svgIcon from 'material-icon-theme/icons/svg.svg';
import swiftIcon from 'material-icon-theme/icons/swift.svg';
import tableIcon from 'material-icon-theme/icons/table.svg';
import tomlIcon from 'material-icon-theme/icons/toml.svg';
import tuneIcon from 'material-icon-theme/icons/tune.svg';
import typescriptIcon from 'material-icon-theme/icons/typescript.svg';
import videoIcon from 'material-icon-theme/icons/video.svg';
import vueIcon from 'material-icon-theme/icons/vue.svg';
import xmlIcon from 'material-icon-theme/icons/xml.svg';
import yamlIcon from 'material-icon-theme/icons/yaml.svg';
import zipIcon from 'material-icon-theme/icons/zip.svg';
import { Paths } from '../../shared/base/paths';
import { ImageDescriptor } from './image-descriptor';

/** With the whole names and the endings that each is for. */
const ICONS: [url: string, names: string][] = [
  [audioIcon, '.mp3 .wav .ogg .flac'],
  [cIcon, '.c'],
  [consoleIcon, '.sh .bash .zsh .fish .bat .cmd'],
  [cppIcon, '.cpp .cc .cxx'],
  [csharpIcon, '.cs'],
  [cssIcon, '.css'],
  [databaseIcon, '.sql .db .sqlite'],
  [diffIcon, '.diff .patch'],
  [dockerIcon, 'dockerfile .dockerignore'],
  [documentIcon, '.txt'],
  [fontIcon, '.ttf .otf .woff .woff2'],
  [gitIcon, '.gitignore .gitattributes .gitmodules'],
  [goIcon, '.go go.mod'],
  [hIcon, '.h'],
  [hppIcon, '.hpp .hh .hxx'],
  [htmlIcon, '.html .htm'],
  [imageIcon, '.png .jpg .jpeg .gif .webp .bmp .ico .avif'],
  [javaIcon, '.java'],
  [javascriptIcon, '.js .mjs .cjs'],
  [jsonIcon, '.json .jsonc .json5 .jsonl'],
  [kotlinIcon, '.kt .kts'],
  [lessIcon, '.less'],
  [licenseIcon, 'license licence license.txt license.md'],
  [lockIcon, '.lock'],
  [logIcon, '.log'],
  [luaIcon, '.lua'],
  [makefileIcon, 'makefile .mk'],
  [markdownIcon, '.md .markdown .mdx'],
  [nodejsIcon, 'package.json package-lock.json'],
  [npmIcon, '.npmrc .npmignore'],
  [pdfIcon, '.pdf'],
  [phpIcon, '.php'],
  [powershellIcon, '.ps1'],
  [pythonIcon, '.py .pyi .pyw'],
  [reactIcon, '.jsx'],
  [reactTsIcon, '.tsx'],
  [readmeIcon, 'readme readme.md readme.txt'],
  [rubyIcon, '.rb gemfile'],
  [rustIcon, '.rs'],
  [sassIcon, '.scss .sass'],
  [settingsIcon, '.ini .cfg .conf .editorconfig'],
  [svelteIcon, '.svelte'],
  [svgIcon, '.svg'],
  [swiftIcon, '.swift'],
  [tableIcon, '.csv .tsv .xlsx'],
  [tomlIcon, '.toml'],
  [tuneIcon, '.env'],
  [typescriptIcon, '.ts .mts .cts'],
  [videoIcon, '.mp4 .webm .mov .mkv'],
  [vueIcon, '.vue'],
  [xmlIcon, '.xml .xsd .plist'],
  [yamlIcon, '.yaml .yml'],
  [zipIcon, '.zip .gz .tgz .tar .xz .7z .jar'],
];

const URLS = Object.fromEntries(
  ICONS.flatMap(([url, names]) => names.split(' ').map((name) => [name, url] as const)),
);
const urlOf = (name: string): string | undefined =>
  Object.hasOwn(URLS, name) ? URLS[name] : undefined;

/** Undefined for a type that has no icon. */
export function fileImageOf(file: string): ImageDescriptor | undefined {
  const name = Paths.basename(file).toLowerCase();
  const url = urlOf(name) ?? urlOf(name.slice(Math.max(0, name.lastIndexOf('.'))));
  return url === undefined ? undefined : ImageDescriptor.createFromURL(url);
}
