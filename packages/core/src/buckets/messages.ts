import { type Catalog, type MessageParams, translate } from '../messages/catalog'

/** The errors of series. */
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
