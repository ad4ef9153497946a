import { limits, rates } from '@rookery/protocol';
import { objectKey, storeUpload } from '../../files/index.ts';
import { type Feature, refusal, withFile } from '../../platform/index.ts';
import { loadWorkspace } from '../../workspace/index.ts';
import { cacheFor, loadBrand, logoBytes } from './brand.ts';
import { changeBranding, setLogo } from './change.ts';
import { iconOf } from './icons.ts';
import { manifestOf } from './manifest.ts';

const LOGO_PIXELS = 512;

export const branding: Feature = {
  routes: {
    async 'PATCH /api/branding'({ platform, tenant, actor, body, write }) {
      const workspace = await write((tx) => changeBranding(tx, actor.userId, body));
      if (body.name) await platform.tenants.announce(tenant);
      return { workspace };
    },

    async 'PUT /api/branding/logo'(call) {
      const { userId } = call.actor;
      const allowed = { rate: rates.uploadsPerUser, maxBytes: limits.logoBytes };
      // The file's own name may be a person's, and the logo outlives its uploader.
      const { id } = await withFile(call, allowed, ({ bytes }) =>
        storeUpload(call, userId, { name: 'logo', bytes }, { pictureWithin: LOGO_PIXELS }),
      );
      return { workspace: await call.write((tx) => setLogo(tx, userId, id)) };
    },

    'DELETE /api/branding/logo': async ({ actor, write }) => ({
      workspace: await write((tx) => setLogo(tx, actor.userId, null)),
    }),

    async 'GET /api/branding/logo'({ platform, query, read, reply }) {
      const { workspace, logo } = await read(loadBrand);
      if (!logo) throw refusal('logo.notFound');
      const publicUrl = platform.config.R2_PUBLIC_URL?.replace(/\/$/, '');
      if (publicUrl) return reply.redirect(`${publicUrl}/${objectKey(logo, 'original')}`);
      const bytes = await logoBytes(platform, logo);
      return reply.headers(cacheFor(workspace, query.v)).type(logo.type).send(bytes);
    },

    async 'GET /icons/:file'({ platform, params, query, read, reply }) {
      const brand = await read(loadBrand);
      const bytes = await iconOf(platform, brand, params.file);
      return reply.headers(cacheFor(brand.workspace, query.v)).type('image/png').send(bytes);
    },

    async 'GET /manifest.webmanifest'({ read, reply }) {
      const manifest = manifestOf(await read(loadWorkspace));
      return reply.type('application/manifest+json').send(manifest);
    },
  },
};
