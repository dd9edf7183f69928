import type { PrismaMessages } from './en'

export const fr: PrismaMessages = {
  unknownClient:
    'periodExtension() ne peut pas utiliser ce client : son {member} est absent ou a changé. Utilisez @prisma/client 6.19 ou 7.',
  notATime:
    '{column} est de type {type}, qui ne contient ni une date ni un instant : une période ne peut pas le filtrer. Utilisez un champ DateTime.',
  undeclaredNumber:
    "{column} est de type {type}, et non une date. S'il contient un instant, déclarez-le : periodExtension({ columns: { {model}: { {field}: 'unixSeconds' } } }), ou 'unixMillis', ou un TimeStep.",
  noSchemaText:
    "Ce client ne contient pas son schéma : le type de {column} est inconnu. Déclarez-le : periodExtension({ columns: { {model}: { {field}: 'timestamp' } } }), ou 'timestamptz', ou 'date'.",
  untestedProvider:
    "Le fournisseur {provider} n'est pas testé : le contenu de {column} serait une supposition. Déclarez-le : periodExtension({ columns: { {model}: { {field}: 'timestamp' } } }), ou 'date'.",
  untestedSql:
    'Le SQL de {column} ne peut pas être écrit sans le schéma du client, ni pour un fournisseur autre que postgresql, mysql et sqlite (ici : {provider}). Liez plutôt les bornes de toWhereRange().',
  wrongDeclaration:
    '{column} est de type {type} et ne peut pas être déclaré comme {kind}. Corrigez la déclaration.',
  notARange:
    '{column} n’est pas de type Unsupported("{type}"). Utilisez dateRange() pour un daterange, tstzRange() pour un tstzrange, et storedPeriod() ou storedSpan() pour deux colonnes.',
  misplacedValue:
    "Une valeur {kind} ne peut pas figurer ici ({place}). Une Period, un PeriodSet ou un Span est le filtre entier d'un champ dans un where ou un having : { field: period } ou { field: { not: period } }.",
  filterRemoved:
    "Une autre extension a retiré de cette requête la condition de la période sur {column}. Faites-lui compléter le filtre au lieu d'en remplacer une partie : where: { AND: [args.where, condition] }.",
  repeatedHour:
    "La borne {bound} sur {column} tombe dans une heure qui existe deux fois dans le fuseau de la session, {zone}, et Prisma n'envoie pas de décalage. Connectez-vous en UTC : options: '-c TimeZone=UTC' (Postgres), timezone: 'Z' (MariaDB).",
  sessionZoneUnknown:
    "Le fuseau de la session est {zone}, et on ignore comment ce pilote lui envoie un instant. Connectez-vous en UTC : options: '-c TimeZone=UTC' (Postgres), timezone: 'Z' (MariaDB).",
  shiftedWrite:
    "Le fuseau de la session est {zone} : Prisma enregistrerait un instant faux dans {column}. Connectez-vous en UTC : options: '-c TimeZone=UTC' (Postgres), timezone: 'Z' (MariaDB).",
  zoneSetInBatch:
    "Cette transaction par lot change le fuseau de la session, ce qui décalerait les bornes d'une période. Utilisez une transaction interactive : $transaction(async (tx) => …).",
  mixedForms:
    "{column} contient des dates sous une forme que ce client compare mal. Réglez le timestampFormat de l'adaptateur sur la forme stockée, ou convertissez-les une fois : {sql}",
  tooManyRanges:
    "{count} plages demandent plus de paramètres que Prisma n'en permet sur cette connexion SQLite. Appelez $extends(periodExtension()) avant la première requête du client, ou scindez l'ensemble.",
  seriesInBatch:
    "Cette série demande plusieurs requêtes et ne peut pas faire partie d'une transaction par lot. Utilisez une transaction interactive : $transaction(async (tx) => …).",
}
