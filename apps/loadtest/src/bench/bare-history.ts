// The baseline for history: one route and one query on the product's own table, through PgBouncer,
// with no tenant look-up, sign-in, access check, transaction or log.
import Fastify from 'fastify';
import pg from 'pg';

const { env } = process;
pg.types.setTypeParser(pg.types.builtins.INT8, Number);
const pool = new pg.Pool({
  host: env.DB_HOST,
  port: Number(env.DB_PORT),
  database: env.DB_NAME,
  user: env.DB_USER,
  password: env.DB_PASSWORD,
});

const PAGE = `
  select id, group_id as "groupId", user_id as "userId", client_id as "clientId", content,
    created_at as "createdAt"
  from messages where tenant_id = $1 and group_id = $2 and id < $3 order by id desc limit 50`;

await Fastify()
  .get('/api/health', () => ({ ok: true }))
  .get<{ Params: { groupId: string }; Querystring: { before?: string } }>(
    '/api/messages/group/:groupId',
    async ({ params, query: { before = Number.MAX_SAFE_INTEGER } }) => {
      const { rows } = await pool.query(PAGE, [env.TENANT_ID, params.groupId, before]);
      return { messages: rows.reverse() };
    },
  )
  .listen({ host: env.BIND_ADDRESS, port: Number(env.PORT) });
