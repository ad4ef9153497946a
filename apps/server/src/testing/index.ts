export { type Club, newClub, PASSWORD } from './club.ts';
export { Listener } from './listener.ts';
export { type Mailbox, openMailbox } from './mailbox.ts';
export { freshEnv, OPERATOR_KEY, ownNode, sharedNode, type TestNode } from './nodes.ts';
export { changeTenant, operatorAt } from './operator.ts';
export { checkedApi, Person } from './person.ts';
export { asTyped } from './phrases.ts';
export { refused } from './refused.ts';
export { conversationNames, giveRole, letManage, roster, teamNamed } from './rosters.ts';
