import type {
  EventCard,
  Me,
  Message,
  MyConversation,
  Snapshot,
  Workspace,
} from '@rookery/protocol';
import type { LinkProps } from '@tanstack/react-router';
import type { LucideIcon } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';

export interface Viewer {
  me: Me;
  workspace: Workspace;
  /** Whether they coach any team. */
  isCoach: boolean;
}

interface Destination {
  label: string;
  icon: LucideIcon;
  to: NonNullable<LinkProps['to']>;
  /** Lower comes first. */
  order: number;
  isVisible?: (viewer: Viewer) => boolean;
}

export interface Tab extends Destination {
  /** Draws a `Count` on the icon. */
  Badge?: ComponentType;
  /** By default a tab is current on its own path and below it. */
  isCurrent?: (pathname: string, snapshot: Snapshot) => boolean;
}

export interface SettingsEntry extends Destination {
  section: 'You' | 'Manage' | 'Workspace' | 'Support';
  description?: string;
}

/** Places where features draw on each other's screens, with the props that each passes. */
export interface SlotProps {
  /** Mounted once, signed in or not. */
  root: object;
  /** Mounted once while signed in, above the screen, where a banner goes. */
  signedIn: object;
  /** Above the list of conversations, where a next step is offered. */
  aboveConversations: object;
  /** Under the sections of the settings list. */
  belowSettings: object;
  /** Under a system line that has a `card`. */
  messageCard: { message: Message; card: EventCard };
  /** A section of the conversation's info panel. */
  conversationInfo: { conversation: MyConversation };
  /** Between a conversation's history and its message box. */
  aboveComposer: { conversation: MyConversation };
  /** A small mark beside a conversation's name in the sidebar. */
  conversationIcon: { conversation: MyConversation };
  /** Above the messages that a search of everywhere has found. */
  searchResults: { query: string };
  /** Under the sign-in form. */
  signInLinks: object;
  /** Replaces the rook, which it is given as `fallback`. It fills a square box. */
  logo: { fallback: ReactNode };
}

/**
 * What a feature adds to the app, exported as `contribution` from its `contributions.ts`.
 * These files are all in the first download, so they import components with `lazy`.
 */
export interface Contribution {
  tabs?: Tab[];
  settings?: SettingsEntry[];
  slots?: { [Name in keyof SlotProps]?: ComponentType<SlotProps[Name]> };
}
