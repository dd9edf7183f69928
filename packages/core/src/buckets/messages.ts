import { type Catalog, type MessageParams, translate } from '../messages/catalog'

/** The errors and labels of series. */
export interface SeriesMessages {
  /** A series would have about `{count}` rows, more than `{max}`. */
  tooManyBuckets: string
  /** The date column `{column}` cannot be cut by `{by}`. */
  belowADay: string
  /** `{field}` cannot be summed or averaged. */
  notNumeric: string
  /** `{option}` does not work together with `{other}`. */
  incompatibleOptions: string
  /** The sum of `{field}` is too large for a number. */
  unsafeSum: string
  /** One statement was demanded, but is not safe: `{reason}`. */
  noSqlPath: string
  /** A row of `{column}` passed the filter, but its time fits no bucket. */
  unreadableRow: string
  /** Two buckets of a list, `{first}` and `{second}`, share some time. */
  overlappingBuckets: string
  /** A lazy list has more than `{max}` buckets outside the period. */
  listTooLong: string
  /** The Period `{bucket}` must be cut or moved, and its days are not those of `{zone}`. */
  bucketInOtherZone: string
  /** The comparison `{compare}` takes no PeriodSet. */
  compareSet: string
  /** The comparison `{compare}` needs the length of a period that has an open side. */
  compareNoLength: string
  /** An open side leaves no way to pair buckets with those of a given window. */
  compareOpenWindow: string
  /** Whole days cannot go back by clock time. */
  compareClockTime: string
  /** The label of a half-year: `{half}`, `{year}`. */
  halfYear: string
  /** The label of `{quarter}` in the cycle of quarters. */
  quarterOfAnyYear: string
}

const catalog: Catalog<SeriesMessages> = {
  en: {
    tooManyBuckets:
      'The series would have about {count} rows, more than {max}. Use a longer step or a shorter period, or raise maxBuckets.',
    belowADay: '{column} holds dates, so it cannot be grouped by {by}. Use a day or more.',
    notNumeric: '{field} is not a number, so it has no sum or average.',
    incompatibleOptions: 'A series cannot combine {option} with {other}. Leave one of them out.',
    unsafeSum:
      'The sum of {field} is too large for a number. Make the column a big integer or a decimal.',
    noSqlPath: 'The series cannot run as one SQL statement: {reason}. Leave out the path option.',
    unreadableRow: '{column} holds a value that is not a time in its usual form. Correct that row.',
    overlappingBuckets:
      'The buckets {first} and {second} overlap, so a row could be counted twice. End each bucket where the next one starts, or run a series for each.',
    listTooLong:
      'The list in by has more than {max} buckets outside the period. Start it near the period, and keep it in time order.',
    bucketInOtherZone:
      "The bucket {bucket} has other days than the series, which is in {zone}, so it cannot be cut or moved by days. Make the buckets with the period's zone and dayStartsAt, or give them as Spans.",
    compareSet:
      "compare: '{compare}' does not work on a PeriodSet. Use 'adjacent', an amount such as { years: 1 }, or the earlier set itself.",
    compareNoLength:
      "compare: '{compare}' goes back by the length of the period, and this one has an open side. Give the period both ends, or compare with an amount such as { months: 1 }.",
    compareOpenWindow:
      "The buckets cannot be paired with the window in compare, because a side is open. Give the period and the window both ends, or use by: 'all'.",
    compareClockTime:
      'compare has hours or less in it, but a Period or a date column has only whole days. Use days, weeks, months or years, or a Span on a timestamp column.',
    halfYear: 'H{half} {year}',
    quarterOfAnyYear: 'Q{quarter}',
  },
  fr: {
    tooManyBuckets:
      'La série aurait environ {count} lignes, soit plus de {max}. Allongez le pas, raccourcissez la période ou augmentez maxBuckets.',
    belowADay:
      '{column} contient des dates et ne peut pas être groupée par {by}. Utilisez un jour ou plus.',
    notNumeric: "{field} n'est pas un nombre : ni somme ni moyenne n'est possible.",
    incompatibleOptions:
      "Une série ne peut pas combiner {option} et {other}. Retirez l'un des deux.",
    unsafeSum:
      'La somme de {field} est trop grande pour un number. Passez la colonne en grand entier ou en décimal.',
    noSqlPath: "La série ne peut pas tenir en une requête SQL : {reason}. Retirez l'option path.",
    unreadableRow:
      '{column} contient une valeur qui n’est pas une date sous sa forme habituelle. Corrigez cette ligne.',
    overlappingBuckets:
      'Les tranches {first} et {second} se chevauchent : une ligne pourrait compter deux fois. Terminez chaque tranche là où commence la suivante, ou lancez une série pour chacune.',
    listTooLong:
      "La liste de by compte plus de {max} tranches hors de la période. Commencez-la près de la période et gardez l'ordre chronologique.",
    bucketInOtherZone:
      "La tranche {bucket} n'a pas les mêmes jours que la série, qui est en {zone} : elle ne peut être ni coupée ni déplacée par jours. Créez les tranches avec la zone et le dayStartsAt de la période, ou donnez des Span.",
    compareSet:
      "compare: '{compare}' ne s'applique pas à un PeriodSet. Utilisez 'adjacent', une durée comme { years: 1 } ou l'ensemble antérieur lui-même.",
    compareNoLength:
      "compare: '{compare}' recule de la longueur de la période, or celle-ci a un côté ouvert. Donnez-lui deux bornes, ou comparez avec une durée comme { months: 1 }.",
    compareOpenWindow:
      "Les tranches ne peuvent pas être appariées à la fenêtre de compare, car un côté est ouvert. Donnez deux bornes à la période et à la fenêtre, ou utilisez by: 'all'.",
    compareClockTime:
      "compare contient des heures ou moins, or une Period ou une colonne de dates n'a que des jours entiers. Utilisez des jours, semaines, mois ou années, ou un Span sur une colonne d'horodatage.",
    halfYear: 'S{half} {year}',
    quarterOfAnyYear: 'T{quarter}',
  },
  da: {
    tooManyBuckets:
      'Serien ville få omkring {count} rækker, flere end {max}. Brug et længere trin eller en kortere periode, eller hæv maxBuckets.',
    belowADay:
      '{column} indeholder datoer og kan ikke grupperes efter {by}. Brug en dag eller mere.',
    notNumeric: '{field} er ikke et tal og har derfor hverken sum eller gennemsnit.',
    incompatibleOptions: 'En serie kan ikke kombinere {option} med {other}. Udelad en af dem.',
    unsafeSum:
      'Summen af {field} er for stor til et number. Gør kolonnen til et stort heltal eller et decimaltal.',
    noSqlPath: 'Serien kan ikke køre som én SQL-sætning: {reason}. Udelad indstillingen path.',
    unreadableRow:
      '{column} indeholder en værdi, der ikke er et tidspunkt i den sædvanlige form. Ret den række.',
    overlappingBuckets:
      'Intervallerne {first} og {second} overlapper, så en række kunne blive talt to gange. Lad hvert interval slutte, hvor det næste begynder, eller kør en serie for hvert.',
    listTooLong:
      'Listen i by har over {max} intervaller uden for perioden. Begynd den nær perioden, og hold den i tidsorden.',
    bucketInOtherZone:
      'Intervallet {bucket} har andre dage end serien, som er i {zone}, så det kan ikke beskæres eller flyttes i dage. Lav intervallerne med periodens zone og dayStartsAt, eller angiv dem som Span.',
    compareSet:
      "compare: '{compare}' virker ikke på et PeriodSet. Brug 'adjacent', en længde som { years: 1 } eller selve det tidligere sæt.",
    compareNoLength:
      "compare: '{compare}' går periodens længde tilbage, men perioden har en åben side. Giv den begge ender, eller sammenlign med en længde som { months: 1 }.",
    compareOpenWindow:
      "Intervallerne kan ikke parres med vinduet i compare, fordi en side er åben. Giv perioden og vinduet begge ender, eller brug by: 'all'.",
    compareClockTime:
      'compare indeholder timer eller mindre, men en Period eller en datokolonne har kun hele dage. Brug dage, uger, måneder eller år, eller et Span på en kolonne med tidspunkter.',
    halfYear: '{half}. halvår {year}',
    quarterOfAnyYear: '{quarter}. kvartal',
  },
  ko: {
    tooManyBuckets:
      '시리즈의 행이 약 {count}개로 {max}개를 넘습니다. 간격을 늘리거나 기간을 줄이거나 maxBuckets를 높이세요.',
    belowADay:
      '{column} 열은 날짜를 담고 있어 {by} 단위로 묶을 수 없습니다. 하루 이상의 단위를 사용하세요.',
    notNumeric: '{field} 필드는 숫자가 아니어서 합계나 평균을 낼 수 없습니다.',
    incompatibleOptions: '시리즈에서 함께 쓸 수 없습니다: {option}, {other}. 둘 중 하나를 빼세요.',
    unsafeSum:
      '{field} 필드의 합계가 number로 나타내기에 너무 큽니다. 열을 큰 정수나 십진수 형식으로 바꾸세요.',
    noSqlPath: '시리즈를 SQL 문 하나로 실행할 수 없습니다: {reason}. path 옵션을 빼세요.',
    unreadableRow: '{column} 열에 일반적인 형식의 시각이 아닌 값이 있습니다. 해당 행을 고치세요.',
    overlappingBuckets:
      '구간 {first}과(와) {second}이(가) 겹쳐서 한 행이 두 번 집계될 수 있습니다. 각 구간이 다음 구간의 시작에서 끝나게 하거나 구간마다 시리즈를 실행하세요.',
    listTooLong:
      'by 목록에 기간 밖의 구간이 {max}개보다 많습니다. 기간 가까이에서 시작하고 시간 순서를 지키세요.',
    bucketInOtherZone:
      '구간 {bucket}의 하루가 {zone}에 있는 시리즈의 하루와 달라 날짜 단위로 자르거나 옮길 수 없습니다. 기간과 같은 zone과 dayStartsAt으로 구간을 만들거나 Span으로 주세요.',
    compareSet:
      "compare: '{compare}'은(는) PeriodSet에 쓸 수 없습니다. 'adjacent', { years: 1 } 같은 길이, 또는 이전 집합을 직접 주세요.",
    compareNoLength:
      "compare: '{compare}'은(는) 기간의 길이만큼 거슬러 가는데 이 기간은 한쪽이 열려 있습니다. 양 끝을 정하거나 { months: 1 } 같은 길이와 비교하세요.",
    compareOpenWindow:
      "한쪽이 열려 있어 구간을 compare의 기간과 짝지을 수 없습니다. 두 기간의 양 끝을 정하거나 by: 'all'을 사용하세요.",
    compareClockTime:
      'compare에 시간 이하의 단위가 있지만 Period나 날짜 열에는 하루 단위만 있습니다. 일, 주, 월, 년을 쓰거나 타임스탬프 열에 Span을 사용하세요.',
    halfYear: '{year} {half}반기',
    quarterOfAnyYear: '{quarter}분기',
  },
}

/** One of the messages of series, in `locale`. */
export function sayOfSeries(
  locale: string,
  key: keyof SeriesMessages,
  params: MessageParams,
): string {
  return translate(catalog, locale, key, params)
}
