const UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];

/** Such as `300 KB` or `1.5 GB`, in units of 1,024. */
export function sizeLabel(bytes: number): string {
  const power = Math.max(
    0,
    UNITS.findLastIndex((_, at) => bytes >= 1024 ** at),
  );
  const maximumFractionDigits = power < 2 ? 0 : 1;
  return `${(bytes / 1024 ** power).toLocaleString(undefined, { maximumFractionDigits })} ${UNITS[power]}`;
}
