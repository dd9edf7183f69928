export const en = {
  unknownClient:
    'periodExtension() cannot work with this client, whose {member} is missing or has changed. Use @prisma/client 6.19 or 7.',
  notATime:
    '{column} is of type {type}, which holds no single date or instant, so a period cannot filter it. Use a DateTime field.',
  undeclaredNumber:
    "{column} is of type {type}, not a date. If it holds a time, declare it: periodExtension({ columns: { {model}: { {field}: 'unixSeconds' } } }), or 'unixMillis', or a TimeStep.",
  noSchemaText:
    "This client does not carry its schema, so the type of {column} is unknown. Declare it: periodExtension({ columns: { {model}: { {field}: 'timestamp' } } }), or 'timestamptz', or 'date'.",
  untestedProvider:
    "The provider {provider} is not tested, so what {column} holds would be a guess. Declare it: periodExtension({ columns: { {model}: { {field}: 'timestamp' } } }), or 'date'.",
  untestedSql:
    "SQL for {column} cannot be written without the client's schema, or for a provider other than postgresql, mysql and sqlite (here: {provider}). Bind the bounds of toWhereRange() instead.",
  wrongDeclaration:
    '{column} is of type {type}, so it cannot be declared as {kind}. Correct the declaration.',
  notARange:
    '{column} is not of type Unsupported("{type}"). Use dateRange() for a daterange, tstzRange() for a tstzrange, and storedPeriod() or storedSpan() for two columns.',
  misplacedValue:
    "A {kind} cannot stand here ({place}). A Period, PeriodSet or Span is a field's whole filter in a where or having: { field: period } or { field: { not: period } }.",
  filterRemoved:
    "Another extension removed the period's condition on {column} from this query. Make it add to the filter instead of replacing a part: where: { AND: [args.where, condition] }.",
  repeatedHour:
    "The bound {bound} on {column} lies in an hour that occurs twice in the database session's time zone, {zone}, and Prisma sends no offset. Connect in UTC: options: '-c TimeZone=UTC' (Postgres), timezone: 'Z' (MariaDB).",
  sessionZoneUnknown:
    "The database session's time zone is {zone}, and it is not known how this driver sends an instant to it. Connect in UTC: options: '-c TimeZone=UTC' (Postgres), timezone: 'Z' (MariaDB).",
  shiftedWrite:
    "The database session's time zone is {zone}, so Prisma would store the wrong instant in {column}. Connect in UTC: options: '-c TimeZone=UTC' (Postgres), timezone: 'Z' (MariaDB).",
  zoneSetInBatch:
    "This batch transaction sets the session's time zone, which would shift a period's bounds. Use an interactive transaction: $transaction(async (tx) => …).",
  mixedForms:
    "{column} holds dates in a form that this client does not compare correctly. Set the driver adapter's timestampFormat to the stored form, or convert them once: {sql}",
  tooManyRanges:
    "{count} ranges need more parameters than Prisma allows on this SQLite connection. Call $extends(periodExtension()) before the client's first query, or split the set.",
  seriesInBatch:
    'This series needs more than one statement, so it cannot be part of a batch transaction. Use an interactive one: $transaction(async (tx) => …).',
}

export type PrismaMessages = typeof en
