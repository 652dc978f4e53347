/**
 * The explorer's routes. A browser that opens an address gets the frame, which holds no data. Its script then asks for
 * the same address with the token, and gets the view.
 */
import { Hono, type Context } from 'hono';
import { packagePath } from '../common/package-path.js';
import { readScript, readStyles } from '../output/html/assets.js';
import { documentResponse, errorResponse, failedResponse, fileResponse } from './answers.js';
import type { Call, Calls } from './calls.js';
import { commandAt } from './commands.js';
import { neverStored, ownOriginOnly, strictHeaders, withToken, type Env } from './guards.js';
import type { Keys } from './keys.js';
import { Refusal } from './refusal.js';
import { optionsFor } from './request-options.js';
import { Uploads } from './uploads.js';
import { failureView } from './views/failure.js';
import { FRAME, ICON, viewSource } from './views/frame.js';
import { PARTS, VIEWS } from './views/index.js';
import { Visit } from './views/visit.js';

const HTML_TYPE = 'text/html; charset=utf-8';

const wantsView = ({ req }: Context): boolean => req.header('HX-Request') === 'true';

export async function createApp(keys: Keys, calls: Calls): Promise<Hono<Env>> {
  const uploads = new Uploads();
  const assets = {
    '/explorer.js': ['text/javascript', await readScript('explorer')],
    '/explorer.css': ['text/css', `${await readStyles()}\n${await readStyles(packagePath('src', 'web', 'styles'))}`],
    '/icon.svg': ['image/svg+xml', ICON],
  };
  const fail = async (context: Context, cause: unknown, warnings?: readonly string[]): Promise<Response> => {
    const error = await calls.explain(cause);
    return wantsView(context)
      ? failedResponse(error, viewSource(failureView(error)), HTML_TYPE)
      : errorResponse(error, warnings);
  };
  const inCall =
    (onlyText: boolean, answer: (context: Context<Env>, call: Call, url: URL) => Promise<Response>) =>
    async (context: Context<Env>): Promise<Response> => {
      const call = calls.begin(context.env.outgoing, onlyText);
      const answered = Promise.race([answer(context, call, new URL(context.req.url)), call.stopped]);
      return answered.catch(async (error: unknown) => {
        // Queries that ran beside the one that failed are cancelled.
        await call.end();
        return fail(context, error, call.warnings);
      });
    };

  const app = new Hono<Env>({ getPath: ({ url }) => new URL(url).pathname.replace(/^\/+/, '/') });
  app.onError((error, context) => fail(context, error));
  app.use(strictHeaders, neverStored, ownOriginOnly);
  for (const [path, [type, content]] of Object.entries(assets))
    app.get(path, (context) => context.body(content, 200, { 'Content-Type': `${type}; charset=utf-8` }));
  for (const path of Object.keys(VIEWS))
    app.get(path, (context, next) => (wantsView(context) ? next() : Promise.resolve(context.html(FRAME.source))));
  // The frame of a mistyped address gets a view that says so.
  app.get('*', async (context, next) => {
    const isOpenedInBrowser = context.req.header('Sec-Fetch-Dest') === 'document';
    return isOpenedInBrowser && !context.req.path.startsWith('/api/') ? context.html(FRAME.source, 404) : next();
  });
  app.post('/ticket', (context) => {
    const token = keys.redeem(context.req.header('Dblp-Ticket') ?? '');
    if (token === undefined) throw new Refusal(401, 'This ticket has been used, or is too old.');
    return context.json({ token });
  });

  app.use(withToken(keys));
  app.get('/activity', async (context) => context.json(await calls.activity()));
  app.post(
    '/lists',
    inCall(false, async (context, _, { searchParams }) => {
      const body = context.env.incoming.iterator({ destroyOnReturn: false });
      const bytes = Number(context.req.header('Content-Length') ?? 0);
      return context.json(await uploads.add(searchParams.get('name') ?? '', body, bytes), 201);
    }),
  );
  for (const [folder, respond] of [
    ['api', documentResponse],
    ['files', fileResponse],
  ] as const) {
    app.get(
      `/${folder}/:command{.+}`,
      inCall(folder === 'files', async (context, call, { searchParams }) => {
        const command = commandAt(context.req.param('command')!);
        return respond(command, call, optionsFor(command, searchParams, uploads));
      }),
    );
  }
  for (const [path, view] of Object.entries({ ...VIEWS, ...PARTS })) {
    app.get(
      path,
      inCall(true, async (context, call, url) => {
        const visit = new Visit(url, call, uploads, (error) => calls.explain(error));
        const shown = await view(visit);
        const address = shown.address ?? (path in VIEWS ? visit.here() : undefined);
        return context.html(viewSource(shown), 200, address === undefined ? {} : { 'Dblp-Address': address });
      }),
    );
  }
  app.notFound(({ req }) => {
    if (['GET', 'HEAD'].includes(req.method)) throw new Refusal(404, 'The explorer has nothing at this address.');
    throw new Refusal(405, 'The explorer only reads, so it takes GET, and POST only at /lists.');
  });
  return app;
}
