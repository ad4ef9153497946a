// The baseline: Fastify and Socket.IO with one emit per message, and no database, sign-in or log.
// It sends the product's frames, so that one generator drives both. A token is ROOM:USER.
import type { Message } from '@rookery/protocol';
import Fastify from 'fastify';
import { Server } from 'socket.io';

type Send = Pick<Message, 'groupId' | 'clientId' | 'content'>;

const app = Fastify().get('/api/health', () => ({ ok: true }));
const io = new Server(app.server, { transports: ['websocket'] });
let seq = 0;

io.on('connection', (socket) => {
  const [room = '', user] = String(socket.handshake.auth.token).split(':');
  socket.join(room);
  socket.emit('ready', { cursor: seq });
  socket.on('message:send', (body: Send, acknowledge: (reply: object) => void) => {
    const createdAt = new Date().toISOString();
    const message: Message = { id: ++seq, userId: Number(user), ...body, createdAt };
    io.to(room).emit('events', [{ seq, type: 'message:new', data: message }]);
    acknowledge({ message });
  });
});

await app.listen({ host: process.env.BIND_ADDRESS, port: Number(process.env.PORT) });
