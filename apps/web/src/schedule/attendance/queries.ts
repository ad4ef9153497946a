import {
  type AttendanceMark,
  attendanceMarks,
  type Occurrence,
  type ReplyOf,
} from '@rookery/protocol';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { api } from '../../platform/index.ts';
import { ANSWERED } from '../live.tsx';

export const markLabels: Record<AttendanceMark, string> = {
  present: 'Present',
  late: 'Late',
  excused: 'Excused',
  absent: 'Absent',
};

export type Attendance = ReplyOf<'GET /api/schedule/events/:id/attendance'>;

export function useAttendance({
  eventId: id,
  recurrenceId,
}: Occurrence): UseQueryResult<Attendance> {
  return useQuery({
    queryKey: [...ANSWERED, 'attendance', id, recurrenceId],
    queryFn: () =>
      api('GET /api/schedule/events/:id/attendance', { params: { id }, query: { recurrenceId } }),
  });
}

/** "9 present, 1 late" */
export function marksLabel(countOf: (mark: AttendanceMark) => number): string {
  return attendanceMarks
    .flatMap((mark) => (countOf(mark) > 0 ? `${countOf(mark)} ${mark}` : []))
    .join(', ');
}
