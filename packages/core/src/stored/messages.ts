import { type Catalog, type MessageParams, translate } from '../messages/catalog'

/** The errors of periods and spans kept in rows. */
export interface StoredMessages {
  /** `{value}` would not read back the same from `{columns}`. */
  cannotStore: string
  /** `{value}` is open or longer than `{longest}`, the limit of `{columns}`. */
  longerThanLongest: string
  /** A row that was read from `{columns}` is open or longer than `{longest}`. */
  rowLongerThanLongest: string
  /** A row lacks the field `{field}`. */
  fieldNotSelected: string
  /** `{column}` holds `{actual}`, but was declared as `{declared}`. */
  wrongStoredKind: string
}

const catalog: Catalog<StoredMessages> = {
  en: {
    cannotStore:
      '{value} would not read back the same from {columns}. Check its ends, its zone and the options endIncluded and column.',
    longerThanLongest:
      '{value} is open or longer than {longest}, so filters on {columns} would miss it. Shorten it, or raise the option longest.',
    rowLongerThanLongest:
      "A row's period in {columns} is open or longer than {longest}, which the option longest rules out, so overlaps() and contains() can miss that row. Raise or remove the option longest, or shorten the row.",
    fieldNotSelected: 'The row has no {field}. Select that field; only NULL means an open side.',
    wrongStoredKind:
      '{column} holds "{actual}", but the stored period says "{declared}". Set its column option to "{actual}".',
  },
  fr: {
    cannotStore:
      "{value} ne serait pas relu à l'identique depuis {columns}. Vérifiez ses bornes, son fuseau et les options endIncluded et column.",
    longerThanLongest:
      "{value} est ouvert ou dépasse {longest} : les filtres sur {columns} le manqueraient. Raccourcissez-le ou augmentez l'option longest.",
    rowLongerThanLongest:
      "La période d'une ligne dans {columns} est ouverte ou dépasse {longest}, ce que l'option longest exclut : overlaps() et contains() peuvent manquer cette ligne. Augmentez ou retirez l'option longest, ou raccourcissez la ligne.",
    fieldNotSelected:
      "La ligne n'a pas de champ {field}. Sélectionnez-le ; seul NULL désigne une borne ouverte.",
    wrongStoredKind:
      '{column} contient "{actual}", mais la période stockée déclare "{declared}". Réglez son option column sur "{actual}".',
  },
  da: {
    cannotStore:
      '{value} ville ikke blive læst uændret fra {columns}. Kontrollér dens ender, dens zone og indstillingerne endIncluded og column.',
    longerThanLongest:
      '{value} er åben eller længere end {longest}, så filtre på {columns} ville overse den. Forkort den, eller hæv indstillingen longest.',
    rowLongerThanLongest:
      'En rækkes periode i {columns} er åben eller længere end {longest}, hvilket indstillingen longest udelukker, så overlaps() og contains() kan overse rækken. Hæv eller fjern indstillingen longest, eller forkort rækken.',
    fieldNotSelected: 'Rækken mangler {field}. Vælg feltet; kun NULL betyder en åben ende.',
    wrongStoredKind:
      '{column} indeholder "{actual}", men den gemte periode angiver "{declared}". Sæt indstillingen column til "{actual}".',
  },
  ko: {
    cannotStore:
      '{value} 값은 {columns}에서 그대로 다시 읽을 수 없습니다. 양 끝, 시간대, endIncluded 및 column 옵션을 확인하세요.',
    longerThanLongest:
      '{value} 값은 열려 있거나 {longest}보다 길어 {columns} 필터가 놓치게 됩니다. 기간을 줄이거나 longest 옵션을 높이세요.',
    rowLongerThanLongest:
      '{columns}에 있는 행의 기간이 열려 있거나 longest 옵션이 허용하는 {longest}보다 길어 overlaps()와 contains()가 그 행을 놓칠 수 있습니다. longest 옵션을 높이거나 제거하세요. 또는 그 행의 기간을 줄이세요.',
    fieldNotSelected:
      '행에 {field} 필드가 없습니다. 해당 필드를 선택하세요. 열린 끝은 NULL로만 나타냅니다.',
    wrongStoredKind:
      '{column} 열은 "{actual}"인데 저장된 기간은 "{declared}"로 선언되었습니다. column 옵션을 "{actual}"로 설정하세요.',
  },
}

/** One of the messages of stored periods, in `locale`. */
export function sayOfStored(
  locale: string,
  key: keyof StoredMessages,
  params: MessageParams,
): string {
  return translate(catalog, locale, key, params)
}
