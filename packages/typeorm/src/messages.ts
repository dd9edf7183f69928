import { type Catalog, type MessageParams, translate } from '@period-orm/core/internal/messages'

const en = {
  typeormNotSetUp:
    'A period cannot filter {column}, because its column is unknown. Call withPeriods(dataSource) before the query is built, and query an entity rather than a table name.',
  typeormUntestedDatabase:
    'Periods are not tested on "{type}", so its date types would have to be guessed. Use one of {known}, or build the filter from period.toWhereRange().',
  typeormUntestedVersion:
    'This version of TypeORM builds queries in an unknown way. Use TypeORM 0.3.31 or 1.x.',
  typeormBarePeriod: '{column} was given a bare period. Write During(period).',
  typeormOperatorAsValue:
    'A period operator was used as a value. Put it on a property of a where object, alone or inside Not, And or Or.',
  typeormNoColumn:
    '{column} is a relation or an embedded entity. Put the period on one of its columns.',
  typeormUntypedColumn:
    "{column} has no type, as is the case with @ViewColumn. Give it one, such as @Column('timestamptz'), or declare withPeriods(dataSource, { columns: { {entity}: { {property}: 'timestamp' } } }); for a date column, 'date'.",
  typeormUnknownAlias:
    'The query has no entity under the alias "{alias}", only {known}. Join it before the condition is added.',
  typeormNoTimeColumn:
    '{column} is of type {type}, which holds no date. Put the period on a date column.',
  typeormUndeclaredNumber:
    "{column} holds numbers ({type}). If they are times, declare their unit: withPeriods(dataSource, { columns: { {entity}: { {property}: 'unixSeconds' } } }), or 'unixMillis', or a time axis.",
  typeormUndeclaredText:
    "{column} holds text ({type}) that is not known to sort by time. If it is the text of toISOString(), declare withPeriods(dataSource, { columns: { {entity}: { {property}: 'timestamp' } } }); for YYYY-MM-DD, 'date'.",
  typeormWrongKind:
    'The kind declared for {column} does not fit its type ({type}) or what its transformer writes. Correct it in the columns option of withPeriods.',
  typeormOpaqueTransformer:
    "The transformer of {column} changes the time, or gives a value that cannot be checked. To filter by the stored value, declare withPeriods(dataSource, { columns: { {entity}: { {property}: 'timestamp' } } }); for a date column, 'date'.",
  typeormUnknownZone:
    "{column} has no zone, and the driver reads it in an unknown one. Name it: withPeriods(dataSource, { timestampZone: 'UTC' }).",
  typeormOtherZone:
    'TypeORM saves and loads {column} in another zone than timestampZone, so stored values would shift. Use timestamptz, run the process in that zone (TZ), or set the timezone option of a MySQL data source.',
  typeormRangeColumn: '{column} holds ranges ({type}). Use Overlaps, Contains or Within.',
  typeormNoRangeColumn:
    '{column} is of type {type}. Overlaps, Contains and Within need a daterange or tstzrange; use During on a date column, or storedPeriod for two columns.',
}

/** The name of one of this package's messages. */
export type MessageKey = keyof typeof en

const CATALOG: Catalog<Record<MessageKey, string>> = {
  en,
  fr: {
    typeormNotSetUp:
      'Une période ne peut pas filtrer {column}, car sa colonne est inconnue. Appelez withPeriods(dataSource) avant de construire la requête, et interrogez une entité plutôt qu’un nom de table.',
    typeormUntestedDatabase:
      'Les périodes ne sont pas testées sur « {type} » : il faudrait deviner ses types de date. Utilisez l’une de ces bases : {known}, ou construisez le filtre avec period.toWhereRange().',
    typeormUntestedVersion:
      'Cette version de TypeORM construit ses requêtes d’une façon inconnue. Utilisez TypeORM 0.3.31 ou 1.x.',
    typeormBarePeriod: '{column} a reçu une période seule. Écrivez During(period).',
    typeormOperatorAsValue:
      'Un opérateur de période a servi de valeur. Placez-le sur une propriété d’un objet where, seul ou dans Not, And ou Or.',
    typeormNoColumn:
      '{column} est une relation ou une entité intégrée. Placez la période sur l’une de ses colonnes.',
    typeormUntypedColumn:
      "{column} n’a pas de type, comme avec @ViewColumn. Donnez-lui-en un, par exemple @Column('timestamptz'), ou déclarez withPeriods(dataSource, { columns: { {entity}: { {property}: 'timestamp' } } }) ; pour une colonne de date, 'date'.",
    typeormUnknownAlias:
      'La requête n’a aucune entité sous l’alias « {alias} », seulement {known}. Faites la jointure avant d’ajouter la condition.',
    typeormNoTimeColumn:
      '{column} est de type {type}, qui ne contient pas de date. Placez la période sur une colonne de date.',
    typeormUndeclaredNumber:
      "{column} contient des nombres ({type}). Si ce sont des instants, déclarez leur unité : withPeriods(dataSource, { columns: { {entity}: { {property}: 'unixSeconds' } } }), ou 'unixMillis', ou un axe temporel.",
    typeormUndeclaredText:
      "{column} contient du texte ({type}) dont l’ordre n’est pas forcément chronologique. S’il vient de toISOString(), déclarez withPeriods(dataSource, { columns: { {entity}: { {property}: 'timestamp' } } }) ; pour YYYY-MM-DD, 'date'.",
    typeormWrongKind:
      'Le contenu déclaré pour {column} ne correspond pas à son type ({type}) ou à ce qu’écrit son transformateur. Corrigez-le dans l’option columns de withPeriods.',
    typeormOpaqueTransformer:
      "Le transformateur de {column} modifie l’instant, ou donne une valeur invérifiable. Pour filtrer sur la valeur stockée, déclarez withPeriods(dataSource, { columns: { {entity}: { {property}: 'timestamp' } } }) ; pour une colonne date, 'date'.",
    typeormUnknownZone:
      "{column} n’a pas de fuseau, et le pilote la lit dans un fuseau inconnu. Indiquez-le : withPeriods(dataSource, { timestampZone: 'UTC' }).",
    typeormOtherZone:
      'TypeORM écrit et lit {column} dans un autre fuseau que timestampZone : les valeurs stockées seraient décalées. Utilisez timestamptz, lancez le processus dans ce fuseau (TZ), ou réglez l’option timezone d’une source MySQL.',
    typeormRangeColumn:
      '{column} contient des intervalles ({type}). Utilisez Overlaps, Contains ou Within.',
    typeormNoRangeColumn:
      '{column} est de type {type}. Overlaps, Contains et Within exigent un daterange ou un tstzrange ; utilisez During sur une colonne de date, ou storedPeriod pour deux colonnes.',
  },
  da: {
    typeormNotSetUp:
      'En periode kan ikke filtrere {column}, fordi kolonnen er ukendt. Kald withPeriods(dataSource), før forespørgslen bygges, og forespørg på en entitet frem for et tabelnavn.',
    typeormUntestedDatabase:
      'Perioder er ikke testet på "{type}", så dens datotyper skulle gættes. Brug en af {known}, eller byg filteret med period.toWhereRange().',
    typeormUntestedVersion:
      'Denne version af TypeORM bygger forespørgsler på en ukendt måde. Brug TypeORM 0.3.31 eller 1.x.',
    typeormBarePeriod: '{column} fik en periode uden operator. Skriv During(period).',
    typeormOperatorAsValue:
      'En periodeoperator blev brugt som værdi. Sæt den på en egenskab i et where-objekt, alene eller i Not, And eller Or.',
    typeormNoColumn:
      '{column} er en relation eller en indlejret entitet. Sæt perioden på en af dens kolonner.',
    typeormUntypedColumn:
      "{column} har ingen type, som det er tilfældet med @ViewColumn. Giv den en, f.eks. @Column('timestamptz'), eller angiv withPeriods(dataSource, { columns: { {entity}: { {property}: 'timestamp' } } }); for en datokolonne 'date'.",
    typeormUnknownAlias:
      'Forespørgslen har ingen entitet med aliasset "{alias}", kun {known}. Tilføj joinet før betingelsen.',
    typeormNoTimeColumn:
      '{column} har typen {type}, som ikke rummer en dato. Sæt perioden på en datokolonne.',
    typeormUndeclaredNumber:
      "{column} rummer tal ({type}). Hvis de er tidspunkter, så angiv deres enhed: withPeriods(dataSource, { columns: { {entity}: { {property}: 'unixSeconds' } } }), eller 'unixMillis', eller en tidsakse.",
    typeormUndeclaredText:
      "{column} rummer tekst ({type}), som ikke vides at være sorteret efter tid. Hvis den kommer fra toISOString(), så angiv withPeriods(dataSource, { columns: { {entity}: { {property}: 'timestamp' } } }); for YYYY-MM-DD, 'date'.",
    typeormWrongKind:
      'Det angivne indhold for {column} passer ikke til dens type ({type}) eller til det, dens transformer skriver. Ret det i indstillingen columns til withPeriods.',
    typeormOpaqueTransformer:
      "Transformeren for {column} ændrer tidspunktet eller giver en værdi, der ikke kan kontrolleres. For at filtrere på den gemte værdi skal du angive withPeriods(dataSource, { columns: { {entity}: { {property}: 'timestamp' } } }); for en date-kolonne, 'date'.",
    typeormUnknownZone:
      "{column} har ingen tidszone, og driveren læser den i en ukendt zone. Angiv den: withPeriods(dataSource, { timestampZone: 'UTC' }).",
    typeormOtherZone:
      'TypeORM gemmer og indlæser {column} i en anden zone end timestampZone, så gemte værdier ville blive forskudt. Brug timestamptz, kør processen i den zone (TZ), eller sæt indstillingen timezone på en MySQL-datakilde.',
    typeormRangeColumn:
      '{column} rummer intervaller ({type}). Brug Overlaps, Contains eller Within.',
    typeormNoRangeColumn:
      '{column} har typen {type}. Overlaps, Contains og Within kræver en daterange eller tstzrange; brug During på en datokolonne eller storedPeriod til to kolonner.',
  },
  ko: {
    typeormNotSetUp:
      '컬럼을 알 수 없어 {column}을(를) 기간으로 필터링할 수 없습니다. 쿼리를 만들기 전에 withPeriods(dataSource)를 호출하고, 테이블 이름 대신 엔티티를 조회하세요.',
    typeormUntestedDatabase:
      '"{type}"에서는 기간이 테스트되지 않아 날짜 타입을 추측해야 합니다. {known} 중 하나를 사용하거나 period.toWhereRange()로 필터를 만드세요.',
    typeormUntestedVersion:
      '이 TypeORM 버전은 알 수 없는 방식으로 쿼리를 만듭니다. TypeORM 0.3.31 또는 1.x를 사용하세요.',
    typeormBarePeriod: '{column}에 연산자 없이 기간이 전달되었습니다. During(period)로 작성하세요.',
    typeormOperatorAsValue:
      '기간 연산자가 값으로 사용되었습니다. where 객체의 속성에 단독으로 또는 Not, And, Or 안에 넣으세요.',
    typeormNoColumn:
      '{column}은(는) 관계 또는 임베디드 엔티티입니다. 그 안의 컬럼에 기간을 지정하세요.',
    typeormUntypedColumn:
      "{column}에는 @ViewColumn처럼 타입이 없습니다. @Column('timestamptz') 등으로 타입을 지정하거나 withPeriods(dataSource, { columns: { {entity}: { {property}: 'timestamp' } } })로 선언하세요. 날짜 열은 'date'입니다.",
    typeormUnknownAlias:
      '쿼리에 별칭이 "{alias}"인 엔티티가 없고 {known}만 있습니다. 조건을 추가하기 전에 조인하세요.',
    typeormNoTimeColumn:
      '{column}은(는) 날짜를 담지 않는 {type} 타입입니다. 날짜 컬럼에 기간을 지정하세요.',
    typeormUndeclaredNumber:
      "{column}에는 숫자({type})가 들어 있습니다. 시각이라면 단위를 선언하세요: withPeriods(dataSource, { columns: { {entity}: { {property}: 'unixSeconds' } } }), 또는 'unixMillis'나 시간 축.",
    typeormUndeclaredText:
      "{column}에는 시간순으로 정렬되는지 알 수 없는 텍스트({type})가 들어 있습니다. toISOString() 형식이라면 withPeriods(dataSource, { columns: { {entity}: { {property}: 'timestamp' } } })를, YYYY-MM-DD라면 'date'를 선언하세요.",
    typeormWrongKind:
      '{column}에 선언된 종류가 타입({type}) 또는 변환기가 저장하는 값과 맞지 않습니다. withPeriods의 columns 옵션에서 수정하세요.',
    typeormOpaqueTransformer:
      "{column}의 변환기가 시각을 바꾸거나 확인할 수 없는 값을 반환합니다. 저장된 값으로 필터링하려면 withPeriods(dataSource, { columns: { {entity}: { {property}: 'timestamp' } } })를, date 컬럼이라면 'date'를 선언하세요.",
    typeormUnknownZone:
      "{column}에는 시간대가 없고, 드라이버가 알 수 없는 시간대로 읽습니다. 시간대를 지정하세요: withPeriods(dataSource, { timestampZone: 'UTC' }).",
    typeormOtherZone:
      'TypeORM이 {column}을(를) timestampZone과 다른 시간대로 저장하고 읽으므로 저장된 값이 어긋납니다. timestamptz를 사용하거나, 프로세스를 그 시간대(TZ)로 실행하거나, MySQL 데이터 소스의 timezone 옵션을 설정하세요.',
    typeormRangeColumn:
      '{column}에는 범위({type})가 들어 있습니다. Overlaps, Contains 또는 Within을 사용하세요.',
    typeormNoRangeColumn:
      '{column}은(는) {type} 타입입니다. Overlaps, Contains, Within에는 daterange 또는 tstzrange가 필요합니다. 날짜 컬럼에는 During을, 두 컬럼에는 storedPeriod를 사용하세요.',
  },
}

/** One of this package's messages, in a locale. */
export function say(locale: string, key: MessageKey, params?: MessageParams): string {
  return translate(CATALOG, locale, key, params)
}
