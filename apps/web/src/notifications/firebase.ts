import type { FirebaseConfig } from '@rookery/protocol';
import { initializeApp } from 'firebase/app';
import { getMessaging, getToken, isSupported } from 'firebase/messaging';

/** The SDK only registers the device. Our own worker shows what arrives. */
export async function fcmTokenOf(
  { vapidKey, ...options }: FirebaseConfig,
  serviceWorkerRegistration: ServiceWorkerRegistration,
): Promise<string> {
  if (!(await isSupported())) throw new Error('This browser cannot use FCM.');
  return getToken(getMessaging(initializeApp(options)), { vapidKey, serviceWorkerRegistration });
}
