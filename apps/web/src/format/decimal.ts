/** Like the programs and the findings, numbers use a decimal point in every locale. */
export const decimal = (value: number, maximumFractionDigits: number): string =>
  value.toLocaleString('en', {
    maximumFractionDigits,
    useGrouping: false,
    signDisplay: 'negative',
  });
