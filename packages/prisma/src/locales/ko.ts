import type { PrismaMessages } from './en'

export const ko: PrismaMessages = {
  unknownClient:
    '이 클라이언트는 {member}이(가) 없거나 바뀌어 periodExtension()을 쓸 수 없습니다. @prisma/client 6.19 또는 7을 사용하세요.',
  notATime:
    '{column}의 형식 {type}은(는) 하나의 날짜나 시각이 아니어서 기간으로 필터링할 수 없습니다. DateTime 필드를 사용하세요.',
  undeclaredNumber:
    "{column}은(는) 날짜가 아닌 {type} 형식입니다. 시각을 담고 있다면 선언하세요: periodExtension({ columns: { {model}: { {field}: 'unixSeconds' } } }), 또는 'unixMillis'나 TimeStep.",
  noSchemaText:
    "클라이언트에 스키마가 없어 {column}의 형식을 알 수 없습니다. 선언하세요: periodExtension({ columns: { {model}: { {field}: 'timestamp' } } }), 또는 'timestamptz'나 'date'.",
  untestedProvider:
    "{provider} 공급자는 테스트되지 않아 {column}의 내용을 추측해야 합니다. 선언하세요: periodExtension({ columns: { {model}: { {field}: 'timestamp' } } }), 또는 'date'.",
  untestedSql:
    '클라이언트의 스키마가 없거나 공급자가 postgresql, mysql, sqlite가 아니면(현재: {provider}) {column}의 SQL을 만들 수 없습니다. toWhereRange()의 경계를 바인딩하세요.',
  wrongDeclaration:
    '{column}은(는) {type} 형식이므로 {kind}(으)로 선언할 수 없습니다. 선언을 고치세요.',
  notARange:
    '{column}은(는) Unsupported("{type}") 형식이 아닙니다. daterange에는 dateRange(), tstzrange에는 tstzRange(), 두 열에는 storedPeriod()나 storedSpan()을 사용하세요.',
  misplacedValue:
    '{kind}은(는) 여기({place})에 쓸 수 없습니다. Period, PeriodSet, Span은 where나 having에서 필드의 필터 전체로 씁니다: { field: period } 또는 { field: { not: period } }.',
  filterRemoved:
    '다른 확장이 이 쿼리에서 {column}의 기간 조건을 제거했습니다. 필터의 일부를 바꾸지 말고 덧붙이게 하세요: where: { AND: [args.where, condition] }.',
  repeatedHour:
    "{column}의 경계 {bound}은(는) 세션 시간대 {zone}에서 두 번 나타나는 시간에 있고 Prisma는 오프셋을 보내지 않습니다. UTC로 연결하세요: options: '-c TimeZone=UTC' (Postgres), timezone: 'Z' (MariaDB).",
  sessionZoneUnknown:
    "세션 시간대가 {zone}인데 이 드라이버가 시각을 어떻게 보내는지 알 수 없습니다. UTC로 연결하세요: options: '-c TimeZone=UTC' (Postgres), timezone: 'Z' (MariaDB).",
  shiftedWrite:
    "세션 시간대가 {zone}이어서 Prisma가 {column}에 잘못된 시각을 저장합니다. UTC로 연결하세요: options: '-c TimeZone=UTC' (Postgres), timezone: 'Z' (MariaDB).",
  zoneSetInBatch:
    '이 일괄 트랜잭션은 세션 시간대를 바꾸므로 기간의 경계가 어긋납니다. 대화형 트랜잭션을 사용하세요: $transaction(async (tx) => …).',
  mixedForms:
    '{column}에 이 클라이언트가 올바르게 비교하지 못하는 형식의 날짜가 있습니다. 어댑터의 timestampFormat을 저장된 형식에 맞추거나 한 번 변환하세요: {sql}',
  tooManyRanges:
    '범위 {count}개에는 이 SQLite 연결에서 Prisma가 허용하는 것보다 많은 매개변수가 필요합니다. 첫 쿼리 전에 $extends(periodExtension())을 호출하거나 집합을 나누세요.',
  seriesInBatch:
    '이 시리즈는 여러 문장이 필요해 일괄 트랜잭션에 넣을 수 없습니다. 대화형 트랜잭션을 사용하세요: $transaction(async (tx) => …).',
}
