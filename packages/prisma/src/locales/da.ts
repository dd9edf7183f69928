import type { PrismaMessages } from './en'

export const da: PrismaMessages = {
  unknownClient:
    'periodExtension() kan ikke bruge denne klient, hvis {member} mangler eller er ændret. Brug @prisma/client 6.19 eller 7.',
  notATime:
    '{column} har typen {type}, som ikke er én dato eller ét tidspunkt, så en periode kan ikke filtrere feltet. Brug et DateTime-felt.',
  undeclaredNumber:
    "{column} har typen {type} og er ikke en dato. Hvis feltet er et tidspunkt, så angiv det: periodExtension({ columns: { {model}: { {field}: 'unixSeconds' } } }), 'unixMillis' eller et TimeStep.",
  noSchemaText:
    "Klienten indeholder ikke sit skema, så typen af {column} er ukendt. Angiv den: periodExtension({ columns: { {model}: { {field}: 'timestamp' } } }), 'timestamptz' eller 'date'.",
  untestedProvider:
    "Udbyderen {provider} er ikke testet, så indholdet af {column} ville være et gæt. Angiv det: periodExtension({ columns: { {model}: { {field}: 'timestamp' } } }) eller 'date'.",
  untestedSql:
    'SQL til {column} kan ikke skrives uden klientens skema eller til en anden udbyder end postgresql, mysql og sqlite (her: {provider}). Bind i stedet grænserne fra toWhereRange().',
  wrongDeclaration: '{column} har typen {type} og kan ikke angives som {kind}. Ret angivelsen.',
  notARange:
    '{column} har ikke typen Unsupported("{type}"). Brug dateRange() til en daterange, tstzRange() til en tstzrange og storedPeriod() eller storedSpan() til to kolonner.',
  misplacedValue:
    'En {kind} kan ikke stå her ({place}). En Period, et PeriodSet eller et Span er hele feltets filter i en where eller having: { field: period } eller { field: { not: period } }.',
  filterRemoved:
    'En anden udvidelse har fjernet periodens betingelse på {column} fra forespørgslen. Lad den føje til filteret i stedet for at erstatte en del af det: where: { AND: [args.where, condition] }.',
  repeatedHour:
    "Grænsen {bound} på {column} ligger i en time, der forekommer to gange i sessionens tidszone, {zone}, og Prisma sender ingen forskydning. Forbind i UTC: options: '-c TimeZone=UTC' (Postgres), timezone: 'Z' (MariaDB).",
  sessionZoneUnknown:
    "Sessionens tidszone er {zone}, og det vides ikke, hvordan denne driver sender et tidspunkt til den. Forbind i UTC: options: '-c TimeZone=UTC' (Postgres), timezone: 'Z' (MariaDB).",
  shiftedWrite:
    "Sessionens tidszone er {zone}, så Prisma ville gemme et forkert tidspunkt i {column}. Forbind i UTC: options: '-c TimeZone=UTC' (Postgres), timezone: 'Z' (MariaDB).",
  zoneSetInBatch:
    'Denne batchtransaktion sætter sessionens tidszone, hvilket ville forskyde en periodes grænser. Brug en interaktiv transaktion: $transaction(async (tx) => …).',
  mixedForms:
    '{column} indeholder datoer i en form, som klienten ikke sammenligner rigtigt. Sæt adapterens timestampFormat til den gemte form, eller konvertér dem én gang: {sql}',
  tooManyRanges:
    '{count} intervaller kræver flere parametre, end Prisma tillader på denne SQLite-forbindelse. Kald $extends(periodExtension()) før klientens første forespørgsel, eller del mængden op.',
  seriesInBatch:
    'Denne serie kræver mere end én sætning og kan ikke indgå i en batchtransaktion. Brug en interaktiv: $transaction(async (tx) => …).',
}
