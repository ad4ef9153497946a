export { Columns, RowWarnings, useColumnMapping } from './imports/columns.tsx';
export { api, queryClient, refetch } from './session/api.ts';
export { copyPart, deviceStorage } from './session/device-copy.ts';
export {
  type Users,
  useChanges,
  useClient,
  useIsConnected,
  useIsOnline,
  useMe,
  useRefetchOn,
  useSnapshot,
  useStore,
  useUsers,
  useWorkspace,
} from './session/hooks.ts';
export { perConversation } from './session/per-conversation.ts';
export { usePublicWorkspace } from './session/public-workspace.ts';
export {
  enterSession,
  refreshSession,
  restoreSession,
  session,
  signOut,
} from './session/session.ts';
export { followAppearance } from './settings/appearance.ts';
export { AppearancePage } from './settings/appearance-page.tsx';
export { NoSettingChosen, SettingsLayout } from './settings/settings-layout.tsx';
export { attention, followAttention } from './shell/attention.ts';
export { AuthFrame } from './shell/auth-frame.tsx';
export type { Contribution, SlotProps, Viewer } from './shell/contribution.ts';
export { Logo } from './shell/logo.tsx';
export { Crashed, NotFound, Root } from './shell/root.tsx';
export { default as shellStyles } from './shell/shell.module.css';
export { Shell } from './shell/shell.tsx';
export { Contributions, Slot } from './shell/slots.tsx';
export { offerUpdates } from './shell/updates.ts';
export { useViewer } from './shell/viewer.ts';
export { followViewport } from './shell/viewport.ts';
export { Avatar, type AvatarSize, IconTile, NAME_PENDING, nameOf } from './ui/avatar.tsx';
export { Badge, Count } from './ui/badge.tsx';
export {
  Button,
  ButtonAnchor,
  ButtonLink,
  IconAnchor,
  IconButton,
  IconLink,
} from './ui/button.tsx';
export { Checkbox } from './ui/checkbox.tsx';
export { classes } from './ui/classes.ts';
export { Confirm } from './ui/confirm.tsx';
export { copy } from './ui/copy.ts';
export { DateOrder } from './ui/date-order.tsx';
export { Dialog } from './ui/dialog.tsx';
export { default as fieldStyles } from './ui/field.module.css';
export { FileDrop } from './ui/file-drop.tsx';
export { Form, FormError } from './ui/form.tsx';
export { HandOver } from './ui/hand-over.tsx';
export { Card, Hint, Inline, Section, Stack } from './ui/layout.tsx';
export { List, Row, RowLink } from './ui/list.tsx';
export { LocalLinkWarning } from './ui/local-link.tsx';
export { useMedia } from './ui/media.ts';
export { Menu, MenuItem, MenuList } from './ui/menu.tsx';
export { Notice } from './ui/notice.tsx';
export { onDemand } from './ui/on-demand.tsx';
export { BackButton, Page, PageHeader, SplitView } from './ui/page.tsx';
export { Popover } from './ui/popover.tsx';
export { Progress } from './ui/progress.tsx';
export { Segmented } from './ui/segmented.tsx';
export { Select } from './ui/select.tsx';
export { EmptyState, ErrorState, Loaded, LoadingState } from './ui/states.tsx';
export { isComposing, type Suggestion, useSuggestions } from './ui/suggestions.tsx';
export { Switch } from './ui/switch.tsx';
export { SearchField, TextField } from './ui/text-field.tsx';
export {
  briefTime,
  clockTime,
  dayLabel,
  daysBetween,
  everyFewSeconds,
  followClock,
  fullTime,
  useToday,
} from './ui/time.ts';
export { setTitle, usePageTitle } from './ui/title.ts';
export { toast, toastError } from './ui/toast.tsx';
export { useEdits } from './ui/use-edits.ts';
export { ZoneSelect } from './ui/zone-select.tsx';
