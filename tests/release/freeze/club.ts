import sharp from 'sharp';
import { connectionTo, PASSWORD, SETTINGS, SLUG, urlOf } from '../support/deployment.ts';

const picture = await sharp({ create: { width: 64, height: 64, channels: 3, background: 'teal' } })
  .png()
  .toBuffer();
const png = (name) => new File([picture], name);
const tokenIn = ({ url }) => new URL(url).hash.slice(1);

/** So far ahead that no reminder falls due, and no answer comes too late. */
const PRACTICE = { start: '2093-05-05T18:00', end: '2093-05-05T19:30', timeZone: 'Europe/Berlin' };

async function gatherPeople({ createApi }, node) {
  const url = urlOf(node);
  const anyone = createApi(connectionTo(url));
  async function signIn(email, password = PASSWORD) {
    const { token, user } = await anyone('POST /api/auth/login', { body: { email, password } });
    return { id: user.id, email, token, api: createApi(connectionTo(url, token)) };
  }
  async function settleIn(email, currentPassword) {
    const { api } = await signIn(email, currentPassword);
    const body = { currentPassword, newPassword: PASSWORD };
    await api('POST /api/auth/change-password', { body });
    // This displaces the first session.
    return signIn(email);
  }

  const operator = createApi({
    url: `http://localhost:${node.port}`,
    headers: { 'x-host-admin-key': SETTINGS.HOST_ADMIN_KEY },
  });
  const adminEmail = 'alex@example.org';
  const { temporaryPassword } = await operator('POST /api/host/tenants', {
    body: { slug: SLUG, name: 'Otters', plan: 'team', adminEmail },
  });
  const alex = await settleIn(adminEmail, temporaryPassword);
  async function add(firstName, more) {
    const email = `${firstName.toLowerCase()}@example.org`;
    const added = await alex.api('POST /api/users', { body: { email, firstName, ...more } });
    return settleIn(email, added.temporaryPassword);
  }
  const bea = await add('Bea', { lastName: 'Brøok', phone: '555 0100', birthDate: '1990-02-28' });
  const chidi = await add('Chidi', { role: 'manager' });
  return { anyone, alex, bea, chidi, dana: await add('Dana'), eli: await add('Eli') };
}

async function chat({ alex, bea, chidi, dana, eli }, channelId) {
  const post = async ({ api }, groupId, body) =>
    (await api('POST /api/messages/group/:groupId', { params: { groupId }, body })).message;
  const first = await post(alex, channelId, { content: 'Kick-off at ten' });
  await alex.api('PUT /api/messages/:id/pin', { params: first });
  await bea.api('PUT /api/messages/:id/reactions/:emoji', { params: { ...first, emoji: '👍' } });
  const content = `Zoë's "kit" \\ 🐦 練習 <@${alex.id}>`;
  const reply = await post(bea, channelId, { content: 'Typo', replyToId: first.id });
  await bea.api('PATCH /api/messages/:id', { params: reply, body: { content } });
  const regretted = await post(bea, channelId, { content: 'Regretted' });
  await bea.api('DELETE /api/messages/:id', { params: regretted });
  const poll = await post(alex, channelId, { content: 'Lunch?', poll: { options: ['Yes', 'No'] } });
  await bea.api('PUT /api/messages/:id/vote', { params: poll, body: { options: [1] } });

  const uploads = [];
  for (const file of [png('pitch.png'), new File(['Bring boots'], 'notes.txt')]) {
    uploads.push((await bea.api('POST /api/uploads', { file })).upload);
  }
  await post(bea, channelId, { uploadIds: uploads.map(({ id }) => id) });

  for (const body of [
    { type: 'private', name: 'Coaches', memberIds: [bea.id, chidi.id] },
    { type: 'direct', memberIds: [bea.id] },
  ]) {
    const { group } = await alex.api('POST /api/groups', { body });
    await post(alex, group.id, { content: `Only for us, <@${bea.id}>` });
    await bea.api('PUT /api/groups/:id/favourite', { params: group, body: { favourite: true } });
    await alex.api('PUT /api/groups/:id/notifications', {
      params: group,
      body: { level: 'mentions' },
    });
  }
  await post(dana, channelId, { content: 'From someone since suspended' });
  await post(eli, channelId, { content: 'From someone since deleted' });
  await alex.api('POST /api/users/:id/suspend', { params: dana });
  await alex.api('DELETE /api/users/:id', { params: eli });
  return [...uploads.map(({ url }) => url), uploads[0].picture.thumbnailUrl];
}

async function formTeams({ anyone, alex, bea, chidi }) {
  const team = async (name, memberIds) =>
    (await alex.api('POST /api/user-groups', { body: { name, memberIds } })).userGroup;
  const squad = await team('Squad', [alex.id, bea.id, chidi.id]);
  const juniors = await team('Juniors', [chidi.id]);
  await alex.api('PATCH /api/user-groups/:id', {
    params: juniors,
    body: { barredIds: [squad.id] },
  });
  await alex.api('POST /api/multi-groups', {
    body: { name: 'All players', userGroupIds: [squad.id, juniors.id] },
  });
  const { joinLink } = await alex.api('POST /api/user-groups/:id/join-links', {
    params: squad,
    body: { needsApproval: true, days: null },
  });
  const joinToken = tokenIn(joinLink);
  await anyone('POST /api/join/new', {
    body: { token: joinToken, email: 'fay@example.org', firstName: 'Fay', password: PASSWORD },
  });
  const { link } = await alex.api('POST /api/invitations', {
    body: { email: 'gus@example.org', firstName: 'Gus' },
  });
  return { squad, joinToken, invitationToken: tokenIn(link) };
}

async function planSeason({ alex, bea }, squad) {
  const { type } = await alex.api('POST /api/schedule/types', {
    body: { name: 'Gala', colour: '#1a73e8', minutes: 90 },
  });
  const { event } = await alex.api('POST /api/schedule/events', {
    body: {
      ...PRACTICE,
      title: 'Practice',
      typeId: type.id,
      rrule: 'FREQ=WEEKLY;COUNT=4',
      userGroupIds: [squad.id],
      tracksAvailability: true,
      capacity: 10,
    },
  });
  const recurrenceId = PRACTICE.start;
  await alex.api('PATCH /api/schedule/events/:id', {
    params: event,
    query: { scope: 'this', recurrenceId: '2093-05-12T18:00' },
    body: { location: 'The far pitch' },
  });
  await bea.api('PUT /api/schedule/answers', {
    body: { answers: [{ eventId: event.id, recurrenceId, status: 'going', note: 'By bike' }] },
  });
  await alex.api('POST /api/schedule/events/:id/nudge', { params: event, body: { recurrenceId } });
  return [
    '/api/schedule/occurrences?from=2093-05-01T00:00:00Z&to=2093-06-01T00:00:00Z',
    `/api/schedule/events/${event.id}?recurrenceId=${recurrenceId}`,
    `/api/schedule/events/${event.id}/availability?recurrenceId=${recurrenceId}`,
  ];
}

/** Its service asks for patience, so a push is still waiting when the data is frozen. */
async function subscribeBusyPhone({ api }, pushServices) {
  const phone = pushServices.webPushPhone((await api('GET /api/push/config')).vapidKey);
  phone.answers.push(...Array(100).fill({ status: 503, retryAfter: '3600' }));
  await api('POST /api/push/subscribe', { body: phone.subscription });
}

/** Uses every feature through the API. Returns the secrets handed out, and what each person reads. */
export async function runClub(client, node, pushServices) {
  const people = await gatherPeople(client, node);
  const { anyone, alex, bea, chidi } = people;
  const channelId = (await alex.api('GET /api/sync')).groups[0].id;
  await subscribeBusyPhone(chidi, pushServices);
  await alex.api('PATCH /api/settings', { body: { timeZone: 'Europe/Berlin' } });
  await alex.api('PATCH /api/branding', { body: { colour: '#0b7285' } });
  await alex.api('PUT /api/branding/logo', { file: png('logo.png') });
  await bea.api('PUT /api/profile/photo', { file: png('bea.png') });
  await bea.api('PATCH /api/profile', { body: { aboutMe: 'In goal' } });
  await bea.api('PATCH /api/notifications/settings', {
    body: { quietHours: { from: '22:00', until: '07:00' } },
  });
  await anyone('POST /api/contact-messages', {
    body: { name: 'Hana', email: 'hana@example.org', text: 'Is there room for one more?' },
  });
  const { squad, ...links } = await formTeams(people);
  const schedule = await planSeason(people, squad);
  const bot = await alex.api('POST /api/bots', { body: { name: 'Scores' } });
  const webhook = await alex.api('PUT /api/groups/:id/webhook', {
    params: { id: channelId },
    body: { name: 'Weather' },
  });
  const feed = await bea.api('POST /api/schedule/feed');
  const files = await chat(people, channelId);

  const pathsOf = async ({ api }) => [
    ...(await api('GET /api/sync')).groups.map(({ id }) => `/api/messages/group/${id}`),
    ...['sync', 'profile', 'notifications/settings', 'inbox/mentions', 'inbox/notices']
      .concat('search?q=zoe', 'schedule/types', 'user-groups', 'branding/logo')
      .map((path) => `/api/${path}`),
    ...schedule,
    ...files,
  ];
  const managing = ['users', 'settings', 'audit', 'bots', 'contact-messages', 'join-requests'];
  const reader = ({ email, token }, paths) => ({ email, token, paths });
  return {
    channelId,
    ...links,
    botToken: bot.token,
    webhookPath: webhook.path,
    feedPath: feed.path,
    admin: reader(alex, [...(await pathsOf(alex)), ...managing.map((path) => `/api/${path}`)]),
    member: reader(bea, await pathsOf(bea)),
  };
}
