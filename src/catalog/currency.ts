// Prices are stored in minor units, so these must never change. They are the figures of Unicode's
// locale data as Node 20 has it, which differ from ISO 4217: the forint has no decimals here.
const CODES_BY_DIGITS = {
  0: `ADP AFN ALL BIF BYR CLP COP DJF ESP GNF HUF IDR IQD IRR ISK ITL JPY KMF KPW KRW LAK LBP LUF
      MGA MGF MMK MRO PKR PYG RWF SLL SOS STD SYP TMM TRL UGX UYI VND VUV XAF XOF XPF YER ZMK ZWD`,
  3: 'BHD JOD KWD LYD OMR TND',
  4: 'CLF UYW',
};
const USUAL_DIGITS = 2;

const DIGITS = new Map(
  Object.entries(CODES_BY_DIGITS).flatMap(([digits, codes]) =>
    codes.split(/\s+/).map((code) => [code, Number(digits)]),
  ),
);

/** How many decimals prices have: the country's own number, else its currency's. */
export function currencyDigitsOf(country: {
  readonly currencyCode?: string | null;
  readonly currencyDigits?: number | null;
}): number {
  return country.currencyDigits ?? DIGITS.get(country.currencyCode ?? '') ?? USUAL_DIGITS;
}
