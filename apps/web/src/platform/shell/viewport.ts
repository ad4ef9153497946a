/** iOS lays the keyboard over the page. This sizes the app to the part that stays visible. */
export function followViewport(): void {
  const viewport = window.visualViewport;
  if (!viewport) return;
  const { style } = document.documentElement;

  const follow = (): void => {
    const isCovered = viewport.scale < 1.01 && viewport.height < window.innerHeight - 1;
    style.setProperty('--viewport-height', isCovered ? `${viewport.height}px` : null);
    style.setProperty('--viewport-top', isCovered ? `${viewport.offsetTop}px` : null);
  };
  viewport.addEventListener('resize', follow);
  viewport.addEventListener('scroll', follow);
}
