import { type Catalog, type MessageParams, translate } from '../messages/catalog'

/** Why text or a call has no single meaning as a duration. */
export interface DurationCauses {
  /** The text is just the `{number}`. */
  durationWithoutUnit: string
  /** The `{number}` may be `{whole}` or `{fraction}`. */
  groupedOrFraction: string
  /** The `{clock}` has two fields. */
  hoursOrMinutes: string
  /** An `m` may be either unit. */
  monthsOrMinutes: string
  /** The text is a range of durations. */
  durationIsRange: string
  /** `steps()` was called on the negative `{value}`. */
  negativeSteps: string
  /** A duration was used with an operator such as `<`. */
  durationAsNumber: string
  /** `{value}` is not in whole `{units}`, which a range allows. */
  notListedUnits: string
}

const catalog: Catalog<DurationCauses> = {
  en: {
    durationWithoutUnit: 'The text has a number but no unit. Add one, as in "{number} seconds".',
    groupedOrFraction: '{number} can mean {whole} or {fraction}. Write the one that you mean.',
    hoursOrMinutes:
      '{clock} can be hours and minutes, or minutes and seconds. Write all three, as in "{clock}:00" or "0:{clock}".',
    monthsOrMinutes:
      'Here "m" can mean months or minutes. Write "mo" for months, or "min" for minutes.',
    durationIsRange: 'The text looks like a range of lengths. Read it with DurationRange.parse().',
    negativeSteps:
      'steps() cannot cut the negative duration {value} into pieces. Call abs() first.',
    durationAsNumber:
      'A Duration cannot be used as a number, as in a < b or a - b, because JavaScript would not know its unit. Write a.compare(b), a.isShorterThan(b) or a.total(unit).',
    notListedUnits:
      'This range takes whole {units} only, but got {value}. Write the bound in those units, or add its unit to the units option.',
  },
  fr: {
    durationWithoutUnit:
      'Le texte a un nombre mais pas d’unité. Ajoutez-en une, comme dans "{number} secondes".',
    groupedOrFraction:
      '{number} peut signifier {whole} ou {fraction}. Écrivez celui que vous voulez.',
    hoursOrMinutes:
      '{clock} peut désigner des heures et des minutes, ou des minutes et des secondes. Écrivez les trois, comme "{clock}:00" ou "0:{clock}".',
    monthsOrMinutes: 'Ici, "m" peut désigner des mois ou des minutes. Écrivez "mois" ou "min".',
    durationIsRange:
      'Le texte ressemble à une plage de durées. Lisez-le avec DurationRange.parse().',
    negativeSteps: 'steps() ne peut pas découper la durée négative {value}. Appelez d’abord abs().',
    durationAsNumber:
      'Une Duration ne s’emploie pas comme un nombre, par exemple dans a < b ou a - b, car JavaScript ignore son unité. Écrivez a.compare(b), a.isShorterThan(b) ou a.total(unit).',
    notListedUnits:
      'Cette plage n’accepte que des nombres entiers de {units}, pas {value}. Écrivez la borne dans ces unités, ou ajoutez son unité à l’option units.',
  },
  da: {
    durationWithoutUnit:
      'Teksten har et tal, men ingen enhed. Tilføj en, som i "{number} sekunder".',
    groupedOrFraction: '{number} kan betyde {whole} eller {fraction}. Skriv det, du mener.',
    hoursOrMinutes:
      '{clock} kan være timer og minutter eller minutter og sekunder. Skriv alle tre, som i "{clock}:00" eller "0:{clock}".',
    monthsOrMinutes: 'Her kan "m" betyde måneder eller minutter. Skriv "mdr" eller "min".',
    durationIsRange: 'Teksten ligner et interval af varigheder. Læs den med DurationRange.parse().',
    negativeSteps: 'steps() kan ikke dele den negative varighed {value}. Kald abs() først.',
    durationAsNumber:
      'En Duration kan ikke bruges som et tal, fx i a < b eller a - b, for JavaScript kender ikke enheden. Skriv a.compare(b), a.isShorterThan(b) eller a.total(unit).',
    notListedUnits:
      'Intervallet tillader kun hele {units}, ikke {value}. Skriv grænsen i de enheder, eller føj dens enhed til indstillingen units.',
  },
  ko: {
    durationWithoutUnit: '숫자만 있고 단위가 없습니다. "{number}초"처럼 단위를 붙이세요.',
    groupedOrFraction:
      '{number}은(는) {whole}일 수도 {fraction}일 수도 있습니다. 뜻하는 쪽을 쓰세요.',
    hoursOrMinutes:
      '{clock}은(는) 시와 분일 수도, 분과 초일 수도 있습니다. "{clock}:00"이나 "0:{clock}"처럼 셋을 모두 쓰세요.',
    monthsOrMinutes: '여기서 "m"은 개월일 수도 분일 수도 있습니다. "개월"이나 "분"을 쓰세요.',
    durationIsRange: '시간 길이의 범위로 보입니다. DurationRange.parse()로 읽으세요.',
    negativeSteps:
      'steps()는 음수인 시간 길이 {value}을(를) 나눌 수 없습니다. 먼저 abs()를 호출하세요.',
    durationAsNumber:
      'JavaScript는 단위를 알 수 없으므로 Duration을 a < b나 a - b처럼 숫자로 쓸 수 없습니다. a.compare(b), a.isShorterThan(b), a.total(unit)을 사용하세요.',
    notListedUnits:
      '이 범위에는 {units} 단위의 정수만 쓸 수 있습니다: {value}. 경계를 그 단위로 쓰거나 units 옵션에 단위를 추가하세요.',
  },
}

/** One of the causes, in `locale`. */
export function sayCause(
  locale: string,
  key: keyof DurationCauses,
  params?: MessageParams,
): string {
  return translate(catalog, locale, key, params)
}
