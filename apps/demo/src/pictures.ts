import sharp from 'sharp';

// These hold no text, so they look the same whichever fonts a machine has.
async function draw(name: string, width: number, height: number, shapes: string): Promise<File> {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${shapes}</svg>`;
  const png = await sharp(Buffer.from(svg)).png().toBuffer();
  return new File([new Uint8Array(png)], name, { type: 'image/png' });
}

function times(count: number, shape: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => shape(index)).join('');
}

export function crest(): Promise<File> {
  const wave = (row: number): string =>
    `<path d="M136 ${270 + row * 56}q30-30 60 0t60 0 60 0 60 0" fill="none" stroke="#fff" stroke-width="22" stroke-linecap="round"/>`;
  return draw(
    'crest.png',
    512,
    512,
    `<path d="M256 16 456 72v190c0 120-90 196-200 236C146 458 56 382 56 262V72z" fill="#1d5fd1"/>
     <circle cx="256" cy="160" r="52" fill="#ffd166"/>${times(2, wave)}`,
  );
}

export function pitchAtDusk(): Promise<File> {
  const tree = (at: number): string =>
    `<circle cx="${at * 52}" cy="${400 - ((at * 37) % 30)}" r="${38 + ((at * 23) % 22)}" fill="#1c2b3a"/>`;
  const stripe = (at: number): string =>
    `<path d="M${at * 200 - 100} 410h100L${at * 520 - 960} 640h-260z" fill="#fff" opacity=".07"/>`;
  const floodlight = (at: number): string =>
    `<g transform="translate(${190 + at * 820})"><circle cy="120" r="170" fill="url(#glow)"/>
     <path d="M-4 130h8l4 290H-8z" fill="#16202c"/><rect x="-44" y="98" width="88" height="40" rx="6" fill="#fffbe8"/></g>`;
  return draw(
    'floodlights.png',
    1200,
    640,
    `<linearGradient id="sky" x2="0" y2="1"><stop stop-color="#27346e"/><stop offset=".55" stop-color="#b0578d"/><stop offset="1" stop-color="#ffb26b"/></linearGradient>
     <radialGradient id="glow"><stop stop-color="#fff8d6" stop-opacity=".9"/><stop offset="1" stop-color="#fff8d6" stop-opacity="0"/></radialGradient>
     <rect width="1200" height="410" fill="url(#sky)"/>${times(24, tree)}
     <rect y="410" width="1200" height="230" fill="#2c8a4d"/>${times(7, stripe)}${times(2, floodlight)}
     <path d="M0 440h1200M350 440 210 550h780L850 440" fill="none" stroke="#fff" stroke-width="4" opacity=".75"/>
     <path d="M480 440v-92h240v92" fill="#fff" fill-opacity=".16" stroke="#fff" stroke-width="7"/>
     <circle cx="640" cy="590" r="17" fill="#fff"/>`,
  );
}

export function lineUp(): Promise<File> {
  const stripe = (at: number): string =>
    `<rect x="${at * 200}" width="100" height="600" fill="#fff" opacity=".06"/>`;
  const players = [1, 3, 2, 1].map((count, line) =>
    times(
      count,
      (at) =>
        `<circle cx="${100 + line * 220}" cy="${(600 * (at + 1)) / (count + 1)}" r="28" fill="${line ? '#1d5fd1' : '#ffd166'}" stroke="#fff" stroke-width="6"/>`,
    ),
  );
  return draw(
    'line-up.png',
    1000,
    600,
    `<rect width="1000" height="600" fill="#2c8a4d"/>${times(5, stripe)}
     <g fill="none" stroke="#fff" stroke-width="4" opacity=".8"><path d="M30 30h940v540H30zM500 30v540M30 170h140v260H30M970 170H830v260h140"/><circle cx="500" cy="300" r="80"/></g>
     ${players.join('')}`,
  );
}
