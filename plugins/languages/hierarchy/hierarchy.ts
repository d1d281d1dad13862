import { t } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';
import { distinct } from '../client/distinct';
import type { FileLocation } from '../client/locations';
import type { Server } from '../client/server';

const METHOD_NOT_FOUND = -32601;

export type HierarchyKind = 'call' | 'type';
/** Calls and types have items of one shape. */
export type HierarchyItem = Lsp.CallHierarchyItem;

export interface Direction {
  method: string;
  /** What the children are to their parent. */
  label(): string;
  /** Says what the children of the roots with these names are. */
  title(names: string): string;
  /** Says that a server lacks the method. */
  excuse(server: string): string;
}

/** The usual one comes first. */
export const DIRECTIONS: Record<HierarchyKind, readonly [Direction, Direction]> = {
  call: [
    {
      method: 'callHierarchy/incomingCalls',
      label: () => t('Callers'),
      title: (names) => t('Callers of {names}', { names }),
      excuse: (name) => t('{name} cannot find callers.', { name }),
    },
    {
      method: 'callHierarchy/outgoingCalls',
      label: () => t('Callees'),
      title: (names) => t('Callees of {names}', { names }),
      excuse: (name) => t('{name} cannot find callees.', { name }),
    },
  ],
  type: [
    {
      method: 'typeHierarchy/subtypes',
      label: () => t('Subtypes'),
      title: (names) => t('Subtypes of {names}', { names }),
      excuse: (name) => t('{name} cannot find subtypes.', { name }),
    },
    {
      method: 'typeHierarchy/supertypes',
      label: () => t('Supertypes'),
      title: (names) => t('Supertypes of {names}', { names }),
      excuse: (name) => t('{name} cannot find supertypes.', { name }),
    },
  ],
};

export interface HierarchyNode {
  /** Unique in the tree, although an item may occur in it many times. */
  key: string;
  item: HierarchyItem;
  parent?: HierarchyNode;
  /** Of a caller's first call, and otherwise of the item's name. Undefined if nothing can open it. */
  location?: FileLocation;
  /** How many calls there are between it and its parent. */
  calls: number;
  /** It is among its own ancestors, and so is not followed further. */
  isRecursive: boolean;
}

type Relative =
  Lsp.CallHierarchyIncomingCall | Lsp.CallHierarchyOutgoingCall | Lsp.TypeHierarchyItem;

const identityOf = ({ uri, name, selectionRange: { start } }: HierarchyItem): string =>
  JSON.stringify([uri, name, start.line, start.character]);

const descendsFrom = (node: HierarchyNode | undefined, identity: string): boolean =>
  node !== undefined && (identityOf(node.item) === identity || descendsFrom(node.parent, identity));

/** The relatives of a symbol in one direction, as a tree that asks its server for one level at a time. */
export class Hierarchy {
  readonly roots: readonly HierarchyNode[];

  constructor(
    private readonly server: Server,
    readonly kind: HierarchyKind,
    private readonly items: readonly HierarchyItem[],
    readonly direction = DIRECTIONS[kind][0],
  ) {
    this.roots = this.nodesOf(items, undefined);
  }

  turnedTo(direction: Direction): Hierarchy {
    return new Hierarchy(this.server, this.kind, this.items, direction);
  }

  async childrenOf(parent: HierarchyNode): Promise<HierarchyNode[]> {
    const { server, direction } = this;
    if (!server.session)
      throw new Error(
        t('{name} is not running. Ask for the hierarchy again.', { name: server.name }),
      );
    server.flush();
    try {
      const relatives = await server.session.request<Relative[] | null>(direction.method, {
        item: parent.item,
      });
      return this.nodesOf(relatives ?? [], parent);
    } catch (error) {
      if ((error as { code?: unknown }).code !== METHOD_NOT_FOUND) throw error;
      throw new Error(direction.excuse(server.name), { cause: error });
    }
  }

  private nodesOf(
    relatives: readonly Relative[],
    parent: HierarchyNode | undefined,
  ): HierarchyNode[] {
    const nodes = relatives.map((relative): HierarchyNode => {
      const { item, range, calls } = partsOf(relative);
      const identity = identityOf(item);
      const path = this.server.pathOf(item.uri);
      return {
        key: `${parent?.key ?? this.direction.method}${identity}`,
        item,
        parent,
        location: path === undefined ? undefined : { path, range },
        calls,
        isRecursive: descendsFrom(parent, identity),
      };
    });
    return distinct(nodes, ({ key }) => key);
  }
}

function partsOf(relative: Relative): { item: HierarchyItem; range: Lsp.Range; calls: number } {
  if (!('fromRanges' in relative))
    return { item: relative, range: relative.selectionRange, calls: 0 };
  const calls = relative.fromRanges.length;
  if ('to' in relative) return { item: relative.to, range: relative.to.selectionRange, calls };
  return {
    item: relative.from,
    range: relative.fromRanges[0] ?? relative.from.selectionRange,
    calls,
  };
}
