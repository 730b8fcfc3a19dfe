/** The shop's own words, in English, German, French and Italian. Rootline has all the others. */
const WORDS = {
  headline: [
    'Good things, made to be kept',
    'Gute Dinge, die bleiben',
    'De belles choses, pour longtemps',
    'Cose buone, fatte per durare',
  ],
  skip: ['Skip to content', 'Zum Inhalt', 'Aller au contenu', 'Vai al contenuto'],
  menu: ['Menu', 'Menü', 'Menu', 'Menu'],
  all: ['Show all', 'Alles anzeigen', 'Tout voir', 'Mostra tutto'],
  search: ['Search', 'Suchen', 'Rechercher', 'Cerca'],
  breadcrumb: ['You are here', 'Sie sind hier', 'Vous êtes ici', 'Sei qui'],
  languages: ['Country and language', 'Land und Sprache', 'Pays et langue', 'Paese e lingua'],
  filters: ['Filters', 'Filter', 'Filtres', 'Filtri'],
  reset: ['Clear filters', 'Filter löschen', 'Effacer les filtres', 'Azzera i filtri'],
  sale: ['Reduced', 'Reduziert', 'En promotion', 'In saldo'],
  products: ['Products', 'Artikel', 'Articles', 'Articoli'],
  sort: ['Order', 'Sortierung', 'Tri', 'Ordine'],
  CURATED: ['Our picks', 'Empfohlen', 'Sélection', 'Consigliati'],
  NEWEST: ['Newest', 'Neueste', 'Nouveautés', 'Novità'],
  PRICE_ASC: ['Lowest price', 'Günstigste', 'Prix croissant', 'Prezzo più basso'],
  PRICE_DESC: ['Highest price', 'Teuerste', 'Prix décroissant', 'Prezzo più alto'],
  pages: ['Pages', 'Seiten', 'Pages', 'Pagine'],
  from: ['from', 'ab', 'dès', 'da'],
  new: ['New', 'Neu', 'Nouveau', 'Nuovo'],
  nothing: ['Nothing found', 'Nichts gefunden', 'Aucun résultat', 'Nessun risultato'],
  preview: [
    'Preview: shoppers do not see this',
    'Vorschau: nicht öffentlich',
    'Aperçu : non public',
    'Anteprima: non pubblica',
  ],
  leave: ['Leave', 'Beenden', 'Quitter', 'Esci'],
} as const;

export function wordsIn(locale: string): (word: keyof typeof WORDS) => string {
  const column = ['en', 'de', 'fr', 'it'].indexOf(locale.slice(0, 2));
  return (word) => WORDS[word][column] ?? WORDS[word][0];
}
