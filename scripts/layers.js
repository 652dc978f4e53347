// The architecture as a lint rule: data moves one way, so each folder may import only from those named for it here.
import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The files of rank/ and results/ that only describe, and ask no database. */
const RANKING_TERMS = ['settings', 'plan', 'describe', 'score-bounds'].map((name) => `src/rank/${name}.`);
/** The files of server/ that fill the cache, whatever with. */
const CACHE_TOOLS = ['cache-lock', 'failure', 'folders', 'processes', 'run-program', 'small-files'].map(
  (name) => `src/server/${name}.`,
);
const DATABASE = ['src/store/', 'src/server/', 'neo4j-driver'];

/**
 * For each folder, what it may import besides itself, src/common/ and src/options/. The longest matching key decides. `types` lists
 * what it may import only the types of, which ties it to no code.
 */
const LAYERS = {
  'src/common/': { code: [], except: ['src/options/'] },
  'src/options/': { code: [] },
  'src/graph/': { code: [] },
  'src/input/': { code: [] },
  'src/names/': { code: ['src/input/', 'src/graph/'] },
  'src/sources/dblp/': { code: ['src/input/', 'src/graph/', 'src/names/'] },
  'src/sources/wikipedia/': { code: ['src/input/', 'src/graph/', 'src/names/'] },
  'src/server/': { code: [] },
  'src/embedding/': { code: CACHE_TOOLS },
  'src/store/': { code: ['src/graph/', 'src/names/', ...DATABASE], types: ['src/input/'] },
  'src/rank/': { code: ['src/graph/', 'src/store/'] },
  'src/fields/': { code: ['src/graph/', 'src/names/', 'src/store/', 'src/rank/'] },
  'src/results/': {
    code: ['src/graph/', 'src/names/', 'src/input/', ...RANKING_TERMS],
    types: ['src/rank/', 'src/store/'],
    except: ['src/results/stored/', 'src/results/memory/'],
  },
  'src/results/memory/': {
    code: ['src/graph/', 'src/names/', 'src/rank/', 'src/results/'],
    types: ['src/store/'],
    except: ['src/results/stored/'],
  },
  'src/results/stored/': { code: ['src/graph/', 'src/names/', 'src/store/', 'src/rank/', 'src/results/'] },
  'src/output/': {
    code: ['src/graph/', 'src/names/', 'src/results/', ...RANKING_TERMS],
    except: ['src/results/stored/'],
  },
  'src/spark/': {
    code: ['src/input/', 'src/graph/', 'src/names/', 'src/sources/', 'src/results/', 'src/output/', ...RANKING_TERMS],
  },
  'src/api/': { code: ['src/'], except: ['src/cli/'] },
  'src/index.ts': { code: ['src/api/'], types: ['src/'] },
  'src/cli/': {
    code: ['src/', '@oclif/core'],
    types: ['src/store/'],
    except: ['src/store/', 'src/server/', 'src/results/stored/'],
  },
  'src/web/': {
    code: ['src/api/', 'src/graph/', 'src/input/', 'src/names/', 'src/results/', 'src/output/', ...RANKING_TERMS],
    types: ['src/store/'],
    except: ['src/results/stored/'],
  },
  'commands/': { code: ['src/api/', 'src/cli/', 'src/web/', '@oclif/core'] },
};

/** The libraries that only some folders may use. */
const CONFINED = ['@oclif/core', 'neo4j-driver'];

/** Why `file` may not import `target`, if it may not. Both are paths from the root, or `target` names a library. */
export function violationOf(file, target, typesOnly) {
  if (!target.startsWith('src/') && !target.startsWith('commands/') && !CONFINED.includes(target)) return undefined;
  const folder = Object.keys(LAYERS)
    .filter((start) => file.startsWith(start))
    .sort((a, b) => b.length - a.length)[0];
  if (folder === undefined) return `${file} is in no layer. Add its folder to scripts/layers.js.`;
  const { code, types = [], except = [] } = LAYERS[folder];
  const isIn = (starts) => starts.some((start) => target.startsWith(start));
  if ((typesOnly && isIn(types)) || (isIn([folder, 'src/common/', 'src/options/', ...code]) && !isIn(except)))
    return undefined;
  return `${folder} may not import ${target}. See "The architecture" in CONTRIBUTING.md.`;
}

const fromRoot = (path) => relative(ROOT, path).replaceAll('\\', '/');

export const layers = {
  create(context) {
    const check = ({ source, importKind, exportKind }) => {
      if (typeof source?.value !== 'string') return;
      const isRelative = source.value.startsWith('.');
      const target = isRelative ? fromRoot(resolve(dirname(context.filename), source.value)) : source.value;
      const message = violationOf(fromRoot(context.filename), target, (importKind ?? exportKind) === 'type');
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
