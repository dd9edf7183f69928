import type { PeriodMessages } from './types'

/** The texts of periods in Korean. */
export const ko: PeriodMessages = {
  day: 'YYYY년 M월 D일 dddd',
  week: 'gggg년 w주',
  month: 'YYYY년 M월',
  quarter: '{year} {quarter}분기',
  year: '{year}년',
  fiscalYear: '{year} 회계연도',
  date: 'YYYY년 M월 D일',
  shortDate: 'YYYY년 M월 D일',
  shortRangeInMonth: 'YYYY년 M월 D일–D일',
  shortRangeInYear: 'YYYY년 M월 D일 – M월 D일',
  between: '{from}부터 {to}까지 ({ending})',
  since: '{from}부터',
  until: '{to}까지 ({ending})',
  limitless: '전체 기간',
  included: '포함',
  excluded: '제외',
  emptySet: '기간 없음',
  invalidStart: '시작일이 잘못되었습니다. {reason}',
  invalidEnd: '종료일이 잘못되었습니다. {reason}',
  missingDate: '날짜가 필요하지만 값이 {value}입니다.',
  unreadableDate: '날짜를 읽을 수 없습니다: {value}. 예: 2024-03-15',
  impossibleDate: '달력에 없는 날짜입니다: {value}',
  ambiguousOrder:
    '{value}: {dayFirst} 또는 {monthFirst}일 수 있습니다. 연도를 먼저 쓰거나 dateOrder(DMY, MDY)를 설정하세요.',
  ambiguousYear: '네 자리 연도가 필요합니다: {value}',
  reversed: '시작일({from})이 종료일({to})보다 늦습니다.',
  yearOutOfRange: '연도는 1~9999여야 합니다.',
  textTooLong: '텍스트가 {max}자를 넘습니다.',
  boundless:
    '{name}: 필요한 시작일 또는 종료일이 기간에 없습니다. intersect() 등으로 열린 쪽을 먼저 닫으세요.',
  invalidArgument: '{name}에는 {expected}이(가) 필요하지만 값이 {value}입니다.',
  unknownOption: '여기에는 {name} 옵션이 없습니다. 다음 중 하나를 쓰세요: {known}',
}
