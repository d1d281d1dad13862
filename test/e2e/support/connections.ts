// A plugin such as a database tool would have, with every kind of field.

const text = (title, more?) => ({ type: 'string', title, ...more });

export const CONNECTION = {
  type: 'object',
  required: ['name', 'host'],
  properties: {
    name: text('Name', { description: 'Shows in the list, such as <b>Sales</b>.' }),
    driver: { title: 'Driver', enum: ['PostgreSQL', 'SQLite'], default: 'PostgreSQL' },
    host: text('Host', { format: 'hostname' }),
    port: { type: 'integer', title: 'Port', minimum: 1, maximum: 65535, default: 5432 },
    database: text('Database'),
    login: {
      title: 'Login',
      oneOf: [
        {
          title: 'Password',
          required: ['kind'],
          properties: {
            kind: { const: 'password' },
            password: text('Secret', { format: 'password' }),
          },
        },
        {
          title: 'Key file',
          required: ['kind', 'file'],
          properties: { kind: { const: 'key' }, file: text('Key file', { format: 'file' }) },
        },
      ],
    },
    readOnly: { type: 'boolean', title: 'Read only', description: 'Refuses every change.' },
    tunnel: {
      type: 'object',
      title: 'SSH tunnel',
      required: ['gateway'],
      properties: { gateway: text('Gateway', { format: 'uri' }) },
    },
    color: text('Colour', { format: 'color', default: '#2563d9' }),
    expires: text('Expires', { format: 'date' }),
    notes: text('Notes', { format: 'multiline' }),
    shows: {
      type: 'array',
      title: 'Shows',
      uniqueItems: true,
      items: { enum: ['Tables', 'Views'] },
    },
    tags: { type: 'array', title: 'Tags', items: { type: 'string' } },
    replicas: {
      type: 'array',
      title: 'Replicas',
      items: {
        type: 'object',
        required: ['address'],
        properties: {
          address: text('Address'),
          weight: { type: 'number', title: 'Weight', default: 1 },
          standby: { type: 'boolean', title: 'Standby' },
          zones: { type: 'array', title: 'Zones', items: { type: 'string' } },
        },
      },
    },
    options: { type: 'object', title: 'Options', additionalProperties: { type: 'string' } },
    extra: { title: 'Extra' },
  },
};

const CODE = `
import { Composite, Form, IFormDialogs, injectable } from 'mullion';
const schema = ${JSON.stringify(CONNECTION)};
const { kept } = globalThis;

@injectable()
export class Sheet {
  constructor(parent: Composite) {
    kept.form = new Form(parent, { schema });
    kept.form.element.style.padding = '12px';
  }
}

@injectable()
export class NewConnection {
  constructor(private readonly dialogs: IFormDialogs) {}
  async run() {
    kept.result = await this.dialogs.open({
      title: 'New Connection',
      schema,
      pages: [
        { title: 'Server', description: 'Where the database runs.', fields: ['name', 'driver', 'host', 'port', 'database'] },
        { title: 'Login', fields: ['login', 'tunnel'], when: ({ driver }) => driver !== 'SQLite' },
        { title: 'More', fields: ['readOnly'] },
      ],
      choices: [{ path: 'database', dependsOn: ['host'], load: async ({ host }) => (host ? [host + '_main'] : []) }],
      checks: [{
        path: 'database', label: 'Test Connection', successMessage: 'Connected.', dependsOn: ['host', 'port'],
        run: async ({ port }) => (port === 5432 ? undefined : 'Nothing answers on that port.'),
      }],
      finish: (value, { signal, report }) => new Promise((resolve, reject) => {
        report('Reading the tables', 0.4);
        signal.onabort = () => reject(signal.reason);
        kept.finishing = { resolve, reject };
      }),
    });
  }
}`;

export function connectionsPlugin(scratch) {
  const layout = { row: [{ views: ['acme.sheet'], size: 3 }, { editorArea: true }] };
  const manifest = {
    views: [{ id: 'acme.sheet', name: 'Connection', class: 'Sheet' }],
    commands: [{ id: 'acme.new', label: 'Connection', class: 'NewConnection', menu: 'File/New' }],
    perspectives: [{ id: 'acme.main', name: 'Connections', layout }],
  };
  return scratch.plugin('acme.connections', manifest, CODE);
}
