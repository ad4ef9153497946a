import { limits } from '@rookery/protocol';
import type { Attachable } from '../attachments/uploads.ts';

export const BARS = 40;
const SAMPLE_MS = 100;
const LONGEST_MS = limits.voiceMinutes * 60_000;
/** The first plays on every device, but not every browser can record it. */
const TYPES = ['audio/mp4;codecs=mp4a.40.2', 'audio/webm;codecs=opus'];

export interface Progress {
  milliseconds: number;
  /** The loudness so far, from 0 to 100. */
  levels: number[];
  /** It has reached the limit or lost the microphone, and can still be sent. */
  hasEnded: boolean;
}

export interface Recording {
  /** Lets go of the microphone. Calling it again gives the same recording. */
  finish(): Promise<Attachable>;
}

/** The loudest moment of each stretch, scaled so that a quiet voice fills the height too. */
function waveformOf(levels: number[]): number[] {
  const loudest = Math.max(1, ...levels);
  return Array.from({ length: BARS }, (_, bar) => {
    const [from = 0, to] = [bar, bar + 1].map((edge) => Math.floor((edge * levels.length) / BARS));
    const peak = Math.max(levels[from] ?? 0, ...levels.slice(from, to));
    return Math.round((100 * peak) / loudest);
  });
}

export async function startRecording(report: (progress: Progress) => void): Promise<Recording> {
  const microphone = await navigator.mediaDevices.getUserMedia({ audio: true });
  const mimeType = TYPES.find((type) => MediaRecorder.isTypeSupported(type));
  const recorder = new MediaRecorder(microphone, { mimeType, audioBitsPerSecond: 48_000 });
  const context = new AudioContext();
  const analyser = new AnalyserNode(context, { fftSize: 4096 });
  context.createMediaStreamSource(microphone).connect(analyser);

  const startedAt = performance.now();
  const elapsed = (): number => Math.min(Math.ceil(performance.now() - startedAt) || 1, LONGEST_MS);
  const samples = new Float32Array(analyser.fftSize);
  const levels: number[] = [];
  const sampling = setInterval(() => {
    analyser.getFloatTimeDomainData(samples);
    levels.push(Math.min(100, 100 * Math.sqrt(Math.max(0, ...samples))));
    report({ milliseconds: elapsed(), levels, hasEnded: false });
    if (elapsed() === LONGEST_MS) recorder.stop();
  }, SAMPLE_MS);

  const parts: Blob[] = [];
  recorder.ondataavailable = ({ data }) => parts.push(data);
  const finished = new Promise<Attachable>((resolve) => {
    recorder.onstop = () => {
      clearInterval(sampling);
      for (const track of microphone.getTracks()) track.stop();
      void context.close();
      const voice = { milliseconds: elapsed(), waveform: waveformOf(levels) };
      report({ milliseconds: voice.milliseconds, levels, hasEnded: true });
      const type = parts[0]?.type ?? '';
      const name = `Voice message.${/webm|ogg/.exec(type)?.[0] ?? 'm4a'}`;
      resolve(Object.assign(new File(parts, name, { type }), { voice }));
    };
  });
  recorder.start();

  return {
    finish() {
      if (recorder.state !== 'inactive') recorder.stop();
      return finished;
    },
  };
}
